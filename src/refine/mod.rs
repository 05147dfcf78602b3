//! Delaunay refinement, after Shewchuk, "Delaunay refinement algorithms for triangular mesh
//! generation" (2002), with the locally optimal Steiner points of Erten and Üngör (2009).
//!
//! Bad triangles wait in a `queue`, shortest edge first, and `step` decides what each one gets:
//!
//! ```text
//!   thin ---> can a corner move? -- no --> a point of its petal --+
//!             (relocation)                 (petal)                +--> does it encroach?
//!   large --> a point that gives edges of the wanted length ------+     no: free_vertex
//!             (sizes)                                                   yes: split
//! ```
//!
//! `corners`, `needles` and `termination` say which thin triangles are better left alone. Floating
//! point decides only what is bad and where to try a vertex; what joins it to the mesh stays exact.

mod area_map;
mod bend;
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
mod task;
mod termination;
mod tile;

pub use area_map::AreaMap;
pub use edge_lengths::EdgeLengths;
pub use goals::{Goals, Protect};
pub use guide::{Candidate, Guide, Split};
pub use quality::Quality;
pub use report::{RefineError, Report};
pub use run::refine;
pub use smoothing::{Smoothing, smooth};
pub use state::{Note, Notes, State};
