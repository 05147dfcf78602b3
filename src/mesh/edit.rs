//! Inserting, moving and removing vertices. Each call checks and reserves before it changes anything.

use super::{Ids, MAX_VERTICES, Mesh, NONE, VertexId};
use crate::delaunay::{Position, Vertex};
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, check_point};
use crate::hierarchy::Hierarchy;
use crate::support::memory;
use crate::topology::{INFINITE, Slot};

/// What became of an inserted point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Insertion {
    /// The vertex at that point.
    pub vertex: VertexId,
    /// False if the vertex was already there.
    pub is_new: bool,
}

impl<C: Coordinate> Mesh<C> {
    /// Adds a vertex at `point`, unless one is there.
    #[inline]
    pub fn insert(&mut self, point: Point<C>) -> Result<Insertion> {
        self.as_one_edit(|mesh| mesh.insert_one(point))
    }

    #[inline(always)]
    fn insert_one(&mut self, point: Point<C>) -> Result<Insertion> {
        check_point(point)?;
        let position = self.hierarchy.locate_new(point);
        if let Position::Vertex(slot) = position {
            return Ok(Insertion { vertex: self.view().label(slot), is_new: false });
        }
        self.reserve(self.vertex_count() + 1)?;
        if self.needs_surgery() {
            let slot = self.operate(|surgery| surgery.insert(point, NONE, position))?;
            self.hierarchy.note_insertion(slot);
            return Ok(Insertion { vertex: self.name(slot), is_new: true });
        }
        let vertex = self.ids.take();
        self.ids.bind(vertex, self.hierarchy.insert(point, vertex, position));
        self.revision += 1;
        Ok(Insertion { vertex, is_new: true })
    }

    /// Inserts a batch, many times faster than one by one. In an empty mesh, point `i` gets the
    /// id `i`, unless it repeats an earlier point.
    pub fn insert_many(&mut self, points: &(impl Points<C> + ?Sized)) -> Result<(), BatchError> {
        self.insert_many_with(points, |_, _| {})
    }

    /// As [`insert_many`](Self::insert_many), and on success calls `report` once for each point,
    /// with its index and its vertex.
    pub fn insert_many_with(
        &mut self,
        points: &(impl Points<C> + ?Sized),
        report: impl FnMut(usize, VertexId),
    ) -> Result<(), BatchError> {
        if points.count() > MAX_VERTICES - self.vertex_count() {
            return Err(Error::TooManyPoints.into());
        }
        Self::check_points(points)?;
        Ok(self.as_one_edit(|mesh| match (points.count(), mesh.vertex_count()) {
            (0, _) => Ok(()),
            (_, 0) => mesh.load(points, report),
            _ => mesh.add_batch(points, report),
        })?)
    }

    fn load(
        &mut self,
        points: &(impl Points<C> + ?Sized),
        mut report: impl FnMut(usize, VertexId),
    ) -> Result<()> {
        let mut ids = Ids::blank(points.count(), self.hierarchy.base.capacity())?;
        let duplicates = self.hierarchy.load(points)?;
        ids.adopt(self.view(), &duplicates, self.hierarchy.options.thread_count());
        self.ids = ids;
        self.change_log.iter_mut().for_each(|log| log.covers_all = true);
        self.revision += 1;
        self.ids.iter().for_each(|(id, _)| report(id as usize, id));
        duplicates
            .iter()
            .for_each(|duplicate| report(duplicate.index as usize, duplicate.original));
        Ok(())
    }

    fn add_batch(
        &mut self,
        points: &(impl Points<C> + ?Sized),
        mut report: impl FnMut(usize, VertexId),
    ) -> Result<()> {
        let (sorted, duplicates) = Hierarchy::sort_distinct(points)?;
        let mut slots = memory::zeroed::<Slot>(points.count())?;
        self.reserve(self.vertex_count() + sorted.len())?;

        let first_rank = self.hierarchy.base.next_rank;
        let order = self.hierarchy.rounds(sorted.len()).coarse_to_fine().map(|place| sorted[place]);
        let mut hint = self.hierarchy.base.latest;
        if self.needs_surgery() {
            let mut added = memory::with_capacity(sorted.len())?;
            self.operate(|surgery| {
                for Vertex { point, label: index, .. } in order {
                    surgery.level.next_rank = first_rank + u64::from(index);
                    hint = match surgery.view().march(hint, point) {
                        Position::Vertex(slot) => slot,
                        position => *added.push_mut(surgery.insert(point, NONE, position)?),
                    };
                    slots[index as usize] = hint;
                }
                Ok::<_, Error>(())
            })?;
            self.hierarchy.note_insertions(added.into_iter());
        } else {
            for Vertex { point, label: index, .. } in order {
                self.hierarchy.base.next_rank = first_rank + u64::from(index);
                hint = match self.hierarchy.locate_next(point, hint) {
                    Position::Vertex(slot) => slot,
                    position => self.hierarchy.insert(point, NONE, position),
                };
                slots[index as usize] = hint;
            }
        }
        self.hierarchy.base.next_rank = first_rank + points.count() as u64;

        // Ids go out in the caller's order, as they would one by one.
        duplicates
            .iter()
            .for_each(|copy| slots[copy.index as usize] = slots[copy.original as usize]);
        for (index, slot) in slots.into_iter().enumerate() {
            if self.view().label(slot) == NONE {
                self.name(slot);
                self.revision += 1;
            }
            report(index, self.view().label(slot));
        }
        Ok(())
    }

    /// Removes a vertex, in expected time linear in its number of neighbours. Segments that pass
    /// through it close up behind it; if one ends there, or they part ways there, it is pinned.
    #[inline]
    pub fn remove(&mut self, vertex: VertexId) -> Result<()> {
        if self.needs_surgery() {
            return self.remove_many(&[vertex]).map_err(|error| error.cause);
        }
        self.hierarchy.remove(self.ids.slot(vertex)?);
        self.ids.release(vertex);
        self.revision += 1;
        Ok(())
    }

    /// Removes all of `vertices` or none. An id that is listed twice is dead the second time.
    pub fn remove_many(&mut self, vertices: &[VertexId]) -> Result<(), BatchError> {
        self.as_one_edit(|mesh| mesh.remove_batch(vertices))
    }

    fn remove_batch(&mut self, vertices: &[VertexId]) -> Result<(), BatchError> {
        let doomed = self.distinct_slots(vertices)?;
        let order =
            self.hierarchy.rounds(doomed.len()).fine_to_coarse().map(|place| doomed[place].0);
        if self.needs_surgery() {
            let blame = |cause, slot| BatchError {
                cause,
                index: doomed
                    .iter()
                    .find(|entry| Some(entry.0) == slot)
                    .map(|entry| entry.1 as usize),
            };
            let is_pinned = |entry: &&(Slot, u32)| self.is_pinned(entry.0);
            if let Some(&(_, index)) = doomed.iter().filter(is_pinned).min_by_key(|entry| entry.1) {
                return Err(BatchError::at(index as usize, Error::Pinned));
            }
            let mut slots = memory::with_capacity(doomed.len())?;
            slots.extend(order);
            let last = if slots.len() == self.vertex_count() { slots.pop() } else { None };
            self.remove_by_surgery(&slots).map_err(|(cause, slot)| blame(cause, slot))?;
            if let Some(last) = last {
                self.hierarchy.remove(last);
                (self.constraints, self.backlog) = (None, None);
            }
        } else {
            order.for_each(|slot| self.hierarchy.remove(slot));
        }
        vertices.iter().rev().for_each(|&vertex| self.ids.release(vertex));
        self.revision += vertices.len() as u64;
        Ok(())
    }

    /// The slots of `vertices`, rising, each with its index.
    fn distinct_slots(&self, vertices: &[VertexId]) -> Result<Vec<(Slot, u32)>, BatchError> {
        // More ids than vertices must hold a fault, so the rest need not be read.
        let vertices = &vertices[..vertices.len().min(self.vertex_count() + 1)];
        let slot_of = |(index, &vertex)| (self.ids.slot(vertex).unwrap_or(INFINITE), index as u32);
        let mut slots = memory::collect(vertices.iter().enumerate().map(slot_of))?;
        slots.sort_unstable();
        let dead = slots.first().filter(|(slot, _)| *slot == INFINITE);
        let repeated = slots.windows(2).filter(|pair| pair[0].0 == pair[1].0).map(|pair| &pair[1]);
        match repeated.chain(dead).map(|&(_, index)| index).min() {
            Some(index) => Err(BatchError::at(index as usize, Error::NoSuchVertex)),
            None => Ok(slots),
        }
    }

    /// Moves a vertex, which keeps its id. It leaves its segments as by [`remove`](Self::remove).
    pub fn move_vertex(&mut self, vertex: VertexId, point: Point<C>) -> Result<()> {
        self.as_one_edit(|mesh| mesh.move_one(vertex, point))
    }

    fn move_one(&mut self, vertex: VertexId, point: Point<C>) -> Result<()> {
        check_point(point)?;
        let slot = self.ids.slot(vertex)?;
        let position = self.hierarchy.locate(point, slot);
        if let Position::Vertex(occupant) = position {
            return if occupant == slot { Ok(()) } else { Err(Error::Occupied) };
        } else if self.is_pinned(slot) {
            return Err(Error::Pinned);
        } else if self.needs_surgery() && self.vertex_count() > 1 {
            return self.move_by_surgery(slot, point, self.view().vertex_at(position));
        }
        self.hierarchy.remove(slot);
        let position = self.hierarchy.locate(point, self.hierarchy.base.latest);
        self.ids.bind(vertex, self.hierarchy.insert(point, vertex, position));
        self.revision += 1;
        Ok(())
    }
}
