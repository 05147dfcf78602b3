//! What the writers are given, and the lines that their formats share.

use crate::formats::text::{Writer, write_integer};
use crate::indexed::{IndexedMesh, Subsegment};
use std::io::{Result, Write};

/// A mesh, and how to present it. All its numbers are finite, and an empty list means "none".
#[derive(Debug)]
pub struct Scene<'a> {
    /// Its first triangle attribute, if it has one, is the region.
    pub mesh: &'a IndexedMesh,
    /// What the input was called.
    pub title: &'a str,
    /// One for each vertex.
    pub heights: &'a [f64],
    /// One for each of the first vertices.
    pub labels: &'a [String],
    /// The values of the regions that have a name, ascending.
    pub region_names: &'a [(f64, String)],
    /// Those to show.
    pub subsegments: &'a [Subsegment],
}

impl Scene<'_> {
    pub(super) fn regions(&self) -> &[f64] {
        &self.mesh.triangle_attributes.values
    }

    pub(super) fn region_name(&self, region: f64) -> Option<&str> {
        let place = self.region_names.binary_search_by(|(value, _)| value.total_cmp(&region));
        Some(&self.region_names[place.ok()?].1)
    }

    /// A flat mesh lies at z = 0.
    #[inline]
    pub(super) fn position(&self, place: usize) -> [f64; 3] {
        let [x, y] = self.mesh.vertices.points[place];
        [x, y, self.heights.get(place).copied().unwrap_or(0.0)]
    }

    /// Writes `x y z` and ends the line.
    #[inline]
    pub(super) fn write_position(&self, out: &mut Writer, place: usize) -> Result<()> {
        write_reals(out, &self.position(place), b" ")?;
        out.write_all(b"\n")
    }
}

/// Writes each vertex after a space, numbered from `first`, and ends the line.
#[inline]
pub fn write_vertices(out: &mut Writer, vertices: &[u32], first: u32) -> Result<()> {
    for vertex in vertices {
        out.write_all(b" ")?;
        write_integer(out, vertex + first, 0)?;
    }
    out.write_all(b"\n")
}

/// Writes each value in the fewest digits that identify it.
#[inline]
pub fn write_reals(out: &mut Writer, values: &[f64], gap: &[u8]) -> Result<()> {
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
