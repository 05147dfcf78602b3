//! The structure of Devillers, "The Delaunay hierarchy" (2002).
//!
//! ```text
//!   upper[1]        o                    Each level triangulates a random sample of the one
//!                   |                    below. A search descends: the vertex it finds on
//!   upper[0]    o---o-------o            one level is where it starts on the next.
//!               |   |       |
//!   base      o-o-o-o-o-o-o-o-o-o
//! ```
//!
//! Answers come from the base alone. The upper levels and the jump table only choose where a
//! search starts, so an edit that finds no memory for them goes ahead without.

mod batch;
mod curve;
mod jump_table;
mod load;
mod options;
mod partition;
mod rounds;
mod search;
mod upper;

pub use load::Duplicate;
pub use options::{Descent, Method, Options, TieRule};

use crate::delaunay::{Level, Position};
use crate::error::{Defect, Result};
use crate::geometry::{Coordinate, Point};
use crate::support::memory;
use crate::topology::Slot;
use jump_table::{Density, JumpTable};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};
use upper::UpperLevel;

pub struct Hierarchy<C> {
    pub base: Level<C>,
    pub options: Options,
    upper: Vec<UpperLevel<C>>,
    table: JumpTable,
    random: Xoshiro256PlusPlus,
}

impl<C: Coordinate> Hierarchy<C> {
    pub fn new(options: Options) -> Self {
        Self {
            base: Level::new(options.tie_rule == TieRule::InsertionOrder),
            options,
            upper: Vec::new(),
            table: JumpTable::default(),
            random: Xoshiro256PlusPlus::seed_from_u64(options.seed),
        }
    }

    pub fn try_clone(&self) -> Result<Self> {
        let mut upper = memory::with_capacity(self.upper.len())?;
        for level in &self.upper {
            upper.push(level.try_clone()?);
        }
        let (base, table) = (self.base.try_clone()?, self.table.try_clone()?);
        Ok(Self { base, options: self.options, upper, table, random: self.random.clone() })
    }

    pub fn clear(&mut self) {
        self.base.clear();
        self.upper.clear();
        self.table = JumpTable::default();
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

    /// Adds a vertex at `position`, which is not that of another. The base must have room.
    #[inline]
    pub fn insert(&mut self, point: Point<C>, label: u32, position: Position) -> Slot {
        let slot = self.base.insert(point, label, position);
        self.note_insertion(slot);
        slot
    }

    /// Brings the table and the upper levels up to date with a new vertex of the base.
    #[inline]
    pub fn note_insertion(&mut self, slot: Slot) {
        let point = self.base.view().point(slot);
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

    /// Takes a vertex out of every level. This cannot fail.
    #[inline]
    pub fn remove(&mut self, slot: Slot) {
        self.base.view().prefetch_around(slot, 10);
        let point = self.base.view().point(slot);
        self.table.prefetch(point);
        self.remove_above(slot);
        self.base.remove(slot);
        self.table.note_removal(point, slot, self.base.latest);
        self.refresh_table();
    }

    /// Brings the table and the upper levels up to date with a vertex that has left the base.
    pub fn note_removal(&mut self, point: Point<C>, slot: Slot) {
        self.remove_above(slot);
        self.table.note_removal(point, slot, self.base.latest);
        self.refresh_table();
    }

    #[inline]
    fn remove_above(&mut self, slot: Slot) {
        self.upper.iter_mut().try_fold(slot, |below, upper| upper.remove(below));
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
    fn rises_above(&mut self, height: usize) -> bool {
        let draw = (self.random.next_u64() >> 11) as i64 as f64;
        draw * self.options.alpha < (1u64 << 53) as f64 && height < self.options.most_upper_levels()
    }

    #[cold]
    fn insert_above(&mut self, height: usize, point: Point<C>, below: Slot) -> Result<Slot> {
        if height == self.upper.len() {
            memory::push(&mut self.upper, UpperLevel::new())?;
        }
        let position = self.descend_to(height + 1, point);
        self.upper[height].insert(point, below, position)
    }

    #[inline]
    fn refresh_table(&mut self) {
        if self.table.is_due() {
            self.table = JumpTable::new(self.base.view(), &self.options, Density::EDITED);
        }
    }
}
