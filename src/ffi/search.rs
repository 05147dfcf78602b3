//! Locating points and finding nearest vertices.

use super::arrays::{Output, Strided, answer};
use super::guard::{delhier_mesh, reading};
use super::status::*;
use crate::{Coordinate, Location, NONE, Points};

/// Beyond the convex hull, or touching only triangles that are outside (see
/// delhier_mark_regions_i32).
pub const DELHIER_OUTSIDE: u32 = 0;
/// Strictly inside a triangle.
pub const DELHIER_IN_TRIANGLE: u32 = 1;
/// Strictly between the ends of an edge.
pub const DELHIER_ON_EDGE: u32 = 2;
/// At a vertex.
pub const DELHIER_ON_VERTEX: u32 = 3;

/// Where a point lies.
#[repr(C)]
pub struct delhier_location {
    /// DELHIER_OUTSIDE, DELHIER_IN_TRIANGLE, DELHIER_ON_EDGE or DELHIER_ON_VERTEX.
    pub kind: u32,
    /// A triangle that holds the point, or DELHIER_NONE.
    pub triangle: u32,
    /// The triangle's three, the edge's two or the one; the rest are DELHIER_NONE.
    pub vertices: [u32; 3],
}

impl From<Location> for delhier_location {
    #[inline(always)]
    fn from(location: Location) -> Self {
        let (kind, triangle, vertices) = match location {
            Location::Outside => (DELHIER_OUTSIDE, None, [NONE; 3]),
            Location::InTriangle { triangle, vertices } => {
                (DELHIER_IN_TRIANGLE, Some(triangle), vertices)
            }
            Location::OnEdge { triangle, vertices: [from, to] } => {
                (DELHIER_ON_EDGE, triangle, [from, to, NONE])
            }
            Location::OnVertex { triangle, vertex } => {
                (DELHIER_ON_VERTEX, triangle, [vertex, NONE, NONE])
            }
        };
        Self { kind, triangle: triangle.unwrap_or(NONE), vertices }
    }
}

unsafe fn locate_many<C: Coordinate>(
    mesh: *const delhier_mesh,
    points: Outcome<Strided<C>>,
    locations: *mut delhier_location,
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, points) = (mesh.typed()?, points?);
        let locations = Output::new(locations, points.count())?;
        Ok(mesh.locate_many(&points, |index, location| locations.set(index, location.into()))?)
    })
}

unsafe fn nearest_many<C: Coordinate>(
    mesh: *const delhier_mesh,
    points: Outcome<Strided<C>>,
    vertices: *mut u32,
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, points) = (mesh.typed()?, points?);
        let vertices = Output::new(vertices, points.count())?;
        Ok(mesh.nearest_many(&points, |index, vertex| vertices.set(index, vertex))?)
    })
}

/// ==== Locating points, and nearest vertices =====================================================
///
/// Finds where (x, y) lies. O(log n), and at a vertex the triangles there that are outside.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_locate_i32(
    mesh: *const delhier_mesh,
    x: i32,
    y: i32,
    location: *mut delhier_location,
) -> delhier_status {
    reading(mesh, |mesh| answer(location, || Ok(mesh.typed()?.locate([x, y])?.into())))
}

/// As delhier_locate_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_locate_f64(
    mesh: *const delhier_mesh,
    x: f64,
    y: f64,
    location: *mut delhier_location,
) -> delhier_status {
    reading(mesh, |mesh| answer(location, || Ok(mesh.typed()?.locate([x, y])?.into())))
}

/// Gives the same answer as delhier_locate_i32, but first tries a short walk from the vertex
/// `hint`, which may be DELHIER_NONE. So vertices[0] of the last location is always a valid hint.
/// O(log n), and O(1) near the hint.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_locate_from_i32(
    mesh: *const delhier_mesh,
    hint: u32,
    x: i32,
    y: i32,
    location: *mut delhier_location,
) -> delhier_status {
    reading(mesh, |mesh| answer(location, || Ok(mesh.typed()?.locate_from(hint, [x, y])?.into())))
}

/// As delhier_locate_from_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_locate_from_f64(
    mesh: *const delhier_mesh,
    hint: u32,
    x: f64,
    y: f64,
    location: *mut delhier_location,
) -> delhier_status {
    reading(mesh, |mesh| answer(location, || Ok(mesh.typed()?.locate_from(hint, [x, y])?.into())))
}

/// Locates a batch into `count` locations, several times faster than one by one. One bad point
/// refuses the batch. O(m log (n + m)).
/// Errors: DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_locate_many_i32(
    mesh: *const delhier_mesh,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    locations: *mut delhier_location,
) -> delhier_status {
    locate_many(mesh, Strided::new(x, y, stride, count), locations)
}

/// As delhier_locate_many_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_locate_many_f64(
    mesh: *const delhier_mesh,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    locations: *mut delhier_location,
) -> delhier_status {
    locate_many(mesh, Strided::new(x, y, stride, count), locations)
}

/// Finds the vertex nearest to (x, y). Of several, it is the first by x and then y, or under
/// DELHIER_TIES_BY_INSERTION_ORDER the last inserted. Segments do not block the view. O(log n) and
/// the degrees of the vertices visited; with segments, also the triangles that are nearer than the
/// answer, until such searches have built their index.
/// Errors: DELHIER_ERROR_EMPTY_MESH.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_nearest_i32(
    mesh: *const delhier_mesh,
    x: i32,
    y: i32,
    vertex: *mut u32,
) -> delhier_status {
    reading(mesh, |mesh| answer(vertex, || Ok(mesh.typed()?.nearest([x, y])?)))
}

/// As delhier_nearest_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_nearest_f64(
    mesh: *const delhier_mesh,
    x: f64,
    y: f64,
    vertex: *mut u32,
) -> delhier_status {
    reading(mesh, |mesh| answer(vertex, || Ok(mesh.typed()?.nearest([x, y])?)))
}

/// Finds `count` nearest vertices. O(m log (n + m)) and the degrees of the vertices visited.
/// Errors: as delhier_nearest_i32 and delhier_locate_many_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_nearest_many_i32(
    mesh: *const delhier_mesh,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    vertices: *mut u32,
) -> delhier_status {
    nearest_many(mesh, Strided::new(x, y, stride, count), vertices)
}

/// As delhier_nearest_many_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_nearest_many_f64(
    mesh: *const delhier_mesh,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    vertices: *mut u32,
) -> delhier_status {
    nearest_many(mesh, Strided::new(x, y, stride, count), vertices)
}
