//! Voronoi cells.

use super::arrays::{Output, deliver, put};
use super::guard::{delhier_mesh, reading};
use super::lists::Lists;
use super::status::*;
use crate::support::memory;
use crate::{Point, Rectangle};
use std::sync::atomic::{AtomicU64, Ordering};

/// ==== Voronoi cells =============================================================================
///
/// The part of a box that is nearer to `vertex` than to any other: a strictly convex polygon,
/// counterclockwise, or no corners if it has no area. An item is x and y, as doubles for both kinds
/// of mesh. `area` may be NULL. O(degree).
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

/// The same as lists, one for each number below delhier_vertex_id_limit; empty for a dead id. O(n).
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

/// The area of each of those cells. They add up to that of the box, but for rounding. O(n).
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
