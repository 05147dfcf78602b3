//! A binary heap with the least on top, whose order comes with each call, so that it may borrow.

use crate::error::Result;
use crate::support::memory;

#[inline]
pub fn push<T: Copy>(heap: &mut Vec<T>, item: T, is_less: impl Fn(T, T) -> bool) -> Result<()> {
    let mut place = heap.len();
    memory::push(heap, item)?;
    while place > 0 && is_less(item, heap[(place - 1) / 2]) {
        heap.swap(place, (place - 1) / 2);
        place = (place - 1) / 2;
    }
    Ok(())
}

#[inline]
pub fn pop<T: Copy>(heap: &mut Vec<T>, is_less: impl Fn(T, T) -> bool) -> Option<T> {
    let least = (!heap.is_empty()).then(|| heap.swap_remove(0))?;
    let mut place = 0;
    while 2 * place + 1 < heap.len() {
        let mut child = 2 * place + 1;
        child += usize::from(child + 1 < heap.len() && is_less(heap[child + 1], heap[child]));
        if !is_less(heap[child], heap[place]) {
            break;
        }
        heap.swap(place, child);
        place = child;
    }
    Some(least)
}
