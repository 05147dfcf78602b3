//! Inserting a batch of points into a mesh that need not be empty.

use super::ids::NONE;
use super::transaction::Transaction;
use super::triangulation::Triangulation;
use crate::delaunay::{Position, Vertex};
use crate::error::Result;
use crate::geometry::{Coordinate, Points};
use crate::hierarchy::{Duplicate, Hierarchy, Rounds};
use crate::support::memory;
use crate::topology::Slot;

/// Points that are sorted along the curve, and the order for inserting them.
pub struct Batch<C> {
    sorted: Vec<Vertex<C>>,
    duplicates: Vec<Duplicate>,
    rounds: Rounds,
}

impl<C: Coordinate> Batch<C> {
    pub fn new(mesh: &Triangulation<C>, points: &(impl Points<C> + ?Sized)) -> Result<Self> {
        let (sorted, duplicates) = Hierarchy::sort_distinct(points)?;
        Ok(Self { rounds: mesh.hierarchy.rounds(sorted.len()), sorted, duplicates })
    }

    /// Returns the slot of each point.
    pub fn insert(&self, transaction: &mut Transaction<C>) -> Result<Vec<Slot>> {
        let mut slots = memory::zeroed::<Slot>(self.sorted.len() + self.duplicates.len())?;
        let base = &transaction.hierarchy.base;
        let (first_rank, mut hint) = (base.next_rank, base.latest);
        transaction.reserve(base.len() + self.sorted.len())?;
        for place in self.rounds.coarse_to_fine() {
            let Vertex { point, label: index, .. } = self.sorted[place];
            transaction.set_next_rank(first_rank + u64::from(index));
            hint = match transaction.locate(point, hint) {
                Position::Vertex(slot) => slot,
                position => transaction.insert(point, NONE, position)?,
            };
            slots[index as usize] = hint;
        }
        transaction.set_next_rank(first_rank + slots.len() as u64);
        for copy in &self.duplicates {
            slots[copy.index as usize] = slots[copy.original as usize];
        }
        // Ids go out in the caller's order, as they would one by one.
        slots.iter().try_for_each(|&slot| transaction.assign_id(slot))?;
        Ok(slots)
    }
}
