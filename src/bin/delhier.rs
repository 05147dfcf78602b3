//! The command for point files.

/// With huge pages, the library sets an allocator that is watched in the same way.
#[cfg(not(all(feature = "huge-pages", target_os = "linux")))]
#[global_allocator]
static ALLOCATOR: delhier::commands::delhier::Watched<std::alloc::System> =
    delhier::commands::delhier::Watched(std::alloc::System);

fn main() -> std::process::ExitCode {
    delhier::commands::delhier::main()
}
