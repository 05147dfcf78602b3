//! The new place of a vertex, as a weighted sum of the places that vertices had before.

use crate::delaunay::{Position, View};
use crate::edit::{NewVertex, SteinerPoint, Triangulation, VertexId};
use crate::geometry::measure;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// The level as it was before smoothing.
pub struct Before<'a> {
    pub view: View<'a, f64>,
    /// The vertices that may have moved, by rising id, with the slots that they had.
    pub chosen: &'a [(VertexId, Slot)],
}

impl Before<'_> {
    /// Those of the chosen vertices that are not where they were.
    pub fn moved_vertices(&self, mesh: &Triangulation<f64>) -> impl Iterator<Item = NewVertex> {
        self.chosen.iter().filter_map(|&(id, old)| {
            let now = mesh
                .ids
                .slot(id)
                .ok()
                .filter(|&now| mesh.view().point(now) != self.view.point(old))?;
            let on_segment =
                rails(mesh, now).find_map(|next| self.along_segment(mesh, old, [now, next]));
            let weighed = on_segment.or_else(|| self.under(old, mesh.view().point(now)))?;
            Some(weighed.by_ids(self.view))
        })
    }

    fn under(&self, vertex: Slot, point: [f64; 2]) -> Option<SteinerPoint> {
        Some(match self.view.straight_walk(vertex, point) {
            Position::Vertex(other) => SteinerPoint::on_edge(vertex, [other, INFINITE], 0.0),
            Position::Triangle(edge) | Position::Edge(edge) => {
                SteinerPoint::in_triangle(self.view, vertex, edge, point)
            }
            // Past the hull by rounding.
            position => {
                let ends = self.view.links.ends(position.edge()?);
                let foot = measure::foot_on_segment(ends.map(|end| self.view.point(end)), point);
                SteinerPoint::on_edge(vertex, ends, foot.parameter)
            }
        })
    }

    /// Rounding may have put a vertex to either side of its segment, where the field may be unknown.
    /// But the order along the segment has not changed, so this follows it, from the vertex `from`
    /// towards `to`, to the old subsegment that holds the new place. Nothing if that is behind.
    fn along_segment(
        &self,
        mesh: &Triangulation<f64>,
        vertex: Slot,
        [mut from, mut to]: [Slot; 2],
    ) -> Option<SteinerPoint> {
        let point = mesh.view().point(from);
        loop {
            let ends = [from, to].map(|end| self.former_slot(mesh, end));
            let parameter = measure::parameter_along(ends.map(|end| self.view.point(end)), point);
            let has_moved = self.view.point(ends[1]) != mesh.view().point(to);
            match rails(mesh, to).find(|&next| next != from) {
                _ if parameter == 0.0 && ends[0] == vertex => return None,
                Some(next) if parameter == 1.0 && has_moved => (from, to) = (to, next),
                _ => return Some(SteinerPoint::on_edge(vertex, ends, parameter)),
            }
        }
    }

    fn former_slot(&self, mesh: &Triangulation<f64>, vertex: Slot) -> Slot {
        let place = self.chosen.binary_search_by_key(&mesh.view().label(vertex), |&(id, _)| id);
        place.map_or(vertex, |place| self.chosen[place].1)
    }
}

/// The neighbours of `vertex` along segments.
fn rails(mesh: &Triangulation<f64>, vertex: Slot) -> impl Iterator<Item = Slot> {
    let spokes = mesh.view().fan(vertex).map(HalfEdge::previous);
    spokes
        .filter(|&spoke| mesh.constraints.is_constrained(spoke))
        .map(|spoke| mesh.links().destination(spoke))
}
