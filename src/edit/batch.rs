//! Inserting a batch of points: into an empty mesh, by rebuilding one that it would much enlarge,
//! or into the mesh as it is.

use super::ids::{Ids, NONE, VertexId};
use super::transaction::Transaction;
use super::triangulation::Triangulation;
use crate::delaunay::{Position, Vertex, Waves};
use crate::error::Result;
use crate::geometry::{Coordinate, Points};
use crate::hierarchy::{Duplicate, Hierarchy, Rebuild};
use crate::support::{memory, parallel};
use crate::topology::Slot;

/// With fewer points, or fewer vertices to start from, one insertion at a time is as fast.
const FEWEST_FOR_WAVES: usize = 256;

/// Points that are sorted along the curve.
pub struct Batch<C> {
    sorted: Vec<Vertex<C>>,
    duplicates: Vec<Duplicate>,
}

impl<C: Coordinate> Batch<C> {
    pub fn new(points: &(impl Points<C> + ?Sized)) -> Result<Self> {
        let (sorted, duplicates) = Hierarchy::sort_distinct(points)?;
        Ok(Self { sorted, duplicates })
    }

    pub(super) fn has_duplicates(&self) -> bool {
        !self.duplicates.is_empty()
    }

    /// Returns the slot of each point.
    pub fn insert(&self, transaction: &mut Transaction<C>) -> Result<Vec<Slot>> {
        let mut slots = memory::zeroed::<Slot>(self.sorted.len() + self.duplicates.len())?;
        self.insert_as(transaction, &[], &mut slots).map(|()| slots)
    }

    /// Puts the slot of each point in `slots`. New vertices keep their `ids`, if there are any.
    /// Without a journal it fails only if the mesh has no room.
    pub(super) fn insert_as(
        &self,
        transaction: &mut Transaction<C>,
        ids: &[VertexId],
        slots: &mut [Slot],
    ) -> Result<()> {
        let (first_rank, vertices) =
            (transaction.hierarchy.base.next_rank, transaction.hierarchy.base.len());
        transaction.reserve(vertices + self.sorted.len())?;
        let id_of = |index: u32| ids.get(index as usize).copied().unwrap_or(NONE);
        let suits_waves = !transaction.has_journal()
            && vertices.min(self.sorted.len()) >= FEWEST_FOR_WAVES
            && !transaction.view().counts.is_collinear();
        let simd = transaction.hierarchy.options.instructions().filter(|_| suits_waves);
        if let Some(lanes) = simd.and_then(|simd| Some((simd, Waves::new()?))) {
            let mesh = &mut *transaction.mesh;
            mesh.hierarchy.insert_in_waves(lanes, &self.sorted, &id_of, slots);
            mesh.revision += (mesh.hierarchy.base.len() - vertices) as u64;
        } else {
            let mut hint = transaction.hierarchy.base.latest;
            for place in transaction.hierarchy.rounds(self.sorted.len()).coarse_to_fine() {
                let Vertex { point, label: index, .. } = self.sorted[place];
                transaction.set_next_rank(first_rank + u64::from(index));
                hint = match transaction.locate(point, hint) {
                    Position::Vertex(slot) => slot,
                    position => transaction.insert(point, id_of(index), position)?,
                };
                slots[index as usize] = hint;
            }
        }
        transaction.set_next_rank(first_rank + slots.len() as u64);
        for copy in &self.duplicates {
            slots[copy.index as usize] = slots[copy.original as usize];
        }
        // Ids go out in the caller's order, as they would one by one.
        slots.iter().try_for_each(|&slot| transaction.assign_id(slot))
    }
}

impl<C: Coordinate> Triangulation<C> {
    /// How many insertions take as long as a rebuild, and bring on a reordering that it
    /// would spare. Nothing, if the mesh has more than a rebuild could keep.
    pub fn price_of_rebuild(&self) -> Option<usize> {
        /// More threads than this gain too little on the parts of a rebuild that use one.
        const MOST_THREADS: usize = 4;
        let threads = self.hierarchy.options.thread_count().min(MOST_THREADS);
        let threads = parallel::worthwhile(threads, self.hierarchy.base.len());
        let is_plain = self.change_log.is_none() && !self.constraints.is_in_use();
        is_plain.then(|| (self.hierarchy.base.vertices.len() / (4 * threads)).max(32))
    }
}

impl<C: Coordinate> Transaction<'_, C> {
    /// Fills an empty mesh, where point `i` gets the id `i`, and returns the repeated points. It
    /// fails only before it changes anything. No other step may follow.
    pub fn load(&mut self, points: &(impl Points<C> + ?Sized)) -> Result<Vec<Duplicate>> {
        let (mesh, count) = (&mut *self.mesh, points.count());
        let larger = (count > mesh.ids.capacity()).then(|| Ids::blank(count)).transpose()?;
        let duplicates = mesh.hierarchy.load(points)?;
        match larger {
            Some(ids) => mesh.ids = ids,
            None => mesh.ids.make_blank(count),
        }
        mesh.bind_all_ids();
        duplicates.iter().for_each(|duplicate| mesh.ids.release(duplicate.index));
        mesh.change_log.iter_mut().for_each(|log| log.covers_all = true);
        mesh.revision += 1;
        Ok(duplicates)
    }

    /// Triangulates the vertices afresh together with `points`, and returns the id of each point.
    /// There is no journal. It fails only before it changes anything.
    pub fn rebuild_with(&mut self, points: &(impl Points<C> + ?Sized)) -> Result<Vec<VertexId>> {
        let (mesh, count) = (&mut *self.mesh, points.count());
        let (view, first_rank) = (mesh.hierarchy.base.view(), mesh.hierarchy.base.next_rank);
        // Until the new vertices have ids, they are labelled by their index past the old ids.
        let (first_label, old_count) = (mesh.ids.limit() as u32, view.counts.vertices);
        let mut old = memory::with_capacity(old_count)?;
        old.extend(view.slots());
        let source = |index: usize| match old.get(index) {
            Some(&slot) => (view.point(slot), view.label(slot)),
            None => (points.at(index - old_count), first_label + (index - old_count) as u32),
        };
        let mut rebuild = Rebuild::gather(&mesh.hierarchy, &(old_count + count, source))?;
        memory::discard(old);
        let duplicates = rebuild.sort()?;
        rebuild.set_ranks(|label| match mesh.ids.slot(label) {
            Ok(slot) => view.ranks[slot as usize],
            Err(_) => first_rank + u64::from(label - first_label),
        });
        let mut ids = Vec::new();
        memory::extend_to(&mut ids, count, NONE)?;
        duplicates.iter().for_each(|copy| ids[(copy.index - first_label) as usize] = copy.original);
        if duplicates.len() == count {
            return Ok(ids);
        }
        mesh.ids.reserve(old_count + count - duplicates.len())?;
        let id_of = |ids: &[u32], label: u32| {
            label.checked_sub(first_label).map_or(label, |index| ids[index as usize])
        };
        for index in 0..count {
            ids[index] = if ids[index] == NONE { mesh.ids.take() } else { id_of(&ids, ids[index]) };
        }
        mesh.hierarchy.replace_base(rebuild, first_rank + count as u64);
        mesh.hierarchy.base.relabel(|label| id_of(&ids, label));
        mesh.bind_all_ids();
        mesh.revision += 1;
        Ok(ids)
    }
}
