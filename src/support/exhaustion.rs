//! An allocator that lets a command say that memory has run out, where Rust would abort.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout};
use std::sync::OnceLock;

/// What to do when an allocation fails, if not to tell its caller. It must not allocate.
pub static ON_EXHAUSTION: OnceLock<fn() -> !> = OnceLock::new();

/// Wraps another allocator.
#[derive(Debug)]
pub struct Watched<Inner>(pub Inner);

#[inline]
fn checked(block: *mut u8) -> *mut u8 {
    if block.is_null()
        && let Some(give_up) = ON_EXHAUSTION.get()
    {
        give_up();
    }
    block
}

// SAFETY: every call goes to the inner allocator unchanged.
#[allow(unsafe_op_in_unsafe_fn)]
unsafe impl<Inner: GlobalAlloc> GlobalAlloc for Watched<Inner> {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        checked(self.0.alloc(layout))
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        checked(self.0.alloc_zeroed(layout))
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        self.0.dealloc(block, layout);
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, old: Layout, bytes: usize) -> *mut u8 {
        checked(self.0.realloc(block, old, bytes))
    }
}
