//! A soak: `cargo bench --bench soak [-- OPERATIONS]`, by default 100 million mixed operations.
//!
//! They alternate between a plain mesh of integers and one of doubles with segments and
//! refinement. Both are validated after each of 100 laps. It fails if memory is still growing in
//! the second half.

use delhier::{Coordinate, Crossings, Error, Goals, Mesh, Point, Scheme, Segment, SegmentId};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use std::collections::VecDeque;

const LAPS: u64 = 100;
const POPULATION: usize = 20_000;
const SEGMENTS: usize = 200;

struct Workload<C> {
    mesh: Mesh<C>,
    random: Xoshiro256PlusPlus,
    place: fn(i32) -> C,
    /// The oldest first.
    segments: VecDeque<SegmentId>,
}

impl<C: Coordinate> Workload<C> {
    fn new(place: fn(i32) -> C) -> Self {
        let random = Xoshiro256PlusPlus::seed_from_u64(2002);
        Self { mesh: Mesh::new(), random, place, segments: VecDeque::new() }
    }

    /// From a grid that is coarse enough for ties and duplicates.
    fn point(&mut self) -> Point<C> {
        [(); 2].map(|()| (self.place)(self.random.random_range(0..1000)))
    }

    /// An id that may be dead.
    fn vertex(&mut self) -> u32 {
        self.random.random_range(0..=self.mesh.vertex_id_limit() as u32)
    }

    fn step(&mut self) -> Result<(), Error> {
        let (point, vertex) = (self.point(), self.vertex());
        let is_short = self.mesh.vertex_count() < POPULATION;
        match self.random.random_range(0..1000) {
            0..600 if is_short => self.mesh.insert(point).map(drop),
            0..600 => self.mesh.remove(vertex),
            600 if is_short => {
                let batch = [(); 50].map(|()| self.point());
                self.mesh.insert_many(&batch).map_err(|error| error.cause)
            }
            600 => {
                let batch = [(); 5].map(|()| self.vertex());
                self.mesh.remove_many(&batch).map_err(|error| error.cause)
            }
            601 => {
                let vertices = [(); 5].map(|()| self.vertex());
                let points = vertices.map(|_| self.point());
                self.mesh.move_many(&vertices, &points).map_err(|error| error.cause)
            }
            602..700 => self.mesh.move_vertex(vertex, point),
            700..850 => self.mesh.locate(point).map(drop),
            850..950 => self.mesh.nearest(point).map(drop),
            950..970 => self.mesh.k_nearest(point, 5).map(drop),
            _ => self.mesh.weights(Scheme::Barycentric, point).map(drop),
        }
    }

    fn validate(&self) -> usize {
        self.mesh.validate().unwrap();
        self.mesh.memory_used()
    }
}

impl Workload<f64> {
    fn constrained_step(&mut self) -> Result<(), Error> {
        match self.random.random_range(0..10_000) {
            0..200 if self.segments.len() >= SEGMENTS => {
                self.segments.pop_front().map_or(Ok(()), |oldest| self.mesh.remove_segment(oldest))
            }
            0..200 => {
                let from = self.vertex();
                let to = self.mesh.k_nearest(self.mesh.point(from)?, 30)?.pop().unwrap_or(from);
                let laid = self
                    .mesh
                    .insert_segment(Segment { ends: [from, to], marker: 1 }, Crossings::Split);
                laid.map(|id| self.segments.push_back(id)).map_err(|error| error.cause)
            }
            200 => {
                let mut goals = Goals::default();
                (goals.min_angle, goals.budget) = (20.0, 200);
                self.mesh.refine(goals).map(drop).map_err(|error| error.cause)
            }
            _ => self.step(),
        }
    }
}

/// In kB, where the system says.
fn resident() -> Option<usize> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmRSS:")?.1.split_whitespace().next()?.parse().ok()
}

fn main() {
    let operations = std::env::args().find_map(|word| word.parse().ok()).unwrap_or(100_000_000u64);
    let (mut plain, mut constrained) =
        (Workload::new(|x| x), Workload::new(|x| f64::from(x) / 10.0));
    // Refinement walls the hull in, so it should enclose all that is to come.
    constrained
        .mesh
        .insert_many(&[[-1.0, -1.0], [101.0, -1.0], [101.0, 101.0], [-1.0, 101.0]])
        .unwrap();
    constrained.mesh.insert_hull_segments(0).unwrap();

    let (mut refused, mut history) = (0u64, Vec::new());
    for lap in 1..=LAPS {
        for _ in 0..operations / LAPS / 2 {
            for outcome in [plain.step(), constrained.constrained_step()] {
                match outcome {
                    Ok(()) => {}
                    Err(
                        Error::NoSuchVertex | Error::Pinned | Error::Occupied | Error::EmptyMesh,
                    ) => refused += 1,
                    Err(error) => panic!("{error}"),
                }
            }
        }
        let sizes =
            [plain.validate() / 1024, constrained.validate() / 1024, resident().unwrap_or(0)];
        history.push(sizes);
        if lap.is_multiple_of(10) {
            let done = lap * (operations / LAPS);
            println!(
                "{done} operations, {refused} refused; kB plain, constrained, resident: {sizes:?}"
            );
        }
    }
    let (earlier, later) = history.split_at(history.len() / 2);
    for column in 0..3 {
        let most = |laps: &[[usize; 3]]| laps.iter().map(|sizes| sizes[column]).max().unwrap_or(0);
        assert!(most(later) * 100 <= most(earlier) * 105, "memory is still growing");
    }
    println!("valid after each lap, and memory is flat");
}
