//! The formats that are a list of vertices and a list of faces: OBJ, PLY and VTK.

use super::scene::{Scene, write_reals, write_vertices};
use crate::formats::text::Writer;
use std::io::{Result, Write};

/// A format that is a header, a row for each vertex and a row for each triangle, and so can be
/// written without the whole mesh at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaceList {
    /// Wavefront's.
    Obj,
    TextPly,
    /// With the low byte first.
    BinaryPly,
}

impl FaceList {
    pub fn write(self, scene: &Scene, out: &mut Writer) -> Result<()> {
        self.header(out, scene.mesh.vertices.len(), scene.mesh.triangles.len())?;
        self.vertices(scene, out)?;
        self.triangles(scene, out)
    }

    pub fn header(self, out: &mut Writer, vertices: usize, triangles: usize) -> Result<()> {
        let encoding = match self {
            Self::Obj => return Ok(()),
            Self::TextPly => "ascii",
            Self::BinaryPly => "binary_little_endian",
        };
        writeln!(out, "ply\nformat {encoding} 1.0\nelement vertex {vertices}")?;
        writeln!(out, "property double x\nproperty double y\nproperty double z")?;
        writeln!(out, "element face {triangles}")?;
        writeln!(out, "property list uchar int vertex_indices\nend_header")
    }

    #[inline]
    pub fn vertex(self, out: &mut Writer, position: [f64; 3]) -> Result<()> {
        match self {
            Self::Obj => out.write_all(b"v ")?,
            Self::TextPly => {}
            Self::BinaryPly => return out.write_all(position.map(f64::to_le_bytes).as_flattened()),
        }
        write_reals(out, &position, b" ")?;
        out.write_all(b"\n")
    }

    #[inline]
    pub fn triangle(self, out: &mut Writer, corners: [u32; 3]) -> Result<()> {
        match self {
            Self::Obj => out.write_all(b"f").and_then(|()| write_vertices(out, &corners, 1)),
            Self::TextPly => out.write_all(b"3").and_then(|()| write_vertices(out, &corners, 0)),
            Self::BinaryPly => {
                out.write_all(&[3])?;
                out.write_all(corners.map(u32::to_le_bytes).as_flattened())
            }
        }
    }

    fn vertices(self, scene: &Scene, out: &mut Writer) -> Result<()> {
        (0..scene.mesh.vertices.len()).try_for_each(|place| self.vertex(out, scene.position(place)))
    }

    fn triangles(self, scene: &Scene, out: &mut Writer) -> Result<()> {
        scene.mesh.triangles.iter().try_for_each(|&corners| self.triangle(out, corners))
    }
}

/// Writes a legacy VTK grid, with heights and regions as scalars to colour it by. Its rows of text
/// are those of PLY, and its binary form has the high byte first.
pub fn write_vtk(scene: &Scene, out: &mut Writer, is_binary: bool) -> Result<()> {
    const TRIANGLE: u32 = 5;
    let (count, encoding) =
        (scene.mesh.triangles.len(), if is_binary { "BINARY" } else { "ASCII" });
    writeln!(out, "# vtk DataFile Version 4.2\ndelhier\n{encoding}\nDATASET UNSTRUCTURED_GRID")?;
    writeln!(out, "POINTS {} double", scene.mesh.vertices.len())?;
    if is_binary {
        let positions = (0..scene.mesh.vertices.len()).map(|place| scene.position(place));
        write_block(out, positions.flatten().map(f64::to_be_bytes))?;
    } else {
        FaceList::TextPly.vertices(scene, out)?;
    }
    writeln!(out, "CELLS {count} {}", 4 * count)?;
    if is_binary {
        let cells = scene.mesh.triangles.iter().flat_map(|&[a, b, c]| [3, a, b, c]);
        write_block(out, cells.map(u32::to_be_bytes))?;
    } else {
        FaceList::TextPly.triangles(scene, out)?;
    }
    writeln!(out, "CELL_TYPES {count}")?;
    if is_binary {
        write_block(out, (0..count).map(|_| TRIANGLE.to_be_bytes()))?;
    } else {
        (0..count).try_for_each(|_| out.write_all(&[b'0' + TRIANGLE as u8, b'\n']))?;
    }
    let scalars = [("POINT_DATA", "z", scene.heights), ("CELL_DATA", "region", scene.regions())];
    for (section, name, values) in scalars.into_iter().filter(|(.., values)| !values.is_empty()) {
        writeln!(out, "{section} {}\nSCALARS {name} double 1\nLOOKUP_TABLE default", values.len())?;
        if is_binary {
            write_block(out, values.iter().map(|value| value.to_be_bytes()))?;
        } else {
            write_reals(out, values, b"\n")?;
            writeln!(out)?;
        }
    }
    Ok(())
}

fn write_block<const N: usize>(
    out: &mut Writer,
    mut numbers: impl Iterator<Item = [u8; N]>,
) -> Result<()> {
    numbers.try_for_each(|bytes| out.write_all(&bytes))?;
    writeln!(out)
}
