//! A table whose geometry is well-known text in one column, as GDAL and databases export it.

use super::features::{Features, Value};
use super::wkt::{add, is_geometry, parse};
use crate::formats::table::{CANDIDATES, Row, Rows, Settings, cell_text, names_coordinates};
use crate::formats::text::{Fault, Tally, Text};
use crate::formats::{Collector, Dataset};
use std::ops::ControlFlow::Continue;

/// Names are compared in every row, so a huge one must not count in full.
const LONGEST_NAME: usize = 256;

pub struct Table<'a> {
    /// Before the first row under the header.
    rows: Rows<'a>,
    names: Vec<String>,
    /// The one with the geometry.
    column: usize,
    titles: Tally,
}

impl<'a> Table<'a> {
    /// Nothing if `text` is no such table, or has columns of x and y too.
    pub fn find(text: &'a Text, settings: &Settings) -> Option<Self> {
        if settings.x.is_some() {
            return None;
        }
        let mut trials = CANDIDATES
            .iter()
            .map(|&it| Rows::new(text, settings, settings.delimiter.unwrap_or(it)));
        let (top, column) = trials.find_map(first_rows)?;
        let is_header = |(row, _): &(Row, Rows)| {
            !row.cell(column).is_empty() && !row.cell(column).contains('(')
        };
        let place = top[..top.len() - 1].iter().rposition(is_header);
        let header = place.map(|place| &top[place].0);
        if header.is_some_and(|row| names_coordinates(row, settings).is_some()) {
            return None;
        }
        let names: Vec<_> = header
            .iter()
            .flat_map(|row| &row.cells)
            .map(|name| cell_text(name).chars().take(LONGEST_NAME).collect())
            .collect();
        let rows = top[place.map_or(0, |place| place + 1)].1.clone();
        let mut titles = Tally::default();
        for (row, _) in &top[..place.unwrap_or(0)] {
            titles.add(|| Fault::at(row.line, "skipped a line above the header"));
        }
        Some(Self { rows, names, column, titles })
    }

    pub fn read(self, settings: &Settings, points: Collector) -> Result<Dataset, Fault> {
        let Self { rows, names, column, titles } = self;
        let (mut features, mut bad) = (Features::new(settings, points), Tally::default());
        rows.for_each::<()>(|row| {
            let geometry = match row.cell(column) {
                _ if row.is_comment => Err("it is a comment (see --no-comments)".into()),
                "" => Ok(None),
                cell => parse(cell).map(Some),
            };
            let geometry = match geometry {
                Ok(geometry) => geometry,
                Err(cause) if settings.skip_bad_rows || row.is_comment => {
                    bad.add(|| Fault::at(row.line, format!("skipped a row: {cause}")));
                    return Ok(Continue(()));
                }
                Err(cause) => {
                    return Err(Fault::at(
                        row.line,
                        cause + "; --skip-bad-rows leaves such rows out",
                    ));
                }
            };
            let field = |at: usize| {
                let value = match row.cell(at) {
                    cell if cell.is_empty() || at == column => Value::Missing,
                    cell => Value::Text(cell_text(cell).into()),
                };
                (names.get(at).map_or("", |name| name), value)
            };
            let fields: Vec<_> = (0..row.cells.len()).map(field).collect();
            features.begin(&fields).map_err(|fault| Fault::at(row.line, fault.cause))?;
            geometry.iter().try_for_each(|geometry| add(&mut features, geometry))?;
            Ok(Continue(()))
        })?;
        let mut data = features.finish()?;
        data.warnings.extend(bad.report(""));
        data.notes.extend(titles.report(""));
        Ok(data)
    }
}

/// The rows up to the first with a geometry, each with a cursor before it, and that one's column.
fn first_rows(mut rows: Rows) -> Option<(Vec<(Row, Rows)>, usize)> {
    const MOST: usize = 20;
    let (mut top, mut row, mut before) = (Vec::new(), Row::default(), rows.clone());
    while top.len() < MOST && rows.read(&mut row) == Ok(true) {
        if !row.is_comment {
            top.push((row.clone(), std::mem::replace(&mut before, rows.clone())));
            if let Some(column) = row.cells.iter().position(|cell| is_geometry(cell)) {
                return Some((top, column));
            }
        }
    }
    None
}
