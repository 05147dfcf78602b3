//! A finished mesh as flat arrays.

use super::table::Table;
use super::vertices::Vertices;
use crate::error::Result;
use crate::support::memory;
use crate::{Defect, Report};

#[derive(Debug, Default)]
pub struct IndexedMesh {
    pub vertices: Vertices,
    pub triangles: Vec<[u32; 3]>,
    pub triangle_attributes: Table<Vec<f64>>,
    /// For each triangle, those that face its corners, or `NONE`. Empty unless asked for.
    pub neighbors: Vec<[u32; 3]>,
    /// For each triangle, the middles of the sides that face its corners. `None` unless added.
    pub midpoints: Option<Vec<[u32; 3]>>,
    /// Every boundary edge is among them.
    pub subsegments: Vec<Subsegment>,
    /// All vertices are on one line.
    pub is_collinear: bool,
    pub remarks: Remarks,
}

/// What went differently from what the input seemed to ask.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remarks {
    /// Points that repeat an earlier one.
    pub duplicates: usize,
    /// Segments with an end that is no vertex, or with both ends at one point.
    pub skipped_segments: usize,
    /// Seeds of holes and regions that lie on a segment, and so in no one region.
    pub seeds_on_segments: usize,
    /// Vertices made where segments cross.
    pub crossings: usize,
    /// What refinement did.
    pub refinement: Report,
    /// Vertices that smoothing moved.
    pub moved: usize,
    /// Triangle's switch `u` was given, with no function to ask.
    pub lacks_user_test: bool,
    /// What Triangle's switch `C` found wrong.
    pub defect: Option<Defect>,
}

#[derive(Clone, Copy, Debug)]
pub struct Subsegment {
    pub ends: [u32; 2],
    /// That of the earliest segment on it that has one.
    pub marker: i32,
    /// How many triangles it is a side of. It is 0 only in a mesh that a caller gave.
    pub sides: usize,
}

impl Subsegment {
    pub fn is_boundary(&self) -> bool {
        self.sides == 1
    }

    /// An unmarked boundary has the marker 1.
    pub fn final_marker(&self) -> i32 {
        if self.marker == 0 { i32::from(self.is_boundary()) } else { self.marker }
    }

    /// Takes in a later segment on the same edge.
    pub fn cover(&mut self, marker: i32) {
        self.marker = if self.marker == 0 { marker } else { self.marker };
    }
}

/// The ends of the side that faces `corner`.
pub fn side_of(corners: [u32; 3], corner: usize) -> [u32; 2] {
    [corners[(corner + 1) % 3], corners[(corner + 2) % 3]]
}

/// The same for both directions of an edge.
pub fn undirected([a, b]: [u32; 2]) -> [u32; 2] {
    [a.min(b), a.max(b)]
}

impl IndexedMesh {
    /// Gives the marker 1 to the vertices of the boundary that have none.
    pub fn mark_boundary(&mut self) {
        let boundary = self.subsegments.iter().filter(|subsegment| subsegment.is_boundary());
        boundary.flat_map(|subsegment| subsegment.ends).for_each(|end| self.vertices.mark(end, 1));
    }

    /// For each vertex, whether it is neither a corner nor a midpoint of any triangle.
    pub fn unused_vertices(&self) -> Result<Vec<bool>> {
        let mut is_unused = memory::collect(self.vertices.points.iter().map(|_| true))?;
        let rows = self.triangles.iter().chain(self.midpoints.iter().flatten());
        rows.flatten().for_each(|&node| is_unused[node as usize] = false);
        Ok(is_unused)
    }

    /// Drops the vertices that no triangle uses.
    pub fn drop_unused(&mut self) -> Result<()> {
        self.drop_vertices(&self.unused_vertices()?)
    }

    /// Drops the vertices for which the list, which may be short, says so.
    pub fn drop_vertices(&mut self, is_dropped: &[bool]) -> Result<()> {
        if is_dropped.contains(&true) {
            let numbers = self.vertices.drop_some(is_dropped)?;
            let ends = self.subsegments.iter_mut().flat_map(|subsegment| &mut subsegment.ends);
            let mentions = self.triangles.iter_mut().flatten().chain(ends);
            mentions.for_each(|vertex| *vertex = numbers[*vertex as usize]);
        }
        Ok(())
    }

    pub fn edge_count(&self) -> usize {
        let boundary =
            self.subsegments.iter().filter(|subsegment| subsegment.is_boundary()).count();
        (3 * self.triangles.len() + boundary) / 2
    }
}
