//! A priority queue for small whole ranks: lowest first, and first in first out within each.

use crate::error::Result;
use std::collections::VecDeque;

pub struct Buckets<T> {
    buckets: Vec<VecDeque<T>>,
    /// The rank of the first bucket.
    first_rank: i32,
    /// No earlier bucket has an item.
    lowest: usize,
    len: usize,
}

impl<T> Default for Buckets<T> {
    fn default() -> Self {
        Self { buckets: Vec::new(), first_rank: 0, lowest: 0, len: 0 }
    }
}

impl<T: Copy> Buckets<T> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn iter(&self) -> impl Iterator<Item = T> {
        self.buckets.iter().flatten().copied()
    }

    #[inline(always)]
    pub fn push(&mut self, item: T, rank: i32) -> Result<()> {
        let mut index = rank.wrapping_sub(self.first_rank) as usize;
        if index >= self.buckets.len() {
            index = self.extend_to(rank)?;
        }
        let bucket = &mut self.buckets[index];
        if bucket.len() == bucket.capacity() {
            bucket.try_reserve(1)?;
        }
        bucket.push_back(item);
        (self.lowest, self.len) = (self.lowest.min(index), self.len + 1);
        Ok(())
    }

    /// Returns the index of the bucket for `rank`.
    #[cold]
    fn extend_to(&mut self, rank: i32) -> Result<usize> {
        if self.buckets.is_empty() {
            self.first_rank = rank;
        }
        let before = (self.first_rank - rank).max(0) as usize;
        let index = (rank - self.first_rank).max(0) as usize;
        let length = (self.buckets.len() + before).max(index + 1);
        self.buckets.try_reserve(length - self.buckets.len())?;
        self.buckets.resize_with(length, VecDeque::new);
        self.buckets.rotate_right(before);
        (self.first_rank, self.lowest) = (self.first_rank.min(rank), self.lowest + before);
        Ok(index)
    }

    /// The next item, with its rank.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<(T, i32)> {
        while self.len > 0 {
            if let Some(item) = self.buckets[self.lowest].pop_front() {
                self.len -= 1;
                return Some((item, self.first_rank + self.lowest as i32));
            }
            self.lowest += 1;
        }
        None
    }
}
