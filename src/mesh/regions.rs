//! Inside, outside and region labels.

use super::{Mesh, TriangleId, VertexId};
use crate::constraints::{Fill, Region};
use crate::delaunay::Position;
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, check_point};
use crate::support::memory;
use crate::topology::{Edge, INFINITE, Topology};

impl<C: Coordinate> Mesh<C> {
    /// Divides the mesh into the regions that its segments enclose, and says which are inside.
    ///
    /// Each seed gives its `Region` to the one that holds its point, unless that is outside; so
    /// the last label wins, and any hole does. Seeds beyond the hull are ignored. Later edits
    /// leave each place in its region, until the next call.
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
            if let Some(edge) = self.finite_edge_at(self.hierarchy.locate(point, INFINITE)) {
                memory::push(&mut located, (edge, region))?;
            }
        }
        Ok(self.mark_triangles(fill, located)?)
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
            if let Some(edge) = self.view().edge_between(self.ids.slot(from)?, self.ids.slot(to)?) {
                memory::push(&mut located, (edge, region))?;
            }
        }
        self.mark_triangles(fill, located)
    }

    /// Whether triangles outside are counted, listed and located like the rest. By default not.
    pub fn show_outside(&mut self, show: bool) {
        self.shows_outside = show;
        self.forget_changes();
        self.revision += 1;
    }

    /// The region of a triangle.
    pub fn triangle_region(&self, triangle: TriangleId) -> Result<Region> {
        Ok(self.region_of(self.checked(triangle)?))
    }

    /// The label of each row.
    pub fn triangle_labels(&self) -> impl Iterator<Item = i32> {
        self.triangle_ids().map(|triangle| self.region_of(triangle).label)
    }

    fn region_of(&self, triangle: TriangleId) -> Region {
        self.constraints.as_ref().map_or_else(Region::default, |marks| marks.region(triangle))
    }

    /// How many triangles callers do not see.
    #[inline(always)]
    pub(super) fn hidden_count(&self) -> usize {
        self.constraints
            .as_ref()
            .filter(|_| !self.shows_outside)
            .map_or(0, |marks| marks.outside_count)
    }

    #[inline(always)]
    pub(super) fn is_hidden(&self, triangle: TriangleId) -> bool {
        !self.shows_outside
            && self.constraints.as_ref().is_some_and(|marks| marks.region(triangle).is_outside)
    }

    fn mark_triangles(&mut self, fill: Fill, seeds: Vec<(Edge, Region)>) -> Result<()> {
        self.as_one_edit(|mesh| mesh.repaint(fill, seeds))
    }

    fn repaint(&mut self, fill: Fill, seeds: Vec<(Edge, Region)>) -> Result<()> {
        if self.vertex_count() > 0 {
            self.log_every_triangle()?;
            self.operate(|surgery| {
                // Otherwise a seed would reach other regions by way of the outside.
                if fill == Fill::Hull && !seeds.is_empty() {
                    surgery.close_hull(0)?;
                }
                surgery.marks.mark_regions(surgery.level.view(), fill, seeds.into_iter())
            })?;
            self.backlog = None;
        }
        Ok(())
    }

    /// An edge of a finite triangle that holds `position`.
    pub(super) fn finite_edge_at(&self, position: Position) -> Option<Edge> {
        let view = self.view();
        match position {
            _ if view.census.is_flat() => None,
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
