//! Reading the input, and the other files that the options name.

use super::arguments::{Arguments, TableArguments};
use crate::formats::import::{self, File, Request};
use crate::formats::table::{Column, Settings};
use crate::formats::text::{Fault, FileError};
use crate::formats::{Dataset, Shape};
use std::path::{Path, PathBuf};

/// All that was read, and what there is to say of it.
#[derive(Default)]
pub struct Source {
    /// Of the input, for messages.
    pub name: String,
    /// The files that were read.
    pub paths: Vec<PathBuf>,
    /// The input's points come first.
    pub data: Dataset,
    pub input_count: usize,
    /// The lines of a boundary, which should close into rings.
    pub border: Vec<Shape>,
    /// For each point, whether it is only there as a corner of a line or a polygon.
    pub is_corner: Vec<bool>,
    pub notes: Vec<FileError>,
    pub warnings: Vec<FileError>,
}

// Faults of the input that both a run in memory and one on disk can find.
pub const ON_ONE_LINE: &str = "there are no triangles: all the points are on one line";
pub const ALL_TOO_LONG: &str = "every triangle has an edge longer than --max-edge";
pub const GRID_NEEDS_Z: &str = "a height grid needs a z: see -z";

/// Stands for standard input, which the shell may have connected to a file.
const STANDARD_INPUT: &str = "/dev/stdin";

impl Source {
    pub fn new(file: File, arguments: &Arguments) -> Result<Self, FileError> {
        let (table, domain) = (&arguments.table, &arguments.domain);
        let mut source = Self { name: file.name.clone(), ..Self::default() };
        let request = Request { table: settings(table), classes: table.classes.clone() };
        source.data = source.read(file, &request)?;
        source.input_count = source.data.points().len();
        let limits =
            [("--boundary", domain.boundary.is_some()), ("--max-edge", domain.max_edge.is_some())];
        if let Some((option, _)) =
            limits.into_iter().find(|&(_, is_given)| is_given && source.is_bounded())
        {
            return Err(
                source.fault(format!("{option} is for points and lines, and this has an outline"))
            );
        }

        let request = |z: &Option<Column>| {
            let no_z = table.no_z || domain.drape;
            let table =
                Settings { z: z.clone(), no_z, has_z_elsewhere: true, ..Settings::default() };
            Request { table, classes: Vec::new() }
        };
        if let Some(path) = &domain.boundary {
            source.join(path, &request(&domain.boundary_z), true)?;
        }
        for path in &domain.breaklines {
            source.join(path, &request(&domain.breaklines_z), false)?;
        }
        let mut is_corner = vec![false; source.data.points().len()];
        let paths = source.shapes().flat_map(|shape| &shape.paths);
        paths.for_each(|path| is_corner[path.clone()].fill(true));
        Ok(Self { is_corner, ..source })
    }

    /// An error about the input as a whole.
    pub fn fault(&self, cause: impl Into<String>) -> FileError {
        Fault::whole(cause).in_file(&self.name)
    }

    pub fn title(&self) -> &str {
        let file_name = Path::new(&self.name).file_name().and_then(|name| name.to_str());
        file_name.filter(|_| self.paths[0] != Path::new(STANDARD_INPUT)).unwrap_or("mesh")
    }

    /// Whether something other than the convex hull says what is inside.
    pub fn is_bounded(&self) -> bool {
        self.data.is_outline || !self.data.polygons.is_empty() || !self.border.is_empty()
    }

    pub fn has_segments(&self) -> bool {
        self.is_bounded() || !self.data.lines.is_empty()
    }

    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.data.lines.iter().chain(&self.data.polygons).chain(&self.border)
    }

    pub(super) fn read(&mut self, file: File, request: &Request) -> Result<Dataset, FileError> {
        let name = file.name.clone();
        self.paths.push(file.path.clone().unwrap_or(STANDARD_INPUT.into()));
        let mut data = import::read(file, request, &mut self.paths)?;
        self.notes.extend(data.notes.drain(..).map(|note| note.in_file(&name)));
        self.warnings.extend(data.warnings.drain(..).map(|warning| warning.in_file(&name)));
        Ok(data)
    }
}

fn settings(table: &TableArguments) -> Settings {
    let plane = |axis: usize| table.columns.map(|order| Column::Index(order.plane[axis]));
    Settings {
        delimiter: table.delimiter,
        decimal_mark: table.decimal,
        skip_lines: table.skip_lines,
        no_comments: table.no_comments,
        x: plane(0).or(table.x.clone()),
        y: plane(1).or(table.y.clone()),
        z: table
            .columns
            .and_then(|it| it.z.filter(|_| !table.no_z))
            .map(Column::Index)
            .or(table.z.clone()),
        no_z: table.no_z || table.columns.is_some_and(|order| order.z.is_none()),
        label: table.label.clone(),
        skip_bad_rows: table.skip_bad_rows,
        ..Settings::default()
    }
}
