//! Writing a mesh for other programs. Every coordinate but SVG's reads back as the same double.

mod geojson;
mod gmsh;
mod simple;
mod svg;

pub use geojson::write_geojson;
pub use gmsh::write_gmsh;
pub use simple::{write_obj, write_ply, write_vtk};
pub use svg::write_svg;

use crate::Point;
use crate::formats::text::{Writer, write_integer};
use std::io::{Result, Write};

/// A mesh with what rides on it. All its numbers are finite, and an empty list means "none".
pub struct Surface<'a> {
    /// What the input was called.
    pub title: &'a str,
    pub points: &'a [Point<f64>],
    /// One for each point.
    pub heights: &'a [f64],
    /// One for each of the first points.
    pub labels: &'a [String],
    /// The number that stands for the first point in `triangles` and `segments`.
    pub base: i32,
    /// Counterclockwise.
    pub triangles: &'a [[i32; 3]],
    /// One for each triangle.
    pub regions: &'a [f64],
    pub segments: &'a [[i32; 2]],
    /// One for each segment.
    pub segment_markers: &'a [i32],
}

impl Surface<'_> {
    /// Vertex numbers as places in `points`.
    fn places<const N: usize>(&self, vertices: [i32; N]) -> [usize; N] {
        vertices.map(|vertex| (vertex - self.base) as usize)
    }

    /// Writes `x y z` and ends the line. A flat mesh lies at z = 0.
    #[inline]
    fn write_position(&self, out: &mut Writer, place: usize) -> Result<()> {
        let [x, y] = self.points[place];
        write_reals(out, &[x, y, self.heights.get(place).copied().unwrap_or(0.0)], b" ")?;
        out.write_all(b"\n")
    }

    /// Writes each vertex after a space, numbered from `first`, and ends the line.
    #[inline]
    fn write_vertices(&self, out: &mut Writer, vertices: &[i32], first: i32) -> Result<()> {
        for vertex in vertices {
            out.write_all(b" ")?;
            write_integer(out, vertex - self.base + first, 0)?;
        }
        out.write_all(b"\n")
    }
}

/// Writes each value in the fewest digits that identify it.
#[inline]
fn write_reals(out: &mut Writer, values: &[f64], gap: &[u8]) -> Result<()> {
    let mut buffer = zmij::Buffer::new();
    for (index, &value) in values.iter().enumerate() {
        if index > 0 {
            out.write_all(gap)?;
        }
        let text = buffer.format(value).as_bytes();
        out.write_all(text.strip_suffix(b".0").unwrap_or(text))?;
    }
    Ok(())
}
