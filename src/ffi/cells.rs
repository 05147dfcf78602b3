//! Voronoi cells.

use super::arrays::{Output, Strided, deliver, offsets, put};
use super::guard::{delhier_mesh, reading};
use super::lists::Lists;
use super::rings::{delhier_ring, deliver_rings};
use super::status::*;
use crate::support::memory;
use crate::{Point, Rectangle};
use std::sync::atomic::{AtomicU64, Ordering};

/// ==== Voronoi cells =============================================================================
///
/// The part of a box that is nearer to `vertex` than to any other: a strictly convex polygon,
/// counterclockwise, or no corners if it has no area. An item is x and y, as doubles for both kinds
/// of mesh. `area` may be NULL. Corners that only the rounding of the vertices keeps apart become
/// one. O(degree), and the vertices on one circle with it.
/// Errors: DELHIER_ERROR_BAD_OPTION if a minimum is above its maximum, DELHIER_ERROR_HAS_SEGMENTS,
/// also after refinement: ask a mesh of the points alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_voronoi_cell(
    mesh: *const delhier_mesh,
    vertex: u32,
    min_x: f64,
    min_y: f64,
    max_x: f64,
    max_y: f64,
    area: *mut f64,
    xy: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    let bounds = Rectangle { low: [min_x, min_y], high: [max_x, max_y] };
    reading(mesh, |mesh| {
        let cell = either!(mesh, mesh => mesh.voronoi_cell(vertex, bounds))?;
        deliver(cell.corners, xy.cast::<Point<f64>>(), capacity, count)?;
        put(area, cell.area);
        Ok(())
    })
}

/// The same as lists, one for each number below delhier_vertex_id_limit; empty for a dead id.
/// Neighbors share their corners bit for bit. O(n), and sorting the corners of each. On nearly
/// degenerate input no convex cells may do that; they are then convex only up to rounding, and cost
/// as much as delhier_voronoi_cells_within.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_voronoi_cells(
    mesh: *const delhier_mesh,
    min_x: f64,
    min_y: f64,
    max_x: f64,
    max_y: f64,
    offsets: *mut usize,
    xy: *mut f64,
    capacity: usize,
    total: *mut usize,
) -> delhier_status {
    let bounds = Rectangle { low: [min_x, min_y], high: [max_x, max_y] };
    reading(mesh, |mesh| {
        let lists = Lists::new(either!(mesh, mesh => mesh.vertex_id_limit()));
        either!(mesh, mesh => mesh.voronoi_cells(bounds, |id, cell| lists.set(id as usize, cell.corners)))?;
        lists.deliver::<Point<f64>>(offsets, (xy.cast(), capacity, total))
    })
}

/// The area of each of those cells. They add up to that of the box, but for rounding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_voronoi_areas(
    mesh: *const delhier_mesh,
    min_x: f64,
    min_y: f64,
    max_x: f64,
    max_y: f64,
    areas: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    let bounds = Rectangle { low: [min_x, min_y], high: [max_x, max_y] };
    reading(mesh, |mesh| {
        let limit = either!(mesh, mesh => mesh.vertex_id_limit());
        let areas = Output::sized(areas, capacity, count, limit)?;
        let found = memory::collect((0..limit).map(|_| AtomicU64::new(0)))?;
        either!(mesh, mesh => mesh.voronoi_cells(bounds, |id, cell| {
            found[id as usize].store(cell.area.to_bits(), Ordering::Relaxed);
            Ok(())
        }))?;
        areas.fill(found.into_iter().map(|bits| f64::from_bits(bits.into_inner())))
    })
}

/// The cells within any polygon, whose rings are as in delhier_insert_polygons_f64. They go out as
/// from delhier_boundary, by rising site, with x and y for each corner. A cell may fall into
/// several parts, or none. They are a valid coverage of the polygon. It costs as much as inserting
/// the cells and the polygon into a mesh.
/// Errors: DELHIER_ERROR_BAD_ARRAY, DELHIER_ERROR_HAS_SEGMENTS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_voronoi_cells_within(
    mesh: *const delhier_mesh,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    ring_offsets: *const usize,
    ring_count: usize,
    rings: *mut delhier_ring,
    ring_capacity: usize,
    ring_total: *mut usize,
    xy: *mut f64,
    capacity: usize,
    total: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let points = Strided::new(x, y, stride, count)?;
        let clip = points.parts(offsets(ring_offsets, ring_count, count)?);
        let parts = either!(mesh, mesh => mesh.voronoi_cells_within(clip))?;
        let parts = parts.iter().map(|(site, rings)| (*site, rings));
        deliver_rings(parts, (rings, ring_capacity, ring_total), (xy.cast(), capacity, total))
    })
}
