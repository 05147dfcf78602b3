//! Steiner points: the vertices that the library makes, at crossings and in refinement.

use super::ids::{NONE, VertexId};
use crate::delaunay::View;
use crate::geometry::{Coordinate, Point, measure};
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// A vertex that the library made (a Steiner point), as a weighted sum of vertices that existed
/// before it. Use the weights to carry heights and other fields.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NewVertex {
    /// Its id.
    pub vertex: VertexId,
    /// The corners of the triangle that it fell in, or the ends of an edge and [`NONE`].
    pub parents: [VertexId; 3],
    /// Not negative, and adding up to 1.
    pub weights: [f64; 3],
}

/// A [`NewVertex`] by slots, since ids are assigned only at the commit.
#[derive(Clone, Copy)]
pub struct SteinerPoint {
    pub vertex: Slot,
    /// On an edge the third is `INFINITE`, with no weight.
    pub parents: [Slot; 3],
    pub weights: [f64; 3],
}

impl SteinerPoint {
    /// A vertex on an edge, at `parameter` from its first end to its second.
    pub fn on_edge(vertex: Slot, [from, to]: [Slot; 2], parameter: f64) -> Self {
        Self { vertex, parents: [from, to, INFINITE], weights: [1.0 - parameter, parameter, 0.0] }
    }

    /// A vertex at `point`, which is in the triangle of `edge`.
    #[inline]
    pub fn in_triangle(view: View<f64>, vertex: Slot, edge: HalfEdge, point: Point<f64>) -> Self {
        let weights = measure::barycentric(view.corner_points(edge), point);
        Self { vertex, parents: view.links.corners(edge), weights }
    }

    #[inline]
    pub fn by_ids<C: Coordinate>(&self, view: View<C>) -> NewVertex {
        let id = |slot| if slot == INFINITE { NONE } else { view.label(slot) };
        NewVertex { vertex: id(self.vertex), parents: self.parents.map(id), weights: self.weights }
    }
}

/// Added to the index of a record in the list of new vertices, to make a label that is no id.
pub(super) const PROVISIONAL: u32 = 1 << 31;

/// The index of the record of a provisional vertex, from its label.
#[inline(always)]
pub(super) fn record_of(label: u32) -> Option<usize> {
    (PROVISIONAL..NONE).contains(&label).then(|| (label - PROVISIONAL) as usize)
}
