//! Finding a point: first a short walk from a good guess, then the paper's descent.

use super::levels::Hierarchy;
use super::options::{Descent, Method};
use crate::delaunay::{Level, Position, View};
use crate::geometry::{Coordinate, Point};
use crate::support::scramble;
use crate::topology::{INFINITE, Slot};

/// About what a descent costs, in steps of a walk. Giving up here keeps the paper's bound.
const WALK_BUDGET: usize = 64;

impl<C: Coordinate> Hierarchy<C> {
    /// The position of `query` in the base. `hint` is a vertex that may be near it, or `INFINITE`.
    #[inline(always)]
    pub fn locate(&self, query: Point<C>, hint: Slot) -> Position {
        let walk = |start| self.base.view().visibility_walk(start, query, WALK_BUDGET);
        self.guess(query, hint).and_then(walk).unwrap_or_else(|| self.descend_to(0, query))
    }

    /// As [`locate`](Self::locate), for a point that is about to be inserted.
    #[inline(always)]
    pub fn locate_new(&self, point: Point<C>) -> Position {
        let latest = self.base.latest;
        self.table.prefetch_cavity(self.base.view(), point, latest);
        self.locate(point, if self.options.method == Method::Auto { latest } else { INFINITE })
    }

    /// The vertex of the base nearest to `query`. The base must be Delaunay, and not empty.
    #[inline(always)]
    pub fn nearest(&self, query: Point<C>, hint: Slot) -> Slot {
        let approach = |start, budget| self.base.view().approach(start, query, budget);
        let nearby = (hint != INFINITE).then(|| approach(hint, WALK_BUDGET / 2)).flatten();
        let guessed = || approach(self.guess(query, hint)?, 2 * WALK_BUDGET);
        nearby.or_else(guessed).unwrap_or_else(|| self.descend_greedily(query))
    }

    /// As [`locate`](Self::locate), for a query that is very likely close to `hint`.
    #[inline(always)]
    pub fn locate_next(&self, query: Point<C>, hint: Slot) -> Position {
        let nearby = (hint != INFINITE)
            .then(|| self.base.view().visibility_walk(hint, query, WALK_BUDGET / 4));
        nearby.flatten().unwrap_or_else(|| self.locate_afresh(query, hint))
    }

    #[inline(never)]
    fn locate_afresh(&self, query: Point<C>, hint: Slot) -> Position {
        self.locate(query, hint)
    }

    #[inline(always)]
    fn guess(&self, query: Point<C>, hint: Slot) -> Option<Slot> {
        let view = self.base.view();
        match (self.table.start(view, query), hint) {
            (start, INFINITE) => start,
            (Some(start), hint) => Some(view.nearer_of(query, hint, start)),
            (None, hint) => Some(hint),
        }
    }

    /// The position of `query` in level `lowest`, by a walk on each level from the top.
    #[inline(never)]
    pub(super) fn descend_to(&self, lowest: usize, query: Point<C>) -> Position {
        if self.level(lowest).len() == 0 {
            return Position::Empty;
        }
        let (top, mut start) = self.entrance(lowest, query);
        for height in (lowest + 1..=top).rev() {
            let view = self.level(height).view();
            let corner = view.nearest_corner(self.cross_level(view, start, query), query);
            start = view.label(match self.options.descent {
                Descent::NearestCorner => corner,
                Descent::NearestVertex => view.nearest(view.nearer_of(query, corner, start), query),
            });
        }
        self.cross_level(self.level(lowest).view(), start, query)
    }

    #[inline]
    fn cross_level(&self, view: View<C>, start: Slot, query: Point<C>) -> Position {
        if self.options.method != Method::Auto {
            return view.straight_walk(start, query);
        }
        view.prefetch_around(start, 16);
        view.visibility_walk(start, query, 4 * WALK_BUDGET)
            .unwrap_or_else(|| view.straight_walk(start, query))
    }

    #[inline(never)]
    fn descend_greedily(&self, query: Point<C>) -> Slot {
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
        let wanted = ((self.options.beta * (size as f64).cbrt()) as usize).min(size);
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
