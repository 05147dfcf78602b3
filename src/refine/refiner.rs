//! The bad triangles: finding them, taking them in turn, and accounting for those that stay.

use super::criteria::Criteria;
use super::guide::Split;
use super::queue::{Order, Queue, rank_of};
use super::report::{Reason, Report};
use super::shape::{Shape, greater};
use super::sizes::{HUGE, Sizes, is_huge};
use super::state::{Note, Notes};
use super::task::{Flaws, Task};
use super::termination::TerminationGuard;
use crate::constraints::Region;
use crate::edit::{Cavity, SteinerPoint, Transaction, Triangulation};
use crate::error::Result;
use crate::geometry::Point;
use crate::support::memory;
use crate::topology::{HalfEdge, Topology};

pub struct Refiner<'a, 'b> {
    pub criteria: Criteria,
    pub guard: TerminationGuard,
    pub sizes: Sizes<'a, 'b>,
    pub curve: Option<&'b mut dyn FnMut(Split) -> Point<f64>>,
    pub notes: &'a mut Notes,
    pub queue: Queue<'a>,
    pub left_bad: Vec<(Task, Reason)>,
    /// The task in hand, so that a failure does not lose it.
    pub current: Option<Task>,
    /// The Steiner points that there are, less those that have gone again.
    pub added: usize,
    /// Working space.
    pub cavity: Cavity,
    pub touched: Vec<u32>,
}

impl Refiner<'_, '_> {
    /// Queues the first bad triangles, among `triangles`. Returns about the fewest triangles that
    /// the limits on size make of them.
    pub fn start(
        &mut self,
        mesh: &Triangulation<f64>,
        triangles: impl Iterator<Item = u32>,
    ) -> Result<f64> {
        let mut demand = 0.0;
        self.queue.cover(mesh.links().len() / 3)?;
        for triangle in triangles {
            if let Some(shape) = self.gather(mesh, triangle)? {
                demand += self.sizes.demand(mesh, &shape, mesh.constraints.region(triangle));
            }
        }
        self.queue.start().map(|()| demand)
    }

    /// Queues those of `triangles` that are bad. None is listed twice.
    pub fn examine(&mut self, mesh: &Triangulation<f64>, triangles: &[u32]) -> Result<()> {
        let mark = self.queue.mark();
        triangles.iter().try_for_each(|&triangle| self.gather(mesh, triangle).map(drop))?;
        self.queue.admit(mesh.view(), mark)
    }

    /// Returns the shape of the triangle if it is too large.
    #[inline(always)]
    fn gather(&mut self, mesh: &Triangulation<f64>, triangle: u32) -> Result<Option<Shape>> {
        self.queue.cancel(triangle);
        let region = mesh.constraints.region(triangle);
        if region.is_outside || !mesh.links().is_finite(HalfEdge::first_of(triangle)) {
            return Ok(None);
        }
        let shape = Shape::of_triangle(mesh.view(), triangle);
        let Some((flaws, rank)) = self.judge(mesh, &shape, region) else { return Ok(None) };
        self.queue.gather(mesh.view(), shape.shortest, flaws, rank)?;
        Ok(flaws.is_large.then_some(shape))
    }

    /// Queues a triangle of the inside if it is bad. The caller sees to the order.
    #[inline(always)]
    pub fn examine_one(
        &mut self,
        mesh: &Triangulation<f64>,
        shape: &Shape,
        region: Region,
    ) -> Result<()> {
        self.queue.cancel(shape.shortest.triangle());
        match self.judge(mesh, shape, region) {
            Some((flaws, rank)) => self.queue.push(shape.shortest, flaws, rank),
            None => Ok(()),
        }
    }

    /// If a triangle is bad: its flaws, and its rank.
    #[inline(always)]
    fn judge(
        &mut self,
        mesh: &Triangulation<f64>,
        shape: &Shape,
        region: Region,
    ) -> Option<(Flaws, i32)> {
        let excess = self.sizes.excess(mesh, shape, region);
        let bound = &self.criteria.bound;
        let is_encroached = self.criteria.must_conform(mesh, shape);
        let flaws = Flaws { is_large: excess.is_some(), is_encroached };
        if !(flaws.is_large | is_encroached | bound.is_missed_by(shape)) {
            return None;
        }
        let rank = match self.queue.order {
            Order::ShortestFirst => {
                let of_unit = 2 * (rank_of(shape.scale.unit) - rank_of(1.0));
                match excess
                    .filter(|&it| it > HUGE && is_huge(shape, self.sizes.squared_edge(mesh, shape)))
                {
                    // Largest first, and ahead of all but the very shortest edges.
                    Some(excess) => rank_of(shape.twice_area / excess / excess) + of_unit - 100,
                    None => rank_of(shape.squares[0]) + of_unit,
                }
            }
            Order::WorstFirst => {
                // A thin triangle takes about this many Steiner points, as a large one does.
                let thinness = (bound.squared_sine / shape.squared_sine()).sqrt();
                -rank_of(greater(thinness, excess.unwrap_or(1.0)))
            }
        };
        Some((flaws, rank))
    }

    /// Commits a step that has a journal, and examines the triangles that it changed. `arrival` is
    /// the vertex that it inserted or moved; the room for its record is reserved.
    pub fn commit(
        &mut self,
        transaction: &mut Transaction<f64>,
        arrival: Option<(SteinerPoint, Note)>,
    ) -> Result<()> {
        let mut touched = std::mem::take(&mut self.touched);
        touched.clear();
        transaction.commit(|journal, _| memory::extend(&mut touched, journal.touched()))?;
        if let Some((point, note)) = arrival {
            self.note_arrival(transaction, point, note);
        }
        touched.sort_unstable();
        touched.dedup();
        self.examine(transaction, &touched)?;
        self.touched = touched;
        Ok(())
    }

    /// Makes room for all that is noted of one more vertex.
    #[inline(always)]
    pub fn reserve(&mut self, mesh: &Triangulation<f64>) -> Result<()> {
        let slots = mesh.view().vertices.len() + 1;
        self.queue.cover(2 * slots)?;
        self.sizes.fields.lengths.iter_mut().try_for_each(|lengths| lengths.cover(slots))?;
        self.notes.cover(slots)
    }

    #[inline(always)]
    pub fn note_arrival(
        &mut self,
        transaction: &mut Transaction<f64>,
        point: SteinerPoint,
        note: Note,
    ) {
        transaction.note_provisional(point);
        self.notes.replace(point.vertex, Note { is_steiner_point: true, ..note });
        if let Some(lengths) = &mut self.sizes.fields.lengths {
            lengths.interpolate(transaction, point);
        }
        if self.sizes.function.is_some() {
            transaction.settle();
        }
    }

    /// Counts the triangles that are still bad, and calls `each` with their ids.
    pub fn finish(self, mut each: impl FnMut(u32)) -> Report {
        let mut report = Report::default();
        let mut count = |task: Task, reason| {
            report.count(reason);
            each(task.shortest.triangle());
        };
        let current = self.current.map(|task| (task, Reason::Unfinished));
        let known = self.left_bad.iter().copied().chain(current);
        known
            .filter(|&(task, _)| self.queue.is_current(task))
            .for_each(|(task, why)| count(task, why));
        self.queue.iter().for_each(|task| count(task, Reason::Unfinished));
        report
    }
}
