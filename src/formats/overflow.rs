//! Where a reader's points go once there are too many for memory.

use super::spool::Spool;
use super::text::{Fault, printable};
use super::triangle::Contents;
use crate::Point;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

/// How much a reader may hold.
#[derive(Clone, Debug)]
pub struct Allowance {
    /// For temporary files.
    pub folder: Arc<Path>,
    /// A larger file is read in blocks, which are no larger than this either.
    pub file_bytes: usize,
    /// If there are more points than this, and no lines or polygons, all go to an [`Overflow`].
    pub points: usize,
    /// Counts the points that have gone there, for another thread to show.
    pub progress: Arc<AtomicU64>,
}

impl Allowance {
    /// A failure to write a temporary file.
    pub fn unwritable(&self, error: &std::io::Error) -> Fault {
        let folder = printable(&self.folder.to_string_lossy());
        Fault::whole(format!("cannot write a temporary file in {folder}: {error}"))
    }
}

/// All the points of a file, in their order. Every number is finite.
#[derive(Debug)]
pub struct Overflow {
    pub points: Spool<Point<f64>>,
    /// `width` for each point.
    pub attributes: Spool<f64>,
    pub width: usize,
    /// One for each point, or none.
    pub markers: Spool<i32>,
}

impl Overflow {
    pub fn new(folder: &Arc<Path>) -> Self {
        let (points, attributes) = (Spool::new(folder), Spool::new(folder));
        Self { points, attributes, width: 0, markers: Spool::new(folder) }
    }

    /// Appends the points of `lists`.
    pub fn extend(&mut self, lists: &Contents, with_attributes: bool) -> std::io::Result<()> {
        if with_attributes {
            self.width = lists.point_attributes.width;
            self.attributes.extend(&lists.point_attributes.values)?;
        }
        self.points.extend(&lists.points)?;
        self.markers.extend(&lists.point_markers)
    }
}
