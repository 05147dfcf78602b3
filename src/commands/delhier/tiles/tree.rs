//! Sorting points into tiles: a few levels of a k-d tree, with a temporary file at each leaf.

use super::sites::{Repeats, Site};
use crate::commands::delhier::budget::Budget;
use crate::formats::spool::Spool;
use crate::parts::cut::{Cut, sample_places};
use crate::{Point, Rectangle};
use std::io::Result;

/// Each takes a buffer and an open file. A leaf that is still too large becomes a tree of its own.
pub const MOST_LEAVES: usize = 64;

/// The points in the sample, for each leaf. Its size is then off by about 3%.
const SAMPLE: usize = 1024;

pub enum Tree {
    Leaf(Spool<Site>),
    Fork(Box<Fork>),
}

pub struct Fork {
    pub cut: Cut,
    pub halves: [Tree; 2],
    /// The copies of the pivot are settled as they come, so that no number of them can fill a tile.
    pivot: Option<Site>,
}

impl Tree {
    /// An empty tree that suits the `count` `sites` in `cell`.
    pub fn new(
        mut sites: impl Iterator<Item = Result<Site>>,
        count: usize,
        cell: Rectangle<f64>,
        budget: &Budget,
    ) -> Result<Self> {
        let leaves = count.div_ceil(budget.capacity() / 8 * 7).clamp(1, MOST_LEAVES);
        let (mut sample, mut next) = (Vec::with_capacity(leaves * SAMPLE + 1), 0);
        for place in sample_places(count, count.div_ceil(leaves * SAMPLE).max(1), 0) {
            sample.extend(sites.nth(place - next).transpose()?.map(|site| site.point));
            next = place + 1;
        }
        Ok(Self::over(&mut sample, leaves, cell, budget))
    }

    fn over(
        sample: &mut [Point<f64>],
        leaves: usize,
        cell: Rectangle<f64>,
        budget: &Budget,
    ) -> Self {
        if leaves == 1 {
            return Self::Leaf(Spool::new(&budget.folder));
        }
        let (cut, lower) = Cut::new(sample, (leaves / 2) as f64 / leaves as f64, cell);
        let (samples, cells) = (sample.split_at_mut(lower), cut.halves(cell));
        let halves = [
            Self::over(samples.0, leaves / 2, cells[0], budget),
            Self::over(samples.1, leaves - leaves / 2, cells[1], budget),
        ];
        Self::Fork(Box::new(Fork { cut, halves, pivot: None }))
    }

    /// Puts `sites` into the leaves, where they keep their order.
    pub fn fill(
        &mut self,
        sites: impl Iterator<Item = Result<Site>>,
        repeats: &mut Repeats,
    ) -> Result<()> {
        for site in sites {
            self.add(site?, repeats)?;
        }
        self.release_pivots(repeats)
    }

    #[inline]
    fn add(&mut self, site: Site, repeats: &mut Repeats) -> Result<()> {
        let mut node = self;
        loop {
            match node {
                Self::Leaf(sites) => return sites.push(site),
                Self::Fork(fork) if { site.point } == fork.cut.pivot => {
                    match &mut fork.pivot {
                        Some(first) => repeats.settle(first, site)?,
                        absent => *absent = Some(site),
                    }
                    return Ok(());
                }
                Self::Fork(fork) => {
                    node = &mut fork.halves[usize::from(fork.cut.side(site.point).is_gt())];
                }
            }
        }
    }

    fn release_pivots(&mut self, repeats: &mut Repeats) -> Result<()> {
        let Self::Fork(fork) = self else { return Ok(()) };
        fork.pivot.take().map_or(Ok(()), |site| fork.halves[1].add(site, repeats))?;
        fork.halves.iter_mut().try_for_each(|half| half.release_pivots(repeats))
    }
}
