//! Searching the triangles that meet a convex shape. They are connected, in any triangulation,
//! so this works where constrained edges defeat the searches that rely on the Delaunay property.

use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::vector::{between, dot};
use crate::geometry::{Coordinate, Point, as_doubles};
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};
use rustc_hash::FxHashSet;

/// Calls `visit` with an edge of each finite triangle that can be reached from that of `start`
/// across edges for which `meets` holds. Returns how many there were.
pub fn spread<C: Coordinate>(
    view: View<C>,
    start: HalfEdge,
    meets: impl Fn([Point<f64>; 2]) -> bool,
    mut visit: impl FnMut(HalfEdge) -> Result<()>,
) -> Result<usize> {
    let (mut seen, mut stack, mut next) = (FxHashSet::default(), Vec::new(), Some(start));
    while let Some(edge) = next {
        seen.try_reserve(1)?;
        if view.links.is_finite(edge) && seen.insert(edge.triangle()) {
            visit(edge)?;
            for side in edge.first().and_following() {
                if meets(view.links.ends(side).map(|end| as_doubles(view.point(end)))) {
                    memory::push(&mut stack, view.links.twin(side))?;
                }
            }
        }
        next = stack.pop();
    }
    Ok(seen.len())
}

/// False only if a segment surely misses a disk, whose radius may be off by a few ulps.
pub fn may_meet_disk(ends: [Point<f64>; 2], center: Point<f64>, radius: f64) -> bool {
    let [from, to] = ends.map(|end| between(center, end));
    // In this unit nothing overflows, and every error is a few roundoffs.
    let unit = from[0].abs().max(from[1].abs()).max(to[0].abs()).max(to[1].abs());
    let [from, to] = [from, to].map(|end| end.map(|value| value / unit));
    let run = between(from, to);
    let parameter = (-dot(from, run) / dot(run, run)).clamp(0.0, 1.0);
    let [x, y] = [from[0] + parameter * run[0], from[1] + parameter * run[1]];
    let surely_misses = (x * x + y * y).sqrt() - 64.0 * f64::EPSILON > (radius + 1e-323) / unit;
    !surely_misses
}
