//! Measuring a triangle in floating point, at any scale.

use crate::delaunay::View;
use crate::geometry::measure::power_of_two_below;
use crate::geometry::vector::{Vector, between, cross, dot, zoomed};
use crate::geometry::{Point, precedes};
use crate::topology::{HalfEdge, Topology};
use std::hint::select_unpredictable;

/// A unit of length for one neighbourhood, in which sixth powers stay in range. It is a power of
/// two, so it changes no digit of any result.
#[derive(Clone, Copy)]
pub struct Scale {
    pub unit: f64,
    pub zoom: f64,
}

impl Scale {
    const ONE: Self = Self { unit: 1.0, zoom: 1.0 };

    /// The unit for the distances from the first of `points` to the others.
    pub fn around(points: &[Point<f64>]) -> Self {
        let parts = points.iter().flat_map(|&point| zoomed(points[0], point, 0.5));
        let size = parts.fold(0.0, |size: f64, part| size.max(part.abs()));
        let unit = power_of_two_below(size.clamp(1e-300, 1e300));
        Self { unit, zoom: 1.0 / unit }
    }

    #[inline(always)]
    pub fn vector(self, from: Point<f64>, to: Point<f64>) -> Vector {
        zoomed(from, to, self.zoom)
    }

    #[inline(always)]
    pub fn squared_distance(self, from: Point<f64>, to: Point<f64>) -> f64 {
        let vector = self.vector(from, to);
        dot(vector, vector)
    }

    #[inline(always)]
    pub fn offset(self, from: Point<f64>, by: Vector) -> Point<f64> {
        [(from[0] * self.zoom + by[0]) * self.unit, (from[1] * self.zoom + by[1]) * self.unit]
    }

    #[inline(always)]
    pub fn true_length(self, squared: f64) -> f64 {
        squared.sqrt() * self.unit
    }
}

/// A triangle, in the unit of its `scale`.
#[derive(Clone, Copy)]
pub struct Shape {
    pub shortest: HalfEdge,
    pub longest: HalfEdge,
    /// The squared lengths, rising.
    pub squares: [f64; 3],
    pub twice_area: f64,
    pub scale: Scale,
}

impl Shape {
    /// The finite triangle of `edge`. Ties between lengths depend on `edge`, and not on how the
    /// triangle is stored; `edge` itself wins a tie for the shortest.
    #[inline(always)]
    pub fn of(view: View<f64>, edge: HalfEdge) -> Self {
        let edges = [edge, edge.next(), edge.previous()];
        let point = |corner: HalfEdge| view.point(view.links.apex(corner));
        Self::with_points(edges, [point(edges[0]), point(edges[1]), point(edges[2])])
    }

    /// As [`of`](Self::of), from the edge that faces the least corner.
    #[inline]
    pub fn of_triangle(view: View<f64>, triangle: u32) -> Self {
        let point = |corner: HalfEdge| view.point(view.links.apex(corner));
        let lesser = |a, b| select_unpredictable(precedes(point(a), point(b)), a, b);
        let [a, b, c] = HalfEdge::first_of(triangle).and_following();
        Self::of(view, lesser(lesser(a, b), c))
    }

    /// A triangle that need not be in the mesh. Its edges mean nothing.
    #[inline(always)]
    pub fn between(points: [Point<f64>; 3]) -> Self {
        Self::with_points([HalfEdge::NONE; 3], points)
    }

    /// Each of `edges` faces one of the points.
    #[inline(always)]
    pub fn with_points(edges: [HalfEdge; 3], [a, b, c]: [Point<f64>; 3]) -> Self {
        let shape = Self::measure(edges, [between(b, c), between(c, a), between(a, b)], Scale::ONE);
        if shape.squares[0] > 1e-40 && shape.squares[2] < 1e40 {
            return shape;
        }
        Self::rescaled(edges, [a, b, c])
    }

    #[cold]
    fn rescaled(edges: [HalfEdge; 3], [a, b, c]: [Point<f64>; 3]) -> Self {
        let scale = Scale::around(&[a, b, c]);
        Self::measure(edges, [scale.vector(b, c), scale.vector(c, a), scale.vector(a, b)], scale)
    }

    #[inline(always)]
    fn measure([a, b, c]: [HalfEdge; 3], [u, v, w]: [Vector; 3], scale: Scale) -> Self {
        let (uu, vv, ww) = (dot(u, u), dot(v, v), dot(w, w));
        let (low, high) = (lesser(uu, vv), greater(uu, vv));
        let (lower, higher) = select_unpredictable(uu <= vv, (a, b), (b, a));
        // The two shorter sides give the most accurate area, and the same from any first edge.
        let beside_higher = select_unpredictable(uu <= vv, cross(w, u), cross(v, w));
        Self {
            shortest: select_unpredictable(ww < low, c, lower),
            longest: select_unpredictable(ww > high, c, higher),
            squares: [lesser(low, ww), lesser(high, greater(low, ww)), greater(high, ww)],
            twice_area: select_unpredictable(ww > high, cross(u, v), beside_higher),
            scale,
        }
    }

    #[inline(always)]
    pub fn area(&self) -> f64 {
        0.5 * self.twice_area * self.scale.unit * self.scale.unit
    }

    #[inline]
    pub fn is_obtuse(&self) -> bool {
        // The margin keeps rounding from splitting right angles without end.
        self.squares[2] > (self.squares[0] + self.squares[1]) * (1.0 + 1e-12)
    }

    /// The square of the sine of the smallest angle.
    #[inline(always)]
    pub fn squared_sine(&self) -> f64 {
        greater(self.twice_area * self.twice_area / (self.squares[1] * self.squares[2]), 0.0)
    }

    /// Whether [`squared_sine`](Self::squared_sine) is under `bound`.
    #[inline(always)]
    pub fn is_sharper_than(&self, bound: f64) -> bool {
        self.twice_area * self.twice_area < bound * self.squares[1] * self.squares[2]
    }
}

/// Faster than `hypot`, and the same on every platform.
#[inline]
pub fn distance(from: Point<f64>, to: Point<f64>) -> f64 {
    let squared = Scale::ONE.squared_distance(from, to);
    if (1e-200..1e200).contains(&squared) {
        return squared.sqrt();
    }
    let scale = Scale::around(&[from, to]);
    scale.true_length(scale.squared_distance(from, to))
}

// Unlike `min` and `max`, these need not look for NaN: they then give `b`.
#[inline(always)]
pub fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
pub fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
