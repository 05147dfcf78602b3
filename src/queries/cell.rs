//! The Voronoi cell of a vertex, within a rectangle.
//!
//! Its corners are those of the diagram within the rectangle, the points where its edges cross the
//! sides, and the rectangle's own. Two cells compute what they share from the same numbers. Once
//! rounded, corners may coincide or turn the wrong way, so the cell is their exact convex hull.

use super::centers::{Centers, size};
use crate::error::Result;
use crate::geometry::vector::between;
use crate::geometry::{Coordinate, Point, as_doubles, compare_points, rational};
use crate::support::memory;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// Working space, which a batch keeps from one cell to the next.
#[derive(Default)]
pub struct CellBuilder {
    candidates: Vec<Point<f64>>,
    corners: Vec<Point<f64>>,
}

impl CellBuilder {
    /// Counterclockwise from the first by x and then y; none if the cell has no area there.
    /// `corner_of` gives the corner of the diagram for a finite triangle.
    pub fn corners<C: Coordinate>(
        &mut self,
        centers: Centers<C>,
        vertex: Slot,
        mut corner_of: impl FnMut(HalfEdge) -> Result<Point<f64>>,
    ) -> Result<&[Point<f64>]> {
        let Centers { view, bounds, .. } = centers;
        self.candidates.clear();
        let mut is_bounded = !view.counts.is_collinear();
        for corner in view.fan(vertex) {
            if view.links.is_finite(corner) {
                memory::push(&mut self.candidates, corner_of(corner)?)?;
            } else {
                is_bounded = false;
            }
        }
        let is_apart = is_bounded && bounds.is_clear_of(&self.candidates);
        let count = self.candidates.len();
        self.candidates.retain(|&center| bounds.holds(center));
        if !is_apart && (!is_bounded || self.candidates.len() < count) {
            for corner in view.fan(vertex).filter(|&corner| view.links.origin(corner) != INFINITE) {
                self.add_crossings(centers, corner.previous(), &mut corner_of)?;
            }
            let point = |vertex| as_doubles(view.point(vertex));
            let is_own = |&corner: &Point<f64>| {
                let mut rivals = view.neighbors(vertex).map(point);
                rivals.all(|rival| f64::compare_distances(corner, point(vertex), rival).is_le())
            };
            memory::extend(&mut self.candidates, bounds.corners().into_iter().filter(is_own))?;
        }
        self.wrap()?;
        Ok(&self.corners)
    }

    /// Adds the points where the edge of the diagram that is dual to `edge` crosses the sides.
    fn add_crossings<C: Coordinate>(
        &mut self,
        centers: Centers<C>,
        edge: HalfEdge,
        corner_of: &mut impl FnMut(HalfEdge) -> Result<Point<f64>>,
    ) -> Result<()> {
        let Centers { view, bounds, .. } = centers;
        let sites = |edge| view.links.ends(edge).map(|end| as_doubles(view.point(end)));
        let mut end_left_of = |edge| {
            if view.links.is_finite(edge) {
                return corner_of(edge);
            }
            // Infinitely far away, except along an axis that it runs square to: there it is NaN.
            let [from, to] = sites(edge);
            Ok([from[1] - to[1], to[0] - from[0]].map(|part| part * f64::INFINITY))
        };
        let ([a, b], ends) =
            (sites(edge), [end_left_of(edge)?, end_left_of(view.links.twin(edge))?]);
        for axis in 0..2 {
            // In these coordinates the side is upright.
            let turn = |point: Point<f64>| [point[axis], point[1 - axis]];
            for x in [bounds.low[axis], bounds.high[axis]] {
                let [one, other] = ends.map(|end| end[axis]);
                if ((one < x && x < other) || (other < x && x < one))
                    && let Some(y) = rational::bisector_at(turn(a), turn(b), x)
                {
                    let (point, gap) = (turn([x, y]), size(between(a, b)));
                    let point = centers.snap_to_sides(point, centers.slack(size(point) + gap, gap));
                    memory::extend(&mut self.candidates, bounds.holds(point).then_some(point))?;
                }
            }
        }
        Ok(())
    }

    /// The convex hull of the candidates, by Andrew's monotone chain.
    fn wrap(&mut self) -> Result<()> {
        let (points, hull) = (&mut self.candidates, &mut self.corners);
        points.sort_unstable_by(|&a, &b| compare_points(a, b));
        hull.clear();
        hull.try_reserve(2 * points.len())?;
        for is_lower in [true, false] {
            let start = hull.len();
            for step in 0..points.len() {
                let point = points[if is_lower { step } else { points.len() - 1 - step }];
                while matches!(hull[start..], [.., a, b] if f64::orient(a, b, point).is_le()) {
                    hull.pop();
                }
                hull.push(point);
            }
            hull.pop();
        }
        if hull.len() < 3 {
            hull.clear();
        }
        Ok(())
    }
}
