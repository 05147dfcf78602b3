//! Moving many vertices at once, in the cheapest of three ways. Those that can slide to their
//! places do so. The rest are all removed and then all inserted, so that they can swap places.
//! If the rest are many, the mesh is rebuilt instead.

use super::batch::Batch;
use super::ids::VertexId;
use super::sliding::Move;
use super::transaction::Transaction;
use super::triangulation::Triangulation;
use crate::delaunay::Position;
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Points, check_point, compare_points};
use crate::hierarchy::Rebuild;
use crate::support::memory;
use crate::topology::Slot;

/// A pass over so many slots takes as long as one removal and insertion.
const SLOTS_PER_MOVE: usize = 16;

/// More flips take longer than starting afresh, and their number can be quadratic, as where one row
/// of vertices slides along another.
const FLIPS_PER_VERTEX: usize = 2;

impl<C: Coordinate> Triangulation<C> {
    /// The items of a batch that change a vertex's place, by rising slot; or else the first with a
    /// bad point, or a dead or repeated id.
    pub fn plan_moves(
        &self,
        vertices: &[VertexId],
        points: &(impl Points<C> + ?Sized),
    ) -> Result<Vec<Move<C>>, BatchError> {
        // More ids than vertices must hold a fault, so the rest need not be read.
        let view = self.view();
        let vertices = &vertices[..vertices.len().min(view.counts.vertices + 1)];
        let (mut moves, mut fault) = (memory::with_capacity(vertices.len())?, None);
        let mut blame = |item: u32, cause| {
            fault = fault.filter(|&(first, _)| first <= item).or(Some((item, cause)));
        };
        let mut listed = memory::with_capacity(vertices.len())?;
        for (item, &vertex) in (0..).zip(vertices) {
            match self.ids.slot(vertex) {
                Ok(slot) => listed.push((slot, item)),
                Err(cause) => blame(item, cause),
            }
        }
        sort_by_slot(&mut listed, view.vertices.len(), |item| blame(item, Error::NoSuchVertex))?;
        moves.extend(listed.iter().map(|&(slot, item)| Move {
            point: points.at(item as usize),
            slot,
            item,
        }));
        memory::discard(listed);
        moves.retain(|&Move { point, slot, item }| {
            check_point(point).unwrap_or_else(|cause| blame(item, cause));
            point != view.point(slot)
        });
        fault.map_or(Ok(moves), |(item, cause)| Err(BatchError::at(item as usize, cause)))
    }

    /// The first item that would end on a vertex that stays, or where an earlier item does.
    pub fn first_clash(&self, mut moves: Vec<Move<C>>) -> Option<usize> {
        let on_vertex =
            moves.iter().filter(|it| self.ends_on_other(it, &moves)).map(|it| it.item).min();
        moves.sort_unstable_by(|a, b| compare_points(a.point, b.point).then(a.item.cmp(&b.item)));
        let repeats = moves.windows(2).filter(|pair| pair[0].point == pair[1].point);
        repeats.map(|pair| pair[1].item).chain(on_vertex).min().map(|item| item as usize)
    }

    /// Whether `one` ends on a vertex that none of `moves` takes away.
    fn ends_on_other(&self, one: &Move<C>, moves: &[Move<C>]) -> bool {
        matches!(self.hierarchy.locate(one.point, one.slot),
            Position::Vertex(other) if moves.binary_search_by_key(&other, |it| it.slot).is_err())
    }
}

/// Sorts slots, each with its rising item, and keeps the first of each. `repeat` hears of the rest.
fn sort_by_slot(
    listed: &mut Vec<(Slot, u32)>,
    slots: usize,
    mut repeat: impl FnMut(u32),
) -> Result<()> {
    if listed.len() < slots / SLOTS_PER_MOVE {
        listed.sort_unstable();
        listed.dedup_by(|later, first| (later.0 == first.0).then(|| repeat(later.1)).is_some());
        return Ok(());
    }
    // By slot: one more than its item.
    let mut counted = memory::zeroed::<u32>(slots)?;
    for (slot, item) in listed.drain(..) {
        match &mut counted[slot as usize] {
            place @ 0 => *place = item + 1,
            _ => repeat(item),
        }
    }
    listed.extend(
        (0..).zip(&counted).filter_map(|(slot, count)| Some((slot, count.checked_sub(1)?))),
    );
    memory::discard(counted);
    Ok(())
}

impl<C: Coordinate> Transaction<'_, C> {
    /// Makes the `moves` of a plan. If two vertices would end on one point, it names no item.
    pub fn move_many(&mut self, mut moves: Vec<Move<C>>) -> Result<(), BatchError> {
        if moves.is_empty() {
            return Ok(());
        }
        // A move is a removal too. A stuck vertex counts double, for the flips that come with it.
        let price = self.price_of_rebuild().map_or(usize::MAX, |insertions| insertions * 2 / 3);
        let sweeps = self.view().vertices.len() / SLOTS_PER_MOVE;
        if let Some(most_stuck) = price.min(moves.len()).checked_sub(sweeps).map(|moves| moves / 2)
            && let Some(slide) = self.slide(&mut moves, most_stuck)?
        {
            let stuck = slide.stuck(&moves).and_then(|stuck| self.prepare_jumps(stuck));
            let jumps = match stuck {
                Ok(jumps) => jumps,
                Err(cause) => {
                    self.slide_back(&mut moves, slide);
                    return Err(cause.into());
                }
            };
            let budget = FLIPS_PER_VERTEX * self.hierarchy.base.len();
            if !self.has_journal() {
                memory::discard(moves);
                // It is too late to refuse, so without memory for a rebuild the flips go on.
                if !self.repair(budget) && self.rebuild_after(Vec::new()).is_err() {
                    self.repair(usize::MAX);
                }
                return self.jump(jumps);
            } else if self.repair_with_journal(&mut moves, slide, budget)? {
                return self.jump(jumps);
            }
        }
        if moves.len() > price {
            return Ok(self.rebuild_after(moves)?);
        }
        let jumps = self.prepare_jumps(moves)?;
        self.jump(jumps)
    }

    /// Gets all the memory that `moves` need and, if there is no journal, finds any clash.
    fn prepare_jumps(&self, mut moves: Vec<Move<C>>) -> Result<Jumps<C>> {
        if !self.has_journal() && moves.iter().any(|it| self.ends_on_other(it, &moves)) {
            return Err(Error::Occupied);
        }
        // Only a vertex on a segment can be refused. The caller's order shows which to blame.
        let is_tied = |it: &&Move<C>| self.is_tied(it.slot);
        let mut removals = memory::with_capacity(moves.len())?;
        let named = |it: &Move<C>| (it.item, self.view().label(it.slot));
        removals.extend(moves.iter().filter(is_tied).map(named));
        removals.sort_unstable();
        let order = self.hierarchy.rounds(moves.len()).fine_to_coarse().map(|place| &moves[place]);
        removals.extend(order.filter(|it| !is_tied(it)).map(named));

        moves.sort_unstable_by_key(|it| it.item);
        let batch = Batch::new(&memory::collect(moves.iter().map(|it| it.point))?)?;
        if batch.has_duplicates() && !self.has_journal() {
            return Err(Error::Occupied);
        }
        let ids = memory::collect(moves.iter().map(|it| self.view().label(it.slot)))?;
        Ok(Jumps { removals, batch, slots: memory::zeroed(ids.len())?, ids })
    }

    fn jump(
        &mut self,
        Jumps { removals, batch, ids, mut slots }: Jumps<C>,
    ) -> Result<(), BatchError> {
        // With fewer than two vertices there is no triangle to remember the region by.
        let is_emptied = self.constraints.is_in_use() && self.hierarchy.base.len() < ids.len() + 2;
        let some_edge = |mesh: &Self| mesh.view().corner(mesh.hierarchy.base.latest);
        let region =
            (is_emptied && self.hierarchy.base.len() > 1).then(|| self.region_at(some_edge(self)));
        for (item, id) in removals {
            self.remove(self.ids.slot(id)?)
                .map_err(|cause| BatchError::blaming(item as usize, cause))?;
        }
        batch.insert_as(self, &ids, &mut slots)?;
        if slots.iter().zip(ids).any(|(&slot, id)| self.view().label(slot) != id) {
            return Err(Error::Occupied.into());
        }
        Ok(region.map_or(Ok(()), |region| self.flood(some_edge(self), region))?)
    }

    fn rebuild_after(&mut self, moves: Vec<Move<C>>) -> Result<()> {
        let mesh = &mut *self.mesh;
        let (view, first_rank) = (mesh.hierarchy.base.view(), mesh.hierarchy.base.next_rank);
        let mut staying = memory::with_capacity(view.counts.vertices - moves.len())?;
        let mut moving = moves.iter().map(|it| it.slot).peekable();
        staying.extend(view.slots().filter(|slot| moving.next_if_eq(slot).is_none()));
        let source = |index: usize| match moves.get(index) {
            Some(it) => (it.point, view.label(it.slot)),
            None => {
                (view.point(staying[index - moves.len()]), view.label(staying[index - moves.len()]))
            }
        };
        let mut rebuild = Rebuild::gather(&mesh.hierarchy, &(view.counts.vertices, source))?;
        let (mut ranks, mut next_rank) = (memory::copy(view.ranks)?, first_rank);
        for it in moves.iter().take_while(|_| !view.ranks.is_empty()) {
            ranks[it.slot as usize] = first_rank + u64::from(it.item);
            next_rank = next_rank.max(ranks[it.slot as usize] + 1);
        }
        // Sorting needs their memory.
        memory::discard(moves);
        memory::discard(staying);
        if !rebuild.sort()?.is_empty() {
            return Err(Error::Occupied);
        }
        rebuild.set_ranks(|id| mesh.ids.slot(id).map_or(0, |slot| ranks[slot as usize]));
        mesh.hierarchy.replace_base(rebuild, next_rank);
        mesh.bind_all_ids();
        mesh.revision += 1;
        Ok(())
    }
}

/// Moves by removal and insertion, ready to be made.
struct Jumps<C> {
    /// Each item with its vertex, in the order of removal.
    removals: Vec<(u32, VertexId)>,
    /// The new points, with the id of each and room for its slot.
    batch: Batch<C>,
    ids: Vec<VertexId>,
    slots: Vec<Slot>,
}
