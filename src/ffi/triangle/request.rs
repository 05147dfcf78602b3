//! Reading the caller's struct. Fields that the switches do not call for may be uninitialised,
//! so each is read alone, and no reference to the whole is ever formed.

use super::message::Message;
use crate::ffi::arrays::input;
use crate::ffi::status::*;
use crate::legacy::triangle::{Input, Switches, Table};
use crate::support::memory;
use std::borrow::Cow;
use std::ffi::c_int;

/// `struct triangulateio`.
#[repr(C)]
pub(in crate::ffi) struct Io<R> {
    pub pointlist: *mut R,
    pub pointattributelist: *mut R,
    pub pointmarkerlist: *mut c_int,
    pub numberofpoints: c_int,
    pub numberofpointattributes: c_int,
    pub trianglelist: *mut c_int,
    pub triangleattributelist: *mut R,
    pub trianglearealist: *mut R,
    pub neighborlist: *mut c_int,
    pub numberoftriangles: c_int,
    pub numberofcorners: c_int,
    pub numberoftriangleattributes: c_int,
    pub segmentlist: *mut c_int,
    pub segmentmarkerlist: *mut c_int,
    pub numberofsegments: c_int,
    pub holelist: *mut R,
    pub numberofholes: c_int,
    pub regionlist: *mut R,
    pub numberofregions: c_int,
    pub edgelist: *mut c_int,
    pub edgemarkerlist: *mut c_int,
    pub normlist: *mut R,
    pub numberofedges: c_int,
}

/// Triangle's `REAL`.
pub(super) trait Real: bytemuck::Pod {
    fn narrow(value: f64) -> Self;
    fn widen(values: &[Self]) -> Outcome<Cow<'_, [f64]>>;
}

impl Real for f64 {
    #[inline(always)]
    fn narrow(value: f64) -> Self {
        value
    }

    fn widen(values: &[Self]) -> Outcome<Cow<'_, [f64]>> {
        Ok(values.into())
    }
}

impl Real for f32 {
    #[inline(always)]
    fn narrow(value: f64) -> Self {
        value as Self
    }

    fn widen(values: &[Self]) -> Outcome<Cow<'_, [f64]>> {
        Ok(memory::collect(values.iter().map(|&value| value.into()))?.into())
    }
}

/// The arrays that the switches call for.
#[derive(Default)]
pub(super) struct Request<'a> {
    points: Cow<'a, [f64]>,
    point_attributes: Table<Cow<'a, [f64]>>,
    point_markers: &'a [i32],
    segments: &'a [i32],
    segment_markers: &'a [i32],
    holes: Cow<'a, [f64]>,
    regions: Cow<'a, [f64]>,
    triangles: Table<&'a [i32]>,
    triangle_attributes: Table<Cow<'a, [f64]>>,
    triangle_areas: Cow<'a, [f64]>,
    is_single_precision: bool,
}

impl Request<'_> {
    pub unsafe fn read<R: Real>(
        switches: &Switches,
        io: *const Io<R>,
        message: &mut Message,
    ) -> Outcome<Self> {
        macro_rules! count {
            ($field:ident) => {
                usize::try_from((*io).$field).map_err(|_| {
                    message.say(concat!(stringify!($field), " is negative"));
                    Refusal(DELHIER_ERROR_BAD_ARRAY)
                })?
            };
        }
        macro_rules! list {
            ($field:ident, $rows:expr, $width:expr) => {
                match $rows.saturating_mul($width) {
                    0 => &[],
                    length => input((*io).$field, length).inspect_err(|_| {
                        message.say(concat!(stringify!($field), " is NULL or too long"))
                    })?,
                }
            };
        }
        macro_rules! optional_list {
            ($field:ident, $rows:expr) => {
                list!($field, $rows, usize::from($rows > 0 && !(*io).$field.is_null()))
            };
        }

        let (points, width) = (count!(numberofpoints), count!(numberofpointattributes));
        if points > crate::MAX_VERTICES {
            return Err(Refusal(DELHIER_ERROR_TOO_MANY_POINTS));
        }
        let mut request = Self {
            points: R::widen(list!(pointlist, points, 2))?,
            point_attributes: Table {
                width,
                values: R::widen(list!(pointattributelist, points, width))?,
            },
            point_markers: optional_list!(pointmarkerlist, points),
            is_single_precision: size_of::<R>() == size_of::<f32>(),
            ..Self::default()
        };
        if switches.segments {
            let segments = count!(numberofsegments);
            request.segments = list!(segmentlist, segments, 2);
            request.segment_markers = optional_list!(segmentmarkerlist, segments);
        }
        if switches.uses_holes() {
            request.holes = R::widen(list!(holelist, count!(numberofholes), 2))?;
        }
        if switches.uses_regions() {
            request.regions = R::widen(list!(regionlist, count!(numberofregions), 4))?;
        }
        if switches.given_triangles {
            let (triangles, width) = (count!(numberoftriangles), count!(numberofcorners));
            request.triangles = Table { width, values: list!(trianglelist, triangles, width) };
            let width = count!(numberoftriangleattributes);
            let values = R::widen(list!(triangleattributelist, triangles, width))?;
            request.triangle_attributes = Table { width, values };
            let areas = list!(trianglearealist, triangles, usize::from(switches.local_areas));
            request.triangle_areas = R::widen(areas)?;
        }
        Ok(request)
    }

    pub fn as_input(&self) -> Input<'_> {
        Input {
            points: self.points.as_chunks().0,
            point_attributes: self.point_attributes.borrowed(),
            point_markers: self.point_markers,
            segments: self.segments.as_chunks().0,
            segment_markers: self.segment_markers,
            holes: self.holes.as_chunks().0,
            regions: self.regions.as_chunks().0,
            triangles: self.triangles,
            triangle_attributes: self.triangle_attributes.borrowed(),
            triangle_areas: &self.triangle_areas,
            is_single_precision: self.is_single_precision,
        }
    }
}
