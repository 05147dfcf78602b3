//! Crossing segments, and constrained edges that must bend to reach a rounded point.
//!
//! A rounded crossing is on neither segment, so both bend, and may then cross others. Two rules
//! make that end. A vertex that is within rounding of the other subsegment serves as the crossing,
//! so a bend never needs a further new vertex. And a subsegment only ever bends through a vertex
//! in its diametral disk, so both of its halves are shorter.

use super::ids::NONE;
use super::steiner_point::SteinerPoint;
use super::trace::Way;
use super::transaction::Transaction;
use crate::constraints::{Subsegment, SubsegmentId};
use crate::delaunay::Position;
use crate::error::Result;
use crate::geometry::{Coordinate, Point, as_doubles, construct, measure, rational};
use crate::support::arena::NO_ID;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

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

impl<C: Coordinate> Transaction<'_, C> {
    /// Takes one step towards inserting `subsegment` across the constrained `edge`: bends that
    /// edge, or returns a vertex for the subsegment to go through, or both.
    #[cold]
    pub(super) fn settle_crossing(
        &mut self,
        subsegment: [Slot; 2],
        edge: HalfEdge,
    ) -> Result<Option<Slot>> {
        let (edge, precision) = (self.links().ends(edge), self.hierarchy.options.precision);
        let point = |vertex: Slot| as_doubles(self.view().point(vertex));
        let near = |ends: [Slot; 2], others: [Slot; 2]| {
            others.into_iter().find(|&other| {
                construct::is_within_rounding(ends.map(point), point(other), precision)
            })
        };
        if let Some(via) = near(subsegment, edge) {
            return Ok(Some(via));
        }
        let via = match near(edge, subsegment) {
            Some(via) => via,
            None => {
                let crossing = rational::crossing(subsegment.map(point), edge.map(point));
                let crossing =
                    precision.round(crossing.expect("segments that cross are not parallel"));
                let parameter = measure::parameter_along(edge.map(point), crossing);
                let crossing = crossing.map(C::from_double);
                match self.view().straight_walk(edge[0], crossing) {
                    Position::Vertex(via) => via,
                    position => {
                        let via = self.insert(crossing, NONE, position)?;
                        self.note_steiner_point(SteinerPoint::on_edge(via, edge, parameter))?;
                        via
                    }
                }
            }
        };
        if !edge.contains(&via) {
            self.bend(edge, via)?;
        }
        Ok((!subsegment.contains(&via)).then_some(via))
    }

    /// Splits the constrained `edge` at a new vertex at `point`, which is in its diametral disk.
    /// Returns the vertex that is there already as an error, and must then be rolled back.
    pub fn split_edge(
        &mut self,
        edge: HalfEdge,
        point: Point<C>,
        label: u32,
    ) -> Result<Result<Slot, Slot>> {
        let allocation = self.allocate(point, label)?;
        let (view, vertex) = (self.view(), allocation.vertex);
        let can_take_vertex = |side: HalfEdge| {
            let [apex, from, to] = view.links.corners(side);
            let is_in_sight = || {
                view.orient([apex, from, vertex]).is_gt() && view.orient([to, apex, vertex]).is_gt()
            };
            (apex == INFINITE || is_in_sight()) && view.conflicts([apex, from, to], vertex)
        };
        let (twin, ends) = (view.links.twin(edge), view.links.ends(edge));
        if can_take_vertex(edge) && can_take_vertex(twin) {
            let finite = if view.links.apex(edge) == INFINITE { twin } else { edge };
            self.link(allocation, Position::Edge(finite))?;
            return Ok(Ok(vertex));
        }
        match view.straight_walk(ends[0], point) {
            Position::Vertex(other) => return Ok(Err(other)),
            position => self.link(allocation, position)?,
        }
        self.bend(ends, vertex).map(|()| Ok(vertex))
    }

    /// Makes a segment go through `via`, which is beside its subsegment `id` or a later one.
    /// Returns that one.
    pub fn draw_through(&mut self, mut id: SubsegmentId, via: Slot) -> Result<SubsegmentId> {
        loop {
            let Subsegment { ends, next, .. } = self.constraints.subsegments.at(id);
            let point = |vertex: Slot| as_doubles(self.view().point(vertex));
            if ends.contains(&via) {
                return Ok(id);
            } else if construct::is_in_diametral_disk(ends.map(point), point(via)) {
                self.bend(ends, via)?;
            } else if next != NO_ID
                && measure::foot_on_segment(ends.map(point), point(via)).parameter > 0.5
            {
                id = next;
            } else {
                return Ok(id);
            }
        }
    }

    /// Bends the constrained edge between `ends`, if there still is one, through `via` or a vertex
    /// nearer to it. Those in between bend first. `via` is in the edge's diametral disk.
    pub fn bend(&mut self, ends: [Slot; 2], via: Slot) -> Result<()> {
        while self
            .view()
            .edge_between(ends[0], ends[1])
            .is_some_and(|edge| self.constraints.is_constrained(edge))
        {
            let (ends, via) = self.find_free_bend(ends, via)?;
            self.bend_freely(ends, via)?;
        }
        Ok(())
    }

    /// A constrained edge and a vertex with nothing between them. Each turn of the loop widens
    /// the angle at the vertex, so it ends.
    fn find_free_bend(&mut self, mut ends: [Slot; 2], mut via: Slot) -> Result<([Slot; 2], Slot)> {
        loop {
            let ways = [self.trace(via, ends[0])?, self.trace(via, ends[1])?];
            match ways.into_iter().find(|way| matches!(way, Way::Vertex(_) | Way::Constrained(_))) {
                Some(Way::Vertex(nearer)) => via = nearer,
                Some(Way::Constrained(edge)) => {
                    let edge = self.links().ends(edge);
                    let is_swept = |end: &Slot| {
                        !ends.contains(end) && self.holds([ends[0], ends[1], via], *end)
                    };
                    match edge.into_iter().find(is_swept) {
                        Some(nearer) => via = nearer,
                        None => ends = edge,
                    }
                }
                _ => match self.swept_by_polygon(ends, via) {
                    Some(nearer) => via = nearer,
                    None => return Ok((ends, via)),
                },
            }
        }
    }

    /// If the edge between `ends` is a side of a polygon: a vertex in its triangle with `tip`. Such
    /// a side may not move over one, since whole regions could then leave or enter the polygon.
    pub(super) fn swept_by_polygon(&self, [a, b]: [Slot; 2], tip: Slot) -> Option<Slot> {
        let [from, to] = if self.view().orient([a, b, tip]).is_gt() { [a, b] } else { [b, a] };
        let mut edge = self.edge_between(from, to);
        let mut segments = self.constraints.subsegments_on(edge).map(|it| it.segment);
        segments.find(|&id| self.constraints.segments.at(id).polygon != NO_ID)?;
        loop {
            let apex = Some(self.links().apex(edge)).filter(|&apex| apex != tip)?;
            edge = self.links().twin(if self.view().orient([from, tip, apex]).is_gt() {
                edge.next()
            } else if self.view().orient([tip, to, apex]).is_gt() {
                edge.previous()
            } else {
                return Some(apex);
            });
        }
    }

    /// Whether a closed triangle, of either orientation, holds `vertex`.
    fn holds(&self, [a, b, c]: [Slot; 3], vertex: Slot) -> bool {
        let outward = self.view().orient([a, b, c]).reverse();
        [[a, b, vertex], [b, c, vertex], [c, a, vertex]]
            .into_iter()
            .all(|corners| self.view().orient(corners) != outward)
    }

    /// The old edge stays constrained until the two new ones are. The sliver between the three is
    /// then enclosed, and can be given to the region on the other side.
    fn bend_freely(&mut self, [mut from, mut to]: [Slot; 2], via: Slot) -> Result<()> {
        if self.view().orient([from, to, via]).is_lt() {
            (from, to) = (to, from);
        }
        let subsegments = self.constraints.first_on(self.edge_between(from, to));
        for (end, half) in
            [from, to].into_iter().zip(self.split_subsegments(subsegments, from, via)?)
        {
            let way = self.trace(via, end)?;
            let edge = self.open_edge(way, via, end)?;
            self.attach(edge, half)?;
        }
        let old = self.edge_between(from, to);
        self.flood(old, self.region_at(self.links().twin(old)))?;
        self.unconstrain(old)
    }
}
