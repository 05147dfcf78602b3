//! `delhier-triangle`: Triangle's command line and files.

mod names;
mod statistics;

use crate::formats::text::{Fault, FileError, Input, Outputs};
use crate::formats::triangle::{FileKind, Listing, Loader, Parts, Regions, with_suffix};
use crate::legacy::triangle::{Account, Hooks, Switches, indexed_mesh};
use names::Names;
use std::error::Error;
use std::ffi::OsString;
use std::io::{Write, stderr};
use std::process::ExitCode;

const USAGE: &str = concat!(
    "Usage: delhier-triangle [-switches ...] name\n",
    "Meshes name.node, or name.poly with -p, and writes name.1.node and name.1.ele.\n",
    "-h lists the switches. This is delhier ",
    env!("CARGO_PKG_VERSION"),
    ", standing in for Triangle 1.6.\n",
);

/// Runs the command on the arguments of the process.
pub fn main() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().collect();
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(stderr(), "Error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[OsString]) -> Result<(), Box<dyn Error>> {
    let mut switches = Switches::default();
    let mut name = None;
    for argument in arguments.iter().skip(1) {
        match argument.as_encoded_bytes() {
            [b'-', letters @ ..] => switches.read(letters)?,
            _ => name = Some(argument),
        }
    }
    let Some(name) = name.filter(|_| !switches.help) else {
        let details = if switches.help { include_str!("help.txt") } else { "" };
        return Ok(Outputs::default().write(None, |out| write!(out, "{USAGE}{details}"))?);
    };
    let names = Names::new(name.as_ref(), &mut switches);
    if switches.same_stem && switches.given_triangles {
        return Err("-I cannot go with -r, since the output would replace the input".into());
    }

    let mut loader = Loader::new(switches.base());
    let has_vertices_in_poly = load(&mut loader, &names, &switches)?;
    let Loader { contents, doubts } = loader;
    switches.from_zero = contents.base == 0;
    let mesh =
        indexed_mesh(&switches, &contents.as_input(), Hooks::default()).map_err(|failure| {
            Fault::whole(failure.to_string()).in_file(names.main_input(&switches).display())
        })?;

    let (holes, regions) = (&contents.holes[..], &contents.regions[..]);
    let (base, has_markers) = (contents.base, !switches.no_markers);
    let listing = Listing { mesh: &mesh, base, has_markers, holes, regions, arguments };
    let stem = names.output_stem(&switches);
    let mut outputs = Outputs::default();
    for kind in output_files(&switches, has_vertices_in_poly) {
        outputs
            .write(Some(&with_suffix(&stem, kind.extension())), |out| listing.write(kind, out))?;
    }
    let counts =
        [mesh.vertices.len(), mesh.triangles.len(), mesh.edge_count(), mesh.subsegments.len()];
    outputs.write(None, |out| {
        if switches.verbose || !switches.quiet {
            statistics::write_counts(&switches, &contents, &mesh, out)?;
        }
        if switches.verbose && !mesh.triangles.is_empty() {
            statistics::write_quality(&mesh, out)?;
        }
        write!(out, "{}", Account { switches: &switches, remarks: mesh.remarks, counts })
    })?;
    outputs.commit()?;
    for (file, doubt) in doubts {
        if doubt.loses_lines || !switches.quiet {
            let _ = writeln!(stderr(), "Warning: {}", doubt.fault.in_file(file));
        }
    }
    Ok(())
}

/// Tells whether the vertices came from a `.poly` file.
fn load(loader: &mut Loader, names: &Names, switches: &Switches) -> Result<bool, FileError> {
    let open = |extension| Input::read(Some(&names.input(extension)));
    let has_vertices_in_poly = if switches.segments {
        let regions = if switches.uses_regions() { Regions::Required } else { Regions::Ignored };
        let parts = Parts { checks_ends: switches.given_triangles, regions };
        loader.poly(&open("poly")?, parts, || open("node"))?
    } else {
        loader.node(&open("node")?)?;
        false
    };
    if switches.given_triangles {
        loader.ele(&open("ele")?)?;
        if switches.local_areas {
            loader.area(&open("area")?)?;
        }
    }
    Ok(has_vertices_in_poly)
}

fn output_files(switches: &Switches, has_vertices_in_poly: bool) -> impl Iterator<Item = FileKind> {
    // Under `I`, a file that was read is not written.
    let files = [
        (FileKind::Node, !switches.no_vertices && (!switches.same_stem || has_vertices_in_poly)),
        (FileKind::Ele, !switches.no_triangles),
        (FileKind::Poly, switches.lists_segments() && !switches.same_stem),
        (FileKind::Edge, switches.edges),
        (FileKind::Neigh, switches.neighbors),
        (FileKind::VoronoiNode, switches.voronoi),
        (FileKind::VoronoiEdge, switches.voronoi),
        (FileKind::Off, switches.off_file),
    ];
    files.into_iter().filter_map(|(kind, is_wanted)| is_wanted.then_some(kind))
}
