//! Counts, and exports of the whole mesh as flat arrays.

use super::arrays::Output;
use super::guard::{counting, delhier_mesh, reading};
use super::status::*;
use crate::Coordinate;

unsafe fn export_points<C: Coordinate>(
    mesh: *const delhier_mesh,
    xy: *mut C,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let mesh = mesh.typed::<C>()?;
        Output::sized(xy.cast(), capacity, count, mesh.vertex_count())?
            .fill(mesh.vertices().map(|(_, point)| point))
    })
}

/// ==== Counts and exports ========================================================================
///
/// The number of vertices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_vertex_count(mesh: *const delhier_mesh) -> usize {
    counting(mesh, |mesh| either!(mesh, mesh => mesh.vertex_count()))
}

/// The number of edges. Vertices on one line are joined by edges too. O(n) if triangles are
/// outside: their edges count only where they border the inside.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_edge_count(mesh: *const delhier_mesh) -> usize {
    counting(mesh, |mesh| either!(mesh, mesh => mesh.edge_count()))
}

/// The number of triangles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangle_count(mesh: *const delhier_mesh) -> usize {
    counting(mesh, |mesh| either!(mesh, mesh => mesh.triangle_count()))
}

/// The number of vertices on the convex hull, those along its sides included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_hull_count(mesh: *const delhier_mesh) -> usize {
    counting(mesh, |mesh| either!(mesh, mesh => mesh.hull_count()))
}

/// Every vertex id is below this: the length for an array that ids index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_vertex_id_limit(mesh: *const delhier_mesh) -> usize {
    counting(mesh, |mesh| either!(mesh, mesh => mesh.vertex_id_limit()))
}

/// Every triangle id is below this.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangle_id_limit(mesh: *const delhier_mesh) -> usize {
    counting(mesh, |mesh| either!(mesh, mesh => mesh.triangle_id_limit()))
}

/// The vertex ids, rising. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_vertices(
    mesh: *const delhier_mesh,
    vertices: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(vertices, capacity, count, mesh.vertex_count())?.fill(mesh.vertices().map(|(id, _)| id))
        })
    })
}

/// x and y of each vertex, in the order of delhier_vertices. An item is a pair. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_points_i32(
    mesh: *const delhier_mesh,
    xy: *mut i32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    export_points(mesh, xy, capacity, count)
}

/// As delhier_points_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_points_f64(
    mesh: *const delhier_mesh,
    xy: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    export_points(mesh, xy, capacity, count)
}

/// The corners of each triangle. An item is three vertex ids. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangles(
    mesh: *const delhier_mesh,
    corners: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(corners.cast(), capacity, count, mesh.triangle_count())?.fill(mesh.triangles())
        })
    })
}

/// The neighbors of each triangle. An item is three rows, DELHIER_NONE where there is no neighbor.
/// O(n).
/// Errors: DELHIER_ERROR_OUT_OF_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_neighbors(
    mesh: *const delhier_mesh,
    rows: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(rows.cast(), capacity, count, mesh.triangle_count())?.fill(mesh.neighbors()?)
        })
    })
}

/// Each edge once. An item is two vertex ids; on the boundary, its triangle is on the left. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_edges(
    mesh: *const delhier_mesh,
    ends: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(ends.cast(), capacity, count, mesh.edge_count())?.fill(mesh.edges())
        })
    })
}

/// The vertices on the convex hull, counterclockwise from the first by x and then y. Vertices that
/// are all on one line come in order along it. O(hull).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_hull(
    mesh: *const delhier_mesh,
    vertices: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(vertices, capacity, count, mesh.hull_count())?.fill(mesh.hull())
        })
    })
}

/// The triangle id of each row. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangle_ids(
    mesh: *const delhier_mesh,
    triangles: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(triangles, capacity, count, mesh.triangle_count())?.fill(mesh.triangle_ids())
        })
    })
}

/// The row of each number below delhier_triangle_id_limit; DELHIER_NONE if it is no triangle's id.
/// O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangle_rows(
    mesh: *const delhier_mesh,
    rows: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(rows, capacity, count, mesh.triangle_id_limit())?.fill(mesh.triangle_rows())
        })
    })
}
