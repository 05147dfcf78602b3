//! Inside, outside and region labels.

use super::lifecycle::Mesh;
use crate::constraints::{Fill, Region};
use crate::delaunay::Position;
use crate::edit::{TriangleId, VertexId};
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, check_point};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Topology};

impl<C: Coordinate> Mesh<C> {
    /// Divides the mesh into the regions that its segments enclose, and says which are inside.
    ///
    /// Each seed in turn gives its `Region` to the one that holds its point, unless that is
    /// outside. So of several seeds in one region the last counts, but a hole stays a hole. Seeds
    /// beyond the hull are ignored. Later edits do not change which region a place is in, until the
    /// next call.
    ///
    /// ```
    /// # use delhier::{Crossings, Fill, Mesh, Region, Segment};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let ring = [[0, 1], [1, 2], [2, 0]].map(|ends| Segment { ends, marker: 0 });
    /// mesh.insert_segments(ring.into_iter(), Crossings::Refuse)?;
    /// let seed = ([3.0, 1.5], Region { label: 7, ..Region::default() });
    /// mesh.mark_regions(Fill::Enclosed, [seed])?;
    /// assert!(mesh.triangle_labels().eq([7, 7]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn mark_regions(
        &mut self,
        fill: Fill,
        seeds: impl IntoIterator<Item = (Point<C>, Region)>,
    ) -> Result<(), BatchError> {
        let mut located = Vec::new();
        for (index, (point, region)) in seeds.into_iter().enumerate() {
            let is_sound = check_point(point).and(if region.max_area.is_nan() {
                Err(Error::BadOption)
            } else {
                Ok(())
            });
            is_sound.map_err(|cause| BatchError::at(index, cause))?;
            if let Some(edge) = self.finite_edge_at(self.position(point, INFINITE)) {
                memory::push(&mut located, (edge, region))?;
            }
        }
        Ok(self.mark_triangles(fill, &located)?)
    }

    /// As [`mark_regions`](Self::mark_regions), with each seed just left of an edge between two
    /// vertices. This suits rings of known direction, however thin. Other pairs are ignored.
    pub fn mark_regions_left_of(
        &mut self,
        fill: Fill,
        seeds: impl IntoIterator<Item = ([VertexId; 2], Region)>,
    ) -> Result<()> {
        let mut located = Vec::new();
        for ([from, to], region) in seeds {
            if let Some(edge) =
                self.view().edge_between(self.core.ids.slot(from)?, self.core.ids.slot(to)?)
            {
                memory::push(&mut located, (edge, region))?;
            }
        }
        self.mark_triangles(fill, &located)
    }

    /// Whether triangles outside are counted, listed and located like the rest. By default not.
    pub fn show_outside(&mut self, show: bool) {
        self.core.shows_outside = show;
        self.core.note_change_of_all();
    }

    /// The region of a triangle.
    pub fn triangle_region(&self, triangle: TriangleId) -> Result<Region> {
        Ok(self.core.constraints.region(self.checked(triangle)?))
    }

    /// The label of each row.
    pub fn triangle_labels(&self) -> impl Iterator<Item = i32> {
        self.triangle_ids().map(|triangle| self.core.constraints.region(triangle).label)
    }

    fn mark_triangles(&mut self, fill: Fill, seeds: &[(HalfEdge, Region)]) -> Result<()> {
        let is_empty = self.vertex_count() == 0;
        self.edit(
            |transaction| if is_empty { Ok(()) } else { transaction.mark_regions(fill, seeds) },
        )
    }

    /// An edge of a finite triangle that holds `position`.
    pub(super) fn finite_edge_at(&self, position: Position) -> Option<HalfEdge> {
        let view = self.view();
        match position {
            _ if view.counts.is_collinear() => None,
            Position::Triangle(edge) => Some(edge),
            Position::Edge(edge) => [edge, view.links.twin(edge)]
                .into_iter()
                .filter(|&side| view.links.is_finite(side))
                .min(),
            Position::Vertex(vertex) => Some(view.finite_corner(vertex)),
            _ => None,
        }
    }
}
