//! Noticing that the column taken for x numbers the points.

use super::columns::NAME_THEM;
use super::layout::Layout;
use super::settings::Settings;
use crate::Point;
use crate::formats::text::Fault;

/// Fewer rows may rise by chance.
const FEWEST: usize = 4;

/// A refusal, a warning, or nothing. It looks at all points, since x also rises all along the
/// first row of a grid.
pub fn doubt_rising_x(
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
