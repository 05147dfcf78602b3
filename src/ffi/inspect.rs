//! Looking inside the structure.

use super::arrays::{Output, put};
use super::guard::{counting, delhier_mesh, reading};
use super::status::*;
use std::ffi::c_char;

/// ==== Inspection ================================================================================
///
/// Checks every level, the links between levels, the ids and the tie rule. With
/// DELHIER_ERROR_INVALID_MESH, *defect is static text that says what is wrong; otherwise it is set
/// to NULL. `defect` may be NULL. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_validate(
    mesh: *const delhier_mesh,
    defect: *mut *const c_char,
) -> delhier_status {
    put(defect, std::ptr::null());
    reading(mesh, |mesh| {
        either!(mesh, mesh => mesh.validate()).map_err(|found| {
            put(defect, found.0.as_ptr());
            Refusal(DELHIER_ERROR_INVALID_MESH)
        })
    })
}

/// The number of vertices on each level that has any, from the full triangulation up. O(log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_level_sizes(
    mesh: *const delhier_mesh,
    sizes: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(sizes, capacity, count, mesh.level_sizes().count())?.fill(mesh.level_sizes())
        })
    })
}

/// The bytes that the mesh has allocated, room not yet used included. O(log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_memory_used(mesh: *const delhier_mesh) -> usize {
    counting(mesh, |mesh| either!(mesh, mesh => mesh.memory_used()))
}
