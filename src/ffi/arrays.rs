//! The caller's memory. Outputs may be uninitialised, so they are only ever written through
//! raw pointers.

use super::status::*;
use crate::support::memory;
use crate::{BatchError, Point, Points};
use std::alloc::{Layout, alloc};

/// Points at a stride in bytes, perhaps unaligned.
pub(super) struct Strided<C> {
    axes: [*const C; 2],
    stride: usize,
    count: usize,
}

// SAFETY: the caller leaves the array alone during the call, and we only read it.
unsafe impl<C> Sync for Strided<C> {}

impl<C> Strided<C> {
    pub unsafe fn new(x: *const C, y: *const C, stride: usize, count: usize) -> Outcome<Self> {
        if count > 0 && (x.is_null() || y.is_null()) {
            return Err(Refusal(DELHIER_ERROR_NULL_ARGUMENT));
        }
        let span = count.checked_mul(stride).filter(|&span| isize::try_from(span).is_ok());
        if count > 1 && (stride < size_of::<C>() || span.is_none()) {
            return Err(Refusal(DELHIER_ERROR_BAD_ARRAY));
        }
        Ok(Self { axes: [x, y], stride, count })
    }

    /// The points from each of `offsets` to the next.
    pub fn parts(&self, offsets: &[usize]) -> impl Iterator<Item = Self> {
        offsets.windows(2).map(|pair| {
            assert!(pair[0] <= pair[1] && pair[1] <= self.count);
            let axes =
                self.axes.map(|axis| axis.wrapping_byte_add(pair[0].wrapping_mul(self.stride)));
            Self { axes, stride: self.stride, count: pair[1] - pair[0] }
        })
    }
}

impl<C: Copy> Points<C> for Strided<C> {
    #[inline(always)]
    fn count(&self) -> usize {
        self.count
    }

    #[inline(always)]
    fn at(&self, index: usize) -> Point<C> {
        assert!(index < self.count);
        // SAFETY: the caller vouches for `count` points.
        self.axes.map(|axis| unsafe { axis.byte_add(index * self.stride).read_unaligned() })
    }
}

pub(super) fn check_array<T>(items: *const T, count: usize) -> Outcome {
    if count > 0 && items.is_null() {
        return Err(Refusal(DELHIER_ERROR_NULL_ARGUMENT));
    }
    Layout::array::<T>(count).map(drop).map_err(|_| Refusal(DELHIER_ERROR_BAD_ARRAY))
}

pub(super) unsafe fn input<'a, T>(items: *const T, count: usize) -> Outcome<&'a [T]> {
    check_array(items, count)?;
    Ok(if count == 0 { &[] } else { std::slice::from_raw_parts(items, count) })
}

/// The offsets of `count` lists that lie end to end in an array of `length` items.
pub(super) unsafe fn offsets<'a>(
    items: *const usize,
    count: usize,
    length: usize,
) -> Outcome<&'a [usize]> {
    let offsets = if count == 0 { &[0] } else { input(items, count.saturating_add(1))? };
    let is_sound = offsets.iter().chain([&length]).is_sorted();
    is_sound.then_some(offsets).ok_or(Refusal(DELHIER_ERROR_BAD_ARRAY))
}

/// An output array, of which each thread writes different items.
pub(super) struct Output<T> {
    items: *mut T,
    length: usize,
}

// SAFETY: no item is written by two threads, and none is read.
unsafe impl<T> Sync for Output<T> {}

impl<T> Output<T> {
    #[inline(always)]
    pub unsafe fn new(items: *mut T, length: usize) -> Outcome<Self> {
        check_array(items, length)?;
        Ok(Self { items, length })
    }

    /// An array that the caller may decline with NULL.
    #[inline(always)]
    pub unsafe fn optional(items: *mut T, length: usize) -> Self {
        Self { items, length: if items.is_null() { 0 } else { length } }
    }

    /// An array for `needed` items, whose number goes to `count` even if they do not fit.
    pub unsafe fn sized(
        items: *mut T,
        capacity: usize,
        count: *mut usize,
        needed: usize,
    ) -> Outcome<Self> {
        check_array(items, capacity.min(1))?;
        put(count, needed);
        if needed > capacity {
            return Err(Refusal(DELHIER_ERROR_SHORT_BUFFER));
        }
        Ok(Self { items, length: needed })
    }

    #[inline(always)]
    pub fn set(&self, index: usize, item: T) {
        if index < self.length {
            // SAFETY: the caller vouches for `length` items.
            unsafe { self.items.add(index).write(item) };
        }
    }

    #[inline(always)]
    pub fn fill(&self, items: impl Iterator<Item = T>) -> Outcome {
        items.enumerate().for_each(|(index, item)| self.set(index, item));
        Ok(())
    }
}

impl Output<u8> {
    /// The bytes as a slice, which they may be once they are initialised. There is at least one.
    pub fn zeroed<'a>(self) -> &'a mut [u8] {
        memory::prefault(self.items, self.length);
        // SAFETY: the caller vouches for `length` bytes, and leaves them alone during the call.
        unsafe {
            self.items.write_bytes(0, self.length);
            std::slice::from_raw_parts_mut(self.items, self.length)
        }
    }
}

/// Counts `items`, and writes them if they fit.
pub(super) unsafe fn list<T>(
    items: impl Iterator<Item = T> + Clone,
    output: *mut T,
    capacity: usize,
    count: *mut usize,
) -> Outcome {
    Output::sized(output, capacity, count, items.clone().count())?.fill(items)
}

/// As [`list`], for items that have been found already.
pub(super) unsafe fn deliver<T: Into<U>, U>(
    items: Vec<T>,
    output: *mut U,
    capacity: usize,
    count: *mut usize,
) -> Outcome {
    Output::sized(output, capacity, count, items.len())?.fill(items.into_iter().map(T::into))
}

/// Writes a result that the caller may decline with NULL.
#[inline(always)]
pub(super) unsafe fn put<T>(place: *mut T, value: T) {
    Output::optional(place, 1).set(0, value);
}

/// Writes the result of `compute`, which is not run if there is nowhere to put it.
#[inline(always)]
pub(super) unsafe fn answer<T>(place: *mut T, compute: impl FnOnce() -> Outcome<T>) -> Outcome {
    Output::new(place, 1)?.set(0, compute()?);
    Ok(())
}

/// Tells the caller which item a batch was refused for.
pub(super) unsafe fn blame<T>(bad_index: *mut usize, result: Result<T, BatchError>) -> Outcome<T> {
    if let Err(BatchError { index: Some(index), .. }) = result {
        put(bad_index, index);
    }
    Ok(result?)
}

/// Hands the result of `make` to the caller, or NULL on failure. `Box::new` would abort.
pub(super) unsafe fn create<T>(place: *mut *mut T, make: impl FnOnce() -> Outcome<T>) -> Outcome {
    answer(place, || Ok(std::ptr::null_mut()))?;
    let value = make()?;
    let home = alloc(Layout::new::<T>()).cast::<T>();
    if home.is_null() {
        return Err(Refusal(DELHIER_ERROR_OUT_OF_MEMORY));
    }
    home.write(value);
    place.write(home);
    Ok(())
}

/// Frees what [`create`] made.
pub(super) unsafe fn destroy<T>(object: *mut T) {
    if !object.is_null() {
        drop(Box::from_raw(object));
    }
}
