//! Weights of the vertices around a point, and values interpolated with them.

use super::lifecycle::Mesh;
use crate::edit::VertexId;
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, as_doubles, check_point, measure};
use crate::queries::{NaturalNeighbors, Nearby, Place, QueryOptions};
use crate::support::{memory, parallel};
use crate::topology::{HalfEdge, Slot, Topology};

/// How to weigh the vertices around a point. Both ways reproduce a linear field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// The corners of the triangle that holds it.
    Barycentric,
    /// Sibson's natural neighbours. The surface has a continuous slope everywhere except at the
    /// vertices. For meshes with no segments.
    NaturalNeighbor,
}

/// One term of a weighted mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weight {
    /// Whose value it takes.
    pub vertex: VertexId,
    /// Not negative. Those of one point add up to 1.
    pub weight: f64,
}

#[derive(Default)]
struct Scratch {
    natural: NaturalNeighbors,
    weights: Vec<Weight>,
    nearby: Nearby,
}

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
        self.weigh(options, scheme, point, &mut scratch)?;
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
        Self::check_points(points)?;
        Ok(self.core.hierarchy.answer_each(points, |index, point, scratch: &mut Scratch| {
            self.weigh(options, scheme, point, scratch)?;
            scratch.weights.sort_unstable_by_key(|term| term.vertex);
            report(index, &scratch.weights)
        })?)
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
        Self::check_points(points)?;
        Ok(self.core.hierarchy.answer_each(points, |index, point, scratch: &mut Scratch| {
            self.weigh(options, scheme, point, scratch)?;
            report(index, mean(&scratch.weights, values));
            Ok(())
        })?)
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
        /// Rows that are swept together, up and down, so that triangles are still in the cache.
        const STRIP: usize = 32;
        self.check_field(options, scheme, values)?;
        columns.iter().chain(rows).try_for_each(|value| value.check())?;
        let count = columns.len().checked_mul(rows.len()).ok_or(Error::TooManyPoints)?;
        let threads = parallel::worthwhile(self.core.hierarchy.options.thread_count(), count);
        parallel::for_each(threads, (0..rows.len()).step_by(STRIP), |first| {
            let mut scratch = Scratch::default();
            let last = (first + STRIP).min(rows.len()) - 1;
            for (column, &x) in columns.iter().enumerate() {
                for step in 0..=last - first {
                    let row = if column % 2 == 0 { first + step } else { last - step };
                    self.weigh(options, scheme, [x, rows[row]], &mut scratch)?;
                    report(row * columns.len() + column, mean(&scratch.weights, values));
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

    /// Leaves the weights in `scratch`.
    #[inline]
    fn weigh(
        &self,
        options: QueryOptions,
        scheme: Scheme,
        point: Point<C>,
        scratch: &mut Scratch,
    ) -> Result<()> {
        let Scratch { natural, weights, nearby } = scratch;
        let (view, place) = (self.view(), self.place(options, point, nearby)?);
        let at = |vertex: Slot| as_doubles(view.point(vertex));
        let term = |(slot, weight)| Weight { vertex: view.label(slot), weight };
        // Rounding follows the order of the terms, which must not depend on how they are stored.
        let from_least = |a: HalfEdge, b: HalfEdge| {
            let id = |edge: HalfEdge| view.label(view.links.origin(edge));
            std::hint::select_unpredictable(id(a) < id(b), a, b)
        };
        let mut weigh_naturally = |start: HalfEdge, weights: &mut Vec<Weight>| {
            let is_done = scheme == Scheme::NaturalNeighbor
                && self.domain(options).is_clear_of_boundary(place, point)
                && natural.weigh(view, start, point)?;
            if is_done {
                memory::grow_to(weights, natural.weights.len())?;
                weights.extend(natural.weights.iter().copied().map(term));
            }
            Ok::<_, Error>(is_done)
        };
        weights.clear();
        memory::grow_to(weights, 3)?;

        match place {
            Place::Outside => {}
            Place::Vertex(vertex, _) => weights.push(term((vertex, 1.0))),
            Place::Edge(edge, has_moved) => {
                let start = from_least(edge, view.links.twin(edge));
                if !weigh_naturally(start, weights)? {
                    let (ends, point) = (view.links.ends(start), as_doubles(point));
                    let parameter = if has_moved {
                        measure::foot_on_segment(ends.map(at), point).parameter
                    } else {
                        measure::parameter_along(ends.map(at), point)
                    };
                    weights.extend(ends.into_iter().zip([1.0 - parameter, parameter]).map(term));
                }
            }
            Place::Triangle(edge) => {
                let [a, b, c] = edge.first().and_following();
                let start = from_least(from_least(a, b), c);
                if !weigh_naturally(start, weights)? {
                    let corners = view.links.corners(start);
                    let terms = measure::barycentric(corners.map(at), as_doubles(point));
                    weights.extend(corners.into_iter().zip(terms).map(term));
                }
            }
        }
        Ok(())
    }
}

#[inline]
fn mean(weights: &[Weight], values: &[f64]) -> Option<f64> {
    weights.iter().map(|term| term.weight * values[term.vertex as usize]).reduce(|a, b| a + b)
}
