//! The structure of Devillers, "The Delaunay hierarchy" (2002).
//!
//! ```text
//!   upper[1]        o                    Each level triangulates a random sample of the one
//!                   |                    below. A search descends: the vertex it finds on
//!   upper[0]    o---o-------o            one level is where it starts on the next.
//!               |   |       |
//!   base      o-o-o-o-o-o-o-o-o-o
//! ```
//!
//! Answers come from the base alone. The upper levels and the jump table only choose where a
//! search starts, so an edit that finds no memory for them goes ahead without.

mod batch;
mod curve;
mod curve_keys;
mod descent;
mod indexing;
mod insertion;
mod jump_table;
mod levels;
mod load;
mod options;
mod partition;
mod queries;
mod rebuild;
mod reorder;
mod rounds;
mod search;
mod tile;
mod upper;

pub use descent::DESCENT_BUDGET;
pub use levels::Hierarchy;
pub use load::Duplicate;
pub use options::{Descent, Method, Options, TieRule};
pub use queries::Locator;
pub use rebuild::Rebuild;
pub use reorder::Renumbering;
