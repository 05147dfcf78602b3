//! Qhull's input: the dimension and the count, then a stream of coordinates. A word that is not a
//! number makes the rest of its line a comment.

use super::punctuation::without_punctuation;
use crate::formats::text::number::{NumberError, parse_real, starts_as_number};
use crate::formats::text::{Fault, quoted};
use crate::{MAX_VERTICES, Point};

#[derive(Debug)]
pub struct PointFile {
    pub points: Vec<Point<f64>>,
    /// Present if the header gives another count, which the caller may let pass.
    pub miscount: Option<Fault>,
}

/// Reads by Qhull's rules. If the text does not add up that way, commas, semicolons and quotes
/// are read as a spreadsheet means them; the count in the header confirms that reading.
pub fn read_points(text: &str) -> Result<PointFile, Fault> {
    let strict = match Scan::of(text) {
        Ok(scan) if scan.discrepancy() == 0 => return scan.finish(),
        strict => strict,
    };
    let plain = without_punctuation(text);
    let lenient = plain.as_deref().map_err(Fault::clone).and_then(Scan::of);
    match (strict, lenient) {
        (Ok(strict), Ok(lenient)) if lenient.discrepancy() < strict.discrepancy() => {
            lenient.finish()
        }
        (Ok(strict), _) => strict.finish(),
        (Err(_), lenient) => lenient?.finish(),
    }
}

#[derive(Default)]
struct Scan<'a> {
    /// The dimension or the count, whichever came first.
    first_number: Option<usize>,
    count: Option<usize>,
    header_line: usize,
    coordinates: Vec<f64>,
    /// The first line that ends in the middle of a point.
    uneven_line: Option<usize>,
    /// The last word that took the place of a row, and its line. The first is often a title.
    suspect_comment: Option<(usize, &'a str)>,
}

impl<'a> Scan<'a> {
    fn of(text: &'a str) -> Result<Self, Fault> {
        let mut scan = Self::default();
        for (line, content) in (1..).zip(text.split('\n')) {
            let before = scan.coordinates.len();
            for word in content.split_ascii_whitespace() {
                match parse_real(word) {
                    Ok(value) => scan.take(value, word, line)?,
                    Err(_) if scan.take_unusual(word, line)? => {}
                    Err(_) => {
                        if scan.coordinates.len() == before {
                            scan.note_comment(word, line);
                        }
                        break;
                    }
                }
            }
            if scan.coordinates.len() % 2 == 1 {
                scan.uneven_line.get_or_insert(line);
            }
        }
        Ok(scan)
    }

    #[inline]
    fn take(&mut self, value: f64, word: &str, line: usize) -> Result<(), Fault> {
        if self.count.is_none() {
            return self.take_header_number(value, word, line);
        }
        self.coordinates.push(value);
        Ok(())
    }

    /// Takes the numbers in a word that is not just one. False if a comment starts in it.
    #[cold]
    fn take_unusual(&mut self, word: &str, line: usize) -> Result<bool, Fault> {
        let mut rest = word;
        while starts_as_number(rest) {
            let number;
            (number, rest) = rest.split_at(number_length(rest));
            self.take(parse_real(number).map_err(|error| error.at(line, word))?, word, line)?;
        }
        // Qhull would read 2,5 as 2.
        let is_cut_short = rest.strip_prefix([',', ';']).is_some_and(starts_as_number);
        if is_cut_short && rest.len() < word.len() {
            return Err(NumberError::NotANumber.at(line, word));
        }
        if parse_real(rest) == Err(NumberError::NotFinite) {
            return Err(NumberError::NotFinite.at(line, rest));
        }
        Ok(rest.is_empty())
    }

    /// A lone `#` is meant as a comment, but a spreadsheet's `#N/A` is not.
    fn note_comment(&mut self, word: &'a str, line: usize) {
        if self.count.is_some() && line > self.header_line && word != "#" {
            self.suspect_comment = Some((line, word));
        }
    }

    #[cold]
    fn take_header_number(&mut self, value: f64, word: &str, line: usize) -> Result<(), Fault> {
        let refuse = |cause: String| Err(Fault::at(line, cause));
        if value < 0.0 || value.fract() != 0.0 {
            return refuse(format!("{} is not a count; {HEADER}", quoted(word)));
        }
        if value > MAX_VERTICES as f64 {
            return refuse(format!("{} is over the limit of {MAX_VERTICES} points", quoted(word)));
        }
        self.header_line = line;
        match (self.first_number, value as usize) {
            (None, first) => self.first_number = Some(first),
            (Some(2), count) | (Some(count @ 3..), 2) => self.count = Some(count),
            (Some(first), second) => {
                let dimension = first.min(second);
                return refuse(format!("dimension {dimension} is not supported; {HEADER}"));
            }
        }
        Ok(())
    }

    /// By how many coordinates the text differs from its header.
    fn discrepancy(&self) -> usize {
        self.count.map_or(usize::MAX, |count| self.coordinates.len().abs_diff(2 * count))
    }

    fn finish(mut self) -> Result<PointFile, Fault> {
        let count = self.count.ok_or_else(|| Fault::whole(format!("no header; {HEADER}")))?;
        let miscount = (self.discrepancy() > 0).then(|| self.miscount(count));
        self.coordinates.truncate(self.coordinates.len() & !1);
        let points = bytemuck::try_cast_vec(self.coordinates)
            .unwrap_or_else(|(_, coordinates)| coordinates.as_chunks().0.to_vec());
        Ok(PointFile { points, miscount })
    }

    fn miscount(&self, count: usize) -> Fault {
        let found = self.coordinates.len();
        let spare = if found % 2 == 1 { " and one more coordinate" } else { "" };
        let mut cause =
            format!("the header declares {count} points, but {}{spare} follow", found / 2);
        if let Some(line) = self.uneven_line {
            cause += &format!("; line {line} is the first to end in the middle of a point");
        }
        if let Some((line, word)) = self.suspect_comment.filter(|_| found < 2 * count) {
            let word = quoted(word);
            cause += &format!("; on line {line}, {word} is not a number and starts a comment");
        }
        Fault::at(self.header_line, cause)
    }
}

const HEADER: &str = "the input must start with the dimension, 2, and the number of points";

/// Up to a comment's mark, or to the sign of a number that a fixed-width column ran into it.
fn number_length(word: &str) -> usize {
    let ends_number = |pair: &[u8]| match pair[1] {
        b'+' | b'-' => pair[0].is_ascii_digit() || pair[0] == b'.',
        next => b"#,;!%".contains(&next),
    };
    word.as_bytes().windows(2).position(ends_number).map_or(word.len(), |place| place + 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn any_text_is_refused_or_gives_finite_points(
            text in "(2 [0-3]\n)?([0-9]{1,3}|[-+.,;eD#\"' \n\u{2212}\u{a0}é]|inf){0,24}",
        ) {
            let points = read_points(&text).map_or(Vec::new(), |file| file.points);
            prop_assert!(points.as_flattened().iter().all(|value| value.is_finite()));
        }
    }
}
