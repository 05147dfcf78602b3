//! Refinement, and its report.

use super::arrays::put;
use super::goals::delhier_goals;
use super::guard::{calling_back, delhier_mesh};
use super::status::*;
use crate::{Guide, Report};

/// What refinement did.
#[repr(C)]
pub struct delhier_refine_report {
    /// New vertices (Steiner points); delhier_new_vertices lists them.
    pub added: usize,
    /// Triangles that stayed bad: the sum of the fields below, and of delhier_count_at_min_edge.
    pub bad: usize,
    /// Thin, between segments that meet at a sharp angle.
    pub at_sharp_corners: usize,
    /// Bad, because a protected segment was not split.
    pub at_protected_segments: usize,
    /// Bad, but too small or too flat for doubles to divide.
    pub at_precision_limit: usize,
    /// Thin, where the bound on angles led to ever smaller triangles.
    pub beyond_reach: usize,
    /// Bad, when the budget, the progress function or a failure stopped the work.
    pub unfinished: usize,
}

impl From<Report> for delhier_refine_report {
    fn from(report: Report) -> Self {
        let Report {
            added,
            at_sharp_corners,
            at_protected_segments,
            at_precision_limit,
            beyond_reach,
            unfinished,
            at_min_edge: _,
        } = report;
        Self {
            added,
            bad: report.bad(),
            at_sharp_corners,
            at_protected_segments,
            at_precision_limit,
            beyond_reach,
            unfinished,
        }
    }
}

/// Adds vertices to a mesh of doubles until the triangles inside meet the goals, as far as they can
/// be met. This is Delaunay refinement: a bad triangle gets a Steiner point, unless that would
/// encroach upon a subsegment, which is then split instead. Only vertices that this call has made
/// may move or go again. It always ends. `goals` and `report` may be NULL.
///
/// If the inside reaches the convex hull, the hull first becomes segments with the marker 0, and
/// all beyond it outside. A segment that is not protected may be bent through a vertex that is on
/// it but for rounding. It costs O(n) and the vertices added; with the same goals as last time, and
/// no array among them, only what has changed since. Callbacks must return, and get
/// DELHIER_ERROR_BUSY from this mesh.
///
/// If it is stopped, the mesh is valid and keeps what was done, and the report says so. That is by
/// DELHIER_ERROR_CANCELLED, DELHIER_ERROR_OUT_OF_MEMORY or DELHIER_ERROR_TOO_MANY_POINTS; or, for a
/// point that the curve function should not have given, by DELHIER_ERROR_NOT_FINITE or
/// DELHIER_ERROR_BAD_OPTION. Nothing has changed if the sizes alone call for too many vertices; if
/// an array has a NaN, or the triangle areas are not one a row (DELHIER_ERROR_BAD_OPTION); or if
/// there are fewer edge lengths than vertex ids (DELHIER_ERROR_TOO_FEW_VALUES).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_refine(
    mesh: *mut delhier_mesh,
    goals: *const delhier_goals,
    report: *mut delhier_refine_report,
) -> delhier_status {
    put(report, Report::default().into());
    calling_back(mesh, |mesh| {
        let settings = goals.as_ref().copied().unwrap_or_default();
        let (mut is_too_large, mut progress, mut curve) =
            (settings.size_function(), settings.progress_function(), settings.curve_function());
        let guide = Guide {
            triangle_areas: settings.triangle_areas.items()?,
            edge_lengths: settings.edge_lengths.items()?,
            is_too_large: is_too_large.as_mut().map(|function| function as _),
            sizes_are_unchanged: settings.sizes_are_unchanged,
            progress: progress.as_mut().map(|function| function as _),
            curve: curve.as_mut().map(|function| function as _),
        };
        let outcome = mesh.typed_mut()?.refine_with(settings.goals, guide);
        put(report, outcome.unwrap_or_else(|error| error.report).into());
        Ok(outcome.map(drop).map_err(|error| error.cause)?)
    })
}

/// How many triangles stayed bad because to mend them would make an edge shorter than the goals
/// allow. They count in `bad`, but have no field of their own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_count_at_min_edge(report: *const delhier_refine_report) -> usize {
    report.as_ref().map_or(0, |it| {
        let others = [
            it.at_sharp_corners,
            it.at_protected_segments,
            it.at_precision_limit,
            it.beyond_reach,
            it.unfinished,
        ];
        others.into_iter().fold(it.bad, usize::saturating_sub)
    })
}
