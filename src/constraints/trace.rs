//! Following the straight line between two vertices, and making it an edge.

use super::Surgery;
use crate::error::Result;
use crate::geometry::{Coordinate, is_between};
use crate::support::memory;
use crate::topology::{Edge, INFINITE, Slot, Topology};
use std::cmp::Ordering;

/// The first thing on the way from one vertex to another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// An edge joins them, in this direction.
    Edge(Edge),
    /// Only plain edges cross it. They are in `scratch.crossed`, each from right to left.
    Clear,
    Vertex(Slot),
    Wall(Edge),
}

impl<C: Coordinate> Surgery<'_, C> {
    /// The edge from `from` to `to`, which is known to exist.
    pub(super) fn edge_between(&self, from: Slot, to: Slot) -> Edge {
        self.view().edge_between(from, to).expect("the two are neighbours")
    }

    /// Looks from whichever end has fewer neighbours, so that a hub is never circled.
    #[inline]
    pub(super) fn trace(&mut self, mut from: Slot, mut to: Slot) -> Result<Way> {
        let view = self.level.view();
        if let Some(edge) = view.edge_between(from, to) {
            return Ok(Way::Edge(edge));
        }
        if view.fan(from).map(drop).gt(view.fan(to).map(drop)) {
            (from, to) = (to, from);
        }
        let (start, target) = (view.point(from), view.point(to));
        let side = |vertex: Slot| C::orient(start, target, view.point(vertex));
        let mut exit = Edge::NONE;
        for corner in view.fan(from) {
            let [right, left] = view.links.ends(corner);
            match (right != INFINITE).then(|| side(right)) {
                Some(Ordering::Equal) if is_between(start, view.point(right), target) => {
                    return Ok(Way::Vertex(right));
                }
                Some(Ordering::Less) if left != INFINITE && side(left).is_gt() => exit = corner,
                _ => {}
            }
        }
        self.marks.scratch.crossed.clear();
        while !self.marks.is_wall(exit) {
            memory::push(&mut self.marks.scratch.crossed, exit)?;
            let entry = view.links.twin(exit);
            exit = match view.links.apex(entry) {
                far if far == to => return Ok(Way::Clear),
                far => match side(far) {
                    Ordering::Equal => return Ok(Way::Vertex(far)),
                    Ordering::Greater => entry.next(),
                    Ordering::Less => entry.previous(),
                },
            };
        }
        Ok(Way::Wall(exit))
    }

    /// The edge from `from` to `to`, made if need be. `way` is their latest trace, and is open.
    /// The caller must make the edge a wall.
    #[inline]
    pub(super) fn open_edge(&mut self, way: Way, from: Slot, to: Slot) -> Result<Edge> {
        if let Way::Edge(edge) = way {
            return Ok(edge);
        }
        let (crossed, links) = (&self.marks.scratch.crossed, &self.level.links);
        let [right, left] = &mut self.marks.scratch.pocket.rims;
        right.clear();
        left.clear();
        memory::push(right, crossed[0].previous())?;
        memory::push(left, crossed[0].next())?;
        for (index, &exit) in crossed.iter().enumerate() {
            let (entry, next_exit) = (links.twin(exit), crossed.get(index + 1).copied());
            for (rim, edge) in [(&mut *right, entry.next()), (&mut *left, entry.previous())] {
                if next_exit != Some(edge) {
                    memory::push(rim, edge)?;
                }
            }
        }
        left.reverse();
        let triangles = &mut self.marks.scratch.pocket.triangles;
        triangles.clear();
        let entered = crossed.iter().map(|&exit| links.twin(exit).first());
        memory::extend(triangles, entered.chain([crossed[0].first()]))?;
        let edge = self.fill_pockets()?;
        debug_assert!(self.level.links.ends(edge).contains(&to));
        Ok(if self.level.links.origin(edge) == from { edge } else { self.level.links.twin(edge) })
    }
}
