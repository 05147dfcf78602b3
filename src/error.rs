//! Why a call was refused.

use std::collections::TryReserveError;
use std::ffi::CStr;
use std::fmt;

/// Why a call was refused. A refused call has changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An integer coordinate lies beyond [`MAX_INTEGER`](crate::MAX_INTEGER) or its negative.
    OutOfRange,
    /// A coordinate is NaN or infinite.
    NotFinite,
    /// The id names no vertex of this mesh.
    NoSuchVertex,
    /// The id names no triangle of this mesh.
    NoSuchTriangle,
    /// An option has a value outside its range.
    BadOption,
    /// The mesh would pass [`MAX_VERTICES`](crate::MAX_VERTICES).
    TooManyPoints,
    /// An allocation failed.
    OutOfMemory,
    /// Another vertex stands where this one was to move.
    Occupied,
    /// The mesh has no vertex to answer with.
    EmptyMesh,
    /// The id names no segment of this mesh.
    NoSuchSegment,
    /// Two segments cross.
    SegmentsCross,
    /// A segment ends at the vertex, or segments meet there.
    Pinned,
    /// Only a mesh of doubles can make new vertices.
    NeedsDoubles,
    /// The caller's progress function stopped the work.
    Cancelled,
    /// The question has no answer in a mesh with segments.
    HasSegments,
    /// There are fewer values than vertex ids.
    TooFewValues,
    /// Changes are not being tracked.
    NotTracking,
    /// The id names no polygon of this mesh.
    NoSuchPolygon,
    /// The segment is a side of a polygon, and goes only with that.
    PartOfPolygon,
    /// The bytes are not a saved mesh, or are damaged or cut short.
    BadBytes,
    /// The bytes need a later version of this library.
    NewerFormat,
    /// The bytes are a mesh with the other kind of coordinate.
    WrongCoordinates,
}

impl Error {
    /// The cause as a sentence fragment, ready for C callers too.
    pub const fn text(self) -> &'static CStr {
        match self {
            Self::OutOfRange => c"an integer coordinate is outside -16777216 to 16777216",
            Self::NotFinite => c"a coordinate is NaN or infinite",
            Self::NoSuchVertex => c"no vertex has this id",
            Self::NoSuchTriangle => c"no triangle has this id",
            Self::BadOption => c"an option value is outside its range",
            Self::TooManyPoints => c"too many points: a mesh holds at most 536870912",
            Self::OutOfMemory => c"out of memory",
            Self::Occupied => c"another vertex is already at this position",
            Self::EmptyMesh => c"the mesh has no vertices",
            Self::NoSuchSegment => c"no segment has this id",
            Self::SegmentsCross => c"two segments cross",
            Self::Pinned => c"a segment ends at this vertex, or segments meet there",
            Self::NeedsDoubles => c"only a mesh of doubles can make new vertices",
            Self::Cancelled => c"cancelled by the progress function",
            Self::HasSegments => c"a mesh with segments has no Voronoi cells or natural neighbors",
            Self::TooFewValues => c"there are fewer values than vertex ids",
            Self::NotTracking => c"changes are not being tracked",
            Self::NoSuchPolygon => c"no polygon has this id",
            Self::PartOfPolygon => c"this segment is a side of a polygon: remove that instead",
            Self::BadBytes => c"the bytes are not a saved mesh, or are damaged or cut short",
            Self::NewerFormat => c"the saved mesh needs a later version of delhier",
            Self::WrongCoordinates => c"the saved mesh has the other kind of coordinate",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text().to_string_lossy())
    }
}

impl std::error::Error for Error {}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}

/// Why a whole batch was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BatchError {
    /// What was wrong.
    pub cause: Error,
    /// The first item at fault, if the fault lies with an item.
    pub index: Option<usize>,
}

impl BatchError {
    pub(crate) fn at(index: usize, cause: Error) -> Self {
        let index = Some(index);
        Self { cause, index }
    }

    /// As [`at`](Self::at), but a lack of memory is no item's fault.
    pub(crate) fn blaming(index: usize, cause: Error) -> Self {
        if cause == Error::OutOfMemory { cause.into() } else { Self::at(index, cause) }
    }
}

impl From<Error> for BatchError {
    fn from(cause: Error) -> Self {
        Self { cause, index: None }
    }
}

impl fmt::Display for BatchError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.index {
            Some(index) => write!(formatter, "item {index}: {}", self.cause),
            None => self.cause.fmt(formatter),
        }
    }
}

impl std::error::Error for BatchError {}

/// The invariant that validation found broken. It means a bug in this library.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Defect(pub &'static CStr);

impl fmt::Display for Defect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.to_string_lossy())
    }
}

impl std::error::Error for Defect {}

pub(crate) fn require(holds: bool, otherwise: &'static CStr) -> Result<(), Defect> {
    holds.then_some(()).ok_or(Defect(otherwise))
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;
