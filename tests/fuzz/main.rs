//! Fuzz targets. `scripts/fuzz` drives one by coverage. As a test, each gets seeded inputs; and
//! `cargo test --features commands --example fuzz -- TARGET FILE` replays a finding.
#![cfg_attr(fuzzing, no_main)]

mod crossings;
mod edits;
mod polygons;
#[cfg(feature = "commands")]
mod readers;
mod saved;
mod switches;
mod tape;

struct Target {
    name: &'static str,
    run: fn(&[u8]),
    /// Sound inputs to start from. Without any, all bytes make sense.
    samples: &'static [&'static str],
}

const TARGETS: &[Target] = &[
    Target { name: "edits", run: edits::run, samples: &[] },
    Target { name: "crossings", run: crossings::run, samples: &[] },
    Target { name: "saved", run: saved::run, samples: &[] },
    Target { name: "switches", run: switches::run, samples: switches::SAMPLES },
    #[cfg(feature = "commands")]
    Target { name: "table", run: readers::table, samples: readers::TABLES },
    #[cfg(feature = "commands")]
    Target { name: "grid", run: readers::any_file, samples: readers::GRIDS },
    #[cfg(feature = "commands")]
    Target { name: "vertices", run: readers::any_file, samples: readers::MESHES },
    #[cfg(feature = "commands")]
    Target { name: "features", run: readers::any_file, samples: readers::FEATURES },
    #[cfg(feature = "commands")]
    Target { name: "poly", run: readers::poly, samples: readers::POLYS },
    #[cfg(feature = "commands")]
    Target { name: "ele", run: readers::ele, samples: readers::ELES },
    #[cfg(feature = "commands")]
    Target { name: "qhull", run: readers::qhull, samples: readers::QHULLS },
];

fn target_named(name: &str) -> Option<&'static Target> {
    TARGETS.iter().find(|target| target.name == name)
}

#[cfg(fuzzing)]
static CHOSEN: std::sync::LazyLock<&Target> = std::sync::LazyLock::new(|| {
    target_named(&std::env::var("DELHIER_FUZZ_TARGET").unwrap()).expect("no such target")
});

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(
    init: for (index, sample) in CHOSEN.samples.iter().enumerate() {
        std::fs::write(format!("corpus/sample-{index}"), sample).unwrap();
    },
    |bytes: &[u8]| (CHOSEN.run)(bytes)
);

#[cfg(not(fuzzing))]
fn main() {
    use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus, seq::IndexedRandom};

    let arguments: Vec<_> = std::env::args().skip(1).collect();
    if let [name, file] = &arguments[..]
        && let Some(target) = target_named(name)
    {
        return (target.run)(&std::fs::read(file).unwrap());
    }
    let effort = std::env::var("DELHIER_TEST_EFFORT").map_or(1.0, |text| text.parse().unwrap());
    for target in TARGETS {
        println!("seeded inputs for {}", target.name);
        for seed in 0..(1000.0 * effort) as u64 {
            let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
            let mut bytes = target.samples.choose(&mut random).map_or(vec![], |&text| text.into());
            for _ in 0..if bytes.is_empty() { 0 } else { seed % 6 } {
                let [from, to] = [(); 2].map(|()| random.random_range(0..bytes.len()));
                match random.random_range(0..3) {
                    0 => bytes[to] = random.random(),
                    1 => bytes.insert(to, bytes[from]),
                    _ => drop(bytes.remove(to)),
                }
            }
            if target.samples.is_empty() || target.name == "switches" {
                bytes.extend((0..random.random_range(0..300)).map(|_| random.random::<u8>()));
            }
            if std::panic::catch_unwind(|| (target.run)(&bytes)).is_err() {
                panic!("{} fails on {bytes:?}", target.name);
            }
        }
    }
    println!("{} passed, 0 failed", TARGETS.len());
}
