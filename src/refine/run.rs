//! The loop of refinement. It commits each Steiner point, so that it can stop at any time.

use super::area_map::AreaMap;
use super::goals::{Goals, RefineError, Report};
use super::guide::{Candidate, Guide};
use super::refiner::Refiner;
use super::state::{Backlog, State};
use crate::edit::{MAX_VERTICES, NewVertex, Transaction, TriangleId, Triangulation};
use crate::error::{Error, Result};
use crate::support::memory;
use crate::topology::Slot;

struct Run<'a, 'b> {
    refiner: Refiner<'a>,
    guide: Guide<'b>,
    areas: Option<AreaMap>,
    added: usize,
}

pub fn refine(
    mesh: &mut Triangulation<f64>,
    state: &mut State,
    goals: Goals,
    guide: Guide,
) -> Result<Report, RefineError> {
    goals.check()?;
    let areas = guide.triangle_areas.map(|limits| AreaMap::new(mesh, limits)).transpose()?;
    if mesh.view().counts.is_collinear() {
        let add_nothing = |transaction: &mut Transaction<f64>| {
            transaction.restart_new_vertices();
            Ok(Report::default())
        };
        return mesh.edit(add_nothing, |_, _| Ok(()));
    }
    let refiner = Refiner::new(mesh, goals, &mut state.notes)?;
    let mut backlog = Backlog::new(goals, guide.is_too_large.is_some());
    let old = state.backlog.take().filter(|_| areas.is_none());
    let suspects = old.and_then(|old| old.suspects(&backlog, guide.sizes_are_unchanged));

    let mut run = Run { refiner, guide, areas, added: 0 };
    let outcome = match suspects {
        None => run.examine(mesh, &[], 0..mesh.links().len() as u32 / 3),
        Some(suspects) => run.examine(mesh, &[], suspects.into_iter()),
    };
    let outcome = outcome
        .and_then(|()| mesh.edit(|transaction| run.work(transaction, goals.budget), |_, _| Ok(())));

    let mut is_complete = outcome.is_ok();
    let mut report =
        run.refiner.finish(mesh, |bad| is_complete &= backlog.note([bad].into_iter(), usize::MAX));
    report.added = run.added;
    state.backlog = is_complete.then_some(backlog);
    outcome.map(|()| report).map_err(|cause| RefineError { cause, report })
}

impl Run<'_, '_> {
    fn work(&mut self, transaction: &mut Transaction<f64>, budget: usize) -> Result<()> {
        const STEPS_BETWEEN_REPORTS: usize = 1024;
        if (self.refiner.demand / 2.0).min(budget as f64) > MAX_VERTICES as f64 {
            return Err(Error::TooManyPoints);
        }
        // A split point is rounded off its edge, so the boundary cannot stay the convex hull.
        transaction.close_boundary()?;
        transaction.restart_new_vertices();
        transaction.commit(|_, _| Ok(()))?;

        let mut touched = Vec::new();
        for step in 0.. {
            if step % STEPS_BETWEEN_REPORTS == 0
                && let Some(progress) = &mut self.guide.progress
                && progress(self.added, self.refiner.waiting())
            {
                return Err(Error::Cancelled);
            }
            if self.added >= budget || !self.refiner.advance(transaction) {
                break;
            }
            if self.refiner.improve(transaction)? {
                touched.clear();
                transaction.commit(|journal, _| {
                    memory::extend(&mut touched, journal.saved().map(|(triangle, ..)| triangle))
                })?;
                self.added += 1;
                self.examine(transaction, &transaction.new_vertices, touched.iter().copied())?;
            }
        }
        Ok(())
    }

    /// Queues those of `triangles` that are bad.
    #[inline]
    fn examine(
        &mut self,
        mesh: &Triangulation<f64>,
        new_vertices: &[NewVertex],
        mut triangles: impl Iterator<Item = TriangleId>,
    ) -> Result<()> {
        let view = mesh.view();
        let mut is_too_large = |corners: [Slot; 3], area: f64| {
            let points = || corners.map(|corner| view.point(corner));
            self.areas.as_mut().is_some_and(|areas| area > areas.limit_at(corners, points()))
                || self.guide.is_too_large.as_mut().is_some_and(|is_too_large| {
                    let vertices = corners.map(|corner| view.label(corner));
                    is_too_large(Candidate { points: points(), vertices, area, new_vertices })
                })
        };
        triangles.try_for_each(|triangle| self.refiner.examine(mesh, triangle, &mut is_too_large))
    }
}
