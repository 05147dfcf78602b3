//! Options, behind an opaque type so that they can grow.

use super::arrays::{create, destroy};
use super::guard::guard;
use super::status::*;
use crate::{Descent, Method, Options, TieRule};

/// Settings for new meshes, which copy them. NULL stands for the defaults.
#[derive(Clone, Copy)]
pub struct delhier_options {
    pub(super) options: Options,
}

/// A short walk from a table of starting places; failing that, DELHIER_METHOD_HIERARCHY_MSZ.
pub const DELHIER_METHOD_AUTO: u32 = 0;
/// A walk from the last vertex changed.
pub const DELHIER_METHOD_WALK: u32 = 1;
/// A walk from the nearest of a random sample, after Muecke, Saias and Zhu.
pub const DELHIER_METHOD_MSZ: u32 = 2;
/// A descent through the levels.
pub const DELHIER_METHOD_HIERARCHY: u32 = 3;
/// A descent that starts with the sample on its top level.
pub const DELHIER_METHOD_HIERARCHY_MSZ: u32 = 4;

/// Descend from the nearest corner of the triangle that holds the query.
pub const DELHIER_DESCENT_NEAREST_CORNER: u32 = 0;
/// Descend from the vertex nearest to the query, as in the paper's proof. This can be slow for
/// queries far from all vertices.
pub const DELHIER_DESCENT_NEAREST_VERTEX: u32 = 1;

/// Cocircular ties go by coordinates: the triangles depend on the set of points alone.
pub const DELHIER_TIES_BY_COORDINATES: u32 = 0;
/// The point inserted or moved last counts as inside the circle of the others.
pub const DELHIER_TIES_BY_INSERTION_ORDER: u32 = 1;

const METHODS: &[(u32, Method)] = &[
    (DELHIER_METHOD_AUTO, Method::Auto),
    (DELHIER_METHOD_WALK, Method::Walk),
    (DELHIER_METHOD_MSZ, Method::Msz),
    (DELHIER_METHOD_HIERARCHY, Method::Hierarchy),
    (DELHIER_METHOD_HIERARCHY_MSZ, Method::HierarchyMsz),
];
const DESCENTS: &[(u32, Descent)] = &[
    (DELHIER_DESCENT_NEAREST_VERTEX, Descent::NearestVertex),
    (DELHIER_DESCENT_NEAREST_CORNER, Descent::NearestCorner),
];
const TIE_RULES: &[(u32, TieRule)] = &[
    (DELHIER_TIES_BY_COORDINATES, TieRule::Coordinates),
    (DELHIER_TIES_BY_INSERTION_ORDER, TieRule::InsertionOrder),
];

/// What a constant of the header stands for.
pub(super) fn choose<T: Copy>(constant: u32, choices: &[(u32, T)]) -> Outcome<T> {
    let choice = choices.iter().find(|(known, _)| *known == constant);
    choice.map(|&(_, meaning)| meaning).ok_or(Refusal(DELHIER_ERROR_BAD_OPTION))
}

/// Replaces the settings behind a handle, unless `changed` refuses.
pub(super) unsafe fn change<T: Copy>(
    handle: *mut T,
    changed: impl FnOnce(T) -> Outcome<T>,
) -> delhier_status {
    guard(|| {
        let settings = handle.as_mut().ok_or(Refusal(DELHIER_ERROR_NULL_ARGUMENT))?;
        *settings = changed(*settings)?;
        Ok(())
    })
}

unsafe fn change_options(
    handle: *mut delhier_options,
    changed: impl FnOnce(Options) -> Outcome<Options>,
) -> delhier_status {
    change(handle, |old| {
        let options = changed(old.options)?;
        options.check()?;
        Ok(delhier_options { options })
    })
}

/// ==== Options ===================================================================================
///
/// Makes options with the defaults. Each setter gives DELHIER_ERROR_BAD_OPTION for a value outside
/// its range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_create(
    options: *mut *mut delhier_options,
) -> delhier_status {
    guard(|| create(options, || Ok(delhier_options { options: Options::default() })))
}

/// Frees options, which may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_destroy(options: *mut delhier_options) {
    destroy(options);
}

/// How points are located: a DELHIER_METHOD. All give the same answers. The default is _AUTO; costs
/// are stated for it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_method(
    options: *mut delhier_options,
    method: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { method: choose(method, METHODS)?, ..old }))
}

/// Threads for a batch into an empty mesh and for batch queries; in a mesh without segments,
/// regions or tracked changes, also for a large batch into a filled mesh and for large moves of
/// many vertices. They are started and joined within each call. The default is 1; 0 means one for
/// each core that the process may use when the mesh is created, within a container's CPU quota.
/// The triangles are the same for any number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_threads(
    options: *mut delhier_options,
    threads: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { threads, ..old }))
}

/// With `enabled` not 0, the default, batches use AVX2 or NEON if the processor has it. The
/// triangles are the same either way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_simd(
    options: *mut delhier_options,
    enabled: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { simd: enabled != 0, ..old }))
}

/// With `enabled` not 0, the default, a successful call that adds or moves vertices in a mesh of
/// 16384 or more ends with a reordering once a third of them are out of order: see
/// delhier_reorder. That keeps the call's list of changes, and is skipped if memory is short.
/// With 0, single edits of such a mesh never work on the whole of it, except to grow its arrays;
/// delhier_reserve does that in advance, unless it has segments or regions. The mesh then gets
/// slower until you call delhier_reorder.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_auto_reorder(
    options: *mut delhier_options,
    enabled: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { auto_reorder: enabled != 0, ..old }))
}

/// The most levels, the full triangulation among them. The default, 0, sets no limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_max_levels(
    options: *mut delhier_options,
    max_levels: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { max_levels, ..old }))
}

/// One vertex in alpha goes up a level. At least 2; the default is 30.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_alpha(
    options: *mut delhier_options,
    alpha: f64,
) -> delhier_status {
    change_options(options, |old| Ok(Options { alpha, ..old }))
}

/// A descent skips levels with fewer vertices than this. The default is 20.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_min_hierarchy_size(
    options: *mut delhier_options,
    min_hierarchy_size: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { min_hierarchy_size, ..old }))
}

/// No sample is drawn from a level with fewer vertices than this. The default is 20.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_min_msz_size(
    options: *mut delhier_options,
    min_msz_size: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { min_msz_size, ..old }))
}

/// The sample of a level of n vertices has beta * n^(1/3). Positive; the default is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_beta(
    options: *mut delhier_options,
    beta: f64,
) -> delhier_status {
    change_options(options, |old| Ok(Options { beta, ..old }))
}

/// Seeds all random choices; it never changes the triangles. The default is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_seed(
    options: *mut delhier_options,
    seed: u64,
) -> delhier_status {
    change_options(options, |old| Ok(Options { seed, ..old }))
}

/// Which vertex a descent takes to the next level: a DELHIER_DESCENT. The default is
/// _NEAREST_CORNER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_descent(
    options: *mut delhier_options,
    descent: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { descent: choose(descent, DESCENTS)?, ..old }))
}

/// How cocircular points are triangulated: a DELHIER_TIES. The default is _BY_COORDINATES.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_options_set_tie_rule(
    options: *mut delhier_options,
    tie_rule: u32,
) -> delhier_status {
    change_options(options, |old| Ok(Options { tie_rule: choose(tie_rule, TIE_RULES)?, ..old }))
}
