//! A region: one of the parts into which constrained edges divide the plane.

/// What the triangles between some segments have in common.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Region {
    /// The caller's name for it.
    pub label: i32,
    /// Refinement leaves no larger triangle here. Zero or less sets no limit.
    pub max_area: f64,
    /// Whether it is a hole, or beyond the boundary.
    pub is_outside: bool,
}

impl Region {
    pub(crate) fn area_limit(&self) -> f64 {
        if self.max_area > 0.0 { self.max_area } else { f64::INFINITY }
    }
}

/// Which regions are inside, before the seeds are applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fill {
    /// All of the convex hull. If a seed is in it, the hull becomes segments with the marker 0.
    Hull,
    /// All that segments cut off from the outside of the hull.
    Enclosed,
    /// Those at an odd depth: the fewest segments crossed on the way in, counting a repeated
    /// segment once. The depth becomes the label.
    OddDepth,
    /// Those within an odd number of rings, with every copy of a segment counting. The label is the
    /// fewest segments crossed on the way in.
    EvenOdd,
    /// Those with a winding number other than zero, which becomes the label. It rises by one from
    /// the right of a segment to its left.
    NonZero,
}
