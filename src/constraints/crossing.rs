//! Crossing segments, and walls that must bend to reach a rounded point.
//!
//! A rounded crossing is on neither segment, so both bend, and may then cross others. Two rules
//! keep that from running away. An end that is within rounding of the other strand serves as the
//! crossing, so a bend never needs a further new vertex. And a strand only ever bends through a
//! vertex in its diametral disk, so both of its halves are shorter.

use super::trace::Way;
use super::{Birth, Surgery};
use crate::delaunay::Position;
use crate::error::Result;
use crate::geometry::{Coordinate, Point, as_doubles, construct, measure, rational};
use crate::support::arena::NO_ID;
use crate::support::memory;
use crate::topology::{Edge, INFINITE, Slot, Topology};

/// What to do with a segment that crosses another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Crossings {
    /// Refuse it.
    #[default]
    Refuse,
    /// Split both at a new vertex, or at an old one within rounding distance. For doubles only.
    Split,
}

impl Birth {
    /// A vertex on the edge between `ends`.
    pub fn between(vertex: Slot, [from, to]: [Slot; 2], share_of_to: f64) -> Self {
        Self {
            vertex,
            parents: [from, to, INFINITE],
            weights: [1.0 - share_of_to, share_of_to, 0.0],
        }
    }
}

impl<C: Coordinate> Surgery<'_, C> {
    /// Takes one step towards laying `strand` across `wall`: bends a wall, or returns a vertex
    /// for the strand to go through.
    #[cold]
    pub(super) fn settle_crossing(
        &mut self,
        strand: [Slot; 2],
        wall: Edge,
        births: &mut Vec<Birth>,
    ) -> Result<Option<Slot>> {
        let (wall, precision) = (self.level.links.ends(wall), self.marks.precision);
        let point = |vertex: Slot| as_doubles(self.view().point(vertex));
        let near = |ends: [Slot; 2], others: [Slot; 2]| {
            others.into_iter().find(|&other| {
                construct::is_within_rounding(ends.map(point), point(other), precision)
            })
        };
        if let Some(via) = near(strand, wall) {
            return Ok(Some(via));
        }
        let via = match near(wall, strand) {
            Some(via) => via,
            None => {
                let crossing = rational::crossing(strand.map(point), wall.map(point));
                let crossing =
                    precision.round(crossing.expect("segments that cross are not parallel"));
                let share = measure::share_along(wall.map(point), crossing);
                let (via, is_new) = self.vertex_at(crossing.map(C::from_double), wall[0])?;
                if is_new {
                    memory::push(births, Birth::between(via, wall, share))?;
                }
                via
            }
        };
        if !wall.contains(&via) {
            self.bend(wall, via)?;
        }
        Ok((!strand.contains(&via)).then_some(via))
    }

    /// Splits `wall` at a new vertex at `point`, which is within rounding of its middle part.
    /// Returns nothing, and changes nothing, if a vertex is there already.
    pub fn split_wall(&mut self, wall: Edge, point: Point<C>) -> Result<Option<Slot>> {
        let vertex = self.stage(point, NO_ID)?;
        let view = self.view();
        let can_take_vertex = |side: Edge| {
            let [apex, from, to] = view.links.corners(side);
            let is_in_sight = || {
                view.orient([apex, from, vertex]).is_gt() && view.orient([to, apex, vertex]).is_gt()
            };
            (apex == INFINITE || is_in_sight()) && view.conflicts([apex, from, to], vertex)
        };
        if can_take_vertex(wall) && can_take_vertex(view.links.twin(wall)) {
            self.dig_from_edge(wall)?;
            self.fill()?;
            return Ok(Some(vertex));
        }
        let ends = view.links.ends(wall);
        self.unstage();
        let (vertex, true) = self.vertex_at(point, ends[0])? else { return Ok(None) };
        self.bend(ends, vertex)?;
        Ok(Some(vertex))
    }

    /// The vertex at `point`, which is near `start`, and whether it had to be inserted.
    fn vertex_at(&mut self, point: Point<C>, start: Slot) -> Result<(Slot, bool)> {
        match self.view().march(start, point) {
            Position::Vertex(vertex) => Ok((vertex, false)),
            position => Ok((self.insert(point, NO_ID, position)?, true)),
        }
    }

    /// Bends the wall between `ends`, if there still is one, through `via` or a vertex nearer to
    /// it. Walls in between bend first. `via` is in the wall's diametral disk.
    fn bend(&mut self, ends: [Slot; 2], via: Slot) -> Result<()> {
        while self
            .view()
            .edge_between(ends[0], ends[1])
            .is_some_and(|edge| self.marks.is_wall(edge))
        {
            let (ends, via) = self.find_free_bend(ends, via)?;
            self.bend_freely(ends, via)?;
        }
        Ok(())
    }

    /// A wall and a vertex with nothing in the way between them. Each turn of the loop widens
    /// the angle at the vertex, so it ends.
    fn find_free_bend(&mut self, mut ends: [Slot; 2], mut via: Slot) -> Result<([Slot; 2], Slot)> {
        loop {
            let ways = [self.trace(via, ends[0])?, self.trace(via, ends[1])?];
            match ways.into_iter().find(|way| matches!(way, Way::Vertex(_) | Way::Wall(_))) {
                Some(Way::Vertex(nearer)) => via = nearer,
                Some(Way::Wall(wall)) => {
                    let wall = self.level.links.ends(wall);
                    let is_swept = |end: &Slot| {
                        !ends.contains(end) && self.holds([ends[0], ends[1], via], *end)
                    };
                    match wall.into_iter().find(is_swept) {
                        Some(nearer) => via = nearer,
                        None => ends = wall,
                    }
                }
                _ => return Ok((ends, via)),
            }
        }
    }

    /// Whether a closed triangle, of either orientation, holds `vertex`.
    fn holds(&self, [a, b, c]: [Slot; 3], vertex: Slot) -> bool {
        let outward = self.view().orient([a, b, c]).reverse();
        [[a, b, vertex], [b, c, vertex], [c, a, vertex]]
            .into_iter()
            .all(|corners| self.view().orient(corners) != outward)
    }

    /// The old wall stands until the new ones do, so that the sliver between can change sides.
    fn bend_freely(&mut self, [mut from, mut to]: [Slot; 2], via: Slot) -> Result<()> {
        if self.view().orient([from, to, via]).is_lt() {
            (from, to) = (to, from);
        }
        let strands = self.marks.walls[self.edge_between(from, to).index()];
        for (end, half) in [from, to].into_iter().zip(self.split_strands(strands, from, via)?) {
            let way = self.trace(via, end)?;
            let edge = self.open_edge(way, via, end)?;
            self.attach(edge, half)?;
        }
        let old = self.edge_between(from, to);
        self.flood(old, self.region_at(self.level.links.twin(old)))?;
        self.tear_down(&[old])
    }
}
