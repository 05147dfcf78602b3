//! Delaunay refinement, after Shewchuk, "Delaunay refinement algorithms for triangular mesh
//! generation" (2002), with the off-centres of Üngör (2004).
//!
//! Bad triangles wait in a queue, shortest edge first. Each gets a Steiner point in its
//! circumcircle, unless that would encroach upon a subsegment, which is then split instead.
//! Floating point decides only what is bad and where to try a vertex; what joins it to the mesh
//! stays exact.

mod area_map;
mod corners;
mod criteria;
mod goals;
mod guide;
mod queue;
mod refiner;
mod run;
mod split;
mod state;
mod termination;

pub use goals::{Goals, Protect, RefineError, Report};
pub use guide::{Candidate, Guide};
pub use run::refine;
pub use state::State;
