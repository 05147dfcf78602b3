//! The way back from triangles to polygons.

use super::lifecycle::Mesh;
use crate::edit::{TriangleId, VertexId};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::queries::{NO_CLASS, boundaries};
use crate::support::memory;

/// One polygon: its outer ring, counterclockwise, and then its holes, clockwise. Each ring starts
/// at its first corner by x and then y, and does not repeat it at the end.
pub type Rings<Corner> = Vec<Vec<Corner>>;

impl<C: Coordinate> Mesh<C> {
    /// The boundary of the triangles, as polygons that are valid as Simple Features. Parts that
    /// touch only at vertices are different polygons.
    ///
    /// ```
    /// # use delhier::{Mesh, Polygon};
    /// let rings = [[[0, 0], [9, 0], [0, 9]], [[1, 1], [3, 1], [1, 3]]];
    /// let mut mesh = Mesh::new();
    /// mesh.insert_polygons([Polygon { rings, label: 0, cut: false }])?;
    /// assert_eq!(mesh.boundary()?, [[[0, 1, 2], [3, 5, 4]]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn boundary(&self) -> Result<Vec<Rings<VertexId>>> {
        self.boundary_where(|_| true)
    }

    /// The [`boundary`](Self::boundary) of the triangles with one label.
    pub fn label_boundary(&self, label: i32) -> Result<Vec<Rings<VertexId>>> {
        self.boundary_where(|triangle| self.core.constraints.region(triangle).label == label)
    }

    /// The [`boundary`](Self::boundary) of the rows that are chosen, such as those that
    /// [`peel`](Self::peel) leaves. There is one choice for each row.
    pub fn rows_boundary(
        &self,
        mut chosen: impl ExactSizeIterator<Item = bool>,
    ) -> Result<Vec<Rings<VertexId>>> {
        if chosen.len() != self.triangle_count() {
            return Err(Error::BadOption);
        }
        self.boundary_where(|_| chosen.next() == Some(true))
    }

    /// `is_chosen` is asked about each row in turn.
    fn boundary_where(
        &self,
        mut is_chosen: impl FnMut(TriangleId) -> bool,
    ) -> Result<Vec<Rings<VertexId>>> {
        let class = |id| if self.core.is_listed(id) && is_chosen(id) { 0 } else { NO_CLASS };
        let classes = memory::collect((0..self.triangle_id_limit() as u32).map(class))?;
        let polygons = boundaries(self.view(), &classes, |slot| self.view().label(slot))?;
        memory::collect(polygons.into_iter().map(|(_, rings)| rings))
    }
}
