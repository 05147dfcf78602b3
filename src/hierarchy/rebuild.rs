//! Filling the base from a batch: an empty one, or one whose vertices are all replaced.

use super::levels::Hierarchy;
use super::load::{Duplicate, Load};
use super::partition::Source;
use crate::delaunay::{Level, Vertex};
use crate::error::Result;
use crate::geometry::{Coordinate, Points};
use crate::support::memory;
use crate::topology::Link;
use bytemuck::Zeroable;
use rand::Rng;

/// The vertices of a new base, apart from the old one, which stays as it is until
/// [`Hierarchy::replace_base`].
pub struct Rebuild<C> {
    load: Load<C>,
    level: Level<C>,
    /// Whether the old base has room for the links, so that `level` has only working space.
    borrows_links: bool,
}

impl<C: Coordinate> Rebuild<C> {
    /// `source` is not empty.
    pub fn gather(old: &Hierarchy<C>, source: &impl Source<C>) -> Result<Self> {
        let slots = Load::<C>::slots_for(source.count(), old.options.thread_count());
        let (room, mut level) = (slots.max(old.base.capacity() + 1), Level::new(false));
        level.vertices = memory::zeroed(room)?;
        level.vertices.truncate(slots);
        level.ranks = old.base.ranks.is_some().then(|| memory::zeroed(room)).transpose()?;
        level.ranks.iter_mut().for_each(|ranks| ranks.truncate(slots));
        let borrows_links = old.base.links.capacity() >= slots * Level::<C>::LINKS_PER_SLOT;
        Ok(Self { load: Load::gather(source, &mut level.vertices)?, level, borrows_links })
    }

    /// Returns the points that repeat others, by their labels.
    pub fn sort(&mut self) -> Result<Vec<Duplicate>> {
        let for_sorting = size_of::<Vertex<C>>() / size_of::<Link>();
        let per_slot = if self.borrows_links { for_sorting } else { Level::<C>::LINKS_PER_SLOT };
        let level = &mut self.level;
        level.links = memory::zeroed(level.vertices.len().saturating_mul(per_slot))?;
        self.load.sort(&mut level.vertices, &mut level.links)
    }

    /// Gives each vertex its rank, if ties go by those, as a function of its label.
    pub fn set_ranks(&mut self, rank_of: impl Fn(u32) -> u64) {
        set_ranks(&self.load, &mut self.level, rank_of);
    }
}

fn set_ranks<C: Coordinate>(load: &Load<C>, level: &mut Level<C>, rank_of: impl Fn(u32) -> u64) {
    if let Some(ranks) = &mut level.ranks {
        load.slots().for_each(|slot| ranks[slot] = rank_of(level.vertices[slot].label));
    }
}

impl<C: Coordinate> Hierarchy<C> {
    /// Fills an empty hierarchy with `points`, of which there is at least one, labelled by index.
    /// It uses the memory that the base has, if that is enough.
    pub fn load(&mut self, points: &(impl Points<C> + ?Sized)) -> Result<Vec<Duplicate>> {
        let source = (points.count(), |index: usize| (points.at(index), index as u32));
        let slots = Load::<C>::slots_for(points.count(), self.options.thread_count());
        let mut fresh =
            (!self.base.has_room_for(slots)).then(|| Level::new(self.base.ranks.is_some()));
        let level = fresh.as_mut().unwrap_or(&mut self.base);
        let sorted = level.make_slots(slots).and_then(|()| {
            let mut load = Load::gather(&source, &mut level.vertices)?;
            Ok((load.sort(&mut level.vertices, &mut level.links)?, load))
        });
        let (duplicates, load) = sorted.inspect_err(|_| level.clear())?;
        set_ranks(&load, level, u64::from);
        if let Some(level) = fresh {
            self.base = level;
        }
        self.link_base(load, points.count() as u64);
        Ok(duplicates)
    }

    /// Triangulates the sorted vertices of `rebuild`, in place of the old ones.
    pub fn replace_base(&mut self, rebuild: Rebuild<C>, next_rank: u64) {
        let Rebuild { load, mut level, borrows_links } = rebuild;
        if borrows_links {
            std::mem::swap(&mut level.links, &mut self.base.links);
            level.links.resize(level.vertices.len() * Level::<C>::LINKS_PER_SLOT, Link::zeroed());
        }
        std::mem::replace(&mut self.base, level).discard();
        self.link_base(load, next_rank);
    }

    fn link_base(&mut self, load: Load<C>, next_rank: u64) {
        load.link(&mut self.base, self.random.next_u64(), self.options.instructions());
        (self.base.next_rank, self.misplaced) = (next_rank, 0);
        self.reindex();
    }
}
