//! Batches of queries, taken along the curve so that each is close to the last.

use super::curve;
use super::levels::Hierarchy;
use super::tile::Tile;
use crate::delaunay::{LANES, Position, Vertex, Walks};
use crate::error::Result;
use crate::geometry::{Coordinate, Point, Points};
use crate::support::parallel;
use crate::support::simd::Simd;
use crate::topology::{INFINITE, Slot};

/// The steps from the last query of a lane, after which a fresh start is likely to be faster.
const WALK_BUDGET: usize = 16;

impl<C: Coordinate> Hierarchy<C> {
    /// Calls `answer` with each query's index and point, along the curve. Each thread has its own
    /// scratch, where one answer can leave a hint for the next.
    pub fn answer_each<Scratch: Default>(
        &self,
        queries: &(impl Points<C> + ?Sized),
        answer: impl Fn(usize, Point<C>, &mut Scratch) -> Result<()> + Sync,
    ) -> Result<()> {
        self.share_out(queries, |start, sorted| {
            let mut scratch = Scratch::default();
            sorted.iter().try_for_each(|query| {
                answer(start + query.label as usize, query.point, &mut scratch)
            })
        })
    }

    /// As [`answer_each`](Self::answer_each), with the position of each query too. `afresh` finds
    /// that of a point that is far from the last.
    pub fn locate_each<Scratch: Default>(
        &self,
        queries: &(impl Points<C> + ?Sized),
        afresh: impl Fn(Point<C>) -> Position + Sync,
        answer: impl Fn(usize, Point<C>, Position, &mut Scratch) -> Result<()> + Sync,
    ) -> Result<()> {
        self.share_out(queries, |start, sorted| {
            let (mut scratch, mut locator) =
                (Scratch::default(), Locator::new(self, queries.count()));
            for queries in sorted.chunks(Tile::LONGEST) {
                let tile = Tile::new(queries.len(), locator.lanes());
                locator.forget();
                for step in 0..tile.steps() {
                    let query = |lane: usize| &queries[tile.place(lane, step)];
                    let positions =
                        locator.locate(tile.lanes_at(step), |lane| query(lane).point, &afresh);
                    for (lane, &position) in positions.iter().enumerate() {
                        let Vertex { point, label, .. } = *query(lane);
                        answer(start + label as usize, point, position, &mut scratch)?;
                    }
                }
            }
            Ok(())
        })
    }

    /// Gives each thread a share of the queries, sorted, and labelled by their index from its start.
    fn share_out(
        &self,
        queries: &(impl Points<C> + ?Sized),
        work: impl Fn(usize, &[Vertex<C>]) -> Result<()> + Sync,
    ) -> Result<()> {
        /// Bounds the memory for sorting.
        const LONGEST_SHARE: usize = 1 << 21;
        let count = queries.count();
        let threads = parallel::worthwhile(self.options.thread_count(), count);
        let share = count.div_ceil(threads).clamp(1, LONGEST_SHARE);
        parallel::for_each(threads, (0..count).step_by(share), |start| {
            work(start, &curve::sorted(queries, start..count.min(start + share))?)
        })
    }
}

/// Locates queries a wave at a time, each from the last of its lane.
pub struct Locator<'a, C> {
    hierarchy: &'a Hierarchy<C>,
    simd: Option<Simd>,
    /// Whether the queries are too few for one to be near the next.
    is_sparse: bool,
    walks: Walks<C>,
    positions: [Position; LANES],
    /// The vertex whose surroundings each lane has last fetched.
    expected: [Slot; LANES],
}

impl<'a, C: Coordinate> Locator<'a, C> {
    /// For a batch of `count` queries.
    pub fn new(hierarchy: &'a Hierarchy<C>, count: usize) -> Self {
        /// At this many vertices for each query, the table's start is the nearer.
        const SPARSE: usize = 4;
        let counts = hierarchy.base.counts;
        let simd = hierarchy.options.instructions().filter(|_| !counts.is_collinear());
        let is_sparse = count < counts.vertices / SPARSE;
        let mut walks = Walks::new();
        if simd.is_some() {
            walks.edges.fill(hierarchy.base.view().corner(hierarchy.base.latest));
        }
        let (positions, expected) = ([Position::Empty; LANES], [INFINITE; LANES]);
        Self { hierarchy, simd, is_sparse, walks, positions, expected }
    }

    /// How many lanes are worth using.
    pub fn lanes(&self) -> usize {
        if self.simd.is_some() { LANES } else { 1 }
    }

    /// Starts loading the mesh around a point that `lane` will come to.
    #[inline(always)]
    pub fn expect(&mut self, lane: usize, point: Point<C>) {
        const REACH: Slot = 32;
        if self.is_sparse {
            return;
        }
        let view = self.hierarchy.base.view();
        let slot = self.hierarchy.table.guess(view, point);
        if slot != INFINITE && slot.abs_diff(self.expected[lane]) > REACH / 4 {
            view.prefetch_around(slot, REACH as usize);
            self.expected[lane] = slot;
        }
    }

    /// Comes before queries that are not near the last ones.
    pub fn forget(&mut self) {
        self.positions.fill(Position::Empty);
    }

    /// The positions of the queries in the first `count` lanes.
    #[inline(always)]
    pub fn locate(
        &mut self,
        count: usize,
        query: impl Fn(usize) -> Point<C>,
        afresh: impl Fn(Point<C>) -> Position,
    ) -> &[Position] {
        let (hierarchy, positions) = (self.hierarchy, &mut self.positions[..count]);
        let view = hierarchy.base.view();
        let Some(simd) = self.simd else {
            for (lane, position) in positions.iter_mut().enumerate() {
                *position = hierarchy
                    .walk_from_last(query(lane), *position)
                    .unwrap_or_else(|| afresh(query(lane)));
            }
            return positions;
        };
        let mut guesses = [INFINITE; LANES];
        if self.is_sparse || positions[0] == Position::Empty {
            (0..count).for_each(|lane| guesses[lane] = hierarchy.table.guess(view, query(lane)));
        }
        let lasts = self.walks.edges;
        let starts = (0..count).map(|lane| {
            let is_guessed = view.is_live(guesses[lane]);
            let last = || positions[lane].edge().unwrap_or(lasts[lane]);
            (query(lane), if is_guessed { view.corner(guesses[lane]) } else { last() })
        });
        let unsettled = self.walks.run(simd, view, starts, WALK_BUDGET);
        for lane in 0..count {
            let edge = self.walks.edges[lane];
            positions[lane] = if unsettled >> lane & 1 == 0 {
                Position::Triangle(edge)
            } else {
                // Beside a fan the table is no help, but an earlier query may be.
                let is_first = positions[lane] == Position::Empty;
                let earlier = positions[if is_first { lane.saturating_sub(1) } else { lane }];
                let walked = view
                    .finish_walk(edge, query(lane), 2)
                    .or_else(|| hierarchy.walk_from_last(query(lane), earlier));
                walked.unwrap_or_else(|| afresh(query(lane)))
            };
        }
        positions
    }
}
