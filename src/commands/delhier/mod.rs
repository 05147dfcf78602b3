//! `delhier`: from a file of points to a mesh that other programs open.

mod arguments;
mod budget;
#[cfg(target_os = "linux")]
mod ceiling;
mod cells;
mod domain;
mod grid;
mod heights;
mod joining;
mod memory;
mod meshing;
mod products;
mod progress;
mod seeds;
mod source;
mod summary;
mod surface;
mod targets;
mod tiles;
mod values;
mod warnings;
mod writing;

pub use crate::support::exhaustion::Watched;

use crate::formats::import::File;
use crate::formats::text::{FileError, Outputs};
use arguments::{Arguments, file_of};
use budget::Budget;
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use products::Products;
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
    memory::watch();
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
    if let Some(cause) = targets::idle_option(arguments, &named) {
        Arguments::command().error(ErrorKind::ArgumentConflict, cause).exit();
    }

    let prints_mesh = stdout().is_terminal() && named.iter().any(|target| target.path.is_none());
    let (path, format) = (arguments.input.as_deref().and_then(file_of), arguments.input_format);
    let is_typed = path.is_none() && stdin().is_terminal();
    let progress = Progress::new(!arguments.quiet && !is_typed);
    let budget = Budget::enforce(arguments, &named);
    let file = if let Some(budget) = &budget {
        progress.points("reading", None);
        File::open_within(path, format, &budget.allowance(&progress))?
    } else {
        progress.step("reading");
        File::open(path, format)?
    };
    let mut source = Source::new(file, arguments)?;
    let targets = targets::all_targets(&named, &source)?;

    let on_disk = budget.as_ref().map(|it| it.points_for_tiles(&mut source, arguments, &named));
    let products = match budget.zip(on_disk.transpose()?.flatten()) {
        Some((budget, points)) => {
            let (source, targets, progress) = (&source, &targets[..], &progress);
            let job = tiles::Job { source, arguments, targets, budget: &budget, progress };
            job.run(points).map(Products::of_tiles)
        }
        None => Products::new(&source, arguments, &targets, &progress),
    };
    let products = match products {
        Ok(products) => products,
        // What was guessed in reading is the likeliest cause.
        Err(error) => {
            drop(progress);
            source.warnings.iter().for_each(|it| say(format_args!("delhier: warning: {it}")));
            return Err(error);
        }
    };

    progress.step("writing");
    memory::blame("while writing");
    let progress = Some(progress).filter(|_| !prints_mesh);
    let mut outputs = Outputs::default();
    // What is printed cannot be taken back, so it waits until the files have been written.
    let (files, streams): (Vec<_>, Vec<_>) = targets.iter().partition(|it| it.path.is_some());
    for target in files.into_iter().chain(streams) {
        let write = |out: &mut _| target.write(&products, &source, arguments.binary, out);
        outputs.write(target.path.as_deref(), write)?;
    }
    outputs.commit()?;
    drop(progress);

    for warning in warnings::warnings(&source, &products, arguments) {
        say(format_args!("delhier: warning: {warning}"));
    }
    if !arguments.quiet {
        for note in warnings::notes(&source, &products, arguments) {
            say(format_args!("delhier: note: {note}"));
        }
        say(summary::summary(&source, &products, &targets));
    }
    Ok(())
}

/// Standard output is for the mesh. Unlike `eprintln`, this does not panic on a closed pipe.
fn say(line: impl Display) {
    let _ = writeln!(stderr(), "{line}");
}
