//! The public type: making, copying, clearing and checking one.

use crate::delaunay::View;
use crate::edit::{Transaction, Triangulation};
use crate::error::{BatchError, Defect, Error, Result};
use crate::geometry::{Coordinate, Points, check_point};
use crate::hierarchy::Options;
use crate::queries::Indexes;
use crate::refine;
use std::fmt;

/// A Delaunay triangulation of points with `i32` or `f64` coordinates.
///
/// A call that fails changes nothing, and no call aborts when memory runs out.
pub struct Mesh<C> {
    pub(super) core: Triangulation<C>,
    pub(super) refinement: refine::State,
    pub(super) indexes: Indexes<C>,
}

/// Shows the counts only, since a mesh may be huge.
impl<C: Coordinate> fmt::Debug for Mesh<C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Mesh")
            .field("vertices", &self.vertex_count())
            .field("triangles", &self.triangle_count())
            .field("segments", &self.segment_count())
            .finish_non_exhaustive()
    }
}

impl<C: Coordinate> Default for Mesh<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate> Mesh<C> {
    /// An empty mesh with the default options.
    pub fn new() -> Self {
        let (refinement, indexes) = (refine::State::default(), Indexes::new());
        Self { core: Triangulation::new(Options::default()), refinement, indexes }
    }

    /// An empty mesh.
    pub fn with_options(options: Options) -> Result<Self> {
        options.check()?;
        Ok(Self { core: Triangulation::new(options), ..Self::new() })
    }

    /// A copy with the same vertex and triangle ids.
    pub fn try_clone(&self) -> Result<Self> {
        let (core, refinement) = (self.core.try_clone()?, self.refinement.try_clone()?);
        Ok(Self { core, refinement, indexes: Indexes::new() })
    }

    /// Removes everything, keeping the options and the room for vertices.
    pub fn clear(&mut self) {
        self.core.clear();
        self.indexes.clear();
        self.refinement = refine::State::default();
    }

    /// Makes room for `total` vertices in all.
    #[inline]
    pub fn reserve(&mut self, total: usize) -> Result<()> {
        self.core.reserve(total)
    }

    /// A number that grows with every change.
    pub fn revision(&self) -> u64 {
        self.core.revision
    }

    /// The number of vertices on each level that has any, from the full triangulation up.
    pub fn level_sizes(&self) -> impl Iterator<Item = usize> {
        self.core.hierarchy.levels().map(|level| level.len())
    }

    /// The bytes allocated, room not yet used included.
    pub fn memory_used(&self) -> usize {
        let aids = self.refinement.heap_bytes() + self.indexes.heap_bytes();
        size_of::<Self>() + self.core.heap_bytes() + aids
    }

    /// Checks every level, the links between them, the ids, the tie rule, segments and regions.
    pub fn validate(&self) -> Result<(), Defect> {
        self.core.hierarchy.base.validate(|edge| self.core.constraints.is_constrained(edge))?;
        self.core.constraints.validate(self.view())?;
        self.core.hierarchy.validate_upper_levels()?;
        self.core.ids.validate(self.view())
    }

    /// Finds the first point that a batch would be refused for.
    pub fn check_points(points: &(impl Points<C> + ?Sized)) -> Result<(), BatchError> {
        let check =
            |index| check_point(points.at(index)).map_err(|cause| BatchError::at(index, cause));
        (0..points.count()).try_for_each(check)
    }

    /// Runs `work` as one transaction: whole or not at all.
    #[inline(always)]
    pub(super) fn edit<T, E: From<Error>>(
        &mut self,
        work: impl FnOnce(&mut Transaction<C>) -> Result<T, E>,
    ) -> Result<T, E> {
        self.indexes.clear();
        self.core.edit(work, |journal, vertices| {
            self.refinement.read(journal, vertices);
            Ok(())
        })
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> View<'_, C> {
        self.core.view()
    }
}
