//! The regions that polygons make. Each polygon lies over whatever was there, which returns when
//! it is removed:
//!
//! ```text
//!   polygon 9              ===========          Where they overlap, the region is a layer of 9,
//!   polygon 4       ============                over a layer of 4, over a region of the list.
//!   list        ------------------------
//! ```
//!
//! Places under the same polygons, over the same region, have the same layer.

use super::region::Region;
use crate::error::Result;
use crate::support::arena::Arena;
use rustc_hash::FxHashMap;

/// Region indices from here up are layers.
const FIRST_LAYER: u32 = 1 << 31;

#[derive(Clone, Copy, PartialEq)]
pub struct Layer {
    /// The index of the region under it.
    pub below: u32,
    /// Its polygon's. That of a layer below is less.
    pub serial: u64,
    pub region: Region,
}

#[derive(Default)]
pub struct Layers {
    pub arena: Arena<Layer>,
    /// By `below` and `serial`. An undo leaves entries behind, so each is checked when read.
    known: FxHashMap<(u32, u64), u32>,
}

impl Layers {
    pub fn try_clone(&self) -> Result<Self> {
        let mut known = FxHashMap::default();
        known.try_reserve(self.known.len())?;
        known.extend(&self.known);
        Ok(Self { arena: self.arena.try_clone()?, known })
    }

    pub fn heap_bytes(&self) -> usize {
        // A map is about half full.
        self.arena.heap_bytes() + 2 * self.arena.len() * size_of::<((u32, u64), u32)>()
    }

    pub fn reserve(&mut self, additional: usize) -> Result<()> {
        self.known.try_reserve(additional)?;
        self.arena.reserve(additional)
    }

    /// Nothing for a region of the list.
    #[inline]
    pub fn get(&self, index: u32) -> Option<Layer> {
        self.arena.get(index.checked_sub(FIRST_LAYER)?)
    }

    /// The index of `layer`, which is added if need be.
    pub fn index_of(&mut self, layer: Layer) -> Result<u32> {
        let key = (layer.below, layer.serial);
        if let Some(&index) = self.known.get(&key).filter(|&&at| self.get(at) == Some(layer)) {
            return Ok(index);
        }
        self.known.try_reserve(1)?;
        let index = FIRST_LAYER + self.arena.add(layer)?;
        self.known.insert(key, index);
        Ok(index)
    }

    /// Frees a layer that no triangle has, right after a commit.
    pub fn discard(&mut self, index: u32) {
        let Layer { below, serial, .. } = self.arena.discard(index - FIRST_LAYER);
        self.known.remove(&(below, serial));
    }

    /// The region of the list that is under all layers of `index`.
    pub fn bottom(&self, mut index: u32) -> u32 {
        while let Some(layer) = self.get(index) {
            index = layer.below;
        }
        index
    }
}
