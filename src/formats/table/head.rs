//! Making sure that the first block of a table has all the rows that its layout is found from.

use super::delimiter::{CANDIDATES, ROWS, SAMPLE_CELLS, find_rows};
use super::rows::{Row, Rows};
use super::settings::{Delimiter, Settings};
use crate::formats::text::{Fault, Text};

/// Moves past the lines that are to be skipped, and widens the block that follows them.
pub fn hold_first_rows(text: &mut Text, settings: &Settings) -> Result<(), Fault> {
    while !text.is_last() {
        let rows = find_rows(text, settings);
        let mut delimiters = CANDIDATES.into_iter().chain([rows.delimiter]);
        if delimiters.all(|delimiter| has_enough(rows.clone(), delimiter)) {
            break;
        }
        text.advance(Rows::new(text, settings, Delimiter::Blanks).rest().len())?;
    }
    Ok(())
}

/// Whether no later block could change what the first rows show.
fn has_enough(mut rows: Rows, delimiter: Delimiter) -> bool {
    rows.delimiter = delimiter;
    let (mut row, mut count, mut cells) = (Row::default(), 0, 0);
    while count <= ROWS && cells < SAMPLE_CELLS {
        match rows.read(&mut row) {
            Ok(true) if row.is_comment => {}
            Ok(true) => (count, cells) = (count + 1, cells + row.cells.len()),
            Ok(false) => return false,
            Err(_) => break,
        }
    }
    true
}
