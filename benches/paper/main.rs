//! Rebuilds the results of the paper; `scripts/bench --paper` runs it.
//!
//! Times come from the normal build, and step counts from one with the `counters` feature.

#[cfg(feature = "counters")]
mod model;
mod point_sets;
#[cfg(not(feature = "counters"))]
mod times;

fn main() {
    #[cfg(feature = "counters")]
    model::print();
    #[cfg(not(feature = "counters"))]
    times::print();
}
