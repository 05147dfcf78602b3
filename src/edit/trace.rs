//! Following the straight line between two vertices, and making it an edge.

use super::transaction::Transaction;
use crate::delaunay::{Exit, Line};
use crate::error::Result;
use crate::geometry::{Coordinate, is_between};
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

/// The first thing on the way from one vertex to another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// An edge joins them, in this direction.
    Edge(HalfEdge),
    /// Only plain edges cross it. They are in `scratch.crossed`, each from right to left.
    Clear,
    Vertex(Slot),
    Constrained(HalfEdge),
}

impl<C: Coordinate> Transaction<'_, C> {
    /// The edge from `from` to `to`, which is known to exist.
    pub(super) fn edge_between(&self, from: Slot, to: Slot) -> HalfEdge {
        self.view().edge_between(from, to).expect("the two are neighbours")
    }

    pub(super) fn trace(&mut self, from: Slot, to: Slot) -> Result<Way> {
        Ok(self.trace_within(from, to, usize::MAX)?.expect("no mesh has so many edges"))
    }

    /// Nothing if more than `most` plain edges come first. It looks from whichever end has fewer
    /// neighbours, so that a vertex of high degree costs little.
    #[inline]
    pub(super) fn trace_within(
        &mut self,
        mut from: Slot,
        mut to: Slot,
        most: usize,
    ) -> Result<Option<Way>> {
        let view = self.mesh.hierarchy.base.view();
        if let Some(edge) = view.edge_between(from, to) {
            return Ok(Some(Way::Edge(edge)));
        }
        if view.fan(from).map(drop).gt(view.fan(to).map(drop)) {
            (from, to) = (to, from);
        }
        let line = Line { view, from: view.point(from), to: view.point(to) };
        if view.counts.is_collinear() {
            let is_on_way = |&next: &Slot| is_between(line.from, view.point(next), line.to);
            let next = view.neighbors(from).find(is_on_way).expect("a line is connected");
            return Ok(Some(Way::Vertex(next)));
        }
        self.mesh.scratch.crossed.clear();
        let mut exit = Exit::Vertex(view.finite_corner(from));
        while self.mesh.scratch.crossed.len() <= most {
            exit = line.step(exit).expect("the hull is convex");
            return Ok(Some(match exit {
                Exit::Vertex(corner) if view.links.apex(corner) == to => Way::Clear,
                Exit::Vertex(corner) => Way::Vertex(view.links.apex(corner)),
                Exit::Edge(edge) if self.mesh.constraints.is_constrained(edge) => {
                    Way::Constrained(edge)
                }
                Exit::Edge(edge) => {
                    memory::push(&mut self.mesh.scratch.crossed, edge)?;
                    continue;
                }
            }));
        }
        Ok(None)
    }

    /// The edge from `from` to `to`, made if need be. `way` is their latest trace, and is open.
    /// The caller must constrain the edge.
    #[inline]
    pub(super) fn open_edge(&mut self, way: Way, from: Slot, to: Slot) -> Result<HalfEdge> {
        if let Way::Edge(edge) = way {
            return Ok(edge);
        }
        let (crossed, links) = (&self.mesh.scratch.crossed, &self.mesh.hierarchy.base.links);
        let [right, left] = &mut self.mesh.scratch.polygons.boundaries;
        right.clear();
        left.clear();
        memory::push(right, crossed[0].previous())?;
        memory::push(left, crossed[0].next())?;
        for (index, &exit) in crossed.iter().enumerate() {
            let (entry, next_exit) = (links.twin(exit), crossed.get(index + 1).copied());
            for (boundary, edge) in [(&mut *right, entry.next()), (&mut *left, entry.previous())] {
                if next_exit != Some(edge) {
                    memory::push(boundary, edge)?;
                }
            }
        }
        left.reverse();
        let triangles = &mut self.mesh.scratch.polygons.triangles;
        triangles.clear();
        let entered = crossed.iter().map(|&exit| links.twin(exit).first());
        memory::extend(triangles, entered.chain([crossed[0].first()]))?;
        let edge = self.fill_pseudo_polygons()?;
        debug_assert!(self.links().ends(edge).contains(&to));
        Ok(if self.links().origin(edge) == from { edge } else { self.links().twin(edge) })
    }
}
