//! Making, copying and freeing meshes.

use super::arrays::{create, put};
use super::guard::{AnyMesh, delhier_mesh, dispose, editing, guard, reading};
use super::options::delhier_options;
use super::status::*;
use crate::{Coordinate, Mesh, Options};

unsafe fn create_mesh<C: Coordinate>(
    options: *const delhier_options,
    mesh: *mut *mut delhier_mesh,
    kind: fn(Mesh<C>) -> AnyMesh,
) -> delhier_status {
    let options = options.as_ref().map_or_else(Options::default, |handle| handle.options);
    guard(|| create(mesh, || Ok(kind(Mesh::with_options(options)?).into_handle())))
}

/// ==== Making and freeing meshes =================================================================
///
/// Makes an empty mesh. `options` may be NULL. On failure *mesh is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_create_i32(
    options: *const delhier_options,
    mesh: *mut *mut delhier_mesh,
) -> delhier_status {
    create_mesh(options, mesh, AnyMesh::Integers)
}

/// As delhier_create_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_create_f64(
    options: *const delhier_options,
    mesh: *mut *mut delhier_mesh,
) -> delhier_status {
    create_mesh(options, mesh, AnyMesh::Doubles)
}

/// Frees a mesh, which may be NULL. If a callback frees the mesh that called it, that call goes on
/// as before, and frees the mesh when it returns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_destroy(mesh: *mut delhier_mesh) {
    dispose(mesh);
}

/// Makes a copy with the same options, vertex ids and triangle ids. On failure *copy is NULL. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_clone(
    mesh: *const delhier_mesh,
    copy: *mut *mut delhier_mesh,
) -> delhier_status {
    put(copy, std::ptr::null_mut());
    reading(mesh, |mesh| {
        create(copy, || {
            Ok(match mesh {
                AnyMesh::Integers(mesh) => AnyMesh::Integers(mesh.try_clone()?).into_handle(),
                AnyMesh::Doubles(mesh) => AnyMesh::Doubles(mesh.try_clone()?).into_handle(),
            })
        })
    })
}

/// Removes everything, keeping the options and the room for vertices, which filling the mesh again
/// reuses. O(1), and the freeing of other memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_clear(mesh: *mut delhier_mesh) -> delhier_status {
    editing(mesh, |mesh| {
        either!(mesh, mesh => mesh.clear());
        Ok(())
    })
}

/// Makes room for `total` vertices in all. O(n), if it must move them.
/// Errors: DELHIER_ERROR_TOO_MANY_POINTS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_reserve(mesh: *mut delhier_mesh, total: usize) -> delhier_status {
    editing(mesh, |mesh| Ok(either!(mesh, mesh => mesh.reserve(total))?))
}

/// Stores the mesh afresh, so that what is close in the plane is close in memory, as after a batch.
/// Queries and edits are then faster. The triangles, regions and new vertices stay, as do the ids
/// of vertices, segments and polygons. It counts as a change: it raises the revision, invalidates
/// triangle ids, rows and cursors, and leaves an empty list of changes. O(n). For a moment it
/// needs about 0.6 times the mesh's memory besides, or 0.75 with segments or regions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_reorder(mesh: *mut delhier_mesh) -> delhier_status {
    editing(mesh, |mesh| Ok(either!(mesh, mesh => mesh.reorder())?))
}
