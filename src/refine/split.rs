//! Giving one bad triangle its Steiner point.

use super::criteria::Shape;
use super::goals::{Protect, Reason};
use super::queue::Task;
use super::refiner::Refiner;
use super::state::Note;
use super::termination::TerminationGuard;
use crate::delaunay::{Exit, Line, Position};
use crate::edit::{NONE, SteinerPoint, Transaction, Triangulation};
use crate::error::Result;
use crate::geometry::vector::dot;
use crate::geometry::{Point, check_point, measure};
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};

/// A vertex that was inserted, or why the triangle is left bad.
type Attempt = Result<Result<(SteinerPoint, Note), Reason>>;

/// Why a point was not inserted.
enum Obstacle {
    /// It encroaches upon this constrained edge, or lies beyond it.
    Subsegment(HalfEdge),
    Rounding,
}

impl Refiner<'_> {
    /// Works on the triangle in hand, and says whether that added a vertex. The journal is empty
    /// before, and holds that vertex or nothing afterwards.
    #[inline]
    pub fn improve(&mut self, transaction: &mut Transaction<f64>) -> Result<bool> {
        let task = self.current.expect("a task is in hand");
        let shape = self.criteria.measure(transaction.view(), task.first);
        let attempt = self.choose_and_split(transaction, task, &shape)?;
        match attempt {
            Ok((point, note)) => {
                transaction.note_steiner_point(point)?;
                self.notes.set(point.vertex, note)?;
                self.guard.count(task.is_large, &mut self.criteria);
                if task.exists(transaction) {
                    self.queue.push(task, shape.squares[0])?;
                }
            }
            Err(reason) => memory::push(&mut self.left_bad, (task, reason))?,
        }
        self.current = None;
        Ok(attempt.is_ok())
    }

    #[inline]
    fn choose_and_split(
        &self,
        transaction: &mut Transaction<f64>,
        task: Task,
        shape: &Shape,
    ) -> Attempt {
        let view = transaction.view();
        let corners = view.links.corners(shape.shortest);
        let points = [view.point(corners[0]), view.point(corners[1]), view.point(corners[2])];
        let resolution = points
            .iter()
            .fold(0.0, |most: f64, &point| most.max(self.criteria.squared_resolution(point)));
        let has_height =
            shape.twice_area > 0.0 && shape.twice_area.powi(2) > resolution * shape.squares[2];
        if !has_height {
            return Ok(Err(Reason::Precision));
        }
        if self.must_conform(transaction, shape) && !self.is_protected(transaction, shape.longest) {
            return self.split_subsegment(transaction, shape.longest, 0.0);
        }
        let (length, mut floor) = (self.criteria.true_length(shape.squares[0]), 0.0);
        if self.guard.needs_floors() && !task.is_large {
            floor = self.notes.at(corners[1]).floor.max(self.notes.at(corners[2]).floor);
        }
        if !task.is_large {
            if !self.criteria.is_thin(shape) {
                return Ok(Err(Reason::Protected));
            } else if self.is_in_sharp_corner(view, &transaction.constraints, shape) {
                return Ok(Err(Reason::SharpCorner));
            } else if length < floor && self.guard.gives_up_on(shape) {
                return Ok(Err(Reason::BeyondReach));
            }
        }

        let floor = TerminationGuard::next_floor(floor, length);
        let mut outcome =
            self.try_point(transaction, shape, self.criteria.new_point(points, shape), true)?;
        if let Err(Obstacle::Subsegment(edge)) = outcome {
            if !self.is_protected(transaction, edge) {
                return self.split_subsegment(transaction, edge, floor);
            } else if !task.is_large {
                return Ok(Err(Reason::Protected));
            }
            // The area can be met even so.
            let centroid = self.criteria.precision.round(measure::centroid(points));
            outcome = self.try_point(transaction, shape, centroid, false)?;
        }
        let note = Note { floor, ..Note::default() };
        Ok(outcome.map(|point| (point, note)).map_err(|_| Reason::Precision))
    }

    fn is_protected(&self, mesh: &Triangulation<f64>, edge: HalfEdge) -> bool {
        let is_inside = |side| mesh.constraints.is_inside(mesh.view(), side);
        match self.goals.protect {
            Protect::Nothing => false,
            Protect::Boundary => !is_inside(edge) || !is_inside(mesh.links().twin(edge)),
            Protect::Segments => true,
        }
    }

    /// Inserts `point`, unless a subsegment hides it from the triangle or it encroaches upon one.
    #[inline]
    fn try_point(
        &self,
        transaction: &mut Transaction<f64>,
        shape: &Shape,
        point: Point<f64>,
        minds_encroachment: bool,
    ) -> Result<Result<SteinerPoint, Obstacle>> {
        let (position, edge) = match locate(transaction, shape.longest, point) {
            Ok(Position::Edge(edge)) if transaction.constraints.is_constrained(edge) => {
                return Ok(Err(Obstacle::Subsegment(edge)));
            }
            Ok(position @ (Position::Edge(edge) | Position::Triangle(edge))) => (position, edge),
            Ok(_) => return Ok(Err(Obstacle::Rounding)),
            Err(obstacle) => return Ok(Err(obstacle)),
        };
        let parents = transaction.links().corners(edge);
        let vertex = transaction.insert(point, NONE, position)?;

        // Only the subsegments that now face the vertex can be encroached upon.
        let view = transaction.view();
        let is_encroached = |&side: &HalfEdge| {
            transaction.constraints.is_constrained(side)
                && minds_encroachment
                && self.criteria.encroaches(point, view.links.ends(side).map(|end| view.point(end)))
        };
        let encroached = view.links.fan(view.corner(vertex)).find(is_encroached);
        if let Some(outer) = encroached.map(|side| view.links.twin(side)) {
            transaction.roll_back();
            return Ok(Err(Obstacle::Subsegment(outer)));
        }
        let corners = [view.point(parents[0]), view.point(parents[1]), view.point(parents[2])];
        Ok(Ok(SteinerPoint { vertex, parents, weights: measure::barycentric(corners, point) }))
    }

    fn split_subsegment(
        &self,
        transaction: &mut Transaction<f64>,
        edge: HalfEdge,
        floor: f64,
    ) -> Attempt {
        let view = transaction.view();
        let (ends, span) = (view.links.ends(edge), self.span_of(view, edge));
        let [from, to] = ends.map(|end| view.point(end));
        let along = self.criteria.vector(from, to);
        let is_divisible = dot(along, along)
            > self.criteria.squared_resolution(from).max(self.criteria.squared_resolution(to));
        if !is_divisible {
            return Ok(Err(Reason::Precision));
        }
        let length = self.criteria.true_length(dot(along, along)).min(f64::MAX);
        let parameter = self.split_parameter(view, &transaction.constraints, edge, length);
        let point = self.criteria.offset(from, along.map(|value| value * parameter));
        let Some(vertex) = transaction.split_edge(edge, point)? else {
            transaction.roll_back();
            return Ok(Err(Reason::Precision));
        };
        Ok(Ok((SteinerPoint::on_edge(vertex, ends, parameter), Note { span, floor })))
    }
}

/// The position of `point`, by a straight walk from the corner that faces `longest`. A triangle's
/// circumcentre, off-centre and centroid are all within the angle of that corner.
#[inline]
fn locate(
    mesh: &Triangulation<f64>,
    longest: HalfEdge,
    point: Point<f64>,
) -> Result<Position, Obstacle> {
    check_point(point).map_err(|_| Obstacle::Rounding)?;
    let line =
        Line { view: mesh.view(), from: mesh.view().point(mesh.links().apex(longest)), to: point };
    let mut exit = Exit::Edge(longest);
    if line.step(Exit::Vertex(longest)) != Ok(exit) {
        return Err(Obstacle::Rounding);
    }
    while line.passes(exit) {
        exit = match exit {
            Exit::Edge(edge) if mesh.constraints.is_constrained(edge) => {
                return Err(Obstacle::Subsegment(edge));
            }
            Exit::Edge(_) => line.step(exit).map_err(|_| Obstacle::Rounding)?,
            // No vertex that the triangle sees is in its circumcircle, as the point should be.
            Exit::Vertex(_) => return Err(Obstacle::Rounding),
        };
    }
    Ok(line.end(exit))
}
