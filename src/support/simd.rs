//! The vector instructions of this platform, if the processor has them: AVX2 or NEON.
//!
//! Code that uses them runs inside [`Simd::vectorize`], and all that it calls with a vector is
//! `#[inline(always)]`. Otherwise it would be compiled for the oldest processor.

use fearless_simd::{f64x4, mask64x4, u32x4, u64x4};

pub use fearless_simd::prelude::{Simd as _, *};
pub use platform::{Simd, detect};

/// How many tests one instruction makes.
pub const WIDTH: usize = 4;

/// The length of the arrays that vectors work through. A byte can index them unchecked.
pub const ROOM: usize = 256;

pub type Reals = f64x4<Simd>;
pub type Integers = u64x4<Simd>;
pub type Slots = u32x4<Simd>;
pub type Mask = mask64x4<Simd>;

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod platform {
    pub use fearless_simd::x86::Avx2 as Simd;

    pub fn detect() -> Option<Simd> {
        fearless_simd::Level::new().as_avx2()
    }
}

#[cfg(target_arch = "aarch64")]
mod platform {
    pub use fearless_simd::aarch64::Neon as Simd;

    pub fn detect() -> Option<Simd> {
        fearless_simd::Level::new().as_neon()
    }
}

#[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
mod platform {
    #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
    pub use fearless_simd::Fallback as Simd;
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    pub use fearless_simd::wasm32::WasmSimd128 as Simd;

    pub fn detect() -> Option<Simd> {
        None
    }
}

/// Runs a block with the vector instructions enabled.
macro_rules! vectorized {
    ($simd:expr, $body:expr) => {
        $simd.vectorize(
            #[inline(always)]
            || $body,
        )
    };
}
pub(crate) use vectorized;

/// The places of the bits that are set in `mask`, rising.
#[inline(always)]
pub fn lanes_of(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(lane)
    })
}

/// A list of places in arrays of `ROOM` items, which grows a vector at a time without a branch.
pub struct Places {
    places: [u8; ROOM + WIDTH],
    count: usize,
}

impl Places {
    #[inline(always)]
    pub fn new() -> Self {
        Self { places: [0; ROOM + WIDTH], count: 0 }
    }

    /// Replaces the list by the places below `count` that `test` chooses. It is given the number of
    /// each vector and a bit for each of its lanes that is in use, and returns some of those bits.
    #[inline(always)]
    pub fn choose(&mut self, count: usize, mut test: impl FnMut(usize, u64) -> u64) {
        /// For each mask, its lanes, a byte each.
        static PACKED: [u32; 1 << WIDTH] = {
            let (mut packed, mut mask) = ([0; 1 << WIDTH], 1);
            while mask < packed.len() {
                packed[mask] = packed[mask & (mask - 1)] << 8 | mask.trailing_zeros();
                mask += 1;
            }
            packed
        };
        let (mut kept, count) = (0, count.min(ROOM));
        for vector in 0..count.div_ceil(WIDTH) {
            let in_use = (1 << (count - vector * WIDTH).min(WIDTH)) - 1;
            let chosen = test(vector % (ROOM / WIDTH), in_use) as usize % PACKED.len();
            let places = PACKED[chosen] + u32::from_le_bytes([(vector * WIDTH) as u8; WIDTH]);
            self.places[kept % ROOM..][..WIDTH].copy_from_slice(&places.to_le_bytes());
            kept += chosen.count_ones() as usize;
        }
        self.count = kept;
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count
    }

    #[inline(always)]
    pub fn at(&self, index: usize) -> usize {
        self.places[index].into()
    }

    #[inline(always)]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = usize> {
        self.places[..self.count].iter().map(|&place| usize::from(place))
    }
}
