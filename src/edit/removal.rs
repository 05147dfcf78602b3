//! Removing a vertex. The subsegments that meet at it are joined again.

use super::journal::Change;
use super::regions::IN_CAVITY;
use super::trace::Way;
use super::transaction::Transaction;
use crate::constraints::{SubsegmentId, TriangleConstraints};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

impl<C: Coordinate> Transaction<'_, C> {
    /// Removes `vertex`, but does not release its id. Without a journal it cannot fail.
    #[inline(always)]
    pub fn remove(&mut self, vertex: Slot) -> Result<()> {
        self.hierarchy.prefetch_removal(vertex);
        if self.has_journal() {
            return self.remove_with_journal(vertex);
        }
        let unused = self.mesh.hierarchy.base.unlink(vertex, |_| true);
        self.record(Change::Removed(vertex, unused))
    }

    fn remove_with_journal(&mut self, vertex: Slot) -> Result<()> {
        let is_gone = !self.constraints.is_pinned(vertex) && self.remove_unless_held(vertex)?;
        is_gone.then_some(()).ok_or(Error::Pinned)
    }

    /// Removes a vertex at which no segment ends. Returns false, having changed nothing, if the
    /// segments through it cannot do without it.
    pub fn remove_unless_held(&mut self, vertex: Slot) -> Result<bool> {
        let mut constrained = self
            .view()
            .fan(vertex)
            .map(HalfEdge::previous)
            .filter(|&spoke| self.constraints.is_constrained(spoke));
        let first_three = [(); 3].map(|()| constrained.next());
        drop(constrained);
        let spokes = match first_three {
            [None, ..] => return self.remove_unconstrained(vertex).map(|()| true),
            [Some(one), Some(other), None] => [one, other],
            _ => return Ok(false),
        };
        let [from, to] = spokes.map(|spoke| self.links().destination(spoke));
        let side = self.view().orient([from, to, vertex]);
        let way = if side.is_ne() { Some(self.trace(from, to)?) } else { None };
        if matches!(way, Some(Way::Vertex(_) | Way::Constrained(_)))
            || (way.is_some() && self.swept_by_polygon([from, vertex], to).is_some())
        {
            return Ok(false);
        }
        let Some(subsegments) = self.join_subsegments(spokes)? else { return Ok(false) };
        if let Some(way) = way {
            let straight = self.open_edge(way, from, to)?;
            let facing = if side.is_gt() { straight } else { self.links().twin(straight) };
            return self.straighten(facing, vertex, subsegments).map(|()| true);
        }
        if self.view().counts.is_collinear() {
            self.remove_unconstrained(vertex)?;
        } else {
            self.remove_from_straight_segment(vertex, spokes)?;
        }
        self.attach(self.edge_between(from, to), subsegments).map(|()| true)
    }

    /// The inverse of a bend: moves `subsegments` to the `straight` edge, from the two that meet at
    /// `vertex` on its left.
    fn straighten(
        &mut self,
        straight: HalfEdge,
        vertex: Slot,
        subsegments: SubsegmentId,
    ) -> Result<()> {
        let ends = self.links().ends(straight);
        self.attach(straight, subsegments)?;
        self.flood(straight, self.region_at(self.edge_between(ends[0], vertex)))?;
        ends.into_iter().try_for_each(|end| self.unconstrain(self.edge_between(end, vertex)))?;
        self.remove_unconstrained(vertex)
    }

    /// Removes a vertex from the middle of a straight segment, and leaves a plain edge there.
    fn remove_from_straight_segment(&mut self, vertex: Slot, spokes: [HalfEdge; 2]) -> Result<()> {
        let (links, polygons) = (&self.mesh.hierarchy.base.links, &mut self.mesh.scratch.polygons);
        polygons.triangles.clear();
        for (half, boundary) in polygons.boundaries.iter_mut().enumerate() {
            boundary.clear();
            for corner in links
                .fan(spokes[half].next())
                .take_while(|corner| corner.previous() != spokes[1 - half])
            {
                memory::push(boundary, corner)?;
                memory::push(&mut polygons.triangles, corner.first())?;
            }
        }
        let is_on_hull = polygons.triangles.iter().any(|&first| !links.is_finite(first));
        let base = self.fill_pseudo_polygons()?;
        let level = &mut self.mesh.hierarchy.base;
        level.counts.ghosts -= usize::from(is_on_hull);
        level.counts.vertices -= 1;
        level.latest = level.links.origin(base);
        level.vertices[vertex as usize].corner = HalfEdge::NONE;
        let unused = &self.scratch.polygons.triangles;
        self.note_removal(vertex, [unused[0], unused[1]])
    }

    fn remove_unconstrained(&mut self, vertex: Slot) -> Result<()> {
        // A lone vertex has no triangle to save, so only its record could bring it back.
        self.mesh.journal.changes.try_reserve(1)?;
        let mut star = std::mem::take(&mut self.mesh.scratch.stack);
        star.clear();
        self.view().fan(vertex).try_for_each(|corner| memory::push(&mut star, corner.first()))?;
        star.iter().try_for_each(|&first| self.save(first))?;
        let unused = if self.constraints.is_in_use() && !star.is_empty() {
            self.unlink_among_constraints(vertex, &star)
        } else {
            self.mesh.hierarchy.base.unlink(vertex, |_| true)
        };
        self.mesh.scratch.stack = star;
        self.note_removal(vertex, unused)
    }

    /// `star` is the triangles at `vertex`, which have been saved.
    fn unlink_among_constraints(&mut self, vertex: Slot, star: &[HalfEdge]) -> [HalfEdge; 2] {
        let (level, constraints) = (&mut self.mesh.hierarchy.base, &mut self.mesh.constraints);
        let (on_edge, region_of) = (&mut constraints.on_edge, &mut constraints.regions.of_triangle);
        let region = region_of[star[0].triangle() as usize];
        star.iter().for_each(|first| region_of[first.triangle() as usize] = IN_CAVITY);
        let is_in_cavity = |edge: HalfEdge| region_of[edge.triangle() as usize] == IN_CAVITY;
        let unused = level.unlink(vertex, is_in_cavity);
        for edge in star.iter().flat_map(|first| first.and_following()) {
            let twin = level.links.twin(edge);
            on_edge[edge.index()] = if is_in_cavity(twin) { NO_ID } else { on_edge[twin.index()] };
        }
        star.iter().for_each(|first| region_of[first.triangle() as usize] = region);
        unused
    }

    /// The slot and the triangles stay off the free lists until the commit.
    fn note_removal(&mut self, vertex: Slot, unused: [HalfEdge; 2]) -> Result<()> {
        for edge in unused.into_iter().filter(|&edge| edge != HalfEdge::NONE) {
            self.mesh.hierarchy.base.links.set_corners(edge, [INFINITE; 3]);
            let blank = TriangleConstraints { on_edges: [NO_ID; 3], region: 0 };
            self.mesh.constraints.set_triangle(edge.triangle(), blank);
        }
        self.mesh.journal.removals += 1;
        self.record(Change::Removed(vertex, unused))
    }
}
