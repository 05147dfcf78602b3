//! One triangulation across the ranks of a parallel program.

use super::arrays::{Output, Strided, create, destroy, put};
use super::guard::guard;
use super::options::delhier_options;
use super::status::*;
use super::transport::{Callbacks, delhier_agree_function, delhier_transfer_function};
use crate::parts::distributed::{Part, triangulate};
use std::ffi::c_void;
use std::ptr::null_mut;

/// The share of a triangulation that one rank holds.
pub struct delhier_part {
    part: Part,
}

unsafe fn reading(
    part: *const delhier_part,
    body: impl FnOnce(&Part) -> Outcome,
) -> delhier_status {
    guard(|| body(&part.as_ref().ok_or(Refusal(DELHIER_ERROR_NULL_ARGUMENT))?.part))
}

/// ==== Across ranks ==============================================================================
///
/// What delhier_mpi.h is made of, for programs that pass messages in some other way. See there for
/// what these functions do; here, `agree` and `transfer` stand for the communicator. They are
/// called on the calling thread, and a status that they fail with becomes that of the call.
/// Errors: DELHIER_ERROR_BAD_OPTION, at once, unless `rank` is below `rank_count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_part_triangulate_f64(
    rank: u32,
    rank_count: u32,
    agree: delhier_agree_function,
    transfer: delhier_transfer_function,
    user: *mut c_void,
    options: *const delhier_options,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    part: *mut *mut delhier_part,
) -> delhier_status {
    put(part, null_mut());
    let options = options.as_ref().map(|options| options.options).unwrap_or_default();
    let status = guard(|| {
        let ranks = Callbacks::new([rank, rank_count], agree, transfer, user)?;
        let check = || Output::new(part, 1).and_then(|_| Strided::new(x, y, stride, count));
        let own = triangulate(&ranks, options, &ranks.together(check)?)?;
        ranks.together(|| create(part, || Ok(delhier_part { part: own })))
    });
    // Another rank may have failed at the last step.
    if status != DELHIER_OK && !part.is_null() {
        destroy(part.replace(null_mut()));
    }
    status
}

/// As delhier_mpi_triangle_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_part_triangle_count(part: *const delhier_part) -> usize {
    part.as_ref().map_or(0, |it| it.part.triangle_count())
}

/// As delhier_mpi_vertex_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_part_vertex_count(part: *const delhier_part) -> usize {
    part.as_ref().map_or(0, |it| it.part.vertex_count())
}

/// As delhier_mpi_triangles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_part_triangles(
    part: *const delhier_part,
    corners: *mut u64,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(part, |part| {
        Output::sized(corners.cast(), capacity, count, part.triangle_count())?
            .fill(part.triangles())
    })
}

/// As delhier_mpi_local_triangles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_part_local_triangles(
    part: *const delhier_part,
    corners: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(part, |part| {
        let corners = Output::sized(corners.cast(), capacity, count, part.triangle_count())?;
        corners.fill(part.local_triangles())
    })
}

/// As delhier_mpi_vertices_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_part_vertices_f64(
    part: *const delhier_part,
    ids: *mut u64,
    xy: *mut f64,
    owners: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(part, |part| {
        put(count, part.vertex_count());
        if part.vertex_count() > capacity {
            return Err(Refusal(DELHIER_ERROR_SHORT_BUFFER));
        }
        let (ids, owners) = (Output::optional(ids, capacity), Output::optional(owners, capacity));
        let points = Output::optional(xy.cast(), capacity);
        for (place, (point, id, owner)) in part.vertices().enumerate() {
            ids.set(place, id);
            points.set(place, point);
            owners.set(place, owner);
        }
        Ok(())
    })
}

/// As delhier_mpi_destroy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_part_destroy(part: *mut delhier_part) {
    destroy(part);
}
