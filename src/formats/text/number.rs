//! Reading one number, by the same rule in every format and every locale. A format decides only
//! where a word ends, and which decimal mark its file uses.

use super::error::{Fault, quoted};

/// What a number may start with. The third is the minus sign of Unicode.
pub const SIGNS: [char; 3] = ['+', '-', '\u{2212}'];

/// Why a word is not a usable number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberError {
    /// It is something else, such as a name in a header.
    NotANumber,
    /// It spells NaN or infinity.
    NotFinite,
    /// It is too large for its type.
    Overflow,
}

impl NumberError {
    /// The fault of `word` on `line`.
    pub fn at(self, line: usize, word: &str) -> Fault {
        let cause = match self {
            Self::NotANumber => "is not a number",
            Self::NotFinite => "is not a finite number",
            Self::Overflow => "is too large",
        };
        Fault::at(line, format!("{} {cause}", quoted(word)))
    }
}

/// Reads a whole word as the nearest finite double. Takes C's decimal forms, Fortran's `1.0D+00`,
/// and the minus sign of Unicode.
#[inline]
pub fn parse_real(word: &str) -> Result<f64, NumberError> {
    match word.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        _ => parse_unusual_real(word),
    }
}

#[cold]
fn parse_unusual_real(word: &str) -> Result<f64, NumberError> {
    let plain = word.replace('\u{2212}', "-").replace(['D', 'd'], "e");
    match plain.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        Ok(_) if plain.contains(is_digit) => Err(NumberError::Overflow),
        Ok(_) => Err(NumberError::NotFinite),
        Err(_) => Err(NumberError::NotANumber),
    }
}

/// What stands before the fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub(crate) fn letter(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    pub(crate) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    pub(crate) fn name(self) -> &'static str {
        if self == Self::Point { "point" } else { "comma" }
    }

    /// Reads a word that may have its thousands set apart, using `scratch` to respell it.
    pub(crate) fn parse(self, word: &str, scratch: &mut String) -> Result<f64, NumberError> {
        let (whole, fraction) = word.split_once(self.letter()).unwrap_or((word, ""));
        let is_gap = |letter: char| {
            letter == self.other().letter() || matches!(letter, ' ' | '\u{a0}' | '\u{202f}' | '\'')
        };
        scratch.clear();
        let mut groups = whole.split(is_gap);
        let first = groups.next().unwrap_or("");
        scratch.push_str(first);
        let lead = first.trim_start_matches(SIGNS);
        let is_digits = |text: &str| text.chars().all(is_digit);
        for group in groups {
            let leads = (1..=3).contains(&lead.len()) && is_digits(lead) && !lead.starts_with('0');
            if !leads || group.len() != 3 || !is_digits(group) {
                return Err(NumberError::NotANumber);
            }
            scratch.push_str(group);
        }
        if whole.len() < word.len() {
            scratch.extend([".", fraction]);
        }
        parse_real(scratch)
    }
}

/// A word's value with a decimal point, and with a decimal comma.
pub fn readings(word: &str) -> [Option<f64>; 2] {
    [DecimalMark::Point, DecimalMark::Comma].map(|mark| mark.parse(word, &mut String::new()).ok())
}

/// What a word shows of its file's decimal mark.
#[derive(Debug)]
pub enum Evidence {
    /// It has no point or comma, or is no number.
    Nothing,
    /// It is a number with this mark only.
    Proves(DecimalMark),
    /// It has this mark, which may also be setting thousands apart.
    Suggests(DecimalMark),
}

/// Weighs one word.
pub fn evidence(word: &str) -> Evidence {
    if !word.contains(['.', ',']) {
        return Evidence::Nothing;
    }
    match readings(word) {
        [None, None] => Evidence::Nothing,
        [Some(_), None] => Evidence::Proves(DecimalMark::Point),
        [None, Some(_)] => Evidence::Proves(DecimalMark::Comma),
        _ if word.contains('.') => Evidence::Suggests(DecimalMark::Point),
        _ => Evidence::Suggests(DecimalMark::Comma),
    }
}

/// Whether the first comma of a word, which may hold more than a number, could be a decimal mark:
/// it stands between digits, with no point before it. What else it could be depends on the format.
pub fn may_have_decimal_comma(word: &str) -> bool {
    word.split_once(',').is_some_and(|(before, after)| {
        before.ends_with(is_digit) && !before.contains('.') && after.starts_with(is_digit)
    })
}

/// Whether a word begins as a number does.
pub fn starts_as_number(word: &str) -> bool {
    let unsigned = word.strip_prefix(SIGNS).unwrap_or(word);
    unsigned.strip_prefix('.').unwrap_or(unsigned).starts_with(is_digit)
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit()
}

#[cfg(test)]
mod tests {
    use super::NumberError::*;
    use super::*;

    #[test]
    fn reals_in_every_spelling() {
        for word in ["-12.5", "-0012.50", "-1.25D+01", "-.125d2", "\u{2212}125e\u{2212}1"] {
            assert_eq!(parse_real(word), Ok(-12.5), "{word}");
        }
        assert_eq!(parse_real("+1."), Ok(1.0));
        let refused = ["", "1,5", "d", "NaN", "-inf", "1e999", "1D999"].map(parse_real);
        let causes = [NotANumber, NotANumber, NotANumber, NotFinite, NotFinite, Overflow, Overflow];
        assert_eq!(refused, causes.map(Err));
    }
}
