//! The warnings and notes of a run that has succeeded.

use super::arguments::{Arguments, Interpolation};
use super::products::Products;
use super::source::Source;
use super::summary::if_any;
use crate::formats::text::counted;
use std::ops::Range;

/// What was guessed, was left out, or did not go as asked; a line each.
pub fn warnings(source: &Source, products: &Products, arguments: &Arguments) -> Vec<String> {
    let (meshed, remarks) = (&products.meshed, &products.meshed.mesh.remarks);
    let mut lines: Vec<_> = source.warnings.iter().map(ToString::to_string).collect();
    lines.extend(products.conflict.clone().map(|fault| fault.in_file(&source.name).to_string()));
    lines.extend(
        outside(source, products, arguments).filter(|_| !is_outside_meant(products, arguments)),
    );
    let mut count = |count: usize, [one, many]: [&str; 2], rest: &str| {
        lines.extend(if_any(count, one, many).map(|subject| format!("{subject} {rest}")));
    };
    let (points, vertices) =
        (["point has", "points have"], ["vertex without a z lies", "vertices without a z lie"]);
    count(
        lacking_z(source, 0..source.input_count),
        points,
        "no z; the other points give one: see -z",
    );
    count(products.extrapolated, vertices, "beyond the points that have one; the nearest is used");
    let crossings = ["crossing of lines has", "crossings of lines have"];
    count(products.uneven_crossings, crossings, "two heights; the earlier line's is used");
    count(remarks.skipped_segments, ["segment is", "segments are"], "of no length, and skipped");
    let (seeds, polygons) = (["seed lies", "seeds lie"], ["polygon has", "polygons have"]);
    count(remarks.seeds_on_segments, seeds, "on a segment, and may take the region on either side");
    count(meshed.domain.hidden_polygons, polygons, "no area that later ones leave free");
    count(products.points_without_cells, points, "no cell within the outline or --extent");
    let (report, triangles) =
        (&remarks.refinement, ["triangle misses the goal", "triangles miss the goal"]);
    count(report.at_protected_segments, triangles, "because of --keep-boundary");
    count(report.at_precision_limit, triangles, "at the limit of double precision");
    count(report.beyond_reach, triangles, "since that --min-angle is out of reach");
    count(report.unfinished, triangles, "because of --max-new-vertices");
    count(report.at_min_edge, triangles, "because of --min-edge");

    let mut warn = |holds: bool, line: &str| lines.extend(holds.then(|| line.into()));
    let has_no_effect = arguments.mesh.smooth && report.added == 0;
    warn(has_no_effect, "--smooth moves only added vertices, and there are none: see --max-area");
    let is_natural = arguments.products.interpolation == Some(Interpolation::Natural);
    warn(
        is_natural && !source.data.lines.is_empty(),
        "--interpolation natural blends across lines",
    );
    let is_empty = products.grid.cell_count() > 0 && products.lowest.is_none();
    warn(is_empty, "no cell of the grid has its centre on the mesh: see --cell-size and --extent");
    lines
}

/// What went as a user would expect, but is worth knowing.
pub fn notes(source: &Source, products: &Products, arguments: &Arguments) -> Vec<String> {
    let mut lines: Vec<_> = source.notes.iter().map(ToString::to_string).collect();
    lines.extend(
        outside(source, products, arguments).filter(|_| is_outside_meant(products, arguments)),
    );
    let draped = lacking_z(source, source.input_count..source.data.points().len());
    if draped > 0 {
        let corners = counted(draped, "corner has no z, and lies", "corners have no z, and lie");
        lines.push(format!("of the other files, {corners} on the input's surface"));
    }
    lines
}

fn lacking_z(source: &Source, points: Range<usize>) -> usize {
    source.data.height.map_or(0, |_| points.filter(|&point| source.data.z(point).is_none()).count())
}

fn is_outside_meant(products: &Products, arguments: &Arguments) -> bool {
    arguments.mesh.drop_unused && products.meshed.domain.segments_outside == 0
}

fn outside(source: &Source, products: &Products, arguments: &Arguments) -> Option<String> {
    let meshed = Some(&products.meshed).filter(|_| products.counts()[1] > 0)?;
    let (vertices, segments) = (meshed.vertices_outside, meshed.domain.segments_outside);
    let parts = [if_any(vertices, "vertex", "vertices"), if_any(segments, "segment", "segments")];
    let parts: Vec<_> = parts.into_iter().flatten().collect();
    let is_own_outline = source.is_bounded() && arguments.domain.boundary.is_none();
    let advice = match segments {
        1.. if is_own_outline && !arguments.domain.convex_hull => {
            ": if all rings close, see --convex-hull"
        }
        _ if vertices > 0 && !arguments.mesh.drop_unused => {
            ": --drop-unused leaves such vertices out"
        }
        _ => "",
    };
    let verb = if vertices + segments == 1 { "lies" } else { "lie" };
    (!parts.is_empty()).then(|| format!("{} {verb} outside the mesh{advice}", parts.join(" and ")))
}
