//! Inserting and removing vertices.

use super::lifecycle::Mesh;
use crate::delaunay::Position;
use crate::edit::{Batch, MAX_VERTICES, NONE, VertexId};
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, check_point};
use crate::support::memory;
use crate::topology::{INFINITE, Slot};

/// A slot, and the index of its vertex in a batch.
type IndexedSlot = (Slot, u32);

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
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// let first = mesh.insert([3, 4])?;
    /// let again = mesh.insert([3, 4])?;
    /// assert!(first.is_new && !again.is_new && again.vertex == first.vertex);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn insert(&mut self, point: Point<C>) -> Result<Insertion> {
        check_point(point)?;
        let position = self.core.hierarchy.locate_new(point);
        self.keeping_order(|mesh| {
            let (slot, is_new) = mesh.edit(|transaction| {
                if let Position::Vertex(slot) = position {
                    return transaction.keep(slot).map(|()| (slot, false));
                }
                let slot = transaction.insert(point, NONE, position)?;
                transaction.assign_id(slot).map(|()| (slot, true))
            })?;
            Ok(Insertion { vertex: mesh.view().label(slot), is_new })
        })
    }

    /// Inserts a batch, many times faster than one by one. In an empty mesh, point `i` gets the
    /// id `i`, unless it repeats an earlier point.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]])?;
    /// assert_eq!(mesh.point(2)?, [0.0, 3.0]);
    ///
    /// let refusal = mesh.insert_many(&[[1.0, 1.0], [f64::NAN, 0.0]]).unwrap_err();
    /// assert_eq!((refusal.index, mesh.vertex_count()), (Some(1), 3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn insert_many(&mut self, points: &(impl Points<C> + ?Sized)) -> Result<(), BatchError> {
        self.insert_many_with(points, |_, _| {})
    }

    /// As [`insert_many`](Self::insert_many), and on success calls `report` once for each point,
    /// with its index and its vertex.
    pub fn insert_many_with(
        &mut self,
        points: &(impl Points<C> + ?Sized),
        mut report: impl FnMut(usize, VertexId),
    ) -> Result<(), BatchError> {
        if points.count() > MAX_VERTICES - self.vertex_count() {
            return Err(Error::TooManyPoints.into());
        }
        // Sorting checks the points, so they are read again only to find which is at fault.
        let blame = |cause: Error| Self::check_points(points).err().unwrap_or(cause.into());
        if self.vertex_count() == 0 && points.count() > 0 {
            let duplicates = self.edit(|transaction| transaction.load(points)).map_err(blame)?;
            self.core.ids.iter().for_each(|(id, _)| report(id as usize, id));
            duplicates.iter().for_each(|copy| report(copy.index as usize, copy.original));
        } else {
            let ids = self.keeping_order(|mesh| mesh.add_to_filled(points)).map_err(blame)?;
            ids.into_iter().enumerate().for_each(|(index, id)| report(index, id));
        }
        Ok(())
    }

    /// Returns the id of each point.
    fn add_to_filled(&mut self, points: &(impl Points<C> + ?Sized)) -> Result<Vec<VertexId>> {
        if self.core.price_of_rebuild().is_some_and(|price| points.count() > price) {
            return self.edit(|transaction| transaction.rebuild_with(points));
        }
        let batch = Batch::new(points)?;
        let mut vertices = self.edit(|transaction| {
            let slots = batch.insert(transaction)?;
            slots.iter().try_for_each(|&slot| transaction.keep(slot)).map(|()| slots)
        })?;
        vertices.iter_mut().for_each(|vertex| *vertex = self.view().label(*vertex));
        Ok(vertices)
    }

    /// Removes a vertex, in expected time linear in its number of neighbours. A segment that passes
    /// through it stays, and joins the vertices before and after. The vertex is pinned, and cannot
    /// be removed, if a segment ends there or segments go on from it in more than two directions.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// mesh.remove(4)?;
    /// assert_eq!(mesh.triangle_count(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn remove(&mut self, vertex: VertexId) -> Result<()> {
        let slot = self.core.ids.slot(vertex)?;
        self.edit(|transaction| {
            transaction.remove(slot)?;
            transaction.release_id(vertex)
        })
    }

    /// Removes all of `vertices` or none. An id that is listed twice is dead the second time.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// assert_eq!(mesh.remove_many(&[4, 0, 4]).unwrap_err().index, Some(2));
    /// mesh.remove_many(&[4, 0])?;
    /// assert_eq!(mesh.vertex_count(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn remove_many(&mut self, vertices: &[VertexId]) -> Result<(), BatchError> {
        let (slots, fault) = self.removable_prefix(vertices)?;
        // Only constraints can refuse an item before that fault, and only they bring an undo.
        if let Some(fault) = fault.filter(|_| !self.core.constraints.is_in_use()) {
            return Err(fault);
        }
        let order = self.core.hierarchy.rounds(slots.len()).fine_to_coarse();
        self.edit(|transaction| {
            let outcome =
                order.map(|place| slots[place].0).try_for_each(|slot| transaction.remove(slot));
            if outcome == Err(Error::Pinned) {
                // That order is the fast one. The caller's own shows which item to blame.
                transaction.roll_back();
                for (index, &vertex) in vertices[..slots.len()].iter().enumerate() {
                    let outcome = transaction.remove(transaction.ids.slot(vertex)?);
                    outcome.map_err(|cause| BatchError::blaming(index, cause))?;
                }
            } else {
                outcome?;
            }
            fault.map_or(Ok(()), Err)?;
            Ok(vertices.iter().rev().try_for_each(|&vertex| transaction.release_id(vertex))?)
        })
    }

    /// The first of `vertices` that is dead, repeated or the end of a segment; and the slots of
    /// those before it, rising, each with its index.
    fn removable_prefix(
        &self,
        vertices: &[VertexId],
    ) -> Result<(Vec<IndexedSlot>, Option<BatchError>)> {
        // More ids than vertices must hold a fault, so the rest need not be read.
        let vertices = &vertices[..vertices.len().min(self.vertex_count() + 1)];
        let slot_of =
            |(index, &vertex)| (self.core.ids.slot(vertex).unwrap_or(INFINITE), index as u32);
        let mut slots = memory::collect(vertices.iter().enumerate().map(slot_of))?;
        slots.sort_unstable();
        let dead = slots.first().filter(|(slot, _)| *slot == INFINITE);
        let repeated = slots.windows(2).filter(|pair| pair[0].0 == pair[1].0).map(|pair| &pair[1]);
        let dead = repeated.chain(dead).map(|&(_, index)| (index, Error::NoSuchVertex));
        let pinned = slots.iter().filter(|&&(slot, _)| self.core.constraints.is_pinned(slot));
        let faults = dead.chain(pinned.map(|&(_, index)| (index, Error::Pinned)));
        let first = faults.min_by_key(|&(index, _)| index);
        first.inspect(|&(end, _)| slots.retain(|&(_, index)| index < end));
        Ok((slots, first.map(|(index, cause)| BatchError::at(index as usize, cause))))
    }
}
