//! What a caller may ask of locating and interpolating.

use crate::error::{Error, Result};
use crate::support::builder::builder_methods;

/// How locating and interpolating treat the boundary. The default is exact.
///
/// ```
/// # use delhier::{Location, Mesh, QueryOptions};
/// let mut mesh = Mesh::new();
/// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]])?;
/// let options = QueryOptions::default().with_tolerance(1e-9);
/// assert_eq!(mesh.locate([2.0, -1e-12])?, Location::Outside);
/// assert!(matches!(mesh.locate_with(options, [2.0, -1e-12])?, Location::OnEdge { .. }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct QueryOptions {
    /// A distance. Slivers that lie within it of an edge of the boundary are passed over. A query
    /// in one, or this near outside, moves to the nearest point of the other triangles.
    pub tolerance: f64,
    /// Triangles with a longer side count as outside.
    pub max_length: f64,
    /// Whether a query that is still outside moves to the nearest vertex.
    pub extrapolate: bool,
}

impl Default for QueryOptions {
    fn default() -> Self {
        Self { tolerance: 0.0, max_length: f64::INFINITY, extrapolate: false }
    }
}

impl QueryOptions {
    builder_methods! {
        with_tolerance(tolerance: f64);
        with_max_length(max_length: f64);
        with_extrapolate(extrapolate: bool);
    }

    pub(crate) fn check(self) -> Result<()> {
        let is_sound = (0.0..f64::INFINITY).contains(&self.tolerance) && self.max_length >= 0.0;
        is_sound.then_some(()).ok_or(Error::BadOption)
    }
}
