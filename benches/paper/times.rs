//! The paper's first table, and the cost of alpha. Points go in one by one, in random order.

use crate::point_sets::generate;
use delhier::{Descent, Mesh, Method, Options};
use std::time::{Duration, Instant};

const LIMIT: Duration = Duration::from_secs(10);
const LONG: f64 = f64::INFINITY;
const METHODS: [Method; 4] = [Method::Walk, Method::Msz, Method::Hierarchy, Method::HierarchyMsz];

/// The published seconds of the four methods, at 5,000, 50,000 and 500,000 points.
const PUBLISHED: [(&str, [[f64; 4]; 3]); 5] = [
    ("random", [[0.3, 0.17, 0.15, 0.14], [12.0, 3.8, 2.7, 2.3], [460.0, 72.0, 36.0, 31.0]]),
    ("ellipse2", [[0.53, 0.34, 0.21, 0.20], [49.0, 21.0, 3.9, 3.5], [930.0, 760.0, 57.0, 49.0]]),
    ("ellipse", [[2.2, 0.46, 0.31, 0.21], [187.0, 21.0, 3.9, 3.7], [LONG, 270.0, 54.0, 55.0]]),
    ("parabola", [[2.5, 0.31, 0.21, 0.16], [87.0, 5.9, 3.2, 3.0], [LONG, 74.0, 69.0, 45.0]]),
    ("circle", [[0.15, 0.13, 0.13, 0.14], [2.4, 2.6, 2.4, 2.4], [39.0, 44.0, 36.0, 36.0]]),
];

/// The best of up to five runs, in seconds; `LONG` if the limit stopped it.
fn time_insertion(points: &[[i32; 2]], method: Method, alpha: f64) -> f64 {
    let mut options = Options::default();
    (options.method, options.alpha, options.descent) = (method, alpha, Descent::NearestCorner);
    let (began, mut best) = (Instant::now(), LONG);
    for _ in (0..5).take_while(|_| began.elapsed() < LIMIT / 5) {
        let (start, mut mesh) = (Instant::now(), Mesh::with_options(options).unwrap());
        for chunk in points.chunks(1000) {
            chunk.iter().for_each(|&point| _ = mesh.insert(point).unwrap());
            if start.elapsed() > LIMIT {
                return best;
            }
        }
        best = best.min(start.elapsed().as_secs_f64());
    }
    best
}

pub fn print() {
    println!("Time over that of hierarchy + MSZ: ours (the paper's).\n");
    println!("| set | points | walk | MSZ | hierarchy | hierarchy + MSZ, seconds |");
    println!("|---|--:|--:|--:|--:|--:|");
    for (name, rows) in PUBLISHED {
        for (count, published) in [5_000, 50_000, 500_000].into_iter().zip(rows) {
            let points = generate(name, count);
            let ours = METHODS.map(|method| time_insertion(&points, method, 30.0));
            print!("| {name} | {count} |");
            for method in 0..3 {
                let stopped = if ours[method] == LONG { ">" } else { "" };
                let ratio = ours[method].min(LIMIT.as_secs_f64()) / ours[3];
                let theirs =
                    format!("{:.1}", published[method] / published[3]).replace("inf", "long");
                print!(" {stopped}{ratio:.1} ({theirs}) |");
            }
            println!(" {:.3} ({}) |", ours[3], published[3]);
        }
    }
    println!("\nThe hierarchy on 500,000 random points.\n\n| alpha | ns an insertion |\n|--:|--:|");
    let points = generate("random", 500_000);
    for alpha in [2.0, 4.0, 8.0, 18.0, 30.0, 50.0, 90.0, 200.0, 500.0] {
        println!(
            "| {alpha} | {:.0} |",
            time_insertion(&points, Method::Hierarchy, alpha) * 1e9 / 500_000.0
        );
    }
}
