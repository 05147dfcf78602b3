//! The bad triangles: finding them, taking them in turn, and accounting for those that stay.

use super::criteria::{Criteria, Shape};
use super::goals::{Goals, Reason, Report};
use super::queue::{Queue, Task};
use super::state::Notes;
use super::termination::TerminationGuard;
use crate::edit::Triangulation;
use crate::error::Result;
use crate::topology::{HalfEdge, INFINITE, Slot, Topology};

pub struct Refiner<'a> {
    pub(super) goals: Goals,
    pub(super) criteria: Criteria,
    pub(super) guard: TerminationGuard,
    pub(super) notes: &'a mut Notes,
    pub(super) queue: Queue,
    pub(super) left_bad: Vec<(Task, Reason)>,
    /// The task in hand, so that a failure does not lose it.
    pub(super) current: Option<Task>,
    /// About the fewest triangles that the area limits call for.
    pub demand: f64,
}

impl<'a> Refiner<'a> {
    /// The mesh is not collinear.
    pub fn new(mesh: &Triangulation<f64>, goals: Goals, notes: &'a mut Notes) -> Result<Self> {
        let view = mesh.view();
        let sample = view.links.corners(view.finite_corner(mesh.hierarchy.base.latest));
        let sample = sample.map(|slot| view.point(slot));
        Ok(Self {
            goals,
            criteria: Criteria::new(&goals, mesh.hierarchy.options.precision, sample),
            guard: TerminationGuard::new(goals.min_angle, view.counts.vertices),
            notes,
            queue: Queue::new()?,
            left_bad: Vec::new(),
            current: None,
            demand: 0.0,
        })
    }

    /// Queues `triangle` if it is bad. `is_too_large` is the caller's test, given corners and area.
    #[inline]
    pub fn examine(
        &mut self,
        mesh: &Triangulation<f64>,
        triangle: u32,
        is_too_large: &mut impl FnMut([Slot; 3], f64) -> bool,
    ) -> Result<()> {
        let (view, first) = (mesh.view(), HalfEdge::first_of(triangle));
        let region = mesh.constraints.region(triangle);
        if region.is_outside || !view.links.is_finite(first) {
            return Ok(());
        }
        let (shape, corners) = (self.criteria.measure(view, first), view.links.corners(first));
        let area = self.criteria.true_area(&shape);
        let limit = region.area_limit().min(self.goals.max_area);
        let is_large = area > limit || is_too_large(corners, area);
        if is_large || self.criteria.is_thin(&shape) || self.must_conform(mesh, &shape) {
            self.demand += if area > limit { area / limit } else { 0.0 };
            self.queue.push(Task { first, corners, is_large }, shape.squares[0])?;
        }
        Ok(())
    }

    /// Takes up the next bad triangle that still exists.
    #[inline]
    pub fn advance(&mut self, mesh: &Triangulation<f64>) -> bool {
        self.current =
            std::iter::from_fn(|| self.queue.pop(mesh.view())).find(|task| task.exists(mesh));
        self.current.is_some()
    }

    pub fn waiting(&self) -> usize {
        self.queue.len()
    }

    /// Counts the triangles that are still bad, and calls `each` with their ids.
    pub fn finish(mut self, mesh: &Triangulation<f64>, mut each: impl FnMut(u32)) -> Report {
        let mut report = Report::default();
        self.left_bad.retain(|(task, _)| task.exists(mesh));
        self.left_bad.sort_unstable_by_key(|(task, _)| task.first);
        self.left_bad.dedup_by_key(|(task, _)| task.first);
        let waiting = std::iter::from_fn(|| self.queue.pop(mesh.view())).chain(self.current);
        let waiting = waiting.filter(|task| task.exists(mesh));
        for (task, reason) in
            self.left_bad.into_iter().chain(waiting.map(|task| (task, Reason::Unfinished)))
        {
            report.count(reason);
            each(task.first.triangle());
        }
        report
    }

    /// Whether a conforming mesh is wanted, and a corner encroaches upon the side that faces it.
    /// An edge of the hull counts as constrained, since it will be before any vertex is added.
    #[inline]
    pub(super) fn must_conform(&self, mesh: &Triangulation<f64>, shape: &Shape) -> bool {
        let is_on_hull = || mesh.links().apex(mesh.links().twin(shape.longest)) == INFINITE;
        self.goals.conforming
            && shape.is_obtuse()
            && (mesh.constraints.is_constrained(shape.longest) || is_on_hull())
    }
}
