//! The paper's cost model, against counted steps.

use crate::point_sets::generate;
use delhier::counters::{Step, take};
use delhier::{Descent, Mesh, Method, Options};
use std::f64::consts::PI;

fn load(points: &[[i32; 2]], change: impl FnOnce(&mut Options)) -> Mesh<i32> {
    let mut options = Options::default();
    (options.method, options.descent) = (Method::Hierarchy, Descent::NearestVertex);
    change(&mut options);
    let mut mesh = Mesh::with_options(options).unwrap();
    mesh.insert_many(points).unwrap();
    mesh
}

pub fn print() {
    let (points, queries) = (generate("random", 500_000), generate("random", 50_000));
    let one_level = load(&points, |options| options.max_levels = 1).memory_used() as f64;
    println!("\nSteps a level, and memory over that of one level, at 500,000 random points.\n");
    println!(
        "| alpha | phase 1 tests | edges crossed | 2 sqrt(alpha/pi) | memory | alpha/(alpha-1) |"
    );
    println!("|--:|--:|--:|--:|--:|--:|");
    for alpha in [2.0, 4.0, 8.0, 18.0, 30.0, 50.0, 90.0, 200.0] {
        // With no minimum size the top level is tiny, and every march starts as the model has it.
        let mesh =
            load(&points, |options| (options.alpha, options.min_hierarchy_size) = (alpha, 1));
        let steps = [Step::March, Step::TurnTest, Step::EdgeCrossed];
        steps.into_iter().for_each(|step| _ = take(step));
        queries.iter().for_each(|&query| _ = mesh.locate(query).unwrap());
        let [marches, tests, edges] = steps.map(|step| take(step) as f64);
        let (tests, edges, memory) =
            (tests / marches, edges / marches, mesh.memory_used() as f64 / one_level);
        let (model_edges, model_memory) = (2.0 * (alpha / PI).sqrt(), alpha / (alpha - 1.0));
        println!(
            "| {alpha} | {tests:.2} | {edges:.2} | {model_edges:.2} | {memory:.3} | {model_memory:.3} |"
        );
    }
}
