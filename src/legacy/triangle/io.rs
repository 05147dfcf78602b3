//! What goes into a call and what comes out, laid out as Triangle's callers know it: vertices and
//! triangles are numbered from the base, and "none" is -1.

use super::switches::Switches;
use crate::{Defect, Point, Report};

/// Rows of equal width, end to end.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Table<Values> {
    /// The number of values in a row, which may be 0.
    pub width: usize,
    /// All the rows.
    pub values: Values,
}

impl<Values> Table<Values> {
    /// The same rows, borrowed.
    pub fn borrowed<T>(&self) -> Table<&[T]>
    where
        Values: AsRef<[T]>,
    {
        Table { width: self.width, values: self.values.as_ref() }
    }

    /// One row.
    pub fn row<T>(&self, index: usize) -> &[T]
    where
        Values: AsRef<[T]>,
    {
        &self.values.as_ref()[index * self.width..][..self.width]
    }
}

/// The input. Fields that the switches do not call for are ignored; an empty list of markers
/// stands for zeros.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Input<'a> {
    /// The vertices.
    pub points: &'a [Point<f64>],
    /// A row for each vertex.
    pub point_attributes: Table<&'a [f64]>,
    /// One for each vertex.
    pub point_markers: &'a [i32],
    /// With `p`: two vertex numbers each.
    pub segments: &'a [[i32; 2]],
    /// One for each segment.
    pub segment_markers: &'a [i32],
    /// With `p`: a point in each hole.
    pub holes: &'a [Point<f64>],
    /// With `p`: x, y, attribute and area limit.
    pub regions: &'a [[f64; 4]],
    /// With `r`: three corners a row, and then any further nodes.
    pub triangles: Table<&'a [i32]>,
    /// With `r`: a row for each triangle.
    pub triangle_attributes: Table<&'a [f64]>,
    /// With `r` and bare `a`: a limit for each triangle.
    pub triangle_areas: &'a [f64],
    /// The caller stores `f32`, so new vertices must be at points that it can hold.
    pub is_single_precision: bool,
}

impl Input<'_> {
    /// The place in `points` of the vertex that the caller calls `number`.
    pub(super) fn index_of(&self, number: i32, switches: &Switches) -> Option<u32> {
        let index = u32::try_from(number.checked_sub(switches.base())?).ok()?;
        ((index as usize) < self.points.len()).then_some(index)
    }

    pub(super) fn segment_marker(&self, index: usize) -> i32 {
        self.segment_markers.get(index).copied().unwrap_or(0)
    }
}

/// Says whether a triangle must be split, from its corners (x, y, attributes) and its area.
pub type Unsuitable<'a> = &'a mut dyn FnMut([&[f64]; 3], f64) -> bool;

/// The caller's functions.
#[derive(Default)]
#[non_exhaustive]
pub struct Hooks<'a> {
    /// For `u`.
    pub unsuitable: Option<Unsuitable<'a>>,
    /// As [`Guide::progress`](crate::Guide::progress).
    pub progress: Option<&'a mut dyn FnMut(usize, usize) -> bool>,
}

/// The output. Counts are always set; a list that the switches do not ask for may be empty.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Output {
    /// The input's vertices, then new ones, then midpoints. They are listed even under `N`.
    pub points: Vec<Point<f64>>,
    /// A row for each vertex.
    pub point_attributes: Table<Vec<f64>>,
    /// One for each vertex.
    pub point_markers: Vec<i32>,
    /// The number of triangles.
    pub triangle_count: usize,
    /// Three or six nodes a row. They are listed even under `E`.
    pub triangles: Table<Vec<i32>>,
    /// A row for each triangle.
    pub triangle_attributes: Table<Vec<f64>>,
    /// The triangle that faces each corner.
    pub neighbors: Vec<[i32; 3]>,
    /// The number of pieces under `p`, and of boundary edges otherwise.
    pub segment_count: usize,
    /// The ends of each.
    pub segments: Vec<[i32; 2]>,
    /// One for each segment.
    pub segment_markers: Vec<i32>,
    /// The number of edges.
    pub edge_count: usize,
    /// The ends of each.
    pub edges: Vec<[i32; 2]>,
    /// One for each edge.
    pub edge_markers: Vec<i32>,
    /// The dual.
    pub voronoi: Voronoi,
    /// All points are on one line, so that hole and region seeds are not passed on.
    pub is_flat: bool,
    /// What went differently from what the input seemed to ask.
    pub remarks: Remarks,
}

/// The Voronoi diagram: vertex `i` belongs to triangle `i`, and edge `i` to edge `i`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Voronoi {
    /// Circumcentres.
    pub points: Vec<Point<f64>>,
    /// A row for each.
    pub point_attributes: Table<Vec<f64>>,
    /// The triangles left and right of each edge; a ray ends in -1.
    pub edges: Vec<[i32; 2]>,
    /// The direction of each ray, and zeros for other edges.
    pub directions: Vec<Point<f64>>,
}

/// Matters for a warning.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remarks {
    /// Points that repeat an earlier one.
    pub duplicates: usize,
    /// Segments with an end that is no vertex, or with both ends at one point.
    pub skipped_segments: usize,
    /// Vertices made where segments cross.
    pub crossings: usize,
    /// What refinement did.
    pub refinement: Report,
    /// `u` was given, with no function to ask.
    pub lacks_user_test: bool,
    /// What `C` found wrong.
    pub defect: Option<Defect>,
}
