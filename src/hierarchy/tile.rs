//! Items along a curve, shared among the lanes of a wave. Each lane follows its own stretch, so
//! that lanes seldom meet, and each item is close to the last of its lane:
//!
//! ```text
//!   items:   [ lane 0 ------> | lane 1 ------> | lane 2 ------> | ... ]
//!   step 2:      x                x                x
//! ```

#[derive(Clone, Copy)]
pub struct Tile {
    length: usize,
    stretch: usize,
}

impl Tile {
    /// So many vertices and their triangles fit the second level of the cache.
    pub const LONGEST: usize = 4096;

    pub fn new(length: usize, most_lanes: usize) -> Self {
        // Odd, so that the lanes do not all compete for one set of the cache.
        Self { length, stretch: length.div_ceil(most_lanes) | 1 }
    }

    pub fn steps(self) -> usize {
        self.stretch.min(self.length)
    }

    pub fn lanes_at(self, step: usize) -> usize {
        (self.length - step).div_ceil(self.stretch)
    }

    #[inline(always)]
    pub fn place(self, lane: usize, step: usize) -> usize {
        lane * self.stretch + step
    }
}
