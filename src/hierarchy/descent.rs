//! The paper's descent: a walk on each level, from where the one above ended.

use super::levels::Hierarchy;
use super::options::{Descent, Method};
use crate::delaunay::{Level, Position, View};
use crate::geometry::{Coordinate, Point};
use crate::support::scramble;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

/// The steps on one level after which a query does better with an index of its own.
pub const DESCENT_BUDGET: usize = 1024;

/// Vertices of a level that may be near a query, the likeliest first. Any may be `INFINITE`, or
/// have been removed by the edit in progress.
type Starts = [Slot; 4];

impl<C: Coordinate> Hierarchy<C> {
    /// The position of `query` in the base. `hint` is a vertex that may be near it, or `INFINITE`.
    pub fn descend(&self, query: Point<C>, hint: Slot) -> Position {
        self.descend_to(0, query, hint)
    }

    /// As [`descend`](Self::descend), unless a walk is long. For the automatic method.
    pub fn try_to_descend(&self, query: Point<C>) -> Option<Position> {
        self.descend_by(0, query, INFINITE, |level, starts| {
            walk_by_turns(level, starts, query, DESCENT_BUDGET).ok()
        })
    }

    /// The position of `query` in level `lowest`.
    #[inline(never)]
    pub(super) fn descend_to(&self, lowest: usize, query: Point<C>, hint: Slot) -> Position {
        let position = self.descend_by(lowest, query, hint, |level, starts| {
            let is_auto = self.options.method == Method::Auto;
            // Among constraints a visibility walk may go round in circles.
            let walked = walk_by_turns(level, starts, query, if is_auto { level.len() } else { 0 });
            Some(walked.unwrap_or_else(|start| level.view().straight_walk(start, query)))
        });
        position.expect("the straight walk always arrives")
    }

    #[inline(always)]
    fn descend_by(
        &self,
        lowest: usize,
        query: Point<C>,
        hint: Slot,
        walk: impl Fn(&Level<C>, Starts) -> Option<Position>,
    ) -> Option<Position> {
        if self.level(lowest).len() == 0 {
            return Some(Position::Empty);
        }
        let (top, start) = self.entrance(lowest, query);
        let mut starts = [start, INFINITE, INFINITE, INFINITE];
        for height in (lowest + 1..=top).rev() {
            let view = self.level(height).view();
            let position = walk(self.level(height), starts)?;
            let mut first = view.nearest_corner(position, query);
            if self.options.descent == Descent::NearestVertex {
                first = view.nearest(view.nearer_of(query, first, starts[0]), query);
            }
            let [a, b, c] = position.edge().map_or([INFINITE; 3], |edge| view.links.corners(edge));
            let others = if first == b { [a, c] } else { [b, if first == c { a } else { c }] };
            starts = [first, others[0], others[1], INFINITE]
                .map(|slot| if slot == INFINITE { slot } else { view.label(slot) });
        }
        starts[3] = hint;
        walk(self.level(lowest), starts)
    }

    #[inline(never)]
    pub(super) fn descend_greedily(&self, query: Point<C>) -> Slot {
        let (top, start) = self.entrance(0, query);
        let search = |height: usize, start| {
            let view = self.level(height).view();
            view.prefetch_around(start, 16);
            view.nearest(start, query)
        };
        let step_down = |start, height| self.level(height).view().label(search(height, start));
        search(0, (1..=top).rev().fold(start, step_down))
    }

    /// The level and the vertex at which a descent to `lowest` begins.
    fn entrance(&self, lowest: usize, query: Point<C>) -> (usize, Slot) {
        let enough = self.options.min_hierarchy_size.max(1) as usize;
        let top = lowest
            + self.upper[lowest..].iter().take_while(|upper| upper.level.len() >= enough).count();
        let level = self.level(top);
        if self.options.samples_top_level() && level.len() >= self.options.min_msz_size as usize {
            return (top, self.nearest_of_sample(level.view(), level.latest, query));
        }
        (top, level.latest)
    }

    /// The jump of Mücke, Saias and Zhu, "Fast randomized point location without preprocessing"
    /// (1996). The sample is drawn without state, so that readers can share the mesh.
    fn nearest_of_sample(&self, view: View<C>, known: Slot, query: Point<C>) -> Slot {
        let (size, slots) = (view.counts.vertices, view.vertices.len());
        let wanted = ((self.options.beta * libm::cbrt(size as f64)) as usize).min(size);
        // Some draws hit free slots.
        let draws = wanted * (slots / size).min(8);
        let stream = scramble(self.options.seed ^ query[0].into().to_bits());
        let draw =
            |index: usize| (((scramble(stream ^ index as u64) >> 32) * slots as u64) >> 32) as Slot;
        let sample = (0..draws).map(draw).filter(|&slot| view.is_live(slot));
        sample.fold(known, |best, slot| view.nearer_of(query, slot, best))
    }

    #[inline]
    fn level(&self, height: usize) -> &Level<C> {
        height.checked_sub(1).map_or(&self.base, |index| &self.upper[index].level)
    }
}

/// Walks from each of `starts` by turns, since the way from one corner of the triangle above may
/// cross a huge fan, and that from another none. After `budget` steps it returns a start.
#[inline]
fn walk_by_turns<C: Coordinate>(
    level: &Level<C>,
    starts: Starts,
    query: Point<C>,
    budget: usize,
) -> Result<Position, Slot> {
    const TURN: usize = 24;
    let view = level.view();
    let mut starts = starts.into_iter().filter(|&start| view.is_live(start));
    let first = starts.next().unwrap_or(level.latest);
    if budget == 0 {
        return Err(first);
    } else if view.counts.is_collinear() {
        return Ok(view.straight_walk(first, query));
    }
    let (mut walks, mut count) = ([HalfEdge::NONE; 4], 0);
    for start in std::iter::once(first).chain(starts) {
        view.prefetch_around(start, 16);
        match view.walk_from_edge(view.finite_corner(start), query, TURN) {
            Ok(position) => return Ok(position),
            Err(edge) => (walks[count], count) = (edge, count + 1),
        }
    }
    for turn in count..budget / TURN {
        match view.walk_on(walks[turn % count], query, TURN) {
            Ok(position) => return Ok(position),
            Err(edge) => walks[turn % count] = edge,
        }
    }
    Err(first)
}
