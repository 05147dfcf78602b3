//! Many visibility walks at once, one step of each at a time. They share the arithmetic and overlap
//! their cache misses, and nothing branches on the outcome of one test.

use super::position::Position;
use super::view::View;
use crate::geometry::lanes::{self, Pairs};
use crate::geometry::{Coordinate, Point};
use crate::support::simd::*;
use crate::topology::{HalfEdge, INFINITE, Topology};
use bytemuck::Zeroable;

/// How many walks or insertions go on at once.
pub const LANES: usize = 64;

pub struct Walks<C> {
    /// By lane: the first edge of the triangle that its walk is in, which may be a ghost.
    pub edges: [HalfEdge; LANES],
    steps: Steps<C>,
    going: Places,
}

/// The walks that go on, packed to the front.
struct Steps<C> {
    queries: [Point<C>; LANES],
    corners: [[Point<C>; LANES]; 3],
    lanes: [u8; LANES],
    /// Which side of its triangle each leaves by.
    exits: [u64; LANES],
}

impl<C: Coordinate> Walks<C> {
    pub fn new() -> Self {
        let (queries, corners) = Zeroable::zeroed();
        let steps = Steps { queries, corners, lanes: [0; LANES], exits: [0; LANES] };
        Self { edges: [HalfEdge(0); LANES], steps, going: Places::new() }
    }

    /// Walks towards each query from the triangle of its edge, for up to `budget` steps, in a level
    /// that is not collinear. Returns a bit for each lane whose query is not known to be strictly
    /// inside the triangle that it has reached; [`View::finish_walk`] goes on from there.
    #[inline(always)]
    pub fn run(
        &mut self,
        simd: Simd,
        view: View<C>,
        starts: impl Iterator<Item = (Point<C>, HalfEdge)>,
        budget: usize,
    ) -> u64 {
        let (mut count, mut unsettled) = (0, 0);
        for (lane, (query, edge)) in starts.enumerate() {
            self.enter(view, lane, query, edge, &mut count, &mut unsettled);
        }
        unsettled | self.go_on(simd, view, count, budget)
    }

    #[inline(never)]
    fn go_on(&mut self, simd: Simd, view: View<C>, mut count: usize, budget: usize) -> u64 {
        let mut unsettled = 0;
        for _ in 0..budget {
            if count == 0 {
                break;
            }
            unsettled |= self.steps.choose_exits(simd, count, &mut self.going);
            count = 0;
            for index in 0..self.going.count() {
                let place = self.going.at(index) % LANES;
                let lane = usize::from(self.steps.lanes[place]) % LANES;
                let exit = HalfEdge(self.edges[lane].0 + self.steps.exits[place] as u32);
                let query = self.steps.queries[place];
                self.enter(view, lane, query, view.links.twin(exit), &mut count, &mut unsettled);
            }
        }
        self.steps.lanes[..count].iter().fold(unsettled, |mask, lane| mask | 1 << lane)
    }

    /// Takes a lane to the triangle of `edge`. Unless that is a ghost, it has a step to make.
    #[inline(always)]
    fn enter(
        &mut self,
        view: View<C>,
        lane: usize,
        query: Point<C>,
        edge: HalfEdge,
        count: &mut usize,
        unsettled: &mut u64,
    ) {
        let [a, b, c] = view.links.as_chunks().0[edge.triangle() as usize];
        self.edges[lane] = HalfEdge::first_of(edge.triangle());
        // One comparison both checks the index and finds the infinite vertex.
        let finite = |slot: u32| view.vertices[1..].get((slot as usize).wrapping_sub(1));
        let (Some(a), Some(b), Some(c)) = (finite(a.apex), finite(b.apex), finite(c.apex)) else {
            *unsettled |= 1 << lane;
            return;
        };
        let (steps, place) = (&mut self.steps, *count % LANES);
        (steps.lanes[place], steps.queries[place]) = (lane as u8, query);
        for (corners, vertex) in steps.corners.iter_mut().zip([a, b, c]) {
            corners[place] = vertex.point;
        }
        *count += 1;
    }
}

impl<C: Coordinate> Steps<C> {
    /// Lists the walks whose queries are certainly beyond a side, each to leave by the side that it
    /// is farthest beyond. Returns a bit for the lane of each other that is not certainly inside.
    #[inline(always)]
    fn choose_exits(&mut self, simd: Simd, count: usize, going: &mut Places) -> u64 {
        let mut unsettled = 0;
        vectorized!(
            simd,
            going.choose(
                count,
                #[inline(always)]
                |vector, in_use| {
                    let (is_going, is_inside) = self.step(simd, vector % (LANES / WIDTH));
                    for lane in lanes_of(in_use & !is_going & !is_inside) {
                        unsettled |= 1 << self.lanes[(vector * WIDTH + lane) % LANES];
                    }
                    is_going & in_use
                }
            )
        );
        unsettled
    }

    /// Sets the exits of one `vector`. Returns the lanes that go on, and those that are inside.
    #[inline(always)]
    fn step(&mut self, simd: Simd, vector: usize) -> (u64, u64) {
        let (query, [a, b, c]) = (Pairs::load(simd, &self.queries, vector), &self.corners);
        let to = [
            query.to(Pairs::load(simd, a, vector)),
            query.to(Pairs::load(simd, b, vector)),
            query.to(Pairs::load(simd, c, vector)),
        ];
        let (mut lowest, mut exit) = (Reals::splat(simd, 0.0), Integers::splat(simd, 0));
        let mut is_inside = Mask::splat(simd, true);
        for side in 0..3 {
            let test = lanes::orient::<C>(to[(side + 1) % 3], to[(side + 2) % 3]);
            let at_most = if C::IS_FLOAT { test.value + test.error } else { test.value };
            let is_lower = at_most.simd_lt(lowest);
            exit = is_lower.select(Integers::splat(simd, side as u64), exit);
            lowest = is_lower.select(at_most, lowest);
            is_inside &= test.is_positive();
        }
        exit.store_slice(&mut self.exits[vector * WIDTH..][..WIDTH]);
        (lowest.simd_lt(0.0).to_bitmask(), is_inside.to_bitmask())
    }
}

impl<C: Coordinate> View<'_, C> {
    /// Goes on exactly with a walk from the triangle of `edge`, which may be a ghost.
    #[inline(never)]
    pub fn finish_walk(&self, edge: HalfEdge, query: Point<C>, budget: usize) -> Option<Position> {
        let first = edge.first();
        let [a, b, c] = first.and_following().map(|corner| self.links.apex(corner));
        if [a, b, c].contains(&INFINITE) {
            let outer = HalfEdge(first.0 + u32::from(b == INFINITE) + 2 * u32::from(c == INFINITE));
            let beyond = self.outside_near(outer, query).map(Position::Outside);
            return beyond.or_else(|| self.walk_on(outer, query, budget).ok());
        }
        // Most walks that are unsettled have come to an edge.
        let (a, b, c) = (self.point(a), self.point(b), self.point(c));
        let sides = [C::orient(b, c, query), C::orient(c, a, query), C::orient(a, b, query)];
        let on_sides = sides[0].is_eq() as u32 + sides[1].is_eq() as u32 + sides[2].is_eq() as u32;
        if on_sides == 1 && sides[0].is_ge() & sides[1].is_ge() & sides[2].is_ge() {
            let side = u32::from(sides[1].is_eq()) + 2 * u32::from(sides[2].is_eq());
            return Some(Position::Edge(HalfEdge(first.0 + side)));
        }
        self.walk_on(first, query, budget).ok()
    }

    /// An edge of the hull that has `query` beyond it, a few steps from `outer` towards it.
    #[inline(always)]
    fn outside_near(&self, mut outer: HalfEdge, query: Point<C>) -> Option<HalfEdge> {
        const STEPS: usize = 12;
        let mut was_forward = None;
        for _ in 0..STEPS {
            let [from, to] = self.links.ends(outer).map(|end| self.point(end));
            if C::orient(from, to, query).is_gt() {
                return Some(outer);
            }
            let is_forward = C::compare_distances(query, to, from).is_lt();
            if was_forward.replace(is_forward) == Some(!is_forward) {
                break;
            }
            outer = if is_forward { self.links.turn(outer) } else { self.links.turn_back(outer) };
        }
        None
    }
}
