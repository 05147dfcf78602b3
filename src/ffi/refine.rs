//! Refinement, and its goals behind an opaque type.

use super::arrays::{check_array, create, destroy, input, put};
use super::guard::{call_out, calling_back, delhier_mesh, guard};
use super::options::{change, choose};
use super::status::*;
use crate::{Candidate, Goals, Guide, Protect, Report};
use std::ffi::{c_int, c_void};

/// Says, by not 0, that a triangle must be split. It gets x and y of the three corners,
/// counterclockwise, their ids, and the area. It also sees triangles that do not last.
pub type delhier_size_function = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        xy: *const f64,
        vertices: *const u32,
        area: f64,
    ) -> c_int,
>;

/// Is told now and then how many vertices were added and how many triangles wait. Not 0 cancels.
pub type delhier_progress_function =
    Option<unsafe extern "C" fn(user: *mut c_void, added: usize, waiting: usize) -> c_int>;

/// What refinement should reach. NULL stands for the defaults.
#[derive(Clone, Copy, Default)]
pub struct delhier_goals {
    goals: Goals,
    triangle_areas: Option<(*const f64, usize)>,
    size: (delhier_size_function, *mut c_void),
    sizes_are_unchanged: bool,
    progress: (delhier_progress_function, *mut c_void),
}

/// Any segment may be split.
pub const DELHIER_PROTECT_NOTHING: u32 = 0;
/// Segments with the inside on one side only stay whole.
pub const DELHIER_PROTECT_BOUNDARY: u32 = 1;
/// All segments stay whole.
pub const DELHIER_PROTECT_SEGMENTS: u32 = 2;

const PROTECTIONS: &[(u32, Protect)] = &[
    (DELHIER_PROTECT_NOTHING, Protect::Nothing),
    (DELHIER_PROTECT_BOUNDARY, Protect::Boundary),
    (DELHIER_PROTECT_SEGMENTS, Protect::Segments),
];

/// What refinement did.
#[repr(C)]
pub struct delhier_refine_report {
    /// New vertices (Steiner points); delhier_new_vertices lists them.
    pub added: usize,
    /// Triangles that stayed bad: the sum of the fields below.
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

unsafe fn change_goals(
    handle: *mut delhier_goals,
    changed: impl FnOnce(Goals) -> Outcome<Goals>,
) -> delhier_status {
    change(handle, |old| {
        let goals = changed(old.goals)?;
        goals.check()?;
        Ok(delhier_goals { goals, ..old })
    })
}

/// ==== Refinement ================================================================================
///
/// Makes goals that ask for nothing but the area limits of the regions. Each setter gives
/// DELHIER_ERROR_BAD_OPTION for a value outside its range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_create(goals: *mut *mut delhier_goals) -> delhier_status {
    guard(|| create(goals, || Ok(delhier_goals::default())))
}

/// Frees goals, which may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_destroy(goals: *mut delhier_goals) {
    destroy(goals);
}

/// The smallest angle, from 0 to 60. Up to about 33 it is met except in sharp corners of the input.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_min_angle(
    goals: *mut delhier_goals,
    degrees: f64,
) -> delhier_status {
    change_goals(goals, |old| Ok(Goals { min_angle: degrees, ..old }))
}

/// The largest area: positive, and infinite for no limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_max_area(
    goals: *mut delhier_goals,
    max_area: f64,
) -> delhier_status {
    change_goals(goals, |old| Ok(Goals { max_area, ..old }))
}

/// With `conforming` not 0, segments are split until no vertex encroaches upon a subsegment, that
/// is, sees it under an obtuse angle. The result is a conforming Delaunay triangulation: it would
/// be Delaunay without its segments too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_conforming(
    goals: *mut delhier_goals,
    conforming: u32,
) -> delhier_status {
    change_goals(goals, |old| Ok(Goals { conforming: conforming != 0, ..old }))
}

/// Which segments stay whole, even at the cost of the other goals: a DELHIER_PROTECT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_protect(
    goals: *mut delhier_goals,
    protect: u32,
) -> delhier_status {
    change_goals(goals, |old| Ok(Goals { protect: choose(protect, PROTECTIONS)?, ..old }))
}

/// The most Steiner points that one call adds. Reaching it is no error. The default is SIZE_MAX.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_budget(
    goals: *mut delhier_goals,
    budget: usize,
) -> delhier_status {
    change_goals(goals, |old| Ok(Goals { budget, ..old }))
}

/// An area limit for each row of the mesh, or NULL for none. The array is not copied. A new
/// triangle obeys the limit of the old one under its centroid; zero or less sets no limit.
/// Errors: DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_triangle_areas(
    goals: *mut delhier_goals,
    areas: *const f64,
    count: usize,
) -> delhier_status {
    change(goals, |old| {
        check_array(areas, if areas.is_null() { 0 } else { count })?;
        Ok(delhier_goals { triangle_areas: (!areas.is_null()).then_some((areas, count)), ..old })
    })
}

/// Your own test of size, which may be NULL. With `is_unchanged` not 0 you promise that it answers
/// as in the last refinement, so that only what has changed since need be examined.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_size_function(
    goals: *mut delhier_goals,
    function: delhier_size_function,
    user: *mut c_void,
    is_unchanged: u32,
) -> delhier_status {
    change(goals, |old| {
        Ok(delhier_goals { size: (function, user), sizes_are_unchanged: is_unchanged != 0, ..old })
    })
}

/// Your progress function, which may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_progress_function(
    goals: *mut delhier_goals,
    function: delhier_progress_function,
    user: *mut c_void,
) -> delhier_status {
    change(goals, |old| Ok(delhier_goals { progress: (function, user), ..old }))
}

/// Adds vertices to a mesh of doubles until the triangles inside meet the goals, as far as they can
/// be met. This is Delaunay refinement: a bad triangle gets a Steiner point, unless that would
/// encroach upon a subsegment, which is then split instead. It always ends. `goals` and `report`
/// may be NULL.
///
/// If the inside reaches the convex hull, the hull first becomes segments with the marker 0, and
/// all beyond it outside. It costs O(n) and the vertices added; with the same goals as last time,
/// only what has changed since. Callbacks must return, and get DELHIER_ERROR_BUSY from this mesh.
///
/// If it is stopped, by DELHIER_ERROR_CANCELLED, DELHIER_ERROR_OUT_OF_MEMORY or
/// DELHIER_ERROR_TOO_MANY_POINTS, the mesh is valid and keeps what was done, and the report says
/// so. The last comes at once, with nothing changed, if the areas alone call for too many vertices.
/// Other errors: DELHIER_ERROR_BAD_OPTION if the triangle areas are not one number a row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_refine(
    mesh: *mut delhier_mesh,
    goals: *const delhier_goals,
    report: *mut delhier_refine_report,
) -> delhier_status {
    put(report, Report::default().into());
    calling_back(mesh, |mesh| {
        let settings = goals.as_ref().copied().unwrap_or_default();
        let mut is_too_large = settings.size.0.map(|function| {
            move |Candidate { points, vertices, area, .. }: Candidate| {
                call_out(|| {
                    function(settings.size.1, points.as_ptr().cast(), vertices.as_ptr(), area)
                })
            }
        });
        let mut progress = settings.progress.0.map(|function| {
            move |added, waiting| call_out(|| function(settings.progress.1, added, waiting))
        });
        let guide = Guide {
            triangle_areas: settings
                .triangle_areas
                .map(|(areas, count)| input(areas, count))
                .transpose()?,
            is_too_large: is_too_large.as_mut().map(|function| function as _),
            sizes_are_unchanged: settings.sizes_are_unchanged,
            progress: progress.as_mut().map(|function| function as _),
        };
        let outcome = mesh.typed_mut()?.refine_with(settings.goals, guide);
        put(report, outcome.unwrap_or_else(|error| error.report).into());
        Ok(outcome.map(drop).map_err(|error| error.cause)?)
    })
}
