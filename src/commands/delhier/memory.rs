//! Ending with a message when memory runs out, and not with an abort or a kill.

use super::say;
use crate::formats::text::remove_drafts;
use crate::support::exhaustion::ON_EXHAUSTION;
use std::sync::Mutex;

static STEP: Mutex<&str> = Mutex::new("while reading");

/// Says what is being done from now on, and which option would make it take less.
pub fn blame(step: &'static str) {
    if let Ok(mut current) = STEP.lock() {
        *current = step;
    }
}

pub fn watch() {
    ON_EXHAUSTION.get_or_init(|| give_up);
    #[cfg(target_os = "linux")]
    linux::watch();
}

/// Whether so many bytes are known to be more than the process can ever have.
pub fn is_beyond_reach(_bytes: f64) -> bool {
    #[cfg(target_os = "linux")]
    return linux::ceiling().is_some_and(|ceiling| _bytes > ceiling as f64);
    #[cfg(not(target_os = "linux"))]
    false
}

fn give_up() -> ! {
    // A second thread that runs out waits here for the end.
    let step = STEP.lock();
    remove_drafts();
    say(format_args!("delhier: error: out of memory {}", step.as_deref().unwrap_or(&"")));
    std::process::exit(1)
}

/// Linux grants more memory than it has, and kills the process that then uses it.
#[cfg(target_os = "linux")]
mod linux {
    use crate::support::control_groups::{least, read};
    use std::thread;
    use std::time::Duration;

    /// The sum of some entries of a file that gives sizes in KiB.
    fn bytes_in(file: &str, keys: &[&str]) -> Option<usize> {
        let mut buffer = [0; 4096];
        let text = read(&[file], &mut buffer)?;
        let entry =
            |key: &&str| text.split_once(key)?.1.split_whitespace().next()?.parse::<usize>().ok();
        keys.iter().map(entry).sum::<Option<usize>>()?.checked_mul(1024)
    }

    /// The memory of the machine or the container, and the swap.
    pub fn ceiling() -> Option<usize> {
        let limit = least("", |group| {
            let file = if group.is_version_2() { "memory.max" } else { "memory.limit_in_bytes" };
            group.number("memory", file, 0)
        });
        let total = |key| bytes_in("/proc/meminfo", &[key]);
        Some(total("MemTotal:")?.min(limit.unwrap_or(usize::MAX)) + total("SwapTotal:")?)
    }

    /// Gives up just before the ceiling is reached. Under a limit on address space an allocation
    /// fails first, and a thread would only use some of that space.
    pub fn watch() {
        let is_capped = bytes_in("/proc/self/limits", &["Max address space"]).is_some();
        let Some(ceiling) = ceiling().filter(|_| !is_capped) else { return };
        let most = ceiling - ceiling / 20;
        let _ = thread::Builder::new().stack_size(1 << 16).spawn(move || {
            while let Some(used) = bytes_in("/proc/self/status", &["RssAnon:", "VmSwap:"]) {
                // Fresh pages come no faster than this, so the next look is in time.
                const BYTES_A_MICROSECOND: usize = 8000;
                let room = most.checked_sub(used).unwrap_or_else(|| super::give_up());
                thread::sleep(Duration::from_micros((room / BYTES_A_MICROSECOND).max(500) as u64));
            }
        });
    }
}
