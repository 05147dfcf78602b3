//! Gmsh's format in version 2.2, which more solvers read than any later one.

use super::scene::{Scene, write_vertices};
use crate::formats::text::{Writer, write_integer};
use std::io::{Result, Write};

const LINE: i32 = 1;
const TRIANGLE: i32 = 2;

/// Writes the segments as lines, then the triangles. Markers and regions become physical groups.
pub fn write_gmsh(scene: &Scene, out: &mut Writer) -> Result<()> {
    writeln!(
        out,
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{}",
        scene.mesh.vertices.points.len()
    )?;
    for place in 0..scene.mesh.vertices.points.len() {
        write_integer(out, place + 1, 0)?;
        out.write_all(b" ")?;
        scene.write_position(out, place)?;
    }
    let (lines, triangles) = (scene.subsegments.len(), scene.mesh.triangles.len());
    writeln!(out, "$EndNodes\n$Elements\n{}", lines + triangles)?;
    let (ends, markers): (Vec<_>, Vec<_>) =
        scene.subsegments.iter().map(|it| (it.ends, f64::from(it.final_marker()))).unzip();
    write_elements(out, 1, LINE, &ends, &markers)?;
    write_elements(out, 1 + lines, TRIANGLE, &scene.mesh.triangles, scene.regions())?;
    writeln!(out, "$EndElements")
}

fn write_elements<const N: usize>(
    out: &mut Writer,
    first_number: usize,
    kind: i32,
    elements: &[[u32; N]],
    groups: &[f64],
) -> Result<()> {
    let mut distinct = groups.to_vec();
    distinct.sort_unstable_by(f64::total_cmp);
    distinct.dedup();
    let are_whole = distinct.iter().all(|&group| f64::from(group as i32) == group);
    for (index, vertices) in elements.iter().enumerate() {
        // Each group is an entity of its own, and entities are numbered from 1.
        let group = groups.get(index).copied().unwrap_or(1.0);
        let entity = 1 + distinct.partition_point(|&other| other < group) as i32;
        write_integer(out, first_number + index, 0)?;
        for value in [kind, 2, if are_whole { group as i32 } else { entity }, entity] {
            out.write_all(b" ")?;
            write_integer(out, value, 0)?;
        }
        write_vertices(out, vertices, 1)?;
    }
    Ok(())
}
