//! Working space, kept between edits so that most allocate nothing.

use super::pseudo_polygon::PseudoPolygon;
use crate::constraints::SubsegmentId;
use crate::delaunay::{Side, Suspects};
use crate::topology::HalfEdge;

#[derive(Default)]
pub struct Scratch {
    pub polygons: Polygons,
    /// The edges that the latest trace crossed.
    pub crossed: Vec<HalfEdge>,
    /// The subsegments of a new segment that are not edges yet.
    pub pending: Vec<SubsegmentId>,
    pub stack: Vec<HalfEdge>,
    pub suspects: Suspects,
}

/// The two pseudo-polygons on either side of an edge that is to be made.
#[derive(Default)]
pub struct Polygons {
    /// The edges around each but its base, counterclockwise.
    pub boundaries: [Vec<HalfEdge>; 2],
    /// The first edges of the triangles in both.
    pub triangles: Vec<HalfEdge>,
    /// `outer` is `HalfEdge::NONE` for a dangling edge, which the boundary passes twice.
    pub sides: Vec<(Side, SubsegmentId)>,
    pub dangling: [Vec<HalfEdge>; 2],
    pub draft: PseudoPolygon,
}
