//! The heights that `o` and `p` print: x² + y², mapped onto 0 to the largest coordinate.

use crate::Point;
use crate::geometry::measure::power_of_two_below;

/// With `Qz`, the artificial point is this much higher than any other before the mapping.
const ARTIFICIAL_RISE: f64 = 1.1;

#[derive(Debug)]
pub struct Lift {
    /// A power of two near the largest coordinate. Dividing by it keeps squares in range.
    unit: f64,
    lowest: f64,
    span: f64,
    top: f64,
}

impl Lift {
    pub fn new(points: &[Point<f64>], has_artificial_point: bool) -> Self {
        let top = largest_coordinate(points);
        let unit = power_of_two_below(top).max(f64::MIN_POSITIVE);
        let heights = points.iter().map(|&point| raw_height(point, unit));
        let lowest = heights.clone().fold(f64::INFINITY, f64::min);
        let rise = if has_artificial_point { ARTIFICIAL_RISE } else { 1.0 };
        Self { unit, lowest, span: rise * heights.fold(0.0, f64::max) - lowest, top }
    }

    pub fn raised(&self, point @ [x, y]: Point<f64>) -> [f64; 3] {
        let above = raw_height(point, self.unit) - self.lowest;
        // On a circle about the origin the span is zero.
        [x, y, if above > 0.0 { above / self.span * self.top } else { 0.0 }]
    }

    /// The point that `Qz` adds: on top, over the mean of the others.
    pub fn artificial_point(&self, points: &[Point<f64>]) -> [f64; 3] {
        let mean = |axis: usize| {
            let sum: f64 = points.iter().map(|point| point[axis] / self.unit).sum();
            sum / points.len() as f64 * self.unit
        };
        [mean(0), mean(1), self.top]
    }
}

fn raw_height(point: Point<f64>, unit: f64) -> f64 {
    let [x, y] = point.map(|value| value / unit);
    x * x + y * y
}

pub fn largest_coordinate(points: &[Point<f64>]) -> f64 {
    points.as_flattened().iter().fold(0.0, |largest, value| largest.max(value.abs()))
}
