//! Ending with a message when memory runs out, and not with an abort or a kill.

#[cfg(target_os = "linux")]
use super::ceiling;
use crate::formats::text::remove_drafts;
use crate::support::exhaustion::{ON_EXHAUSTION, ROOM};
use std::io::{Write, stderr};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, OnceLock};

static STEP: Mutex<&str> = Mutex::new("while reading");

/// What to say if `--max-memory` is what ran out.
static ABOUT_LIMIT: OnceLock<String> = OnceLock::new();

/// Says what is being done from now on, and which option would make it take less.
pub fn blame(step: &'static str) {
    if let Ok(mut current) = STEP.lock() {
        *current = step;
    }
}

pub fn watch() {
    ON_EXHAUSTION.get_or_init(|| give_up);
    #[cfg(target_os = "linux")]
    ceiling::watch(give_up);
}

/// From now on the heap may have no more than `bytes`.
pub fn limit(bytes: usize, explanation: String) {
    ABOUT_LIMIT.get_or_init(|| explanation);
    ROOM.get_or_init(|| (bytes as isize).into());
}

/// Whether so many bytes are known to be more than the process can ever have.
pub fn is_beyond_reach(_bytes: f64) -> bool {
    #[cfg(target_os = "linux")]
    return ceiling::bytes().is_some_and(|most| _bytes > most as f64);
    #[cfg(not(target_os = "linux"))]
    false
}

fn give_up() -> ! {
    // A second thread that runs out waits here for the end.
    let step = STEP.lock();
    remove_drafts();
    let step = step.as_deref().unwrap_or(&"");
    let _ = match ABOUT_LIMIT.get().filter(|_| ROOM.get().is_some_and(|it| it.load(Relaxed) < 0)) {
        Some(why) => writeln!(stderr(), "delhier: error: out of memory {step}; {why}"),
        None => writeln!(stderr(), "delhier: error: out of memory {step}"),
    };
    std::process::exit(1)
}
