//! A finished mesh as flat arrays, numbered from 0.

use super::io::{Remarks, Table};
use super::vertices::Vertices;
use crate::NONE;

pub struct Tiling {
    pub vertices: Vertices,
    /// Which vertices to drop; empty for none.
    pub is_dropped: Vec<bool>,
    pub triangles: Vec<[u32; 3]>,
    pub triangle_attributes: Table<Vec<f64>>,
    /// Empty unless the output needs them.
    pub neighbors: Vec<[u32; 3]>,
    /// Every boundary edge is among them.
    pub pieces: Vec<Piece>,
    pub is_flat: bool,
    pub remarks: Remarks,
}

#[derive(Clone, Copy)]
pub struct Piece {
    pub ends: [u32; 2],
    /// That of the earliest segment on it that has one.
    pub marker: i32,
    /// How many triangles it is a side of. Only `r` keeps pieces with none.
    pub sides: usize,
}

impl Piece {
    pub fn is_boundary(&self) -> bool {
        self.sides == 1
    }

    pub fn final_marker(&self) -> i32 {
        if self.marker == 0 { i32::from(self.is_boundary()) } else { self.marker }
    }

    /// Takes in a later segment on the same edge.
    pub fn cover(&mut self, marker: i32) {
        self.marker = if self.marker == 0 { marker } else { self.marker };
    }
}

/// An edge, as a side of the triangle on its left.
#[derive(Clone, Copy)]
pub struct Side {
    pub ends: [u32; 2],
    pub left: u32,
    /// The corner of `left` that faces it.
    pub corner: usize,
    pub right: u32,
}

/// The ends of the side that faces `corner`.
pub fn side_of(corners: [u32; 3], corner: usize) -> [u32; 2] {
    [corners[(corner + 1) % 3], corners[(corner + 2) % 3]]
}

/// The same for both directions of an edge.
pub fn undirected([a, b]: [u32; 2]) -> [u32; 2] {
    [a.min(b), a.max(b)]
}

/// Each edge once, in Triangle's order.
pub fn edges(triangles: &[[u32; 3]], neighbors: &[[u32; 3]]) -> impl Iterator<Item = Side> {
    let sides =
        (0..).zip(triangles.iter().zip(neighbors)).flat_map(|(left, (&corners, beside))| {
            [2, 0, 1].map(|corner| Side {
                ends: side_of(corners, corner),
                left,
                corner,
                right: beside[corner],
            })
        });
    sides.filter(|side| side.right == NONE || side.left < side.right)
}

impl Tiling {
    /// The vertices alone.
    pub fn bare(vertices: Vertices, remarks: Remarks) -> Self {
        Self {
            vertices,
            is_dropped: Vec::new(),
            triangles: Vec::new(),
            triangle_attributes: Table::default(),
            neighbors: Vec::new(),
            pieces: Vec::new(),
            is_flat: false,
            remarks,
        }
    }

    pub fn edge_count(&self) -> usize {
        let boundary = self.pieces.iter().filter(|piece| piece.is_boundary()).count();
        (3 * self.triangles.len() + boundary) / 2
    }
}
