//! Telling numbers from titles in a table, and holding all of them to one decimal mark.

use super::angles::parse_angle;
use crate::formats::text::number::{DecimalMark, SIGNS, parse_real, readings};
use crate::formats::text::quoted;

/// Whether a cell is a finite number in some notation, or an angle.
pub fn is_number(cell: &str) -> bool {
    (could_be_number(cell) && readings(cell) != [None, None])
        || parse_angle(cell).is_some_and(|angle| angle.is_evident)
}

/// Whether a cell is several numbers, as it is when the delimiter is not the only one in use.
pub fn is_run_of_numbers(cell: &str) -> bool {
    let parts = || cell.split([' ', '\t', ';', '|']).filter(|part| !part.is_empty());
    parts().count() > 1 && parts().all(is_number)
}

/// Whether a cell is a number, a spoilt one, or the sign of a missing one, and so is no title.
pub fn could_be_number(cell: &str) -> bool {
    const MISSING: [&str; 8] = ["nan", "inf", "infinity", "na", "n/a", "null", "none", "#n/a"];
    let unsigned = cell.trim_start_matches(|lead| SIGNS.contains(&lead) || ".,(".contains(lead));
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
