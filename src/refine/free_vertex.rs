//! Inserting a Steiner point that is on no segment.

use super::criteria::Bound;
use super::needles::spans_needle;
use super::petal::off_center;
use super::refiner::Refiner;
use super::report::Reason;
use super::shape::{Shape, distance};
use super::state::Note;
use crate::delaunay::{Exit, Line, Position, Side};
use crate::edit::{Cavity, SteinerPoint, Transaction, Triangulation};
use crate::error::Result;
use crate::geometry::{Point, check_point};
use crate::topology::{HalfEdge, INFINITE, Topology};

/// Inside a finely divided circle, each point near the rim would take most of the fan of the one
/// before it. So one whose cavity has more sides gives way to the circumcentre, which breaks the fan.
const MOST_SIDES: usize = 1024;

/// What a Steiner point is for, and so what may stand in its way.
#[derive(Clone, Copy)]
pub enum Aim<'a> {
    Angle(&'a Bound),
    Size(&'a Bound),
    /// A limit on size, at any cost in shape.
    Anywhere,
}

/// Why a point was not inserted.
pub enum Obstacle {
    /// It encroaches upon this constrained edge, or lies beyond it. The edge is on the inside.
    Subsegment(HalfEdge),
    Other(Reason),
}

impl Obstacle {
    const ROUNDING: Self = Self::Other(Reason::Precision);

    pub fn reason(&self) -> Reason {
        match *self {
            Self::Subsegment(_) => Reason::Precision,
            Self::Other(reason) => reason,
        }
    }
}

impl Refiner<'_, '_> {
    /// Inserts `point`, which is in the circumcircle of `shape`, or else the centre of that, and
    /// examines the new triangles.
    #[inline]
    pub fn insert_free(
        &mut self,
        transaction: &mut Transaction<f64>,
        shape: &Shape,
        point: Point<f64>,
        aim: Aim,
    ) -> Result<Result<(), Obstacle>> {
        let mut point = self.criteria.precision.round(point);
        let mut seed = match locate(transaction, shape.longest, point) {
            Ok(seed) => seed,
            Err(obstacle) => return Ok(Err(obstacle)),
        };
        self.cavity.find(transaction, seed, point)?;
        if self.cavity.sides.len() > MOST_SIDES {
            (seed, point) = self.find_at_circumcenter(transaction, shape)?.unwrap_or((seed, point));
        }
        if let Some(obstacle) = self.obstacle(transaction, shape, point, aim) {
            return Ok(Err(obstacle));
        }
        let view = transaction.view();
        let weighed = SteinerPoint::in_triangle(view, INFINITE, seed, point);
        let feature_size = match aim {
            _ if !self.guard.is_needed => 0.0,
            Aim::Angle(_) => {
                self.notes.feature_size_from(view, view.links.corners(shape.shortest), point)
            }
            _ => distance(point, view.point(view.links.origin(shape.shortest))),
        };
        let region = transaction.constraints.region(seed.triangle());

        let vertex = transaction.fill_cavity(&mut self.cavity, point)?;
        self.added += 1;
        let note = Note { feature_size, ..Note::default() };
        self.note_arrival(transaction, SteinerPoint { vertex, ..weighed }, note);
        let view = transaction.view();
        for index in 0..self.cavity.sides.len() {
            let Side { outer, from, to } = self.cavity.sides[index];
            // A fan has its vertex at the first corner of each triangle.
            let edges = view.links.twin(outer).and_following();
            let shape = Shape::with_points(edges, [point, view.point(from), view.point(to)]);
            self.examine_one(transaction, &shape, region)?;
        }
        Ok(Ok(()))
    }

    /// Finds the cavity of the circumcentre instead, unless a segment hides that. Returns the point,
    /// with an edge of the triangle that holds it.
    #[cold]
    fn find_at_circumcenter(
        &mut self,
        mesh: &Triangulation<f64>,
        shape: &Shape,
    ) -> Result<Option<(HalfEdge, Point<f64>)>> {
        let point = self.criteria.precision.round(off_center(mesh.view(), shape, f64::INFINITY));
        let Ok(seed) = locate(mesh, shape.longest, point) else { return Ok(None) };
        self.cavity.find(mesh, seed, point).map(|()| Some((seed, point)))
    }

    /// What speaks against joining `point` to the sides of its cavity.
    #[inline]
    fn obstacle(
        &self,
        mesh: &Triangulation<f64>,
        shape: &Shape,
        point: Point<f64>,
        aim: Aim,
    ) -> Option<Obstacle> {
        let (view, Cavity { sides, subsegments, .. }) = (mesh.view(), &self.cavity);
        let ends = |side: &Side| [view.point(side.from), view.point(side.to)];
        if matches!(aim, Aim::Angle(_))
            && spans_needle(view, &mesh.constraints, shape.scale, subsegments)
        {
            return Some(Obstacle::Other(Reason::SharpCorner));
        }
        if let Aim::Angle(bound) | Aim::Size(bound) = aim {
            // Only the subsegments that would face the vertex can be encroached upon.
            for side in subsegments {
                let edge = view.links.twin(side.outer);
                let spoils = || {
                    let [from, to] = ends(side);
                    let made = Shape::between([point, from, to]);
                    bound.is_missed_by(&made)
                        && made.squared_sine() < Shape::of(view, edge).squared_sine()
                };
                if bound.encroaches(shape.scale, point, ends(side))
                    || (self.criteria.is_protected(mesh, edge) && spoils())
                {
                    return Some(Obstacle::Subsegment(edge));
                }
            }
        }
        let is_too_short = |side| self.criteria.is_too_short(shape.scale, point, ends(side)[0]);
        if matches!(aim, Aim::Angle(_))
            && self.criteria.goals.min_edge > 0.0
            && sides.iter().any(is_too_short)
        {
            return Some(Obstacle::Other(Reason::MinEdge));
        }
        (self.added >= self.criteria.goals.budget).then_some(Obstacle::Other(Reason::Unfinished))
    }
}

/// An edge of the triangle that holds `point`, by a straight walk from the triangle of `edge`. A
/// point in its circumcircle is beyond one side at most, and within the angle that faces that side.
#[inline(always)]
fn locate(
    mesh: &Triangulation<f64>,
    edge: HalfEdge,
    point: Point<f64>,
) -> Result<HalfEdge, Obstacle> {
    check_point(point).map_err(|_| Obstacle::ROUNDING)?;
    let (view, edges) = (mesh.view(), [edge, edge.next(), edge.previous()]);
    let sides = [
        view.side_of_edge(edges[0], point),
        view.side_of_edge(edges[1], point),
        view.side_of_edge(edges[2], point),
    ];
    let position = match sides.iter().position(|side| side.is_lt()) {
        None => view.position_within(edge, sides.map(|side| side.is_eq())),
        Some(k) if sides[(k + 1) % 3].is_gt() && sides[(k + 2) % 3].is_gt() => {
            walk(mesh, edges[k], point)?
        }
        Some(_) => return Err(Obstacle::ROUNDING),
    };
    match position {
        Position::Edge(edge) if mesh.constraints.is_constrained(edge) => {
            Err(Obstacle::Subsegment(edge))
        }
        Position::Edge(edge) | Position::Triangle(edge) => Ok(edge),
        _ => Err(Obstacle::ROUNDING),
    }
}

/// From the apex of `edge` to `point`, which is beyond that edge.
#[inline]
fn walk(
    mesh: &Triangulation<f64>,
    mut edge: HalfEdge,
    point: Point<f64>,
) -> Result<Position, Obstacle> {
    let line =
        Line { view: mesh.view(), from: mesh.view().point(mesh.links().apex(edge)), to: point };
    loop {
        if mesh.constraints.is_constrained(edge) {
            return Err(Obstacle::Subsegment(edge));
        }
        match line.step(Exit::Edge(edge)) {
            Ok(exit) if !line.passes(exit) => return Ok(line.end(exit)),
            Ok(Exit::Edge(next)) => edge = next,
            // No vertex that the triangle sees is in its circumcircle, as the point should be.
            _ => return Err(Obstacle::ROUNDING),
        }
    }
}
