//! Whether the closed circumdisk of a triangle meets a rectangle. It may say yes where the two just
//! miss, but never says no where they meet.
//!
//! With one corner as the origin, a point `p` is in the disk if `D |p|^2 - N . p <= 0`, where `D`
//! is twice the area and `N / 2D` is the centre. That is one parabola in x plus one in y, so its
//! least value in a rectangle is found for each axis alone. The centre is never computed, so the
//! disk of a sliver becomes a half-plane instead of a guess.

use super::coordinate::Point;
use super::measure::power_of_two_below;
use super::rectangle::Rectangle;
use super::vector::{Vector, between, dot};

/// Times the sizes of two products, this is more than the error in their difference, and than what
/// evaluating a parabola adds to that.
const ERROR: f64 = 16.0 * f64::EPSILON;

/// More than underflow loses, once the triangle has been scaled to a size of about 1.
const UNDERFLOW: f64 = 1e-300;

/// Whether the disk through the counterclockwise `corners` may meet `bounds`.
pub fn may_meet(corners: [Point<f64>; 3], bounds: Rectangle<f64>) -> bool {
    let [origin, b, c] = from_widest_corner(corners);
    let (u, v) = (between(origin, b), between(origin, c));
    let size = reach(u).max(reach(v));
    if size == f64::INFINITY {
        return true;
    }
    let zoom = 1.0 / power_of_two_below(size.max(UNDERFLOW));
    let [u, v] = [u, v].map(|side| side.map(|part| part * zoom));
    let (area, error) = difference(u[0] * v[1], u[1] * v[0]);
    let curvature = (area - error).max(0.0);
    let slopes = [
        difference(dot(u, u) * v[1], dot(v, v) * u[1]),
        difference(dot(v, v) * u[0], dot(u, u) * v[0]),
    ];
    let (low, high) = (between(origin, bounds.low), between(origin, bounds.high));
    let least = |axis: usize| {
        let (slope, error) = slopes[axis];
        let ahead = least_ahead(curvature, slope + error, [low[axis], high[axis]], zoom);
        ahead.min(least_ahead(curvature, error - slope, [-high[axis], -low[axis]], zoom))
    };
    least(0) + least(1) <= UNDERFLOW
}

/// Starts opposite the longest side. From the tip of a needle, the two sides would cancel.
fn from_widest_corner([a, b, c]: [Point<f64>; 3]) -> [Point<f64>; 3] {
    let [at_a, at_b, at_c] = [[b, c], [c, a], [a, b]].map(|[from, to]| reach(between(from, to)));
    match at_a >= at_b.max(at_c) {
        true => [a, b, c],
        false if at_b >= at_c => [b, c, a],
        false => [c, a, b],
    }
}

fn reach([x, y]: Vector) -> f64 {
    x.abs().max(y.abs())
}

/// With a bound on its error.
fn difference(left: f64, right: f64) -> (f64, f64) {
    (left - right, ERROR * (left.abs() + right.abs()) + UNDERFLOW)
}

/// The least of `curvature t^2 - slope t`, for the `t >= 0` in an interval that is still to be
/// scaled by `zoom`.
fn least_ahead(curvature: f64, slope: f64, [low, high]: [f64; 2], zoom: f64) -> f64 {
    /// An interval that starts farther off is lengthened, so that its square does not overflow.
    const FAR: f64 = 1e100;
    if high < 0.0 {
        return f64::INFINITY;
    }
    let near = (low.clamp(0.0, f64::MAX) * zoom).min(FAR);
    let at = (slope / (2.0 * curvature)).min(high * zoom).max(near);
    let value = at * (curvature * at - slope);
    if value.is_nan() { f64::NEG_INFINITY } else { value }
}
