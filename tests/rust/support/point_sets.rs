//! Sets that are large enough for waves, threads and reordering, and awkward for each.

use super::random;
use rand::RngExt;

pub const COUNT: usize = 30_000;

pub fn point_sets() -> Vec<(&'static str, Vec<[f64; 2]>)> {
    let mut random = random(1);
    let mut set = |name, shape: fn(f64, f64, usize) -> [f64; 2]| {
        (name, (0..COUNT).map(|index| shape(random.random(), random.random(), index)).collect())
    };
    vec![
        set("square", |u, v, _| [u, v]),
        set("grid with duplicates", |u, v, _| [(u * 150.0).floor(), (v * 150.0).floor()]),
        set("decimal grid", |_, _, index| [(index % 173) as f64 * 0.1, (index / 173) as f64 * 0.1]),
        set("turned grid at a UTM offset", |_, _, index| {
            let [x, y] = [(index % 173) as f64, (index / 173) as f64];
            [5e5 + 0.6 * x - 0.8 * y, 4.6e6 + 0.8 * x + 0.6 * y]
        }),
        set("ellipse among scattered points", |u, v, index| {
            if index % 20 == 0 { [u, v] } else { [(u * 6.3).cos(), 0.5 * (u * 6.3).sin()] }
        }),
        set("five points", |u, _, _| [(u * 5.0).floor(), (u * 5.0).floor().powi(2)]),
        set("one point", |_, _, index| [if index % 2 == 0 { 0.0 } else { -0.0 }, 1.0]),
        set("row", |u, _, _| [u, 3.0]),
        set("column", |u, _, _| [3.0, u]),
        set("falling line", |u, _, _| [u, -u]),
        set("line and a point", |u, _, index| [u, if index == 77 { 1e-9 } else { 0.0 }]),
        set("cross", |u, _, index| if index % 2 == 0 { [u, 0.5] } else { [0.5, u] }),
        set("two columns", |u, _, index| [(index % 2) as f64, (u * 1e4).floor()]),
        set("circle", |u, _, _| [(u * 6.3).cos(), (u * 6.3).sin()]),
        set("parabola", |_, _, index| [index as f64, (index * index) as f64]),
        set("nested clusters", |u, v, index| {
            [u, v].map(|value| value * 0.5f64.powi(index as i32 % 50 * 20))
        }),
        set("whole range", |u, v, _| [u, v].map(|value| (2.0 * value - 1.0) * f64::MAX)),
        set("subnormal", |u, v, _| [u, v].map(|value| value * 1e-320)),
    ]
}
