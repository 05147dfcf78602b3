//! Which files to write and in what format, settled before any work is done.

use super::arguments::{Arguments, OutputFormat, by_extension, file_of};
use super::meshing::Meshed;
use super::source::Source;
use crate::formats::surface::{
    write_geojson, write_gmsh, write_obj, write_ply, write_svg, write_vtk,
};
use crate::formats::text::{Fault, FileError, Writer};
use crate::formats::triangle::{FileKind, Listing, with_suffix};
use std::fs::Metadata;
use std::io;
use std::path::{Path, PathBuf};

/// One output.
#[derive(Clone, PartialEq)]
pub struct Target {
    /// Nothing for standard output.
    pub path: Option<PathBuf>,
    pub format: OutputFormat,
}

const TRIANGLE_FILES: [(OutputFormat, FileKind); 3] = [
    (OutputFormat::Node, FileKind::Node),
    (OutputFormat::Ele, FileKind::Ele),
    (OutputFormat::Poly, FileKind::Poly),
];

/// The outputs as the user named them.
pub fn named_targets(arguments: &Arguments) -> Result<Vec<Target>, FileError> {
    let unnamed = arguments.format.unwrap_or(OutputFormat::Obj);
    let target = |path: &PathBuf| {
        let Some(path) = file_of(path) else { return Ok(Target { path: None, format: unnamed }) };
        // With several outputs, `--format` is for those that have no telling extension.
        let stated = arguments.format.filter(|_| arguments.output.len() == 1);
        let format = stated.or(by_extension(path)).or(arguments.format).ok_or_else(|| {
            let known = ".obj, .ply, .vtk, .msh, .geojson, .svg, .node, .ele or .poly";
            Fault::whole(format!("give --format, or a name that ends in {known}"))
                .in_file(path.display())
        })?;
        Ok(Target { path: Some(path.into()), format })
    };
    match &arguments.output[..] {
        [] => Ok(vec![Target { path: None, format: unnamed }]),
        paths => paths.iter().map(target).collect(),
    }
}

/// Adds the companions of Triangle's files, and refuses to replace what was read.
pub fn all_targets(named: &[Target], source: &Source) -> Result<Vec<Target>, FileError> {
    let mut targets = Vec::new();
    for target in named.iter().flat_map(|target| target.with_companions(source.is_outline)) {
        if let Some(path) = target.path.as_ref().filter(|path| is_input(path, source)) {
            let cause = "this is the input, which would be lost: choose another name for -o";
            return Err(Fault::whole(cause).in_file(path.display()));
        }
        if !targets.contains(&target) {
            targets.push(target);
        }
    }
    Ok(targets)
}

impl Target {
    /// Writes the mesh in this target's format.
    pub fn write(&self, meshed: &Meshed, source: &Source, out: &mut Writer) -> io::Result<()> {
        let scene = meshed.scene(source);
        let listing = Listing {
            mesh: &meshed.mesh,
            base: source.contents.base,
            has_markers: true,
            holes: &source.contents.holes,
            regions: &source.contents.regions,
            arguments: &std::env::args_os().collect::<Vec<_>>(),
        };
        match self.format {
            OutputFormat::Obj => write_obj(&scene, out),
            OutputFormat::Ply => write_ply(&scene, out),
            OutputFormat::Vtk => write_vtk(&scene, out),
            OutputFormat::Msh => write_gmsh(&scene, out),
            OutputFormat::Geojson => write_geojson(&scene, out),
            OutputFormat::Svg => write_svg(&scene, out),
            OutputFormat::Node => listing.write(FileKind::Node, out),
            OutputFormat::Ele => listing.write(FileKind::Ele, out),
            OutputFormat::Poly => listing.write(FileKind::Poly, out),
        }
    }

    /// None of Triangle's files is a mesh by itself.
    fn with_companions(&self, is_outline: bool) -> Vec<Self> {
        let is_triangles = |format| TRIANGLE_FILES.iter().any(|&(known, _)| known == format);
        let Some(path) = self.path.as_ref().filter(|_| is_triangles(self.format)) else {
            return vec![self.clone()];
        };
        let named = by_extension(path).filter(|&format| is_triangles(format));
        let is_device = |it: Metadata| !it.is_file() && !it.is_dir();
        if named.is_none() && path.symlink_metadata().is_ok_and(is_device) {
            return vec![self.clone()];
        }
        let stem = if named.is_some() { path.with_extension("") } else { path.clone() };
        let count = if is_outline || self.format == OutputFormat::Poly { 3 } else { 2 };
        let companion = |&(format, kind): &(OutputFormat, FileKind)| {
            let beside = || with_suffix(&stem, kind.extension());
            Self { path: Some(if named == Some(format) { path.clone() } else { beside() }), format }
        };
        TRIANGLE_FILES[..count].iter().map(companion).collect()
    }
}

fn is_input(path: &Path, source: &Source) -> bool {
    // The shell may have connected standard input to a file.
    let standard_input = [PathBuf::from("/dev/stdin")];
    let inputs = if source.paths.is_empty() { &standard_input[..] } else { &source.paths };
    let is_same = |path| inputs.iter().any(|input| input.canonicalize().is_ok_and(|it| it == path));
    path.is_file() && path.canonicalize().is_ok_and(|path: PathBuf| is_same(path))
}
