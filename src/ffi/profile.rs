//! The triangles along a segment.

use super::arrays::deliver;
use super::guard::{delhier_mesh, reading};
use super::status::*;
use crate::Passage;

/// The part of a segment that lies in one triangle.
#[repr(C)]
pub struct delhier_passage {
    pub triangle: u32,
    /// Where the part begins, from 0 at the start of the segment to 1 at its end.
    pub enter: f64,
    /// Where it ends. The next begins here, unless the segment leaves the mesh.
    pub leave: f64,
}

impl From<Passage> for delhier_passage {
    fn from(Passage { triangle, enter, leave }: Passage) -> Self {
        Self { triangle, enter, leave }
    }
}

/// ==== Profiles, peeling and changes =============================================================
///
/// The triangles that the line segment between two points runs through for some length, in order.
/// Along an edge it counts as in the triangle on its left or, failing that, on its right. O(log n)
/// and the triangles met, and the degrees of the vertices on it; if it starts beyond the hull, also
/// the hull edges that face that start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangles_along_i32(
    mesh: *const delhier_mesh,
    from_x: i32,
    from_y: i32,
    to_x: i32,
    to_y: i32,
    passages: *mut delhier_passage,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let found = mesh.typed()?.triangles_along([from_x, from_y], [to_x, to_y])?;
        deliver(found, passages, capacity, count)
    })
}

/// As delhier_triangles_along_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangles_along_f64(
    mesh: *const delhier_mesh,
    from_x: f64,
    from_y: f64,
    to_x: f64,
    to_y: f64,
    passages: *mut delhier_passage,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let found = mesh.typed()?.triangles_along([from_x, from_y], [to_x, to_y])?;
        deliver(found, passages, capacity, count)
    })
}
