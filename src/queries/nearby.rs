//! The vertices near a point: the first few, or all within a disk or a rectangle.
//!
//! In a Delaunay triangulation the vertices within any disk are connected by their own edges, so
//! a search need not leave it. In a constrained one (a CDT) it must [`spread`] over triangles
//! instead.

use super::spread::{may_meet_disk, spread};
use crate::delaunay::{Position, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Point, Rectangle, as_doubles, is_within, measure};
use crate::hierarchy::Hierarchy;
use crate::support::{heap, memory};
use crate::topology::{HalfEdge, Slot, Topology};
use rustc_hash::FxHashSet;
use std::cell::Cell;

/// Working space, which a batch keeps from one query to the next.
#[derive(Default)]
pub struct Nearby {
    /// The answer.
    pub found: Vec<Slot>,
    seen: FxHashSet<Slot>,
    /// A heap with the nearest on top.
    frontier: Vec<Slot>,
    /// Whether the latest nearest vertex was found in a CDT. Searches go on in the same level.
    is_cdt: bool,
    /// Hints from the last query: in a CDT, and in a Delaunay triangulation.
    pub last_position: Position,
    last_nearest: Slot,
    /// The triangles visited in a CDT, beyond what any triangulation would have needed.
    excess: usize,
}

impl Nearby {
    /// The vertex nearest to `query` in a Delaunay triangulation.
    #[inline(always)]
    pub fn nearest<C: Coordinate>(&mut self, delaunay: &Hierarchy<C>, query: Point<C>) -> Slot {
        (self.is_cdt, self.last_nearest) = (false, delaunay.nearest(query, self.last_nearest));
        self.last_nearest
    }

    /// The same in a CDT, where `query` is at `position`.
    pub fn nearest_in_cdt<C: Coordinate>(
        &mut self,
        view: View<C>,
        position: Position,
        query: Point<C>,
    ) -> Result<Slot> {
        let center = as_doubles(query);
        let mut best = view.nearest(view.nearest_corner(position, query), query);
        let reach = |vertex: Slot| measure::distance(center, as_doubles(view.point(vertex)));
        let radius = Cell::new(reach(best));
        let meets = |ends| may_meet_disk(ends, center, radius.get());
        let visited = spread(view, view.finite_corner(best), meets, |edge| {
            for vertex in view.links.corners(edge) {
                if view.is_nearer(query, vertex, best) {
                    best = vertex;
                    radius.set(reach(vertex));
                }
            }
            Ok(())
        })?;
        self.is_cdt = true;
        self.note_visits(visited, 1);
        Ok(best)
    }

    /// How many triangles searches have visited in vain since the last call.
    pub fn take_excess(&mut self) -> usize {
        std::mem::take(&mut self.excess)
    }

    /// An answer needs the triangles at its vertices, and a few more.
    fn note_visits(&mut self, triangles: usize, answers: usize) {
        self.excess += triangles.saturating_sub(16 + 4 * answers);
    }

    /// The `count` vertices nearest to `query`, in order. `nearest` is the first.
    pub fn first_few<C: Coordinate>(
        &mut self,
        view: View<C>,
        (query, nearest): (Point<C>, Slot),
        count: usize,
    ) -> Result<()> {
        let is_nearer = |a, b| view.is_nearer(query, a, b);
        self.reset();
        self.is_new(nearest)?;
        let mut next = Some(nearest).filter(|_| count > 0);
        while let Some(vertex) = next {
            memory::push(&mut self.found, vertex)?;
            if self.found.len() == count {
                break;
            }
            for neighbor in view.neighbors(vertex) {
                if self.is_new(neighbor)? {
                    heap::push(&mut self.frontier, neighbor, is_nearer)?;
                }
            }
            next = heap::pop(&mut self.frontier, is_nearer);
        }
        if self.is_cdt && count > 0 {
            // These may not be the nearest, but none of the nearest is farther than all of them.
            let found = self.found.iter().map(|&vertex| as_doubles(view.point(vertex)));
            self.in_disk(view, (query, nearest), measure::reach(as_doubles(query), found))?;
            self.found.sort_unstable_by(|&a, &b| is_nearer(b, a).cmp(&is_nearer(a, b)));
            self.found.truncate(count);
        }
        Ok(())
    }

    /// The vertices within `radius` of `query`, in no order.
    pub fn in_disk<C: Coordinate>(
        &mut self,
        view: View<C>,
        (query, nearest): (Point<C>, Slot),
        radius: f64,
    ) -> Result<()> {
        let center = as_doubles(query);
        let is_inside = |vertex| is_within(center, as_doubles(view.point(vertex)), radius);
        self.reset();
        self.offer(nearest, is_inside)?;
        if self.is_cdt && !self.found.is_empty() {
            let meets = |ends| may_meet_disk(ends, center, radius);
            let visited = spread(view, view.finite_corner(nearest), meets, |edge| {
                view.links.corners(edge).into_iter().try_for_each(|at| self.offer(at, is_inside))
            })?;
            self.note_visits(visited, self.found.len());
            return Ok(());
        }
        let mut done = 0;
        while let Some(&vertex) = self.found.get(done) {
            view.neighbors(vertex).try_for_each(|neighbor| self.offer(neighbor, is_inside))?;
            done += 1;
        }
        Ok(())
    }

    /// The vertices in a rectangle that meets the triangle of `start`, in no order.
    pub fn in_rectangle<C: Coordinate>(
        &mut self,
        view: View<C>,
        start: HalfEdge,
        rectangle: Rectangle<C>,
    ) -> Result<()> {
        let wide = Rectangle { low: as_doubles(rectangle.low), high: as_doubles(rectangle.high) };
        let is_inside = |vertex| rectangle.holds(view.point(vertex));
        self.reset();
        let offer_corners = |edge| {
            view.links.corners(edge).into_iter().try_for_each(|at| self.offer(at, is_inside))
        };
        spread(view, start, |ends| wide.meets(ends), offer_corners).map(drop)
    }

    fn reset(&mut self) {
        self.found.clear();
        self.frontier.clear();
        // Clearing costs the capacity, which one large answer would leave to all that follow.
        if self.seen.capacity() > 64 + 16 * self.seen.len() {
            self.seen = FxHashSet::default();
        }
        self.seen.clear();
    }

    #[inline]
    fn is_new(&mut self, vertex: Slot) -> Result<bool> {
        self.seen.try_reserve(1)?;
        Ok(self.seen.insert(vertex))
    }

    #[inline]
    fn offer(&mut self, vertex: Slot, is_inside: impl Fn(Slot) -> bool) -> Result<()> {
        if is_inside(vertex) && self.is_new(vertex)? {
            memory::push(&mut self.found, vertex)?;
        }
        Ok(())
    }
}
