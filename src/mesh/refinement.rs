//! Refinement, and the Steiner points that it made.

use super::lifecycle::Mesh;
use crate::edit::NewVertex;
use crate::geometry::Coordinate;
use crate::refine::{self, Goals, Guide, RefineError, Report};

impl<C: Coordinate> Mesh<C> {
    /// The vertices that the last refinement or insertion of segments made (its Steiner points),
    /// in the order that it made them.
    pub fn new_vertices(&self) -> &[NewVertex] {
        &self.core.new_vertices
    }
}

impl Mesh<f64> {
    /// Adds vertices until the triangles inside meet `goals`, as far as they can be met.
    ///
    /// If the inside reaches the convex hull, the hull first becomes segments with the marker 0,
    /// and all beyond it outside. With the same goals as last time, only what has changed since
    /// is examined.
    pub fn refine(&mut self, goals: Goals) -> Result<Report, RefineError> {
        self.refine_with(goals, Guide::default())
    }

    /// As [`refine`](Self::refine), with the caller's own sizes, and progress.
    pub fn refine_with(&mut self, goals: Goals, guide: Guide) -> Result<Report, RefineError> {
        refine::refine(&mut self.core, &mut self.refinement, goals, guide)
    }
}
