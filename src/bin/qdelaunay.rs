//! Stands in for `qdelaunay` in two dimensions.

fn main() -> std::process::ExitCode {
    delhier::commands::qdelaunay::main()
}
