//! Bad triangles in buckets by the length of their shortest edge, first in first out within each.

use crate::delaunay::View;
use crate::edit::Triangulation;
use crate::error::Result;
use crate::support::memory::{self, prefetch};
use crate::topology::{HalfEdge, Slot, Topology};
use std::collections::VecDeque;

#[derive(Clone, Copy)]
pub struct Task {
    pub first: HalfEdge,
    pub corners: [Slot; 3],
    pub is_large: bool,
}

impl Task {
    /// A sliver can keep its corners and yet leave the inside, when a segment bends round it.
    #[inline]
    pub fn exists(&self, mesh: &Triangulation<f64>) -> bool {
        mesh.links().corners(self.first) == self.corners
            && !mesh.constraints.region(self.first.triangle()).is_outside
    }
}

const BUCKETS: usize = 512;
/// Two buckets for each doubling of the squared length.
const BUCKET_SHIFT: u32 = 51;

pub struct Queue {
    buckets: Vec<VecDeque<Task>>,
    /// No earlier bucket has a task.
    lowest: usize,
    len: usize,
}

impl Queue {
    pub fn new() -> Result<Self> {
        Ok(Self {
            buckets: memory::collect((0..BUCKETS).map(|_| VecDeque::new()))?,
            lowest: BUCKETS,
            len: 0,
        })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn push(&mut self, task: Task, squared_length: f64) -> Result<()> {
        let rank = |value: f64| (value.to_bits() >> BUCKET_SHIFT) as usize;
        let bucket = rank(squared_length).saturating_sub(rank(1e-50)).min(BUCKETS - 1);
        self.buckets[bucket].try_reserve(1)?;
        self.buckets[bucket].push_back(task);
        (self.lowest, self.len) = (self.lowest.min(bucket), self.len + 1);
        Ok(())
    }

    #[inline]
    pub fn pop(&mut self, view: View<f64>) -> Option<Task> {
        loop {
            let bucket = self.buckets.get_mut(self.lowest)?;
            if let Some(task) = bucket.pop_front() {
                if let Some(coming) = bucket.get(8) {
                    prefetch(view.links, coming.first.index());
                    coming
                        .corners
                        .iter()
                        .for_each(|&corner| prefetch(view.vertices, corner as usize));
                }
                self.len -= 1;
                return Some(task);
            }
            self.lowest += 1;
        }
    }
}
