//! Questions that take more than one walk to answer.

mod cell;
mod natural;
mod nearby;
mod passage;
mod spread;

pub use cell::CellBuilder;
pub use natural::NaturalNeighbors;
pub use nearby::Nearby;
pub use passage::{Stretch, stretches};
pub use spread::nearest_in_cdt;
