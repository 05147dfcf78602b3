//! Allocation that reports failure instead of aborting, and hints to the memory system.
#![allow(unsafe_code)]

use crate::error::{Error, Result};
use bytemuck::Zeroable;
use std::alloc::{Layout, realloc};

/// `length` zeroed items. Large arrays are not touched here, so the thread that first fills a
/// page also pays for it.
pub fn zeroed<T: Zeroable>(length: usize) -> Result<Vec<T>> {
    bytemuck::try_zeroed_vec(length).map_err(|()| Error::OutOfMemory)
}

pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity)?;
    Ok(items)
}

pub fn collect<T>(source: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut items = with_capacity(source.len())?;
    items.extend(source);
    Ok(items)
}

pub fn copy<T: Copy>(source: &[T]) -> Result<Vec<T>> {
    collect(source.iter().copied())
}

#[inline]
pub fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    if items.len() == items.capacity() {
        items.try_reserve(1)?;
    }
    items.push(item);
    Ok(())
}

/// Appends `source`, which must know a bound on its length.
#[inline]
pub fn extend<T>(items: &mut Vec<T>, source: impl IntoIterator<Item = T>) -> Result<()> {
    let source = source.into_iter();
    items.try_reserve(source.size_hint().1.unwrap_or(usize::MAX))?;
    items.extend(source);
    Ok(())
}

/// Makes room for `total` items in all, at least doubling, so that growth is amortised.
#[inline]
pub fn grow_to<T: Copy>(items: &mut Vec<T>, total: usize) -> Result<()> {
    #[cold]
    fn relocate<T: Copy>(items: &mut Vec<T>, total: usize) -> Result<()> {
        Ok(items.try_reserve_exact(total.max(2 * items.capacity()) - items.len())?)
    }
    if total > items.capacity() {
        relocate(items, total)?;
    }
    Ok(())
}

/// Appends copies of `filler` up to `length` items.
#[inline]
pub fn extend_to<T: Copy>(items: &mut Vec<T>, length: usize, filler: T) -> Result<()> {
    grow_to(items, length)?;
    items.resize(length.max(items.len()), filler);
    Ok(())
}

/// Empties working space, and keeps its memory unless there is much of it.
#[inline]
pub fn recycle<T>(items: &mut Vec<T>) {
    if items.capacity() > 4096 {
        *items = Vec::new();
    }
    items.clear();
}

/// Frees working space that was about as large as a mesh. An allocator may keep a freed block for
/// later, so its pages are first given back to the system.
pub fn discard<T: Copy>(mut items: Vec<T>) {
    items.clear();
    #[cfg(all(target_os = "linux", not(miri)))]
    // SAFETY: the block is ours, holds no item and is about to be freed.
    unsafe {
        advise(items.as_mut_ptr().cast(), bytes_of(&items), libc::MADV_DONTNEED)
    };
}

/// Has the system supply all pages of a block that is about to be filled, which costs less than a
/// fault for each. It leaves no mark on them, so the block may be the caller's.
#[cfg(feature = "c-interface")]
pub fn prefault(_block: *mut u8, _bytes: usize) {
    #[cfg(all(target_os = "linux", not(miri)))]
    // SAFETY: this advice never alters contents. Linux before 5.14 refuses it, which does no harm.
    unsafe {
        advise(_block, _bytes, libc::MADV_POPULATE_WRITE)
    };
}

/// Gives advice on the pages that lie wholly within a block, if they are many.
#[cfg(all(target_os = "linux", not(miri)))]
unsafe fn advise(block: *mut u8, bytes: usize, advice: libc::c_int) {
    /// A multiple of every size of page.
    const GRAIN: usize = 64 << 10;
    let (start, end) =
        (block.addr().next_multiple_of(GRAIN), (block.addr() + bytes) / GRAIN * GRAIN);
    if end >= start + 8 * GRAIN {
        // SAFETY: the caller vouches that the advice suits the block.
        unsafe { libc::madvise(block.with_addr(start).cast(), end - start, advice) };
    }
}

/// A vector of any kind, so that the growth of several can be taken back together.
pub trait Array {
    /// The length and the capacity.
    fn extent(&self) -> [usize; 2];

    /// Returns to an earlier extent. Unlike `Vec::shrink_to`, it never aborts: if the allocator
    /// refuses, the block stays as large as it is.
    fn shrink(&mut self, extent: [usize; 2]);
}

impl<T: Copy> Array for Vec<T> {
    #[inline]
    fn extent(&self) -> [usize; 2] {
        [self.len(), self.capacity()]
    }

    fn shrink(&mut self, [length, capacity]: [usize; 2]) {
        const { assert!(size_of::<T>() > 0) };
        self.truncate(length.min(capacity));
        if capacity == 0 {
            *self = Vec::new();
        } else if capacity < self.capacity() {
            // SAFETY: a vector's block comes from the global allocator with the layout of an array
            // of its capacity. The new size is smaller and not zero, and holds all the items. The
            // old vector is overwritten without a drop, and only if its block has been given up.
            unsafe {
                let layout = Layout::from_size_align_unchecked(bytes_of(self), align_of::<T>());
                let block = realloc(self.as_mut_ptr().cast(), layout, capacity * size_of::<T>());
                if !block.is_null() {
                    std::ptr::write(self, Vec::from_raw_parts(block.cast(), self.len(), capacity));
                }
            }
        }
    }
}

pub fn bytes_of<T>(items: &Vec<T>) -> usize {
    items.capacity() * size_of::<T>()
}

/// Starts loading `items[index]` into the cache. The index need not be in range.
#[inline(always)]
pub fn prefetch<T>(items: &[T], index: usize) {
    let _address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults and has no visible effect, whatever the address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}

/// Starts loading `count` items from `first` on.
#[inline(always)]
pub fn prefetch_run<T>(items: &[T], first: usize, count: usize) {
    const CACHE_LINE: usize = 64;
    let step = (CACHE_LINE / size_of::<T>()).max(1);
    (0..count.div_ceil(step)).for_each(|line| prefetch(items, first.wrapping_add(line * step)));
}
