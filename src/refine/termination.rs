//! What makes refinement end when the bound on angles cannot be met.
//!
//! Up to about 20 degrees it provably ends by itself. Beyond that, each Steiner point can lead to
//! shorter edges, without end. A mesh that meets its bound has edges in proportion to the local
//! feature size. So the bound is lowered in stages for triangles that are far smaller than that.

use super::criteria::Bound;
use super::goals::Goals;

/// Up to this bound, in degrees, no guard is needed.
const SAFE_ANGLE: f64 = 20.0;

/// Above this bound the number of triangles soars, and 40 degrees are pursued instead.
const HIGHEST_ANGLE: f64 = 41.0;

/// Each bound, with the least length, in feature sizes, for which it is pursued.
const STAGES: [(f64, f64); 4] =
    [(1.0 / 20.0, HIGHEST_ANGLE), (1.0 / 80.0, 38.0), (1.0 / 160.0, 34.0), (1.0 / 500.0, 30.0)];

pub struct TerminationGuard {
    pub is_needed: bool,
    stages: [(f64, Bound); 4],
    last: Bound,
}

impl TerminationGuard {
    pub fn new(goals: &Goals) -> Self {
        let highest = if goals.min_angle > HIGHEST_ANGLE { 40.0 } else { goals.min_angle };
        let bound = |most: f64, is_round| Bound::new(most.min(highest), is_round);
        Self {
            is_needed: goals.min_angle > SAFE_ANGLE,
            stages: STAGES.map(|(length, most)| (length, bound(most, goals.conforming))),
            last: bound(SAFE_ANGLE, true),
        }
    }

    #[inline]
    pub fn highest_bound(&self) -> Bound {
        self.stages[0].1
    }

    /// The bound that is worth a Steiner point where the shortest edge has this `length`.
    #[inline]
    pub fn bound_at(&self, length: f64, feature_size: f64) -> Bound {
        let stage = self.stages.iter().find(|(least, _)| length >= least * feature_size);
        stage.map_or(self.last, |&(_, bound)| bound)
    }
}
