//! The formats that are a list of vertices and a list of faces: OBJ, PLY and VTK.

use super::scene::{Scene, write_reals, write_vertices};
use crate::formats::text::Writer;
use std::io::{Result, Write};

/// Writes Wavefront OBJ.
pub fn write_obj(scene: &Scene, out: &mut Writer) -> Result<()> {
    write_positions(scene, out, b"v ")?;
    write_faces(scene, out, b"f", 1)
}

/// Writes PLY as text.
pub fn write_ply(scene: &Scene, out: &mut Writer) -> Result<()> {
    writeln!(out, "ply\nformat ascii 1.0\nelement vertex {}", scene.mesh.vertices.points.len())?;
    writeln!(out, "property double x\nproperty double y\nproperty double z")?;
    writeln!(out, "element face {}", scene.mesh.triangles.len())?;
    writeln!(out, "property list uchar int vertex_indices\nend_header")?;
    write_positions(scene, out, b"")?;
    write_faces(scene, out, b"3", 0)
}

/// Writes a legacy VTK grid, with heights and regions as scalars to colour it by.
pub fn write_vtk(scene: &Scene, out: &mut Writer) -> Result<()> {
    let count = scene.mesh.triangles.len();
    writeln!(out, "# vtk DataFile Version 4.2\ndelhier\nASCII\nDATASET UNSTRUCTURED_GRID")?;
    writeln!(out, "POINTS {} double", scene.mesh.vertices.points.len())?;
    write_positions(scene, out, b"")?;
    writeln!(out, "CELLS {count} {}", 4 * count)?;
    write_faces(scene, out, b"3", 0)?;
    writeln!(out, "CELL_TYPES {count}")?;
    (0..count).try_for_each(|_| out.write_all(b"5\n"))?;
    write_scalars(out, "POINT_DATA", "z", scene.heights)?;
    write_scalars(out, "CELL_DATA", "region", scene.regions())
}

fn write_positions(scene: &Scene, out: &mut Writer, start: &[u8]) -> Result<()> {
    (0..scene.mesh.vertices.points.len()).try_for_each(|place| {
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

fn write_scalars(out: &mut Writer, section: &str, name: &str, values: &[f64]) -> Result<()> {
    if values.is_empty() {
        return Ok(());
    }
    writeln!(out, "{section} {}\nSCALARS {name} double 1\nLOOKUP_TABLE default", values.len())?;
    write_reals(out, values, b"\n")?;
    writeln!(out)
}
