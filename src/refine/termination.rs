//! What makes refinement end when the bound on angles cannot be met.
//!
//! Up to about 20 degrees it provably ends by itself, and in practice up to 34. Beyond that, each
//! Steiner point can lead to shorter edges, without end. So each inherits a *floor*: a least edge
//! length, which rises with the distance covered. Once the guard is on, a triangle with an edge
//! below the floor is split only if it is sharper than an angle that is known to be safe.

use super::criteria::{Criteria, Shape};

/// Squared sines. Splitting a triangle under 30 degrees never makes a shorter edge.
const THIRTY_DEGREES: f64 = 0.25;
const TWENTY_DEGREES: f64 = 0.117;

pub struct TerminationGuard {
    needs_floors: bool,
    /// The squared sine of the safe angle, once the guard is on.
    safe: Option<f64>,
    /// The vertices that the input and the limits on size account for.
    needed: usize,
    added_for_angles: usize,
}

impl TerminationGuard {
    pub fn new(min_angle: f64, vertices: usize) -> Self {
        let safe = (min_angle > 34.0).then_some(THIRTY_DEGREES);
        Self { needs_floors: min_angle > 20.0, safe, needed: vertices, added_for_angles: 0 }
    }

    #[inline]
    pub fn needs_floors(&self) -> bool {
        self.needs_floors
    }

    /// Whether a triangle below its floor is left alone.
    #[inline]
    pub fn gives_up_on(&self, shape: &Shape) -> bool {
        self.safe.is_some_and(|safe| !shape.is_sharper_than(safe))
    }

    /// The floor of a vertex that splits a triangle with this floor and this shortest edge.
    #[inline]
    pub fn next_floor(floor: f64, length: f64) -> f64 {
        (floor + 0.1 * length).max(0.5 * length)
    }

    /// Notes a new vertex, and turns the guard on, in two stages, if they are far more than is
    /// usual.
    #[inline]
    pub fn count(&mut self, is_for_size: bool, criteria: &mut Criteria) {
        *(if is_for_size { &mut self.needed } else { &mut self.added_for_angles }) += 1;
        if self.needs_floors && self.added_for_angles / 100 > self.needed + 10_000 {
            self.safe = Some(TWENTY_DEGREES);
            criteria.widen_lens();
        } else if self.added_for_angles / 50 > self.needed + 2_000 {
            self.safe = self.safe.or(Some(THIRTY_DEGREES));
        }
    }
}
