//! The conventions of older tools, as translations onto [`Mesh`](crate::Mesh).

pub mod triangle;
