//! An allocator that lets a command say that memory has run out, where Rust would abort, and that
//! can hold it to a limit.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};

/// What to do when an allocation fails, if not to tell its caller. It must not allocate.
pub static ON_EXHAUSTION: OnceLock<fn() -> !> = OnceLock::new();

/// The bytes that may still be allocated, if there is a limit.
pub static ROOM: OnceLock<AtomicIsize> = OnceLock::new();

/// Wraps another allocator.
#[derive(Debug)]
pub struct Watched<Inner>(pub Inner);

/// Counts `bytes` more as taken, and says whether there was room.
#[inline]
fn take(bytes: isize) -> bool {
    ROOM.get().is_none_or(|room| room.fetch_sub(bytes, Relaxed) >= bytes || bytes <= 0)
}

#[inline]
fn checked(bytes: isize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    let block = if take(bytes) { allocate() } else { std::ptr::null_mut() };
    if block.is_null()
        && let Some(give_up) = ON_EXHAUSTION.get()
    {
        give_up();
    }
    block
}

// SAFETY: every call goes to the inner allocator unchanged, or fails.
#[allow(unsafe_op_in_unsafe_fn)]
unsafe impl<Inner: GlobalAlloc> GlobalAlloc for Watched<Inner> {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        checked(layout.size() as isize, || self.0.alloc(layout))
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        checked(layout.size() as isize, || self.0.alloc_zeroed(layout))
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        take(-(layout.size() as isize));
        self.0.dealloc(block, layout);
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, old: Layout, bytes: usize) -> *mut u8 {
        checked(bytes as isize - old.size() as isize, || self.0.realloc(block, old, bytes))
    }
}
