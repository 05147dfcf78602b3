//! Storing the base afresh in curve order, with the same triangles.
//!
//! Each triangle goes beside the middle one of its corners, by x and then y. That gives every
//! vertex exactly two, the one above it and the one below:
//!
//! ```text
//!         ._____.
//!        / \above/ \        A ghost goes beside the first of its two finite corners, so only
//!       .---- v ----.       the very last vertex has none.
//!        \ /below\ /
//!         '-----'
//! ```

use super::curve;
use super::levels::{FEWEST_TO_REORDER, Hierarchy};
use crate::delaunay::{Vertex, View};
use crate::error::Result;
use crate::geometry::{Coordinate, precedes};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Link, Slot};
use bytemuck::Zeroable;
use std::hint::select_unpredictable;

/// One vertex in so many may be misplaced. Fewer would make queries a little faster, and insertions
/// slower: each vertex of a growing mesh is stored afresh this many times.
const MISPLACED_SHARE: usize = 4;

const UNUSED: u32 = u32::MAX;

/// Where each slot and each triangle of the base will be.
pub struct Renumbering {
    /// By old slot; `INFINITE` for a free one.
    slots: Vec<Slot>,
    /// By new slot: the old one.
    former: Vec<Slot>,
    triangles: Vec<u32>,
}

impl Renumbering {
    #[inline(always)]
    pub fn slot(&self, old: Slot) -> Slot {
        self.slots.get(old as usize).copied().unwrap_or(INFINITE)
    }

    /// Nothing for a triangle that is not in use.
    #[inline(always)]
    pub fn triangle(&self, old: u32) -> Option<u32> {
        self.triangles.get(old as usize).copied().filter(|&new| new != UNUSED)
    }

    #[inline(always)]
    fn edge(&self, old: HalfEdge) -> HalfEdge {
        let new = self.triangles[old.triangle() as usize];
        HalfEdge(new.wrapping_mul(3).wrapping_add(old.0 % 3))
    }

    /// An array by slot, in the new order. `items` may be short, and an empty one stays empty.
    pub fn by_slot<T: Copy + Default>(&self, items: &[T]) -> Result<Vec<T>> {
        let former = if items.is_empty() { &[][..] } else { &self.former };
        memory::collect(
            former.iter().map(|&old| items.get(old as usize).copied().unwrap_or_default()),
        )
    }

    /// An array by triangle, in the new order, with `blank` for those not in use.
    pub fn by_triangle<T: Copy>(&self, items: &[T], blank: T) -> Result<Vec<T>> {
        let mut moved = Vec::new();
        memory::extend_to(
            &mut moved,
            if items.is_empty() { 0 } else { 2 * self.former.len() },
            blank,
        )?;
        for (&new, &item) in self.triangles.iter().zip(items).filter(|(new, _)| **new != UNUSED) {
            moved[new as usize] = item;
        }
        Ok(moved)
    }
}

impl<C: Coordinate> Hierarchy<C> {
    /// Whether the edits since the base was in order have paid for ordering it again.
    #[inline(always)]
    pub fn is_due_for_reorder(&self) -> bool {
        let slots = self.base.vertices.len();
        self.misplaced > slots / MISPLACED_SHARE
            && slots >= FEWEST_TO_REORDER
            && self.options.auto_reorder
    }

    /// Plans the order of a base with two or more vertices.
    pub fn renumbering(&self) -> Result<Renumbering> {
        let view = self.base.view();
        let mut sorted = memory::with_capacity(self.base.len())?;
        sorted.extend(
            view.slots().map(|slot| Vertex { label: slot, ..view.vertices[slot as usize] }),
        );
        curve::sort(&mut sorted, &mut memory::zeroed(self.base.len())?)?;
        let mut former = memory::with_capacity(1 + sorted.len())?;
        former.push(INFINITE);
        former.extend(sorted.into_iter().map(|vertex| vertex.label));
        let mut slots = memory::zeroed(view.vertices.len())?;
        (0..).zip(&former).for_each(|(new, &old)| slots[old as usize] = new);
        let triangles = view.links.as_chunks().0.iter().map(|links| match owner(view, links) {
            (INFINITE, _) => UNUSED,
            (vertex, is_above) => 2 * slots[vertex as usize] + u32::from(is_above),
        });
        Ok(Renumbering { triangles: memory::collect(triangles)?, slots, former })
    }

    /// Carries out a plan, or changes nothing.
    pub fn reorder(&mut self, plan: &Renumbering) -> Result<()> {
        let base = &mut self.base;
        let ranks = base.ranks.as_deref().map(|ranks| plan.by_slot(ranks)).transpose()?;
        let moved = |&old: &Slot| {
            let vertex = base.vertices[old as usize];
            Vertex { corner: plan.edge(vertex.corner), ..vertex }
        };
        let vertices = memory::collect(plan.former.iter().map(moved))?;
        let mut destinations = memory::copy(&plan.triangles)?;

        // Copied back, so that the room that the arrays had stays.
        base.vertices[..vertices.len()].copy_from_slice(&vertices);
        if let (Some(old), Some(new)) = (&mut base.ranks, ranks) {
            old[..new.len()].copy_from_slice(&new);
        }
        let triangles = base.links.as_chunks_mut::<3>().0;
        for (links, _) in
            triangles.iter_mut().zip(&plan.triangles).filter(|(_, new)| **new != UNUSED)
        {
            for link in links {
                *link = Link { apex: plan.slot(link.apex), twin: plan.edge(link.twin) };
            }
        }
        permute(triangles, &mut destinations);
        let unused = triangles.iter_mut().zip(destinations).filter(|&(_, new)| new == UNUSED);
        unused.for_each(|(links, _)| *links = Zeroable::zeroed());
        base.truncate(vertices.len());
        drop(vertices);
        (base.latest, self.misplaced) = (plan.slot(base.latest), 0);
        self.reindex();
        Ok(())
    }
}

/// The vertex that a triangle is stored beside, and whether the triangle is above it.
#[inline(always)]
fn owner<C: Coordinate>(view: View<C>, links: &[Link; 3]) -> (Slot, bool) {
    let rises = |from: Slot, to: Slot| precedes(view.point(from), view.point(to));
    match [links[0].apex, links[1].apex, links[2].apex] {
        [INFINITE, from, to] | [to, INFINITE, from] | [from, to, INFINITE] => {
            if rises(from, to) {
                (from, true)
            } else {
                (to, false)
            }
        }
        [a, b, c] => {
            // Both edges at the middle corner run the same way: to the right below the triangle.
            let (ab, bc, ca) = (rises(a, b), rises(b, c), rises(c, a));
            let b_or_c = select_unpredictable(ab == bc, b, c);
            (select_unpredictable(ca == ab, a, b_or_c), select_unpredictable(ca == ab, ab, bc))
        }
    }
}

/// Moves each item to its destination, unless that is `UNUSED`, without a second array. Every swap
/// puts one item in its place. Sweeping, instead of following each cycle to its end, makes the
/// swaps independent, so that their cache misses overlap.
fn permute<T>(items: &mut [T], destinations: &mut [u32]) {
    const LOOKAHEAD: usize = 16;
    let mut is_sorted = false;
    while !std::mem::replace(&mut is_sorted, true) {
        for index in 0..items.len() {
            let destination = destinations[index] as usize;
            if destination != index && destination != UNUSED as usize {
                let ahead = destinations.get(index + LOOKAHEAD).map_or(0, |&it| it as usize);
                memory::prefetch(items, ahead);
                memory::prefetch(destinations, ahead);
                items.swap(index, destination);
                destinations.swap(index, destination);
                is_sorted = false;
            }
        }
    }
}
