//! Deciding what one bad triangle gets: a move, a Steiner point, a split subsegment, or nothing.

use super::criteria::Bound;
use super::free_vertex::{Aim, Obstacle};
use super::petal;
use super::queue::Order;
use super::refiner::Refiner;
use super::report::{Attempt, Reason};
use super::shape::{Shape, lesser};
use super::sizes::is_huge;
use super::split::Cut;
use super::task::Task;
use crate::edit::{Transaction, Triangulation};
use crate::geometry::{Point, measure};
use crate::topology::Topology;

impl Refiner<'_, '_> {
    /// Works on one triangle. The journal is empty before and, but for an error, afterwards.
    #[inline]
    pub fn improve(&mut self, transaction: &mut Transaction<f64>, task: Task) -> Attempt {
        self.reserve(transaction)?;
        let shape = Shape::of(transaction.view(), task.shortest);
        let mut attempt = Err(Reason::Protected);
        if task.flaws().is_encroached && !self.criteria.is_protected(transaction, shape.longest) {
            attempt = self.conform(transaction, &shape)?;
        }
        if attempt.is_err() && task.flaws().is_large {
            attempt = self.shrink(transaction, &shape)?;
        } else if attempt.is_err() && self.criteria.bound.is_missed_by(&shape) {
            attempt = self.widen(transaction, &shape)?;
        }
        if attempt.is_ok() && self.queue.is_current(task) {
            self.examine(transaction, &[task.shortest.triangle()])?;
        }
        Ok(attempt)
    }

    /// For a triangle that is thin, and not large.
    #[inline]
    fn widen(&mut self, transaction: &mut Transaction<f64>, shape: &Shape) -> Attempt {
        if !self.has_height(transaction, shape, false) {
            let is_gone = self.absorb_sliver(transaction, shape.longest)?;
            return Ok(is_gone.then_some(()).ok_or(Reason::Precision));
        }
        let (view, mut bound) = (transaction.view(), self.criteria.bound);
        if self.guard.is_needed {
            let [from, to] =
                view.links.ends(shape.shortest).map(|end| self.notes.feature_size(view, end));
            bound =
                self.guard.bound_at(shape.scale.true_length(shape.squares[0]), lesser(from, to));
        }
        let is_worth_a_vertex = bound.is_missed_by(shape);
        if self.relocate_a_corner(
            transaction,
            shape,
            if is_worth_a_vertex { bound } else { self.criteria.bound },
        )? {
            return Ok(Ok(()));
        } else if self.notes.is_in_sharp_corner(transaction.view(), &transaction.constraints, shape)
        {
            return Ok(Err(Reason::SharpCorner));
        } else if !is_worth_a_vertex {
            return Ok(Err(Reason::BeyondReach));
        }
        let point = petal::farthest_point(transaction, shape, &bound);
        match self.insert_free(transaction, shape, point, Aim::Angle(&bound))? {
            Ok(()) => Ok(Ok(())),
            Err(Obstacle::Subsegment(edge)) => self.split(transaction, edge, Cut::Angle),
            Err(Obstacle::Other(reason)) => Ok(Err(reason)),
        }
    }

    /// For a triangle that is too large.
    #[inline]
    fn shrink(&mut self, transaction: &mut Transaction<f64>, shape: &Shape) -> Attempt {
        if self.has_height(transaction, shape, true) {
            let bound = self.guard.highest_bound();
            let point = petal::off_center(
                transaction.view(),
                shape,
                self.reach(transaction, shape, &bound),
            );
            let attempt = match self.insert_free(transaction, shape, point, Aim::Size(&bound))? {
                Ok(()) => Ok(()),
                Err(Obstacle::Subsegment(edge)) => self.split(transaction, edge, Cut::Size)?,
                Err(Obstacle::Other(reason)) => Err(reason),
            };
            // Beside a protected segment, an angle comes before an area, and no vertex can make the
            // edges short.
            let is_blocked = attempt == Err(Reason::Precision)
                || (attempt == Err(Reason::Protected)
                    && self.criteria.goals.min_angle == 0.0
                    && !self.sizes.is_only_too_long(transaction, shape));
            if !is_blocked {
                return Ok(attempt);
            }
        }
        self.shrink_anyhow(transaction, shape)
    }

    /// How far from its shortest edge a large triangle gets its vertex, at most, in lengths of that
    /// edge. Where that edge is short enough, the two new ones get the length that the limits call
    /// for, so that even triangles spread as a front (Rebay, 1993).
    #[inline]
    fn reach(&mut self, mesh: &Triangulation<f64>, shape: &Shape, bound: &Bound) -> f64 {
        let squared_edge = self.sizes.squared_edge(mesh, shape);
        let squared = squared_edge / shape.squares[0];
        match self.queue.order {
            Order::ShortestFirst if is_huge(shape, squared_edge) => f64::INFINITY,
            Order::ShortestFirst if squared > 0.5 => lesser((squared - 0.25).sqrt(), bound.reach),
            _ => bound.reach,
        }
    }

    /// Meets a limit on size without regard to shape, where the usual point is of no use.
    #[cold]
    fn shrink_anyhow(&mut self, transaction: &mut Transaction<f64>, shape: &Shape) -> Attempt {
        let mut reason = Reason::Precision;
        if transaction.constraints.is_constrained(shape.longest) {
            match self.split(transaction, shape.longest, Cut::Size)? {
                Err(other) => reason = other,
                done => return Ok(done),
            }
        }
        let [apex, from, to] = transaction.view().corner_points(shape.longest);
        let resolution = self.criteria.squared_resolution(shape.scale, &[apex, from, to], true);
        let point = if self.has_height(transaction, shape, true) {
            measure::centroid([apex, from, to])
        } else if shape.squares[2] > resolution
            && !transaction.constraints.is_constrained(shape.longest)
        {
            // A sliver has no room for a vertex, but goes when the triangle beside it gets one.
            let beside = Shape::of(transaction.view(), transaction.links().twin(shape.longest));
            let middle = [0, 1].map(|axis| from[axis] / 2.0 + to[axis] / 2.0);
            return self.insert_near(transaction, [shape, &beside], middle);
        } else {
            return Ok(Err(reason));
        };
        Ok(self.insert_free(transaction, shape, point, Aim::Anywhere)?.map_err(|it| it.reason()))
    }

    fn insert_near(
        &mut self,
        transaction: &mut Transaction<f64>,
        shapes: [&Shape; 2],
        point: Point<f64>,
    ) -> Attempt {
        let is_beyond = transaction
            .view()
            .side_of_edge(shapes[0].longest, self.criteria.precision.round(point))
            .is_lt();
        match self.insert_free(transaction, shapes[usize::from(is_beyond)], point, Aim::Anywhere)? {
            Err(Obstacle::Subsegment(edge)) => self.split(transaction, edge, Cut::Size),
            outcome => Ok(outcome.map_err(|it| it.reason())),
        }
    }

    /// Whether a triangle is wider than rounding.
    #[inline]
    fn has_height(&self, mesh: &Triangulation<f64>, shape: &Shape, is_for_size: bool) -> bool {
        let points = mesh.view().corner_points(shape.shortest);
        let resolution = self.criteria.squared_resolution(shape.scale, &points, is_for_size);
        shape.twice_area > 0.0 && shape.twice_area.powi(2) > resolution * shape.squares[2]
    }
}
