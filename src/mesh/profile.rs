//! The triangles along a segment, for profiles and lines of sight.

use super::lifecycle::Mesh;
use crate::delaunay::Line;
use crate::edit::TriangleId;
use crate::error::Result;
use crate::geometry::{Coordinate, Point, check_point};
use crate::queries::{Stretch, stretches};
use crate::support::memory;
use crate::topology::INFINITE;

/// The part of a segment that lies in one triangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Passage {
    /// The triangle.
    pub triangle: TriangleId,
    /// Where the part begins, from 0 at the start of the segment to 1 at its end.
    pub enter: f64,
    /// Where it ends. The next begins here, unless the segment leaves the mesh.
    pub leave: f64,
}

impl<C: Coordinate> Mesh<C> {
    /// The triangles that the segment from `from` to `to` runs through for some length, in order.
    /// Along an edge it counts as in the triangle on its left or, failing that, on its right.
    ///
    /// ```
    /// # use delhier::Mesh;
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let passages = mesh.triangles_along([0.0, 1.0], [4.0, 1.0])?;
    /// assert!(passages.iter().map(|passage| passage.leave).eq([0.25, 0.75, 1.0]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn triangles_along(&self, from: Point<C>, to: Point<C>) -> Result<Vec<Passage>> {
        check_point(from).and(check_point(to))?;
        let mut passages = Vec::new();
        if from != to && !self.view().counts.is_collinear() {
            let start = self.position(from, INFINITE);
            stretches(Line { view: self.view(), from, to }, start, |stretch| {
                let Stretch { triangles, parameters: [enter, leave] } = stretch;
                let listed = triangles.into_iter().find(|&triangle| self.core.is_listed(triangle));
                listed.map_or(Ok(()), |triangle| {
                    memory::push(&mut passages, Passage { triangle, enter, leave })
                })
            })?;
        }
        Ok(passages)
    }
}
