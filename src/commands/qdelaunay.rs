//! `delhier-qdelaunay`: Qhull's `qdelaunay` for points in the plane.

use crate::Point;
use crate::formats::qhull::{read_points, write_block, write_summary};
use crate::formats::text::{Input, Outputs, Writer};
use crate::legacy::qdelaunay::{Code, Message, Options, triangulate};
use std::env::args_os;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

const HELP: &str = "\
Delaunay triangulation in the plane, with the options and formats of Qhull's qdelaunay.

Usage: delhier-qdelaunay [OPTION]... < input > output

The input is the dimension (2), the number of points, and then x and y of each point.
Points and regions are numbered from 0. Points exactly on one circle form one region.

Output, in the order asked for (the default is the summary):
  i        the vertices of each region, counterclockwise
  Fv       the same, after their count
  Fn       the neighbours of each region; -1 is beyond the hull
  FN       the regions around each point
  Fx       the vertices on the convex hull
  Fa       the area of each region
  Fc       the duplicate points assigned to each region
  p        the points, lifted to a paraboloid
  o        the lifted points and the regions
  s        the summary, on stderr

Options:
  Qt       cut regions into triangles
  QJ, QJn  move each coordinate a little, or by up to n, and so use every point
  Qz       list an artificial last point in o and FN
  Qa       only warn if the number of points is not as declared
  Qw       only warn of unknown options
  Pp       do not warn of flat triangles
  TI FILE  read FILE
  TO FILE  write FILE
  Q12, Qs and Tv are accepted and change nothing.
  -V       print the version

Examples:
  delhier-qdelaunay Qt i < points.txt
  delhier-qdelaunay Qt Fv Fn TI points.txt TO mesh.txt
";

/// Runs the command on the arguments of this process.
pub fn main() -> ExitCode {
    let mut failure = ExitCode::FAILURE;
    let outcome = match information_asked_for() {
        Some(text) => write_output(None, |out| out.write_all(text.as_bytes())),
        None => Options::parse(args_os().skip(1), report).and_then(|options| {
            run(&options).inspect_err(|error| {
                // With Qz, Qhull finds flat input late, and has another status for that.
                if error.code == Code::Flat && options.has_artificial_point {
                    failure = ExitCode::from(2);
                }
            })
        }),
    };
    outcome.map_err(report).map_or(failure, |()| ExitCode::SUCCESS)
}

fn information_asked_for() -> Option<&'static str> {
    let Some(first) = args_os().nth(1) else {
        return io::stdin().is_terminal().then_some(HELP);
    };
    match first.to_str()? {
        "--help" | "-h" | "-?" | "-" | "." => Some(HELP),
        "--version" | "-V" => Some(concat!("delhier-qdelaunay ", env!("CARGO_PKG_VERSION"), "\n")),
        _ => None,
    }
}

fn run(options: &Options) -> Result<(), Message> {
    let regions = triangulate(read_input(options)?, options, report)?;
    write_output(options.output.as_deref(), |out| {
        if options.blocks.is_empty() && !options.reports_summary {
            return write_summary(out, &regions, options);
        }
        options.blocks.iter().try_for_each(|&block| write_block(out, block, &regions, options))
    })?;
    if options.reports_summary {
        // The result is complete even if nobody is listening.
        let _ = write_summary(&mut io::stderr().lock(), &regions, options);
    }
    Ok(())
}

fn read_input(options: &Options) -> Result<Vec<Point<f64>>, Message> {
    let input = Input::read(options.input.as_deref());
    let Input { name, text } = input.map_err(|error| Code::CannotRead.says(error))?;
    let file = read_points(&text).map_err(|fault| Code::BadInput.says(fault.in_file(&name)))?;
    match file.miscount.map(|fault| fault.in_file(&name)) {
        Some(miscount) if options.allows_other_count => report(Code::CountOverruled.says(miscount)),
        Some(miscount) => return Err(Code::BadInput.says(miscount)),
        None => {}
    }
    Ok(file.points)
}

fn write_output(
    path: Option<&Path>,
    fill: impl FnOnce(&mut Writer) -> io::Result<()>,
) -> Result<(), Message> {
    let mut outputs = Outputs::default();
    let written = outputs.write(path, fill).and_then(|()| outputs.commit());
    written.map_err(|error| Code::CannotWrite.says(error))
}

fn report(message: Message) {
    // There is nowhere left to report a failure of stderr.
    let _ = writeln!(io::stderr(), "{message}");
}
