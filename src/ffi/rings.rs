//! Polygons on their way out, as rings.

use super::arrays::{Output, input, put};
use super::guard::{delhier_mesh, reading};
use super::status::*;
use crate::{NONE, Rings};

/// One ring of a polygon. The outer ring runs counterclockwise, and its holes follow it, clockwise.
#[repr(C)]
pub struct delhier_ring {
    /// Its `length` corners start at this item of the other array. The first is not repeated.
    pub first: usize,
    pub length: usize,
    pub is_hole: u32,
    /// For a Voronoi cell its vertex, and otherwise DELHIER_NONE.
    pub site: u32,
}

/// An array out: its items, capacity and count.
pub(super) type ArrayOut<T> = (*mut T, usize, *mut usize);

/// Writes the rings of polygons, which come with their sites, and their corners.
pub(super) unsafe fn deliver_rings<'a, Corner: Copy + 'a>(
    polygons: impl Iterator<Item = (u32, &'a Rings<Corner>)> + Clone,
    (rings, ring_capacity, ring_total): ArrayOut<delhier_ring>,
    (corners, capacity, total): ArrayOut<Corner>,
) -> Outcome {
    let all = polygons.clone().flat_map(|(_, rings)| rings);
    let corner_count = all.clone().map(Vec::len).sum();
    put(total, corner_count);
    let rings = Output::sized(rings, ring_capacity, ring_total, all.clone().count())?;
    Output::sized(corners, capacity, total, corner_count)?.fill(all.flatten().copied())?;
    let mut end = 0;
    let placed =
        polygons.flat_map(|(site, rings)| rings.iter().enumerate().map(move |ring| (site, ring)));
    rings.fill(placed.map(|(site, (place, ring))| {
        end += ring.len();
        delhier_ring {
            first: end - ring.len(),
            length: ring.len(),
            is_hole: (place > 0).into(),
            site,
        }
    }))
}

/// The boundary of the triangles, as rings of `vertices`: two arrays out, of which either may be
/// too short. They are valid as Simple Features, so parts that touch only at vertices are different
/// polygons. `chosen` may be NULL for all triangles; or it has 0 for each of the `row_count` rows
/// that is to be left out, as delhier_peel writes. O(n), and sorting the rings.
/// Errors: DELHIER_ERROR_BAD_OPTION if `row_count` is not the number of triangles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_boundary(
    mesh: *const delhier_mesh,
    chosen: *const u8,
    row_count: usize,
    rings: *mut delhier_ring,
    ring_capacity: usize,
    ring_total: *mut usize,
    vertices: *mut u32,
    capacity: usize,
    total: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let found = if chosen.is_null() {
            either!(mesh, mesh => mesh.boundary())
        } else {
            let chosen = input(chosen, row_count)?.iter().map(|&choice| choice != 0);
            either!(mesh, mesh => mesh.rows_boundary(chosen))
        }?;
        let polygons = found.iter().map(|rings| (NONE, rings));
        deliver_rings(polygons, (rings, ring_capacity, ring_total), (vertices, capacity, total))
    })
}

/// The same for the triangles with one label.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_label_boundary(
    mesh: *const delhier_mesh,
    label: i32,
    rings: *mut delhier_ring,
    ring_capacity: usize,
    ring_total: *mut usize,
    vertices: *mut u32,
    capacity: usize,
    total: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        let found = either!(mesh, mesh => mesh.label_boundary(label))?;
        let polygons = found.iter().map(|rings| (NONE, rings));
        deliver_rings(polygons, (rings, ring_capacity, ring_total), (vertices, capacity, total))
    })
}
