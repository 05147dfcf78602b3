//! The heap of the arrays that callers free: the C library's, where there is one.

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub(super) use bare::{free, malloc};
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
pub(super) use libc::{free, malloc};

/// Rust's allocator must be told the size of a block to free it, so that is kept just before it.
#[cfg(any(test, all(target_family = "wasm", target_os = "unknown")))]
mod bare {
    use std::alloc::{Layout, alloc, dealloc};
    use std::ffi::c_void;
    use std::ptr::null_mut;

    /// Also the alignment, which suits doubles.
    const HEADER: usize = 8;

    pub(in crate::ffi) unsafe fn malloc(bytes: usize) -> *mut c_void {
        let Ok(layout) = Layout::from_size_align(bytes.saturating_add(HEADER), HEADER) else {
            return null_mut();
        };
        let block = alloc(layout);
        if block.is_null() {
            return null_mut();
        }
        block.cast::<usize>().write(layout.size());
        block.add(HEADER).cast()
    }

    pub(in crate::ffi) unsafe fn free(array: *mut c_void) {
        if !array.is_null() {
            let block = array.cast::<u8>().sub(HEADER);
            dealloc(block, Layout::from_size_align_unchecked(block.cast::<usize>().read(), HEADER));
        }
    }

    #[test]
    fn arrays_are_aligned_and_too_large_ones_are_refused() {
        // SAFETY: each array is used within its size, and freed once.
        unsafe {
            for count in [1, 1 << 20] {
                let array = malloc(8 * count).cast::<f64>();
                assert!(!array.is_null() && array.is_aligned());
                array.write_bytes(0xff, count);
                free(array.cast());
            }
            assert!(malloc(usize::MAX).is_null());
            free(null_mut());
        }
    }
}
