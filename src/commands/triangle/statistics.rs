//! What the command prints about the mesh. Scripts find a line by its label and take a word by
//! its place, so both are Triangle's.

use crate::formats::triangle::Contents;
use crate::indexed::IndexedMesh;
use crate::legacy::triangle::Switches;
use crate::{Coordinate, Quality};
use std::io::{Error, Result, Write};

pub fn write_counts(
    switches: &Switches,
    input: &Contents,
    mesh: &IndexedMesh,
    out: &mut impl Write,
) -> Result<()> {
    let given_triangles = input.triangles.values.len() / input.triangles.width.max(1);
    let input_counts = [
        (true, "vertices", input.points.len()),
        (switches.given_triangles, "triangles", given_triangles),
        (switches.segments, "segments", input.segments.len()),
        (switches.segments && !switches.given_triangles, "holes", input.holes.len()),
    ];
    let subsegments = mesh.subsegments.len();
    let exterior = mesh.subsegments.iter().filter(|subsegment| subsegment.is_boundary()).count();
    let is_constrained = switches.segments || switches.given_triangles;
    let mesh_counts = [
        (true, "vertices", meshed_vertices(switches, mesh)?),
        (true, "triangles", mesh.triangles.len()),
        (true, "edges", mesh.edge_count()),
        (true, "exterior boundary edges", exterior),
        (is_constrained, "interior boundary edges", subsegments - exterior),
        (is_constrained, "subsegments (constrained edges)", subsegments),
    ];
    writeln!(out, "Statistics:\n")?;
    for (whose, counts) in [("Input", &input_counts[..]), ("Mesh", &mesh_counts)] {
        for (_, what, count) in counts.iter().filter(|line| line.0) {
            writeln!(out, "  {whose} {what}: {count}")?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// Duplicates and vertices left without a triangle stay in the files, but are not counted.
fn meshed_vertices(switches: &Switches, mesh: &IndexedMesh) -> Result<usize> {
    let left_out = if switches.given_triangles || switches.drop_unused {
        0
    } else if mesh.is_collinear {
        mesh.remarks.duplicates
    } else {
        mesh.unused_vertices().map_err(Error::other)?.into_iter().filter(|&it| it).count()
    };
    Ok(mesh.vertices.len() - left_out)
}

pub fn write_quality(mesh: &IndexedMesh, out: &mut impl Write) -> Result<()> {
    // Given triangles may run clockwise.
    let corners = mesh.triangles.iter().map(|&corners| match mesh.vertices.points_at(corners) {
        [a, b, c] if f64::orient(a, b, c).is_lt() => [a, c, b],
        points => points,
    });
    let quality = Quality::of_triangles(mesh.triangles.len(), corners);
    writeln!(out, "Mesh quality statistics:\n")?;
    for (least, most, values) in [
        ("Smallest area:", "Largest area:", [quality.min_area, quality.max_area]),
        ("Shortest edge:", "Longest edge:", [quality.min_edge, quality.max_edge]),
        ("Smallest angle:", "Largest angle:", [quality.min_angle, quality.max_angle]),
    ] {
        let [low, high] = values.map(five_digits);
        writeln!(out, "  {least:15} {low:>15}   |  {most:14} {high:>15}")?;
    }
    writeln!(out, "\n  Angle histogram:")?;
    let bin = |tens: usize| {
        let count = quality.histogram[2 * tens] + quality.histogram[2 * tens + 1];
        format!("{:3} - {:3} degrees: {count:9}", 10 * tens, 10 * tens + 10)
    };
    (0..9).try_for_each(|tens| writeln!(out, "    {}    |    {}", bin(tens), bin(tens + 9)))?;
    writeln!(out)
}

fn five_digits(value: f64) -> String {
    let rounded: f64 = format!("{value:.4e}").parse().unwrap_or(value);
    format!("{rounded:?}").trim_end_matches(".0").into()
}
