//! Inserting and removing polygons.

use super::arrays::{Output, Strided, blame, input, list, offsets};
use super::guard::{delhier_mesh, editing, reading};
use super::status::*;
use crate::{Coordinate, Points, Polygon};

type Offsets = (*const usize, usize);

unsafe fn insert_polygons<C: Coordinate>(
    mesh: *mut delhier_mesh,
    points: Outcome<Strided<C>>,
    [(ring_offsets, ring_count), (polygon_offsets, count)]: [Offsets; 2],
    (labels, cut): (*const i32, u32),
    (ids, bad_index): (*mut u32, *mut usize),
) -> delhier_status {
    editing(mesh, |mesh| {
        let (mesh, points) = (mesh.typed_mut()?, &points?);
        let rings = offsets(ring_offsets, ring_count, points.count())?;
        let labels = if labels.is_null() { &[] } else { input(labels, count)? };
        let polygons = offsets(polygon_offsets, count, ring_count)?.windows(2).enumerate();
        let polygons = polygons.map(|(index, own)| {
            let rings = points.parts(&rings[own[0]..=own[1]]);
            Polygon { rings, label: labels.get(index).copied().unwrap_or(0), cut: cut != 0 }
        });
        let made = blame(bad_index, mesh.insert_polygons(polygons))?;
        Output::optional(ids, count).fill(made.into_iter())
    })
}

/// ==== Polygons ==================================================================================
///
/// Inserts `polygon_count` polygons or none, with their vertices and segments. Ring i has the
/// points from ring_offsets[i] up to ring_offsets[i + 1], and polygon i likewise has rings by
/// `polygon_offsets`. Rings may be closed or not, run either way, repeat points and cross. A place
/// is in a polygon if it is in an odd number of its rings.
///
/// Each polygon lies over all that came before it. Its triangles take its label, which is also the
/// marker of its segments; or with `cut` not 0 they are outside, as in an obstacle. What no polygon
/// covers is outside, unless delhier_mark_regions_i32 has marked it, or the mesh had triangles and
/// has only been cut. Crossings are split in a mesh of doubles.
///
/// `labels` may be NULL for zeros. `polygons` may be NULL, or receives ids, which hold until they
/// are removed. *bad_index, which may be NULL, is the first polygon at fault. It costs as much as
/// its vertices and segments, and the triangles in each polygon; O(n) the first time.
/// Errors: DELHIER_ERROR_BAD_ARRAY, and for integers DELHIER_ERROR_SEGMENTS_CROSS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_polygons_i32(
    mesh: *mut delhier_mesh,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    ring_offsets: *const usize,
    ring_count: usize,
    polygon_offsets: *const usize,
    polygon_count: usize,
    labels: *const i32,
    cut: u32,
    polygons: *mut u32,
    bad_index: *mut usize,
) -> delhier_status {
    let offsets = [(ring_offsets, ring_count), (polygon_offsets, polygon_count)];
    let points = Strided::new(x, y, stride, count);
    insert_polygons(mesh, points, offsets, (labels, cut), (polygons, bad_index))
}

/// As delhier_insert_polygons_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_insert_polygons_f64(
    mesh: *mut delhier_mesh,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    ring_offsets: *const usize,
    ring_count: usize,
    polygon_offsets: *const usize,
    polygon_count: usize,
    labels: *const i32,
    cut: u32,
    polygons: *mut u32,
    bad_index: *mut usize,
) -> delhier_status {
    let offsets = [(ring_offsets, ring_count), (polygon_offsets, polygon_count)];
    let points = Strided::new(x, y, stride, count);
    insert_polygons(mesh, points, offsets, (labels, cut), (polygons, bad_index))
}

/// Removes a polygon, and uncovers what was under it. Its segments go too, and so do the vertices
/// on them that were made for polygons, unless other segments need them or you have inserted them
/// as well. Those of refinement stay, and so does a crossing of sides that almost coincide. It
/// costs as much as these, and the triangles in the polygon.
/// Errors: DELHIER_ERROR_NO_SUCH_POLYGON.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_remove_polygon(
    mesh: *mut delhier_mesh,
    polygon: u32,
) -> delhier_status {
    editing(mesh, |mesh| Ok(either!(mesh, mesh => mesh.remove_polygon(polygon))?))
}

/// The polygon ids, rising. O(polygons).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_polygons(
    mesh: *const delhier_mesh,
    polygons: *mut u32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| either!(mesh, mesh => list(mesh.polygon_ids(), polygons, capacity, count)))
}
