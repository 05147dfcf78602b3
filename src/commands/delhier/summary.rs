//! What the command says when it has succeeded.

use super::arguments::{Arguments, Interpolation};
use super::products::Products;
use super::source::Source;
use super::targets::{Product, Target};
use crate::formats::text::{counted, printable};
use std::ops::Range;

/// What was guessed, was left out, or did not go as asked; a line each.
pub fn warnings(source: &Source, products: &Products, arguments: &Arguments) -> Vec<String> {
    let (meshed, remarks) = (&products.meshed, &products.meshed.mesh.remarks);
    let report = &remarks.refinement;
    let mut lines: Vec<_> = source.warnings.iter().map(ToString::to_string).collect();
    lines.extend(products.conflict.clone().map(|fault| fault.in_file(&source.name).to_string()));
    lines.extend(
        outside(source, products, arguments).filter(|_| !is_outside_meant(products, arguments)),
    );
    let misses = ["triangle misses the goal", "triangles miss the goal"];
    let tallies = [
        (
            lacking_z(source, 0..source.input_count),
            ["point has no z, and takes", "points have no z, and take"],
            "it from the others: see -z and --no-z",
        ),
        (remarks.skipped_segments, ["segment is", "segments are"], "of no length, and skipped"),
        (
            remarks.seeds_on_segments,
            ["seed lies", "seeds lie"],
            "on a segment, and may take the region on either side",
        ),
        (
            products.extrapolated,
            ["vertex without a z lies", "vertices without a z lie"],
            "beyond the points that have one, and the nearest is used",
        ),
        (
            products.uneven_crossings,
            ["crossing of lines has", "crossings of lines have"],
            "two heights, of which the earlier line's is used",
        ),
        (
            meshed.domain.hidden_polygons,
            ["polygon has", "polygons have"],
            "no area that later ones leave free",
        ),
        (
            products.points_without_cells,
            ["point has", "points have"],
            "no cell within the outline or --extent",
        ),
        (report.at_protected_segments, misses, "because of --keep-boundary"),
        (report.at_precision_limit, misses, "at the limit of double precision"),
        (report.beyond_reach, misses, "since that --min-angle is out of reach"),
        (report.unfinished, misses, "because of --max-new-vertices"),
        (report.at_min_edge, misses, "because of --min-edge"),
    ];
    for (count, [one, many], rest) in tallies.into_iter().filter(|&(count, ..)| count > 0) {
        lines.push(format!("{} {rest}", counted(count, one, many)));
    }
    let is_natural = arguments.products.interpolation == Some(Interpolation::Natural);
    let heights = &products.grid.heights;
    let remarks = [
        (
            arguments.mesh.smooth && report.added == 0,
            "--smooth moves only added vertices, and there are none: see --max-area",
        ),
        (
            is_natural && !source.data.lines.is_empty(),
            "--interpolation natural uses the corners of the lines, but blends across them",
        ),
        (
            !heights.is_empty() && heights.iter().all(|z| z.is_nan()),
            "no cell of the grid has its centre on the mesh: see --cell-size and --extent",
        ),
    ];
    lines.extend(remarks.into_iter().filter(|&(holds, _)| holds).map(|(_, line)| line.into()));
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
    let meshed = Some(&products.meshed).filter(|meshed| !meshed.mesh.triangles.is_empty())?;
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

/// One line: what was read, what was made, and where it went.
pub fn summary(source: &Source, products: &Products, targets: &[Target]) -> String {
    let (mesh, remarks) = (&products.meshed.mesh, &products.meshed.mesh.remarks);
    let repeats = if_any(
        products.repeats,
        "repeat, meshed as its first copy",
        "repeats, meshed as their first copies",
    );
    let shapes = [
        if_any(source.data.lines.len(), "line", "lines"),
        if_any(source.data.polygons.len(), "polygon", "polygons"),
        repeats,
    ];
    let added = [
        if_any(remarks.refinement.added, "added", "added"),
        if_any(remarks.moved, "smoothed", "smoothed"),
        if_any(remarks.crossings, "at a crossing", "at crossings"),
    ];
    let thin = if_any(
        remarks.refinement.at_sharp_corners,
        "thin in a sharp corner",
        "thin in sharp corners",
    );
    let grid = &products.grid;
    let made = [
        (Product::Mesh, counted(mesh.vertices.len(), "vertex", "vertices") + &aside(added)),
        (Product::Mesh, counted(mesh.triangles.len(), "triangle", "triangles") + &aside([thin])),
        (Product::Grid, format!("{} by {} cells of {}", grid.columns, grid.rows(), grid.cell_size)),
        (
            Product::Outline,
            format!("an outline of {}", counted(products.outline.len(), "polygon", "polygons")),
        ),
        (Product::Cells, counted(products.cells.len(), "Voronoi cell", "Voronoi cells")),
    ];
    let made =
        made.into_iter().filter(|(product, _)| targets.iter().any(|it| it.product == *product));
    format!(
        "{}{} -> {} -> {}",
        counted(source.data.points().len(), "point", "points"),
        aside(source.data.sources.iter().cloned().map(Some).chain(shapes)),
        made.map(|(_, text)| text).collect::<Vec<_>>().join(", "),
        printable(&targets.iter().map(Target::name).collect::<Vec<_>>().join(", ")),
    )
}

fn if_any(count: usize, one: &str, many: &str) -> Option<String> {
    (count > 0).then(|| counted(count, one, many))
}

fn aside(parts: impl IntoIterator<Item = Option<String>>) -> String {
    let parts: Vec<_> = parts.into_iter().flatten().collect();
    if parts.is_empty() { String::new() } else { format!(" ({})", parts.join(", ")) }
}
