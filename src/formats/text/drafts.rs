//! Removing unfinished files when the process has to end at once, as on Ctrl-C.
#![allow(unsafe_code)]

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::low_level::{emulate_default_handler, register};
use std::ffi::c_int;
use std::io;
use std::path::Path;
use std::sync::atomic::{AtomicI32, Ordering};
use std::sync::{Mutex, Once, PoisonError};

/// A path in a form that the system takes without an allocation, which a signal handler must avoid.
#[cfg(unix)]
type Name = std::ffi::CString;
#[cfg(not(unix))]
type Name = std::path::PathBuf;

/// The drafts that were made, some of which may be gone.
pub struct Drafts(Vec<Name>);

static DRAFTS: Mutex<Drafts> = Mutex::new(Drafts(Vec::new()));

/// A signal that has come, or 0.
static PENDING: AtomicI32 = AtomicI32::new(0);

impl Drafts {
    pub fn add(&mut self, path: &Path) -> io::Result<()> {
        #[cfg(unix)]
        self.0.push(Name::new(path.as_os_str().as_encoded_bytes())?);
        #[cfg(not(unix))]
        self.0.push(path.into());
        Ok(())
    }

    fn remove_all(&self) {
        for name in &self.0 {
            #[cfg(unix)]
            // SAFETY: the name is terminated.
            let _ = unsafe { libc::unlink(name.as_ptr()) };
            #[cfg(not(unix))]
            let _ = std::fs::remove_file(name);
        }
    }
}

/// Runs `change`, which makes or renames drafts. A signal waits until it is done.
pub fn uninterrupted<T>(change: impl FnOnce(&mut Drafts) -> T) -> T {
    static CATCHING: Once = Once::new();
    CATCHING.call_once(catch_signals);
    let outcome = change(&mut DRAFTS.lock().unwrap_or_else(PoisonError::into_inner));
    obey_signal();
    outcome
}

/// For a process that is about to exit. It allocates nothing, and never waits.
pub fn remove_drafts() {
    if let Ok(drafts) = DRAFTS.try_lock() {
        drafts.remove_all();
        // The lock stays taken, so that no other thread makes another.
        std::mem::forget(drafts);
    }
}

/// Ends the process as the signal would have, so that a shell's loop stops too.
fn obey_signal() {
    let signal = PENDING.load(Ordering::SeqCst);
    if signal != 0
        && let Ok(drafts) = DRAFTS.try_lock()
    {
        drafts.remove_all();
        let _ = emulate_default_handler(signal);
    }
}

fn catch_signals() {
    #[cfg(unix)]
    let signals = [SIGINT, SIGTERM, libc::SIGHUP, libc::SIGXFSZ];
    #[cfg(not(unix))]
    let signals = [SIGINT, SIGTERM];
    for signal in signals.into_iter().filter(|&signal| !is_ignored(signal)) {
        let handler = move || {
            PENDING.store(signal, Ordering::SeqCst);
            obey_signal();
        };
        // SAFETY: the handler waits for no lock, and makes only calls that are safe in one.
        let _ = unsafe { register(signal, handler) };
    }
}

/// What `nohup` or a shell has turned off stays off.
fn is_ignored(_signal: c_int) -> bool {
    #[cfg(unix)]
    // SAFETY: all zeros is a valid action, and without a new one nothing is changed.
    return unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(_signal, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    };
    #[cfg(not(unix))]
    false
}
