//! What to say of a choice of columns that may be wrong.

use super::columns::{Columns, NAME_THEM, Shape};
use super::header::Pattern;
use super::layout::Layout;
use super::settings::Settings;
use crate::Point;
use crate::formats::text::Fault;

/// Fewer rows may rise by chance.
const FEWEST: usize = 4;

/// Bare numbers are x, y and z by custom. Beside other cells, or under other names, they may not be.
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

/// Looks at all points, since x also rises all along the first row of a grid.
pub fn of_rising_x(
    layout: &Layout,
    points: &[Point<f64>],
    settings: &Settings,
) -> Result<Option<Fault>, Fault> {
    let is_whole = |axis: usize| points.iter().all(|point| point[axis].fract() == 0.0);
    if !layout.columns.may_x_be_counter || points.len() < FEWEST || !is_whole(0) {
        return Ok(None);
    }
    let steps = points.len() - 1;
    let count = |test: fn(Point<f64>, Point<f64>) -> bool| {
        points.windows(2).filter(|pair| test(pair[0], pair[1])).count()
    };
    // Surveyors start a new series of numbers now and then.
    let mostly_rises =
        || 5 * count(|a, b| a[0] < b[0] && a[1] != b[1]) >= 4 * steps && !is_whole(1);
    let cause = format!("{} may be x or the row's number: {NAME_THEM}", layout.names[0]);
    let fault = Fault::at(layout.line, cause);
    if count(|a, b| a[0] + 1.0 == b[0]) == steps && !settings.is_xyz {
        return Err(fault);
    }
    Ok((count(|a, b| a[0] < b[0]) == steps || mostly_rises()).then_some(fault))
}
