//! The queries against brute force, on edited meshes full of ties, at several scales.

mod cells;
mod changes;
mod nearby;
mod passages;
mod peeling;
mod weights;

use crate::histories::families;
use crate::support::oracle::Cell;
use crate::support::{Random, options, random, seeded};
use delhier::{Coordinate, Crossings, Fill, Mesh, Point, Region, Segment, VertexId};
use rand::RngExt;
use rand::seq::IndexedRandom;

/// A mesh on whole numbers that were shifted and scaled without rounding.
pub struct Scene<C> {
    mesh: Mesh<C>,
    random: Random,
    family: Vec<Cell>,
    shift: f64,
    unit: f64,
    convert: fn(f64) -> C,
    has_segments: bool,
}

/// Runs a function that is generic in the kind of coordinate on many scenes.
macro_rules! for_scenes {
    ($check:ident, with_segments: $with_segments:expr) => {
        for seed in 0..$crate::queries::scene_count() {
            use $crate::queries::Scene;
            let has_segments = $with_segments && seed / 10 % 2 == 1;
            let frames = [(0.0, 1.0), (1e12, 0.125), (0.0, 2f64.powi(-900)), (0.0, 2f64.powi(900))];
            $check(&mut Scene::new(seed, has_segments, (0.0, 1.0), |value| value as i32));
            $check(&mut Scene::new(seed, has_segments, frames[seed as usize / 20 % 4], |value| {
                value
            }));
        }
    };
}
use for_scenes;

fn scene_count() -> u64 {
    seeded(160).cases.into()
}

impl<C: Coordinate> Scene<C> {
    fn new(
        seed: u64,
        has_segments: bool,
        (shift, unit): (f64, f64),
        convert: fn(f64) -> C,
    ) -> Self {
        let mut families = families();
        // Doubled, so that there are points between them to ask about.
        let mut family = families.swap_remove(seed as usize % families.len());
        family.iter_mut().flatten().for_each(|value| *value = 2 * (*value).clamp(-99, 99));
        let mesh = Mesh::with_options(options(|options| options.seed = seed)).unwrap();
        let mut scene =
            Self { mesh, random: random(seed), family, shift, unit, convert, has_segments };
        for _ in 0..scene.random.random_range(0..70) {
            scene.edit();
        }
        scene
    }

    fn place(&self, cell: Cell) -> Point<C> {
        cell.map(|value| (self.convert)(self.scaled(value)))
    }

    fn scaled(&self, value: i32) -> f64 {
        (f64::from(value) + self.shift) * self.unit
    }

    fn unscaled(&self, point: Point<f64>) -> Point<f64> {
        point.map(|value| value / self.unit - self.shift)
    }

    fn cell(&self, vertex: VertexId) -> Cell {
        self.unscaled(self.mesh.point(vertex).unwrap().map(Into::into)).map(|value| value as i32)
    }

    fn cells(&self) -> Vec<(VertexId, Cell)> {
        self.mesh.vertices().map(|(id, _)| (id, self.cell(id))).collect()
    }

    fn member(&mut self) -> Cell {
        *self.family.choose(&mut self.random).unwrap()
    }

    /// A member, a point halfway between two, or one a little off.
    fn query(&mut self) -> Cell {
        let (a, b, kind) = (self.member(), self.member(), self.random.random_range(0..3));
        [0, 1].map(|axis| match kind {
            0 => a[axis],
            1 => (a[axis] + b[axis]) / 2,
            _ => a[axis] + self.random.random_range(-5..=5),
        })
    }

    /// One random edit. Returns false if it was refused.
    fn edit(&mut self) -> bool {
        let ids: Vec<_> = self.mesh.vertices().map(|(id, _)| id).collect();
        let [a, b] = [(); 2].map(|()| ids.choose(&mut self.random).copied().unwrap_or(0));
        let points = [(); 3].map(|()| self.member()).map(|cell| self.place(cell));
        let segment = self.mesh.segment_ids().next().unwrap_or(0);
        match self.random.random_range(0..if self.has_segments { 20 } else { 12 }) {
            0..6 => self.mesh.insert(points[0]).is_ok(),
            6 => self.mesh.insert_many(&points).is_ok(),
            7 | 8 => self.mesh.remove(a).is_ok(),
            9 => self.mesh.remove_many(&[a, b]).is_ok(),
            10 | 11 => self.mesh.move_vertex(a, points[0]).is_ok(),
            12..18 => self
                .mesh
                .insert_segment(Segment { ends: [a, b], marker: 0 }, Crossings::Refuse)
                .is_ok(),
            18 => self.mesh.remove_segment(segment).is_ok(),
            _ => {
                let hole = Region { is_outside: true, ..Region::default() };
                self.mesh.mark_regions(Fill::Hull, [(points[0], hole)]).is_ok()
            }
        }
    }
}

fn cross(eye: Cell, a: Cell, b: Cell) -> i64 {
    i64::from((a[0] - eye[0]) * (b[1] - eye[1]) - (a[1] - eye[1]) * (b[0] - eye[0]))
}

fn squared_distance(a: Cell, b: Cell) -> i32 {
    (a[0] - b[0]).pow(2) + (a[1] - b[1]).pow(2)
}

/// The part of a convex polygon that is nearer to `site` than to each of `rivals`.
fn clip(mut polygon: Vec<Point<f64>>, site: Cell, rivals: &[(VertexId, Cell)]) -> Vec<Point<f64>> {
    for (_, rival) in rivals {
        let excess = |point: Point<f64>| -> f64 {
            let term = |axis: usize| {
                f64::from(rival[axis] - site[axis])
                    * (2.0 * point[axis] - f64::from(rival[axis] + site[axis]))
            };
            term(0) + term(1)
        };
        let old = std::mem::take(&mut polygon);
        for (&a, &b) in old.iter().zip(old.iter().cycle().skip(1)) {
            polygon.extend((excess(a) <= 0.0).then_some(a));
            let share = excess(a) / (excess(a) - excess(b));
            let crossing = [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]));
            polygon.extend((excess(a) * excess(b) < 0.0).then_some(crossing));
        }
    }
    polygon
}

fn area(polygon: &[Point<f64>]) -> f64 {
    let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
    sides.map(|(a, b)| (a[0] - b[0]) * (a[1] + b[1]) / 2.0).sum()
}

/// Doubles on which plain formulas fail: nearly cocircular, nearly collinear, or of mixed scales.
fn awkward_points(seed: u64) -> Vec<Point<f64>> {
    let mut random = random(seed);
    let point = |index: usize| {
        let ([u, v], turn) =
            (random.random::<[f64; 2]>(), index as f64 * std::f64::consts::TAU / 40.0);
        let [column, row] = [index % 7, index / 7].map(|step| step as f64 / 10.0);
        match seed % 4 {
            0 => [turn.cos(), turn.sin()],
            1 => [0.6 * column - 0.8 * row, 0.8 * column + 0.6 * row],
            2 => [u, 0.3 * u + if index.is_multiple_of(13) { v } else { 0.0 }],
            _ => [u, v].map(|value| (value - 0.5) * 1e-4f64.powi(index as i32 % 4)),
        }
    };
    (0..40).map(point).collect()
}
