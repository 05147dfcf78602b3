//! Segments and regions over the base level, which make it a constrained Delaunay triangulation
//! (CDT). This layer only stores and checks them; `edit` changes them.
//!
//! ```text
//!   segment 7    a ================= d     A *segment* is what the caller asked for. The vertices
//!   segment 9          b ===== c           on it divide it into *subsegments*. An edge that has a
//!   edges        a --- b ----- c --- d     subsegment is *constrained*; b to c has two.
//! ```
//!
//! Each triangle belongs to a *region*, which changes only across constrained edges. A *polygon*
//! is some segments, and a *layer* over each region inside them.

mod layers;
mod marking;
mod region;
mod regions;
mod tables;
mod validate;

pub use layers::Layer;
pub use region::{Fill, Region};
pub use regions::Regions;
pub use tables::{Constraints, Polygon, Segment, Subsegment, SubsegmentId, TriangleConstraints};
