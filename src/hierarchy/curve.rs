//! Sorting points along a Hilbert curve, by radix from the top bit down.
//!
//! A run that has used up its keys gets new ones within its own bounding box, so that tight
//! clusters and far outliers sort as well as even data. So does a run that is a thin strip. Equal
//! points end up together, by label.

use super::curve_keys::{Heading, assign_keys};
use crate::delaunay::Vertex;
use crate::error::Result;
use crate::geometry::{Coordinate, Points, check_point, compare_points, precedes};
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
        let heading = Heading::of_strip(from);
        if differing == 0 || heading.is_some() {
            differing = assign_keys(from, heading)?;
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
        // The processor cannot follow so many streams by itself.
        memory::prefetch(sorted, *end as usize + 4);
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
