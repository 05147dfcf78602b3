//! Writing the caller's structs: all of the output or, if memory is short, none of it.

use super::heap::{free, malloc};
use super::request::{Io, Real};
use crate::ffi::status::*;
use crate::legacy::triangle::{Output, Switches};
use crate::support::memory;
use std::ffi::{c_int, c_void};
use std::ptr::null_mut;

#[derive(Clone, Copy)]
enum Values<'a> {
    Reals(&'a [f64]),
    Numbers(&'a [c_int]),
}

/// One array, the field that is to point at it, and whether the switches ask for it.
type Parcel<'a> = (bool, *mut *mut c_void, Values<'a>);

/// `input` and `out` may be one struct. `voronoi` is not NULL if the switches ask for it.
pub(super) unsafe fn deliver<R: Real>(
    switches: &Switches,
    result: &Output,
    input: *const Io<R>,
    out: *mut Io<R>,
    voronoi: *mut Io<R>,
) -> Outcome {
    fill::<R, _>(parcels(switches, result, out, if switches.voronoi { voronoi } else { out }))?;

    if switches.lists_segments() {
        ((*out).holelist, (*out).regionlist) = if switches.segments {
            ((*input).holelist, (*input).regionlist)
        } else {
            (null_mut(), null_mut())
        };
        let has_seeds = switches.segments && !result.is_flat;
        ((*out).numberofholes, (*out).numberofregions) =
            if has_seeds { ((*input).numberofholes, (*input).numberofregions) } else { (0, 0) };
    }
    (*out).numberofpoints = result.points.len() as c_int;
    (*out).numberofpointattributes = result.point_attributes.width as c_int;
    (*out).numberoftriangles = result.triangle_count as c_int;
    (*out).numberofcorners = result.triangles.width as c_int;
    (*out).numberoftriangleattributes = result.triangle_attributes.width as c_int;
    (*out).numberofedges = result.edge_count as c_int;
    (*out).numberofsegments = result.segment_count as c_int;
    if !voronoi.is_null() {
        (*voronoi).numberofpoints = result.triangle_count as c_int;
        (*voronoi).numberofpointattributes = result.point_attributes.width as c_int;
        (*voronoi).numberofedges = result.edge_count as c_int;
    }
    if switches.voronoi {
        ((*voronoi).pointmarkerlist, (*voronoi).edgemarkerlist) = (null_mut(), null_mut());
    }
    Ok(())
}

unsafe fn parcels<'a, R>(
    switches: &Switches,
    result: &'a Output,
    out: *mut Io<R>,
    voronoi: *mut Io<R>,
) -> [Parcel<'a>; 14] {
    use Values::{Numbers, Reals};
    macro_rules! table {
        ($($is_wanted:expr, $io:ident.$field:ident, $values:expr;)*) => {
            [$(($is_wanted, (&raw mut (*$io).$field).cast(), $values)),*]
        };
    }
    let (points, triangles) = (!switches.no_vertices, !switches.no_triangles);
    let (segments, markers) = (switches.lists_segments(), !switches.no_markers);
    let (by_point, by_triangle) = (&result.point_attributes, &result.triangle_attributes);
    let dual = &result.voronoi;
    table! {
        points, out.pointlist, Reals(result.points.as_flattened());
        points && by_point.width > 0, out.pointattributelist, Reals(&by_point.values);
        points && markers, out.pointmarkerlist, Numbers(&result.point_markers);
        triangles, out.trianglelist, Numbers(&result.triangles.values);
        triangles && by_triangle.width > 0, out.triangleattributelist, Reals(&by_triangle.values);
        segments, out.segmentlist, Numbers(result.segments.as_flattened());
        segments && markers, out.segmentmarkerlist, Numbers(&result.segment_markers);
        switches.edges, out.edgelist, Numbers(result.edges.as_flattened());
        switches.edges && markers, out.edgemarkerlist, Numbers(&result.edge_markers);
        switches.neighbors, out.neighborlist, Numbers(result.neighbors.as_flattened());
        switches.voronoi, voronoi.pointlist, Reals(dual.points.as_flattened());
        switches.voronoi, voronoi.pointattributelist, Reals(&dual.point_attributes.values);
        switches.voronoi, voronoi.edgelist, Numbers(dual.edges.as_flattened());
        switches.voronoi, voronoi.normlist, Reals(dual.directions.as_flattened());
    }
}

/// Allocates for each field that is NULL, and only then writes.
unsafe fn fill<R: Real, const N: usize>(parcels: [Parcel; N]) -> Outcome {
    let mut blocks = [null_mut(); N];
    for (index, &(is_wanted, field, values)) in parcels.iter().enumerate() {
        if is_wanted && (*field).is_null() {
            let bytes = match values {
                Values::Reals(values) => values.len() * size_of::<R>(),
                Values::Numbers(values) => size_of_val(values),
            };
            // Callers tell an empty array from a missing one by its pointer.
            blocks[index] = malloc(bytes.max(1));
            if blocks[index].is_null() {
                blocks.into_iter().for_each(|block| free(block));
                return Err(Refusal(DELHIER_ERROR_OUT_OF_MEMORY));
            }
            memory::prefault(blocks[index].cast(), bytes);
        }
    }
    for ((_, field, values), block) in
        parcels.into_iter().zip(blocks).filter(|(parcel, _)| parcel.0)
    {
        if !block.is_null() {
            *field = block;
        }
        match values {
            Values::Reals(values) => {
                let array = (*field).cast::<R>();
                values
                    .iter()
                    .enumerate()
                    .for_each(|(at, &value)| array.add(at).write(R::narrow(value)));
            }
            Values::Numbers(values) => {
                (*field).cast::<c_int>().copy_from_nonoverlapping(values.as_ptr(), values.len())
            }
        }
    }
    Ok(())
}
