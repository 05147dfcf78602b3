//! Delaunay refinement, after Shewchuk, "Delaunay refinement algorithms for triangular mesh
//! generation" (2002), with the off-centres of Üngör (2004).
//!
//! Bad triangles wait in a queue, shortest edge first. Each gets a new vertex in its circle,
//! unless that would crowd a wall, when the wall is split instead. Floating point decides only
//! what is bad and where to try a vertex; what joins it to the mesh stays exact.

mod area_map;
mod backlog;
mod brake;
mod corners;
mod goals;
mod queue;
mod shape;
mod split;

pub use area_map::AreaMap;
pub use backlog::Backlog;
pub use goals::{Goals, Protect, Report};

use crate::constraints::{Birth, Constraints, Surgery};
use crate::delaunay::View;
use crate::error::Result;
use crate::geometry::Precision;
use crate::support::memory;
use crate::topology::{Edge, Slot, Topology};
use brake::Brake;
use goals::Excuse;
use queue::{Queue, Task};
use shape::{Gauge, Shape};

pub struct Refiner {
    goals: Goals,
    gauge: Gauge,
    brake: Brake,
    queue: Queue,
    /// Bad triangles that were given up on.
    excused: Vec<(Task, Excuse)>,
    /// The task in hand, so that a failure does not lose it.
    current: Option<Task>,
    /// About the fewest triangles that the area limits call for.
    pub demand: f64,
}

impl Refiner {
    /// The level is not flat.
    pub fn new(view: View<f64>, goals: Goals, known: Slot, precision: Precision) -> Result<Self> {
        let gauge = Gauge::new(
            &goals,
            precision,
            view.links.corners(view.finite_corner(known)).map(|slot| view.point(slot)),
        );
        Ok(Self {
            goals,
            gauge,
            brake: Brake::new(goals.min_angle, view.census.vertices),
            queue: Queue::new()?,
            excused: Vec::new(),
            current: None,
            demand: 0.0,
        })
    }

    /// Queues `triangle` if it is bad. `is_too_large` is the caller's say, given corners and area.
    #[inline]
    pub fn examine(
        &mut self,
        view: View<f64>,
        marks: &Constraints,
        triangle: u32,
        is_too_large: &mut impl FnMut([Slot; 3], f64) -> bool,
    ) -> Result<()> {
        let first = Edge::first_of(triangle);
        if !marks.is_inside(view, first) {
            return Ok(());
        }
        let (shape, corners) = (self.gauge.measure(view, first), view.links.corners(first));
        let area = self.gauge.true_area(&shape);
        let limit = marks.region(triangle).area_limit().min(self.goals.max_area);
        let is_large = area > limit || is_too_large(corners, area);
        if is_large || self.gauge.is_thin(&shape) || self.faces_wall_obtusely(marks, &shape) {
            self.demand += if area > limit { area / limit } else { 0.0 };
            self.queue.push(Task { first, corners, is_large }, shape.squares[0])?;
        }
        Ok(())
    }

    /// Takes up the next bad triangle that still exists.
    #[inline]
    pub fn advance(&mut self, view: View<f64>, marks: &Constraints) -> bool {
        self.current =
            std::iter::from_fn(|| self.queue.pop(view)).find(|task| task.exists(view, marks));
        self.current.is_some()
    }

    pub fn waiting(&self) -> usize {
        self.queue.len()
    }

    /// Works on the triangle in hand. If this returns nothing, the surgery must be rolled back.
    #[inline]
    pub fn improve(&mut self, surgery: &mut Surgery<f64>) -> Result<Option<Birth>> {
        let task = self.current.expect("a task is in hand");
        let shape = self.gauge.measure(surgery.view(), task.first);
        let birth = match self.choose_and_split(surgery, task, &shape)? {
            Ok(birth) => {
                self.brake.count(task.is_large, &mut self.gauge);
                if task.exists(surgery.view(), surgery.marks) {
                    self.queue.push(task, shape.squares[0])?;
                }
                Some(birth)
            }
            Err(excuse) => {
                memory::push(&mut self.excused, (task, excuse))?;
                None
            }
        };
        self.current = None;
        Ok(birth)
    }

    /// Counts the triangles that are still bad, and calls `each` with their ids.
    pub fn finish(
        mut self,
        view: View<f64>,
        marks: &Constraints,
        mut each: impl FnMut(u32),
    ) -> Report {
        let mut report = Report::default();
        self.excused.retain(|(task, _)| task.exists(view, marks));
        self.excused.sort_unstable_by_key(|(task, _)| task.first);
        self.excused.dedup_by_key(|(task, _)| task.first);
        let waiting = std::iter::from_fn(|| self.queue.pop(view))
            .chain(self.current)
            .filter(|task| task.exists(view, marks));
        for (task, excuse) in
            self.excused.into_iter().chain(waiting.map(|task| (task, Excuse::Unfinished)))
        {
            report.count(excuse);
            each(task.first.triangle());
        }
        report
    }

    #[inline]
    fn faces_wall_obtusely(&self, marks: &Constraints, shape: &Shape) -> bool {
        self.goals.conforming && shape.is_obtuse() && marks.is_wall(shape.longest)
    }
}
