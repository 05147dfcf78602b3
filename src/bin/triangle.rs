//! Stands in for the `triangle` command.

fn main() -> std::process::ExitCode {
    delhier::commands::triangle::main()
}
