//! The goals of refinement and smoothing, behind an opaque type.

use super::arrays::{check_array, create, destroy, input};
use super::guard::{call_out, guard};
use super::options::{change, choose};
use super::status::*;
use crate::{Candidate, Goals, Point, Protect, Smoothing, Split};
use std::ffi::{c_int, c_void};

/// Says, by not 0, that a triangle must be split. It gets x and y of the three corners,
/// counterclockwise, their ids, and the area. It also sees triangles that do not last. Since it
/// may remember the vertices that it has seen, refinement then moves none, and reaches about 35
/// degrees rather than 40.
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

/// Moves `xy`, the point at which a subsegment would be split, onto the true curve. `ends` has x
/// and y of the subsegment's two ends, in the direction of its segment. The new point must see them
/// under a right angle or more, and be within 0.9 of their distance from both.
pub type delhier_curve_function = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        segment: u32,
        marker: i32,
        ends: *const f64,
        xy: *mut f64,
    ),
>;

/// What refinement should reach. NULL stands for the defaults.
#[derive(Clone, Copy, Default)]
pub struct delhier_goals {
    pub(super) goals: Goals,
    pub(super) triangle_areas: Borrowed,
    pub(super) edge_lengths: Borrowed,
    size: (delhier_size_function, *mut c_void),
    pub(super) sizes_are_unchanged: bool,
    progress: (delhier_progress_function, *mut c_void),
    curve: (delhier_curve_function, *mut c_void),
    pub(super) passes: Option<usize>,
}

/// An array of the caller's, or none.
#[derive(Clone, Copy, Default)]
pub(super) struct Borrowed(*const f64, usize);

impl Borrowed {
    fn new(items: *const f64, count: usize) -> Outcome<Self> {
        check_array(items, if items.is_null() { 0 } else { count }).map(|()| Self(items, count))
    }

    pub(super) unsafe fn items<'a>(self) -> Outcome<Option<&'a [f64]>> {
        (!self.0.is_null()).then(|| input(self.0, self.1)).transpose()
    }
}

impl delhier_goals {
    pub(super) unsafe fn size_function(self) -> Option<impl FnMut(Candidate) -> bool> {
        let (function, user) = (self.size.0?, self.size.1);
        Some(move |Candidate { points, vertices, area, .. }: Candidate| {
            call_out(|| function(user, points.as_ptr().cast(), vertices.as_ptr(), area)) != 0
        })
    }

    pub(super) unsafe fn progress_function(self) -> Option<impl FnMut(usize, usize) -> bool> {
        let (function, user) = (self.progress.0?, self.progress.1);
        Some(move |added, waiting| call_out(|| function(user, added, waiting)) != 0)
    }

    pub(super) unsafe fn curve_function(self) -> Option<impl FnMut(Split) -> Point<f64>> {
        let (function, user) = (self.curve.0?, self.curve.1);
        Some(move |Split { segment, marker, ends, mut point }: Split| {
            call_out(|| function(user, segment, marker, ends.as_ptr().cast(), point.as_mut_ptr()));
            point
        })
    }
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

/// The smallest angle, from 0 to 60. Except in sharp corners of the input, it is met up to 38, and
/// by nearly all triangles up to 40. Above 41, Steiner points serve only angles under 40.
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

/// The most Steiner points that one call adds. If that is too few, the worst triangles everywhere
/// get them, and it is no error. The default is SIZE_MAX.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_budget(
    goals: *mut delhier_goals,
    budget: usize,
) -> delhier_status {
    change_goals(goals, |old| Ok(Goals { budget, ..old }))
}

/// The shortest edge worth making for the sake of an angle or of conforming. Limits on size are met
/// regardless. The default is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_min_edge(
    goals: *mut delhier_goals,
    min_edge: f64,
) -> delhier_status {
    change_goals(goals, |old| Ok(Goals { min_edge, ..old }))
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
    change(goals, |old| Ok(delhier_goals { triangle_areas: Borrowed::new(areas, count)?, ..old }))
}

/// The wanted length of edges at each vertex, by id, or NULL for none. The array is not copied.
/// Zero or less asks for none at that vertex. Lengths are first lowered until they obey the limit
/// on growth, and vary linearly in between. Edges then have about that length, and at most one and
/// a half times it. Errors: DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_edge_lengths(
    goals: *mut delhier_goals,
    lengths: *const f64,
    count: usize,
) -> delhier_status {
    change(goals, |old| Ok(delhier_goals { edge_lengths: Borrowed::new(lengths, count)?, ..old }))
}

/// How much those lengths may grow over one unit of distance: positive, and infinite for no limit.
/// The default is 0.3.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_growth(
    goals: *mut delhier_goals,
    growth: f64,
) -> delhier_status {
    change_goals(goals, |old| Ok(Goals { growth, ..old }))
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

/// Your function for curved segments, which may be NULL. Its point is not used where another vertex
/// or segment is in the way. The weights of such a vertex are those of the point that it replaced.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_curve_function(
    goals: *mut delhier_goals,
    function: delhier_curve_function,
    user: *mut c_void,
) -> delhier_status {
    change(goals, |old| Ok(delhier_goals { curve: (function, user), ..old }))
}

/// The most times that smoothing tries each vertex, up to 1000. The default is 8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_goals_set_smoothing_passes(
    goals: *mut delhier_goals,
    passes: usize,
) -> delhier_status {
    change(goals, |old| {
        Smoothing { passes, ..Smoothing::default() }.check()?;
        Ok(delhier_goals { passes: Some(passes), ..old })
    })
}
