//! Point location in any triangulation, by vertical ray shooting among a random sample of its
//! edges. If one edge in k is sampled, the ray from a query crosses about k edges before it meets a
//! sampled one, whatever their shape. The walk back along it is then as short.
//!
//! ```text
//!     ======+======  sampled            The sample is kept in a segment tree over x (Bentley,
//!     ------|-----                      1977). Edges never cross, so those of one node have an
//!        ---|--------                   order from bottom to top.
//!         query
//! ```

use crate::delaunay::{Exit, Line, Position, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Point};
use crate::hierarchy::DESCENT_BUDGET;
use crate::support::{memory, scramble};
use crate::topology::{HalfEdge, INFINITE, Topology};
use std::cmp::Ordering;

/// An edge that is not vertical, directed from left to right.
#[derive(Clone, Copy)]
struct Edge<C> {
    half_edge: HalfEdge,
    left: Point<C>,
    right: Point<C>,
}

impl<C: Coordinate> Edge<C> {
    fn new(view: View<C>, edge: HalfEdge) -> Option<Self> {
        let ends = Some(view.links.ends(edge)).filter(|ends| !ends.contains(&INFINITE))?;
        let [from, to] = ends.map(|end| view.point(end));
        match from[0].partial_cmp(&to[0])? {
            Ordering::Less => Some(Self { half_edge: edge, left: from, right: to }),
            Ordering::Greater => Self::new(view, view.links.twin(edge)),
            Ordering::Equal => None,
        }
    }

    /// `Greater` if `point` is above.
    fn side(&self, point: Point<C>) -> Ordering {
        C::orient(self.left, self.right, point)
    }

    /// `Less` if this is below `other`. Some vertical line passes through both.
    fn compare(&self, other: &Self) -> Ordering {
        if self.left[0] > other.left[0] {
            return other.compare(self).reverse();
        }
        self.side(other.left).then_with(|| self.side(other.right)).reverse()
    }

    /// Walks to `query`, which is above or below, and counts the steps.
    fn walk_to(&self, view: View<C>, query: Point<C>) -> (Position, usize) {
        if query[0] == self.left[0] {
            // The ray meets a vertex, and a straight walk might have to turn far about that.
            return match view.walk_on(self.half_edge, query, DESCENT_BUDGET) {
                Ok(position) => (position, 0),
                Err(edge) => (view.straight_walk(view.links.origin(edge), query), DESCENT_BUDGET),
            };
        }
        let heights = [self.left[1], self.right[1]];
        let rises = heights[0] < heights[1];
        let (height, exit) = match self.side(query) {
            Ordering::Equal => return (Position::Edge(self.half_edge), 0),
            Ordering::Less => (heights[usize::from(rises)], self.half_edge),
            Ordering::Greater => (heights[usize::from(!rises)], view.links.twin(self.half_edge)),
        };
        Line { view, from: [query[0], height], to: query }.follow(Exit::Edge(exit))
    }
}

/// A sample of the edges of a level that is not collinear.
pub struct EdgeSample<C> {
    edges: Vec<Edge<C>>,
    /// Those on the hull, by the x of their left end.
    hull: Vec<Edge<C>>,
    /// The x of their ends, rising. The slab from `xs[i]` to the next is node `xs.len() + i`, and
    /// the parent of a node is half its number.
    xs: Vec<C>,
    /// Each node with an index into `edges`, sorted by node and then from bottom to top.
    entries: Vec<(u32, u32)>,
    /// Where the entries of each node start.
    starts: Vec<usize>,
}

impl<C: Coordinate> EdgeSample<C> {
    /// A sample of at most `size` edges.
    pub fn new(view: View<C>, size: usize) -> Result<Self> {
        let by_x = |a: &C, b: &C| a.partial_cmp(b).expect("coordinates are finite");
        let draws = (0..size as u64).map(|draw| scramble(draw) % view.links.len() as u64);
        let (mut edges, mut hull, mut xs) = (Vec::new(), Vec::new(), Vec::new());
        memory::extend(&mut edges, draws.filter_map(|at| Edge::new(view, HalfEdge(at as u32))))?;
        edges.sort_unstable_by(|a, b| by_x(&a.left[0], &b.left[0]));
        for edge in &edges {
            memory::extend(&mut xs, [edge.left[0], edge.right[0]])?;
            let sides = [edge.half_edge, view.links.twin(edge.half_edge)];
            if sides.map(|side| view.links.apex(side)).contains(&INFINITE) {
                memory::push(&mut hull, *edge)?;
            }
        }
        xs.sort_unstable_by(by_x);
        xs.dedup();

        let (mut entries, mut starts) = (Vec::new(), memory::zeroed(2 * xs.len() + 1)?);
        for (index, edge) in (0..).zip(&edges) {
            let leaf = |end: Point<C>| (xs.len() + xs.partition_point(|&x| x < end[0])) as u32;
            let (mut low, mut high) = (leaf(edge.left), leaf(edge.right));
            while low < high {
                for (node, is_odd) in [(low, low % 2 == 1), (high - 1, high % 2 == 1)] {
                    if is_odd {
                        memory::push(&mut entries, (node, index))?;
                        starts[node as usize + 1] += 1;
                    }
                }
                (low, high) = (low.div_ceil(2), high / 2);
            }
        }
        entries.sort_unstable_by_key(|&(node, _)| node);
        for node in 1..starts.len() {
            starts[node] += starts[node - 1];
            entries[starts[node - 1]..starts[node]]
                .sort_unstable_by(|a, b| edges[a.1 as usize].compare(&edges[b.1 as usize]));
        }
        Ok(Self { edges, hull, xs, entries, starts })
    }

    pub fn heap_bytes(&self) -> usize {
        let edges = memory::bytes_of(&self.edges) + memory::bytes_of(&self.hull);
        let tree = memory::bytes_of(&self.entries) + memory::bytes_of(&self.starts);
        edges + tree + memory::bytes_of(&self.xs)
    }

    /// The position of `query`, and the steps that it took; nothing if it is left or right of all.
    pub fn locate(&self, view: View<C>, query: Point<C>) -> Option<(Position, usize)> {
        let (start, along_hull) = match self.shoot(query) {
            Some(edge) => (edge, 0),
            None => self.hull_edge_at(view, query[0])?,
        };
        let (position, steps) = start.walk_to(view, query);
        Some((position, along_hull + steps))
    }

    /// The first sampled edge above `query`, or else below it.
    fn shoot(&self, query: Point<C>) -> Option<Edge<C>> {
        let slab = self.xs.partition_point(|&x| x <= query[0]).checked_sub(1)?;
        let edge = |entry: &(u32, u32)| &self.edges[entry.1 as usize];
        let (mut node, mut above, mut below) = (self.xs.len() + slab, None, None);
        while node > 0 {
            let entries = &self.entries[self.starts[node]..self.starts[node + 1]];
            let (lower, higher) =
                entries.split_at(entries.partition_point(|it| edge(it).side(query).is_gt()));
            above = higher.first().map(edge).into_iter().chain(above).min_by(|a, b| a.compare(b));
            below = lower.last().map(edge).into_iter().chain(below).max_by(|a, b| a.compare(b));
            node /= 2;
        }
        above.or(below).copied()
    }

    /// An edge of the hull above or below `x`, and the steps along the hull to it.
    fn hull_edge_at(&self, view: View<C>, x: C) -> Option<(Edge<C>, usize)> {
        let place = self.hull.partition_point(|edge| edge.left[0] <= x).saturating_sub(1);
        let any = || view.fan(INFINITE).find_map(|ghost| Edge::new(view, ghost));
        let mut edge = self.hull.get(place).copied().or_else(any)?;
        let (mut steps, is_upper) = (0, view.links.apex(edge.half_edge) == INFINITE);
        while x < edge.left[0] || x >= edge.right[0] {
            // Ghosts turn clockwise, which is to the right on the upper hull.
            let ghost = if is_upper { edge.half_edge } else { view.links.twin(edge.half_edge) };
            let turns = is_upper == (x >= edge.right[0]);
            let next = if turns { view.links.turn(ghost) } else { view.links.turn_back(ghost) };
            edge = Edge::new(view, next).filter(|edge| (edge.half_edge == next) == is_upper)?;
            steps += 1;
        }
        Some((edge, steps))
    }
}
