//! The caller's way of passing messages between ranks.

use super::guard::{call_out, guard};
use super::status::*;
use crate::error::Result;
use crate::parts::distributed::{Message, Transport};
use crate::support::memory;
use std::cell::Cell;
use std::ffi::c_void;

/// Bytes to send to a rank, or room for exactly the bytes that it sends. The peer may be the rank
/// itself. `size` is never 0, and may pass 2 GiB.
#[repr(C)]
pub struct delhier_message {
    /// Not to be written to, if the message is outgoing.
    pub data: *mut c_void,
    /// In bytes.
    pub size: usize,
    /// The other rank.
    pub peer: u32,
    /// 1 to send, 0 to receive.
    pub is_outgoing: u32,
    /// Yours to use, as for the handle of a request, so that a transfer need not allocate.
    pub scratch: u64,
}

/// Called by all ranks together. It returns the greatest `status` that any of them passed.
pub type delhier_agree_function =
    Option<unsafe extern "C" fn(user: *mut c_void, status: delhier_status) -> delhier_status>;

/// Called by all ranks together, some perhaps with no messages. It starts all of them, and returns
/// DELHIER_OK when all are done. At most one goes to each peer, and one comes from each.
pub type delhier_transfer_function = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        messages: *mut delhier_message,
        message_count: usize,
    ) -> delhier_status,
>;

pub(super) struct Callbacks {
    rank: u32,
    rank_count: u32,
    agree: unsafe extern "C" fn(*mut c_void, delhier_status) -> delhier_status,
    transfer: unsafe extern "C" fn(*mut c_void, *mut delhier_message, usize) -> delhier_status,
    user: *mut c_void,
    /// Of the last transfer.
    status: Cell<delhier_status>,
}

impl Callbacks {
    /// The functions must be safe to call with `user`.
    pub unsafe fn new(
        [rank, rank_count]: [u32; 2],
        agree: delhier_agree_function,
        transfer: delhier_transfer_function,
        user: *mut c_void,
    ) -> Outcome<Self> {
        let (agree, transfer) = agree.zip(transfer).ok_or(Refusal(DELHIER_ERROR_NULL_ARGUMENT))?;
        if rank >= rank_count {
            return Err(Refusal(DELHIER_ERROR_BAD_OPTION));
        }
        Ok(Self { rank, rank_count, agree, transfer, user, status: Cell::new(DELHIER_OK) })
    }

    /// As [`Transport::agree`]. A panic is one more failure that all ranks must hear of.
    pub fn together<T>(&self, work: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
        let mut done = None;
        let own = match self.status.get() {
            DELHIER_OK => guard(|| work().map(|value| done = Some(value))),
            failure => failure,
        };
        // SAFETY: see `new`.
        let worst = call_out(|| unsafe { (self.agree)(self.user, own) }).max(own);
        done.filter(|_| worst == DELHIER_OK).ok_or(Refusal(worst))
    }
}

impl Transport for Callbacks {
    type Failure = Refusal;
    type Prepared<'a> = Vec<delhier_message>;

    fn rank(&self) -> u32 {
        self.rank
    }

    fn rank_count(&self) -> u32 {
        self.rank_count
    }

    fn agree<T>(&self, work: impl FnOnce() -> Result<T>) -> Outcome<T> {
        self.together(|| Ok(work()?))
    }

    fn prepare<'a>(messages: impl Iterator<Item = Message<'a>>) -> Result<Self::Prepared<'a>> {
        let mut prepared = Vec::new();
        for message in messages {
            let (peer, size, data, is_outgoing) = match message {
                Message::To(peer, bytes) => (peer, bytes.len(), bytes.as_ptr().cast_mut(), 1),
                Message::From(peer, room) => (peer, room.len(), room.as_mut_ptr(), 0),
            };
            let data = data.cast();
            memory::push(
                &mut prepared,
                delhier_message { data, size, peer, is_outgoing, scratch: 0 },
            )?;
        }
        Ok(prepared)
    }

    fn transfer(&self, mut messages: Self::Prepared<'_>) {
        // SAFETY: see `new`. The messages still borrow their bytes.
        let transfer =
            || unsafe { (self.transfer)(self.user, messages.as_mut_ptr(), messages.len()) };
        self.status.set(call_out(transfer));
    }
}
