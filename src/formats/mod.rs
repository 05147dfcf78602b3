//! File readers and writers. A reader is a function of a text, and returns whatever is in it.

pub mod qhull;
pub mod surface;
pub mod table;
pub mod text;
pub mod triangle;
