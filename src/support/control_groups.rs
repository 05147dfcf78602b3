//! Reading the limits that Linux sets for a container, without allocating.
#![allow(unsafe_code)]

use std::fs::File;
use std::io::{Read, Write};

/// The files of one control group.
pub struct Group<'a> {
    root: &'a str,
    path: &'a str,
    /// Version 2 of control groups names none.
    controllers: &'a str,
}

impl Group<'_> {
    pub fn is_version_2(&self) -> bool {
        self.controllers.is_empty()
    }

    /// The number at `place` in a file, if the group has `controller` and the file sets a limit.
    /// For no limit version 2 says `max`, and version 1 says -1.
    pub fn number(&self, controller: &str, file: &str, place: usize) -> Option<usize> {
        let mount = if self.is_version_2() { "" } else { controller };
        self.controllers.split(',').find(|&name| name == mount)?;
        let mut buffer = [0; 64];
        let folder = if self.is_version_2() { "/sys/fs/cgroup" } else { "/sys/fs/cgroup/" };
        let text = read(&[self.root, folder, mount, self.path, "/", file], &mut buffer)?;
        text.split_ascii_whitespace().nth(place)?.parse().ok()
    }
}

/// The least `limit` of this process's groups and those above them. A container may see its own
/// group at the top, under a name that it does not have there.
pub fn least(root: &str, limit: impl Fn(Group) -> Option<usize>) -> Option<usize> {
    let mut buffer = [0; 4096];
    let groups = read(&[root, "/proc/self/cgroup"], &mut buffer)?.lines();
    let limits = groups.filter_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let ends = group.match_indices('/').map(|(end, _)| end).chain([group.len()]);
        ends.filter_map(|end| limit(Group { root, path: &group[..end], controllers })).min()
    });
    limits.min()
}

/// The start of the file whose path has these parts.
pub fn read<'a>(parts: &[&str], buffer: &'a mut [u8]) -> Option<&'a str> {
    use std::os::fd::FromRawFd;
    let mut path = [0; 1024];
    let mut rest = &mut path[..];
    parts.iter().chain(&["\0"]).try_for_each(|part| rest.write_all(part.as_bytes())).ok()?;
    // SAFETY: the path is terminated, and the descriptor is new. `File::open` would allocate
    // for a long path.
    let mut file = unsafe {
        let descriptor = libc::open(path.as_ptr().cast(), libc::O_RDONLY | libc::O_CLOEXEC);
        (descriptor >= 0).then(|| File::from_raw_fd(descriptor))?
    };
    let length = file.read(buffer).ok()?;
    str::from_utf8(&buffer[..length]).ok()
}
