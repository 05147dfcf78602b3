//! Joining a boundary or breaklines to the input.

use super::arguments::file_of;
use super::source::Source;
use crate::formats::import::{File, Request};
use crate::formats::text::{Fault, FileError};
use crate::formats::{Dataset, Shape};
use std::path::Path;

impl Source {
    pub(super) fn join(
        &mut self,
        path: &Path,
        request: &Request,
        is_boundary: bool,
    ) -> Result<(), FileError> {
        let option = if is_boundary { "--boundary" } else { "--breaklines" };
        let earlier = self.warnings.len();
        let read = File::open(file_of(path), None).and_then(|file| self.read(file, request));
        let mut other = read.map_err(|error| reworded(error, option))?;
        self.warnings[earlier..].iter_mut().for_each(|it| *it = reworded(it.clone(), option));
        let about =
            |cause: &str| Fault::whole(cause).in_file(format!("{option} {}", path.display()));
        if other.points().len() < 2 {
            return Err(about("there is no line or polygon in it"));
        }
        let is_zero = |data: &Dataset| (0..data.points().len()).all(|at| data.z(at) == Some(0.0));
        if is_zero(&other) && self.data.height.is_some() && !is_zero(&self.data) {
            self.warnings.push(about("every z is 0: --drape takes them from the surface instead"));
        }
        if !other.is_outline && other.lines.is_empty() && other.polygons.is_empty() {
            if !is_boundary && other.breaks.is_empty() {
                self.warnings
                    .push(about("all its points are joined into one line: a row of > parts them"));
            }
            connect_points(&mut other, is_boundary);
        }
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

/// The readers advise as they would for the input, whose options do not apply to another file.
fn reworded(error: FileError, option: &str) -> FileError {
    let mut cause = error.fault.cause;
    if cause.starts_with("-z ") {
        cause.insert_str(0, option);
    } else if [" -x", " -y", " -z", " --"].iter().any(|advice| cause.contains(advice)) {
        cause += &format!(" (of such options, this file has only {option}-z)");
    }
    Fault { cause, ..error.fault }.in_file(format!("{option} {}", error.file))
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
