//! The stack of levels, and keeping those above in step with the base.

use super::jump_table::{Density, JumpTable};
use super::options::{Options, TieRule};
use super::upper::UpperLevel;
use crate::delaunay::Level;
use crate::error::{Defect, Result};
use crate::geometry::{Coordinate, Point};
use crate::support::memory;
use crate::topology::{INFINITE, Slot};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

/// A smaller level stays in the cache in any order, and work on all of it is no pause.
pub(super) const FEWEST_TO_REORDER: usize = 1 << 14;

pub struct Hierarchy<C> {
    pub base: Level<C>,
    pub options: Options,
    pub(super) upper: Vec<UpperLevel<C>>,
    pub(super) table: JumpTable,
    pub(super) random: Xoshiro256PlusPlus,
    /// About how many vertices of the base are not stored in curve order.
    pub misplaced: usize,
}

impl<C: Coordinate> Hierarchy<C> {
    pub fn new(options: Options) -> Self {
        Self {
            base: Level::new(options.tie_rule == TieRule::InsertionOrder),
            options: options.with_cores_counted(),
            upper: Vec::new(),
            table: JumpTable::default(),
            random: Xoshiro256PlusPlus::seed_from_u64(options.seed),
            misplaced: 0,
        }
    }

    pub fn try_clone(&self) -> Result<Self> {
        let mut upper = memory::with_capacity(self.upper.len())?;
        for level in &self.upper {
            upper.push(level.try_clone()?);
        }
        let (base, table) = (self.base.try_clone()?, self.table.try_clone()?);
        Ok(Self { base, upper, table, random: self.random.clone(), ..*self })
    }

    pub fn clear(&mut self) {
        self.base.clear();
        self.upper.clear();
        (self.table, self.misplaced) = (JumpTable::default(), 0);
    }

    /// The levels that have vertices, from the base up.
    pub fn levels(&self) -> impl Iterator<Item = &Level<C>> {
        let upper = self.upper.iter().map(|upper| &upper.level);
        std::iter::once(&self.base).chain(upper).take_while(|level| level.len() > 0)
    }

    pub fn heap_bytes(&self) -> usize {
        let upper: usize = self.upper.iter().map(UpperLevel::heap_bytes).sum();
        self.base.heap_bytes() + memory::bytes_of(&self.upper) + upper + self.table.heap_bytes()
    }

    /// Brings the table and the upper levels up to date with a new vertex of the base.
    #[inline]
    pub fn note_insertion(&mut self, slot: Slot) {
        let point = self.base.view().point(slot);
        self.misplaced += 1;
        self.table.note_insertion(point, slot);
        self.refresh_table();
        let (mut below, mut height) = (slot, 0);
        while self.rises_above(height) {
            match self.insert_above(height, point, below) {
                Ok(slot) => (below, height) = (slot, height + 1),
                Err(_) => return,
            }
        }
    }

    /// Starts loading what the removal of a vertex will read.
    #[inline]
    pub fn prefetch_removal(&self, slot: Slot) {
        self.base.view().prefetch_around(slot, 10);
        self.table.prefetch(self.base.view().point(slot));
    }

    /// Brings the table and the upper levels up to date with a vertex that has left the base.
    #[inline]
    pub fn note_removal(&mut self, slot: Slot) {
        self.upper.iter_mut().try_fold(slot, |below, upper| upper.remove(below));
        self.table.note_removal(self.base.view(), slot, self.base.latest);
        self.refresh_table();
    }

    pub fn validate_upper_levels(&self) -> Result<(), Defect> {
        let mut below = &self.base;
        for upper in &self.upper {
            upper.validate(below)?;
            below = &upper.level;
        }
        Ok(())
    }

    /// Tosses the coin that takes a vertex from level `height` to the next.
    #[inline]
    pub(super) fn rises_above(&mut self, height: usize) -> bool {
        let draw = (self.random.next_u64() >> 11) as i64 as f64;
        draw * self.options.alpha < (1u64 << 53) as f64 && height < self.options.most_upper_levels()
    }

    #[cold]
    fn insert_above(&mut self, height: usize, point: Point<C>, below: Slot) -> Result<Slot> {
        if height == self.upper.len() {
            memory::push(&mut self.upper, UpperLevel::new())?;
        }
        let position = self.descend_to(height + 1, point, INFINITE);
        self.upper[height].insert(point, below, position)
    }

    #[inline]
    fn refresh_table(&mut self) {
        if self.table.is_due() {
            let is_small = self.base.vertices.len() < FEWEST_TO_REORDER;
            if is_small || self.options.auto_reorder {
                let density = if is_small { Density::GROWING } else { Density::ORDERED };
                self.table = JumpTable::new(self.base.view(), &self.options, density);
            }
        }
    }
}
