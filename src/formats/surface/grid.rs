//! Heights as an Esri ASCII grid.

use super::scene::write_reals;
use crate::Point;
use crate::formats::text::Writer;
use std::io::{Result, Write};

/// Square cells, each with a height at its centre.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Grid {
    /// The lower left corner of the whole.
    pub corner: Point<f64>,
    pub cell_size: f64,
    pub columns: usize,
    pub rows: usize,
}

impl Grid {
    pub fn cell_count(&self) -> usize {
        self.columns * self.rows
    }

    /// The x of a column or the y of a row, both counted from the corner.
    #[inline]
    pub fn centre(&self, axis: usize, place: usize) -> f64 {
        self.corner[axis] + (place as f64 + 0.5) * self.cell_size
    }
}

/// The `heights` go by rows, from the top, and are NaN where there is no surface.
pub fn write_grid(
    grid: &Grid,
    lowest: Option<f64>,
    heights: impl Iterator<Item = Result<f64>>,
    out: &mut Writer,
) -> Result<()> {
    // The usual mark of an empty cell must not be mistaken for a depth, even in single precision.
    let depth = lowest.filter(|&lowest| lowest <= -9998.0);
    let missing = depth.map_or(-9999.0, |depth| (2.0 * depth).floor().max(f64::MIN));
    writeln!(out, "ncols {}\nnrows {}", grid.columns, grid.rows)?;
    let [x, y] = grid.corner;
    let keys = ["xllcorner", "yllcorner", "cellsize", "NODATA_value"];
    for (key, value) in keys.into_iter().zip([x, y, grid.cell_size, missing]) {
        write!(out, "{key} ")?;
        write_reals(out, &[value], b"")?;
        writeln!(out)?;
    }
    for (z, column) in heights.zip((1..=grid.columns).cycle()) {
        write_reals(out, &[Some(z?).filter(|z| !z.is_nan()).unwrap_or(missing)], b"")?;
        out.write_all(if column == grid.columns { b"\n" } else { b" " })?;
    }
    Ok(())
}
