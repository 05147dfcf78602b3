//! Delaunay refinement, after Shewchuk, "Delaunay refinement algorithms for triangular mesh
//! generation" (2002), with the off-centres of Üngör (2004).
//!
//! Bad triangles wait in a queue, shortest edge first. Each gets a Steiner point in its
//! circumcircle, unless that would encroach upon a subsegment, which is then split instead.
//! Floating point decides only what is bad and where to try a vertex; what joins it to the mesh
//! stays exact.

mod area_map;
mod buckets;
mod conforming;
mod corners;
mod criteria;
mod curve;
mod edge_lengths;
mod feasible_region;
mod feature_size;
mod free_vertex;
mod goals;
mod guide;
mod needles;
mod petal;
mod quality;
mod queue;
mod refiner;
mod relocation;
mod report;
mod run;
mod shape;
mod sizes;
mod slivers;
mod smoothing;
mod split;
mod state;
mod step;
mod termination;

pub use goals::{Goals, Protect};
pub use guide::{Candidate, Guide, Split};
pub use quality::Quality;
pub use report::{RefineError, Report};
pub use run::refine;
pub use smoothing::{Smoothing, smooth};
pub use state::State;
