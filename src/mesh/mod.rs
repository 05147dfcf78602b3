//! The public type: stable ids, checked arguments and errors, over the layers that do the work.

mod edit;
mod ids;
mod read;
mod search;

pub use edit::Insertion;
pub use search::Location;

use crate::delaunay::View;
use crate::error::{BatchError, Defect, Error, Result};
use crate::geometry::{Coordinate, Points, check_point};
use crate::hierarchy::{Hierarchy, Options};
use ids::Ids;

/// Names a vertex until it is removed. Ids are small, and freed ones are reused.
pub type VertexId = u32;

/// Names a triangle until the next change to the mesh.
pub type TriangleId = u32;

/// Stands for "no vertex" or "no triangle" in flat arrays.
pub const NONE: u32 = u32::MAX;

/// The most vertices in a mesh, and the most points in a batch of insertions.
pub const MAX_VERTICES: usize = 1 << 29;

/// A Delaunay triangulation of points with `i32` or `f64` coordinates.
///
/// A call that fails changes nothing, and no call aborts when memory runs out.
pub struct Mesh<C> {
    hierarchy: Hierarchy<C>,
    ids: Ids,
    revision: u64,
}

impl<C: Coordinate> Default for Mesh<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate> Mesh<C> {
    /// An empty mesh with the default options.
    pub fn new() -> Self {
        Self { hierarchy: Hierarchy::new(Options::default()), ids: Ids::new(), revision: 0 }
    }

    /// An empty mesh.
    pub fn with_options(options: Options) -> Result<Self> {
        options.check()?;
        Ok(Self { hierarchy: Hierarchy::new(options), ..Self::new() })
    }

    /// A copy with the same vertex and triangle ids.
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            hierarchy: self.hierarchy.try_clone()?,
            ids: self.ids.try_clone()?,
            revision: self.revision,
        })
    }

    /// Removes everything, keeping the options and the room for vertices.
    pub fn clear(&mut self) {
        self.hierarchy.clear();
        self.ids.clear();
        self.revision += 1;
    }

    /// Makes room for `total` vertices in all.
    #[inline]
    pub fn reserve(&mut self, total: usize) -> Result<()> {
        if total > MAX_VERTICES {
            return Err(Error::TooManyPoints);
        }
        self.hierarchy.base.reserve(total.saturating_sub(self.vertex_count()))?;
        self.ids.reserve(total)
    }

    /// A number that grows with every change.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// The number of vertices on each level that has any, from the full triangulation up.
    pub fn level_sizes(&self) -> impl Iterator<Item = usize> {
        self.hierarchy.levels().map(|level| level.len())
    }

    /// The bytes allocated, room not yet used included.
    pub fn memory_used(&self) -> usize {
        size_of::<Self>() + self.hierarchy.heap_bytes() + self.ids.heap_bytes()
    }

    /// Checks every level, the links between them, the ids and the tie rule, in linear time.
    pub fn validate(&self) -> Result<(), Defect> {
        self.hierarchy.base.validate()?;
        self.hierarchy.validate_upper_levels()?;
        self.ids.validate(self.view())
    }

    /// Finds the first point that a batch would be refused for.
    pub fn check_points(points: &(impl Points<C> + ?Sized)) -> Result<(), BatchError> {
        let check =
            |index| check_point(points.at(index)).map_err(|cause| BatchError::at(index, cause));
        (0..points.count()).try_for_each(check)
    }

    #[inline(always)]
    fn view(&self) -> View<'_, C> {
        self.hierarchy.base.view()
    }
}
