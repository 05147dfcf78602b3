//! The paper's five distributions, on 24-bit integers.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use std::f64::consts::TAU;

const HALF_WIDTH: f64 = 8_388_607.0;

pub fn generate(name: &str, count: usize) -> Vec<[i32; 2]> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(count as u64);
    let mut point = || loop {
        let [u, v, chance]: [f64; 3] = [(); 3].map(|()| random.random());
        let (x, (sin, cos)) = (2.0 * u - 1.0, (TAU * u).sin_cos());
        // Keeping a point in proportion to the curve's speed spreads them evenly along it.
        let (point, speed) = match name {
            "random" => ([x, 2.0 * v - 1.0], 1.0),
            // A twentieth of the points that are kept.
            "ellipse2" if random.random_bool(0.039) => ([x, 2.0 * v - 1.0], 1.0),
            "ellipse" | "ellipse2" => ([cos, sin / 2.0], sin.hypot(cos / 2.0)),
            "circle" => ([cos, sin], 1.0),
            "parabola" => ([x, 2.0 * x * x - 1.0], (4.0 * x).hypot(1.0) / 17f64.sqrt()),
            _ => panic!("no distribution is called {name}"),
        };
        if chance < speed {
            return point.map(|value| (value * HALF_WIDTH).round() as i32);
        }
    };
    (0..count).map(|_| point()).collect()
}
