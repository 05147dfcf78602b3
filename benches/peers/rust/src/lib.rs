//! The Rust peers behind a C interface, so that one driver times every library.
//!
//! `driver/library.h` and `driver/mesher.h` say what each function is for. Every pointer comes
//! with the count of the valid elements behind it, and is not null.

mod delaunator_peer;
mod spade_constrained;
mod spade_peer;

/// The driver's `Point`.
#[repr(C)]
#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
}
