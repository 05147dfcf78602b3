//! The conventions of older tools, as translations onto [`Mesh`](crate::Mesh).

#[cfg(feature = "commands")]
#[doc(hidden)]
pub mod qdelaunay;
pub mod triangle;
