//! The conventions of older tools, as translations onto [`Mesh`](crate::Mesh).

#[cfg(feature = "commands")]
pub(crate) mod qdelaunay;
pub mod triangle;
