//! What refinement reports.

use crate::error::Error;
use std::fmt;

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
    /// Bad, because to mend them would make an edge shorter than
    /// [`Goals::min_edge`](crate::Goals::min_edge).
    pub at_min_edge: usize,
}

/// Why a triangle was left bad.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reason {
    SharpCorner,
    Protected,
    Precision,
    BeyondReach,
    Unfinished,
    MinEdge,
}

/// A change that has been committed, or why the triangle is left as it is.
pub(super) type Attempt = Result<Result<(), Reason>, Error>;

impl Report {
    /// All the triangles that stayed bad.
    pub fn bad(&self) -> usize {
        self.at_sharp_corners
            + self.at_protected_segments
            + self.at_precision_limit
            + self.beyond_reach
            + self.unfinished
            + self.at_min_edge
    }

    pub(super) fn count(&mut self, reason: Reason) {
        *match reason {
            Reason::SharpCorner => &mut self.at_sharp_corners,
            Reason::Protected => &mut self.at_protected_segments,
            Reason::Precision => &mut self.at_precision_limit,
            Reason::BeyondReach => &mut self.beyond_reach,
            Reason::Unfinished => &mut self.unfinished,
            Reason::MinEdge => &mut self.at_min_edge,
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
