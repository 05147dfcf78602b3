//! Saving and loading.

use super::arrays::{Output, create, input};
use super::guard::{AnyMesh, delhier_mesh, guard, reading};
use super::status::*;
use crate::{Coordinate, Mesh};
use std::ffi::c_void;

/// ==== Saving and loading ========================================================================
///
/// The mesh as an array out of bytes, in the format of docs/saving.md, which is the same on every
/// platform and which all later versions will load. O(n), and the sorting of polygons, of tracked
/// changes and of the order of insertion, if ties go by that. Learning the size costs less.
/// Errors: DELHIER_ERROR_OUT_OF_MEMORY, after which the bytes are of no use.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_to_bytes(
    mesh: *const delhier_mesh,
    bytes: *mut c_void,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    let room_for =
        |needed| Output::sized(bytes.cast(), capacity, count, needed).map(Output::zeroed);
    reading(mesh, |mesh| either!(mesh, mesh => mesh.save_in(room_for)).map(drop))
}

unsafe fn load<C: Coordinate>(
    bytes: *const c_void,
    count: usize,
    mesh: *mut *mut delhier_mesh,
    kind: fn(Mesh<C>) -> AnyMesh,
) -> delhier_status {
    let make = || Ok(kind(Mesh::from_bytes(input(bytes.cast(), count)?)?).into_handle());
    guard(|| create(mesh, make))
}

/// Makes the mesh that delhier_to_bytes saved, from exactly those bytes, at any alignment. It has
/// the same options and ids, those of triangles included, and gives out freed ids in the same
/// order. Only its levels are drawn anew. The bytes need not be trusted: all are checked, in memory
/// proportional to `count`. On failure *mesh is NULL. O(count), and the building of the levels.
/// Errors: DELHIER_ERROR_BAD_BYTES, DELHIER_ERROR_NEWER_FORMAT, DELHIER_ERROR_OUT_OF_MEMORY;
/// DELHIER_ERROR_WRONG_COORDINATES if they are for the other twin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_from_bytes_i32(
    bytes: *const c_void,
    count: usize,
    mesh: *mut *mut delhier_mesh,
) -> delhier_status {
    load(bytes, count, mesh, AnyMesh::Integers)
}

/// As delhier_from_bytes_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_from_bytes_f64(
    bytes: *const c_void,
    count: usize,
    mesh: *mut *mut delhier_mesh,
) -> delhier_status {
    load(bytes, count, mesh, AnyMesh::Doubles)
}
