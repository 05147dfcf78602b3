//! Regions: the parts into which constrained edges divide the plane.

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
}

/// The region of every triangle. While the lists are empty, all are in the default region.
#[derive(Default)]
pub struct Regions {
    /// By triangle: an index into `list`.
    pub of_triangle: Vec<u32>,
    pub list: Vec<Region>,
    /// How many finite triangles are outside.
    pub outside_count: usize,
}

impl Regions {
    #[inline(always)]
    pub fn index_at(&self, triangle: u32) -> u32 {
        self.of_triangle.get(triangle as usize).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub fn get(&self, index: u32) -> Region {
        self.list.get(index as usize).copied().unwrap_or_default()
    }
}
