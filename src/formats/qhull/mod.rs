//! The input and output formats of Qhull's `qdelaunay`.

mod punctuation;
mod read;
mod write;

pub use read::read_points;
pub use write::{write_block, write_summary};
