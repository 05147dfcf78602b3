//! What a move is judged by: a summary of the triangles before it, and one of those after.

use crate::refine::shape::{Shape, greater, lesser};

#[derive(Clone, Copy)]
pub struct Tally {
    /// The squared sine of the smallest angle.
    pub worst: f64,
    /// The sum of the sines of the smallest angles.
    pub sines: f64,
    pub largest_area: f64,
    pub shortest_edge: f64,
    /// How many triangles are thin, are too large, and encroach upon a subsegment.
    pub misses: [usize; 3],
}

impl Tally {
    pub const EMPTY: Self = Self {
        worst: 1.0,
        sines: 0.0,
        largest_area: 0.0,
        shortest_edge: f64::INFINITY,
        misses: [0; 3],
    };

    #[inline]
    pub fn with(self, shape: &Shape, misses: [bool; 3]) -> Self {
        let squared_sine = if shape.twice_area > 0.0 { shape.squared_sine() } else { -1.0 };
        Self {
            worst: lesser(squared_sine, self.worst),
            sines: self.sines + greater(squared_sine, 0.0).sqrt(),
            largest_area: greater(shape.area(), self.largest_area),
            shortest_edge: lesser(shape.scale.true_length(shape.squares[0]), self.shortest_edge),
            misses: [0, 1, 2].map(|goal| self.misses[goal] + usize::from(misses[goal])),
        }
    }
}
