//! Running an edit as a surgery: whole or not at all, with ids and the hierarchy kept in step.

use super::{MAX_VERTICES, Mesh, NONE, VertexId};
use crate::constraints::{Birth, Constraints, Surgery};
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, Point};
use crate::support::memory;
use crate::topology::{INFINITE, Slot};

/// A vertex that the library made, as a weighted sum of vertices that existed before it. Use the
/// weights to carry heights and other fields.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NewVertex {
    /// Its id.
    pub vertex: VertexId,
    /// The corners of the triangle that it fell in, or the ends of an edge and [`NONE`].
    pub parents: [VertexId; 3],
    /// Not negative, and adding up to 1.
    pub weights: [f64; 3],
}

impl<C: Coordinate> Mesh<C> {
    /// The vertices that the last refinement or insertion of segments made, in that order.
    pub fn new_vertices(&self) -> &[NewVertex] {
        &self.new_vertices
    }

    /// Whether edits must go through [`operate`](Self::operate).
    #[inline(always)]
    pub(super) fn needs_surgery(&self) -> bool {
        self.constraints.is_some() || (self.change_log.is_some() && self.vertex_count() > 0)
    }

    /// The constraints, made if need be. The mesh must have a vertex.
    #[inline]
    pub(super) fn constraints_mut(&mut self) -> Result<&mut Constraints> {
        let slots = self.hierarchy.base.vertices.len();
        if self.constraints.is_none() {
            let mut fresh = Constraints::new(self.hierarchy.options.precision)?;
            fresh.cover(slots)?;
            self.constraints = Some(fresh);
        }
        Ok(self.constraints.as_mut().expect("they were just made"))
    }

    /// Runs `edit`, and keeps its changes if it succeeds. The caller then gives ids to the new
    /// vertices, for which there is room, and tells the hierarchy.
    #[inline]
    pub(super) fn operate<T, E: From<Error>>(
        &mut self,
        edit: impl FnOnce(&mut Surgery<C>) -> Result<T, E>,
    ) -> Result<T, E> {
        self.constraints_mut()?;
        let marks = self.constraints.as_mut().expect("they were just made");
        let mut surgery = Surgery::begin(&mut self.hierarchy.base, marks);
        let outcome = edit(&mut surgery).and_then(|value| {
            if surgery.level.len() > MAX_VERTICES {
                return Err(Error::TooManyPoints.into());
            }
            self.ids.reserve(surgery.level.len())?;
            if let Some(log) = &mut self.change_log {
                log.note(&surgery, self.shows_outside)?;
            }
            Ok(value)
        });
        if outcome.is_err() {
            surgery.roll_back();
            return outcome;
        }
        if let Some(backlog) = &mut self.backlog
            && !backlog.note(surgery.touched(), 2 * surgery.level.len())
        {
            self.backlog = None;
        }
        surgery.commit();
        self.revision += 1;
        outcome
    }

    /// Gives an id to a vertex that the library made. `new_vertices` has room.
    #[inline]
    pub(super) fn christen(&mut self, birth: Birth) {
        let vertex = self.name(birth.vertex);
        let parents =
            birth.parents.map(|slot| if slot == INFINITE { NONE } else { self.view().label(slot) });
        self.new_vertices.push(NewVertex { vertex, parents, weights: birth.weights });
    }

    #[inline]
    pub(super) fn name(&mut self, slot: Slot) -> VertexId {
        let vertex = self.ids.take();
        self.ids.bind(vertex, slot);
        self.hierarchy.base.vertices[slot as usize].label = vertex;
        vertex
    }

    /// Tells the hierarchy of `new_vertices`.
    pub(super) fn index_new_vertices(&mut self) {
        let slots =
            self.new_vertices.iter().map(|new| self.ids.slot(new.vertex).unwrap_or(INFINITE));
        self.hierarchy.note_insertions(slots);
    }

    /// Removes vertices in the given order; on failure, says at which. It never takes the last.
    pub(super) fn remove_by_surgery(
        &mut self,
        slots: &[Slot],
    ) -> Result<(), (Error, Option<Slot>)> {
        if slots.is_empty() {
            return Ok(());
        }
        let points = memory::collect(slots.iter().map(|&slot| self.view().point(slot)))
            .map_err(|error| (error, None))?;
        let mut reached = None;
        let outcome = self.operate(|surgery| {
            slots.iter().try_for_each(|&slot| surgery.remove(*reached.insert(slot)))
        });
        outcome.map_err(|error| (error, reached.filter(|_| error == Error::Pinned)))?;
        slots
            .iter()
            .zip(points)
            .for_each(|(&slot, point)| self.hierarchy.note_removal(point, slot));
        Ok(())
    }

    /// `near` is a vertex near `point`, which no other has.
    pub(super) fn move_by_surgery(
        &mut self,
        slot: Slot,
        point: Point<C>,
        near: Slot,
    ) -> Result<()> {
        let (vertex, old_point) = (self.view().label(slot), self.view().point(slot));
        let new_slot = self.operate(|surgery| {
            surgery.remove(slot)?;
            let start = if near == slot { surgery.level.latest } else { near };
            surgery.insert(point, vertex, surgery.view().march(start, point))
        })?;
        self.hierarchy.note_removal(old_point, slot);
        self.hierarchy.note_insertion(new_slot);
        self.ids.bind(vertex, new_slot);
        self.change_log.iter_mut().for_each(|log| log.moved = Some(vertex));
        Ok(())
    }

    pub(super) fn is_pinned(&self, slot: Slot) -> bool {
        self.constraints.as_ref().is_some_and(|marks| marks.is_pinned(slot))
    }
}
