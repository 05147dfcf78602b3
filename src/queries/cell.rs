//! The Voronoi cell of a vertex, within a rectangle.
//!
//! Its corners are the circumcentres within the rectangle, and the ends of the part of each side
//! that is nearest to the vertex. Once rounded they may coincide or turn the wrong way, so the
//! cell is their exact convex hull.

use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::{
    Coordinate, Point, Rectangle, as_doubles, compare_points, measure, rational,
};
use crate::support::memory;
use crate::topology::{HalfEdge, Slot, Topology};

/// Working space, which a batch keeps from one cell to the next.
#[derive(Default)]
pub struct CellBuilder {
    candidates: Vec<Point<f64>>,
    corners: Vec<Point<f64>>,
}

impl CellBuilder {
    /// Counterclockwise from the first by x and then y; none if the cell has no area there.
    pub fn corners<C: Coordinate>(
        &mut self,
        view: View<C>,
        vertex: Slot,
        bounds: Rectangle<f64>,
    ) -> Result<&[Point<f64>]> {
        self.candidates.clear();
        let mut is_bounded = !view.counts.is_collinear();
        for corner in view.fan(vertex) {
            if view.links.is_finite(corner) {
                memory::push(&mut self.candidates, center_of(view, corner.first(), bounds))?;
            } else {
                is_bounded = false;
            }
        }
        let is_apart = is_bounded && bounds.is_clear_of(&self.candidates);
        let count = self.candidates.len();
        self.candidates.retain(|&center| bounds.holds(center));
        if !is_apart && (!is_bounded || self.candidates.len() < count) {
            self.add_sides(view, vertex, bounds)?;
        }
        self.wrap()?;
        Ok(&self.corners)
    }

    fn add_sides<C: Coordinate>(
        &mut self,
        view: View<C>,
        vertex: Slot,
        bounds: Rectangle<f64>,
    ) -> Result<()> {
        for axis in 0..2 {
            // In these coordinates the side is upright.
            let turn = |point: Point<f64>| [point[axis], point[1 - axis]];
            let (site, [low, high]) =
                (turn(as_doubles(view.point(vertex))), [bounds.low, bounds.high].map(turn));
            for x in [low[0], high[0]] {
                let mut rivals = view.neighbors(vertex).map(|at| turn(as_doubles(view.point(at))));
                let part =
                    rivals.try_fold([low[1], high[1]], |part, rival| narrow(part, x, site, rival));
                for y in part.into_iter().flatten() {
                    memory::push(&mut self.candidates, turn([x, y]))?;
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

/// The same for all three cells that meet there, and accurate on the scale of `bounds`.
fn center_of<C: Coordinate>(view: View<C>, first: HalfEdge, bounds: Rectangle<f64>) -> Point<f64> {
    let mut corners = view.links.corners(first).map(|corner| as_doubles(view.point(corner)));
    // So that the rounding does not depend on how the triangle happens to be stored.
    corners.sort_unstable_by(|&a, &b| compare_points(a, b));
    let side = (bounds.high[0] - bounds.low[0]).min(bounds.high[1] - bounds.low[1]);
    let is_accurate = |&center: &Point<f64>| measure::distance(center, corners[0]) < 10.0 * side;
    let center = measure::circumcenter(corners).filter(is_accurate);
    center.or_else(|| rational::circumcenter(corners)).expect("no triangle is degenerate")
}

/// What remains of the part from `low` to `high` of the upright line at `x`, once `rival` has
/// taken what is nearer to it than to `site`.
fn narrow([low, high]: [f64; 2], x: f64, site: Point<f64>, rival: Point<f64>) -> Option<[f64; 2]> {
    let is_lost = [low, high].map(|y| f64::compare_distances([x, y], rival, site).is_lt());
    let border = || rational::bisector_at(site, rival, x).map(|y| y.clamp(low, high));
    match is_lost {
        [false, false] => Some([low, high]),
        [false, true] => Some([low, border()?]),
        [true, false] => Some([border()?, high]),
        [true, true] => None,
    }
}
