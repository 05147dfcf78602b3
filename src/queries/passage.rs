//! The triangles along a line segment, by the straight walk.

use crate::delaunay::{Exit, Line, Position};
use crate::error::Result;
use crate::geometry::{Coordinate, as_doubles, measure, precedes};
use crate::topology::{HalfEdge, Topology};
use std::cmp::Ordering::{Equal, Greater, Less};

/// A part of the segment, of some length, within one triangle or along one edge.
pub struct Stretch {
    /// Twice the triangle; or those left and right of the edge, of which one may be a ghost.
    pub triangles: [u32; 2],
    /// Where it begins and ends, as parameters along the segment.
    pub parameters: [f64; 2],
}

/// Reports the stretches of a segment of some length, whose first end is at `start`.
pub fn stretches<C: Coordinate>(
    line: Line<C>,
    start: Position,
    mut report: impl FnMut(Stretch) -> Result<()>,
) -> Result<()> {
    let Some(mut behind) = entry(line, start) else { return Ok(()) };
    let mut enter = if let Position::Outside(_) = start { parameter_at(line, behind) } else { 0.0 };
    while line.passes(behind)
        && let Ok(exit) = line.step(behind)
    {
        let leave = if line.passes(exit) { parameter_at(line, exit).max(enter) } else { 1.0 };
        let triangles = sides_between(line, behind, exit).map(HalfEdge::triangle);
        report(Stretch { triangles, parameters: [enter, leave] })?;
        (behind, enter) = (exit, leave);
    }
    Ok(())
}

/// The triangles left and right of the line, from one exit to the next.
fn sides_between<C: Coordinate>(line: Line<C>, behind: Exit, exit: Exit) -> [HalfEdge; 2] {
    let links = line.view.links;
    match (behind, exit) {
        (Exit::Vertex(last), Exit::Vertex(own)) if links.destination(own) == links.apex(last) => {
            [own, links.twin(own.next())]
        }
        (Exit::Vertex(_), Exit::Vertex(own)) => [links.twin(own.previous()), own],
        (_, Exit::Edge(own) | Exit::Vertex(own)) => [own, own],
    }
}

fn parameter_at<C: Coordinate>(line: Line<C>, exit: Exit) -> f64 {
    let (ends, links) = ([line.from, line.to].map(as_doubles), line.view.links);
    let point = |vertex| as_doubles(line.view.point(vertex));
    match exit {
        Exit::Edge(edge) => measure::parameter_at_line(ends, links.ends(edge).map(point)),
        Exit::Vertex(corner) => measure::parameter_along(ends, point(links.apex(corner))),
    }
}

/// The last exit of the whole line at or before `start`. From outside, its way into the hull.
fn entry<C: Coordinate>(line: Line<C>, start: Position) -> Option<Exit> {
    let (view, links) = (line.view, line.view.links);
    let at_vertex = |vertex| Exit::Vertex(view.finite_corner(vertex));
    let sides = |edge: HalfEdge| links.ends(edge).map(|end| line.side(end));
    match start {
        Position::Vertex(vertex) => Some(at_vertex(vertex)),
        Position::Edge(edge) => Some(match sides(edge) {
            [Less, _] => Exit::Edge(edge),
            [Greater, _] => Exit::Edge(links.twin(edge)),
            [Equal, _] => {
                let [a, b] = links.ends(edge);
                let is_ahead =
                    precedes(view.point(a), view.point(b)) == precedes(line.from, line.to);
                at_vertex(if is_ahead { a } else { b })
            }
        }),
        Position::Triangle(edge) => {
            edge.first().and_following().into_iter().find_map(|edge| match sides(edge) {
                [Greater, Less] => Some(Exit::Edge(links.twin(edge))),
                [Greater, Equal] => Some(Exit::Vertex(edge.previous())),
                _ => None,
            })
        }
        _ => {
            // The ends of a ghost run clockwise round the hull, so a way in has its origin on the
            // right. It is among the edges that the start sees.
            let mut ghost = start.edge()?;
            let goes_left = line.side(links.destination(ghost)).is_lt();
            while view.side_of_edge(ghost, line.from).is_gt() {
                ghost = match sides(ghost) {
                    [Less, Greater] => return Some(Exit::Edge(ghost)),
                    [Equal, Greater] => return Some(at_vertex(links.origin(ghost))),
                    [Less, Equal] => return Some(at_vertex(links.destination(ghost))),
                    _ if goes_left => links.turn(ghost),
                    _ => links.turn_back(ghost),
                };
            }
            None
        }
    }
}
