//! How many cases a property test tries.

use proptest::test_runner::{Config, RngSeed};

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
