//! A mesh going out: flat arrays, numbered from 0, with attributes and markers on the vertices.
//!
//! A [`Builder`] makes one by way of a [`Mesh`](crate::Mesh). The commands and the stand-in for
//! Triangle both use it, and every file writer takes the [`IndexedMesh`] that it gives.

mod builder;
mod edges;
mod indexed_mesh;
mod numbering;
mod table;
mod vertices;
mod voronoi;

pub use builder::{Builder, Unsuitable};
pub use indexed_mesh::{IndexedMesh, Remarks, Subsegment, side_of, undirected};
pub use table::Table;
pub use vertices::{CornerRows, Vertices};
