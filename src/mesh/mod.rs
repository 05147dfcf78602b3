//! The public type: stable ids, checked arguments and errors, over the layers that do the work.

mod cells;
mod changes;
mod edit;
mod interpolation;
mod lifecycle;
mod peeling;
mod profile;
mod proximity;
mod read;
mod refinement;
mod regions;
mod search;
mod segments;

pub use cells::Cell;
pub use changes::Changes;
pub use edit::Insertion;
pub use interpolation::{Scheme, Weight};
pub use lifecycle::Mesh;
pub use profile::Passage;
pub use search::Location;
pub use segments::{Crossed, Piece, Segment, SegmentError, SegmentId};
