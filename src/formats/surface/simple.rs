//! The formats that are a list of vertices and a list of faces: OBJ, PLY and VTK.

use super::scene::{Scene, write_reals, write_vertices};
use crate::formats::text::Writer;
use std::io::{Result, Write};

/// Writes Wavefront OBJ.
pub fn write_obj(scene: &Scene, out: &mut Writer) -> Result<()> {
    write_positions(scene, out, b"v ")?;
    write_faces(scene, out, b"f", 1)
}

/// Writes PLY, as text or with the low byte first.
pub fn write_ply(scene: &Scene, out: &mut Writer, is_binary: bool) -> Result<()> {
    let encoding = if is_binary { "binary_little_endian" } else { "ascii" };
    writeln!(out, "ply\nformat {encoding} 1.0\nelement vertex {}", scene.mesh.vertices.len())?;
    writeln!(out, "property double x\nproperty double y\nproperty double z")?;
    writeln!(out, "element face {}", scene.mesh.triangles.len())?;
    writeln!(out, "property list uchar int vertex_indices\nend_header")?;
    if !is_binary {
        write_positions(scene, out, b"")?;
        return write_faces(scene, out, b"3", 0);
    }
    for place in 0..scene.mesh.vertices.len() {
        out.write_all(scene.position(place).map(f64::to_le_bytes).as_flattened())?;
    }
    scene.mesh.triangles.iter().try_for_each(|corners| {
        out.write_all(&[3])?;
        out.write_all(corners.map(u32::to_le_bytes).as_flattened())
    })
}

/// Writes a legacy VTK grid, with heights and regions as scalars to colour it by. Its binary form
/// has the high byte first.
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
        write_positions(scene, out, b"")?;
    }
    writeln!(out, "CELLS {count} {}", 4 * count)?;
    if is_binary {
        let cells = scene.mesh.triangles.iter().flat_map(|&[a, b, c]| [3, a, b, c]);
        write_block(out, cells.map(u32::to_be_bytes))?;
    } else {
        write_faces(scene, out, b"3", 0)?;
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

fn write_positions(scene: &Scene, out: &mut Writer, start: &[u8]) -> Result<()> {
    (0..scene.mesh.vertices.len()).try_for_each(|place| {
        out.write_all(start)?;
        scene.write_position(out, place)
    })
}

fn write_faces(scene: &Scene, out: &mut Writer, start: &[u8], first: u32) -> Result<()> {
    scene.mesh.triangles.iter().try_for_each(|corners| {
        out.write_all(start)?;
        write_vertices(out, corners, first)
    })
}

fn write_block<const N: usize>(
    out: &mut Writer,
    mut numbers: impl Iterator<Item = [u8; N]>,
) -> Result<()> {
    numbers.try_for_each(|bytes| out.write_all(&bytes))?;
    writeln!(out)
}
