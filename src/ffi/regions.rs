//! Inside, outside and region labels.

use super::arrays::{Output, Strided, answer, input};
use super::guard::{delhier_mesh, editing, reading};
use super::options::choose;
use super::status::*;
use crate::{Coordinate, Fill, Points, Region};

/// All of the convex hull is inside. If a seed is in it, the hull becomes segments with marker 0.
pub const DELHIER_FILL_HULL: u32 = 0;
/// All that segments cut off from the outside of the hull is inside.
pub const DELHIER_FILL_ENCLOSED: u32 = 1;
/// Regions at an odd depth are inside. The depth, which becomes the label, is the fewest segments
/// crossed on the way in, counting a repeated segment once.
pub const DELHIER_FILL_ODD_DEPTH: u32 = 2;
/// What is within an odd number of rings is inside, with every copy of a segment counting. The
/// label is the fewest segments crossed on the way in.
pub const DELHIER_FILL_EVEN_ODD: u32 = 3;
/// What has a winding number other than zero is inside, and that is its label. It rises by one from
/// the right of a segment to its left.
pub const DELHIER_FILL_NON_ZERO: u32 = 4;

const FILLS: &[(u32, Fill)] = &[
    (DELHIER_FILL_HULL, Fill::Hull),
    (DELHIER_FILL_ENCLOSED, Fill::Enclosed),
    (DELHIER_FILL_ODD_DEPTH, Fill::OddDepth),
    (DELHIER_FILL_EVEN_ODD, Fill::EvenOdd),
    (DELHIER_FILL_NON_ZERO, Fill::NonZero),
];

/// What the triangles between some segments have in common. It starts as all zeros.
#[repr(C)]
pub struct delhier_region {
    /// Your name for it.
    pub label: i32,
    /// Not 0 for a hole, or what lies beyond the boundary.
    pub is_outside: u32,
    /// Refinement leaves no larger triangle here. Zero or less sets no limit.
    pub max_area: f64,
}

impl From<Region> for delhier_region {
    fn from(Region { label, is_outside, max_area }: Region) -> Self {
        Self { label, is_outside: is_outside.into(), max_area }
    }
}

unsafe fn mark_regions<C: Coordinate>(
    mesh: *mut delhier_mesh,
    fill: u32,
    seeds: Outcome<Strided<C>>,
    regions: *const delhier_region,
) -> delhier_status {
    editing(mesh, |mesh| {
        let (mesh, seeds) = (mesh.typed_mut()?, seeds?);
        let seed = |(index, &delhier_region { label, is_outside, max_area })| {
            (seeds.at(index), Region { label, is_outside: is_outside != 0, max_area })
        };
        Ok(mesh.mark_regions(
            choose(fill, FILLS)?,
            input(regions, seeds.count())?.iter().enumerate().map(seed),
        )?)
    })
}

/// ==== Regions ===================================================================================
///
/// Divides the mesh into the regions that its segments enclose. `fill`, a DELHIER_FILL, says which
/// are inside. Then seed i gives regions[i] to the region that holds it, unless that is outside. So
/// of several seeds in one region the last counts, but a hole stays a hole. Seeds beyond the hull
/// are ignored. Polygons that are in the mesh count from now on only as their segments.
///
/// Triangles outside stay in the structure, but counts, exports, cursors and locations skip them.
/// Only polygons, and removing segments, change which region a place is in, until the next call.
/// O(n + m log n), and sorting the pieces for a fill that counts them.
/// Errors: DELHIER_ERROR_BAD_OPTION, DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_mark_regions_i32(
    mesh: *mut delhier_mesh,
    fill: u32,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    regions: *const delhier_region,
) -> delhier_status {
    mark_regions(mesh, fill, Strided::new(x, y, stride, count), regions)
}

/// As delhier_mark_regions_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_mark_regions_f64(
    mesh: *mut delhier_mesh,
    fill: u32,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    regions: *const delhier_region,
) -> delhier_status {
    mark_regions(mesh, fill, Strided::new(x, y, stride, count), regions)
}

/// With `show` not 0, triangles outside are counted, listed and located like the rest. This makes
/// cursors stale, and changes rows. O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_show_outside(
    mesh: *mut delhier_mesh,
    show: u32,
) -> delhier_status {
    editing(mesh, |mesh| {
        either!(mesh, mesh => mesh.show_outside(show != 0));
        Ok(())
    })
}

/// The region of a triangle. O(1).
/// Errors: DELHIER_ERROR_NO_SUCH_TRIANGLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangle_region(
    mesh: *const delhier_mesh,
    triangle: u32,
    region: *mut delhier_region,
) -> delhier_status {
    reading(mesh, |mesh| {
        answer(region, || Ok(either!(mesh, mesh => mesh.triangle_region(triangle))?.into()))
    })
}

/// The label of each row. O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangle_labels(
    mesh: *const delhier_mesh,
    labels: *mut i32,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    reading(mesh, |mesh| {
        either!(mesh, mesh => {
            Output::sized(labels, capacity, count, mesh.triangle_count())?.fill(mesh.triangle_labels())
        })
    })
}
