//! Finding out whether a table writes its coordinates as angles, and in how many cells.

use super::angles::{hemisphere, parse_angle};
use super::header::Pattern;
use super::names::Name;
use super::rows::Row;
use super::vocabulary::{DEGREES, MINUTES, SECONDS, has};

/// How x and y are written.
pub struct AngleColumns {
    /// The cells that each takes: 2 or 3 with minutes and seconds, or else 1.
    pub spans: [usize; 2],
    /// After those cells comes one with E or W, and one with N or S.
    pub has_hemispheres: bool,
    /// Most rows have an angle in the first cell. Elsewhere, `8.2S` is a slip of the finger.
    pub has_angles: [bool; 2],
}

impl AngleColumns {
    /// `spans` is for all columns of the header.
    pub fn new(pattern: &Pattern, plane: [usize; 2], spans: &[usize]) -> Self {
        let spans = plane.map(|column| spans.get(column).copied().unwrap_or(1));
        let is_lettered = |row: &Row, axis: usize| {
            hemisphere(row.cell(plane[axis] + spans[axis])).is_some_and(|(named, _)| named == axis)
        };
        Self {
            spans,
            has_hemispheres: mostly(pattern, |row| is_lettered(row, 0) && is_lettered(row, 1)),
            has_angles: plane.map(|at| mostly(pattern, |row| parse_angle(row.cell(at)).is_some())),
        }
    }
}

/// Whether the first two columns of numbers have N or S, and then E or W.
pub fn starts_with_latitude(pattern: &Pattern) -> bool {
    let axis = |row: &Row, column: usize| {
        let lettered = || Some(hemisphere(row.cell(column + 1))?.0);
        parse_angle(row.cell(column)).and_then(|angle| angle.axis).or_else(lettered)
    };
    mostly(pattern, |row| [0, 1].map(|at| axis(row, pattern.numeric[at])) == [Some(1), Some(0)])
}

fn mostly(pattern: &Pattern, test: impl Fn(&Row) -> bool) -> bool {
    2 * pattern.rows.iter().filter(|row| test(row)).count() > pattern.rows.len()
}

/// The names of a header, and for each the cells of its angle, as in `lat_deg, lat_min, lat_sec`.
pub fn names_and_spans(cells: &[&str], pattern: &Pattern) -> (Vec<Name>, Vec<usize>) {
    let mut names: Vec<_> = cells.iter().map(|cell| Name::new(cell)).collect();
    let spans = (0..names.len()).map(|column| {
        let is_part = |&(name, list): &(&Name, &str)| {
            let is_shared = |word: &String| has(list, word) || names[column].all.contains(word);
            name.mentions(list) && name.all.iter().all(is_shared)
        };
        let parts = names[column..].iter().zip([DEGREES, MINUTES, SECONDS]);
        let is_whole = || pattern.rows.iter().all(|row| row.cell(column).parse::<i16>().is_ok());
        let span =
            Some(parts.take_while(is_part).count()).filter(|&it| it > 1 && is_whole()).unwrap_or(1);
        // Minutes must not pass for a coordinate of their own.
        names[column + 1..column + span].fill_with(Name::default);
        span
    });
    let spans = spans.collect();
    (names, spans)
}
