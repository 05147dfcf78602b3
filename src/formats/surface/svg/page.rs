//! From the coordinates of the input to pixels. Viewers draw in single precision, so the former
//! would not do.

use crate::Point;

/// The longer side of the drawing.
pub const SIZE: f64 = 1000.0;
pub const MARGIN: f64 = 20.0;

/// The span of some values. It works in halves, since the difference of two doubles may overflow.
#[derive(Clone, Copy)]
pub struct Range {
    pub low: f64,
    pub high: f64,
}

impl Range {
    pub fn of(values: impl Iterator<Item = f64>) -> Option<Self> {
        let join = |a: Self, b: Self| Self { low: a.low.min(b.low), high: a.high.max(b.high) };
        values.map(|value| Self { low: value, high: value }).reduce(join)
    }

    pub fn half_length(self) -> f64 {
        self.half_offset(self.high)
    }

    pub fn half_offset(self, value: f64) -> f64 {
        value / 2.0 - self.low / 2.0
    }
}

pub struct Page {
    pub ranges: [Range; 2],
    /// Half of the length that takes `SIZE` pixels.
    pub half_side: f64,
    /// With the margins.
    pub size: [f64; 2],
}

impl Page {
    pub fn around(points: impl Iterator<Item = Point<f64>> + Clone) -> Self {
        let range = |axis: usize| Range::of(points.clone().map(|point| point[axis]));
        let ranges = [0, 1].map(|axis| range(axis).unwrap_or(Range { low: 0.0, high: 0.0 }));
        let halves = ranges.map(Range::half_length);
        let half_side = halves[0].max(halves[1]).max(f64::from_bits(1));
        let size = halves.map(|half| round(2.0 * MARGIN + half / half_side * SIZE).ceil());
        Self { ranges, half_side, size }
    }

    pub fn pixel(&self, [x, y]: Point<f64>) -> Point<f64> {
        let [across, up] = self.ranges;
        let offsets = [across.half_offset(x), up.half_length() - up.half_offset(y)];
        offsets.map(|offset| round(MARGIN + offset / self.half_side * SIZE))
    }

    pub fn holds(&self, pixel: Point<f64>) -> bool {
        (0..2).all(|axis| (0.0..=self.size[axis]).contains(&pixel[axis]))
    }

    /// A narrow drawing still leaves room for the legend.
    pub fn width(&self) -> f64 {
        self.size[0].max(640.0)
    }
}

pub fn round(pixels: f64) -> f64 {
    (pixels * 1000.0).round() / 1000.0
}
