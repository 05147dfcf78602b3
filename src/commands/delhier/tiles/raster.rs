//! The heights that one triangle gives to the cells of a grid, as a query in memory would.

use super::sites::Site;
use crate::commands::delhier::grid::TOLERANCE;
use crate::formats::surface::Grid;
use crate::geometry::measure::{barycentric, foot_on_segment, parameter_along};
use crate::{Coordinate, Point, Rectangle};
use bytemuck::{Pod, Zeroable};
use std::io::Result;
use std::ops::Range;

/// A height for a cell. Of several, that with the least distance counts.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Sample {
    pub cell: u32,
    /// From the centre to the triangle, in tolerances.
    pub distance: f32,
    pub z: f64,
}

/// Added to the distance from a sliver. One along the boundary joins points that are far apart, so
/// it serves only where no other triangle is near.
const SLIVER: f64 = 2.0;

pub fn rasterize(
    grid: &Grid,
    corners: [Site; 3],
    mut emit: impl FnMut(Sample) -> Result<()>,
) -> Result<()> {
    let points = corners.map(|corner| corner.point);
    let Rectangle { low, high } = Rectangle::around(points.into_iter());
    let all_columns = places(grid, 0, [low[0], high[0]]);
    if all_columns.is_empty() {
        return Ok(());
    }
    for row in places(grid, 1, [low[1], high[1]]) {
        let y = grid.centre(1, row);
        let columns = match all_columns.len() {
            ..4 => all_columns.clone(),
            _ => places(grid, 0, span(points, y, grid.cell_size / 2.0)),
        };
        for column in columns {
            let centre = [grid.centre(0, column), y];
            if let Some((distance, z)) = height_at(corners, centre, TOLERANCE * grid.cell_size) {
                let cell = ((grid.rows - 1 - row) * grid.columns + column) as u32;
                emit(Sample { cell, distance: distance as f32, z })?;
            }
        }
    }
    Ok(())
}

/// The columns or rows whose centres are in an interval, or may be within the tolerance of it.
#[inline]
fn places(grid: &Grid, axis: usize, [low, high]: [f64; 2]) -> Range<usize> {
    let cells = |value: f64| (value - grid.corner[axis]) / grid.cell_size;
    let rounding = 8.0 * f64::EPSILON * (grid.corner[axis].abs() + low.abs().max(high.abs()));
    let slack = 4.0 * TOLERANCE + rounding / grid.cell_size;
    // A cast rounds down, and gives 0 for what is negative.
    let [first, end] = [cells(low) + 0.5 - slack, cells(high) + 0.5 + slack].map(|it| it as usize);
    first..end.min([grid.columns, grid.rows][axis])
}

/// An interval that holds the x of all of a triangle that is within `margin` of the height `y`.
fn span([a, b, c]: [Point<f64>; 3], y: f64, margin: f64) -> [f64; 2] {
    let mut span = [f64::MAX, f64::MIN];
    for [from, to] in [[a, b], [b, c], [c, a]] {
        let (bottom, top) = (from[1].min(to[1]), from[1].max(to[1]));
        if bottom <= y + margin && y - margin <= top {
            for (level, otherwise) in [(y - margin, 0.0), (y + margin, 1.0)] {
                let along = (level - from[1]) / (to[1] - from[1]);
                let along = if bottom < top { along.clamp(0.0, 1.0) } else { otherwise };
                let x = from[0] * (1.0 - along) + to[0] * along;
                span = [span[0].min(x - margin), span[1].max(x + margin)];
            }
        }
    }
    span
}

/// The distance and the height. Terms go in the order of their points in the input, as in memory.
fn height_at(mut corners: [Site; 3], centre: Point<f64>, tolerance: f64) -> Option<(f64, f64)> {
    let least = (0..3).min_by_key(|&at| corners[at].tag.index)?;
    corners.rotate_left((least + 2) % 3);
    let [last, least, middle] = corners;
    let sides = [[least, middle], [middle, last], [last, least]];
    let turns = sides.map(|[from, to]| f64::orient(from.point, to.point, centre));
    let foot = |side: [Site; 2], point| foot_on_segment(side.map(|end| end.point), point);
    let along = |mut ends: [Site; 2], parameter: &dyn Fn([Point<f64>; 2]) -> f64| {
        ends.sort_unstable_by_key(|end| end.tag.index);
        let parameter = parameter(ends.map(|end| end.point));
        (1.0 - parameter) * ends[0].tag.z + parameter * ends[1].tag.z
    };

    let (distance, z) = if turns.iter().any(|turn| turn.is_lt()) {
        let facing = sides.into_iter().zip(turns).filter(|(_, turn)| turn.is_lt());
        let near = facing.map(|(side, _)| (foot(side, centre).distance, side));
        let (distance, side) =
            near.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|it| it.0 <= tolerance)?;
        // Even at no distance, it gives way to the triangle that holds the centre.
        let distance = (distance / tolerance).max(f32::MIN_POSITIVE.into());
        (distance, along(side, &|ends| foot_on_segment(ends, centre).parameter))
    } else if let Some(at) = turns.iter().position(|turn| turn.is_eq()) {
        (0.0, along(sides[at], &|ends| parameter_along(ends, centre)))
    } else {
        let weights = barycentric(corners.map(|corner| corner.point), centre);
        let [a, b, c] = [0, 1, 2].map(|at| weights[at] * corners[at].tag.z);
        (0.0, a + b + c)
    };
    let mut apexes = sides.into_iter().zip([last, least, middle]);
    let is_sliver = apexes.any(|(side, apex)| foot(side, apex.point).distance < tolerance);
    Some((distance + if is_sliver { SLIVER } else { 0.0 }, z))
}
