//! Which files to write and in what format, settled before any work is done.

use super::arguments::{Arguments, OutputFormat, by_extension, file_of};
use super::source::Source;
use crate::formats::text::{Fault, FileError};
use crate::formats::triangle::{FileKind, with_suffix};
use std::fs::Metadata;
use std::path::{Path, PathBuf};

/// One output.
#[derive(Clone, PartialEq)]
pub struct Target {
    /// Nothing for standard output.
    pub path: Option<PathBuf>,
    pub format: OutputFormat,
    pub product: Product,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Product {
    Mesh,
    Grid,
    Outline,
    Cells,
}

impl Product {
    pub fn is_among(self, targets: &[Target]) -> bool {
        targets.iter().any(|target| target.product == self)
    }
}

const TRIANGLE_FILES: [(OutputFormat, FileKind); 3] = [
    (OutputFormat::Node, FileKind::Node),
    (OutputFormat::Ele, FileKind::Ele),
    (OutputFormat::Poly, FileKind::Poly),
];

/// The outputs as the user named them.
pub fn named_targets(arguments: &Arguments) -> Result<Vec<Target>, FileError> {
    let (outline, voronoi) = (&arguments.products.outline, &arguments.products.voronoi);
    let standard_output = [PathBuf::from("-")];
    let is_unsaid = arguments.output.is_empty() && outline.is_empty() && voronoi.is_empty();
    let outputs = if is_unsaid { &standard_output[..] } else { &arguments.output };
    let lists = [(outputs, Product::Mesh), (outline, Product::Outline), (voronoi, Product::Cells)];
    let named =
        lists.into_iter().flat_map(|(paths, product)| paths.iter().map(move |it| (it, product)));
    named.map(|(path, product)| Target::new(file_of(path), product, arguments)).collect()
}

/// An option that is for no output in `targets`, which shows that one has been forgotten.
pub fn idle_option(arguments: &Arguments, targets: &[Target]) -> Option<&'static str> {
    let has = |product: Product| product.is_among(targets);
    let has_binary_form = |it: &Target| matches!(it.format, OutputFormat::Ply | OutputFormat::Vtk);
    let (products, domain) = (&arguments.products, &arguments.domain);
    let has_lines = domain.boundary.is_some() || !domain.breaklines.is_empty();
    let checks = [
        (arguments.binary, targets.iter().any(has_binary_form), "--binary is for .ply and .vtk"),
        (products.cell_size.is_some(), has(Product::Grid), "--cell-size is for -o FILE.asc"),
        (
            products.interpolation.is_some(),
            has(Product::Grid),
            "--interpolation is for -o FILE.asc",
        ),
        (
            products.extent.is_some(),
            has(Product::Grid) || has(Product::Cells),
            "--extent is for --voronoi and for -o FILE.asc",
        ),
        (
            arguments.mesh.min_angle.or(arguments.mesh.max_area).is_some(),
            has(Product::Mesh),
            "--min-angle and --max-area are for a mesh, and -o names none",
        ),
        (domain.drape, has_lines, "--drape is for --boundary and --breaklines"),
    ];
    checks.into_iter().find(|&(is_given, is_used, _)| is_given && !is_used).map(|(.., cause)| cause)
}

/// Adds the companions of Triangle's files, and refuses to replace what was read.
pub fn all_targets(named: &[Target], source: &Source) -> Result<Vec<Target>, FileError> {
    let mut targets: Vec<Target> = Vec::new();
    for target in named.iter().flat_map(|target| target.with_companions(source.has_segments())) {
        let fault = |cause: &str| Err(Fault::whole(cause).in_file(target.name()));
        if target.path.as_ref().is_some_and(|path| is_input(path, source)) {
            return fault("this is the input, which would be lost: choose another name for it");
        }
        match targets.iter().find(|other| other.path == target.path) {
            Some(other) if other.product != target.product => {
                return fault("two results would go here: give each its own file");
            }
            Some(_) => {}
            None => targets.push(target),
        }
    }
    Ok(targets)
}

impl Target {
    fn new(
        path: Option<&Path>,
        product: Product,
        arguments: &Arguments,
    ) -> Result<Self, FileError> {
        let is_polygons = |format: &_| matches!(format, OutputFormat::Geojson | OutputFormat::Svg);
        let (stated, named) = (arguments.format, path.and_then(by_extension));
        let format = match product {
            // With several outputs, `--format` is for those that have no telling extension.
            Product::Mesh if arguments.output.len() == 1 && stated.is_some() => stated,
            Product::Mesh => named.or(stated).or(path.is_none().then_some(OutputFormat::Obj)),
            _ => (named.or(stated.filter(is_polygons)))
                .or(path.is_none().then_some(OutputFormat::Geojson))
                .filter(is_polygons),
        };
        let cause = match product {
            Product::Outline => "--outline needs a name that ends in .geojson or .svg",
            Product::Cells => "--voronoi needs a name that ends in .geojson or .svg",
            _ => {
                "give --format, or a name that ends in \
                .obj, .ply, .vtk, .msh, .geojson, .svg, .asc, .node, .ele or .poly"
            }
        };
        let fault = || Fault::whole(cause).in_file(path.unwrap_or(Path::new("-")).display());
        let format = format.ok_or_else(fault)?;
        let product = if format == OutputFormat::Asc { Product::Grid } else { product };
        Ok(Self { path: path.map(Path::to_owned), format, product })
    }

    pub fn name(&self) -> String {
        self.path.as_ref().map_or("standard output".into(), |path| path.display().to_string())
    }

    /// None of Triangle's files is a mesh by itself.
    fn with_companions(&self, has_segments: bool) -> Vec<Self> {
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
        let count = if has_segments || self.format == OutputFormat::Poly { 3 } else { 2 };
        let companion = |&(format, kind): &(OutputFormat, FileKind)| {
            let beside = || with_suffix(&stem, kind.extension());
            let path = Some(if named == Some(format) { path.clone() } else { beside() });
            Self { path, format, product: Product::Mesh }
        };
        TRIANGLE_FILES[..count].iter().map(companion).collect()
    }
}

fn is_input(path: &Path, source: &Source) -> bool {
    let is_same =
        |path| source.paths.iter().any(|input| input.canonicalize().is_ok_and(|it| it == path));
    path.is_file() && path.canonicalize().is_ok_and(|path: PathBuf| is_same(path))
}
