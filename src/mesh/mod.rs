//! The public type: stable ids, checked arguments and errors, over the layers that do the work.

mod cells;
mod changes;
mod constrained;
mod edit;
mod ids;
mod interpolation;
mod peeling;
mod profile;
mod proximity;
mod read;
mod refinement;
mod regions;
mod search;
mod segments;

pub use cells::Cell;
pub use changes::Changes;
pub use constrained::NewVertex;
pub use edit::Insertion;
pub use interpolation::{Scheme, Weight};
pub use profile::Passage;
pub use refinement::{Candidate, Guide, RefineError};
pub use search::Location;
pub use segments::{Crossed, Piece, Segment, SegmentError, SegmentId};

use crate::constraints::Constraints;
use crate::delaunay::View;
use crate::error::{BatchError, Defect, Error, Result};
use crate::geometry::{Coordinate, Points, check_point};
use crate::hierarchy::{Hierarchy, Options};
use crate::refine::Backlog;
use crate::support::memory;
use changes::ChangeLog;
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
    /// Absent until a segment, a region or refinement needs them.
    constraints: Option<Constraints>,
    shows_outside: bool,
    new_vertices: Vec<NewVertex>,
    backlog: Option<Backlog>,
    /// Present while changes are tracked.
    change_log: Option<ChangeLog>,
}

impl<C: Coordinate> Default for Mesh<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate> Mesh<C> {
    /// An empty mesh with the default options.
    pub fn new() -> Self {
        Self {
            hierarchy: Hierarchy::new(Options::default()),
            ids: Ids::new(),
            revision: 0,
            constraints: None,
            shows_outside: false,
            new_vertices: Vec::new(),
            backlog: None,
            change_log: None,
        }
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
            constraints: self.constraints.as_ref().map(Constraints::try_clone).transpose()?,
            shows_outside: self.shows_outside,
            new_vertices: memory::copy(&self.new_vertices)?,
            backlog: None,
            change_log: self.change_log.as_ref().map(ChangeLog::try_clone).transpose()?,
        })
    }

    /// Removes everything, keeping the options and the room for vertices.
    pub fn clear(&mut self) {
        self.hierarchy.clear();
        self.ids.clear();
        self.new_vertices.clear();
        (self.constraints, self.backlog) = (None, None);
        self.forget_changes();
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
        let constraints = self.constraints.as_ref().map_or(0, Constraints::heap_bytes)
            + self.change_log.as_ref().map_or(0, ChangeLog::heap_bytes)
            + memory::bytes_of(&self.new_vertices);
        size_of::<Self>() + self.hierarchy.heap_bytes() + self.ids.heap_bytes() + constraints
    }

    /// Checks every level, the links between them, the ids, the tie rule, segments and regions.
    pub fn validate(&self) -> Result<(), Defect> {
        self.hierarchy.base.validate(|edge| self.is_wall(edge))?;
        self.constraints.iter().try_for_each(|marks| marks.validate(self.view()))?;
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
