//! Reading the input, and joining a boundary and breaklines to it.

use super::arguments::{Arguments, TableArguments, file_of};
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
    pub notes: Vec<FileError>,
    pub warnings: Vec<FileError>,
}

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
        Ok(source)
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

    /// For each point, whether it is only there as a corner of a line or a polygon.
    pub fn corners(&self) -> Vec<bool> {
        let mut is_corner = vec![false; self.data.points().len()];
        let paths = self.shapes().flat_map(|shape| &shape.paths);
        paths.for_each(|path| is_corner[path.clone()].fill(true));
        is_corner
    }

    fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.data.lines.iter().chain(&self.data.polygons).chain(&self.border)
    }

    fn read(&mut self, file: File, request: &Request) -> Result<Dataset, FileError> {
        let name = file.name.clone();
        self.paths.push(file.path.clone().unwrap_or(STANDARD_INPUT.into()));
        let mut data = import::read(file, request, &mut self.paths)?;
        self.notes.extend(data.notes.drain(..).map(|note| note.in_file(&name)));
        self.warnings.extend(data.warnings.drain(..).map(|warning| warning.in_file(&name)));
        Ok(data)
    }

    fn join(&mut self, path: &Path, request: &Request, is_boundary: bool) -> Result<(), FileError> {
        let option = if is_boundary { "--boundary" } else { "--breaklines" };
        let blame = |error: FileError| {
            // The readers advise as they would for the input.
            let mut cause = error.fault.cause;
            if cause.starts_with("-z ") {
                cause.insert_str(0, option);
            } else if ["-x", " -z", " --"].iter().any(|advice| cause.contains(advice))
                && !cause.contains("--drape")
            {
                cause += &format!(" (of such options, this file has only {option}-z)");
            }
            Fault { cause, ..error.fault }.in_file(format!("{option} {}", error.file))
        };
        let earlier = self.warnings.len();
        let read = File::open(file_of(path), None).and_then(|file| self.read(file, request));
        let mut other = read.map_err(blame)?;
        let mut warnings = self.warnings.split_off(earlier);
        let about = |cause: &str| Fault::whole(cause).in_file(path.display());
        if other.points().len() < 2 {
            return Err(blame(about("there is no line or polygon in it")));
        }
        let is_zero = |data: &Dataset| (0..data.points().len()).all(|at| data.z(at) == Some(0.0));
        if is_zero(&other) && self.data.height.is_some() && !is_zero(&self.data) {
            warnings.push(about("every z is 0: --drape takes them from the surface instead"));
        }
        if !other.is_outline && other.lines.is_empty() && other.polygons.is_empty() {
            if !is_boundary && other.breaks.is_empty() {
                warnings
                    .push(about("all its points are joined into one line: a row of > parts them"));
            }
            connect_points(&mut other, is_boundary);
        }
        self.warnings.extend(warnings.into_iter().map(blame));
        self.append(other, is_boundary);
        Ok(())
    }

    /// The shapes of `other` are numbered on from those that are there.
    fn append(&mut self, mut other: Dataset, is_boundary: bool) {
        let markers = self.data.lists.segment_markers.iter().copied();
        let last_number =
            markers.chain(self.shapes().map(|it| it.number)).max().unwrap_or(0).max(0);
        if !is_boundary {
            into_lines(&mut other);
        }
        let first = self.data.points().len();
        (0..other.points().len()).for_each(|at| self.data.push(other.points()[at], other.z(at)));
        for shape in other.lines.iter_mut().chain(&mut other.polygons) {
            shape.number = shape.number.saturating_add(last_number);
            shape.paths.iter_mut().for_each(|path| *path = first + path.start..first + path.end);
        }
        if is_boundary && other.is_outline {
            let (lists, given) = (&mut self.data.lists, other.lists);
            let shift = first as i32 + lists.base - given.base;
            lists.segments =
                given.segments.iter().map(|ends| ends.map(|end| end + shift)).collect();
            (lists.segment_markers, lists.holes) = (given.segment_markers, given.holes);
            (lists.regions, self.data.is_outline) = (given.regions, true);
        } else if is_boundary && other.polygons.is_empty() {
            self.border = other.lines;
        } else {
            self.data.polygons.extend(other.polygons);
            self.data.lines.extend(other.lines);
        }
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

/// Takes bare points for the corners of rings, or of lines, in their order.
fn connect_points(data: &mut Dataset, as_rings: bool) {
    let ends = [&[0], &data.breaks[..], &[data.points().len()]].concat();
    let paths = ends.windows(2).map(|ends| ends[0]..ends[1]).filter(|path| !path.is_empty());
    if as_rings {
        data.polygons.push(Shape { paths: paths.collect(), number: 1, label: None });
    } else {
        let line = |(path, number)| Shape { paths: vec![path], number, label: None };
        data.lines.extend(paths.zip(1..).map(line));
    }
}

/// Makes a line of each ring, and of each segment of a `.poly` file.
fn into_lines(data: &mut Dataset) {
    let base = data.lists.base;
    let segments =
        data.lists.segments.iter().map(|ends| (ends.map(|end| (end - base) as usize).to_vec(), 1));
    let rings = data.polygons.iter().flat_map(|polygon| {
        polygon
            .paths
            .iter()
            .map(|ring| (ring.clone().chain([ring.start]).collect(), polygon.number))
    });
    // A path is a range of the points, so each gets copies of its own, which are dropped later.
    for (corners, number) in segments.chain(rings).collect::<Vec<(Vec<usize>, i32)>>() {
        let first = data.points().len();
        corners.into_iter().for_each(|at| data.push(data.points()[at], data.z(at)));
        let path = first..data.points().len();
        data.lines.push(Shape { paths: vec![path], number, label: None });
    }
    data.polygons.clear();
}
