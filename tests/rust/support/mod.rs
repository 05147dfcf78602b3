pub mod exact;
pub mod files;
pub mod oracle;

use delhier::{Coordinate, Mesh, Method, Options, Point};
use proptest::test_runner::{Config, RngSeed};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;

pub type Random = Xoshiro256PlusPlus;

pub const METHODS: [Method; 5] =
    [Method::Auto, Method::Walk, Method::Msz, Method::Hierarchy, Method::HierarchyMsz];

pub fn random(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

/// The same cases on every run. `DELHIER_TEST_EFFORT` multiplies their number; below 1, for
/// `scripts/mutants`, a failure is not shrunk.
pub fn seeded(cases: u32) -> Config {
    let effort = std::env::var("DELHIER_TEST_EFFORT").map_or(1.0, |text| text.parse().unwrap());
    Config {
        cases: (f64::from(cases) * effort).ceil() as u32,
        max_shrink_iters: if effort < 1.0 { 0 } else { 4 * cases },
        rng_seed: RngSeed::Fixed(2002),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

pub fn build<C: Coordinate>(points: &[Point<C>], options: Options) -> Mesh<C> {
    let mut mesh = Mesh::with_options(options).unwrap();
    mesh.insert_many(points).unwrap();
    mesh.validate().unwrap();
    mesh
}

/// Triangles in a form that can be compared: each from its least corner, and all sorted.
pub fn canonical(triangles: impl Iterator<Item = [u32; 3]>) -> Vec<[u32; 3]> {
    let mut triangles: Vec<_> =
        triangles.map(|[a, b, c]| [a, b, c].min([b, c, a]).min([c, a, b])).collect();
    triangles.sort_unstable();
    triangles
}
