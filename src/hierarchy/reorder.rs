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
use crate::support::memory::{self, prefetch};
use crate::topology::{HalfEdge, INFINITE, Link, Slot};
use std::hint::select_unpredictable;

/// One vertex in so many may be misplaced. Fewer would make queries a little faster, and insertions
/// slower: a growing mesh stores each vertex afresh up to this many times.
const MISPLACED_SHARE: usize = 3;

/// How many triangles before its turn the places that one names are fetched into the cache.
const LOOKAHEAD: usize = 24;

const UNUSED: u32 = u32::MAX;

/// Where each slot and each triangle of the base will be.
pub struct Renumbering {
    /// By old slot; `INFINITE` for a free one.
    slots: Vec<Slot>,
    /// By new slot: the old one.
    former: Vec<Slot>,
    triangles: Vec<u32>,
    /// By new triangle: its corners. Later it is working space.
    fields: Vec<[u32; 3]>,
}

impl Drop for Renumbering {
    fn drop(&mut self) {
        [&mut self.slots, &mut self.former, &mut self.triangles]
            .map(std::mem::take)
            .into_iter()
            .for_each(memory::discard);
    }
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
        let mut scratch = memory::zeroed(sorted.len())?;
        curve::sort(&mut sorted, &mut scratch)?;
        memory::discard(scratch);
        let mut former = memory::with_capacity(1 + sorted.len())?;
        former.push(INFINITE);
        former.extend(sorted.iter().map(|vertex| vertex.label));
        memory::discard(sorted);
        let mut slots = memory::zeroed(view.vertices.len())?;
        (0..).zip(&former).for_each(|(new, &old)| slots[old as usize] = new);
        let (old, mut fields) =
            (view.links.as_chunks().0, memory::zeroed::<[u32; 3]>(2 * former.len())?);
        let triangles = memory::collect(old.iter().enumerate().map(|(index, links)| {
            for link in old.get(index + LOOKAHEAD).into_iter().flatten() {
                prefetch(view.vertices, link.apex as usize);
                prefetch(&slots, link.apex as usize);
            }
            let (vertex, is_above) = owner(view, links);
            if vertex == INFINITE {
                return UNUSED;
            }
            let new = 2 * slots[vertex as usize] + u32::from(is_above);
            fields[new as usize] = [0, 1, 2].map(|k| slots[links[k].apex as usize]);
            new
        }))?;
        Ok(Renumbering { triangles, slots, former, fields })
    }

    /// Carries out a plan, or changes nothing. The arrays keep their room.
    pub fn reorder(&mut self, plan: &mut Renumbering) -> Result<()> {
        let base = &mut self.base;
        if let Some(ranks) = &mut base.ranks {
            let moved = plan.by_slot(ranks)?;
            ranks[..moved.len()].copy_from_slice(&moved);
        }
        // First all corners, and then all twins, take half the memory of a second array of links.
        let (triangles, mut fields) =
            (base.links.as_chunks_mut::<3>().0, std::mem::take(&mut plan.fields));
        for (links, apexes) in triangles.iter_mut().zip(&fields) {
            (0..3).for_each(|k| links[k].apex = apexes[k]);
        }
        for (index, (links, &new)) in triangles.iter().zip(&plan.triangles).enumerate() {
            if let Some(ahead) = triangles.get(index + LOOKAHEAD) {
                ahead
                    .iter()
                    .for_each(|link| prefetch(&plan.triangles, link.twin.triangle() as usize));
                prefetch(&fields, plan.triangles[index + LOOKAHEAD] as usize);
            }
            if let Some(twins) = fields.get_mut(new as usize) {
                *twins = [0, 1, 2].map(|k| plan.edge(links[k].twin).0);
            }
        }
        for (links, twins) in triangles.iter_mut().zip(&fields) {
            (0..3).for_each(|k| links[k].twin = HalfEdge(twins[k]));
        }

        let words = size_of::<Vertex<C>>() / size_of::<u32>();
        let places = fields.as_flattened_mut().chunks_exact_mut(words);
        for (place, &old) in places.zip(&plan.former) {
            let vertex = base.vertices[old as usize];
            place.copy_from_slice(bytemuck::cast_slice(&[Vertex {
                corner: plan.edge(vertex.corner),
                ..vertex
            }]));
        }
        base.truncate(plan.former.len());
        let vertices: &mut [u32] = bytemuck::cast_slice_mut(&mut base.vertices);
        vertices.copy_from_slice(&fields.as_flattened()[..vertices.len()]);
        memory::discard(fields);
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
