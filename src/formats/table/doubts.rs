//! What to say of a choice of columns that may be wrong.

use super::columns::{Columns, NAME_THEM, Shape};
use super::header::Pattern;
use super::settings::Settings;
use crate::formats::text::Fault;

/// Bare numbers are x, y and z by custom. Beside other cells or under a header, they may not be.
pub fn of_order(shape: &Shape, columns: &Columns, settings: &Settings) -> Option<Fault> {
    let is_named = shape.header.iter().any(|name| !name.is_empty());
    let is_bare = shape.numeric.len() == shape.width || (settings.is_xyz && columns.x == 0);
    (columns.is_by_order && (is_named || !is_bare) && !shape.starts_with_latitude).then(|| {
        let [x, y] = [columns.x, columns.y].map(|column| shape.describe(column));
        let why = if is_named { "the header does not name x and y" } else { "there is no header" };
        shape.fault(format!("{why}, so x is guessed to be {x} and y {y}: {NAME_THEM}"))
    })
}

/// The columns of numbers that might be z, if nothing is.
pub fn of_flatness(
    shape: &Shape,
    pattern: &Pattern,
    columns: &Columns,
    taken: &[usize],
    settings: &Settings,
) -> Option<Fault> {
    let counts_rows = |column: usize| {
        let values = pattern.rows.iter().map(|row| row.cell(column).parse::<u64>().ok());
        column < columns.x.min(columns.y) && values.is_sorted_by(|a, b| a.is_some() && a < b)
    };
    let is_spare = |&&column: &&usize| {
        let is_used = taken.contains(&column) || columns.label == Some(column);
        !is_used && !shape.is_counter(column) && !counts_rows(column)
    };
    let spare = shape.numeric.iter().filter(is_spare).filter(|_| columns.z.is_none());
    let spare: Vec<_> = spare.map(|&column| shape.describe(column)).collect();
    settings.unused_numbers(&spare).map(|fault| shape.fault(fault.cause))
}
