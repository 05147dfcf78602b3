//! What refinement is asked for, and what it reports.

use crate::error::{Error, Result};
use crate::support::builder::builder_methods;
use std::fmt;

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
    /// The most Steiner points to add.
    pub budget: usize,
}

impl Default for Goals {
    fn default() -> Self {
        Self {
            min_angle: 0.0,
            max_area: f64::INFINITY,
            conforming: false,
            protect: Protect::Nothing,
            budget: usize::MAX,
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
    }

    pub(crate) fn check(&self) -> Result<()> {
        ((0.0..=60.0).contains(&self.min_angle) && self.max_area > 0.0)
            .then_some(())
            .ok_or(Error::BadOption)
    }
}

/// What refinement did, and how many triangles stayed bad for each reason.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// New vertices (Steiner points).
    pub added: usize,
    /// Thin, between segments that meet at a sharp angle.
    pub at_sharp_corners: usize,
    /// Bad, because a protected segment was not split.
    pub at_protected_segments: usize,
    /// Bad, but too small or too flat for doubles to divide.
    pub at_precision_limit: usize,
    /// Thin, where the bound on angles led to ever smaller triangles.
    pub beyond_reach: usize,
    /// Bad, when the budget, the caller or a failure stopped the work.
    pub unfinished: usize,
}

/// Why a triangle was left bad.
#[derive(Clone, Copy)]
pub(super) enum Reason {
    SharpCorner,
    Protected,
    Precision,
    BeyondReach,
    Unfinished,
}

impl Report {
    /// All the triangles that stayed bad.
    pub fn bad(&self) -> usize {
        self.at_sharp_corners
            + self.at_protected_segments
            + self.at_precision_limit
            + self.beyond_reach
            + self.unfinished
    }

    pub(super) fn count(&mut self, reason: Reason) {
        *match reason {
            Reason::SharpCorner => &mut self.at_sharp_corners,
            Reason::Protected => &mut self.at_protected_segments,
            Reason::Precision => &mut self.at_precision_limit,
            Reason::BeyondReach => &mut self.beyond_reach,
            Reason::Unfinished => &mut self.unfinished,
        } += 1;
    }
}

/// Why refinement stopped early. The mesh is valid, and keeps what was done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RefineError {
    /// What stopped it.
    pub cause: Error,
    /// What it had done by then.
    pub report: Report,
}

impl From<Error> for RefineError {
    fn from(cause: Error) -> Self {
        Self { cause, report: Report::default() }
    }
}

impl fmt::Display for RefineError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(formatter)
    }
}

impl std::error::Error for RefineError {}
