//! The vertices near a point.

use super::arrays::{Output, Strided, deliver};
use super::guard::{delhier_mesh, reading};
use super::lists::Lists;
use super::status::*;
use crate::{Coordinate, NONE, Points, Rectangle};

unsafe fn k_nearest_many<C: Coordinate>(
    mesh: *const delhier_mesh,
    points: Outcome<Strided<C>>,
    k: usize,
    vertices: *mut u32,
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, points) = (mesh.typed()?, points?);
        let vertices = Output::new(vertices, points.count().saturating_mul(k))?;
        Ok(mesh.k_nearest_many(&points, k, |index, found| {
            (0..k).for_each(|at| {
                vertices.set(index * k + at, found.get(at).copied().unwrap_or(NONE))
            });
            Ok(())
        })?)
    })
}

unsafe fn within_radius_many<C: Coordinate>(
    mesh: *const delhier_mesh,
    points: Outcome<Strided<C>>,
    radius: f64,
    offsets: *mut usize,
    vertices: (*mut u32, usize, *mut usize),
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, points) = (mesh.typed()?, points?);
        let lists = Lists::new(points.count());
        mesh.within_radius_many(&points, radius, |index, found| lists.set(index, found))?;
        lists.deliver(offsets, vertices)
    })
}

/// ==== Vertices near a point =====================================================================
///
/// Writes the `k` vertices nearest to (x, y), nearest first, and DELHIER_NONE where the mesh has
/// too few. Ties go as in delhier_nearest_i32. O(log n + k log k) and the degrees met.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_k_nearest_i32(
    mesh: *const delhier_mesh,
    x: i32,
    y: i32,
    k: usize,
    vertices: *mut u32,
) -> delhier_status {
    k_nearest_many(mesh, Strided::new(&x, &y, 0, 1), k, vertices)
}

/// As delhier_k_nearest_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_k_nearest_f64(
    mesh: *const delhier_mesh,
    x: f64,
    y: f64,
    k: usize,
    vertices: *mut u32,
) -> delhier_status {
    k_nearest_many(mesh, Strided::new(&x, &y, 0, 1), k, vertices)
}

/// Writes `k` vertices for each of `count` points. It costs less than each in turn.
/// Errors: DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_k_nearest_many_i32(
    mesh: *const delhier_mesh,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    k: usize,
    vertices: *mut u32,
) -> delhier_status {
    k_nearest_many(mesh, Strided::new(x, y, stride, count), k, vertices)
}

/// As delhier_k_nearest_many_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_k_nearest_many_f64(
    mesh: *const delhier_mesh,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    k: usize,
    vertices: *mut u32,
) -> delhier_status {
    k_nearest_many(mesh, Strided::new(x, y, stride, count), k, vertices)
}

/// The vertices no farther from (x, y) than `radius`, which may be infinite, by rising id. O(log n)
/// and the degrees met.
/// Errors: DELHIER_ERROR_BAD_OPTION for a negative radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_within_radius_i32(
    mesh: *const delhier_mesh,
    x: i32,
    y: i32,
    radius: f64,
    vertices: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        deliver(mesh.typed()?.within_radius([x, y], radius)?, vertices, capacity, count)
    })
}

/// As delhier_within_radius_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_within_radius_f64(
    mesh: *const delhier_mesh,
    x: f64,
    y: f64,
    radius: f64,
    vertices: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        deliver(mesh.typed()?.within_radius([x, y], radius)?, vertices, capacity, count)
    })
}

/// The same as lists, one for each of `count` points. It costs less than each in turn.
/// Errors: the same, and DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_within_radius_many_i32(
    mesh: *const delhier_mesh,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    radius: f64,
    offsets: *mut usize,
    vertices: *mut u32,
    capacity: usize,
    total: *mut usize,
) -> delhier_status {
    within_radius_many(
        mesh,
        Strided::new(x, y, stride, count),
        radius,
        offsets,
        (vertices, capacity, total),
    )
}

/// As delhier_within_radius_many_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_within_radius_many_f64(
    mesh: *const delhier_mesh,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    radius: f64,
    offsets: *mut usize,
    vertices: *mut u32,
    capacity: usize,
    total: *mut usize,
) -> delhier_status {
    within_radius_many(
        mesh,
        Strided::new(x, y, stride, count),
        radius,
        offsets,
        (vertices, capacity, total),
    )
}

/// The vertices in a box or on its boundary, by rising id. O(log n) and the triangles that meet the
/// box; if its middle is beyond the hull, the disk around it.
/// Errors: DELHIER_ERROR_BAD_OPTION if a minimum is above its maximum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_within_box_i32(
    mesh: *const delhier_mesh,
    min_x: i32,
    min_y: i32,
    max_x: i32,
    max_y: i32,
    vertices: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    let bounds = Rectangle { low: [min_x, min_y], high: [max_x, max_y] };
    reading(mesh, |mesh| deliver(mesh.typed()?.within_box(bounds)?, vertices, capacity, count))
}

/// As delhier_within_box_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_within_box_f64(
    mesh: *const delhier_mesh,
    min_x: f64,
    min_y: f64,
    max_x: f64,
    max_y: f64,
    vertices: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    let bounds = Rectangle { low: [min_x, min_y], high: [max_x, max_y] };
    reading(mesh, |mesh| deliver(mesh.typed()?.within_box(bounds)?, vertices, capacity, count))
}
