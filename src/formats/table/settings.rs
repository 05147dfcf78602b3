//! What the user has said about a table. The rest is found from the text.

use crate::formats::text::Fault;
use crate::formats::text::number::DecimalMark;

/// What parts the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    /// One ASCII character.
    Byte(u8),
    /// Any run of spaces and tabs.
    Blanks,
}

/// A column as the user names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Column {
    /// Counted from 0.
    Index(usize),
    Name(String),
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub delimiter: Option<Delimiter>,
    pub decimal_mark: Option<DecimalMark>,
    /// Lines at the top to pass over unread.
    pub skip_lines: Option<usize>,
    /// `#` is text like any other.
    pub no_comments: bool,
    pub x: Option<Column>,
    pub y: Option<Column>,
    pub z: Option<Column>,
    pub no_z: bool,
    pub label: Option<Column>,
    /// The format says that x, y and z are the first columns of numbers.
    pub is_xyz: bool,
    /// Count the rows that hold no point, and go on.
    pub skip_bad_rows: bool,
    /// Points without a z will get one from another file.
    pub has_z_elsewhere: bool,
}

impl Settings {
    /// What to say of `sources` of numbers, such as `column 4`, beside a z of 0.
    pub fn unused_numbers(&self, sources: &[String]) -> Option<Fault> {
        const MOST: usize = 4;
        let is_settled = self.z.is_some() || self.no_z || self.has_z_elsewhere;
        let mut list = sources[..sources.len().min(MOST)].join(", ");
        if sources.len() > MOST {
            list += &format!(" and {} more", sources.len() - MOST);
        }
        let cause = format!("z is 0, and the numbers of {list} are not used: give -z or --no-z");
        (!sources.is_empty() && !is_settled).then(|| Fault::whole(cause))
    }
}
