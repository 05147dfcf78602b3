//! Weights of the vertices around a point, and values interpolated with them.

use super::lifecycle::Mesh;
use super::weighing::{Scheme, Scratch, Weight};
use crate::delaunay::LANES;
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, check_point};
use crate::hierarchy::Locator;
use crate::queries::QueryOptions;
use crate::support::parallel;

impl<C: Coordinate> Mesh<C> {
    /// The weights at `point`, by rising id; none if it is outside. A vertex, and an edge of the
    /// boundary, are inside.
    ///
    /// ```
    /// # use delhier::{Mesh, Scheme};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let weights = mesh.weights(Scheme::Barycentric, [2.0, 1.0])?;
    /// let terms = weights.iter().map(|term| (term.vertex, term.weight));
    /// assert!(terms.eq([(0, 0.25), (1, 0.25), (4, 0.5)]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn weights(&self, scheme: Scheme, point: Point<C>) -> Result<Vec<Weight>> {
        self.weights_with(QueryOptions::default(), scheme, point)
    }

    /// As [`weights`](Self::weights), at the place that `options` move the point to.
    pub fn weights_with(
        &self,
        options: QueryOptions,
        scheme: Scheme,
        point: Point<C>,
    ) -> Result<Vec<Weight>> {
        check_point(point).and(self.check_scheme(options, scheme))?;
        let mut scratch = Scratch::default();
        self.weigh(options, scheme, point, self.position_afresh(point), &mut scratch)?;
        scratch.weights.sort_unstable_by_key(|term| term.vertex);
        Ok(scratch.weights)
    }

    /// [`weights`](Self::weights) for a batch, reported as by
    /// [`k_nearest_many`](Self::k_nearest_many).
    pub fn weights_many(
        &self,
        scheme: Scheme,
        points: &(impl Points<C> + ?Sized),
        report: impl Fn(usize, &[Weight]) -> Result<()> + Sync,
    ) -> Result<(), BatchError> {
        self.weights_many_with(QueryOptions::default(), scheme, points, report)
    }

    /// As [`weights_many`](Self::weights_many), with `options`.
    pub fn weights_many_with(
        &self,
        options: QueryOptions,
        scheme: Scheme,
        points: &(impl Points<C> + ?Sized),
        report: impl Fn(usize, &[Weight]) -> Result<()> + Sync,
    ) -> Result<(), BatchError> {
        self.check_scheme(options, scheme)?;
        self.locate_each(points, |index, point, position, scratch: &mut Scratch| {
            self.weigh(options, scheme, point, position, scratch)?;
            scratch.weights.sort_unstable_by_key(|term| term.vertex);
            report(index, &scratch.weights)
        })
    }

    /// Interpolates `values`, which vertex ids index. It reports nothing as the value of a point
    /// outside, and otherwise as [`locate_many`](Self::locate_many) does.
    ///
    /// ```
    /// # use delhier::{Mesh, Scheme};
    /// let mut mesh = Mesh::new();
    /// mesh.insert_many(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [2.0, 2.0]])?;
    /// let (heights, found) = ([0.0, 0.0, 0.0, 0.0, 10.0], std::sync::Mutex::new([None; 2]));
    /// mesh.interpolate(Scheme::Barycentric, &heights, &[[2.0, 1.0], [9.0, 9.0]], |index, height| {
    ///     found.lock().unwrap()[index] = height;
    /// })?;
    /// assert_eq!(found.into_inner()?, [Some(5.0), None]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn interpolate(
        &self,
        scheme: Scheme,
        values: &[f64],
        points: &(impl Points<C> + ?Sized),
        report: impl Fn(usize, Option<f64>) + Sync,
    ) -> Result<(), BatchError> {
        self.interpolate_with(QueryOptions::default(), scheme, values, points, report)
    }

    /// As [`interpolate`](Self::interpolate), with `options`.
    pub fn interpolate_with(
        &self,
        options: QueryOptions,
        scheme: Scheme,
        values: &[f64],
        points: &(impl Points<C> + ?Sized),
        report: impl Fn(usize, Option<f64>) + Sync,
    ) -> Result<(), BatchError> {
        self.check_field(options, scheme, values)?;
        self.locate_each(points, |index, point, position, scratch: &mut Scratch| {
            report(index, self.value_at(options, scheme, values, point, position, scratch)?);
            Ok(())
        })
    }

    /// As [`interpolate`](Self::interpolate), at every pair of an x in `columns` and a y in
    /// `rows`. The index is `row * columns.len() + column`.
    pub fn interpolate_grid(
        &self,
        scheme: Scheme,
        values: &[f64],
        [columns, rows]: [&[C]; 2],
        report: impl Fn(usize, Option<f64>) + Sync,
    ) -> Result<()> {
        self.interpolate_grid_with(QueryOptions::default(), scheme, values, [columns, rows], report)
    }

    /// As [`interpolate_grid`](Self::interpolate_grid), with `options`.
    pub fn interpolate_grid_with(
        &self,
        options: QueryOptions,
        scheme: Scheme,
        values: &[f64],
        [columns, rows]: [&[C]; 2],
        report: impl Fn(usize, Option<f64>) + Sync,
    ) -> Result<()> {
        self.check_field(options, scheme, values)?;
        columns.iter().chain(rows).try_for_each(|value| value.check())?;
        let count = columns.len().checked_mul(rows.len()).ok_or(Error::TooManyPoints)?;
        let threads = parallel::worthwhile(self.core.hierarchy.options.thread_count(), count);
        // A strip of rows goes from left to right, each row in a lane.
        parallel::for_each(threads, rows.chunks(LANES).enumerate(), |(strip, rows)| {
            let (mut scratch, mut locator) =
                (Scratch::default(), Locator::new(&self.core.hierarchy, count));
            for (column, &x) in columns.iter().enumerate() {
                // The mesh is not stored by rows, so one node in sixteen is announced beforehand.
                if let Some(&ahead) = columns.get(column + 8) {
                    let lanes = (column % 4 * 4..rows.len()).step_by(16);
                    lanes.for_each(|lane| locator.expect(lane, [ahead, rows[lane]]));
                }
                let positions = locator.locate(
                    rows.len(),
                    |lane| [x, rows[lane]],
                    |point| self.position_afresh(point),
                );
                positions.iter().for_each(|&position| self.prefetch_values(position, values));
                for (lane, (&y, &position)) in rows.iter().zip(positions).enumerate() {
                    let value =
                        self.value_at(options, scheme, values, [x, y], position, &mut scratch)?;
                    report((strip * LANES + lane) * columns.len() + column, value);
                }
            }
            Ok(())
        })
    }

    fn check_scheme(&self, options: QueryOptions, scheme: Scheme) -> Result<()> {
        options.check()?;
        if scheme == Scheme::NaturalNeighbor { self.require_delaunay() } else { Ok(()) }
    }

    fn check_field(&self, options: QueryOptions, scheme: Scheme, values: &[f64]) -> Result<()> {
        self.check_scheme(options, scheme)?;
        (values.len() >= self.vertex_id_limit()).then_some(()).ok_or(Error::TooFewValues)
    }
}
