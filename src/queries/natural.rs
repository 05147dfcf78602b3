//! Natural-neighbour weights, after Sibson, "A vector identity for the Dirichlet tessellation"
//! (1980): the areas that the query's Voronoi cell would take from those of its neighbours.
//!
//! ```text
//!          apex           Each edge of the query's cavity gives up a stretch of its Voronoi edge,
//!         /    \          of length |to - from| (cot apex - cot other) / 2. `other` is the far
//!     from ---- to        corner for an edge within the cavity, and the query for one around it.
//!         \    /          What `from` loses is the fan over these stretches from the point
//!         other           halfway between it and the query. No circumcentre is needed.
//! ```

use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::vector::{dot, zoomed};
use crate::geometry::{Coordinate, Point, as_doubles, measure, rational};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// Working space, which a batch keeps from one query to the next.
#[derive(Default)]
pub struct NaturalNeighbors {
    /// The answer: weights that add up to 1.
    pub weights: Vec<(Slot, f64)>,
    /// The edges of the cavity, each with the places of its ends in `weights`.
    edges: Vec<(HalfEdge, [usize; 2])>,
    /// For each of `edges`, the `other` of the drawing.
    others: Vec<Point<f64>>,
}

impl NaturalNeighbors {
    /// `query` is in the triangle of `start`, and neither at a vertex nor on the hull. Returns
    /// false if the areas are beyond the range of doubles.
    pub fn weigh<C: Coordinate>(
        &mut self,
        view: View<C>,
        start: HalfEdge,
        query: Point<C>,
    ) -> Result<bool> {
        self.find_cavity(view, start, query)?;
        let quickly = |[from, to]: [Point<f64>; 2], apex, other| {
            let [own, beyond] = [apex, other].map(|corner| measure::cotangent(from, corner, to));
            (own - beyond, 1.0 + own.abs() + beyond.abs())
        };
        let exactly = |ends, apex, other| {
            (rational::cotangent_gap(ends, apex, other).unwrap_or(f64::NAN), 0.0)
        };
        let query = as_doubles(query);
        Ok(self.add_up(view, query, quickly) || self.add_up(view, query, exactly))
    }

    /// Insertion finds its cavity by rewriting it, which a query may not. This search only reads,
    /// and keeps the inner edges too. The cavity has no vertex inside, so it meets no triangle
    /// twice.
    fn find_cavity<C: Coordinate>(
        &mut self,
        view: View<C>,
        start: HalfEdge,
        query: Point<C>,
    ) -> Result<()> {
        self.weights.clear();
        self.edges.clear();
        self.others.clear();
        for (place, edge) in [start, start.next(), start.previous()].into_iter().enumerate() {
            memory::push(&mut self.weights, (view.links.apex(edge), 0.0))?;
            memory::push(&mut self.edges, (edge, [(place + 1) % 3, (place + 2) % 3]))?;
        }
        while let Some(&(edge, [from, to])) = self.edges.get(self.others.len()) {
            let (twin, mut other) = (view.links.twin(edge), query);
            let far = view.links.apex(twin);
            let [a, b] = [to, from].map(|place| view.point(self.weights[place].0));
            if far != INFINITE && C::in_circle(a, b, view.point(far), query).is_gt() {
                let place = self.weights.len();
                memory::push(&mut self.weights, (far, 0.0))?;
                memory::push(&mut self.edges, (twin.next(), [from, place]))?;
                memory::push(&mut self.edges, (twin.previous(), [place, to]))?;
                other = view.point(far);
            }
            memory::push(&mut self.others, as_doubles(other))?;
        }
        Ok(())
    }

    /// `gap` gives the difference of cotangents, and a size that its error is in proportion to.
    /// Returns whether the sums can be trusted.
    #[inline]
    fn add_up<C: Coordinate>(
        &mut self,
        view: View<C>,
        query: Point<f64>,
        gap: impl Fn([Point<f64>; 2], Point<f64>, Point<f64>) -> (f64, f64),
    ) -> bool {
        let point = |vertex: Slot| as_doubles(view.point(vertex));
        let zoom = zoom_for(self.weights.iter().map(|&(vertex, _)| point(vertex)), query);
        self.weights.iter_mut().for_each(|(_, weight)| *weight = 0.0);
        let mut doubt = 0.0;
        for (&(edge, places), &other) in self.edges.iter().zip(&self.others) {
            let ends = places.map(|place| point(self.weights[place].0));
            let (gap, size) = gap(ends, point(view.links.apex(edge)), other);
            for (own, far) in [(0, 1), (1, 0)] {
                let along = zoomed(ends[own], ends[far], zoom);
                let height = dot(along, zoomed(query, ends[far], zoom));
                self.weights[places[own]].1 += gap * height;
                doubt += size * height.abs();
            }
        }
        let is_sound = self.weights.iter().all(|(_, weight)| weight.is_finite());
        self.weights.iter_mut().for_each(|(_, weight)| *weight = weight.max(0.0));
        let total: f64 = self.weights.iter().map(|(_, weight)| weight).sum();
        self.weights.iter_mut().for_each(|(_, weight)| *weight /= total);
        is_sound && total.is_normal() && doubt < 1e4 * total
    }
}

/// A power of two that brings the distances from `query` to about 1.
fn zoom_for(points: impl Iterator<Item = Point<f64>>, query: Point<f64>) -> f64 {
    let offsets = points.flat_map(|point| [0, 1].map(|axis| (point[axis] - query[axis]).abs()));
    1.0 / measure::power_of_two_below(offsets.fold(1e-300, f64::max).min(1e300))
}
