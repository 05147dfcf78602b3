//! The last line of a run that has succeeded.

use super::products::Products;
use super::source::Source;
use super::targets::{Product, Target};
use crate::formats::text::{counted, printable};

/// One line: what was read, what was made, and where it went.
pub fn summary(source: &Source, products: &Products, targets: &[Target]) -> String {
    let ([vertices, triangles], remarks) = (products.counts(), &products.meshed.mesh.remarks);
    let points = products.tiled.as_ref().map_or(source.data.points().len(), |it| it.point_count());
    let tiles = products.tiled.as_ref().map(|it| counted(it.tiles, "tile", "tiles") + " on disk");
    let repeats = if_any(
        products.repeats,
        "repeat, meshed as its first copy",
        "repeats, meshed as their first copies",
    );
    let shapes = [
        if_any(source.data.lines.len(), "line", "lines"),
        if_any(source.data.polygons.len(), "polygon", "polygons"),
        repeats,
        tiles,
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
        (Product::Mesh, counted(vertices, "vertex", "vertices") + &aside(added)),
        (Product::Mesh, counted(triangles, "triangle", "triangles") + &aside([thin])),
        (Product::Grid, format!("{} by {} cells of {}", grid.columns, grid.rows, grid.cell_size)),
        (
            Product::Outline,
            format!("an outline of {}", counted(products.outline.len(), "polygon", "polygons")),
        ),
        (Product::Cells, counted(products.cells.len(), "Voronoi cell", "Voronoi cells")),
    ];
    let made = made.into_iter().filter(|(product, _)| product.is_among(targets));
    format!(
        "{}{} -> {} -> {}",
        counted(points, "point", "points"),
        aside(source.data.sources.iter().cloned().map(Some).chain(shapes)),
        made.map(|(_, text)| text).collect::<Vec<_>>().join(", "),
        printable(&targets.iter().map(Target::name).collect::<Vec<_>>().join(", ")),
    )
}

pub fn if_any(count: usize, one: &str, many: &str) -> Option<String> {
    (count > 0).then(|| counted(count, one, many))
}

fn aside(parts: impl IntoIterator<Item = Option<String>>) -> String {
    let parts: Vec<_> = parts.into_iter().flatten().collect();
    if parts.is_empty() { String::new() } else { format!(" ({})", parts.join(", ")) }
}
