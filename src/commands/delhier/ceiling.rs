//! The most memory that the process can have on Linux, which grants more than there is, and kills
//! the process that then uses it.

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
pub fn bytes() -> Option<usize> {
    let limit = least("", |group| {
        let file = if group.is_version_2() { "memory.max" } else { "memory.limit_in_bytes" };
        group.number("memory", file, 0)
    });
    let total = |key| bytes_in("/proc/meminfo", &[key]);
    Some(total("MemTotal:")?.min(limit.unwrap_or(usize::MAX)) + total("SwapTotal:")?)
}

/// Gives up just before the ceiling is reached. Under a limit on address space an allocation
/// fails first, and a thread would only use some of that space.
pub fn watch(give_up: fn() -> !) {
    let is_capped = bytes_in("/proc/self/limits", &["Max address space"]).is_some();
    let Some(ceiling) = bytes().filter(|_| !is_capped) else { return };
    let most = ceiling - ceiling / 20;
    let _ = thread::Builder::new().stack_size(1 << 16).spawn(move || {
        while let Some(used) = bytes_in("/proc/self/status", &["RssAnon:", "VmSwap:"]) {
            // Fresh pages come no faster than this, so the next look is in time.
            const BYTES_A_MICROSECOND: usize = 8000;
            let room = most.checked_sub(used).unwrap_or_else(|| give_up());
            thread::sleep(Duration::from_micros((room / BYTES_A_MICROSECOND).max(500) as u64));
        }
    });
}
