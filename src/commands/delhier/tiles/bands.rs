//! From samples in no order to the heights of a grid, one band of cells at a time.

use super::raster::Sample;
use super::tree::MOST_LEAVES;
use crate::commands::delhier::budget::Budget;
use crate::formats::spool::Spool;
use std::io::Result;
use std::ops::Range;

/// Appends the height of each of `cells`, or NaN, to `heights`.
pub fn assemble(
    samples: Spool<Sample>,
    cells: Range<usize>,
    budget: &Budget,
    heights: &mut Spool<f64>,
) -> Result<()> {
    let bands = cells.len().div_ceil(budget.bytes / size_of::<Sample>()).min(MOST_LEAVES);
    let place = |sample: Sample| sample.cell as usize - cells.start;
    if bands <= 1 {
        let mut best = vec![Sample { cell: 0, distance: f32::INFINITY, z: f64::NAN }; cells.len()];
        for sample in samples.items() {
            let sample = sample?;
            if sample.distance < best[place(sample)].distance {
                best[place(sample)] = sample;
            }
        }
        return best.into_iter().try_for_each(|sample| heights.push(sample.z));
    }
    let width = cells.len().div_ceil(bands);
    let mut spools = Vec::from_iter((0..bands).map(|_| Spool::new(&budget.folder)));
    samples.items().try_for_each(|sample| {
        sample.and_then(|sample| spools[place(sample) / width].push(sample))
    })?;
    drop(samples);
    for (samples, start) in spools.into_iter().zip(cells.clone().step_by(width)) {
        assemble(samples, start..cells.end.min(start + width), budget, heights)?;
    }
    Ok(())
}
