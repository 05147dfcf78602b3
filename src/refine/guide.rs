//! The caller's own functions, which steer and watch refinement.

use crate::edit::{NewVertex, VertexId};
use crate::geometry::Point;
use std::fmt;

/// A triangle, as a size function sees it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Candidate<'a> {
    /// Counterclockwise.
    pub points: [Point<f64>; 3],
    /// The ids of those points.
    pub vertices: [VertexId; 3],
    /// Its area.
    pub area: f64,
    /// The Steiner points that this refinement has made so far.
    pub new_vertices: &'a [NewVertex],
}

/// The parts of a refinement that the caller supplies beside its [`Goals`](crate::Goals).
#[derive(Default)]
#[non_exhaustive]
pub struct Guide<'a> {
    /// A limit for each row, or nothing. A new triangle obeys that of the old one under its
    /// centroid. Zero or less sets no limit.
    pub triangle_areas: Option<&'a [f64]>,
    /// Says whether a triangle must be split. It also sees triangles that do not last.
    pub is_too_large: Option<&'a mut dyn FnMut(Candidate) -> bool>,
    /// Promises that `is_too_large` answers as in the last refinement, so that only what has
    /// changed since need be examined.
    pub sizes_are_unchanged: bool,
    /// Is told how many vertices were added and how many triangles wait; true cancels.
    pub progress: Option<&'a mut dyn FnMut(usize, usize) -> bool>,
}

impl fmt::Debug for Guide<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Guide")
            .field("triangle_areas", &self.triangle_areas)
            .field("is_too_large", &self.is_too_large.as_ref().map(|_| ..))
            .field("sizes_are_unchanged", &self.sizes_are_unchanged)
            .field("progress", &self.progress.as_ref().map(|_| ..))
            .finish()
    }
}
