//! Peeling the boundary.

use super::arrays::deliver;
use super::guard::{delhier_mesh, reading};
use super::status::*;
use crate::Peeling;

/// Writes 1 for each row that remains after peeling the boundary, and 0 for the others. A triangle
/// goes if it has an angle under `min_angle` degrees (0 to 60) or a side over `max_length` (which
/// may be infinite), and if, across an edge that is on no segment, it borders the outside or a
/// triangle that went. The mesh is not changed. O(n).
/// Errors: DELHIER_ERROR_BAD_OPTION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_peel(
    mesh: *const delhier_mesh,
    min_angle: f64,
    max_length: f64,
    remains: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    delhier_peel_with(mesh, min_angle, max_length, f64::INFINITY, 0, remains, capacity, count)
}

/// The same, where a triangle with a circumradius over `max_radius` goes too. With `voids` not 0,
/// one that is too large by either limit goes wherever it is: `max_radius` then leaves the alpha
/// shape.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_peel_with(
    mesh: *const delhier_mesh,
    min_angle: f64,
    max_length: f64,
    max_radius: f64,
    voids: u32,
    remains: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    let peeling = Peeling { min_angle, max_length, max_radius, voids: voids != 0 };
    reading(mesh, |mesh| {
        let found = either!(mesh, mesh => mesh.peel_with(peeling))?;
        deliver(found, remains, capacity, count)
    })
}
