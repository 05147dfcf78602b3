//! The commands: each reads its arguments and files, calls the library, and writes the result.

pub mod delhier;
pub mod qdelaunay;
pub mod triangle;
