//! What goes into a call and what comes out, laid out as Triangle's callers know it: vertices and
//! triangles are numbered from the base, and "none" is -1.

use super::switches::Switches;
use crate::error::Result;
use crate::indexed::{Remarks, Table, Vertices};
use crate::{Options, Point, Precision};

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

    pub(super) fn options(&self) -> Options {
        let precision =
            if self.is_single_precision { Precision::Single } else { Precision::Double };
        Options::default().with_precision(precision)
    }

    pub(super) fn vertices(&self) -> Result<Vertices> {
        Vertices::new(self.points, self.point_attributes, self.point_markers)
    }

    pub(super) fn segment_marker(&self, index: usize) -> i32 {
        self.segment_markers.get(index).copied().unwrap_or(0)
    }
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
    /// The number of subsegments under `p`, and of boundary edges otherwise.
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
