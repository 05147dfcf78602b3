//! A biased randomized insertion order, after Amenta, Choi and Rote, "Incremental constructions
//! con BRIO" (2003), over items that are already sorted along a curve.
//!
//! ```text
//!   round 2       x
//!   round 1       .                 x
//!   round 0   x x . x x x x x x x x . x x x x
//! ```
//!
//! Each block, here of eight, sends one item, at random, up to an earlier round. The randomness keeps
//! cavities small, and the order along the curve keeps each insertion near the last.

use super::tile::Tile;
use crate::support::scramble;

#[derive(Clone, Copy)]
pub struct Rounds {
    count: usize,
    seed: u64,
    /// A block has two to the power of this many items.
    block_bits: u32,
}

impl Rounds {
    pub fn new(count: usize, seed: u64) -> Self {
        // Tuned on random points. A small set needs earlier rounds to be large enough for waves.
        Self { count, seed, block_bits: if count < 2048 { 3 } else { 4 } }
    }

    /// Every index below `count` once, sparse rounds first.
    #[inline(always)]
    pub fn coarse_to_fine(self) -> impl Iterator<Item = usize> {
        (0..=self.top()).rev().flat_map(move |round| self.round(round))
    }

    /// [`coarse_to_fine`](Self::coarse_to_fine) in pieces that stay in the cache, each from one round.
    #[inline(always)]
    pub fn for_each_tile(self, mut take: impl FnMut(&[u32])) {
        let mut indices = [0; Tile::LONGEST];
        for round in (0..=self.top()).rev() {
            let mut length = 0;
            self.round(round).for_each(|index| {
                indices[length] = index as u32;
                length += 1;
                if length == indices.len() {
                    take(&indices[..std::mem::take(&mut length)]);
                }
            });
            if length > 0 {
                take(&indices[..length]);
            }
        }
    }

    /// Every index below `count` once, dense rounds first.
    #[inline(always)]
    pub fn fine_to_coarse(self) -> impl Iterator<Item = usize> {
        (0..=self.top()).flat_map(move |round| self.round(round))
    }

    fn top(self) -> u32 {
        self.count.next_power_of_two().ilog2().div_ceil(self.block_bits)
    }

    #[inline(always)]
    fn round(self, round: u32) -> impl Iterator<Item = usize> {
        let is_top = round == self.top();
        let staying_in = move |block: usize| {
            let sent_up = if is_top { usize::MAX } else { self.chosen(round, block) };
            // Counting past the one sent up avoids a branch that cannot be predicted.
            let members =
                (0..(1 << self.block_bits) - 1).map(move |place| block << self.block_bits | place);
            members.map(move |member| member + usize::from(member >= sent_up))
        };
        let index_of =
            move |member| (0..round).rev().fold(member, |block, lower| self.chosen(lower, block));
        let blocks = self.count.div_ceil(1 << (self.block_bits * (round + 1)));
        (0..blocks).flat_map(staying_in).map(index_of).filter(move |&index| index < self.count)
    }

    /// The member of a block of `round` that goes up.
    #[inline(always)]
    fn chosen(self, round: u32, block: usize) -> usize {
        let draw = scramble(self.seed ^ (u64::from(round) << 32 | block as u64));
        block << self.block_bits | (draw >> (64 - self.block_bits)) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::Rounds;

    #[test]
    fn every_index_is_visited_once() {
        for count in (0..300).chain([1023, 1024, 1025, 4097]) {
            let mut visited: Vec<_> = Rounds::new(count, count as u64).coarse_to_fine().collect();
            visited.sort_unstable();
            assert!(visited.into_iter().eq(0..count));
        }
    }
}
