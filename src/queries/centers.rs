//! The corners of Voronoi cells: the circumcentres, rounded.
//!
//! Where vertices are on one circle only up to rounding, as on a turned grid, centres form a tiny
//! cluster, whose rounded edges may point anywhere. So all of a cluster take one centre, and one
//! that is as near to a side of the box moves onto it. Every cell then sees the same corners.

use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::vector::{between, cross};
use crate::geometry::{
    Coordinate, Point, Rectangle, as_doubles, compare_points, measure, rational,
};
use crate::support::{memory, parallel};
use crate::topology::{HalfEdge, Topology};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Default)]
struct Center {
    point: Point<f64>,
    /// How far rounding the vertices could move it, and how far it may be moved.
    error: f64,
    slack: f64,
}

#[derive(Clone, Copy)]
pub struct Centers<'a, C> {
    pub view: View<'a, C>,
    pub bounds: Rectangle<f64>,
    /// Whether centres may move at all.
    pub merges: bool,
}

impl<C: Coordinate> Centers<'_, C> {
    /// The corner of each finite triangle, by id.
    pub fn all(self, threads: usize) -> Result<Vec<Point<f64>>> {
        const SHARE: usize = 4096;
        let (links, count) = (self.view.links, self.view.links.len() / 3);
        let firsts = |start: usize| (start as u32..).map(HalfEdge::first_of);
        let mut centers = memory::collect((0..count).map(|_| Center::default()))?;
        parallel::for_each(threads, centers.chunks_mut(SHARE).enumerate(), |(share, centers)| {
            let finite =
                centers.iter_mut().zip(firsts(share * SHARE)).filter(|it| links.is_finite(it.1));
            finite.for_each(|(center, first)| *center = self.center(first));
            Ok(())
        })?;
        let (mut corners, mut is_seen) = (memory::zeroed(count)?, memory::zeroed::<bool>(count)?);
        let mut cluster = Vec::new();
        for first in firsts(0).take(count).filter(|&first| links.is_finite(first)) {
            let center = |edge: HalfEdge| centers[edge.triangle() as usize];
            let is_new = |edge: HalfEdge| {
                Ok(!std::mem::replace(&mut is_seen[edge.triangle() as usize], true))
            };
            let corner = self.gather(first, center, is_new, &mut cluster)?;
            cluster.iter().for_each(|member| corners[member.triangle() as usize] = corner);
        }
        Ok(corners)
    }

    /// The corner of the finite triangle of `edge`. `known` has those found so far.
    pub fn one(self, edge: HalfEdge, known: &mut FxHashMap<u32, Point<f64>>) -> Result<Point<f64>> {
        let mut cluster = Vec::new();
        let is_new = |edge: HalfEdge| {
            known.try_reserve(1)?;
            Ok(!known.contains_key(&edge.triangle())
                && known.insert(edge.triangle(), [0.0; 2]).is_none())
        };
        let corner = self.gather(edge, |edge| self.center(edge), is_new, &mut cluster)?;
        for member in cluster {
            known.get_mut(&member.triangle()).into_iter().for_each(|place| *place = corner);
        }
        Ok(known[&edge.triangle()])
    }

    /// Lists the cluster of `start`, if that is new, and returns the best of its centres.
    #[inline]
    fn gather(
        self,
        start: HalfEdge,
        center: impl Fn(HalfEdge) -> Center,
        mut is_new: impl FnMut(HalfEdge) -> Result<bool>,
        cluster: &mut Vec<HalfEdge>,
    ) -> Result<Point<f64>> {
        cluster.clear();
        memory::extend(cluster, is_new(start)?.then_some(start))?;
        let (mut best, mut done) = (center(start), 0);
        while let Some(&edge) = cluster.get(done) {
            let own = center(edge);
            if own.error.total_cmp(&best.error).then(compare_points(own.point, best.point)).is_lt()
            {
                best = own;
            }
            for beyond in edge.first().and_following().map(|side| self.view.links.twin(side)) {
                let is_close = |other: Center| {
                    let gap = between(own.point, other.point);
                    gap[0].abs() + gap[1].abs() <= own.slack + other.slack
                };
                if self.view.links.is_finite(beyond) && is_close(center(beyond)) && is_new(beyond)?
                {
                    memory::push(cluster, beyond)?;
                }
            }
            done += 1;
        }
        Ok(self.snap_to_sides(best.point, best.slack))
    }

    /// Accurate on the scale of the box.
    fn center(self, edge: HalfEdge) -> Center {
        let mut corners = self.view.links.corners(edge).map(|at| as_doubles(self.view.point(at)));
        // So that the rounding does not depend on how the triangle happens to be stored.
        corners.sort_unstable_by(|&a, &b| compare_points(a, b));
        let radius = |center: Point<f64>| size(between(center, corners[0]));
        let point = measure::circumcenter(corners).filter(|&it| radius(it) < 10.0 * self.side());
        let point = point.or_else(|| rational::circumcenter(corners)).expect("no triangle is flat");

        let [u, v] = [1, 2].map(|other| between(corners[0], corners[other]));
        let longest = size(u).max(size(v));
        let height = cross(u.map(|part| part / longest), v).abs();
        let error = (size(point) + radius(point)) * (radius(point) / height).max(1.0);
        Center { point, error, slack: self.slack(error, radius(point)) }
    }

    /// How far a point may move whose rounding errors are in proportion to `error`, on a feature of
    /// the size `scale`.
    pub fn slack(self, error: f64, scale: f64) -> f64 {
        let most = if self.merges { 1e-5 * scale.min(self.side()) } else { 0.0 };
        (8.0 * f64::EPSILON * error).min(most)
    }

    pub fn snap_to_sides(self, point: Point<f64>, slack: f64) -> Point<f64> {
        [0, 1].map(|axis| {
            let mut sides = [self.bounds.low[axis], self.bounds.high[axis]].into_iter();
            sides.find(|side| (side - point[axis]).abs() <= slack).unwrap_or(point[axis])
        })
    }

    /// The shorter side of the box.
    fn side(self) -> f64 {
        let [width, height] = between(self.bounds.low, self.bounds.high);
        width.min(height)
    }
}

/// About the length of a vector, and never beyond the doubles.
pub fn size([x, y]: [f64; 2]) -> f64 {
    x.abs().max(y.abs())
}
