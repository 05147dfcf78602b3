//! Exact, fully dynamic Delaunay triangulation in the plane, on Devillers' Delaunay hierarchy.
//!
//! ```
//! use delhier::{Location, Mesh};
//!
//! let mut mesh = Mesh::new();
//! mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]])?;
//! let middle = mesh.insert([1.0, 2.0])?.vertex;
//! assert_eq!(mesh.triangle_count(), 4);
//! assert_eq!(mesh.nearest([1.5, 1.5])?, middle);
//! mesh.remove(middle)?;
//! assert_eq!(mesh.locate([5.0, 5.0])?, Location::Outside);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | Edit points | [`Mesh::insert_many`], [`Mesh::insert`], [`Mesh::move_many`], [`Mesh::remove`] |
//! | Read the mesh | [`Mesh::triangles`], [`Mesh::neighbors`], [`Mesh::hull`], [`Mesh::changes`] |
//! | Ask about a place | [`Mesh::locate`], [`Mesh::nearest`], [`Mesh::interpolate`] |
//! | Mesh polygons | [`Mesh::insert_polygons`], [`Mesh::remove_polygon`], [`Mesh::boundary`] |
//! | Constrain it | [`Mesh::insert_segments`], [`Mesh::mark_regions`] |
//! | Make a quality mesh | [`Mesh::refine`] with [`Goals`], [`Mesh::smooth`], [`Mesh::quality`] |
//! | Make seamless tiles | [`Mesh::needed_vertices`], [`Mesh::final_triangles`] |
//! | Save and load it | [`Mesh::to_bytes`], [`Mesh::from_bytes`] |
//!
//! The C interface, `include/delhier.h`, is a thin layer over [`Mesh`]. Rust programs build faster
//! without it: turn off the default feature `c-interface`. On Linux, large meshes are faster with
//! the feature `huge-pages`, which sets the program's global allocator.

// Each layer uses only those before it.
mod error;

mod support;

mod geometry;

mod topology;

mod delaunay;

mod hierarchy;

mod constraints;

mod edit;

mod refine;

mod saving;

mod queries;

mod mesh;

#[cfg(any(feature = "c-interface", feature = "commands"))]
mod parts;

mod indexed;

pub mod legacy;

#[cfg(feature = "commands")]
#[doc(hidden)]
pub mod formats;

#[cfg(feature = "c-interface")]
mod ffi;

#[cfg(feature = "commands")]
#[doc(hidden)]
pub mod commands;

pub use constraints::{Fill, Region};
pub use edit::{Crossings, MAX_VERTICES, NONE, NewVertex, TriangleId, VertexId};
pub use error::{BatchError, Defect, Error};
pub use geometry::{Coordinate, MAX_INTEGER, Point, Points, Precision, Rectangle};
pub use hierarchy::{Descent, Method, Options, TieRule};
pub use mesh::{
    Cell, Changes, Crossed, Insertion, Location, Mesh, Passage, Peeling, Piece, Polygon, PolygonId,
    Rings, Scheme, Segment, SegmentError, SegmentId, Weight,
};
pub use queries::QueryOptions;
pub use refine::{
    Candidate, Goals, Guide, Protect, Quality, RefineError, Report, Smoothing, Split,
};
#[cfg(feature = "counters")]
pub use support::counters;
