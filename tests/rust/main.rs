//! Tests of the Rust API, against oracles that share no code with it.

mod support;

mod batches;
mod constraints;
mod data;
mod hard_shapes;
#[cfg(feature = "c-interface")]
mod header;
mod histories;
mod layers;
mod moves;
mod queries;
mod refinement;
mod refusals;
mod saving;
mod storage;
mod tiles;
mod traps;
