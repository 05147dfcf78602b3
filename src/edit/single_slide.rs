//! Moving one vertex within the polygon of its neighbours, in an edit that has a journal.

use super::sliding::prepare_flip;
use super::steiner_point::SteinerPoint;
use super::transaction::Transaction;
use super::triangulation::Triangulation;
use crate::delaunay::{Suspects, View};
use crate::error::Result;
use crate::geometry::Point;
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};

impl Transaction<'_, f64> {
    /// Moves the apex of `first`, which is on neither a segment nor the hull, and flips edges until
    /// the mesh is Delaunay again. Returns its new place, with itself at the old one as a parent;
    /// or nothing, having changed nothing, if a triangle would fold over.
    #[inline]
    pub fn slide_vertex(
        &mut self,
        first: HalfEdge,
        point: Point<f64>,
    ) -> Result<Option<SteinerPoint>> {
        let Triangulation { hierarchy, constraints, journal, scratch, .. } = &mut *self.mesh;
        let view = hierarchy.base.view();
        let (vertex, star) = (view.links.apex(first), view.links.fan(first));
        let holds = |corner: &HalfEdge| {
            [corner.next(), corner.previous()]
                .into_iter()
                .all(|it| view.side_of_edge(it, point).is_ge())
        };
        let is_in_sight = star.clone().all(|corner| view.side_of_edge(corner, point).is_gt());
        let Some(holder) = star.clone().find(holds).filter(|_| is_in_sight) else {
            return Ok(None);
        };
        let moved = SteinerPoint::in_triangle(view, vertex, holder, point);
        star.clone().try_for_each(|corner| journal.save(view, constraints, corner))?;
        memory::push(&mut journal.slid, (vertex, view.point(vertex)))?;
        star.flat_map(|corner| [corner, corner.next()])
            .for_each(|edge| scratch.suspects.note(edge));

        hierarchy.base.vertices[vertex as usize].point = point;
        let mut permit = |view: View<f64>, edge| prepare_flip(view, journal, constraints, edge);
        let flips =
            hierarchy.base.editor().flip_illegal(&mut scratch.suspects, usize::MAX, &mut permit);
        flips.map(|_| Some(moved)).inspect_err(|_| scratch.suspects = Suspects::default())
    }
}
