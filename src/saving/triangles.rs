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
use crate::support::parallel;
use crate::topology::{HalfEdge, INFINITE, Topology};
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The edges of so many triangles are collected and then tested, since a branch on which of them
/// need the test could not be predicted.
const BLOCK: usize = 128;

/// Without `constraints`, any triangulation passes.
pub fn verify<C: Coordinate>(
    view: View<C>,
    constraints: Option<&Constraints>,
    threads: usize,
) -> Result<()> {
    if view.counts.vertices < 2 {
        return Ok(());
    }
    let (count, totals) = (view.links.len() / 3, [0, 0].map(AtomicUsize::new));
    let threads = parallel::worthwhile(threads, view.vertices.len());
    let share = count.div_ceil(threads);
    parallel::for_each(threads, (0..count).step_by(share), |start| {
        let counts = verify_range(view, constraints, start..count.min(start + share))?;
        totals.iter().zip(counts).for_each(|(total, count)| _ = total.fetch_add(count, Relaxed));
        Ok(())
    })?;
    // The fans list as many corners as these triangles have, so none was listed twice.
    let [finite, ghosts] = totals.map(AtomicUsize::into_inner);
    check(ghosts == view.counts.ghosts && finite + ghosts == 2 * view.counts.vertices - 2)?;
    check(ghosts > 0 && view.validate_hull().is_ok())
}

/// Returns the numbers of finite triangles and of ghosts.
fn verify_range<C: Coordinate>(
    view: View<C>,
    constraints: Option<&Constraints>,
    range: Range<usize>,
) -> Result<[usize; 2]> {
    let (mut quadrilaterals, mut counts) = ([[INFINITE; 4]; 3 * BLOCK], [0; 2]);
    let blocks = view.links.as_chunks::<3>().0[range.clone()].chunks(BLOCK);
    for (start, block) in (range.start as u32..).step_by(BLOCK).zip(blocks) {
        let mut waiting = 0;
        for (triangle, links) in (start..).zip(block) {
            let [a, b, c] = [links[0].apex, links[1].apex, links[2].apex];
            let is_finite = (a != INFINITE) & (b != INFINITE) & (c != INFINITE);
            if is_finite {
                check(view.orient([a, b, c]).is_gt())?;
            } else if [a, b, c] == [INFINITE; 3] {
                continue;
            } else {
                check(a != b && b != c && c != a)?;
            }
            counts[usize::from(!is_finite)] += 1;
            for (place, [a, b, c]) in [[a, b, c], [b, c, a], [c, a, b]].into_iter().enumerate() {
                let (edge, twin) = (HalfEdge(3 * triangle + place as u32), links[place].twin);
                let beyond = view.links.link(twin);
                check(beyond.twin == edge)?;
                let is_free = constraints.is_some_and(|it| !it.is_constrained(edge));
                quadrilaterals[waiting] = [a, b, c, beyond.apex];
                waiting +=
                    usize::from(is_free & is_finite & (beyond.apex != INFINITE) & (edge < twin));
            }
        }
        check(!quadrilaterals[..waiting].iter().any(|&corners| view.encircles(corners)))?;
    }
    Ok(counts)
}
