//! The command line.

use crate::formats::table::{Column, DecimalMark, Delimiter};
use crate::formats::text::number::parse_real;
use clap::{Args, Parser, ValueEnum};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  delhier survey.csv -o terrain.obj
  delhier wells.csv -x Easting -y Northing -z Depth --label Name -o wells.geojson -o wells.svg
  delhier lake.poly --min-angle 30 --max-area 0.5 --smooth -o lake.msh
  gunzip -c scan.xyz.gz | delhier --input-format xyz --format ply > scan.ply";

/// Makes the Delaunay triangulation of a file of points, or a quality mesh of an outline.
#[derive(Debug, Parser)]
#[command(name = "delhier", version, after_help = EXAMPLES, args_override_self = true)]
pub struct Arguments {
    /// A CSV, TSV, XYZ, .node or .poly file [default: standard input, also written -]
    pub input: Option<PathBuf>,

    /// Where to write; may be repeated [default: standard output, also written -]
    #[arg(short, long, value_name = "FILE")]
    pub output: Vec<PathBuf>,

    /// What to write [default: by the extension, and obj on standard output]
    #[arg(short, long, ignore_case = true)]
    pub format: Option<OutputFormat>,

    /// What is being read [default: by the extension, or else by the content]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub input_format: Option<InputFormat>,

    /// Print only warnings and errors
    #[arg(short, long)]
    pub quiet: bool,

    #[command(flatten)]
    pub table: TableArguments,

    #[command(flatten)]
    pub mesh: MeshArguments,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Reading a table (a COLUMN is a name, or a number from 1)")]
pub struct TableArguments {
    /// The column of x [default: x, easting or longitude, or else the first of numbers]
    #[arg(short, long = "x-column", alias = "x", value_name = "COLUMN", value_parser = column)]
    pub x: Option<Column>,

    /// The column of y [default: y, northing or latitude, or else the second]
    #[arg(short, long = "y-column", alias = "y", value_name = "COLUMN", value_parser = column)]
    pub y: Option<Column>,

    /// The column of z, or its attribute in .node and .poly [default: z, elevation, the third]
    #[arg(short, long = "z-column", alias = "z", value_name = "COLUMN", value_parser = column)]
    pub z: Option<Column>,

    /// Make a flat mesh, even if there is a z
    #[arg(long, conflicts_with = "z")]
    pub no_z: bool,

    /// A column of text to name the points by, in GeoJSON and SVG
    #[arg(long, value_name = "COLUMN", value_parser = column, conflicts_with = "drop_unused")]
    pub label: Option<Column>,

    /// What parts the cells: a character, tab, or space for any run of blanks
    #[arg(long, value_name = "CHARACTER", value_parser = delimiter)]
    pub delimiter: Option<Delimiter>,

    /// The decimal mark: point or comma
    #[arg(long, value_name = "MARK", value_parser = decimal_mark)]
    pub decimal: Option<DecimalMark>,

    /// Pass over so many lines at the top
    #[arg(long, value_name = "COUNT")]
    pub skip_lines: Option<usize>,

    /// Leave out rows that hold no point, and say how many
    #[arg(long)]
    pub skip_bad_rows: bool,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Meshing")]
pub struct MeshArguments {
    /// Add vertices until no angle is smaller; up to 38 is reached, and 40 nearly everywhere
    #[arg(long, value_name = "DEGREES", value_parser = angle, allow_negative_numbers = true)]
    pub min_angle: Option<f64>,

    /// Add vertices until no triangle is larger
    #[arg(long, value_name = "AREA", value_parser = positive, allow_negative_numbers = true)]
    pub max_area: Option<f64>,

    /// Also keep to the area limits of a .poly file's regions
    #[arg(long)]
    pub region_areas: bool,

    /// Add vertices until the mesh is Delaunay even without its segments
    #[arg(long)]
    pub conforming: bool,

    /// Make no shorter edge for the sake of --min-angle or --conforming
    #[arg(long, value_name = "LENGTH", value_parser = positive, allow_negative_numbers = true)]
    pub min_edge: Option<f64>,

    /// Then move the added vertices to where the triangles have a better shape
    #[arg(long)]
    pub smooth: bool,

    /// Add no more vertices than this
    #[arg(long, value_name = "COUNT")]
    pub max_new_vertices: Option<usize>,

    /// Add no vertices on the boundary
    #[arg(long)]
    pub keep_boundary: bool,

    /// Mesh a .poly file's whole convex hull, not only what its segments enclose
    #[arg(long)]
    pub convex_hull: bool,

    /// Leave out vertices that no triangle uses, such as repeated points
    #[arg(long)]
    pub drop_unused: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum InputFormat {
    Csv,
    #[value(alias = "tab")]
    Tsv,
    #[value(alias = "pts")]
    Xyz,
    Node,
    Poly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum OutputFormat {
    Obj,
    Ply,
    Vtk,
    #[value(alias = "gmsh")]
    Msh,
    #[value(alias = "json")]
    Geojson,
    Svg,
    #[value(alias = "triangle")]
    Node,
    Ele,
    Poly,
}

/// The format that a file's extension names.
pub fn by_extension<Format: ValueEnum>(path: &Path) -> Option<Format> {
    Format::from_str(path.extension()?.to_str()?, true).ok()
}

/// The file that an argument names, or nothing for a standard stream.
pub fn file_of(path: &Path) -> Option<&Path> {
    (path != Path::new("-")).then_some(path)
}

fn column(text: &str) -> Result<Column, &'static str> {
    match text.parse::<usize>() {
        Ok(number) => number.checked_sub(1).map(Column::Index).ok_or("columns count from 1"),
        Err(_) => Ok(Column::Name(text.into())),
    }
}

fn delimiter(text: &str) -> Result<Delimiter, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\t" | br"\t" => Ok(Delimiter::Byte(b'\t')),
        b"space" | b" " => Ok(Delimiter::Blanks),
        &[mark] if mark.is_ascii_punctuation() && !b"\"+-.".contains(&mark) => {
            Ok(Delimiter::Byte(mark))
        }
        _ => Err("expected tab, space, or one punctuation mark that is no part of a number"),
    }
}

fn decimal_mark(text: &str) -> Result<DecimalMark, &'static str> {
    match text {
        "point" | "." => Ok(DecimalMark::Point),
        "comma" | "," => Ok(DecimalMark::Comma),
        _ => Err("expected point or comma"),
    }
}

fn angle(text: &str) -> Result<f64, &'static str> {
    let angle = parse_real(text).ok().filter(|angle| (0.0..=60.0).contains(angle));
    angle.ok_or("expected degrees from 0 to 60, such as 28.5")
}

fn positive(text: &str) -> Result<f64, &'static str> {
    parse_real(text).ok().filter(|&size| size > 0.0).ok_or("expected a number above 0, such as 0.5")
}
