//! Telling the title and the header from the data, in the first rows.

use super::angles::{hemisphere, parse_angle};
use super::columns::{Columns, Shape, names_coordinates};
use super::delimiter::{CANDIDATES, numeric_columns, sample};
use super::doubts;
use super::header::{Pattern, find_header};
use super::names::{Name, is_unit};
use super::notation::{could_be_number, is_number};
use super::rows::{Row, Rows};
use super::settings::Settings;
use super::vocabulary::{DEGREES, MINUTES, SECONDS, has};
use crate::formats::limits::COLUMNS;
use crate::formats::text::{Fault, quoted};
use std::collections::BTreeMap;

/// How a table is laid out.
pub struct Layout {
    pub columns: Columns,
    /// Of x, y and z, for messages.
    pub names: [String; 3],
    /// For x and y, how many cells they take: 2 or 3 with minutes and seconds, or else 1.
    pub spans: [usize; 2],
    /// For x and y, whether most rows have an angle. Elsewhere, `8.2S` is a slip of the finger.
    pub has_angles: [bool; 2],
    /// After those cells comes one with E or W, and one with N or S.
    pub has_hemispheres: bool,
    /// x is the first of three or more columns of numbers, and only that made it x.
    pub may_start_with_counter: bool,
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
    let (cells, example) = (top.map_or(&[][..], |row| &row.cells), pattern.rows.last());
    let axis_of = |column: usize| {
        let lettered = || Some(hemisphere(example?.cell(column + 1))?.0);
        parse_angle(example?.cell(column)).and_then(|angle| angle.axis).or_else(lettered)
    };
    let (names, spans) = names_and_spans(cells, &pattern);
    let shape = Shape {
        line: top.unwrap_or(&sample[pattern.first]).line,
        header: cells,
        names,
        width: top.map_or(pattern.width, |row| row.width),
        numeric: &pattern.numeric,
        starts_with_latitude: [0, 1].map(|at| axis_of(pattern.numeric[at])) == [Some(1), Some(0)],
    };
    let mut columns = shape.choose(settings)?;
    let plane = [columns.x, columns.y];
    let spans = plane.map(|column| spans.get(column).copied().unwrap_or(1));
    let taken: Vec<_> = (0..2).flat_map(|axis| plane[axis]..plane[axis] + spans[axis]).collect();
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
    let is_lettered = |row: &&Row, axis: usize| {
        hemisphere(row.cell(plane[axis] + spans[axis])).is_some_and(|(named, _)| named == axis)
    };
    Ok(Layout {
        names: [columns.x, columns.y, columns.z.unwrap_or(0)].map(|column| shape.describe(column)),
        spans,
        has_angles: plane.map(|column| {
            let angles = pattern.rows.iter().filter_map(|row| parse_angle(row.cell(column)));
            2 * angles.count() > pattern.rows.len()
        }),
        has_hemispheres: pattern.rows.iter().all(|row| is_lettered(row, 0) && is_lettered(row, 1)),
        may_start_with_counter: columns.is_by_order
            && columns.x == pattern.numeric[0]
            && pattern
                .numeric
                .iter()
                .filter(|&&at| Some(at) != columns.z || settings.z.is_none())
                .count()
                > 2,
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

/// The names of a header, and for each the cells of its angle, as in `lat_deg, lat_min, lat_sec`.
fn names_and_spans(cells: &[&str], pattern: &Pattern) -> (Vec<Name>, Vec<usize>) {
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
