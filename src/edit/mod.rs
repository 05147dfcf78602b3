//! The one way to change a mesh: [`Triangulation::edit`] runs a [`Transaction`].
//!
//! ```text
//!   insert, remove,      +-> saved triangles --+--> undo, if the edit is refused
//!   insert_segment, ... -+                     +--> change log, refinement's backlog
//!                        +-> Change, Change, ...--> ids, hierarchy
//! ```
//!
//! With constraints, or while changes are tracked, an edit can fail halfway. It then writes both
//! lists to the [`Journal`], where they wait for the commit. Otherwise it can fail only before it
//! begins, so it saves no triangle, and each change is applied as it is made.

mod batch;
mod cavity;
mod change_log;
mod crossing;
mod edge_removal;
mod ids;
mod insertion;
mod journal;
mod moves;
mod polygons;
mod provisional;
mod pseudo_polygon;
mod regions;
mod removal;
mod renumbering;
mod retriangulation;
mod scratch;
mod segment_removal;
mod segments;
mod single_slide;
mod sliding;
mod steiner_point;
mod subsegments;
mod trace;
mod transaction;
mod triangulation;

pub use batch::Batch;
pub use cavity::Cavity;
pub use change_log::ChangeLog;
pub use crossing::Crossings;
pub use ids::{Ids, MAX_VERTICES, NONE, TriangleId, VertexId};
pub use journal::Journal;
pub use steiner_point::{NewVertex, SteinerPoint};
pub use transaction::Transaction;
pub use triangulation::Triangulation;
