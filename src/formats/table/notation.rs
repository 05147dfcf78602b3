//! Numbers in a table, with a decimal point or a decimal comma, and their thousands set apart.

use crate::formats::text::{NumberError, parse_real, quoted};

/// What stands before the fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    fn letter(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    fn name(self) -> &'static str {
        if self == Self::Point { "point" } else { "comma" }
    }

    /// Reads a cell, using `scratch` to respell it.
    fn parse(self, cell: &str, scratch: &mut String) -> Result<f64, NumberError> {
        let (whole, fraction) = cell.split_once(self.letter()).unwrap_or((cell, ""));
        let is_gap = |letter: char| {
            letter == self.other().letter() || matches!(letter, ' ' | '\u{a0}' | '\u{202f}' | '\'')
        };
        scratch.clear();
        let mut groups = whole.split(is_gap);
        let first = groups.next().unwrap_or("");
        scratch.push_str(first);
        let lead = first.trim_start_matches(['+', '-', '\u{2212}']);
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        for group in groups {
            let leads = (1..=3).contains(&lead.len()) && is_digits(lead) && !lead.starts_with('0');
            if !leads || group.len() != 3 || !is_digits(group) {
                return Err(NumberError::NotANumber);
            }
            scratch.push_str(group);
        }
        if whole.len() < cell.len() {
            scratch.extend([".", fraction]);
        }
        parse_real(scratch)
    }
}

/// A cell's value with a decimal point, and with a decimal comma.
fn readings(cell: &str) -> [Option<f64>; 2] {
    [DecimalMark::Point, DecimalMark::Comma].map(|mark| mark.parse(cell, &mut String::new()).ok())
}

/// Whether a cell is a finite number in some notation.
pub fn is_number(cell: &str) -> bool {
    could_be_number(cell) && readings(cell) != [None, None]
}

/// Whether a cell is several numbers, as it is when the delimiter is not the only one in use.
pub fn is_run_of_numbers(cell: &str) -> bool {
    let parts = || cell.split([' ', '\t', ';', '|']).filter(|part| !part.is_empty());
    parts().count() > 1 && parts().all(is_number)
}

/// Whether a cell is a number, a spoilt one, or the sign of a missing one, and so is no title.
pub fn could_be_number(cell: &str) -> bool {
    const MISSING: [&str; 8] = ["nan", "inf", "infinity", "na", "n/a", "null", "none", "#n/a"];
    let unsigned = cell.trim_start_matches(['+', '-', '\u{2212}', '.', ',', '(']);
    unsigned.starts_with(char::is_numeric)
        || MISSING.iter().any(|word| unsigned.eq_ignore_ascii_case(word))
}

/// Why a cell or a row gives no value.
pub enum Refusal {
    /// It is wrong, and its row may be skipped.
    Bad(String),
    /// It has two readings, and only the user knows which is meant.
    Unclear(String),
}

/// How the numbers of one table are written.
pub struct Notation {
    mark: DecimalMark,
    /// The other mark is known to set thousands apart, so that `1,234` has one reading.
    is_certain: bool,
    scratch: String,
}

impl Notation {
    /// With the mark that the user named, or that stands in the like of `1,234.5`.
    pub fn certain(mark: DecimalMark) -> Self {
        Self { mark, is_certain: true, scratch: String::new() }
    }

    /// With a mark that was seen alone, or assumed.
    pub fn found(mark: DecimalMark) -> Self {
        Self { is_certain: false, ..Self::certain(mark) }
    }

    /// Reads a cell, or says why not.
    #[inline]
    pub fn read(&mut self, cell: &str) -> Result<f64, Refusal> {
        match self.mark {
            DecimalMark::Point => parse_real(cell).or_else(|_| self.read_unusual(cell)),
            DecimalMark::Comma => self.read_unusual(cell),
        }
    }

    fn read_unusual(&mut self, cell: &str) -> Result<f64, Refusal> {
        let other = self.mark.other();
        let value = self.mark.parse(cell, &mut self.scratch);
        if cell.contains(other.letter()) && other.parse(cell, &mut self.scratch).is_ok() {
            if value.is_err() {
                let (cell, used, expected) = (quoted(cell), other.name(), self.mark.name());
                let cause = format!("{cell} has a decimal {used}, but a {expected} is expected");
                return Err(Refusal::Bad(cause));
            } else if !self.is_certain {
                return Err(Refusal::Unclear(two_readings(cell)));
            }
        }
        value.map_err(|error| Refusal::Bad(error.at(0, cell).cause))
    }
}

/// What to say of the like of `1,234`.
pub fn two_readings(cell: &str) -> String {
    format!("{} can be read in two ways: give --decimal point or --decimal comma", quoted(cell))
}

/// What a cell shows of its table's notation.
pub enum Evidence {
    /// It has no point or comma, or is no number.
    Nothing,
    /// It is a number with this mark only.
    Proves(DecimalMark),
    /// It has this mark, which may also be setting thousands apart.
    Suggests(DecimalMark),
}

/// Weighs one cell.
pub fn evidence(cell: &str) -> Evidence {
    if !cell.contains(['.', ',']) {
        return Evidence::Nothing;
    }
    match readings(cell) {
        [None, None] => Evidence::Nothing,
        [Some(_), None] => Evidence::Proves(DecimalMark::Point),
        [None, Some(_)] => Evidence::Proves(DecimalMark::Comma),
        _ if cell.contains('.') => Evidence::Suggests(DecimalMark::Point),
        _ => Evidence::Suggests(DecimalMark::Comma),
    }
}
