//! One triangulation, built in parts: on the ranks of a parallel program, or as tiles on disk.
//!
//! The cuts of a k-d tree share out the points, so that the copies of a point meet. Each leaf is
//! triangulated alone. A triangle whose circumdisk meets no other cell of the tree is *final*: it
//! is in the whole, since ties go by coordinates. The vertices of all other triangles, and those of
//! the hull, are the leaf's *seam*. The seams of two siblings are triangulated together at their
//! parent, and so on up to the root, where everything is final.
//!
//! ```text
//!    +---------+---------+        +---------+---------+        +-------------------+
//!    |  _____  |  _____  |        |  _____     _____  |        |###################|
//!    | |#####| | |#####| |   =>   | |#####|###|#####| |   =>   |###################|
//!    | |#####| | |#####| |        | |#####|###|#####| |        |###################|
//!    +---------+---------+        +---------+---------+        +-------------------+
//!          two leaves                 their parent                   the root
//! ```
//!
//! A seam has all the corners of the triangles that are not final yet. A Delaunay triangle of a set
//! is one of every subset that has its corners, so the parent finds those triangles again. It also
//! fills the areas that were final with triangles that are not real. The *frontier*, the edges
//! around those areas, tells them apart.
//!
//! A seam of n evenly spread points has about the square root of n. Points in convex position are
//! the worst case: they all reach the root.

pub mod cut;
#[cfg(feature = "c-interface")]
pub mod distributed;
pub mod extent;
pub mod patch;
