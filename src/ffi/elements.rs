//! Reading one vertex or one triangle at a time.

use super::arrays::{Output, answer, list, put};
use super::guard::{delhier_mesh, reading};
use super::status::*;
use crate::Coordinate;

/// A place among the triangles of a mesh. It needs no freeing, and its fields are private.
#[repr(C)]
pub struct delhier_cursor {
    pub revision: u64,
    pub next: u64,
}

unsafe fn vertex_point<C: Coordinate>(
    mesh: *const delhier_mesh,
    vertex: u32,
    x: *mut C,
    y: *mut C,
) -> delhier_status {
    reading(mesh, |mesh| {
        let (x, y) = (Output::new(x, 1)?, Output::new(y, 1)?);
        let point = mesh.typed()?.point(vertex)?;
        x.set(0, point[0]);
        y.set(0, point[1]);
        Ok(())
    })
}

/// ==== Reading one element at a time =============================================================
///
/// The coordinates of a vertex. O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_vertex_point_i32(
    mesh: *const delhier_mesh,
    vertex: u32,
    x: *mut i32,
    y: *mut i32,
) -> delhier_status {
    vertex_point(mesh, vertex, x, y)
}

/// As delhier_vertex_point_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_vertex_point_f64(
    mesh: *const delhier_mesh,
    vertex: u32,
    x: *mut f64,
    y: *mut f64,
) -> delhier_status {
    vertex_point(mesh, vertex, x, y)
}

/// The vertices joined to `vertex`, counterclockwise; on the hull, from one hull neighbor to the
/// other. O(degree).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_vertex_neighbors(
    mesh: *const delhier_mesh,
    vertex: u32,
    neighbors: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(
        mesh,
        |mesh| either!(mesh, mesh => list(mesh.vertex_neighbors(vertex)?, neighbors, capacity, count)),
    )
}

/// The ids of the triangles at `vertex`, in the order of its neighbors. O(degree).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_vertex_triangles(
    mesh: *const delhier_mesh,
    vertex: u32,
    triangles: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(
        mesh,
        |mesh| either!(mesh, mesh => list(mesh.vertex_triangles(vertex)?, triangles, capacity, count)),
    )
}

/// Writes the three corners of a triangle. O(1).
/// Errors: DELHIER_ERROR_NO_SUCH_TRIANGLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangle_corners(
    mesh: *const delhier_mesh,
    triangle: u32,
    corners: *mut u32,
) -> delhier_status {
    reading(mesh, |mesh| {
        answer(corners.cast(), || Ok(either!(mesh, mesh => mesh.triangle_corners(triangle))?))
    })
}

/// Writes the ids of the three neighbors of a triangle, DELHIER_NONE where it has none. O(1).
/// Errors: DELHIER_ERROR_NO_SUCH_TRIANGLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangle_neighbors(
    mesh: *const delhier_mesh,
    triangle: u32,
    neighbors: *mut u32,
) -> delhier_status {
    reading(mesh, |mesh| {
        answer(neighbors.cast(), || Ok(either!(mesh, mesh => mesh.triangle_neighbors(triangle))?))
    })
}

/// Writes the ids of the two triangles left and right of the half-edge from `from` to `to`,
/// DELHIER_NONE where there is none. *is_edge, which may be NULL, is 1 if they are joined, and
/// otherwise 0. O(degree).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_edge_triangles(
    mesh: *const delhier_mesh,
    from: u32,
    to: u32,
    triangles: *mut u32,
    is_edge: *mut u32,
) -> delhier_status {
    reading(mesh, |mesh| {
        answer(triangles.cast(), || {
            let sides = either!(mesh, mesh => mesh.edge_triangles([from, to]))?;
            put(is_edge, sides.is_some().into());
            Ok(sides.unwrap_or([DELHIER_NONE; 2]))
        })
    })
}

/// Puts a cursor before the first triangle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_cursor_start(
    mesh: *const delhier_mesh,
    cursor: *mut delhier_cursor,
) -> delhier_status {
    reading(mesh, |mesh| {
        answer(cursor, || {
            Ok(delhier_cursor { revision: either!(mesh, mesh => mesh.revision()), next: 0 })
        })
    })
}

/// Steps to the next row, and writes its id and its three corners; either may be NULL. After the
/// last it gives DELHIER_DONE. O(n) for all steps.
/// Errors: DELHIER_ERROR_STALE_CURSOR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_cursor_next(
    mesh: *const delhier_mesh,
    cursor: *mut delhier_cursor,
    triangle: *mut u32,
    corners: *mut u32,
) -> delhier_status {
    reading(mesh, |mesh| {
        let cursor = cursor.as_mut().ok_or(Refusal(DELHIER_ERROR_NULL_ARGUMENT))?;
        if cursor.revision != either!(mesh, mesh => mesh.revision()) {
            return Err(Refusal(DELHIER_ERROR_STALE_CURSOR));
        }
        let first = cursor.next.try_into().unwrap_or(u32::MAX);
        let id = either!(mesh, mesh => mesh.triangle_ids_from(first).next())
            .ok_or(Refusal(DELHIER_DONE))?;
        cursor.next = u64::from(id) + 1;
        put(triangle, id);
        put(corners.cast(), either!(mesh, mesh => mesh.triangle_corners(id))?);
        Ok(())
    })
}
