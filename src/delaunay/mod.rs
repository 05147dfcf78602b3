//! One Delaunay triangulation: a single level of the hierarchy.
//!
//! [`Level`] owns the arrays and hands out their free places. The algorithms work on borrowed
//! arrays, through [`View`] to read and [`Editor`] to write, so that threads can each build a
//! part of one level.

mod collinear;
mod edge_tests;
mod editor;
mod flips;
mod growing_fan;
mod insert;
mod lane_walks;
mod level;
mod merge;
mod nearest;
mod opening;
mod position;
mod prefetch;
mod remove;
mod small_cavity;
mod straight_walk;
mod validate;
mod view;
mod visibility_walk;
mod wave;

pub use editor::{Editor, Plain, Recorder};
pub use flips::{Suspects, always};
pub use lane_walks::{LANES, Walks};
pub use level::{Level, Snapshot};
pub use opening::Arrival;
pub use position::Position;
pub use straight_walk::{Exit, Line};
pub use view::{Counts, Side, Vertex, View};
pub use wave::Waves;
