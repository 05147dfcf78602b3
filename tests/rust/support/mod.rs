mod effort;
pub mod exact;
pub mod files;
pub mod oracle;
pub mod point_sets;

pub use effort::seeded;

use delhier::{Coordinate, Mesh, Method, Options, Point};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;

pub type Random = Xoshiro256PlusPlus;

pub const METHODS: [Method; 5] =
    [Method::Auto, Method::Walk, Method::Msz, Method::Hierarchy, Method::HierarchyMsz];

pub fn random(seed: u64) -> Random {
    Random::seed_from_u64(seed)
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
