//! Heights as an Esri ASCII grid.

use super::scene::write_reals;
use crate::Point;
use crate::formats::text::Writer;
use std::io::{Result, Write};

/// Square cells, each with the height at its centre.
#[derive(Debug, Default)]
pub struct Grid {
    /// The lower left corner of the whole.
    pub corner: Point<f64>,
    pub cell_size: f64,
    pub columns: usize,
    /// By rows, from the top. NaN where there is no surface.
    pub heights: Vec<f64>,
}

impl Grid {
    pub fn rows(&self) -> usize {
        self.heights.len() / self.columns.max(1)
    }
}

pub fn write_grid(grid: &Grid, out: &mut Writer) -> Result<()> {
    // The usual mark of an empty cell must not be mistaken for a depth, even in single precision.
    let lowest = grid.heights.iter().fold(0.0, |lowest: f64, &z| lowest.min(z));
    let missing = if lowest > -9998.0 { -9999.0 } else { (2.0 * lowest).floor().max(f64::MIN) };
    writeln!(out, "ncols {}\nnrows {}", grid.columns, grid.rows())?;
    let [x, y] = grid.corner;
    let keys = ["xllcorner", "yllcorner", "cellsize", "NODATA_value"];
    for (key, value) in keys.into_iter().zip([x, y, grid.cell_size, missing]) {
        write!(out, "{key} ")?;
        write_reals(out, &[value], b"")?;
        writeln!(out)?;
    }
    for row in grid.heights.chunks(grid.columns.max(1)) {
        let row: Vec<_> = row.iter().map(|&z| if z.is_nan() { missing } else { z }).collect();
        write_reals(out, &row, b" ")?;
        writeln!(out)?;
    }
    Ok(())
}
