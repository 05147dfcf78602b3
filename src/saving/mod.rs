//! A mesh as bytes, in the format of `docs/saving.md`. Each file writes and reads its own sections.
//!
//! The bytes hold the triangles, so loading searches for nothing and flips nothing. It only checks
//! them, in linear time. Nothing is trusted, and each allocation is in proportion to a list that is
//! there in full. What only makes searches faster is not saved, but built again.

mod changes;
mod container;
mod fields;
mod level;
mod options;
mod polygons;
mod reader;
mod refinement;
mod regions;
mod segments;
mod triangles;
mod vertices;
mod whole;
mod writer;

pub use whole::{Saved, load};
