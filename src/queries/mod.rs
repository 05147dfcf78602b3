//! Questions that take more than one walk to answer.

mod cell;
mod centers;
mod conflicts;
mod diagram;
mod indexes;
mod natural;
mod nearby;
mod nearest_place;
mod options;
mod passage;
mod place;
mod ray_shooting;
mod rings;
mod snapping;
mod spread;

pub use cell::CellBuilder;
pub use centers::Centers;
pub use conflicts::Conflicts;
pub use diagram::{Cells, Diagram};
pub use indexes::Indexes;
pub use natural::NaturalNeighbors;
pub use nearby::Nearby;
pub use options::QueryOptions;
pub use passage::{Stretch, stretches};
pub use place::{Domain, Place};
pub use rings::{NO_CLASS, boundaries};
pub use snapping::Snapper;
