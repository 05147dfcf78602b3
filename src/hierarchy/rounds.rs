//! A biased randomized insertion order, after Amenta, Choi and Rote, "Incremental constructions
//! con BRIO" (2003), over items that are already sorted along a curve.
//!
//! ```text
//!   round 2           x                           Each block of four sends one, at random,
//!   round 1     x     .         x   x             up to an earlier round. Chance keeps the
//!   round 0   x . x x . x x x x . x x . x x x     changes small; the curve keeps them close.
//! ```

use crate::support::scramble;

const BLOCK_BITS: u32 = 2;

#[derive(Clone, Copy)]
pub struct Rounds {
    pub count: usize,
    pub seed: u64,
}

impl Rounds {
    /// Visits every index below `count` once, sparse rounds first.
    #[inline(always)]
    pub fn coarse_to_fine(self, mut visit: impl FnMut(usize)) {
        (0..=self.top()).rev().for_each(|round| self.visit_round(round, &mut visit));
    }

    /// Visits every index below `count` once, dense rounds first.
    #[inline(always)]
    pub fn fine_to_coarse(self, mut visit: impl FnMut(usize)) {
        (0..=self.top()).for_each(|round| self.visit_round(round, &mut visit));
    }

    fn top(self) -> u32 {
        self.count.next_power_of_two().ilog2().div_ceil(BLOCK_BITS)
    }

    #[inline(always)]
    fn visit_round(self, round: u32, visit: &mut impl FnMut(usize)) {
        let is_top = round == self.top();
        for block in 0..self.count.div_ceil(1 << (BLOCK_BITS * (round + 1))) {
            let sent_up = if is_top { usize::MAX } else { self.chosen(round, block) };
            // Counting past the one sent up avoids a branch that cannot be predicted.
            for member in (block << BLOCK_BITS..).take((1 << BLOCK_BITS) - 1) {
                let member = member + usize::from(member >= sent_up);
                let index = (0..round).rev().fold(member, |block, lower| self.chosen(lower, block));
                if index < self.count {
                    visit(index);
                }
            }
        }
    }

    /// The member of a block of `round` that goes up.
    #[inline(always)]
    fn chosen(self, round: u32, block: usize) -> usize {
        let draw = scramble(self.seed ^ (u64::from(round) << 32 | block as u64));
        block << BLOCK_BITS | (draw >> (64 - BLOCK_BITS)) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::Rounds;

    #[test]
    fn every_index_is_visited_once() {
        for count in (0..300).chain([1023, 1024, 1025, 4097]) {
            let mut visited = Vec::new();
            Rounds { count, seed: count as u64 }.coarse_to_fine(|index| visited.push(index));
            visited.sort_unstable();
            assert!(visited.into_iter().eq(0..count));
        }
    }
}
