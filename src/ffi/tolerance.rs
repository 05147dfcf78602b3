//! Locating and interpolating with a tolerance.

use super::arrays::{Output, Strided, input};
use super::guard::{delhier_mesh, reading};
use super::interpolation::{delhier_weight, interpolate, interpolate_grid, weights_many};
use super::search::delhier_location;
use super::status::*;
use crate::{Coordinate, Points, QueryOptions};

/// How locating and interpolating treat the boundary. All zeros, or NULL, is exact.
#[repr(C)]
pub struct delhier_query_options {
    /// A distance. Slivers that lie within it of an edge of the boundary are passed over. A query
    /// in one, or this near outside, moves to the nearest point of the other triangles.
    pub tolerance: f64,
    /// Triangles with a longer side count as outside. Zero sets no limit.
    pub max_length: f64,
    /// Not 0 to move a query that is still outside to the nearest vertex.
    pub extrapolate: u32,
}

unsafe fn read(options: *const delhier_query_options) -> QueryOptions {
    options.as_ref().map_or_else(QueryOptions::default, |given| QueryOptions {
        tolerance: given.tolerance,
        max_length: if given.max_length == 0.0 { f64::INFINITY } else { given.max_length },
        extrapolate: given.extrapolate != 0,
    })
}

unsafe fn locate_many<C: Coordinate>(
    mesh: *const delhier_mesh,
    options: QueryOptions,
    points: Outcome<Strided<C>>,
    locations: *mut delhier_location,
) -> delhier_status {
    reading(mesh, |mesh| {
        let (mesh, points) = (mesh.typed()?, points?);
        let locations = Output::new(locations, points.count())?;
        Ok(mesh.locate_many_with(options, &points, |index, at| locations.set(index, at.into()))?)
    })
}

/// ==== Queries with a tolerance ==================================================================
///
/// As delhier_locate_many_i32, for the places that `options` move the points to. A point that the
/// tolerance has moved is on an edge or a vertex. A mesh without triangles has no tolerance. Each
/// point also costs the triangles within twice the tolerance, and to extrapolate its nearest
/// vertex.
/// Errors: also DELHIER_ERROR_BAD_OPTION for a negative limit, or an infinite tolerance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_locate_many_with_i32(
    mesh: *const delhier_mesh,
    options: *const delhier_query_options,
    x: *const i32,
    y: *const i32,
    stride: usize,
    count: usize,
    locations: *mut delhier_location,
) -> delhier_status {
    locate_many(mesh, read(options), Strided::new(x, y, stride, count), locations)
}

/// As delhier_locate_many_with_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_locate_many_with_f64(
    mesh: *const delhier_mesh,
    options: *const delhier_query_options,
    x: *const f64,
    y: *const f64,
    stride: usize,
    count: usize,
    locations: *mut delhier_location,
) -> delhier_status {
    locate_many(mesh, read(options), Strided::new(x, y, stride, count), locations)
}

/// As delhier_weights_many_i32, with `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_weights_many_with_i32(
    mesh: *const delhier_mesh,
    options: *const delhier_query_options,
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
    let points = Strided::new(x, y, stride, count);
    weights_many(mesh, read(options), scheme, points, offsets, (weights, capacity, total))
}

/// As delhier_weights_many_with_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_weights_many_with_f64(
    mesh: *const delhier_mesh,
    options: *const delhier_query_options,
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
    let points = Strided::new(x, y, stride, count);
    weights_many(mesh, read(options), scheme, points, offsets, (weights, capacity, total))
}

/// As delhier_interpolate_i32, with `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_interpolate_with_i32(
    mesh: *const delhier_mesh,
    options: *const delhier_query_options,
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
    let (values, points) = (input(values, value_count), Strided::new(x, y, stride, count));
    interpolate(mesh, read(options), scheme, values, points, outside, results)
}

/// As delhier_interpolate_with_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_interpolate_with_f64(
    mesh: *const delhier_mesh,
    options: *const delhier_query_options,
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
    let (values, points) = (input(values, value_count), Strided::new(x, y, stride, count));
    interpolate(mesh, read(options), scheme, values, points, outside, results)
}

/// As delhier_interpolate_grid_i32, with `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_interpolate_grid_with_i32(
    mesh: *const delhier_mesh,
    options: *const delhier_query_options,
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
    let (values, axes) = (input(values, value_count), [input(x, columns), input(y, rows)]);
    interpolate_grid(mesh, read(options), scheme, values, axes, outside, results)
}

/// As delhier_interpolate_grid_with_i32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_interpolate_grid_with_f64(
    mesh: *const delhier_mesh,
    options: *const delhier_query_options,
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
    let (values, axes) = (input(values, value_count), [input(x, columns), input(y, rows)]);
    interpolate_grid(mesh, read(options), scheme, values, axes, outside, results)
}
