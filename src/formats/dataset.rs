//! The one type that every reader of the `delhier` command fills.

use super::overflow::Overflow;
use super::text::Fault;
use super::triangle::Contents;
use crate::Point;
use crate::indexed::Table;
use std::ops::Range;

/// Points, and the lines and polygons through them.
#[derive(Debug)]
pub struct Dataset {
    /// All points, with their attributes; and the other lists of a `.poly` file.
    pub lists: Contents,
    /// The points, if they were too many for `lists`, which then has none.
    pub overflow: Option<Overflow>,
    /// It came from a `.poly` file.
    pub is_outline: bool,
    /// The attribute that is z. It is NaN for a point that has none.
    pub height: Option<usize>,
    /// One for each of the first points.
    pub labels: Vec<String>,
    pub lines: Vec<Shape>,
    pub polygons: Vec<Shape>,
    /// The points that follow one of GMT's `>` rows.
    pub breaks: Vec<usize>,
    /// Which of x, y and z came from where, if there was a choice.
    pub sources: Vec<String>,
    /// What was passed over, and held no data.
    pub notes: Vec<Fault>,
    /// What was guessed or left out.
    pub warnings: Vec<Fault>,
    /// The first point of each run that is on consecutive lines of the file, and its line.
    runs: Vec<(usize, usize)>,
}

/// The parts of a line, or the rings of a polygon.
#[derive(Debug)]
pub struct Shape {
    /// Ranges of the points. A ring does not repeat its first point.
    pub paths: Vec<Range<usize>>,
    /// The place of its feature in the file, from 1.
    pub number: i32,
    pub label: Option<String>,
}

impl Default for Dataset {
    fn default() -> Self {
        Self::of_lists(Contents { base: 1, ..Contents::default() })
    }
}

impl Dataset {
    pub fn of_lists(lists: Contents) -> Self {
        Self {
            lists,
            overflow: None,
            is_outline: false,
            height: None,
            labels: Vec::new(),
            lines: Vec::new(),
            polygons: Vec::new(),
            breaks: Vec::new(),
            sources: Vec::new(),
            notes: Vec::new(),
            warnings: Vec::new(),
            runs: Vec::new(),
        }
    }

    pub fn points(&self) -> &[Point<f64>] {
        &self.lists.points
    }

    /// The number of points, in memory or on disk.
    pub fn point_count(&self) -> usize {
        self.points().len() + self.overflow.as_ref().map_or(0, |overflow| overflow.points.len())
    }

    /// The z of a point, if it has one.
    pub fn z(&self, point: usize) -> Option<f64> {
        Some(self.lists.point_attributes.row(point)[self.height?]).filter(|z| !z.is_nan())
    }

    /// Adds a point. Attributes other than z are left unknown.
    #[inline]
    pub fn push(&mut self, point: Point<f64>, z: Option<f64>) {
        if z.is_some() && self.height.is_none() {
            self.add_height();
        }
        let Table { width, values } = &mut self.lists.point_attributes;
        let value = |column| z.filter(|_| Some(column) == self.height).unwrap_or(f64::NAN);
        values.extend((0..*width).map(value));
        self.lists.points.push(point);
    }

    /// As [`push`](Self::push), for a format that has lines.
    #[inline]
    pub fn push_from_line(&mut self, line: usize, point: Point<f64>, z: Option<f64>) {
        let index = self.points().len();
        if self.runs.last().is_none_or(|&(first, start)| start + index - first != line) {
            self.runs.push((index, line));
        }
        self.push(point, z);
    }

    /// The line of the file that a point stood on, if that was recorded.
    pub fn line_of(&self, point: usize) -> Option<usize> {
        let later = self.runs.partition_point(|&(first, _)| first <= point);
        self.runs[..later].last().map(|&(first, line)| line + point - first)
    }

    /// Makes the dataset flat.
    pub fn drop_heights(&mut self) {
        (self.height, self.lists.point_attributes) = (None, Table::default());
    }

    /// Frees the points in memory, and all that refers to them.
    pub(super) fn forget_points(&mut self) {
        let Contents { points, point_attributes, point_markers, .. } = &mut self.lists;
        (*points, point_attributes.values, *point_markers) = Default::default();
        (self.labels, self.breaks, self.runs) = Default::default();
    }

    /// Refuses what binary formats can hold, and a mesh cannot.
    pub fn check_finite(&self) -> Result<(), Fault> {
        let is_sound = |(index, point): (usize, &Point<f64>)| {
            point.iter().copied().chain(self.z(index)).all(f64::is_finite)
        };
        let first = 1 + self.point_count() - self.points().len();
        match self.points().iter().enumerate().position(|point| !is_sound(point)) {
            Some(index) => Err(Fault::whole(format!("point {} is not finite", first + index))),
            None => Ok(()),
        }
    }

    #[cold]
    fn add_height(&mut self) {
        let (old, count) = (&self.lists.point_attributes, self.points().len());
        let rows = (0..count).flat_map(|row| old.row(row).iter().copied().chain([f64::NAN]));
        self.height = Some(old.width);
        self.lists.point_attributes = Table { width: old.width + 1, values: rows.collect() };
    }
}
