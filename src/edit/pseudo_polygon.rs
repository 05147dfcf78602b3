//! Triangulating a pseudo-polygon: the hole that a new edge leaves on one of its sides, once the
//! triangles that it crosses are gone (Anglada, 1997).
//!
//! ```text
//!        ring[2] ------- ring[1]
//!        /    \            \               Every vertex sees the base. So each convex one is the
//!   ring[5]  ring[3]        \              tip of an ear (Toussaint and Avis, 1982), even where
//!      /                     \             an edge dangles into the polygon and a vertex comes
//!   ring[6] ---- base ----> ring[0]        twice.
//! ```
//!
//! As in Shewchuk and Brown, "Fast segment insertion and incremental construction of constrained
//! Delaunay triangulations" (2015), vertices leave the ring in random order and return in reverse
//! by flips. Taking only ears keeps every stage a simple polygon.

use crate::constraints::SubsegmentId;
use crate::delaunay::{Side, View};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::{memory, scramble};
use crate::topology::{HalfEdge, Link, Slot, Topology};
use bytemuck::Zeroable;

/// A pseudo-polygon's triangles, numbered from 0. After them each side, and the base, has one link.
#[derive(Default)]
pub struct PseudoPolygon {
    pub links: Vec<Link>,
    ring: Vec<Node>,
    tips: Vec<usize>,
    stack: Vec<HalfEdge>,
}

#[derive(Clone, Copy)]
struct Node {
    vertex: Slot,
    before: usize,
    after: usize,
    /// What lies beyond the edge to `after`.
    outer: HalfEdge,
    is_tip: bool,
}

impl PseudoPolygon {
    pub fn triangulate<C: Coordinate>(
        &mut self,
        view: View<C>,
        sides: &[(Side, SubsegmentId)],
    ) -> Result<()> {
        let (last, triangles) = (sides.len(), sides.len() as u32 - 1);
        self.links.clear();
        memory::extend_to(&mut self.links, 3 * triangles as usize + last + 1, Link::zeroed())?;
        self.ring.clear();
        self.tips.try_reserve(last)?;
        let vertices = sides.iter().map(|(side, _)| side.from).chain([sides[last - 1].0.to]);
        let nodes = vertices.enumerate().map(|(index, vertex)| {
            let outer = HalfEdge(3 * triangles + index as u32);
            Node {
                vertex,
                before: index.wrapping_sub(1),
                after: index + 1,
                outer,
                is_tip: index % last == 0,
            }
        });
        memory::extend(&mut self.ring, nodes)?;

        (1..last).for_each(|index| self.note_if_tip(view, index));
        for triangle in 0..triangles {
            let draw = scramble(u64::from(triangle) << 32 | u64::from(self.ring[0].vertex));
            let tip = self.ring[self.tips.swap_remove(draw as usize % self.tips.len())];
            let (ear, before, after) =
                (HalfEdge::first_of(triangle), self.ring[tip.before], self.ring[tip.after]);
            self.links.set_corners(ear, [tip.vertex, after.vertex, before.vertex]);
            self.links.join(ear.next(), before.outer);
            self.links.join(ear.previous(), tip.outer);
            (self.ring[tip.before].after, self.ring[tip.before].outer) = (tip.after, ear);
            self.ring[tip.after].before = tip.before;
            [tip.before, tip.after].into_iter().for_each(|index| self.note_if_tip(view, index));
        }
        self.links.join(self.ring[0].outer, self.ring[last].outer);
        (0..triangles).rev().try_for_each(|triangle| self.restore_ear(view, triangle, triangles))
    }

    fn note_if_tip<C: Coordinate>(&mut self, view: View<C>, index: usize) {
        let node = self.ring[index];
        let point = |index: usize| view.point(self.ring[index].vertex);
        // A lone vertex needs no test, and may be the infinite one.
        if !node.is_tip
            && (self.ring.len() == 3
                || C::orient(point(node.before), point(index), point(node.after)).is_gt())
        {
            self.ring[index].is_tip = true;
            self.tips.push(index);
        }
    }

    /// Flips the edges that face the tip of `ear`, among the ears that were cut after it.
    fn restore_ear<C: Coordinate>(
        &mut self,
        view: View<C>,
        ear: u32,
        triangles: u32,
    ) -> Result<()> {
        let mut next = Some(HalfEdge::first_of(ear));
        while let Some(edge) = next {
            let (twin, [tip, from, to]) = (self.links.twin(edge), self.links.corners(edge));
            if (ear..triangles).contains(&twin.triangle())
                && view.encircles([tip, from, to, self.links.apex(twin)])
            {
                self.links.flip(edge);
                memory::push(&mut self.stack, twin.previous())?;
            } else {
                next = self.stack.pop();
            }
        }
        Ok(())
    }
}
