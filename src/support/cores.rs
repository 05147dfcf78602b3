//! How many threads can run at once.
//!
//! The standard library knows, but on Linux it allocates to find out, and so might abort.
#![allow(unsafe_code)]

#[cfg(target_os = "linux")]
pub use linux::usable;

/// The cores that this process may run on.
#[cfg(not(target_os = "linux"))]
pub fn usable() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

#[cfg(target_os = "linux")]
mod linux {
    use crate::support::control_groups;

    /// The cores that this thread may run on, or as many as its CPU quota can keep busy.
    pub fn usable() -> usize {
        // SAFETY: all zeros is a valid set, and the size passed is the set's own.
        let allowed = unsafe {
            let mut cores: libc::cpu_set_t = std::mem::zeroed();
            libc::sched_getaffinity(0, size_of_val(&cores), &mut cores);
            libc::CPU_COUNT(&cores)
        };
        (allowed as usize).min(quota("").unwrap_or(usize::MAX)).max(1)
    }

    /// The least CPU quota, in whole cores.
    fn quota(root: &str) -> Option<usize> {
        control_groups::least(root, |group| {
            let [time, period] = match group.is_version_2() {
                true => [("cpu.max", 0), ("cpu.max", 1)],
                false => [("cpu.cfs_quota_us", 0), ("cpu.cfs_period_us", 0)],
            }
            .map(|(file, place)| group.number("cpu", file, place));
            time?.checked_div(period?)
        })
    }

    #[cfg(test)]
    mod tests {
        use std::fs;

        fn quota_with(groups: &str, files: &[(&str, &str)]) -> Option<usize> {
            let root = tempfile::tempdir().unwrap();
            let files = files.iter().map(|&(name, text)| (format!("sys/fs/cgroup/{name}"), text));
            for (name, text) in files.chain([("proc/self/cgroup".into(), groups)]) {
                let path = root.path().join(name);
                fs::create_dir_all(path.parent().unwrap()).unwrap();
                fs::write(path, text).unwrap();
            }
            super::quota(root.path().to_str().unwrap())
        }

        #[test]
        fn the_least_quota_on_the_way_up_counts() {
            let files = [
                ("pod/cpu.max", "350000 100000\n"),
                ("pod/job/cpu.max", "max 100000\n"),
                ("pod/small/cpu.max", "100000 50000\n"),
                ("odd/cpu.max", "1 0\n"),
            ];
            assert_eq!(quota_with("0::/pod/job\n", &files), Some(3));
            assert_eq!(quota_with("0::/pod/small\n", &files), Some(2));
            for groups in ["0::/\n", "0::/odd\n", "", "nonsense"] {
                assert_eq!(quota_with(groups, &files), None);
            }
            assert_eq!(quota_with("0::/\n", &[("cpu.max", "50000 100000\n")]), Some(0));
        }

        #[test]
        fn version_1_is_read_also_where_the_group_is_mounted_at_the_top() {
            let groups = "3:cpuset:/\n2:cpu,cpuacct:/docker/3f\n0::/\n";
            let files =
                |time| [("cpu/cpu.cfs_quota_us", time), ("cpu/cpu.cfs_period_us", "1000\n")];
            assert_eq!(quota_with(groups, &files("4000\n")), Some(4));
            assert_eq!(quota_with(groups, &files("-1\n")), None);
        }
    }
}
