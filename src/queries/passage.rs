//! The triangles along a segment, by a straight walk that stops at each vertex on the way.

use crate::delaunay::{Position, View};
use crate::error::Result;
use crate::geometry::{Coordinate, Point, as_doubles, measure, precedes};
use crate::topology::{Edge, INFINITE, Slot, Topology};
use std::cmp::Ordering::{self, Equal, Greater, Less};

/// A part of the segment, of some length, within one triangle or along one edge.
pub struct Stretch {
    /// Twice the triangle; or those left and right of the edge, of which one may be a ghost.
    pub triangles: [u32; 2],
    /// Where it begins and ends, as shares of the segment.
    pub shares: [f64; 2],
}

/// Where the line leaves a triangle, or enters the hull.
#[derive(Clone, Copy)]
enum Gate {
    /// Between the ends of this edge, which runs from the right of the line to the left.
    Edge(Edge),
    Vertex(Slot),
}

#[derive(Clone, Copy)]
struct Ray<'a, C> {
    view: View<'a, C>,
    ends: [Point<C>; 2],
}

/// Reports the stretches from `from`, which is at `start`, to `to`. The level is not flat, and the
/// two points differ.
pub fn stretches<C: Coordinate>(
    view: View<C>,
    start: Position,
    ends: [Point<C>; 2],
    mut report: impl FnMut(Stretch) -> Result<()>,
) -> Result<()> {
    let ray = Ray { view, ends };
    let (mut next, mut entered) = match start {
        Position::Vertex(vertex) => (ray.beyond(Gate::Vertex(vertex)), 0.0),
        Position::Triangle(edge) => (Some(edge), 0.0),
        Position::Edge(edge) => (ray.leaving(edge), 0.0),
        _ => match start.edge().and_then(|ghost| ray.entrance(ghost)) {
            Some(gate) => (ray.beyond(gate), ray.share_at(gate)),
            None => return Ok(()),
        },
    };
    while let Some(edge) = next {
        let (gate, triangles) = ray.exit(edge.first());
        let is_last = !ray.passes(gate);
        let left = if is_last { 1.0 } else { ray.share_at(gate).max(entered) };
        report(Stretch { triangles, shares: [entered, left] })?;
        (next, entered) = (if is_last { None } else { ray.beyond(gate) }, left);
    }
    Ok(())
}

impl<C: Coordinate> Ray<'_, C> {
    fn side(self, vertex: Slot) -> Ordering {
        C::orient(self.ends[0], self.ends[1], self.view.point(vertex))
    }

    fn side_of_edge(self, edge: Edge, point: Point<C>) -> Ordering {
        let [from, to] = self.view.links.ends(edge).map(|end| self.view.point(end));
        C::orient(from, to, point)
    }

    /// Whether `a` comes before `b`, given that both are on the line.
    fn is_before(self, a: Point<C>, b: Point<C>) -> bool {
        if precedes(self.ends[0], self.ends[1]) { precedes(a, b) } else { precedes(b, a) }
    }

    /// Whether the segment goes on beyond `gate`.
    fn passes(self, gate: Gate) -> bool {
        match gate {
            Gate::Edge(edge) => self.side_of_edge(edge, self.ends[1]).is_lt(),
            Gate::Vertex(vertex) => self.is_before(self.view.point(vertex), self.ends[1]),
        }
    }

    fn share_at(self, gate: Gate) -> f64 {
        let (ends, point) = (self.ends.map(as_doubles), |at| as_doubles(self.view.point(at)));
        match gate {
            Gate::Edge(edge) => measure::share_at_line(ends, self.view.links.ends(edge).map(point)),
            Gate::Vertex(vertex) => measure::share_along(ends, point(vertex)),
        }
    }

    /// The way out of a triangle that the line runs through or along, and the stretch's triangles.
    fn exit(self, first: Edge) -> (Gate, [u32; 2]) {
        let (links, own) = (self.view.links, first.triangle());
        let sides = links.corners(first).map(|corner| self.side(corner));
        let ways = first.and_following().into_iter().enumerate().find_map(|(place, edge)| {
            let beside = links.twin(edge).triangle();
            match [0, 1, 2].map(|step| sides[(place + step) % 3]) {
                [_, Less, Greater] => Some((Gate::Edge(edge), [own, own])),
                [Equal, Greater, Less] => Some((Gate::Vertex(links.apex(edge)), [own, own])),
                [Greater, Equal, Equal] => {
                    Some((Gate::Vertex(links.destination(edge)), [own, beside]))
                }
                [Less, Equal, Equal] => Some((Gate::Vertex(links.origin(edge)), [beside, own])),
                _ => None,
            }
        });
        ways.expect("the line has a stretch in this triangle")
    }

    /// An edge of the finite triangle that follows `gate`.
    fn beyond(self, gate: Gate) -> Option<Edge> {
        let links = self.view.links;
        match gate {
            Gate::Edge(edge) => Some(links.twin(edge)).filter(|&twin| links.is_finite(twin)),
            Gate::Vertex(vertex) => self.view.fan(vertex).find(|&corner| {
                let [right, left] = links.ends(corner);
                links.is_finite(corner) && self.side(right).is_le() && self.side(left).is_ge()
            }),
        }
    }

    /// The same, for a start between the ends of `edge`.
    fn leaving(self, edge: Edge) -> Option<Edge> {
        let is_ahead = |&side: &Edge| {
            self.view.links.is_finite(side) && self.side_of_edge(side, self.ends[1]).is_ge()
        };
        [edge, self.view.links.twin(edge)].into_iter().find(is_ahead)
    }

    /// Where the segment enters the hull, searched among the edges that its start sees.
    fn entrance(self, ghost: Edge) -> Option<Gate> {
        let links = self.view.links;
        // The ends of a ghost run clockwise round the hull, so a way in has its origin on the right.
        let goes_left = self.side(links.destination(ghost)).is_lt();
        let mut ghost = ghost;
        while self.side_of_edge(ghost, self.ends[0]).is_gt() {
            let [right, left] = links.ends(ghost);
            debug_assert_eq!(links.apex(ghost), INFINITE);
            let gate = match (self.side(right), self.side(left)) {
                (Less, Greater) => Gate::Edge(ghost),
                (Equal, Greater) => Gate::Vertex(right),
                (Less, Equal) => Gate::Vertex(left),
                _ => {
                    ghost = if goes_left { links.turn(ghost) } else { links.turn_back(ghost) };
                    continue;
                }
            };
            return self.passes(gate).then_some(gate);
        }
        None
    }
}
