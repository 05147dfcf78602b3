//! Interpolating on a triangulation of its own, where the mesh will not do.

use crate::{Error, Mesh, Options, Point};
use std::sync::atomic::{AtomicU64, Ordering};

/// A Delaunay triangulation with no segments, and a value for each vertex id.
pub struct Surface {
    pub mesh: Mesh<f64>,
    pub values: Vec<f64>,
}

impl Surface {
    /// Of a repeated point, the first value counts.
    pub fn new(
        samples: impl Iterator<Item = (Point<f64>, f64)>,
        options: Options,
    ) -> Result<Self, Error> {
        let (points, values): (Vec<_>, Vec<_>) = samples.unzip();
        Ok(Self { mesh: triangulate(&points, options)?, values })
    }
}

/// The id of each vertex is the place of its first copy in `points`.
pub fn triangulate(points: &[Point<f64>], options: Options) -> Result<Mesh<f64>, Error> {
    let mut mesh = Mesh::with_options(options)?;
    mesh.insert_many_with(points, |_, _| {}).map_err(|error| error.cause)?;
    Ok(mesh)
}

/// Interpolated values, which several threads report. NaN stands for none.
pub struct Found(Vec<AtomicU64>);

impl Found {
    pub fn new(count: usize) -> Self {
        Self((0..count).map(|_| f64::NAN.to_bits().into()).collect())
    }

    pub fn has(&self, index: usize) -> bool {
        !f64::from_bits(self.0[index].load(Ordering::Relaxed)).is_nan()
    }

    pub fn set(&self, index: usize, value: Option<f64>) {
        self.0[index].store(value.unwrap_or(f64::NAN).to_bits(), Ordering::Relaxed);
    }

    pub fn into_values(self) -> Vec<f64> {
        self.0.into_iter().map(|bits| f64::from_bits(bits.into_inner())).collect()
    }
}
