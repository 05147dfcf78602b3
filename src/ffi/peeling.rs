//! Peeling the boundary.

use super::arrays::deliver;
use super::guard::{delhier_mesh, reading};
use super::status::*;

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
    reading(mesh, |mesh| {
        let found = either!(mesh, mesh => mesh.peel(min_angle, max_length))?;
        deliver(found, remains, capacity, count)
    })
}
