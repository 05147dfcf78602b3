//! Weights and interpolation.

use super::arrays::{Output, Strided, deliver, input};
use super::guard::{delhier_mesh, reading};
use super::lists::Lists;
use super::options::choose;
use super::status::*;
use crate::{Coordinate, Point, Points, QueryOptions, Scheme, Weight};

/// Weigh the corners of the triangle that holds the point: linear interpolation.
pub const DELHIER_SCHEME_BARYCENTRIC: u32 = 0;
/// Weigh Sibson's natural neighbors. The surface has a continuous slope everywhere except at the
/// vertices. It needs a mesh with no segments.
pub const DELHIER_SCHEME_NATURAL_NEIGHBOR: u32 = 1;

const SCHEMES: &[(u32, Scheme)] = &[
    (DELHIER_SCHEME_BARYCENTRIC, Scheme::Barycentric),
    (DELHIER_SCHEME_NATURAL_NEIGHBOR, Scheme::NaturalNeighbor),
];

/// One term of a weighted mean.
#[repr(C)]
pub struct delhier_weight {
    pub vertex: u32,
    /// Not negative. Those of one point add up to 1.
    pub weight: f64,
}

impl From<Weight> for delhier_weight {
    fn from(Weight { vertex, weight }: Weight) -> Self {
        Self { vertex, weight }
    }
}

type Terms = (*mut delhier_weight, usize, *mut usize);

unsafe fn weights_at<C: Coordinate>(
    mesh: *const delhier_mesh,
    scheme: u32,
    point: Point<C>,
    (weights, capacity, count): Terms,
) -> delhier_status {
    reading(mesh, |mesh| {
        let found = mesh.typed()?.weights(choose(scheme, SCHEMES)?, point)?;
        deliver(found, weights, capacity, count)
    })
}

pub(super) unsafe fn weights_many<C: Coordinate>(
    mesh: *const delhier_mesh,
    options: QueryOptions,
    scheme: u32,
    points: Outcome<Strided<C>>,
    offsets: *mut usize,
    weights: Terms,
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, points, scheme) = (mesh.typed()?, points?, choose(scheme, SCHEMES)?);
        let lists = Lists::new(points.count());
        mesh.weights_many_with(options, scheme, &points, |index, found| lists.set(index, found))?;
        lists.deliver(offsets, weights)
    })
}

pub(super) unsafe fn interpolate<C: Coordinate>(
    mesh: *const delhier_mesh,
    options: QueryOptions,
    scheme: u32,
    values: Outcome<&[f64]>,
    points: Outcome<Strided<C>>,
    outside: f64,
    results: *mut f64,
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, points, scheme) = (mesh.typed()?, points?, choose(scheme, SCHEMES)?);
        let results = Output::new(results, points.count())?;
        Ok(mesh.interpolate_with(options, scheme, values?, &points, |index, value| {
            results.set(index, value.unwrap_or(outside))
        })?)
    })
}

pub(super) unsafe fn interpolate_grid<C: Coordinate>(
    mesh: *const delhier_mesh,
    options: QueryOptions,
    scheme: u32,
    values: Outcome<&[f64]>,
    [columns, rows]: [Outcome<&[C]>; 2],
    outside: f64,
    results: *mut f64,
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, axes, scheme) = (mesh.typed()?, [columns?, rows?], choose(scheme, SCHEMES)?);
        let results = Output::new(results, axes[0].len().saturating_mul(axes[1].len()))?;
        Ok(mesh.interpolate_grid_with(options, scheme, values?, axes, |index, value| {
            results.set(index, value.unwrap_or(outside))
        })?)
    })
}

/// ==== Weights and interpolation =================================================================
///
/// The vertices around (x, y), by rising id, with weights such that their weighted mean is that
/// point; none if it is outside. The boundary is inside. `scheme` is a DELHIER_SCHEME. O(log n) and
/// the weights.
/// Errors: DELHIER_ERROR_BAD_OPTION, DELHIER_ERROR_HAS_SEGMENTS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_weights_i32(
    mesh: *const delhier_mesh,
    scheme: u32,
    x: i32,
    y: i32,
    weights: *mut delhier_weight,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    weights_at(mesh, scheme, [x, y], (weights, capacity, count))
}

/// As delhier_weights_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_weights_f64(
    mesh: *const delhier_mesh,
    scheme: u32,
    x: f64,
    y: f64,
    weights: *mut delhier_weight,
    capacity: usize,
    count: *mut usize,
) -> delhier_status {
    weights_at(mesh, scheme, [x, y], (weights, capacity, count))
}

/// The same as lists, one for each of `count` points. It costs less than each in turn.
/// Errors: the same, and DELHIER_ERROR_BAD_ARRAY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_weights_many_i32(
    mesh: *const delhier_mesh,
    scheme: u32,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    offsets: *mut usize,
    weights: *mut delhier_weight,
    capacity: usize,
    total: *mut usize,
) -> delhier_status {
    weights_many(
        mesh,
        QueryOptions::default(),
        scheme,
        Strided::new(x, y, stride, count),
        offsets,
        (weights, capacity, total),
    )
}

/// As delhier_weights_many_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_weights_many_f64(
    mesh: *const delhier_mesh,
    scheme: u32,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    offsets: *mut usize,
    weights: *mut delhier_weight,
    capacity: usize,
    total: *mut usize,
) -> delhier_status {
    weights_many(
        mesh,
        QueryOptions::default(),
        scheme,
        Strided::new(x, y, stride, count),
        offsets,
        (weights, capacity, total),
    )
}

/// Writes, for each of `count` points, the weighted mean of `values`, which vertex ids index; or
/// `outside`. O(m log (n + m)) and the weights.
/// Errors: as delhier_weights_many_i32, and DELHIER_ERROR_TOO_FEW_VALUES.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_interpolate_i32(
    mesh: *const delhier_mesh,
    scheme: u32,
    values: *const f64,
    value_count: usize,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    outside: f64,
    results: *mut f64,
) -> delhier_status {
    interpolate(
        mesh,
        QueryOptions::default(),
        scheme,
        input(values, value_count),
        Strided::new(x, y, stride, count),
        outside,
        results,
    )
}

/// As delhier_interpolate_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_interpolate_f64(
    mesh: *const delhier_mesh,
    scheme: u32,
    values: *const f64,
    value_count: usize,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    outside: f64,
    results: *mut f64,
) -> delhier_status {
    interpolate(
        mesh,
        QueryOptions::default(),
        scheme,
        input(values, value_count),
        Strided::new(x, y, stride, count),
        outside,
        results,
    )
}

/// The same on a grid: results[row * columns + column] is at (x[column], y[row]). It is fastest if
/// both are in order. You give the coordinates, so that the last can be exactly on the hull.
/// O(log n) a node at most.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_interpolate_grid_i32(
    mesh: *const delhier_mesh,
    scheme: u32,
    values: *const f64,
    value_count: usize,
    x: *const i32,
    columns: usize,
    y: *const i32,
    rows: usize,
    outside: f64,
    results: *mut f64,
) -> delhier_status {
    interpolate_grid(
        mesh,
        QueryOptions::default(),
        scheme,
        input(values, value_count),
        [input(x, columns), input(y, rows)],
        outside,
        results,
    )
}

/// As delhier_interpolate_grid_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_interpolate_grid_f64(
    mesh: *const delhier_mesh,
    scheme: u32,
    values: *const f64,
    value_count: usize,
    x: *const f64,
    columns: usize,
    y: *const f64,
    rows: usize,
    outside: f64,
    results: *mut f64,
) -> delhier_status {
    interpolate_grid(
        mesh,
        QueryOptions::default(),
        scheme,
        input(values, value_count),
        [input(x, columns), input(y, rows)],
        outside,
        results,
    )
}
