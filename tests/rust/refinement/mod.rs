//! Refinement meets its goals, or says truly how many triangles miss them.

mod goals;
mod grading;
mod hard_input;
mod quality;
mod smoothing;

use crate::support::files::{Outline, data_folder, read_outline};
use crate::support::{build, exact, random};
use delhier::{
    Candidate, Crossings, Error, Fill, Goals, Guide, Mesh, NONE, NewVertex, Options, Protect,
    Region, Report, Segment,
};
use rand::RngExt;
use std::f64::consts::TAU;

const UTM: [f64; 2] = [512_345.678, 5_412_345.678];

fn goals(change: impl FnOnce(&mut Goals)) -> Goals {
    let mut goals = Goals::default();
    change(&mut goals);
    goals
}

fn constrain(outline: &Outline, fill: Fill) -> Mesh<f64> {
    let (mut mesh, mut ids) = (Mesh::new(), vec![0; outline.points.len()]);
    mesh.insert_many_with(&outline.points, |index, vertex| ids[index] = vertex).unwrap();
    let segments =
        outline.segments.iter().map(|ends| Segment { ends: ends.map(|end| ids[end]), marker: 1 });
    mesh.insert_segments(segments, Crossings::Split).unwrap();
    mesh.mark_regions(
        fill,
        outline.holes.iter().map(|&hole| (hole, Region { is_outside: true, ..Region::default() })),
    )
    .unwrap();
    mesh
}

fn ring(points: Vec<[f64; 2]>) -> Outline {
    Outline {
        segments: (0..points.len()).map(|index| [index, (index + 1) % points.len()]).collect(),
        points,
        holes: Vec::new(),
    }
}

fn square(side: f64) -> Mesh<f64> {
    constrain(&ring(vec![[0.0, 0.0], [side, 0.0], [side, side], [0.0, side]]), Fill::Enclosed)
}

fn shapes(mesh: &Mesh<f64>) -> impl Iterator<Item = [[f64; 2]; 3]> {
    mesh.triangles().map(|corners| corners.map(|corner| mesh.point(corner).unwrap()))
}

fn area([a, b, c]: [[f64; 2]; 3]) -> f64 {
    ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2.0
}

fn angles_of([a, b, c]: [[f64; 2]; 3]) -> [f64; 3] {
    let angle = |[corner, from, to]: [[f64; 2]; 3]| {
        let heading = |tip: [f64; 2]| (tip[1] - corner[1]).atan2(tip[0] - corner[0]).to_degrees();
        ((heading(to) - heading(from) + 540.0) % 360.0 - 180.0).abs()
    };
    [[a, b, c], [b, c, a], [c, a, b]].map(angle)
}

fn smallest_angle(shape: [[f64; 2]; 3]) -> f64 {
    angles_of(shape).into_iter().fold(180.0, f64::min)
}

/// Refines, and checks the mesh and that the report counts the bad triangles.
fn refine(mesh: &mut Mesh<f64>, goals: Goals) -> Report {
    let (before, report) = (mesh.vertex_count(), mesh.refine(goals).unwrap());
    mesh.validate().unwrap();
    assert_eq!(report.added, mesh.vertex_count() - before);
    let bad = |slack: f64| {
        shapes(mesh)
            .filter(|&shape| {
                smallest_angle(shape) < goals.min_angle + slack
                    || area(shape) > goals.max_area * (1.0 - slack)
            })
            .count()
    };
    assert!(
        bad(-1e-9) <= report.bad() && (goals.conforming || report.bad() <= bad(1e-9)),
        "{report:?} {}",
        bad(0.0)
    );
    report
}

/// A smooth outline of about unit radius, with random lobes.
fn blob(seed: u64, count: usize) -> Outline {
    let mut random = random(seed);
    let waves = [2.0, 3.0, 5.0, 9.0].map(|lobes| (lobes, random.random::<f64>() * TAU));
    let radius = |at: f64| {
        1.0 + waves.iter().map(|(k, shift)| 0.5 / k * (k * at + shift).sin()).sum::<f64>()
    };
    let angles =
        (0..count).map(|index| (index as f64 + 0.8 * random.random::<f64>()) * TAU / count as f64);
    ring(angles.map(|at| [radius(at) * at.cos(), radius(at) * at.sin()]).collect())
}

/// Of unit size, turned by so many degrees.
fn turned_grid(side: u32, degrees: f64, offset: [f64; 2]) -> Vec<[f64; 2]> {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let nodes = (0..side * side)
        .map(|at| [at % side, at / side].map(|it| f64::from(it) / f64::from(side - 1)));
    nodes.map(|[x, y]| [x * cos - y * sin + offset[0], x * sin + y * cos + offset[1]]).collect()
}

fn scatter(mesh: &mut Mesh<f64>, seed: u64, count: usize) {
    let mut random = random(seed);
    mesh.insert_many(&(0..count).map(|_| [random.random(), random.random()]).collect::<Vec<_>>())
        .unwrap();
}

fn join(mesh: &mut Mesh<f64>, ends: [[f64; 2]; 2]) {
    let ends = ends.map(|end| mesh.insert(end).unwrap().vertex);
    mesh.insert_segment(Segment { ends, marker: 0 }, Crossings::Split).unwrap();
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn sides(mesh: &Mesh<f64>) -> impl Iterator<Item = [[f64; 2]; 2]> {
    shapes(mesh).flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]])
}

fn worst_angle(mesh: &Mesh<f64>) -> f64 {
    shapes(mesh).map(smallest_angle).fold(60.0, f64::min)
}

/// The weighted sum of the places of its parents.
fn carried(record: &NewVertex, place_of: impl Fn(u32) -> [f64; 2]) -> [f64; 2] {
    assert!(record.weights.iter().all(|&weight| weight >= 0.0));
    let terms =
        record.parents.into_iter().zip(record.weights).filter(|&(parent, _)| parent != NONE);
    [0, 1].map(|axis| terms.clone().map(|(parent, weight)| place_of(parent)[axis] * weight).sum())
}
