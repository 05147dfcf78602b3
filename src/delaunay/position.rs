//! Where a point lies in a level.

use crate::topology::{HalfEdge, Slot};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Position {
    Vertex(Slot),
    /// Strictly between the ends of this edge.
    Edge(HalfEdge),
    /// Strictly inside the triangle of this edge.
    Triangle(HalfEdge),
    /// Strictly left of this edge, whose apex is infinite.
    Outside(HalfEdge),
    /// On the line of a collinear level, past the destination of this edge, whose apex is infinite.
    Beyond(HalfEdge),
    /// The level has this one vertex, elsewhere.
    Apart(Slot),
    /// The level has no vertex.
    #[default]
    Empty,
}

impl Position {
    /// The edge that this position is given by, if any.
    #[inline(always)]
    pub fn edge(self) -> Option<HalfEdge> {
        match self {
            Self::Edge(edge) | Self::Triangle(edge) | Self::Outside(edge) | Self::Beyond(edge) => {
                Some(edge)
            }
            Self::Vertex(_) | Self::Apart(_) | Self::Empty => None,
        }
    }
}
