//! Segments and regions over the base level, which make it a constrained Delaunay triangulation
//! (CDT). This layer only stores and checks them; `edit` changes them.
//!
//! ```text
//!   segment 7    a ================= d     A *segment* is what the caller asked for. The vertices
//!   segment 9          b ===== c           on it divide it into *subsegments*. An edge that has a
//!   edges        a --- b ----- c --- d     subsegment is *constrained*; b to c has two.
//! ```
//!
//! Each triangle belongs to a *region*, which changes only across constrained edges.

mod marking;
mod regions;
mod tables;
mod validate;

pub use regions::{Fill, Region, Regions};
pub use tables::{Constraints, Segment, Subsegment, SubsegmentId, TriangleConstraints};
