//! `QJ`: moving every point a little, so that even duplicates become vertices.

use super::lift::largest_coordinate;
use crate::Point;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Of the largest coordinate. That spans some 100,000 doubles, so points seldom meet again.
const DEFAULT_SHARE: f64 = 1e-11;
const MOST_ATTEMPTS: i32 = 6;

/// Copies of `points`, each coordinate moved by up to `reach`, the same on every run. A `reach`
/// of zero picks one, which grows from each copy to the next.
pub fn attempts(points: &[Point<f64>], reach: f64) -> impl Iterator<Item = Vec<Point<f64>>> {
    let default = (DEFAULT_SHARE * largest_coordinate(points)).max(f64::from_bits(16));
    let mut random = Xoshiro256PlusPlus::seed_from_u64(0);
    (0..MOST_ATTEMPTS).map(move |attempt| {
        let reach = if reach > 0.0 { reach } else { default * f64::from(1 << (3 * attempt)) };
        let mut moved = |value: f64| {
            (value + reach * (2.0 * random.random::<f64>() - 1.0)).clamp(f64::MIN, f64::MAX)
        };
        points.iter().map(|point| point.map(&mut moved)).collect()
    })
}
