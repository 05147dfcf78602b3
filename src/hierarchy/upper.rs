//! A level above the base, with its links to the level below.

use crate::delaunay::{Level, Position};
use crate::error::{Defect, Result, require};
use crate::geometry::{Coordinate, Point};
use crate::topology::Slot;
use rustc_hash::FxHashMap;

pub struct UpperLevel<C> {
    /// Each vertex has its slot below as its label.
    pub level: Level<C>,
    /// The inverse of the labels. Few vertices below have an entry, so they carry no field for it.
    from_below: FxHashMap<Slot, Slot>,
}

impl<C: Coordinate> UpperLevel<C> {
    pub fn new() -> Self {
        Self { level: Level::new(false), from_below: FxHashMap::default() }
    }

    pub fn from_level(level: Level<C>) -> Result<Self> {
        let (view, mut from_below) = (level.view(), FxHashMap::default());
        from_below.try_reserve(level.len())?;
        for slot in view.slots() {
            from_below.insert(view.label(slot), slot);
        }
        Ok(Self { level, from_below })
    }

    pub fn try_clone(&self) -> Result<Self> {
        Self::from_level(self.level.try_clone()?)
    }

    pub fn heap_bytes(&self) -> usize {
        // The map keeps an eighth of its entries empty, and a control byte for each.
        self.level.heap_bytes() + self.from_below.capacity() * 8 / 7 * (size_of::<[Slot; 2]>() + 1)
    }

    pub fn insert(&mut self, point: Point<C>, below: Slot, position: Position) -> Result<Slot> {
        self.level.reserve(1)?;
        self.from_below.try_reserve(1)?;
        let slot = self.level.insert(point, below, position);
        self.from_below.insert(below, slot);
        Ok(slot)
    }

    /// Removes the copy of the vertex `below`, if it has one, and returns where that was.
    #[inline]
    pub fn remove(&mut self, below: Slot) -> Option<Slot> {
        let slot = self.from_below.remove(&below)?;
        let unused = self.level.unlink(slot, |_| true);
        self.level.release(slot, unused);
        if self.level.len() == 0 {
            self.level.clear();
        }
        Some(slot)
    }

    pub fn validate(&self, below: &Level<C>) -> Result<(), Defect> {
        self.level.validate(|_| false)?;
        let (view, below) = (self.level.view(), below.view());
        require(self.from_below.len() == self.level.len(), c"a link leads up to a removed vertex")?;
        for slot in view.slots() {
            let label = view.label(slot);
            let is_copy = below.is_live(label) && below.point(label) == view.point(slot);
            require(is_copy, c"a vertex is missing from the level below")?;
            require(
                self.from_below.get(&label) == Some(&slot),
                c"links between levels are not mutual",
            )?;
        }
        Ok(())
    }
}
