//! Vectors in plain floating point.

use super::coordinate::Point;

pub type Vector = [f64; 2];

#[inline(always)]
pub fn between(from: Point<f64>, to: Point<f64>) -> Vector {
    [to[0] - from[0], to[1] - from[1]]
}

/// [`between`] times a power of two, which comes first so that the difference cannot overflow.
#[inline(always)]
pub fn zoomed(from: Point<f64>, to: Point<f64>, zoom: f64) -> Vector {
    [to[0] * zoom - from[0] * zoom, to[1] * zoom - from[1] * zoom]
}

#[inline(always)]
pub fn dot(u: Vector, v: Vector) -> f64 {
    u[0] * v[0] + u[1] * v[1]
}

#[inline(always)]
pub fn cross(u: Vector, v: Vector) -> f64 {
    u[0] * v[1] - u[1] * v[0]
}

/// As `hypot`, whose last bit differs between C libraries. This is the same on every platform.
#[inline]
pub fn length(u: Vector) -> f64 {
    const ZOOM: f64 = f64::from_bits((1023 + 600) << 52);
    let square = dot(u, u);
    if (1.0 / ZOOM..=ZOOM).contains(&square) {
        return square.sqrt();
    }
    let zoom = if square < 1.0 { ZOOM } else { 1.0 / ZOOM };
    let u = u.map(|part| part * zoom);
    dot(u, u).sqrt() / zoom
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_are_right_at_every_scale() {
        let scales = std::iter::successors(Some(f64::from_bits(1)), |scale| Some(2.0 * scale));
        for scale in scales.take_while(|scale| (5.0 * scale).is_finite()) {
            assert_eq!(length([3.0 * scale, -4.0 * scale]), 5.0 * scale);
            assert_eq!(length([0.0, 1.1 * scale]), 1.1 * scale);
        }
        assert_eq!(length([0.0; 2]), 0.0);
        assert_eq!(length([f64::MAX; 2]), f64::INFINITY);
    }
}
