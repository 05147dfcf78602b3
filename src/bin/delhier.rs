//! The command for point files.

fn main() -> std::process::ExitCode {
    delhier::commands::delhier::main()
}
