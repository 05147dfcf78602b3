//! What refinement is asked for.

use crate::error::{Error, Result};
use crate::support::builder::builder_methods;

/// Which segments refinement may not split.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Protect {
    /// Any may be split.
    #[default]
    Nothing,
    /// Those with the inside on one side only.
    Boundary,
    /// All of them.
    Segments,
}

/// What a refined mesh should be like. Start from `Goals::default()`, which asks for nothing
/// but the area limits of the regions.
///
/// ```
/// let goals = delhier::Goals::default().with_min_angle(30.0).with_max_area(0.5);
/// assert_eq!((goals.min_angle, goals.conforming), (30.0, false));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Goals {
    /// The smallest angle, in degrees, from 0 to 60.
    pub min_angle: f64,
    /// The largest area; positive, and infinite for no limit.
    pub max_area: f64,
    /// Split segments until no vertex encroaches upon a subsegment, that is, sees it under an
    /// obtuse angle. The result is a conforming Delaunay triangulation.
    pub conforming: bool,
    /// Which segments stay whole, even at the cost of the other goals.
    pub protect: Protect,
    /// The most Steiner points to add. If that is too few, the worst triangles get them.
    pub budget: usize,
    /// The shortest edge worth making for the sake of an angle or of conforming; 0 for no limit.
    /// Limits on size are met regardless.
    pub min_edge: f64,
    /// How much [`Guide::edge_lengths`](crate::Guide::edge_lengths) may grow over one unit of
    /// distance; positive, and infinite for no limit. The default is 0.3.
    pub growth: f64,
}

impl Default for Goals {
    fn default() -> Self {
        Self {
            min_angle: 0.0,
            max_area: f64::INFINITY,
            conforming: false,
            protect: Protect::Nothing,
            budget: usize::MAX,
            min_edge: 0.0,
            growth: 0.3,
        }
    }
}

impl Goals {
    builder_methods! {
        with_min_angle(min_angle: f64);
        with_max_area(max_area: f64);
        with_conforming(conforming: bool);
        with_protect(protect: Protect);
        with_budget(budget: usize);
        with_min_edge(min_edge: f64);
        with_growth(growth: f64);
    }

    pub(crate) fn check(&self) -> Result<()> {
        let has_sizes = self.max_area > 0.0
            && (0.0..f64::INFINITY).contains(&self.min_edge)
            && self.growth > 0.0;
        ((0.0..=60.0).contains(&self.min_angle) && has_sizes).then_some(()).ok_or(Error::BadOption)
    }
}
