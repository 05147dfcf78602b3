//! Replacing the triangles on both sides of an edge that is to be made.

use super::pseudo_polygon::PseudoPolygon;
use super::regions::IN_CAVITY;
use super::scratch::Polygons;
use super::transaction::Transaction;
use crate::constraints::SubsegmentId;
use crate::delaunay::Side;
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{HalfEdge, Link, Topology};

impl<C: Coordinate> Transaction<'_, C> {
    /// Fills the two pseudo-polygons of `scratch.polygons`, and returns the edge between them.
    /// Triangles left over stay in its list.
    pub(super) fn fill_pseudo_polygons(&mut self) -> Result<HalfEdge> {
        let mut polygons = std::mem::take(&mut self.mesh.scratch.polygons);
        let regions = [0, 1].map(|half| self.region_at(polygons.boundaries[half][0]));
        polygons.triangles.iter().try_for_each(|&first| self.set_region(first, IN_CAVITY))?;
        self.read_sides(&mut polygons)?;
        let mut bases = [HalfEdge::NONE; 2];
        for half in 0..2 {
            let sides = &polygons.sides[half * polygons.boundaries[0].len()..]
                [..polygons.boundaries[half].len()];
            polygons.draft.triangulate(self.view(), sides)?;
            let kept = polygons.triangles.len() - (sides.len() - 1);
            bases[half] = self.copy_draft(
                &polygons.draft,
                sides,
                &polygons.triangles[kept..],
                &mut polygons.dangling[0],
            );
            polygons.triangles.drain(kept..).for_each(|first| {
                self.mesh.constraints.regions.of_triangle[first.triangle() as usize] = regions[half]
            });
        }
        self.mesh.hierarchy.base.links.join(bases[0], bases[1]);
        self.mesh.scratch.polygons = polygons;
        Ok(bases[0])
    }

    /// Describes the edges of the boundaries, before the triangles of the cavity are overwritten.
    pub(super) fn read_sides(&self, polygons: &mut Polygons) -> Result<()> {
        polygons.sides.clear();
        for &edge in polygons.boundaries.iter().flatten() {
            let side = self.view().side(edge);
            let outer =
                if self.region_at(side.outer) == IN_CAVITY { HalfEdge::NONE } else { side.outer };
            let subsegments = self.constraints.first_on(edge);
            memory::push(&mut polygons.sides, (Side { outer, ..side }, subsegments))?;
        }
        let most = polygons.sides.len();
        Ok(polygons.dangling.iter_mut().try_for_each(|stack| stack.try_reserve(most))?)
    }

    /// Makes the new `edge` a side of the cavity. The two passes along a dangling edge are paired
    /// like brackets, through `dangling`.
    pub(super) fn join_side(
        &mut self,
        edge: HalfEdge,
        (side, subsegments): (Side, SubsegmentId),
        dangling: &mut Vec<HalfEdge>,
    ) {
        self.mesh.constraints.on_edge[edge.index()] = subsegments;
        let links = &mut self.mesh.hierarchy.base.links;
        if side.outer != HalfEdge::NONE {
            links.join(edge, side.outer);
        } else if let Some(twin) = dangling.pop_if(|twin| links.ends(*twin) == [side.to, side.from])
        {
            links.join(edge, twin);
        } else {
            dangling.push(edge);
        }
    }

    fn copy_draft(
        &mut self,
        draft: &PseudoPolygon,
        sides: &[(Side, SubsegmentId)],
        triangles: &[HalfEdge],
        dangling: &mut Vec<HalfEdge>,
    ) -> HalfEdge {
        let (inner, boundary) = draft.links.split_at(3 * triangles.len());
        let placed = |edge: HalfEdge| {
            triangles
                .get(edge.triangle() as usize)
                .map_or(HalfEdge::NONE, |first| HalfEdge(first.0 + edge.0 % 3))
        };
        for (edge, link) in (0..).map(HalfEdge).map(placed).zip(inner) {
            *self.mesh.hierarchy.base.links.link_mut(edge) =
                Link { apex: link.apex, twin: placed(link.twin) };
            self.mesh.hierarchy.base.vertices[link.apex as usize].corner = edge;
            self.mesh.constraints.on_edge[edge.index()] = NO_ID;
        }
        for (&side, link) in sides.iter().zip(boundary) {
            self.join_side(placed(link.twin), side, dangling);
        }
        placed(boundary[sides.len()].twin)
    }
}
