//! The region of every triangle.

use super::layers::Layers;
use super::region::Region;
use crate::error::Result;
use crate::support::memory;
use crate::topology::{HalfEdge, Link, Topology};

/// While the lists are empty, all triangles are in the default region.
#[derive(Default)]
pub struct Regions {
    /// By triangle: an index into `list`, or that of a layer.
    pub of_triangle: Vec<u32>,
    pub list: Vec<Region>,
    pub layers: Layers,
    /// How many finite triangles are outside.
    pub outside_count: usize,
    /// Whether a marking or a polygon has said what is inside. Until then the whole hull is.
    pub is_marked: bool,
}

impl Regions {
    pub fn try_clone(&self) -> Result<Self> {
        let (of_triangle, list) = (memory::copy(&self.of_triangle)?, memory::copy(&self.list)?);
        Ok(Self { of_triangle, list, layers: self.layers.try_clone()?, ..*self })
    }

    pub fn heap_bytes(&self) -> usize {
        memory::bytes_of(&self.of_triangle)
            + memory::bytes_of(&self.list)
            + self.layers.heap_bytes()
    }

    /// Puts all that no polygon covers outside.
    pub fn clear_background(&mut self, links: &[Link]) {
        self.list.iter_mut().for_each(|region| region.is_outside = true);
        let finite =
            (0..links.len() as u32 / 3).filter(|&at| links.is_finite(HalfEdge::first_of(at)));
        self.outside_count = finite.filter(|&at| self.get(self.index_at(at)).is_outside).count();
        self.is_marked = true;
    }

    #[inline(always)]
    pub fn index_at(&self, triangle: u32) -> u32 {
        self.of_triangle.get(triangle as usize).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub fn get(&self, index: u32) -> Region {
        let layer = || self.layers.get(index).map(|layer| layer.region);
        self.list.get(index as usize).copied().or_else(layer).unwrap_or_default()
    }
}
