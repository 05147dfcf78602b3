//! Choices, read off a fuzzer's bytes. Past the end every byte is zero.

pub struct Tape<'a>(pub &'a [u8]);

impl Tape<'_> {
    pub fn has_more(&self) -> bool {
        !self.0.is_empty()
    }

    pub fn byte(&mut self) -> u8 {
        self.0.split_off_first().copied().unwrap_or(0)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        usize::from(self.byte()) % limit.max(1)
    }

    pub fn flag(&mut self) -> bool {
        self.below(2) == 1
    }

    /// The default if there is nothing to pick.
    pub fn pick<T: Copy + Default>(&mut self, items: &[T]) -> T {
        items.get(self.below(items.len())).copied().unwrap_or_default()
    }

    pub fn several<T>(&mut self, most: usize, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.below(most + 1)).map(|_| make(self)).collect()
    }

    /// A node of a small grid, where ties abound.
    pub fn cell(&mut self) -> [i32; 2] {
        let byte = i32::from(self.byte());
        [byte % 16 - 8, byte / 16 - 8]
    }

    /// A point a few roundings off a node of a grid that doubles cannot hold exactly.
    pub fn nudged(&mut self, (shift, scale): (f64, f64)) -> [f64; 2] {
        let (cell, nudge) = (self.cell(), self.cell());
        [0, 1].map(|axis| {
            let roundings = f64::from((nudge[axis] + 8) % 8 * nudge[axis].signum()).powi(3) / 8.0;
            (f64::from(cell[axis]) / 10.0 + shift) * (1.0 + roundings * f64::EPSILON) * scale
        })
    }

    /// A shift and a scale for [`nudged`](Self::nudged).
    pub fn frame(&mut self) -> (f64, f64) {
        let far = [(4.6e6, 1.0), (1e14, 1.0), (0.0, 1e-305), (0.0, 1e-321), (0.0, 1.7e308)];
        if self.flag() {
            self.pick(&far)
        } else {
            self.pick(&[(0.0, 1.0), (0.03, 1.0), (1.0, 7.0)])
        }
    }
}
