//! A grid of heights, interpolated on the mesh.

use super::arguments::{Interpolation, ProductArguments};
use super::memory;
use super::surface::{Found, Surface};
use crate::formats::surface::Grid;
use crate::indexed::Builder;
use crate::{Error, Options, QueryOptions, Rectangle, Scheme};

/// A centre this near to the mesh, in cells, counts as on it. The outermost points of a grid that
/// was read are on its hull only up to rounding.
pub const TOLERANCE: f64 = 1e-6;

/// Cells begin at the corner of the extent that was given, or else at a multiple of their size.
/// Each takes `cell_bytes` of memory.
pub fn lay_out(
    around: Rectangle<f64>,
    points: usize,
    arguments: &ProductArguments,
    cell_bytes: f64,
) -> Result<Grid, String> {
    let Rectangle { low, high } = arguments.extent.unwrap_or(around);
    let [across, up] = [0, 1].map(|axis| high[axis] - low[axis]);
    // A narrow strip needs no more cells along it than there are points.
    let spacing = (across.sqrt() * (up / points as f64).sqrt()).max(across.max(up) / points as f64);
    let cell_size = arguments.cell_size.unwrap_or_else(|| round_size(spacing));
    let aligned = |value: f64| (value / cell_size + TOLERANCE).floor() * cell_size;
    let corner = if arguments.extent.is_some() { low } else { low.map(aligned) };
    let count = |axis: usize| ((high[axis] - corner[axis]) / cell_size - TOLERANCE).ceil();
    let [columns, rows] = [0, 1].map(|axis| count(axis).max(1.0));
    let is_finite = corner.iter().all(|value| value.is_finite()) && cell_size.is_normal();
    let cells = columns * rows;
    if !is_finite || cells > f64::from(i32::MAX) || memory::is_beyond_reach(cell_bytes * cells) {
        let advice = "give a larger --cell-size, or an --extent";
        return Err(format!("cells of {cell_size:?} make too large a grid: {advice}"));
    }
    Ok(Grid { corner, cell_size, columns: columns as usize, rows: rows as usize })
}

/// The nearest of 1, 2 and 5 times a power of ten, as that is written.
fn round_size(size: f64) -> f64 {
    let power = libm::log10(size).floor();
    let lead =
        [(1.4, 1), (3.2, 2), (7.1, 5)].into_iter().find(|it| size < it.0 * libm::exp10(power));
    format!("{}e{power}", lead.map_or(10, |it| it.1)).parse().unwrap_or(size)
}

/// By rows from the top, with NaN where there is no surface. `column` is the attribute that is z.
pub fn height_grid(
    builder: &Builder,
    column: usize,
    grid: &Grid,
    method: Option<Interpolation>,
    options: Options,
) -> Result<Vec<f64>, Error> {
    let (mesh, attributes) = (&builder.mesh, &builder.numbering.vertices.attributes);
    let height = |id| attributes.row(builder.numbering.number(id) as usize)[column];
    let mut heights = vec![0.0; mesh.vertex_id_limit()];
    mesh.vertices().for_each(|(id, _)| heights[id as usize] = height(id));

    let columns = Vec::from_iter((0..grid.columns).map(|column| grid.centre(0, column)));
    let rows = Vec::from_iter((0..grid.rows).rev().map(|row| grid.centre(1, row)));
    let (axes, found) = ([&columns[..], &rows[..]], Found::new(grid.cell_count()));
    let query = QueryOptions::default().with_tolerance(TOLERANCE * grid.cell_size);
    let is_natural = method == Some(Interpolation::Natural);
    let needs_own_mesh = is_natural && mesh.segment_count() > 0;
    let scheme =
        if is_natural && !needs_own_mesh { Scheme::NaturalNeighbor } else { Scheme::Barycentric };
    mesh.interpolate_grid_with(query, scheme, &heights, axes, |cell, z| found.set(cell, z))?;
    // Natural neighbours know no segments. The first pass has then only found the cells inside.
    if needs_own_mesh {
        let surface =
            Surface::new(mesh.vertices().map(|(id, point)| (point, height(id))), options)?;
        let report = |cell, z: Option<f64>| {
            if found.has(cell) && z.is_some() {
                found.set(cell, z);
            }
        };
        surface.mesh.interpolate_grid_with(
            query,
            Scheme::NaturalNeighbor,
            &surface.values,
            axes,
            report,
        )?;
    }
    Ok(found.into_values())
}
