//! The command line.

use super::values::{
    Order, angle, class, column, decimal_mark, delimiter, extent, order, positive, size,
};
use crate::Rectangle;
use crate::formats::import::Format;
use crate::formats::surface::FaceList;
use crate::formats::table::{Column, DecimalMark, Delimiter};
use clap::{Args, Parser, ValueEnum};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  delhier survey.csv -o terrain.obj
  delhier wells.csv -x Easting -y Northing -z Depth --label Name -o wells.geojson -o wells.svg
  delhier lake.poly --min-angle 30 --max-area 0.5 --smooth -o lake.msh
  delhier points.txt --columns PNEZD --boundary site.shp --breaklines kerbs.geojson -o site.ply
  delhier cloud.laz --classes ground --max-edge 5 --cell-size 1 -o dem.asc --outline edge.geojson
  delhier cloud.laz --max-memory 200M --binary -o terrain.ply
  delhier stops.csv.gz --label stop_name --voronoi cells.geojson";

/// Makes the Delaunay triangulation of a file of points, or a quality mesh of an outline.
#[derive(Debug, Parser)]
#[command(name = "delhier", version, after_help = EXAMPLES, args_override_self = true)]
pub struct Arguments {
    /// A table, GeoJSON, WKT, Shapefile, LAS, LAZ, Esri ASCII grid, OBJ, PLY, OFF, .node or .poly,
    /// perhaps gzipped [default: standard input, also written -]
    pub input: Option<PathBuf>,

    /// Where to write; may be repeated [default: standard output, also written -]
    #[arg(short, long, value_name = "FILE")]
    pub output: Vec<PathBuf>,

    /// What to write [default: by the extension, and obj on standard output]
    #[arg(short, long, ignore_case = true)]
    pub format: Option<OutputFormat>,

    /// Write PLY and VTK in binary, which is smaller and faster
    #[arg(long)]
    pub binary: bool,

    /// What is being read [default: by the content, or else by the extension]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub input_format: Option<Format>,

    /// The threads to triangulate and interpolate with; 0 for one to a core
    #[arg(long, value_name = "COUNT", default_value_t = 1)]
    pub threads: u32,

    /// Keep within this much memory, such as 200M or 4G, if need be with tiles on disk
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub max_memory: Option<usize>,

    /// Print only warnings and errors
    #[arg(short, long)]
    pub quiet: bool,

    #[command(flatten)]
    pub table: TableArguments,

    #[command(flatten)]
    pub domain: DomainArguments,

    #[command(flatten)]
    pub mesh: MeshArguments,

    #[command(flatten)]
    pub products: ProductArguments,
}

#[derive(Debug, Args)]
#[command(
    next_help_heading = "Reading (a COLUMN is the name of a column or field, or a number from 1)"
)]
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

    /// All columns by a letter each, such as PNEZD: point, northing, easting, z, description
    #[arg(long, value_name = "LETTERS", value_parser = order, conflicts_with_all = ["x", "y", "z"])]
    pub columns: Option<Order>,

    /// The z of a point that is repeated with several [default: the first, with a warning]
    #[arg(long, value_name = "CHOICE")]
    pub repeated_z: Option<RepeatedZ>,

    /// Make a flat mesh, even if there is a z
    #[arg(long, conflicts_with = "z")]
    pub no_z: bool,

    /// A column of text to name points and polygons by, in GeoJSON and SVG
    #[arg(long, value_name = "COLUMN", value_parser = column)]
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

    /// Read rows that start with # like any other
    #[arg(long)]
    pub no_comments: bool,

    /// The classes of LAS points to keep, such as 2,9 or ground [default: all]
    #[arg(long, value_name = "LIST", value_parser = class, value_delimiter = ',')]
    pub classes: Vec<u8>,
}

#[derive(Debug, Args)]
#[command(
    next_help_heading = "What to mesh [default: the input's polygons, or else its convex hull]"
)]
pub struct DomainArguments {
    /// Only the inside of this file's polygons or closed lines
    #[arg(long, value_name = "FILE")]
    pub boundary: Option<PathBuf>,

    /// Lines that no triangle may cross; may be repeated
    #[arg(long, value_name = "FILE")]
    pub breaklines: Vec<PathBuf>,

    /// The boundary's column or field of z [default: its own z, or else the input's surface]
    #[arg(long, value_name = "COLUMN", value_parser = column, requires = "boundary")]
    pub boundary_z: Option<Column>,

    /// The same for the breaklines
    #[arg(long, value_name = "COLUMN", value_parser = column, requires = "breaklines")]
    pub breaklines_z: Option<Column>,

    /// Lay the boundary and the breaklines on the input's surface, whatever z they have
    #[arg(long, conflicts_with_all = ["boundary_z", "breaklines_z"])]
    pub drape: bool,

    /// Leave out triangles with a longer edge, which makes the outline concave
    #[arg(long, value_name = "LENGTH", value_parser = positive, allow_negative_numbers = true)]
    #[arg(conflicts_with_all = ["boundary", "convex_hull"])]
    pub max_edge: Option<f64>,

    /// Leave them out only from the outside in, so that no holes open
    #[arg(long, requires = "max_edge")]
    pub no_holes: bool,

    /// The whole convex hull, not only what the polygons or a .poly file's segments enclose
    #[arg(long, conflicts_with = "boundary")]
    pub convex_hull: bool,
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

    /// Leave out vertices that no triangle uses, such as repeated points
    #[arg(long)]
    pub drop_unused: bool,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Other results (a height grid is written by -o FILE.asc)")]
pub struct ProductArguments {
    /// Write the outline of the mesh as polygons, to .geojson or .svg; may be repeated
    #[arg(long, value_name = "FILE")]
    pub outline: Vec<PathBuf>,

    /// Write the points' Voronoi cells in the same way, within the outline if that is not the hull
    #[arg(long, value_name = "FILE")]
    pub voronoi: Vec<PathBuf>,

    /// The side of the grid's cells [default: a round one that gives about a cell to a point]
    #[arg(long, value_name = "LENGTH", value_parser = positive, allow_negative_numbers = true)]
    pub cell_size: Option<f64>,

    /// How the grid gets its heights: on the triangles, or by natural neighbours [default: linear]
    #[arg(long, value_name = "METHOD")]
    pub interpolation: Option<Interpolation>,

    /// What the grid and the Voronoi cells cover: XMIN,YMIN,XMAX,YMAX
    #[arg(long, value_name = "BOX", value_parser = extent, allow_hyphen_values = true)]
    pub extent: Option<Rectangle<f64>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum RepeatedZ {
    First,
    Last,
    #[value(alias = "min")]
    Lowest,
    #[value(alias = "max")]
    Highest,
    Mean,
}

impl RepeatedZ {
    /// The z of a point that had `kept`, after another copy. Only a mean asks for the `count` of
    /// the copies so far.
    pub fn choose(self, kept: f64, z: f64, count: impl FnOnce() -> f64) -> f64 {
        match self {
            Self::First => kept,
            Self::Last => z,
            Self::Lowest => kept.min(z),
            Self::Highest => kept.max(z),
            Self::Mean => {
                let count = count();
                kept + (z / count - kept / count)
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Interpolation {
    Linear,
    Natural,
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
    Asc,
}

impl OutputFormat {
    /// For OBJ and PLY.
    pub fn face_list(self, is_binary: bool) -> FaceList {
        match self {
            Self::Obj => FaceList::Obj,
            _ if is_binary => FaceList::BinaryPly,
            _ => FaceList::TextPly,
        }
    }
}

/// The format that a file's extension names.
pub fn by_extension(path: &Path) -> Option<OutputFormat> {
    OutputFormat::from_str(path.extension()?.to_str()?, true).ok()
}

/// The file that an argument names, or nothing for a standard stream.
pub fn file_of(path: &Path) -> Option<&Path> {
    (path != Path::new("-")).then_some(path)
}
