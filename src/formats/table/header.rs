//! Finding the header among the first rows.

use super::columns::names_coordinates;
use super::delimiter::numeric_columns;
use super::names::is_unit;
use super::notation::could_be_number;
use super::pairs::Fit;
use super::rows::Row;
use super::settings::{Delimiter, Settings};
use crate::formats::text::Fault;

/// What the rows of points in a sample have in common.
pub struct Pattern<'r, 'a> {
    pub width: usize,
    /// The columns that mostly hold numbers.
    pub numeric: Vec<usize>,
    pub rows: Vec<&'r Row<'a>>,
    /// The place in the sample of the first of them.
    pub first: usize,
}

pub struct Header<'a> {
    /// In the sample.
    pub place: usize,
    pub row: Row<'a>,
}

/// The row that names x and y, or else a row of words just above the numbers.
pub fn find_header<'a>(
    sample: &[Row<'a>],
    pattern: &Pattern<'_, 'a>,
    delimiter: Delimiter,
    settings: &Settings,
    warnings: &mut Vec<Fault>,
) -> Option<Header<'a>> {
    let &Pattern { width, ref numeric, first, .. } = pattern;
    let candidates = sample.iter().cloned().enumerate().map(|(place, mut row)| {
        if delimiter == Delimiter::Blanks {
            // In `x (m) y (m)` the units are not columns.
            row.cells.retain(|cell| !cell.starts_with(['(', '[']));
            row.width = row.cells.len();
        }
        // Without the shift, the extra cell is free text at the end.
        let fits_shifted =
            |(plane, _): ([usize; 2], Fit)| plane.iter().all(|at| numeric.contains(&(at + 1)));
        let is_shifted = place < first
            && pattern.leaves_out_row_names(&row)
            && names_coordinates(&row, settings).is_none_or(fits_shifted);
        if is_shifted {
            row.cells.insert(0, "");
            row.width += 1;
        }
        (Header { place, row }, is_shifted)
    });
    let is_named = |(Header { place, row }, _): &(Header, bool)| {
        // Prose may speak of x and y too, but seldom in as many words as there are columns.
        let fits = match (row.is_comment, delimiter) {
            (true, _) => row.width == width && *place < first,
            (false, Delimiter::Blanks) => row.width <= width,
            (false, Delimiter::Byte(_)) => true,
        };
        // `x,y,2023,2024` is a header, but `45.1,N,7.2,E` is not.
        let is_over_numbers = |(plane, fit): ([usize; 2], Fit)| {
            let is_filled = plane.iter().all(|column| numeric.contains(column));
            match fit {
                Fit::Plain => is_filled || numeric_columns(row).next().is_none(),
                _ => is_filled && *place <= first && row.width >= width,
            }
        };
        fits && row.cells.len() > 1 && names_coordinates(row, settings).is_some_and(is_over_numbers)
    };
    let is_words = |(Header { row, .. }, _): &(Header, bool)| {
        let is_wordy = !row.cells.iter().any(|cell| could_be_number(cell));
        let is_units = row.cells.iter().filter(|cell| is_unit(cell)).count() >= 2;
        let is_plain = !row.is_comment && !row.may_be_break();
        is_plain && row.width == width && row.cells.len() > 1 && is_wordy && !is_units
    };
    let above = || candidates.clone().take(first).rev();
    // A row with the numbers of a point in it is not worth reading as names.
    let lacks_point = |(header, _): &(Header, bool)| {
        header.place <= first || !pattern.rows.iter().any(|row| row.line == header.row.line)
    };
    let named =
        above().find(is_named).or_else(|| candidates.clone().filter(lacks_point).find(is_named));
    let Some((header, is_shifted)) = named.or_else(|| above().find(is_words)) else {
        return numbered_header(sample, pattern, delimiter, settings, warnings);
    };
    if is_shifted && !header.row.starts_quoted {
        let cause = "the header is a cell short, so column 1 is taken for the rows' names";
        warnings.push(Fault::at(header.row.line, format!("{cause}: give it a name")));
    }
    Some(header)
}

impl Pattern<'_, '_> {
    /// R writes a name before each row, and none above them.
    fn leaves_out_row_names(&self, header: &Row) -> bool {
        let starts_with_name = |(place, row): (usize, &&Row)| {
            let is_next = |number: usize| number == place || number == place + 1;
            row.cells.len() == self.width
                && ((row.starts_quoted && !row.cell(0).contains(['.', ',']))
                    || self.numeric[0] > 0
                    || row.cell(0).parse().is_ok_and(is_next))
        };
        header.width + 1 == self.width
            && (header.starts_quoted || self.numeric.last() == Some(&header.width))
            && self.rows.iter().enumerate().all(starts_with_name)
    }
}

/// pandas calls unnamed columns 0, 1, 2, which may also be a point.
fn numbered_header<'a>(
    sample: &[Row<'a>],
    pattern: &Pattern<'_, 'a>,
    delimiter: Delimiter,
    settings: &Settings,
    warnings: &mut Vec<Fault>,
) -> Option<Header<'a>> {
    let row = sample.first().filter(|row| !row.is_comment && row.width == pattern.width)?;
    let has_index = row.cell(0).is_empty();
    let names = &row.cells[usize::from(has_index)..];
    let counts =
        names.iter().zip(0..).all(|(&name, number): (_, usize)| name == number.to_string());
    if !counts || names.len() < 2 || delimiter == Delimiter::Blanks || settings.skip_lines.is_some()
    {
        return None;
    }
    // It gives every float a decimal mark, so a row without any is not one of its points.
    let others = || pattern.rows.iter().filter(|other| other.line != row.line);
    let has_marks = |at: &usize| others().all(|other| other.cell(*at).contains(['.', ',']));
    let is_header = has_index || pattern.numeric.iter().any(has_marks);
    let cause = match is_header {
        true => "this row is taken for the numbers of the columns: --skip-lines 0 makes it a point",
        false => "this row is taken for a point: --skip-lines 1 is for a header of numbers",
    };
    warnings.extend((!has_index).then(|| Fault::at(row.line, cause)));
    let cells = if has_index { vec![""] } else { Vec::new() };
    is_header.then(|| Header { place: 0, row: Row { cells, ..row.clone() } })
}
