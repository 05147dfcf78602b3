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
