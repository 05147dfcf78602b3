//! Weights of the vertices around a point, and values interpolated with them.

use super::lifecycle::Mesh;
use crate::delaunay::{LANES, Position, Vertex};
use crate::edit::VertexId;
use crate::error::{BatchError, Error, Result};
use crate::geometry::{Coordinate, Point, Points, as_doubles, check_point, measure};
use crate::hierarchy::Locator;
use crate::queries::{NaturalNeighbors, Nearby, Place, QueryOptions};
use crate::support::{memory, parallel};
use crate::topology::{HalfEdge, Slot, Topology};
use std::hint::select_unpredictable;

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

    /// Values are stored by id, and so in no useful order.
    #[inline(always)]
    fn prefetch_values(&self, position: Position, values: &[f64]) {
        if let Position::Triangle(edge) = position {
            self.core
                .corners_of(edge.triangle())
                .into_iter()
                .for_each(|id| memory::prefetch(values, id as usize));
        }
    }

    #[inline(always)]
    fn value_at(
        &self,
        options: QueryOptions,
        scheme: Scheme,
        values: &[f64],
        point: Point<C>,
        position: Position,
        scratch: &mut Scratch,
    ) -> Result<Option<f64>> {
        // The usual case, without a list.
        if scheme == Scheme::Barycentric
            && options.tolerance == 0.0
            && let Place::Triangle(edge) = self.domain(options).exact_place(position)
        {
            return Ok(mean(&self.barycentric(edge, point), values));
        }
        self.weigh(options, scheme, point, position, scratch)?;
        Ok(mean(&scratch.weights, values))
    }

    /// The weights in the triangle of `edge`, with its least id second. Rounding follows the order of
    /// the terms, which must not depend on how they are stored.
    #[inline(always)]
    fn barycentric(&self, edge: HalfEdge, point: Point<C>) -> [Weight; 3] {
        let view = self.view();
        let [a, b, c] = view.links.as_chunks().0[edge.triangle() as usize];
        let [a, b, c] = [
            &view.vertices[a.apex as usize],
            &view.vertices[b.apex as usize],
            &view.vertices[c.apex as usize],
        ];
        let from_b_or_a = select_unpredictable(b.label < a.label, (a, b, c), (c, a, b));
        let (last, least, middle) =
            select_unpredictable(c.label < a.label.min(b.label), (b, c, a), from_b_or_a);
        let corners = [as_doubles(last.point), as_doubles(least.point), as_doubles(middle.point)];
        let terms = measure::barycentric(corners, as_doubles(point));
        let term = |vertex: &Vertex<C>, weight| Weight { vertex: vertex.label, weight };
        [term(last, terms[0]), term(least, terms[1]), term(middle, terms[2])]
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
    #[inline(never)]
    fn weigh(
        &self,
        options: QueryOptions,
        scheme: Scheme,
        point: Point<C>,
        position: Position,
        scratch: &mut Scratch,
    ) -> Result<()> {
        let Scratch { natural, weights, nearby } = scratch;
        let (view, place) = (self.view(), self.place(options, point, position, nearby)?);
        let at = |vertex: Slot| as_doubles(view.point(vertex));
        let term = |(slot, weight)| Weight { vertex: view.label(slot), weight };
        // Rounding follows the order of the terms, which must not depend on how they are stored.
        let from_least = |a: HalfEdge, b: HalfEdge| {
            let id = |edge: HalfEdge| view.label(view.links.origin(edge));
            select_unpredictable(id(a) < id(b), a, b)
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
                    weights.extend(self.barycentric(edge, point));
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
