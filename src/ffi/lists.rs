//! A list for each query of a batch, delivered end to end with the offset of each.

use super::arrays::Output;
use super::status::*;
use crate::error::Result;
use crate::support::memory;
use std::sync::{Mutex, PoisonError};

/// Takes lists in any order, from any thread.
pub(super) struct Lists<T> {
    /// Several, so that threads seldom wait. List `i` goes to pile `i % PILES`.
    piles: [Mutex<Pile<T>>; PILES],
    count: usize,
}

const PILES: usize = 16;

struct Pile<T> {
    items: Vec<T>,
    /// Where each list starts and ends.
    spans: Vec<[usize; 2]>,
}

impl<T: Copy> Lists<T> {
    /// `count` lists, each empty until it is set.
    pub fn new(count: usize) -> Self {
        let pile = |_| Mutex::new(Pile { items: Vec::new(), spans: Vec::new() });
        Self { piles: std::array::from_fn(pile), count }
    }

    pub fn set(&self, index: usize, list: &[T]) -> Result<()> {
        let mut pile = self.piles[index % PILES].lock().unwrap_or_else(PoisonError::into_inner);
        let span = [pile.items.len(), pile.items.len() + list.len()];
        memory::grow_to(&mut pile.items, span[1])?;
        memory::extend_to(&mut pile.spans, self.count.div_ceil(PILES), [0; 2])?;
        pile.items.extend_from_slice(list);
        pile.spans[index / PILES] = span;
        Ok(())
    }

    /// Writes one more offset than there are lists, and the items, if they fit.
    pub unsafe fn deliver<U: From<T>>(
        self,
        offsets: *mut usize,
        (items, capacity, total): (*mut U, usize, *mut usize),
    ) -> Outcome {
        let piles =
            self.piles.map(|pile| pile.into_inner().unwrap_or_else(PoisonError::into_inner));
        let items =
            Output::sized(items, capacity, total, piles.iter().map(|pile| pile.items.len()).sum())?;
        let (offsets, mut offset) = (Output::new(offsets, self.count + 1)?, 0);
        for index in 0..self.count {
            offsets.set(index, offset);
            let pile = &piles[index % PILES];
            let [start, end] = pile.spans.get(index / PILES).copied().unwrap_or_default();
            for &item in &pile.items[start..end] {
                items.set(offset, item.into());
                offset += 1;
            }
        }
        offsets.set(self.count, offset);
        Ok(())
    }
}
