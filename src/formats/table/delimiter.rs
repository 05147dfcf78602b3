//! Finding what parts the cells, by trying each candidate on the first rows.

use super::columns::names_coordinates;
use super::notation::{is_number, is_run_of_numbers};
use super::rows::{Row, Rows};
use super::settings::{Delimiter, Settings};
use crate::formats::text::Text;

/// In order of preference: the rarer a character is within cells, the more its presence means.
pub const CANDIDATES: [Delimiter; 5] = [
    Delimiter::Byte(b'\t'),
    Delimiter::Byte(b';'),
    Delimiter::Byte(b'|'),
    Delimiter::Byte(b','),
    Delimiter::Blanks,
];

/// The most rows, and cells in all, that the layout is found from.
pub const ROWS: usize = 200;
pub const SAMPLE_CELLS: usize = 1 << 18;

/// The rows of a text, cut by the right delimiter.
pub fn find_rows<'a>(text: &'a Text, settings: &Settings) -> Rows<'a> {
    let mut rows = Rows::new(text, settings, Delimiter::Blanks);
    let mut declared = None;
    // Excel's way to name the delimiter.
    if let [b's', b'e', b'p', b'=', mark @ (b'\t' | b'!'..=b'~'), b'\n', ..] =
        *rows.rest().as_bytes()
    {
        declared = Some(Delimiter::Byte(mark));
        rows.take_line();
    }
    rows.delimiter = settings.delimiter.or(declared).unwrap_or_else(|| choose(&rows, settings));
    rows
}

/// The first rows, up to any that cannot be read. Comments do not use up the allowance.
pub fn sample<'a>(rows: &Rows<'a>) -> Vec<Row<'a>> {
    let (mut rows, mut row, mut sample) = (rows.clone(), Row::default(), Vec::<Row>::new());
    let mut cells = 0;
    while sample.len() < ROWS && cells < SAMPLE_CELLS && rows.read(&mut row) == Ok(true) {
        // Of a long run of comments, only the last few can be a header.
        if sample.len() > ROWS / 4 && sample.iter().all(|row| row.is_comment) {
            cells -= sample.remove(0).cells.len();
        }
        cells += row.cells.len();
        sample.push(row.clone());
    }
    sample
}

fn choose(rows: &Rows, settings: &Settings) -> Delimiter {
    let trials = CANDIDATES.map(|delimiter| {
        let mut rows = rows.clone();
        rows.delimiter = delimiter;
        let sample = sample(&rows);
        let points = sample.iter().filter(|row| holds_point(row, delimiter)).count();
        // A header may have numbers among its names, so the first row like a point is tried too.
        let first = sample.iter().position(|row| holds_point(row, delimiter));
        let mut top = sample[..first.map_or(sample.len().min(ROWS / 4), |place| place + 1)].iter();
        let has_header = top.any(|row| names_coordinates(row, settings).is_some());
        (delimiter, points, has_header)
    });
    // A title or a spoilt row may happen to favour another candidate, so a majority is enough.
    let most = trials.iter().map(|&(_, points, _)| points).max().unwrap_or(0);
    let fitting = || trials.iter().filter(|&&(_, points, _)| most == 0 || 2 * points > most);
    let named = fitting().find(|&&(delimiter, _, has_header)| {
        has_header && (most == 0 || delimiter != Delimiter::Blanks)
    });
    named.or(fitting().next()).map_or(Delimiter::Blanks, |&(delimiter, ..)| delimiter)
}

fn holds_point(row: &Row, delimiter: Delimiter) -> bool {
    // Cut at its commas, `1,5 2,5` has the cell `5 2`.
    if delimiter == Delimiter::Byte(b',') && row.cells.iter().any(|cell| is_run_of_numbers(cell)) {
        return false;
    }
    !row.is_comment && numeric_columns(row).nth(1).is_some()
}

/// The columns in which a row has numbers.
pub fn numeric_columns<'r>(row: &'r Row) -> impl Iterator<Item = usize> + 'r {
    let is_numeric = |cell: &str| is_number(cell) || is_run_of_numbers(cell);
    (0..row.cells.len()).filter(move |&column| is_numeric(row.cells[column]))
}
