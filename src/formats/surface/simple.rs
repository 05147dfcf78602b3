//! The formats that are a list of vertices and a list of faces: OBJ, PLY and VTK.

use super::{Surface, write_reals};
use crate::formats::text::Writer;
use std::io::{Result, Write};

/// Writes Wavefront OBJ.
pub fn write_obj(surface: &Surface, out: &mut Writer) -> Result<()> {
    write_positions(surface, out, b"v ")?;
    write_faces(surface, out, b"f", 1)
}

/// Writes PLY as text.
pub fn write_ply(surface: &Surface, out: &mut Writer) -> Result<()> {
    writeln!(out, "ply\nformat ascii 1.0\nelement vertex {}", surface.points.len())?;
    writeln!(out, "property double x\nproperty double y\nproperty double z")?;
    writeln!(out, "element face {}", surface.triangles.len())?;
    writeln!(out, "property list uchar int vertex_indices\nend_header")?;
    write_positions(surface, out, b"")?;
    write_faces(surface, out, b"3", 0)
}

/// Writes a legacy VTK grid, with heights and regions as scalars to colour it by.
pub fn write_vtk(surface: &Surface, out: &mut Writer) -> Result<()> {
    let count = surface.triangles.len();
    writeln!(out, "# vtk DataFile Version 4.2\ndelhier\nASCII\nDATASET UNSTRUCTURED_GRID")?;
    writeln!(out, "POINTS {} double", surface.points.len())?;
    write_positions(surface, out, b"")?;
    writeln!(out, "CELLS {count} {}", 4 * count)?;
    write_faces(surface, out, b"3", 0)?;
    writeln!(out, "CELL_TYPES {count}")?;
    (0..count).try_for_each(|_| out.write_all(b"5\n"))?;
    write_scalars(out, "POINT_DATA", "z", surface.heights)?;
    write_scalars(out, "CELL_DATA", "region", surface.regions)
}

fn write_positions(surface: &Surface, out: &mut Writer, start: &[u8]) -> Result<()> {
    (0..surface.points.len()).try_for_each(|place| {
        out.write_all(start)?;
        surface.write_position(out, place)
    })
}

fn write_faces(surface: &Surface, out: &mut Writer, start: &[u8], first: i32) -> Result<()> {
    surface.triangles.iter().try_for_each(|corners| {
        out.write_all(start)?;
        surface.write_vertices(out, corners, first)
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
