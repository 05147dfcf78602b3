//! Batches of insertions and removals in a level that has vertices, each taken in an order that
//! keeps them close.

use super::curve;
use super::levels::Hierarchy;
use super::load::{Duplicate, drop_duplicates};
use super::rounds::Rounds;
use super::tile::Tile;
use crate::delaunay::{Arrival, LANES, Position, Vertex, Walks, Waves};
use crate::error::Result;
use crate::geometry::{Coordinate, Point, Points};
use crate::support::simd::{Simd, lanes_of};
use crate::topology::{HalfEdge, INFINITE, Slot};
use rand::Rng;

/// The steps of a lane's walk, after which it starts afresh.
const WALK_BUDGET: usize = 24;

impl<C: Coordinate> Hierarchy<C> {
    /// The distinct `points` along the curve, labelled by index, and the others.
    pub fn sort_distinct(
        points: &(impl Points<C> + ?Sized),
    ) -> Result<(Vec<Vertex<C>>, Vec<Duplicate>)> {
        let (mut sorted, mut duplicates) = (curve::sorted(points, 0..points.count())?, Vec::new());
        let distinct = drop_duplicates(&mut sorted, &mut duplicates)?;
        sorted.truncate(distinct);
        Ok((sorted, duplicates))
    }

    /// A random order for editing `count` vertices that are sorted along the curve.
    /// It leaves the generator as it is, since the edit may yet be refused.
    pub fn rounds(&self, count: usize) -> Rounds {
        Rounds::new(count, self.random.clone().next_u64())
    }

    /// Inserts distinct points that are `sorted` along the curve, and labelled by their index in
    /// `slots`, where each gets its vertex. `label_of` labels a new vertex by that index. The base
    /// has room for them, no constraints and some triangles.
    #[inline(never)]
    pub fn insert_in_waves(
        &mut self,
        (simd, mut waves): (Simd, Waves<C>),
        sorted: &[Vertex<C>],
        label_of: &dyn Fn(u32) -> u32,
        slots: &mut [Slot],
    ) {
        let first_rank = self.base.next_rank;
        let mut walks = Walks::new();
        let mut arrivals = [Arrival::default(); LANES];
        self.rounds(sorted.len()).for_each_tile(|places| {
            let tile = Tile::new(places.len(), if waves.is_exhausted() { 1 } else { LANES });
            let mut latest = [INFINITE; LANES];
            for step in 0..tile.steps() {
                let item = |lane: usize| sorted[places[tile.place(lane, step)] as usize];
                let lanes = 0..tile.lanes_at(step);
                let positions = self.locate_wave(
                    simd,
                    &mut walks,
                    lanes.clone().map(|lane| (item(lane).point, latest[lane])),
                );
                let mut count = 0;
                for lane in lanes {
                    let (Vertex { point, label: index, .. }, position) =
                        (item(lane), positions[lane]);
                    latest[lane] = if let Position::Vertex(old) = position {
                        old
                    } else {
                        self.base.next_rank = first_rank + u64::from(index);
                        let (vertex, spare) = self.base.allocate(point, label_of(index));
                        self.base.vertices[vertex as usize].corner = HalfEdge::NONE;
                        arrivals[count] = Arrival { vertex, position, spare };
                        count += 1;
                        vertex
                    };
                    slots[index as usize] = latest[lane];
                }
                waves.insert(simd, self.base.editor(), &mut arrivals[..count]);
                arrivals[..count].iter().for_each(|arrival| self.note_insertion(arrival.vertex));
            }
        });
    }

    /// The position of each point, which may be near the vertex that comes with it.
    #[inline(always)]
    fn locate_wave(
        &self,
        simd: Simd,
        walks: &mut Walks<C>,
        points: impl Iterator<Item = (Point<C>, Slot)> + Clone,
    ) -> [Position; LANES] {
        let (view, mut guesses) = (self.base.view(), [INFINITE; LANES]);
        // In two passes, so that the cache misses of each overlap.
        for ((point, _), guess) in points.clone().zip(&mut guesses) {
            *guess = self.table.guess(view, point);
        }
        let starts = points.clone().zip(guesses).map(|((point, hint), guess)| {
            let hint = if hint == INFINITE { self.base.latest } else { hint };
            let start = if view.is_live(guess) { view.nearer_of(point, guess, hint) } else { hint };
            (point, view.corner(start))
        });
        let unsettled = walks.run(simd, view, starts, WALK_BUDGET);
        let mut positions = walks.edges.map(Position::Triangle);
        for lane in lanes_of(unsettled) {
            let (point, hint) = points.clone().nth(lane).expect("each lane has a point");
            let walked = view.finish_walk(walks.edges[lane], point, WALK_BUDGET);
            positions[lane] = walked.unwrap_or_else(|| self.descend(point, hint));
        }
        positions
    }
}
