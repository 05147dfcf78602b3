//! Telling the caller why a call failed, or what it has to report.

use crate::ffi::status::*;
use crate::legacy::triangle::Failure;
use std::ffi::c_char;
use std::fmt::{self, Write};

/// The caller's buffer for text, which is always terminated, and cut short if need be.
pub(super) struct Message {
    start: *mut u8,
    capacity: usize,
    length: usize,
}

impl Message {
    pub unsafe fn new(start: *mut c_char, capacity: usize) -> Self {
        let capacity = if start.is_null() { 0 } else { capacity };
        let mut message = Self { start: start.cast(), capacity, length: 0 };
        message.say("");
        message
    }

    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub fn say(&mut self, text: impl fmt::Display) {
        let _never_fails = self.write_str("").and_then(|()| write!(self, "{text}"));
    }

    pub fn refuse(&mut self, failure: Failure) -> Refusal {
        self.say(failure);
        Refusal(match failure {
            Failure::ZeroArea => DELHIER_ERROR_BAD_OPTION,
            Failure::TooFewPoints => DELHIER_ERROR_TOO_FEW_POINTS,
            Failure::NotFinite(..) => DELHIER_ERROR_NOT_FINITE,
            Failure::NoSuchVertex(..) => DELHIER_ERROR_NO_SUCH_VERTEX,
            Failure::TooFewCorners | Failure::WrongLength(_) => DELHIER_ERROR_BAD_ARRAY,
            Failure::Overlap => DELHIER_ERROR_SEGMENTS_CROSS,
            Failure::Mesh(error) => return error.into(),
        })
    }
}

impl Write for Message {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if let Some(room) = self.capacity.checked_sub(self.length + 1) {
            let count = text.len().min(room);
            // SAFETY: the caller vouches for `capacity` bytes, and these are within them.
            unsafe {
                self.start.add(self.length).copy_from_nonoverlapping(text.as_ptr(), count);
                self.start.add(self.length + count).write(0);
            }
            self.length += count;
        }
        Ok(())
    }
}
