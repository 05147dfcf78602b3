//! A bad triangle that waits its turn.

use crate::topology::HalfEdge;

/// What is wrong with a triangle. It may be thin as well.
#[derive(Clone, Copy)]
pub struct Flaws {
    pub is_large: bool,
    /// In a mesh that is to be conforming, a corner encroaches upon the side that faces it.
    pub is_encroached: bool,
}

/// A bad triangle. It is current for as long as the triangle bears its stamp.
#[derive(Clone, Copy)]
pub struct Task {
    pub shortest: HalfEdge,
    /// Never 0. Its two lowest bits are the flaws.
    pub stamp: u32,
}

impl Task {
    #[inline(always)]
    pub fn flaws(self) -> Flaws {
        Flaws { is_large: self.stamp & 1 != 0, is_encroached: self.stamp & 2 != 0 }
    }
}
