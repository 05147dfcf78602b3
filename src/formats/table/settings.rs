//! What the user has said about a table. The rest is found from the text.

use super::rows::Delimiter;
use crate::formats::text::number::DecimalMark;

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
    pub skip_lines: usize,
    pub x: Option<Column>,
    pub y: Option<Column>,
    pub z: Option<Column>,
    pub no_z: bool,
    pub label: Option<Column>,
    /// The format says that x, y and z are the first columns of numbers.
    pub is_xyz: bool,
    /// Count the rows that hold no point, and go on.
    pub skip_bad_rows: bool,
}
