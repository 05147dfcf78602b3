//! Inserting, moving and removing vertices.

use super::arrays::{Output, Strided, blame, input, put};
use super::guard::{delhier_mesh, editing, guard};
use super::status::*;
use crate::{Coordinate, Mesh, Point};

#[inline(always)]
unsafe fn insert<C: Coordinate>(
    mesh: *mut delhier_mesh,
    point: Point<C>,
    vertex: *mut u32,
    is_new: *mut u32,
) -> delhier_status {
    editing(mesh, |mesh| {
        let insertion = mesh.typed_mut()?.insert(point)?;
        put(vertex, insertion.vertex);
        put(is_new, insertion.is_new.into());
        Ok(())
    })
}

unsafe fn insert_many<C: Coordinate>(
    mesh: *mut delhier_mesh,
    points: Outcome<Strided<C>>,
    vertices: Output<u32>,
) -> delhier_status {
    editing(mesh, |mesh| {
        Ok(mesh
            .typed_mut()?
            .insert_many_with(&points?, |index, vertex| vertices.set(index, vertex))?)
    })
}

unsafe fn move_many<C: Coordinate>(
    mesh: *mut delhier_mesh,
    vertices: Outcome<&[u32]>,
    points: Outcome<Strided<C>>,
    bad_index: *mut usize,
) -> delhier_status {
    editing(mesh, |mesh| blame(bad_index, mesh.typed_mut()?.move_many(vertices?, &points?)))
}

/// ==== Editing points ============================================================================
///
/// Adds a vertex at (x, y), unless one is there. *vertex is its id, and *is_new 1 or 0; either may
/// be NULL. O(log n + degree).
/// Errors: DELHIER_ERROR_TOO_MANY_POINTS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_i32(
    mesh: *mut delhier_mesh,
    x: i32,
    y: i32,
    vertex: *mut u32,
    is_new: *mut u32,
) -> delhier_status {
    insert(mesh, [x, y], vertex, is_new)
}

/// As delhier_insert_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_f64(
    mesh: *mut delhier_mesh,
    x: f64,
    y: f64,
    vertex: *mut u32,
    is_new: *mut u32,
) -> delhier_status {
    insert(mesh, [x, y], vertex, is_new)
}

/// Inserts a batch, many times faster than one by one: O(m log (n + m)) in any order, and the old
/// triangles that it replaces. `vertices` may be NULL, or receives `count` ids. In an empty mesh
/// point i gets the id i, unless it repeats an earlier point. One bad point refuses the batch;
/// delhier_check_points_i32 finds it.
/// Errors: DELHIER_ERROR_TOO_MANY_POINTS, DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_many_i32(
    mesh: *mut delhier_mesh,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    vertices: *mut u32,
) -> delhier_status {
    insert_many(mesh, Strided::new(x, y, stride, count), Output::optional(vertices, count))
}

/// As delhier_insert_many_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_many_f64(
    mesh: *mut delhier_mesh,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    vertices: *mut u32,
) -> delhier_status {
    insert_many(mesh, Strided::new(x, y, stride, count), Output::optional(vertices, count))
}

/// Gives the status that a batch would get for its points. If one is bad, *bad_index, which may be
/// NULL, is the first such. O(m).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_check_points_i32(
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    bad_index: *mut usize,
) -> delhier_status {
    guard(|| blame(bad_index, Mesh::check_points(&Strided::new(x, y, stride, count)?)))
}

/// As delhier_check_points_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_check_points_f64(
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    bad_index: *mut usize,
) -> delhier_status {
    guard(|| blame(bad_index, Mesh::check_points(&Strided::new(x, y, stride, count)?)))
}

/// Moves a vertex, which keeps its id. O(log n + degree). It leaves its segments as by
/// delhier_remove.
/// Errors: DELHIER_ERROR_OCCUPIED, DELHIER_ERROR_PINNED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_move_i32(
    mesh: *mut delhier_mesh,
    vertex: u32,
    x: i32,
    y: i32,
) -> delhier_status {
    editing(mesh, |mesh| Ok(mesh.typed_mut()?.move_vertex(vertex, [x, y])?))
}

/// As delhier_move_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_move_f64(
    mesh: *mut delhier_mesh,
    vertex: u32,
    x: f64,
    y: f64,
) -> delhier_status {
    editing(mesh, |mesh| Ok(mesh.typed_mut()?.move_vertex(vertex, [x, y])?))
}

/// Moves vertices[i] to point i, all at once or not at all, so vertices may swap places. Each
/// leaves its segments as by delhier_move_i32, unless it is at its point already.
/// O(m log (n + m) + degrees). Small steps of many vertices are repaired by flips, for a fraction
/// of the cost of a rebuild; large ones cost about a rebuild. With segments, regions or tracked
/// changes it never rebuilds, and with DELHIER_TIES_BY_INSERTION_ORDER it never flips.
///
/// *bad_index, which may be NULL, is the first item with a bad point, or a dead or repeated id;
/// failing that, the first that is pinned; failing that, the first that would end on a vertex that
/// stays, or where an earlier item does.
/// Errors: DELHIER_ERROR_OCCUPIED, DELHIER_ERROR_PINNED, DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_move_many_i32(
    mesh: *mut delhier_mesh,
    vertices: *const u32,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    bad_index: *mut usize,
) -> delhier_status {
    move_many(mesh, input(vertices, count), Strided::new(x, y, stride, count), bad_index)
}

/// As delhier_move_many_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_move_many_f64(
    mesh: *mut delhier_mesh,
    vertices: *const u32,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    bad_index: *mut usize,
) -> delhier_status {
    move_many(mesh, input(vertices, count), Strided::new(x, y, stride, count), bad_index)
}

/// Removes a vertex. A segment that passes through it stays, and joins the vertices before and
/// after. O(degree). It needs no memory, unless changes are tracked or the mesh has had segments,
/// regions or refinement.
/// Errors: DELHIER_ERROR_PINNED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_remove(mesh: *mut delhier_mesh, vertex: u32) -> delhier_status {
    editing(mesh, |mesh| Ok(either!(mesh, mesh => mesh.remove(vertex))?))
}

/// Removes all of `vertices` or none. If an id is dead, repeated or pinned, *bad_index, which may
/// be NULL, is the first that delhier_remove would refuse if each were removed in turn. O(m log m +
/// degrees).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_remove_many(
    mesh: *mut delhier_mesh,
    vertices: *const u32,
    count: usize,
    bad_index: *mut usize,
) -> delhier_status {
    editing(mesh, |mesh| {
        let vertices = input(vertices, count)?;
        blame(bad_index, either!(mesh, mesh => mesh.remove_many(vertices)))
    })
}
