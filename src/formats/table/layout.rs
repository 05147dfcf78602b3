//! Telling the title and the header from the data, in the first rows.

use super::angle_columns::{AngleColumns, names_and_spans, starts_with_latitude};
use super::columns::{Columns, Shape, names_coordinates};
use super::delimiter::{CANDIDATES, numeric_columns, sample};
use super::doubts;
use super::header::{Pattern, find_header};
use super::names::is_unit;
use super::notation::{could_be_number, is_number};
use super::rows::{Row, Rows};
use super::settings::Settings;
use crate::formats::limits::COLUMNS;
use crate::formats::text::{Fault, quoted};
use std::collections::BTreeMap;

/// How a table is laid out.
pub struct Layout {
    pub columns: Columns,
    /// Of x, y and z, for messages.
    pub names: [String; 3],
    pub angles: AngleColumns,
    /// The cells in a row.
    pub width: usize,
    /// That of the header, or else of the first point.
    pub line: usize,
    pub has_header: bool,
    /// The line of the first row that must hold a point.
    pub first_line: usize,
    /// A number alone above the points, which can only be their count, and its line.
    pub declared_count: Option<(usize, usize)>,
    pub warnings: Vec<Fault>,
}

/// Finds the layout from the first of `rows`.
pub fn find_layout(rows: &Rows, settings: &Settings) -> Result<Layout, Fault> {
    let sample = sample(rows);
    let pattern = usual_pattern(&sample).ok_or_else(|| why_no_points(rows, &sample, settings))?;
    let mut warnings = Vec::new();
    let header = find_header(&sample, &pattern, rows.delimiter, settings, &mut warnings);
    let below = header.as_ref().map_or(0, |header| header.place + 1);
    let top = header.as_ref().map(|header| &header.row);
    let cells = top.map_or(&[][..], |row| &row.cells);
    let (names, spans) = names_and_spans(cells, &pattern);
    let shape = Shape {
        line: top.unwrap_or(&sample[pattern.first]).line,
        header: cells,
        names,
        width: top.map_or(pattern.width, |row| row.width),
        numeric: &pattern.numeric,
        starts_with_latitude: starts_with_latitude(&pattern),
    };
    let mut columns = shape.choose(settings)?;
    let plane = [columns.x, columns.y];
    let angles = AngleColumns::new(&pattern, plane, &spans);
    let taken: Vec<_> =
        plane.into_iter().zip(angles.spans).flat_map(|(at, span)| at..at + span).collect();
    warnings.append(&mut columns.warnings);
    warnings.extend(doubts::of_order(&shape, &columns, settings));
    warnings.extend(doubts::of_flatness(&shape, &pattern, &columns, &taken, settings));

    let mut above_header = sample[..below.saturating_sub(1)].iter().filter(|row| !row.is_comment);
    if let Some(row) = above_header.find(|row| plane.iter().all(|&at| is_number(row.cell(at)))) {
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
    let is_data = |row: &&Row| {
        let is_count = declared_count.is_some_and(|(_, line)| line == row.line);
        !is_count && starts_data(row, plane, header.is_some(), pattern.width)
    };
    let after_sample = sample.last().map_or(1, |row| row.line + 1);
    Ok(Layout {
        names: [columns.x, columns.y, columns.z.unwrap_or(0)].map(|column| shape.describe(column)),
        angles,
        width: shape.width,
        line: shape.line,
        has_header: header.is_some(),
        first_line: sample[below..].iter().find(is_data).map_or(after_sample, |row| row.line),
        declared_count,
        warnings,
        columns,
    })
}

/// A row that is nearly a point is read as one, so that its fault is reported.
fn starts_data(row: &Row, plane: [usize; 2], has_header: bool, width: usize) -> bool {
    let both = |test: fn(&str) -> bool| plane.map(|column| test(row.cell(column)));
    let is_full = row.width == width && row.cells.len() > 1;
    match has_header {
        _ if row.is_comment => false,
        true => both(is_unit) != [true; 2],
        false => {
            both(is_number) == [true; 2]
                || row.cells.iter().all(|cell| could_be_number(cell))
                || (is_full && both(could_be_number).contains(&true))
        }
    }
}

/// The commonest width of the rows that have two numbers, and where most of them have numbers.
fn usual_pattern<'r, 'a>(sample: &'r [Row<'a>]) -> Option<Pattern<'r, 'a>> {
    let has_numbers = |row: &&Row| !row.is_comment && numeric_columns(row).nth(1).is_some();
    let mut rows: Vec<_> = sample.iter().filter(has_numbers).collect();
    let mut widths = BTreeMap::<usize, usize>::new();
    rows.iter().for_each(|row| *widths.entry(row.width).or_default() += 1);
    let (width, count) = widths.into_iter().max_by_key(|&(_, count)| count)?;
    let (mut tally, usual) = (vec![0; width], rows.iter().filter(|row| row.width == width));
    usual.flat_map(|row| numeric_columns(row)).for_each(|column| tally[column] += 1);
    // A column with many gaps still counts: they are faults to report, not a reason to drop it.
    let numeric: Vec<usize> = (0..width).filter(|&column| 4 * tally[column] > count).collect();
    let leading = numeric.get(..2)?;
    rows.retain(|row| leading.iter().all(|&column| is_number(row.cell(column))));
    let first = rows.first().map_or(0, |first| sample.partition_point(|row| row.line < first.line));
    Some(Pattern { width, numeric, rows, first })
}

fn why_no_points(rows: &Rows, sample: &[Row], settings: &Settings) -> Fault {
    for delimiter in [rows.delimiter].into_iter().chain(CANDIDATES) {
        let (mut trial, mut row) = (rows.clone(), Row::default());
        trial.delimiter = delimiter;
        // The right delimiter is never chosen if its rows are too wide to be read.
        if let Some(fault) = (0..=sample.len()).find_map(|_| trial.read(&mut row).err())
            && (delimiter == rows.delimiter || row.cells.len() == COLUMNS)
        {
            return fault;
        }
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
