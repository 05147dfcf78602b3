//! An allocator that puts large blocks on huge pages, which spares them most of their page faults
//! and TLB misses.
//!
//! Linux cannot take the advice back. Given for a block from `malloc`, it would stay with the
//! host's heap. So each large block is a mapping of its own, and the advice ends with it.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::null_mut;

#[cfg(not(feature = "commands"))]
#[global_allocator]
static ALLOCATOR: HugePages = HugePages;

#[cfg(feature = "commands")]
#[global_allocator]
static ALLOCATOR: super::exhaustion::Watched<HugePages> = super::exhaustion::Watched(HugePages);

struct HugePages;

/// Two huge pages, so that wherever the block starts it holds a whole one.
const LARGE: usize = 4 << 20;
const SMALLEST_PAGE: usize = 4096;

fn is_mapped(layout: Layout) -> bool {
    layout.size() >= LARGE && layout.align() <= SMALLEST_PAGE
}

fn or_null(mapping: *mut libc::c_void) -> *mut u8 {
    if mapping == libc::MAP_FAILED { null_mut() } else { mapping.cast() }
}

/// A block of zeros, or null.
fn map(bytes: usize) -> *mut u8 {
    let (access, kind) =
        (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    // SAFETY: the system chooses a place that is not in use, and the advice alters no contents.
    unsafe {
        let block = or_null(libc::mmap(null_mut(), bytes, access, kind, -1, 0));
        if !block.is_null() {
            libc::madvise(block.cast(), bytes, libc::MADV_HUGEPAGE);
        }
        block
    }
}

// SAFETY: the layout of a block tells whether it is a mapping or the system allocator's, so each
// goes back to where it came from. A mapping starts on a page, which meets its alignment.
#[allow(unsafe_op_in_unsafe_fn)]
unsafe impl GlobalAlloc for HugePages {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if is_mapped(layout) { map(layout.size()) } else { System.alloc(layout) }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if is_mapped(layout) { map(layout.size()) } else { System.alloc_zeroed(layout) }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if is_mapped(layout) {
            libc::munmap(block.cast(), layout.size());
        } else {
            System.dealloc(block, layout);
        }
    }

    unsafe fn realloc(&self, block: *mut u8, old: Layout, bytes: usize) -> *mut u8 {
        let new = Layout::from_size_align_unchecked(bytes, old.align());
        match (is_mapped(old), is_mapped(new)) {
            (false, false) => System.realloc(block, old, bytes),
            // The pages move without a copy, and the advice with them.
            (true, true) => {
                or_null(libc::mremap(block.cast(), old.size(), bytes, libc::MREMAP_MAYMOVE))
            }
            _ => {
                let moved = self.alloc(new);
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, old.size().min(bytes));
                    self.dealloc(block, old);
                }
                moved
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::LARGE;

    #[test]
    fn a_block_keeps_its_contents_through_every_change_of_kind() {
        let mut block: Vec<u8> = Vec::new();
        for size in [100, LARGE - 1, LARGE, 3 * LARGE + 1, LARGE + 1, LARGE - 1, 2 * LARGE, 7] {
            block.truncate(size);
            block.shrink_to(size);
            block.reserve_exact(size - block.len());
            assert!(block.iter().enumerate().all(|(at, &byte)| byte == (at % 251) as u8));
            block.extend((block.len()..size).map(|at| (at % 251) as u8));
        }
        assert!(block.try_reserve_exact(isize::MAX as usize / 2).is_err());
    }
}
