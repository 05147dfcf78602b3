//! What one refinement leaves for the next, so that it need not examine the whole mesh.

use super::Goals;
use crate::support::memory;

/// The only triangles that can miss the goals of the last refinement.
pub struct Backlog {
    goals: Goals,
    had_size_function: bool,
    triangles: Vec<u32>,
}

impl Backlog {
    pub fn new(goals: Goals, had_size_function: bool) -> Self {
        Self { goals: Goals { budget: 0, ..goals }, had_size_function, triangles: Vec::new() }
    }

    /// False if the list would pass `most`, or memory is short: then all must be examined.
    pub fn note(&mut self, mut touched: impl Iterator<Item = u32>, most: usize) -> bool {
        touched.all(|triangle| {
            self.triangles.len() < most && memory::push(&mut self.triangles, triangle).is_ok()
        })
    }

    /// The triangles to examine, each once, if the `next` refinement asks for nothing new.
    pub fn suspects(mut self, next: &Self, sizes_are_unchanged: bool) -> Option<Vec<u32>> {
        let sizes_are_known =
            !next.had_size_function || (self.had_size_function && sizes_are_unchanged);
        (self.goals == next.goals && sizes_are_known).then(|| {
            self.triangles.sort_unstable();
            self.triangles.dedup();
            self.triangles
        })
    }
}
