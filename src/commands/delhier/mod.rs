//! `delhier`: from a file of points to a mesh that other programs open.

mod arguments;
mod meshing;
mod progress;
mod source;
mod summary;
mod targets;

use crate::formats::text::{FileError, Input, Outputs};
use arguments::{Arguments, file_of};
use clap::{CommandFactory, Parser};
use meshing::Meshed;
use progress::Progress;
use source::Source;
use std::fmt::Display;
use std::io::{IsTerminal, Write, stderr, stdin, stdout};
use std::process::ExitCode;

/// Runs the command on the arguments of the process.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    if arguments.input.is_none() && stdin().is_terminal() {
        say(Arguments::command().render_help());
        return ExitCode::from(2);
    }
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            say(format_args!("delhier: error: {error}"));
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<(), FileError> {
    let named = targets::named_targets(arguments)?;
    let path = arguments.input.as_deref().and_then(file_of);
    let file = Input::read(path)?;

    let prints_mesh = stdout().is_terminal() && named.iter().any(|target| target.path.is_none());
    let progress = Progress::new(!arguments.quiet);
    progress.step("reading");
    let source = Source::new(file, path, arguments)?;
    let targets = targets::all_targets(&named, &source)?;

    progress.step("triangulating");
    let meshed = Meshed::new(&source, &arguments.mesh, &progress)?;

    progress.step("writing");
    let progress = Some(progress).filter(|_| !prints_mesh);
    let mut outputs = Outputs::default();
    // What is printed cannot be taken back, so it waits until the files have been written.
    let (files, streams): (Vec<_>, Vec<_>) = targets.iter().partition(|it| it.path.is_some());
    for target in files.into_iter().chain(streams) {
        outputs.write(target.path.as_deref(), |out| target.write(&meshed, &source, out))?;
    }
    outputs.commit()?;
    drop(progress);

    for warning in summary::warnings(&source, &meshed, &arguments.mesh) {
        say(format_args!("delhier: warning: {warning}"));
    }
    if !arguments.quiet {
        for note in &source.notes {
            say(format_args!("delhier: note: {}", note.clone().in_file(&source.name)));
        }
        say(summary::summary(&source, &meshed, &targets));
    }
    Ok(())
}

/// Standard output is for the mesh. Unlike `eprintln`, this does not panic on a closed pipe.
fn say(line: impl Display) {
    let _ = writeln!(stderr(), "{line}");
}
