//! The triangles that the last edit removed and made.

use super::lifecycle::Mesh;
use crate::edit::{ChangeLog, VertexId};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::memory;

/// The difference that an edit made. Each triangle is counterclockwise from its least corner, and
/// both lists are sorted. Only a triangle at a vertex that moved is in both.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Changes {
    /// Those that were listed before it, by the ids that their corners had.
    pub removed: Vec<[VertexId; 3]>,
    /// Those that are listed since.
    pub made: Vec<[VertexId; 3]>,
}

impl<C: Coordinate> Mesh<C> {
    /// Turns the tracking of [`changes`](Self::changes) on or off. While it is on, edits are
    /// slower, and removal needs memory.
    pub fn track_changes(&mut self, track: bool) {
        self.core.change_log = track.then(ChangeLog::default);
    }

    /// What the last edit that was not refused removed and made. After
    /// [`track_changes`](Self::track_changes), [`clear`](Self::clear) and
    /// [`show_outside`](Self::show_outside) both lists are empty: read the whole mesh then.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// mesh.track_changes(true);
    /// mesh.remove(4)?;
    /// let changes = mesh.changes()?;
    /// assert_eq!((changes.removed.len(), changes.made.len()), (4, 2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn changes(&self) -> Result<Changes> {
        let log = self.core.change_log.as_ref().ok_or(Error::NotTracking)?;
        let mut order = memory::collect(0..log.touched.len())?;
        order.sort_unstable_by_key(|&place| (log.touched[place].0, place));
        order.dedup_by_key(|place| log.touched[*place].0);
        let touched = order.iter().map(|&place| log.touched[place]);

        let mut removed = sorted(touched.clone().filter_map(|(_, before)| before))?;
        let mut made = if log.covers_all {
            sorted(self.triangles())?
        } else {
            sorted(touched.filter_map(|(triangle, _)| self.triangle_corners(triangle).ok()))?
        };
        let mut moved = memory::copy(&log.moved)?;
        moved.sort_unstable();
        let has_moved =
            |corners: &[VertexId; 3]| corners.iter().any(|id| moved.binary_search(id).is_ok());
        let is_in = |list: &[[VertexId; 3]], corners: &_| list.binary_search(corners).is_ok();
        let kept =
            sorted(made.iter().filter(|new| !has_moved(new) && is_in(&removed, new)).copied())?;
        removed.retain(|corners| !is_in(&kept, corners));
        made.retain(|corners| !is_in(&kept, corners));
        Ok(Changes { removed, made })
    }
}

fn sorted(triangles: impl Iterator<Item = [VertexId; 3]>) -> Result<Vec<[VertexId; 3]>> {
    let (mut list, mut turned) =
        (Vec::new(), triangles.map(|[a, b, c]| [a, b, c].min([b, c, a]).min([c, a, b])));
    turned.try_for_each(|corners| memory::push(&mut list, corners))?;
    list.sort_unstable();
    Ok(list)
}
