//! Driving refinement: one surgery for each new vertex, so that it can stop at any time.

use super::{MAX_VERTICES, Mesh, NewVertex, TriangleId, VertexId};
use crate::constraints::Constraints;
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::refine::{AreaMap, Backlog, Goals, Refiner, Report};
use crate::support::memory;
use crate::topology::{INFINITE, Slot};
use std::fmt;

/// A triangle, as a size function sees it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Candidate<'a> {
    /// Counterclockwise.
    pub points: [Point<f64>; 3],
    /// The ids of those points.
    pub vertices: [VertexId; 3],
    /// Its area.
    pub area: f64,
    /// The vertices that this refinement has made so far.
    pub new_vertices: &'a [NewVertex],
}

/// The parts of a refinement that the caller supplies beside its [`Goals`].
#[derive(Default)]
#[non_exhaustive]
pub struct Guide<'a> {
    /// A limit for each row, or nothing. A new triangle obeys that of the old one under its
    /// centroid. Zero or less sets no limit.
    pub triangle_areas: Option<&'a [f64]>,
    /// Says whether a triangle must be split. It also sees triangles that do not last.
    pub is_too_large: Option<&'a mut dyn FnMut(Candidate) -> bool>,
    /// Promises that `is_too_large` answers as in the last refinement, so that only what has
    /// changed since need be examined.
    pub sizes_are_unchanged: bool,
    /// Hears how many vertices were added and how many triangles wait; true cancels.
    pub progress: Option<&'a mut dyn FnMut(usize, usize) -> bool>,
}

/// Why refinement stopped early. The mesh is valid, and keeps what was done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RefineError {
    /// What stopped it.
    pub cause: Error,
    /// What it had done by then.
    pub report: Report,
}

impl From<Error> for RefineError {
    fn from(cause: Error) -> Self {
        Self { cause, report: Report::default() }
    }
}

impl fmt::Display for RefineError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(formatter)
    }
}

impl std::error::Error for RefineError {}

struct Run<'a> {
    refiner: Refiner,
    guide: Guide<'a>,
    areas: Option<AreaMap>,
}

impl Mesh<f64> {
    /// Adds vertices until the triangles inside meet `goals`, as far as they can be met.
    ///
    /// If the inside reaches the convex hull, the hull first becomes segments with the marker 0,
    /// and all beyond it outside. With the same goals as last time, only what has changed since
    /// is examined.
    pub fn refine(&mut self, goals: Goals) -> Result<Report, RefineError> {
        self.refine_with(goals, Guide::default())
    }

    /// As [`refine`](Self::refine), with the caller's own sizes, and progress.
    pub fn refine_with(&mut self, goals: Goals, guide: Guide) -> Result<Report, RefineError> {
        self.as_one_edit(|mesh| mesh.run_refinement(goals, guide))
    }

    fn run_refinement(&mut self, goals: Goals, guide: Guide) -> Result<Report, RefineError> {
        goals.check()?;
        let areas = guide.triangle_areas.map(|limits| self.area_map(limits)).transpose()?;
        if self.view().census.is_flat() {
            self.new_vertices.clear();
            return Ok(Report::default());
        }
        let (known, precision) = (self.hierarchy.base.latest, self.hierarchy.options.precision);
        let refiner = Refiner::new(self.view(), goals, known, precision)?;
        self.close_boundary()?;
        self.new_vertices.clear();

        let mut backlog = Backlog::new(goals, guide.is_too_large.is_some());
        let old = self.backlog.take().filter(|_| areas.is_none());
        let suspects = old.and_then(|old| old.suspects(&backlog, guide.sizes_are_unchanged));
        let mut run = Run { refiner, guide, areas };
        let outcome =
            self.survey(&mut run, suspects).and_then(|()| self.work(&mut run, goals.budget));
        self.index_new_vertices();

        let mut is_complete = outcome.is_ok();
        let mut report = run.refiner.finish(self.view(), self.marks(), |bad| {
            is_complete &= backlog.note([bad].into_iter(), usize::MAX)
        });
        report.added = self.new_vertices.len();
        self.backlog = is_complete.then_some(backlog);
        outcome.map(|()| report).map_err(|cause| RefineError { cause, report })
    }

    fn marks(&self) -> &Constraints {
        self.constraints.as_ref().expect("the boundary is closed")
    }

    fn area_map(&self, by_row: &[f64]) -> Result<AreaMap> {
        if by_row.len() != self.triangle_count() || by_row.iter().any(|limit| limit.is_nan()) {
            return Err(Error::BadOption);
        }
        let limits = memory::collect(
            self.triangle_rows().map(|row| by_row.get(row as usize).copied().unwrap_or(0.0)),
        )?;
        AreaMap::new(&self.hierarchy.base, limits)
    }

    /// A split point is rounded off its edge, so the boundary cannot stay the convex hull.
    fn close_boundary(&mut self) -> Result<()> {
        let ghost = self.view().corner(INFINITE).triangle();
        let marks = self.constraints_mut()?;
        if !marks.region(ghost).is_outside {
            let exterior = marks.add_exterior()?;
            self.insert_hull_segments(0)?;
            self.constraints
                .iter_mut()
                .for_each(|marks| marks.move_ghosts(self.hierarchy.base.view(), exterior));
        }
        Ok(())
    }

    fn survey(&self, run: &mut Run, suspects: Option<Vec<TriangleId>>) -> Result<()> {
        match suspects {
            None => self.examine(run, 0..self.triangle_id_limit() as u32),
            Some(suspects) => self.examine(run, suspects.into_iter()),
        }
    }

    fn work(&mut self, run: &mut Run, budget: usize) -> Result<()> {
        const STEPS_BETWEEN_REPORTS: usize = 1024;
        if (run.refiner.demand / 2.0).min(budget as f64) > MAX_VERTICES as f64 {
            return Err(Error::TooManyPoints);
        }
        let mut touched = Vec::new();
        for step in 0.. {
            if step % STEPS_BETWEEN_REPORTS == 0
                && let Some(progress) = &mut run.guide.progress
                && progress(self.new_vertices.len(), run.refiner.waiting())
            {
                return Err(Error::Cancelled);
            }
            if self.new_vertices.len() >= budget || !run.refiner.advance(self.view(), self.marks())
            {
                break;
            }
            let room = self.new_vertices.len() + 1;
            memory::grow_to(&mut self.new_vertices, room)?;
            // `Err(None)` is a triangle that was given up on.
            let birth = self.operate(|surgery| {
                let birth = run.refiner.improve(surgery)?.ok_or(None)?;
                touched.clear();
                surgery
                    .replaced()
                    .try_for_each(|(triangle, ..)| memory::push(&mut touched, triangle))?;
                Ok::<_, Option<Error>>(birth)
            });
            match birth {
                Ok(birth) => self.christen(birth),
                Err(None) => continue,
                Err(Some(error)) => return Err(error),
            }
            self.examine(run, touched.iter().copied())?;
        }
        Ok(())
    }

    #[inline]
    fn examine(
        &self,
        run: &mut Run,
        mut triangles: impl Iterator<Item = TriangleId>,
    ) -> Result<()> {
        let (view, marks) = (self.view(), self.marks());
        let mut is_too_large = |corners: [Slot; 3], area: f64| {
            let points = || corners.map(|corner| view.point(corner));
            run.areas.as_mut().is_some_and(|areas| area > areas.limit_at(corners, points()))
                || run.guide.is_too_large.as_mut().is_some_and(|is_too_large| {
                    let vertices = corners.map(|corner| view.label(corner));
                    is_too_large(Candidate {
                        points: points(),
                        vertices,
                        area,
                        new_vertices: &self.new_vertices,
                    })
                })
        };
        triangles
            .try_for_each(|triangle| run.refiner.examine(view, marks, triangle, &mut is_too_large))
    }
}
