//! Telling the title and the header from the data, in the first rows.

use super::columns::{Columns, Shape, names_coordinates};
use super::delimiter::{numeric_columns, sample};
use super::names::is_unit;
use super::notation::{could_be_number, is_number};
use super::rows::{Delimiter, Row, Rows};
use super::settings::Settings;
use crate::formats::text::{Fault, quoted};
use std::collections::BTreeMap;

/// How a table is laid out.
pub struct Layout {
    pub columns: Columns,
    /// Of x, y and z, for messages.
    pub names: [String; 3],
    /// The cells in a row.
    pub width: usize,
    /// The line of the first row that must hold a point.
    pub first_line: usize,
    /// The lines above it that are no header or comment.
    pub titles: Vec<usize>,
    /// A number alone above the points, which can only be their count, and its line.
    pub declared_count: Option<(usize, usize)>,
}

/// Finds the layout from the first of `rows`.
pub fn find_layout(rows: &Rows, settings: &Settings) -> Result<Layout, Fault> {
    let sample = sample(rows);
    let Some((width, numeric)) = usual_pattern(&sample) else {
        return Err(why_no_points(rows, &sample, settings));
    };
    let is_data =
        |row: &Row| !row.is_comment && numeric[..2].iter().all(|&at| is_number(row.cell(at)));
    let first_data = sample.iter().position(is_data).unwrap_or(0);
    let header = find_header(&sample, first_data, width, &numeric, rows.delimiter, settings);
    let below = header.as_ref().map_or(0, |&(place, _)| place + 1);
    let shape = Shape {
        line: header.as_ref().map_or(sample[first_data].line, |(_, row)| row.line),
        names: header.as_ref().map_or(&[], |(_, row)| &row.cells),
        width: header.as_ref().map_or(width, |(_, row)| row.width),
        numeric: &numeric,
        starts_with_counter: is_counter(sample.iter().filter(|row| is_data(row)), numeric[0]),
    };
    let columns = shape.choose(settings)?;

    let plane =
        |row: &Row<'_>, test: fn(&str) -> bool| [columns.x, columns.y].map(|at| test(row.cell(at)));
    let mut above_header = sample[..below.saturating_sub(1)].iter().filter(|row| !row.is_comment);
    if let Some(row) = above_header.find(|row| plane(row, is_number) == [true; 2]) {
        let skipped = shape.line - 1;
        let cause =
            format!("this may be a point, but is above the header: give --skip-lines {skipped}");
        return Err(Fault::at(row.line, cause + " if it is not"));
    }
    let declared_count =
        sample.iter().find(|row| !row.is_comment).and_then(|row| match row.cells[..] {
            [count] if header.is_none() => Some((count.parse().ok()?, row.line)),
            _ => None,
        });
    // A row that is nearly a point is read as one, so that its fault is reported.
    let starts_data = |row: &&Row| match header {
        _ if row.is_comment || declared_count.is_some_and(|(_, line)| line == row.line) => false,
        Some(_) => plane(row, is_unit) != [true; 2],
        None => {
            let is_full = row.width == width && row.cells.len() > 1;
            plane(row, is_number) == [true; 2]
                || row.cells.iter().all(|cell| could_be_number(cell))
                || (is_full && plane(row, could_be_number).contains(&true))
        }
    };
    let after_sample = sample.last().map_or(1, |row| row.line + 1);
    let first_line = sample[below..].iter().find(starts_data).map_or(after_sample, |row| row.line);
    let is_title = |row: &&Row| {
        row.line < first_line && !row.is_comment && (header.is_none() || row.line != shape.line)
    };
    Ok(Layout {
        columns,
        names: [columns.x, columns.y, columns.z.unwrap_or(0)].map(|column| shape.describe(column)),
        width: shape.width,
        first_line,
        titles: sample.iter().filter(is_title).map(|row| row.line).collect(),
        declared_count,
    })
}

/// The commonest width of the rows that have two numbers, and where most of them have numbers.
fn usual_pattern(sample: &[Row]) -> Option<(usize, Vec<usize>)> {
    let rows =
        || sample.iter().filter(|row| !row.is_comment && numeric_columns(row).nth(1).is_some());
    let mut widths = BTreeMap::<usize, usize>::new();
    rows().for_each(|row| *widths.entry(row.width).or_default() += 1);
    let (width, count) = widths.into_iter().max_by_key(|&(_, count)| count)?;
    let mut tally = vec![0; width];
    rows().filter(|row| row.width == width).flat_map(numeric_columns).for_each(|at| tally[at] += 1);
    // A column with many gaps still counts: they are faults to report, not a reason to drop it.
    let numeric: Vec<usize> = (0..width).filter(|&column| 4 * tally[column] > count).collect();
    (numeric.len() >= 2).then_some((width, numeric))
}

/// The row that names x and y, or else a row of words just above the numbers; and its place.
fn find_header<'a>(
    sample: &[Row<'a>],
    first_data: usize,
    width: usize,
    numeric: &[usize],
    delimiter: Delimiter,
    settings: &Settings,
) -> Option<(usize, Row<'a>)> {
    let candidates = sample.iter().cloned().enumerate().map(|(place, mut row)| {
        if delimiter == Delimiter::Blanks {
            // In `x (m) y (m)` the units are not columns.
            row.cells.retain(|cell| !cell.starts_with(['(', '[']));
            row.width = row.cells.len();
        }
        (place, row)
    });
    let is_named = |(place, row): &(usize, Row)| {
        // Prose may speak of x and y too, but seldom in as many words as there are columns.
        let fits = match (row.is_comment, delimiter) {
            (true, _) => row.width == width && *place < first_data,
            (false, Delimiter::Blanks) => row.width <= width,
            (false, Delimiter::Byte(_)) => true,
        };
        // `x,y,2023,2024` is a header, but `45.1,N,7.2,E` is not.
        let is_over_numbers = |plane: [usize; 2]| {
            numeric_columns(row).next().is_none() || plane.iter().all(|at| numeric.contains(at))
        };
        fits && names_coordinates(row, settings).is_some_and(is_over_numbers)
    };
    let is_words = |(_, row): &(usize, Row)| {
        let is_wordy = !row.cells.iter().any(|cell| could_be_number(cell));
        !row.is_comment && row.width == width && row.cells.len() > 1 && is_wordy
    };
    let above = || candidates.clone().take(first_data).rev();
    let named = above().find(is_named).or_else(|| candidates.clone().find(is_named));
    let is_units = |row: &Row| row.cells.iter().filter(|cell| is_unit(cell)).count() >= 2;
    named.or_else(|| above().filter(is_words).find(|(_, row)| !is_units(row)))
}

/// Whether a column goes 0, 1, 2, 3 or 1, 2, 3, 4, and so on to the end.
fn is_counter<'r>(rows: impl Iterator<Item = &'r Row<'r>>, column: usize) -> bool {
    let values: Vec<Option<usize>> = rows.map(|row| row.cell(column).parse().ok()).collect();
    let counts_from =
        |start: usize| values.iter().zip(start..).all(|(&value, at)| value == Some(at));
    values.len() >= 4 && (counts_from(0) || counts_from(1))
}

fn why_no_points(rows: &Rows, sample: &[Row], settings: &Settings) -> Fault {
    let (mut rows, mut row) = (rows.clone(), Row::default());
    if let Some(fault) = (0..=sample.len()).find_map(|_| rows.read(&mut row).err()) {
        return fault;
    }
    let is_data = |row: &&Row| !row.is_comment && names_coordinates(row, settings).is_none();
    let mut data = sample.iter().filter(is_data);
    let likeliest = data.clone().find(|row| row.cells.iter().any(|cell| could_be_number(cell)));
    match likeliest.or(data.next()) {
        None => Fault::whole("there are no points in it"),
        Some(row) => {
            let found = quoted(&row.cells.join(" "));
            let advice = "see --delimiter and --skip-lines";
            Fault::at(row.line, format!("a point needs two plain numbers, not {found}: {advice}"))
        }
    }
}
