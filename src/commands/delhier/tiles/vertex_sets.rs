//! Sets of vertices, as a bit for each.

use crate::formats::spool::Spool;
use bytemuck::{Pod, cast_slice};
use std::io::Result;
use std::ops::Range;

/// Those in `range` that a list names, whose items are each a few vertex numbers.
fn bits<T: Pod>(list: &Spool<T>, range: Range<usize>) -> Result<Vec<u64>> {
    let mut words = vec![0; range.len().div_ceil(64)];
    for item in list.items() {
        for &vertex in cast_slice::<T, u32>(&[item?]) {
            let place = (vertex as usize).wrapping_sub(range.start);
            if place < range.len() {
                words[place / 64] |= 1 << (place % 64);
            }
        }
    }
    Ok(words)
}

fn has(words: &[u64], place: usize) -> bool {
    words[place / 64] >> (place % 64) & 1 == 1
}

/// For each vertex below `count`, whether `list` names it. It takes about `bytes` of memory, and
/// reads the list as often as that needs.
pub fn memberships<T: Pod>(
    list: &Spool<T>,
    count: usize,
    bytes: usize,
) -> impl Iterator<Item = Result<bool>> {
    let (window, mut words) = (bytes.saturating_mul(8).min(count), Vec::new());
    (0..count).zip((0..window).cycle()).map(move |(vertex, place)| {
        if place == 0 {
            words = Vec::new();
            words = bits(list, vertex..count.min(vertex + window))?;
        }
        Ok(has(&words, place))
    })
}

/// The numbers that vertices have once those in no triangle are left out.
pub struct Renumbering {
    words: Vec<u64>,
    /// Of the first vertex of each word.
    numbers: Vec<u32>,
}

impl Renumbering {
    pub fn bytes_for(count: usize) -> usize {
        count.div_ceil(64) * (size_of::<u64>() + size_of::<u32>())
    }

    pub fn new(triangles: &Spool<[u32; 3]>, count: usize) -> Result<Self> {
        let (words, mut used) = (bits(triangles, 0..count)?, 0);
        let before = |word: &u64| {
            used += word.count_ones();
            used - word.count_ones()
        };
        Ok(Self { numbers: words.iter().map(before).collect(), words })
    }

    pub fn keeps(&self, vertex: u32) -> bool {
        has(&self.words, vertex as usize)
    }

    pub fn number(&self, vertex: u32) -> u32 {
        let (word, earlier) = (vertex as usize / 64, (1 << (vertex % 64)) - 1);
        self.numbers[word] + (self.words[word] & earlier).count_ones()
    }
}
