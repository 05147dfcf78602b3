//! The weights at one point whose position is known, and the value that they give.

use super::lifecycle::Mesh;
use crate::delaunay::{Position, Vertex};
use crate::edit::VertexId;
use crate::error::{Error, Result};
use crate::geometry::{Coordinate, Point, as_doubles, measure};
use crate::queries::{NaturalNeighbors, Nearby, Place, QueryOptions};
use crate::support::memory;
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
pub(super) struct Scratch {
    natural: NaturalNeighbors,
    pub weights: Vec<Weight>,
    nearby: Nearby,
}

impl<C: Coordinate> Mesh<C> {
    /// Values are stored by id, and so in no useful order.
    #[inline(always)]
    pub(super) fn prefetch_values(&self, position: Position, values: &[f64]) {
        if let Position::Triangle(edge) = position {
            self.core
                .corners_of(edge.triangle())
                .into_iter()
                .for_each(|id| memory::prefetch(values, id as usize));
        }
    }

    #[inline(always)]
    pub(super) fn value_at(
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

    /// Leaves the weights in `scratch`.
    #[inline(never)]
    pub(super) fn weigh(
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
