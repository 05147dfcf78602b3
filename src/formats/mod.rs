//! File readers and writers. A reader is a function of a file's contents.

mod dataset;
pub mod import;
pub mod limits;
pub mod qhull;
pub mod surface;
pub mod table;
pub mod text;
pub mod triangle;

pub use dataset::{Dataset, Shape};
