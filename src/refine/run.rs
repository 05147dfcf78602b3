//! The loop of refinement. It commits each step, so that it can stop at any time.

use super::area_map::AreaMap;
use super::criteria::Criteria;
use super::edge_lengths::EdgeLengths;
use super::goals::Goals;
use super::guide::Guide;
use super::queue::{Order, Queue};
use super::refiner::Refiner;
use super::report::{Reason, RefineError, Report};
use super::sizes::{SizeFields, Sizes};
use super::state::{Backlog, State};
use super::termination::TerminationGuard;
use crate::edit::{Cavity, MAX_VERTICES, Transaction, Triangulation};
use crate::error::{Error, Result};
use crate::support::memory;

type Progress<'a> = Option<&'a mut dyn FnMut(usize, usize) -> bool>;

pub fn refine(
    mesh: &mut Triangulation<f64>,
    state: &mut State,
    goals: Goals,
    guide: Guide,
) -> Result<Report, RefineError> {
    goals.check()?;
    let mut fields = SizeFields {
        areas: guide.triangle_areas.map(|limits| AreaMap::new(mesh, limits)).transpose()?,
        lengths: guide
            .edge_lengths
            .map(|it| EdgeLengths::new(mesh, it, goals.growth))
            .transpose()?,
    };
    if mesh.view().counts.is_collinear() {
        let add_nothing = |transaction: &mut Transaction<f64>| {
            transaction.restart_new_vertices();
            Ok(Report::default())
        };
        return mesh.edit(add_nothing, |_, _| Ok(()));
    }
    let has_size_function = guide.is_too_large.is_some();
    let mut backlog = Backlog::new(goals, has_size_function);
    let old = state.backlog.take().filter(|_| fields.is_empty());
    let suspects = old.and_then(|old| old.suspects(&backlog, guide.sizes_are_unchanged));

    // What a size function has seen cannot be taken back, so there is no second try.
    let has_one_try = has_size_function && goals.budget < MAX_VERTICES;
    let order = if has_one_try { Order::WorstFirst } else { Order::ShortestFirst };
    let mut refiner = Refiner {
        criteria: Criteria::new(goals, mesh.hierarchy.options.precision),
        guard: TerminationGuard::new(&goals),
        sizes: Sizes {
            max_area: goals.max_area,
            fields: &mut fields,
            function: guide.is_too_large,
            shows_new_vertices: false,
        },
        curve: guide.curve,
        notes: &mut state.notes,
        queue: Queue::new(order, &mut state.stamps),
        left_bad: Vec::new(),
        current: None,
        added: 0,
        cavity: Cavity::default(),
        touched: Vec::new(),
    };
    let before = mesh.view().counts.vertices;
    let demand = match suspects {
        None => refiner.start(mesh, 0..mesh.links().len() as u32 / 3),
        Some(suspects) => refiner.start(mesh, suspects.into_iter()),
    };
    let outcome = demand.and_then(|demand| {
        mesh.edit(|transaction| refiner.run(transaction, demand, guide.progress), |_, _| Ok(()))
    });

    let (mut is_complete, had_tiles) =
        (outcome.is_ok(), refiner.queue.order == Order::ShortestFirst);
    let mut report =
        refiner.finish(|bad| is_complete &= backlog.note([bad].into_iter(), usize::MAX));
    report.added = mesh.view().counts.vertices - before;
    // Steiner points are stored tile by tile, which serves queries as well as curve order does. So
    // where they are the majority, it is the other vertices that are out of place.
    let others = mesh.view().vertices.len() - report.added;
    if had_tiles && others < report.added {
        mesh.hierarchy.misplaced = others;
    }
    state.backlog = is_complete.then_some(backlog);
    if outcome.is_ok() || report.added > 0 {
        (state.goals, state.fields, state.had_size_function) = (goals, fields, has_size_function);
    } else {
        // A call that fails with nothing done gives back the room that it gained.
        state.stamps = Vec::new();
    }
    outcome.map(|()| report).map_err(|cause| RefineError { cause, report })
}

impl Refiner<'_, '_> {
    fn run(
        &mut self,
        transaction: &mut Transaction<f64>,
        demand: f64,
        mut progress: Progress,
    ) -> Result<()> {
        let (needed, budget) = (demand / 2.0, self.criteria.goals.budget as f64);
        if needed.min(budget) > MAX_VERTICES as f64 {
            return Err(Error::TooManyPoints);
        }
        // A split point is rounded off its edge, so the boundary cannot stay the convex hull.
        transaction.close_boundary()?;
        transaction.restart_new_vertices();
        transaction.commit(|_, _| Ok(()))?;
        self.sizes.shows_new_vertices = true;

        // Only a try shows whether the budget is enough, unless the sizes alone call for more.
        if self.queue.order == Order::ShortestFirst {
            let is_hopeless = needed - transaction.view().counts.vertices as f64 > budget;
            if !is_hopeless && self.work(transaction, &mut progress)? {
                return Ok(());
            }
            self.start_over(transaction)?;
        }
        self.work(transaction, &mut progress).map(drop)
    }

    /// Returns false if the budget ran out.
    fn work(
        &mut self,
        transaction: &mut Transaction<f64>,
        progress: &mut Progress,
    ) -> Result<bool> {
        const STEPS_BETWEEN_REPORTS: usize = 1024;
        for step in 0.. {
            if step % STEPS_BETWEEN_REPORTS == 0
                && let Some(progress) = progress
                && progress(self.added, self.queue.len())
            {
                return Err(Error::Cancelled);
            }
            self.current = self.queue.pop(transaction.view())?;
            let Some(task) = self.current else { break };
            match self.improve(transaction, task)? {
                Ok(()) => {}
                Err(Reason::Unfinished) => return Ok(false),
                Err(reason) => memory::push(&mut self.left_bad, (task, reason))?,
            }
            self.current = None;
        }
        Ok(true)
    }

    /// Takes the Steiner points out again, latest first, and queues the worst triangles first.
    fn start_over(&mut self, transaction: &mut Transaction<f64>) -> Result<()> {
        let mut made = memory::with_capacity(self.added)?;
        made.extend(transaction.provisional_vertices().rev());
        let mut touched = Vec::new();
        for vertex in made {
            if transaction.remove_unless_held(vertex)? {
                transaction.commit(|journal, _| memory::extend(&mut touched, journal.touched()))?;
                self.added -= 1;
            } else {
                transaction.roll_back();
            }
        }
        let left = self.left_bad.iter().map(|&(task, _)| task).chain(self.current);
        for task in left.chain(self.queue.iter()) {
            memory::push(&mut touched, task.shortest.triangle())?;
        }
        (self.left_bad, self.current) = (Vec::new(), None);
        self.queue.clear();
        touched.sort_unstable();
        touched.dedup();
        self.queue.order = Order::WorstFirst;
        self.start(transaction, touched.into_iter()).map(drop)
    }
}
