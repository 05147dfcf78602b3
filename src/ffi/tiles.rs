//! The building block of seamless tiles.

use super::arrays::{deliver, input};
use super::guard::{delhier_mesh, reading};
use super::status::*;
use crate::support::memory;
use crate::{Coordinate, Rectangle};

unsafe fn final_triangles<C: Coordinate>(
    mesh: *const delhier_mesh,
    (boxes, box_count): (*const C, usize),
    (finals, capacity, count): (*mut u8, usize, *mut usize),
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, boxes) = (mesh.typed::<C>()?, input(boxes.cast::<[[C; 2]; 2]>(), box_count)?);
        let others = memory::collect(boxes.iter().map(|&[low, high]| Rectangle { low, high }))?;
        deliver(mesh.final_triangles(&others)?, finals, capacity, count)
    })
}

/// ==== Tiles =====================================================================================
///
/// The vertices that a new point anywhere in a box could be joined to, by rising id. It may list
/// more, but misses none; a mesh with no triangles lists all. Once a tile has inserted what each
/// other tile lists for its box, the triangles at its own vertices are those of the whole, if ties
/// go by coordinates. O(log n + k log k) for k vertices, and the clearing of 2 n bytes.
/// Errors: DELHIER_ERROR_BAD_OPTION if a minimum is above its maximum; DELHIER_ERROR_HAS_SEGMENTS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_needed_vertices_i32(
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
    reading(mesh, |mesh| deliver(mesh.typed()?.needed_vertices(bounds)?, vertices, capacity, count))
}

/// As delhier_needed_vertices_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_needed_vertices_f64(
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
    reading(mesh, |mesh| deliver(mesh.typed()?.needed_vertices(bounds)?, vertices, capacity, count))
}

/// Writes 1 for each row that is certain to stay, whatever points are added in the boxes, and 0 for
/// the others. A row is final if its closed circumdisk meets no box; where rounding leaves a doubt,
/// it gets 0. A box is four numbers: min_x, min_y, max_x, max_y. O(n), and for each box O(log n)
/// and the rows that meet it. Errors: as delhier_needed_vertices_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_final_triangles_i32(
    mesh: *const delhier_mesh,
    boxes: *const i32,
    box_count: usize,
    finals: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    final_triangles(mesh, (boxes, box_count), (finals, capacity, count))
}

/// As delhier_final_triangles_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_final_triangles_f64(
    mesh: *const delhier_mesh,
    boxes: *const f64,
    box_count: usize,
    finals: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    final_triangles(mesh, (boxes, box_count), (finals, capacity, count))
}
