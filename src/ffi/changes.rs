//! The triangles that the last edit removed and made.

use super::arrays::deliver;
use super::guard::{delhier_mesh, editing, reading};
use super::status::*;

/// With `track` not 0, the mesh keeps what each edit removes and makes. Edits are then slower, and
/// delhier_remove needs memory. Off, which is the default, it costs nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_track_changes(
    mesh: *mut delhier_mesh,
    track: u32,
) -> delhier_status {
    editing(mesh, |mesh| {
        either!(mesh, mesh => mesh.track_changes(track != 0));
        Ok(())
    })
}

/// The triangles that the last edit took out of delhier_triangles. An item is three vertex ids,
/// counterclockwise from the least, and the items are sorted. A refused call is no edit. After
/// delhier_track_changes, delhier_clear and delhier_show_outside there are none: read the whole
/// mesh then. O(c log c) for c triangles touched.
/// Errors: DELHIER_ERROR_NOT_TRACKING.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_removed_triangles(
    mesh: *const delhier_mesh,
    corners: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let changes = either!(mesh, mesh => mesh.changes())?;
        deliver(changes.removed, corners.cast::<[u32; 3]>(), capacity, count)
    })
}

/// The same for those that it put in. Only a triangle at a vertex that moved is in both lists. Cost
/// and errors are the same too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_made_triangles(
    mesh: *const delhier_mesh,
    corners: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let changes = either!(mesh, mesh => mesh.changes())?;
        deliver(changes.made, corners.cast::<[u32; 3]>(), capacity, count)
    })
}
