//! Services that know nothing of geometry.

pub mod arena;
pub mod builder;
#[cfg(target_os = "linux")]
pub mod control_groups;
pub mod cores;
pub mod counters;
#[cfg(feature = "commands")]
pub mod exhaustion;
#[cfg(feature = "c-interface")]
pub mod float_mode;
pub mod heap;
#[cfg(all(feature = "huge-pages", target_os = "linux", not(miri)))]
mod huge_pages;
pub mod memory;
pub mod parallel;
pub mod simd;

/// Scatters the bits of `value` (the SplitMix64 finaliser): random choices that need no state.
#[inline]
pub fn scramble(value: u64) -> u64 {
    let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let value = (value ^ (value >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ (value >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ (value >> 31)
}

/// Puts `items` in an order that is as good as random, and always the same (Fisher and Yates).
pub fn shuffle<T>(items: &mut [T]) {
    for last in (1..items.len()).rev() {
        items.swap(last, (scramble(last as u64) % (last as u64 + 1)) as usize);
    }
}
