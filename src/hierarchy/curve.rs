//! Sorting points along a Hilbert curve, by radix from the top bit down.
//!
//! A run that has used up its keys gets new ones within its own bounding box, so that tight
//! clusters and far outliers sort as well as even data. Equal points end up together, by label.

use crate::delaunay::Vertex;
use crate::error::Result;
use crate::geometry::{Bounds, Coordinate, Points, check_point, compare_points, precedes};
use crate::support::memory;
use crate::topology::HalfEdge;
use std::ops::Range;

/// Runs this short are finished by insertion.
const SHORT_RUN: usize = 24;
const WIDEST_DIGIT: u32 = 11;

/// The points of `range` along the curve, labelled by their place in it.
pub fn sorted<C: Coordinate>(
    points: &(impl Points<C> + ?Sized),
    range: Range<usize>,
) -> Result<Vec<Vertex<C>>> {
    let labelled = |(place, index)| Vertex {
        point: points.at(index),
        corner: HalfEdge(0),
        label: place as u32,
    };
    let count = range.len();
    let mut sorted = memory::collect(range.enumerate().map(labelled))?;
    sort(&mut sorted, &mut memory::zeroed(count)?)?;
    Ok(sorted)
}

/// Sorts `points`, using their `corner` fields for keys. `scratch` is at least as long.
pub fn sort<C: Coordinate>(points: &mut [Vertex<C>], scratch: &mut [Vertex<C>]) -> Result<()> {
    if points.len() < 2 {
        return points.iter().try_for_each(|vertex| check_point(vertex.point));
    }
    let scratch = &mut scratch[..points.len()];
    let (mut runs, mut ends) = (Vec::new(), memory::zeroed(1 << digit_width(points.len()))?);
    // A run goes back and forth between the two arrays, and is copied only when it is finished.
    let mut next = Some((0..points.len(), false));
    while let Some((run, is_in_scratch)) = next {
        let (start, is_first) = (run.start, run.len() == points.len() && !is_in_scratch);
        let (home, away) = (&mut points[run.clone()], &mut scratch[run]);
        let (from, to) =
            if is_in_scratch { (&mut *away, &mut *home) } else { (&mut *home, &mut *away) };
        let mut differing = if is_first { 0 } else { differing_bits(from) };
        if differing == 0 {
            differing = assign_keys(from)?;
        }
        if differing == 0 {
            from.sort_unstable_by(|a, b| {
                compare_points(a.point, b.point).then(a.label.cmp(&b.label))
            });
            if is_in_scratch {
                to.copy_from_slice(from);
            }
        } else {
            let ends = distribute(from, to, differing, &mut ends);
            finish_short_runs(home, (!is_in_scratch).then_some(away), ends, |run| {
                memory::push(&mut runs, (start + run.start..start + run.end, !is_in_scratch))
            })?;
        }
        next = runs.pop();
    }
    Ok(())
}

fn digit_width(points: usize) -> u32 {
    (points.ilog2() + 1).min(WIDEST_DIGIT)
}

fn differing_bits<C>(points: &[Vertex<C>]) -> u32 {
    points.iter().fold(0, |bits, point| bits | (point.corner.0 ^ points[0].corner.0))
}

/// Copies `points` into `sorted` in the stable order of their leading digit that differs.
/// Returns where each digit's run ends.
fn distribute<'a, C: Copy>(
    points: &[Vertex<C>],
    sorted: &mut [Vertex<C>],
    differing: u32,
    ends: &'a mut [u32],
) -> &'a [u32] {
    let width = digit_width(points.len());
    let shift = (differing.ilog2() + 1).saturating_sub(width);
    let ends = &mut ends[..1 << width];
    let digit = |point: &Vertex<C>| (point.corner.0 >> shift) as usize & ((1 << width) - 1);
    ends.fill(0);
    points.iter().for_each(|point| ends[digit(point)] += 1);
    ends.iter_mut().fold(0, |total, count| total + std::mem::replace(count, total));
    for point in points {
        let end = &mut ends[digit(point)];
        sorted[*end as usize] = *point;
        *end += 1;
    }
    ends
}

/// Orders the short runs, and postpones the long ones. They are in `elsewhere`, or else in `points`;
/// the short ones end up in `points`.
fn finish_short_runs<C: Coordinate>(
    points: &mut [Vertex<C>],
    elsewhere: Option<&mut [Vertex<C>]>,
    ends: &[u32],
    mut postpone: impl FnMut(Range<usize>) -> Result<()>,
) -> Result<()> {
    let mut finish = |runs: Range<usize>| {
        elsewhere
            .iter()
            .for_each(|source| points[runs.clone()].copy_from_slice(&source[runs.clone()]));
        insertion_sort(&mut points[runs]);
    };
    let (mut finished, mut start) = (0, 0);
    for end in ends.iter().map(|&end| end as usize) {
        if end - start > SHORT_RUN {
            finish(finished..start);
            postpone(start..end)?;
            finished = end;
        }
        start = end;
    }
    finish(finished..start);
    Ok(())
}

/// Stable, by key and then by coordinates.
#[inline]
fn insertion_sort<C: Coordinate>(points: &mut [Vertex<C>]) {
    for mut place in 1..points.len() {
        let new = points[place];
        while place > 0 {
            let old = points[place - 1];
            if (old.corner < new.corner)
                | ((old.corner == new.corner) & !precedes(new.point, old.point))
            {
                break;
            }
            points[place] = old;
            place -= 1;
        }
        points[place] = new;
    }
}

/// Returns the bits in which the keys differ. This is where the points of a batch are checked: in
/// our own copy, since a batch could answer differently the second time.
fn assign_keys<C: Coordinate>(points: &mut [Vertex<C>]) -> Result<u32> {
    let mut are_valid = true;
    let checked = points
        .iter()
        .map(|vertex| vertex.point)
        .inspect(|&point| are_valid &= check_point(point).is_ok());
    let side = Bounds::around(checked);
    if !are_valid {
        points.iter().try_for_each(|vertex| check_point(vertex.point))?;
    }
    // A power of two that keeps the side, and the cells per unit, within the range of a double.
    let zoom = match side.longer_side() {
        f64::INFINITY => 0.5,
        ..1e-290 => 2f64.powi(200),
        _ => 1.0,
    };
    let zoomed = |vertex: &Vertex<C>| vertex.point.map(|value| value.into() * zoom);
    let bounds = if zoom == 1.0 { side } else { Bounds::around(points.iter().map(zoomed)) };
    let cells_per_unit = 65536.0 / bounds.longer_side();
    let (mut in_any, mut in_all) = (0, u32::MAX);
    for vertex in points {
        let point = zoomed(vertex);
        let [x, y] = [0, 1]
            .map(|axis| Bounds::step((point[axis] - bounds.low[axis]) * cells_per_unit, 65535.0));
        vertex.corner = HalfEdge(hilbert_key(x, y));
        (in_any, in_all) = (in_any | vertex.corner.0, in_all & vertex.corner.0);
    }
    Ok(in_any ^ in_all)
}

/// The place of a cell on the curve through a square of side 2^16.
#[inline(always)]
fn hilbert_key(x: u32, y: u32) -> u32 {
    let (mut key, mut pose) = (0, 0);
    for shift in [12, 8, 4, 0] {
        let entry = u32::from(
            FOUR_LEVELS[(pose | ((x >> shift) & 15) << 4 | ((y >> shift) & 15)) as usize],
        );
        (key, pose) = (key << 8 | (entry & 0xff), entry & 0x300);
    }
    key
}

/// From the curve's pose and four bits each of x and y, to its next pose and eight bits of key.
/// A pose says whether the axes are swapped (bit 0) and whether both are mirrored (bit 1).
static FOUR_LEVELS: [u16; 1024] = {
    let mut table = [0; 1024];
    let mut index = 0;
    while index < 1024 {
        let (mut pose, mut key, mut bit) = (index >> 8, 0, 4);
        while bit > 0 {
            bit -= 1;
            let (x, y) = ((index >> (4 + bit) & 1) ^ (pose >> 1), (index >> bit & 1) ^ (pose >> 1));
            let (x, y) = if pose & 1 == 1 { (y, x) } else { (x, y) };
            key = key << 2 | ((3 * x) ^ y);
            if y == 0 {
                pose ^= 1 | x << 1;
            }
        }
        table[index] = (pose << 8 | key) as u16;
        index += 1;
    }
    table
};

#[cfg(test)]
mod tests {
    use super::hilbert_key;

    #[test]
    fn consecutive_keys_are_adjacent_cells() {
        let mut cells: Vec<[u32; 2]> =
            (0..512 * 512).map(|cell| [cell % 512, cell / 512]).collect();
        cells.sort_by_key(|&[x, y]| hilbert_key(x << 7, y << 7));
        assert!(
            cells
                .windows(2)
                .all(|pair| pair[0][0].abs_diff(pair[1][0]) + pair[0][1].abs_diff(pair[1][1]) == 1)
        );
    }
}
