//! One Delaunay triangulation: a single level of the hierarchy.
//!
//! [`Level`] owns the arrays and hands out their free places. The algorithms work on borrowed
//! arrays, through [`View`] to read and [`Editor`] to write, so that threads can each build a
//! part of one level.

mod editor;
mod insert;
mod level;
mod line;
mod march;
mod merge;
mod nearest;
mod prefetch;
mod remove;
mod small_cavity;
mod validate;
mod view;
mod walk;

pub use editor::Editor;
pub use insert::Side;
pub use level::Level;
pub use view::View;

use crate::geometry::{Coordinate, Point};
use crate::topology::{Edge, Slot};
use bytemuck::{Pod, Zeroable};

#[derive(Clone, Copy, Zeroable)]
#[repr(C)]
pub struct Vertex<C> {
    pub point: Point<C>,
    /// A corner at this vertex; [`Edge::NONE`] if the slot is free.
    pub corner: Edge,
    /// The owner's name for it: a public id on the lowest level, the slot below on the others.
    pub label: u32,
}

// SAFETY: the fields are plain data, and for `i32` and `f64`, the only coordinates, fill the struct.
#[allow(unsafe_code)]
unsafe impl<C: Coordinate> Pod for Vertex<C> {}

/// Where a point lies in a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    Vertex(Slot),
    /// Strictly between the ends of this edge.
    Edge(Edge),
    /// Strictly inside the triangle of this edge.
    Triangle(Edge),
    /// Strictly left of this edge, whose apex is infinite.
    Outside(Edge),
    /// On the line of a flat level, past the destination of this edge, whose apex is infinite.
    Beyond(Edge),
    /// The level has this one vertex, elsewhere.
    Apart(Slot),
    /// The level has no vertex.
    Empty,
}

impl Position {
    /// The edge that this position is given by, if any.
    #[inline(always)]
    pub fn edge(self) -> Option<Edge> {
        match self {
            Self::Edge(edge) | Self::Triangle(edge) | Self::Outside(edge) | Self::Beyond(edge) => {
                Some(edge)
            }
            Self::Vertex(_) | Self::Apart(_) | Self::Empty => None,
        }
    }
}

/// The counts from which all others follow by Euler's formula.
#[derive(Clone, Copy, Default)]
pub struct Census {
    pub vertices: usize,
    pub ghosts: usize,
}

impl Census {
    #[inline]
    pub fn finite_triangles(self) -> usize {
        (2 * self.vertices).saturating_sub(2 + self.ghosts)
    }

    /// Whether all vertices are on one line, as fewer than three always are.
    #[inline]
    pub fn is_flat(self) -> bool {
        self.finite_triangles() == 0
    }

    pub fn finite_edges(self) -> usize {
        (3 * self.finite_triangles() + self.ghosts) / 2
    }
}
