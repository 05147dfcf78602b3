//! Fork and join. Threads last for one call, so the library keeps no global state.
//!
//! Thread pools and `std::thread` abort when an allocation fails, so on Unix the threads come
//! straight from `pthread_create`. One that cannot be started leaves its work to the caller.
#![allow(unsafe_code)]

use crate::error::Result;
use std::ops::Range;
use std::sync::atomic::AtomicU32;
use std::sync::{Mutex, PoisonError};

/// Runs `work` on every task, on up to `threads` threads with the caller's among them.
pub fn for_each<T>(
    threads: usize,
    tasks: impl ExactSizeIterator<Item = T> + Send,
    work: impl Fn(T) -> Result<()> + Sync,
) -> Result<()> {
    let threads = threads.min(tasks.len());
    if threads <= 1 {
        return tasks.into_iter().try_for_each(work);
    }
    let shared = Mutex::new((tasks, Ok(())));
    let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);
    let next_task = || lock().0.next();
    fan_out(threads, &|| {
        while let Some(task) = next_task() {
            if let Err(error) = work(task) {
                lock().1 = Err(error);
            }
        }
    });
    lock().1
}

/// Runs `work` on ranges that together make `0..count`.
pub fn for_each_range(threads: usize, count: usize, work: impl Fn(Range<usize>) + Sync) {
    let threads = worthwhile(threads, count);
    let share = count.div_ceil(threads).max(1);
    let _never_fails = for_each(threads, (0..count).step_by(share), |start| {
        work(start..count.min(start + share));
        Ok(())
    });
}

/// How many threads are worth starting for `items` points or queries.
pub fn worthwhile(threads: usize, items: usize) -> usize {
    const ITEMS_PER_THREAD: usize = 4096;
    threads.min(items / ITEMS_PER_THREAD).max(1)
}

/// Lets threads write to scattered places of one array.
pub fn shared(items: &mut [u32]) -> &[AtomicU32] {
    // SAFETY: the two types have one layout, and the borrow is exclusive.
    unsafe { &*(std::ptr::from_mut(items) as *const [AtomicU32]) }
}

/// Each thread starts half of the rest, so that many start in logarithmic time.
fn fan_out(threads: usize, worker: &(dyn Fn() + Sync)) {
    if threads <= 1 {
        return worker();
    }
    let half = threads / 2;
    alongside(&|| fan_out(half, worker), &|| fan_out(threads - half, worker));
}

/// Runs `own` here and, if a thread can be had, `extra` beside it.
#[cfg(all(unix, not(target_os = "emscripten")))]
fn alongside(extra: &(dyn Fn() + Sync), own: &dyn Fn()) {
    use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
    use std::{ffi::c_void, mem::MaybeUninit, ptr};

    struct Job<'a> {
        run: &'a (dyn Fn() + Sync),
        outcome: std::thread::Result<()>,
    }

    extern "C" fn start(job: *mut c_void) -> *mut c_void {
        // SAFETY: `alongside` keeps the job alive, and leaves it alone, until it has joined us.
        let job = unsafe { &mut *job.cast::<Job>() };
        job.outcome = catch_unwind(AssertUnwindSafe(job.run));
        ptr::null_mut()
    }

    let mut job = Job { run: extra, outcome: Ok(()) };
    let mut thread = MaybeUninit::uninit();
    let argument = (&raw mut job).cast();
    // SAFETY: all pointers are valid, and the thread is joined below even if `own` panics.
    let failure = with_signals_blocked(|| unsafe {
        libc::pthread_create(thread.as_mut_ptr(), ptr::null(), start, argument)
    });
    let outcome = catch_unwind(AssertUnwindSafe(own));
    if failure == 0 {
        // SAFETY: the thread was created above and is joined once.
        unsafe { libc::pthread_join(thread.assume_init(), ptr::null_mut()) };
    }
    if let Err(panic) = outcome.and(job.outcome) {
        resume_unwind(panic);
    }
}

/// A thread inherits the mask of the one that starts it. Ours must take none of the signals that
/// are sent to the process, since the host expects them on threads of its own.
#[cfg(all(unix, not(target_os = "emscripten")))]
fn with_signals_blocked<T>(start_thread: impl FnOnce() -> T) -> T {
    use libc::{SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};
    // SAFETY: all zeros is a valid set, and the calls write only to these two.
    unsafe {
        let [mut blocked, mut hosts_own]: [libc::sigset_t; 2] = std::mem::zeroed();
        libc::sigfillset(&mut blocked);
        // These come from the thread itself, and blocked they would kill the process.
        for fault in [SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP] {
            libc::sigdelset(&mut blocked, fault);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut hosts_own);
        let outcome = start_thread();
        libc::pthread_sigmask(libc::SIG_SETMASK, &hosts_own, std::ptr::null_mut());
        outcome
    }
}

#[cfg(not(all(unix, not(target_os = "emscripten"))))]
fn alongside(extra: &(dyn Fn() + Sync), own: &dyn Fn()) {
    std::thread::scope(|scope| {
        let _ = std::thread::Builder::new().spawn_scoped(scope, extra);
        own();
    });
}
