//! File readers and writers. A reader is a function of a file's contents.

mod collector;
mod dataset;
pub mod import;
pub mod limits;
mod overflow;
pub mod qhull;
pub mod spool;
mod store;
pub mod surface;
pub mod table;
pub mod text;
pub mod triangle;

use collector::Collector;
pub use dataset::{Dataset, Shape};
pub use overflow::{Allowance, Overflow};
