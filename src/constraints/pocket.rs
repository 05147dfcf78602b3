//! Triangulating the two pockets that a new edge leaves on its sides.
//!
//! ```text
//!        ring[2] ------- ring[1]
//!        /    \            \               Every vertex of a pocket sees its base. So each
//!   ring[5]  ring[3]        \              convex one is the tip of an ear (Toussaint and
//!      /                     \             Avis, 1982), even where an edge hangs into the
//!   ring[6] ---- base ----> ring[0]        pocket and a vertex comes twice.
//! ```
//!
//! As in Shewchuk and Brown, "Fast segment insertion and incremental construction of constrained
//! Delaunay triangulations" (2015), vertices leave the ring in random order and return in reverse
//! by flips. Taking only ears keeps every stage a simple polygon.

use super::surgery::DUG;
use super::{StrandId, Surgery};
use crate::delaunay::{Side, View};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::{memory, scramble};
use crate::topology::{Edge, Link, Slot, Topology};
use bytemuck::Zeroable;

#[derive(Default)]
pub struct Pocket {
    /// The edges around each pocket but its base, counterclockwise.
    pub rims: [Vec<Edge>; 2],
    /// The first edges of the triangles in both.
    pub triangles: Vec<Edge>,
    /// `outer` is `Edge::NONE` for a hanging edge, which the rim passes twice.
    sides: Vec<(Side, StrandId)>,
    hanging: Vec<Edge>,
    draft: Draft,
}

/// A pocket's triangles, numbered from 0. After them each side, and the base, has one link.
#[derive(Default)]
struct Draft {
    links: Vec<Link>,
    ring: Vec<Node>,
    tips: Vec<usize>,
    stack: Vec<Edge>,
}

#[derive(Clone, Copy)]
struct Node {
    vertex: Slot,
    before: usize,
    after: usize,
    /// What lies beyond the edge to `after`.
    outer: Edge,
    is_tip: bool,
}

impl<C: Coordinate> Surgery<'_, C> {
    /// Fills both pockets and returns their base. Triangles left over stay in `pocket.triangles`.
    pub(super) fn fill_pockets(&mut self) -> Result<Edge> {
        let mut pocket = std::mem::take(&mut self.marks.scratch.pocket);
        let regions = [0, 1].map(|half| self.region_at(pocket.rims[half][0]));
        pocket.triangles.iter().try_for_each(|&first| self.set_region(first, DUG))?;
        pocket.sides.clear();
        for &edge in pocket.rims.iter().flatten() {
            let side = self.view().side(edge);
            let outer = if self.region_at(side.outer) == DUG { Edge::NONE } else { side.outer };
            memory::push(
                &mut pocket.sides,
                (Side { outer, ..side }, self.marks.walls[edge.index()]),
            )?;
        }
        let mut bases = [Edge::NONE; 2];
        for half in 0..2 {
            let sides = &pocket.sides[half * pocket.rims[0].len()..][..pocket.rims[half].len()];
            pocket.draft.triangulate(self.view(), sides)?;
            let kept = pocket.triangles.len() - (sides.len() - 1);
            pocket.hanging.try_reserve(sides.len())?;
            bases[half] = self.copy_draft(
                &pocket.draft,
                sides,
                &pocket.triangles[kept..],
                &mut pocket.hanging,
            );
            pocket
                .triangles
                .drain(kept..)
                .for_each(|first| self.marks.region_of[first.triangle() as usize] = regions[half]);
        }
        self.level.links.join(bases[0], bases[1]);
        self.marks.scratch.pocket = pocket;
        Ok(bases[0])
    }

    fn copy_draft(
        &mut self,
        draft: &Draft,
        sides: &[(Side, StrandId)],
        triangles: &[Edge],
        hanging: &mut Vec<Edge>,
    ) -> Edge {
        let (inner, rim) = draft.links.split_at(3 * triangles.len());
        let placed = |edge: Edge| {
            triangles
                .get(edge.triangle() as usize)
                .map_or(Edge::NONE, |first| Edge(first.0 + edge.0 % 3))
        };
        for (edge, link) in (0..).map(Edge).map(placed).zip(inner) {
            *self.level.links.link_mut(edge) = Link { apex: link.apex, twin: placed(link.twin) };
            self.level.vertices[link.apex as usize].corner = edge;
            self.marks.walls[edge.index()] = NO_ID;
        }
        let links = &mut self.level.links;
        for (&(side, strands), link) in sides.iter().zip(rim) {
            let edge = placed(link.twin);
            self.marks.walls[edge.index()] = strands;
            if side.outer != Edge::NONE {
                links.join(edge, side.outer);
            } else if let Some(twin) =
                hanging.pop_if(|twin| links.ends(*twin) == [side.to, side.from])
            {
                links.join(edge, twin);
            } else {
                hanging.push(edge);
            }
        }
        placed(rim[sides.len()].twin)
    }
}

impl Draft {
    fn triangulate<C: Coordinate>(
        &mut self,
        view: View<C>,
        sides: &[(Side, StrandId)],
    ) -> Result<()> {
        let (last, triangles) = (sides.len(), sides.len() as u32 - 1);
        self.links.clear();
        memory::extend_to(&mut self.links, 3 * triangles as usize + last + 1, Link::zeroed())?;
        self.ring.clear();
        self.tips.try_reserve(last)?;
        let vertices = sides.iter().map(|(side, _)| side.from).chain([sides[last - 1].0.to]);
        let nodes = vertices.enumerate().map(|(index, vertex)| {
            let outer = Edge(3 * triangles + index as u32);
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
                (Edge::first_of(triangle), self.ring[tip.before], self.ring[tip.after]);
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
        let mut next = Some(Edge::first_of(ear));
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
