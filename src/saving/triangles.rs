//! Checking that the fans of a level make its constrained Delaunay triangulation.
//!
//! Each vertex has one fan, so if all twins are mutual the triangles form a closed surface. If they
//! all run counterclockwise, within a hull that is convex and goes round once, they cover that hull
//! exactly once. Delaunay's lemma then leaves one test for each edge.

use super::fields::check;
use crate::constraints::Constraints;
use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::memory::prefetch;
use crate::support::parallel;
use crate::topology::{HalfEdge, INFINITE, Topology};
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The edges of so many triangles are collected and then tested, since a branch on which of them
/// need the test could not be predicted.
const BLOCK: usize = 128;

/// How many triangles before its turn the places that one names are fetched into the cache. In an
/// edited mesh they may be anywhere.
const LOOKAHEAD: usize = 16;

/// Without `constraints`, any triangulation passes.
pub fn verify<C: Coordinate>(
    view: View<C>,
    constraints: Option<&Constraints>,
    threads: usize,
) -> Result<()> {
    if view.counts.vertices < 2 {
        return Ok(());
    }
    let (count, totals) = (view.links.len() / 3, [0; 3].map(AtomicUsize::new));
    let threads = parallel::worthwhile(threads, view.vertices.len());
    let share = count.div_ceil(threads);
    parallel::for_each(threads, (0..count).step_by(share), |start| {
        let counts = verify_range(view, constraints, start..count.min(start + share))?;
        totals.iter().zip(counts).for_each(|(total, count)| _ = total.fetch_add(count, Relaxed));
        Ok(())
    })?;
    // The fans list as many corners as these triangles have, so none was listed twice.
    let [used, ghosts, edges] = totals.map(AtomicUsize::into_inner);
    check(ghosts == view.counts.ghosts && used == 2 * view.counts.vertices - 2)?;
    check(2 * edges == 3 * used && ghosts > 0 && view.validate_hull().is_ok())
}

/// Returns the numbers of triangles in use, of ghosts among them, and of pairs of mutual twins.
fn verify_range<C: Coordinate>(
    view: View<C>,
    constraints: Option<&Constraints>,
    range: Range<usize>,
) -> Result<[usize; 3]> {
    let mut quadrilaterals = [[INFINITE; 4]; 3 * BLOCK];
    let [mut used, mut ghosts, mut edges] = [0; 3];
    let triangles = view.links.as_chunks::<3>().0;
    let blocks = triangles[range.clone()].chunks(BLOCK);
    for (start, block) in (range.start as u32..).step_by(BLOCK).zip(blocks) {
        let mut waiting = 0;
        for (triangle, links) in (start..).zip(block) {
            for link in triangles.get(triangle as usize + LOOKAHEAD).into_iter().flatten() {
                prefetch(view.vertices, link.apex as usize);
                prefetch(view.links, link.twin.index().min(3 * triangle as usize));
            }
            let [a, b, c] = [links[0].apex, links[1].apex, links[2].apex];
            let is_finite = (a != INFINITE) & (b != INFINITE) & (c != INFINITE);
            if is_finite {
                check(view.orient([a, b, c]).is_gt())?;
            } else if [a, b, c] == [INFINITE; 3] {
                continue;
            } else {
                check(a != b && b != c && c != a)?;
                ghosts += 1;
            }
            used += 1;
            for (place, [a, b, c]) in [[a, b, c], [b, c, a], [c, a, b]].into_iter().enumerate() {
                let (edge, twin) = (HalfEdge(3 * triangle + place as u32), links[place].twin);
                // The later twin tests the edge. The earlier reads itself, to spare a branch.
                let (is_later, beyond) = (twin < edge, view.links.link(twin.min(edge)));
                check(!is_later | (beyond.twin == edge))?;
                edges += usize::from(is_later);
                prefetch(view.vertices, beyond.apex as usize);
                let is_free = constraints.is_some_and(|it| !it.is_constrained(edge));
                quadrilaterals[waiting] = [a, b, c, beyond.apex];
                waiting += usize::from(is_later & is_free & is_finite & (beyond.apex != INFINITE));
            }
        }
        check(!quadrilaterals[..waiting].iter().any(|&corners| view.encircles(corners)))?;
    }
    Ok([used, ghosts, edges])
}
