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

/// A subsegment that is about to be split, as a curve function sees it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Split {
    /// The id of its segment; the least, where segments overlap.
    pub segment: u32,
    /// The marker of that segment.
    pub marker: i32,
    /// Its ends, in the direction of the segment.
    pub ends: [Point<f64>; 2],
    /// The point between them at which it would be split.
    pub point: Point<f64>,
}

/// The parts of a refinement that the caller supplies beside its [`Goals`](crate::Goals).
#[derive(Default)]
#[non_exhaustive]
pub struct Guide<'a> {
    /// A limit for each row, or nothing. A new triangle obeys that of the old one under its
    /// centroid. Zero or less sets no limit.
    pub triangle_areas: Option<&'a [f64]>,
    /// The wanted length of edges at each vertex, by id, or nothing. Zero or less asks for none.
    /// Lengths are first lowered until they obey [`Goals::growth`](crate::Goals::growth), and vary
    /// linearly in between. Edges then have about that length, and at most one and a half times it.
    pub edge_lengths: Option<&'a [f64]>,
    /// Says whether a triangle must be split. It also sees triangles that do not last. Since it may
    /// remember the vertices that it has seen, none of them moves or goes afterwards.
    pub is_too_large: Option<&'a mut dyn FnMut(Candidate) -> bool>,
    /// Promises that `is_too_large` answers as in the last refinement, so that only what has
    /// changed since need be examined.
    pub sizes_are_unchanged: bool,
    /// Is told how many vertices were added and how many triangles wait; true cancels.
    pub progress: Option<&'a mut dyn FnMut(usize, usize) -> bool>,
    /// Gives the point of the true curve at which to split a subsegment. That must see the
    /// subsegment under a right angle or more, and be within 0.9 of its length from both ends. It
    /// is not used if another vertex or segment is in the way.
    pub curve: Option<&'a mut dyn FnMut(Split) -> Point<f64>>,
}

impl fmt::Debug for Guide<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Guide")
            .field("triangle_areas", &self.triangle_areas)
            .field("edge_lengths", &self.edge_lengths)
            .field("is_too_large", &self.is_too_large.as_ref().map(|_| ..))
            .field("sizes_are_unchanged", &self.sizes_are_unchanged)
            .field("progress", &self.progress.as_ref().map(|_| ..))
            .field("curve", &self.curve.as_ref().map(|_| ..))
            .finish()
    }
}
