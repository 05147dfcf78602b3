//! Status numbers, which are frozen, and their texts.

use crate::{BatchError, Error};
use std::ffi::{CStr, c_char};

/// The outcome of a call: DELHIER_OK, DELHIER_DONE or a DELHIER_ERROR.
pub type delhier_status = u32;

/// Success.
pub const DELHIER_OK: delhier_status = 0;
/// A cursor has passed its last triangle.
pub const DELHIER_DONE: delhier_status = 1;
/// A pointer that is needed is NULL.
pub const DELHIER_ERROR_NULL_ARGUMENT: delhier_status = 2;
/// An _i32 function was called on a mesh of doubles, or the reverse; or a mesh of integers was
/// asked to make new vertices.
pub const DELHIER_ERROR_WRONG_COORDINATES: delhier_status = 3;
/// An integer coordinate is outside -16777216 to 16777216.
pub const DELHIER_ERROR_OUT_OF_RANGE: delhier_status = 4;
/// A coordinate is NaN or infinite.
pub const DELHIER_ERROR_NOT_FINITE: delhier_status = 5;
/// No vertex has this id.
pub const DELHIER_ERROR_NO_SUCH_VERTEX: delhier_status = 6;
/// No triangle has this id.
pub const DELHIER_ERROR_NO_SUCH_TRIANGLE: delhier_status = 7;
/// An option, a choice among constants, a radius or a box has a value outside its range.
pub const DELHIER_ERROR_BAD_OPTION: delhier_status = 8;
/// An output array is too short.
pub const DELHIER_ERROR_SHORT_BUFFER: delhier_status = 9;
/// The vertices and the batch together pass DELHIER_MAX_VERTICES.
pub const DELHIER_ERROR_TOO_MANY_POINTS: delhier_status = 10;
/// An allocation failed. The call can be tried again.
pub const DELHIER_ERROR_OUT_OF_MEMORY: delhier_status = 11;
/// Another vertex stands where this one was to move.
pub const DELHIER_ERROR_OCCUPIED: delhier_status = 12;
/// The mesh has no vertex to answer with.
pub const DELHIER_ERROR_EMPTY_MESH: delhier_status = 13;
/// The mesh has changed since the cursor was started.
pub const DELHIER_ERROR_STALE_CURSOR: delhier_status = 14;
/// A stride is smaller than a coordinate, a count and stride overflow the address space, or offsets
/// fall or pass the end of their array.
pub const DELHIER_ERROR_BAD_ARRAY: delhier_status = 15;
/// delhier_validate found a broken invariant: a bug in this library, or overwritten memory.
pub const DELHIER_ERROR_INVALID_MESH: delhier_status = 16;
/// An internal check failed, for the same reasons. The mesh now accepts only delhier_destroy.
pub const DELHIER_ERROR_INTERNAL: delhier_status = 17;
/// No segment has this id.
pub const DELHIER_ERROR_NO_SUCH_SEGMENT: delhier_status = 18;
/// Two segments cross, and were not to be split.
pub const DELHIER_ERROR_SEGMENTS_CROSS: delhier_status = 19;
/// A segment ends at this vertex, or segments meet there, so it cannot be removed or moved.
pub const DELHIER_ERROR_PINNED: delhier_status = 20;
/// The progress function stopped the work.
pub const DELHIER_ERROR_CANCELLED: delhier_status = 21;
/// A callback used the mesh that called it.
pub const DELHIER_ERROR_BUSY: delhier_status = 22;
/// Triangle's interface was given fewer than three points.
pub const DELHIER_ERROR_TOO_FEW_POINTS: delhier_status = 23;
/// Voronoi cells and natural neighbors need a mesh with no segments.
pub const DELHIER_ERROR_HAS_SEGMENTS: delhier_status = 24;
/// There are fewer values than delhier_vertex_id_limit.
pub const DELHIER_ERROR_TOO_FEW_VALUES: delhier_status = 25;
/// delhier_track_changes has not been turned on.
pub const DELHIER_ERROR_NOT_TRACKING: delhier_status = 26;
/// No polygon has this id.
pub const DELHIER_ERROR_NO_SUCH_POLYGON: delhier_status = 27;
/// This segment is a side of a polygon, and goes only with that.
pub const DELHIER_ERROR_PART_OF_POLYGON: delhier_status = 28;
/// The bytes are not a saved mesh, or are damaged or cut short.
pub const DELHIER_ERROR_BAD_BYTES: delhier_status = 29;
/// The bytes need a later version of this library.
pub const DELHIER_ERROR_NEWER_FORMAT: delhier_status = 30;
/// Messages cannot be passed between ranks.
pub const DELHIER_ERROR_COMMUNICATION: delhier_status = 31;

/// No vertex, triangle or segment.
pub const DELHIER_NONE: u32 = u32::MAX;
/// The most vertices in a mesh.
pub const DELHIER_MAX_VERTICES: u32 = 536_870_912;
/// The largest integer coordinate. Its negative is the smallest.
pub const DELHIER_MAX_INTEGER: i32 = 16_777_216;

const _: () = assert!(
    DELHIER_NONE == crate::NONE
        && DELHIER_MAX_VERTICES as usize == crate::MAX_VERTICES
        && DELHIER_MAX_INTEGER == crate::MAX_INTEGER
);

const ERRORS: &[(delhier_status, Error)] = &[
    (DELHIER_ERROR_OUT_OF_RANGE, Error::OutOfRange),
    (DELHIER_ERROR_NOT_FINITE, Error::NotFinite),
    (DELHIER_ERROR_NO_SUCH_VERTEX, Error::NoSuchVertex),
    (DELHIER_ERROR_NO_SUCH_TRIANGLE, Error::NoSuchTriangle),
    (DELHIER_ERROR_BAD_OPTION, Error::BadOption),
    (DELHIER_ERROR_TOO_MANY_POINTS, Error::TooManyPoints),
    (DELHIER_ERROR_OUT_OF_MEMORY, Error::OutOfMemory),
    (DELHIER_ERROR_OCCUPIED, Error::Occupied),
    (DELHIER_ERROR_EMPTY_MESH, Error::EmptyMesh),
    (DELHIER_ERROR_NO_SUCH_SEGMENT, Error::NoSuchSegment),
    (DELHIER_ERROR_SEGMENTS_CROSS, Error::SegmentsCross),
    (DELHIER_ERROR_PINNED, Error::Pinned),
    (DELHIER_ERROR_CANCELLED, Error::Cancelled),
    (DELHIER_ERROR_HAS_SEGMENTS, Error::HasSegments),
    (DELHIER_ERROR_TOO_FEW_VALUES, Error::TooFewValues),
    (DELHIER_ERROR_NOT_TRACKING, Error::NotTracking),
    (DELHIER_ERROR_NO_SUCH_POLYGON, Error::NoSuchPolygon),
    (DELHIER_ERROR_PART_OF_POLYGON, Error::PartOfPolygon),
    (DELHIER_ERROR_WRONG_COORDINATES, Error::NeedsDoubles),
    (DELHIER_ERROR_WRONG_COORDINATES, Error::WrongCoordinates),
    (DELHIER_ERROR_BAD_BYTES, Error::BadBytes),
    (DELHIER_ERROR_NEWER_FORMAT, Error::NewerFormat),
];

/// Any status but `DELHIER_OK`, as the error of a `Result`.
pub(super) struct Refusal(pub delhier_status);

pub(super) type Outcome<T = ()> = Result<T, Refusal>;

impl From<Error> for Refusal {
    #[cold]
    fn from(error: Error) -> Self {
        let known = ERRORS.iter().find(|&&(_, known)| known == error);
        Self(known.map_or(DELHIER_ERROR_INTERNAL, |&(status, _)| status))
    }
}

impl From<BatchError> for Refusal {
    fn from(error: BatchError) -> Self {
        error.cause.into()
    }
}

fn text(status: delhier_status) -> &'static CStr {
    match status {
        DELHIER_OK => c"success",
        DELHIER_DONE => c"there are no more triangles",
        DELHIER_ERROR_NULL_ARGUMENT => c"a required pointer is NULL",
        DELHIER_ERROR_WRONG_COORDINATES => c"the mesh has the other kind of coordinate",
        DELHIER_ERROR_SHORT_BUFFER => c"the output array is too short",
        DELHIER_ERROR_STALE_CURSOR => c"the mesh has changed since the cursor was started",
        DELHIER_ERROR_BUSY => c"a callback used the mesh that called it",
        DELHIER_ERROR_COMMUNICATION => c"messages cannot be passed between ranks",
        DELHIER_ERROR_TOO_FEW_POINTS => c"at least three points are needed",
        DELHIER_ERROR_BAD_ARRAY => {
            c"an array's stride is too small, its size overflows, or its offsets are wrong"
        }
        DELHIER_ERROR_INVALID_MESH => c"the mesh breaks one of its invariants",
        DELHIER_ERROR_INTERNAL => c"an internal check failed; the mesh can only be destroyed",
        _ => ERRORS
            .iter()
            .find(|&&(known, _)| known == status)
            .map_or(c"unknown status", |(_, error)| error.text()),
    }
}

/// ==== Texts =====================================================================================
///
/// What a status means, in English. The text is static, and never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn delhier_status_text(status: delhier_status) -> *const c_char {
    text(status).as_ptr()
}

/// The library's version, as static text: "major.minor.patch".
#[unsafe(no_mangle)]
pub extern "C" fn delhier_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
