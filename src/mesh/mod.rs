//! The public type: stable ids, checked arguments and errors, over the layers that do the work.

mod boundary;
mod bytes;
mod cells;
mod changes;
mod edit;
mod finding;
mod interpolation;
mod lifecycle;
mod moves;
mod overlay;
mod peeling;
mod polygons;
mod profile;
mod proximity;
mod read;
mod refinement;
mod regions;
mod search;
mod segment_batch;
mod segments;
mod smoothing;
mod storage;
mod tiles;
mod weighing;

pub use boundary::Rings;
pub use cells::Cell;
pub use changes::Changes;
pub use edit::Insertion;
pub use lifecycle::Mesh;
pub use peeling::Peeling;
pub use polygons::{Polygon, PolygonId};
pub use profile::Passage;
pub use search::Location;
pub use segment_batch::{Crossed, SegmentError, SegmentId};
pub use segments::{Piece, Segment};
pub use weighing::{Scheme, Weight};
