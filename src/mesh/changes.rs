//! The triangles that the last edit removed and made.
//!
//! While they are tracked every edit is a surgery, whose journal knows what it replaced. The log
//! keeps what each touched triangle was; what it became is read off the mesh on demand.

use super::{Mesh, TriangleId, VertexId};
use crate::constraints::{Constraints, Surgery};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::support::memory;
use crate::topology::INFINITE;

/// The difference that an edit made. Each triangle is counterclockwise from its least corner, and
/// both lists are sorted. Only a triangle at a vertex that moved is in both.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Changes {
    /// Those that were listed before it, by the ids that their corners had.
    pub removed: Vec<[VertexId; 3]>,
    /// Those that are listed since.
    pub made: Vec<[VertexId; 3]>,
}

#[derive(Default)]
pub(super) struct ChangeLog {
    /// With its corners, if it was listed. Only the first entry of each counts.
    touched: Vec<(TriangleId, Option<[VertexId; 3]>)>,
    /// Triangles without an entry are touched too, and were not listed.
    pub covers_all: bool,
    pub moved: Option<VertexId>,
}

impl ChangeLog {
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { touched: memory::copy(&self.touched)?, ..*self })
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.touched)
    }

    pub fn note<C: Coordinate>(&mut self, surgery: &Surgery<C>, shows_outside: bool) -> Result<()> {
        let touched = surgery.replaced().map(|(triangle, corners, was_outside)| {
            let was_listed = !corners.contains(&INFINITE) && (shows_outside || !was_outside);
            (triangle, was_listed.then(|| corners.map(|slot| surgery.view().label(slot))))
        });
        memory::extend(&mut self.touched, touched)
    }
}

impl<C: Coordinate> Mesh<C> {
    /// Turns the tracking of [`changes`](Self::changes) on or off. While it is on, edits are
    /// slower, and removal needs memory.
    pub fn track_changes(&mut self, track: bool) {
        self.change_log = track.then(ChangeLog::default);
        if !track && self.constraints.as_ref().is_some_and(Constraints::is_blank) {
            (self.constraints, self.backlog) = (None, None);
        }
    }

    /// What the last edit that was not refused removed and made. After
    /// [`track_changes`](Self::track_changes), [`clear`](Self::clear) and
    /// [`show_outside`](Self::show_outside) both lists are empty: read the whole mesh then.
    pub fn changes(&self) -> Result<Changes> {
        let log = self.change_log.as_ref().ok_or(Error::NotTracking)?;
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
        let has_moved = |corners: &[VertexId; 3]| log.moved.is_some_and(|id| corners.contains(&id));
        let is_in = |list: &[[VertexId; 3]], corners: &_| list.binary_search(corners).is_ok();
        let kept =
            sorted(made.iter().filter(|new| !has_moved(new) && is_in(&removed, new)).copied())?;
        removed.retain(|corners| !is_in(&kept, corners));
        made.retain(|corners| !is_in(&kept, corners));
        Ok(Changes { removed, made })
    }

    /// Runs `edit` with a fresh log, and brings back the old one if it is refused.
    #[inline(always)]
    pub(super) fn as_one_edit<T, E>(
        &mut self,
        edit: impl FnOnce(&mut Self) -> Result<T, E>,
    ) -> Result<T, E> {
        let (revision, old_log) = (self.revision, self.change_log.as_mut().map(std::mem::take));
        let outcome = edit(self);
        if outcome.is_err() && self.revision == revision {
            self.change_log = old_log;
        }
        outcome
    }

    pub(super) fn forget_changes(&mut self) {
        self.change_log.iter_mut().for_each(|log| *log = ChangeLog::default());
    }

    /// Comes before an edit that may change any triangle without touching it.
    pub(super) fn log_every_triangle(&mut self) -> Result<()> {
        if self.change_log.is_some() {
            let mut touched = memory::with_capacity(self.triangle_count())?;
            touched.extend(self.triangle_ids().map(|id| (id, Some(self.corners_of(id)))));
            self.change_log = Some(ChangeLog { touched, covers_all: true, moved: None });
        }
        Ok(())
    }
}

fn sorted(triangles: impl Iterator<Item = [VertexId; 3]>) -> Result<Vec<[VertexId; 3]>> {
    let (mut list, mut turned) =
        (Vec::new(), triangles.map(|[a, b, c]| [a, b, c].min([b, c, a]).min([c, a, b])));
    turned.try_for_each(|corners| memory::push(&mut list, corners))?;
    list.sort_unstable();
    Ok(list)
}
