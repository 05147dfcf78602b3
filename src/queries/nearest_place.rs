//! Moving a query that is in a sliver, or just outside, to the nearest triangle that is neither.

use super::place::{Domain, Place};
use crate::delaunay::Position;
use crate::error::Result;
use crate::geometry::measure::Foot;
use crate::geometry::{Coordinate, Point, as_doubles};
use crate::support::heap;
use crate::topology::{HalfEdge, INFINITE, Topology};
use rustc_hash::{FxHashMap, FxHashSet};

impl<C: Coordinate> Domain<'_, C> {
    /// For a query that is in no solid triangle: a best-first search for the nearest. If there is
    /// none behind the slivers, they serve themselves.
    #[inline(never)]
    pub(super) fn nearest_place(self, position: Position, query: Point<C>) -> Result<Place> {
        let (view, point) = (self.mesh.view(), as_doubles(query));
        let tolerance = self.options.tolerance;
        let start = match position {
            Position::Outside(ghost) => match self.nearest_hull_edge(ghost, query) {
                Some(ghost) => view.links.twin(ghost),
                None => return Ok(Place::Outside),
            },
            Position::Vertex(vertex) => view.finite_corner(vertex),
            _ => position.edge().expect("a mesh with triangles has no other positions"),
        };
        let exact = self.exact_place(position);
        let is_outside = matches!(exact, Place::Outside);
        let (mut seen, mut frontier) = (FxHashSet::default(), Vec::new());
        let is_less = |a: (f64, HalfEdge), b| a < b;
        let (mut inside, mut solid, mut bases) = (None, None, FxHashMap::default());
        let mut next = Some((0.0, start));
        while let Some((distance, edge)) = next {
            // A sliver may add its own thickness to the way.
            let reach = if is_outside && inside.is_none() { tolerance } else { 2.0 * tolerance };
            if distance > solid.map_or(reach, |(nearest, _)| nearest) {
                break;
            }
            seen.try_reserve(1)?;
            if view.links.is_finite(edge) && seen.insert(edge.triangle()) {
                let sides = edge
                    .first()
                    .and_following()
                    .map(|side| (self.foot(side, point).distance, side));
                let nearest = sides.into_iter().fold(sides[0], |a, b| if b < a { b } else { a });
                if inside.is_none_or(|best| nearest < best) && self.is_inside(edge) {
                    inside = Some(nearest);
                }
                if solid.is_none_or(|best| nearest < best)
                    && self.is_solid_among(edge, &mut bases)?
                {
                    solid = Some(nearest);
                }
                for (distance, side) in sides {
                    heap::push(&mut frontier, (distance, view.links.twin(side)), is_less)?;
                }
            }
            next = heap::pop(&mut frontier, is_less);
        }
        let Some((_, edge)) = solid.or(inside.filter(|_| is_outside)) else { return Ok(exact) };
        Ok(match self.foot(edge, point).parameter {
            0.0 => Place::Vertex(view.links.origin(edge), edge),
            1.0 => Place::Vertex(view.links.destination(edge), edge),
            _ => Place::Edge(edge, true),
        })
    }

    /// The edge of the hull nearest to `query`, which sees that of `ghost`; nothing if it is
    /// farther than the tolerance.
    fn nearest_hull_edge(self, mut ghost: HalfEdge, query: Point<C>) -> Option<HalfEdge> {
        /// After so many steps along the hull it is faster to start again by the nearest vertex.
        const PATIENCE: usize = 32;
        let (view, point) = (self.mesh.view(), as_doubles(query));
        let mut foot = self.foot(ghost, point);
        for step in 0.. {
            // The whole hull is behind the line of an edge.
            if foot.height > self.options.tolerance {
                return None;
            } else if step == PATIENCE
                && let start = self.mesh.hierarchy.nearest(query, INFINITE)
                && let Position::Outside(nearer) = view.straight_walk(start, query)
            {
                (ghost, foot) = (nearer, self.foot(nearer, point));
            }
            let beside = [view.links.turn(ghost), view.links.turn_back(ghost)];
            let mut beside = beside.into_iter().map(|next| (next, self.foot(next, point)));
            let is_nearer = |(next, it): &(HalfEdge, Foot)| {
                it.distance < foot.distance && view.side_of_edge(*next, query).is_ge()
            };
            let Some(nearer) = beside.find(is_nearer) else { break };
            (ghost, foot) = nearer;
        }
        (foot.distance <= self.options.tolerance).then_some(ghost)
    }

    /// [`is_solid`](Self::is_solid) for many triangles, whose ways to the boundary may be long and
    /// shared. `bases` has the ends of those found so far, by triangle.
    fn is_solid_among(self, edge: HalfEdge, bases: &mut FxHashMap<u32, HalfEdge>) -> Result<bool> {
        if !self.is_inside(edge) {
            return Ok(false);
        }
        let shortcut = |edge: HalfEdge| bases.get(&edge.triangle()).copied();
        let Some(base) = self.sliver_base(edge, shortcut) else { return Ok(true) };
        let mut side = self.longest_side(edge.first());
        while side != base && !bases.contains_key(&side.triangle()) {
            bases.try_reserve(1)?;
            bases.insert(side.triangle(), base);
            side = self.longest_side(self.mesh.links().twin(side));
        }
        Ok(false)
    }
}
