//! What Triangle would have exited for, or crashed on.

use crate::Error;
use std::collections::TryReserveError;
use std::fmt;

/// Why there is no output. Items are numbered from the base, as the caller numbers them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// The switch `a` has the value 0.
    ZeroArea,
    /// There are fewer than three points.
    TooFewPoints,
    /// The kind and number of an item with a coordinate that is NaN or infinite.
    NotFinite(&'static str, usize),
    /// Under `r`, the kind and number of an item that names no vertex.
    NoSuchVertex(&'static str, usize),
    /// Under `r`, triangles have fewer than three corners.
    TooFewCorners,
    /// The named list is not as long as the others call for.
    WrongLength(&'static str),
    /// Triangles that were to be refined lie over one another.
    Overlap,
    /// The mesh refused.
    Mesh(Error),
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ZeroArea => formatter.write_str("the area after the switch a must be above zero"),
            Self::TooFewPoints => formatter.write_str("at least three vertices are needed"),
            Self::NotFinite(kind, number) => {
                write!(formatter, "{kind} {number} has a coordinate that is NaN or infinite")
            }
            Self::NoSuchVertex(kind, number) => {
                write!(formatter, "{kind} {number} names a vertex that does not exist")
            }
            Self::TooFewCorners => formatter.write_str("a triangle needs at least three corners"),
            Self::WrongLength(list) => write!(formatter, "the list of {list} has the wrong length"),
            Self::Overlap => formatter.write_str("the triangles to refine overlap"),
            Self::Mesh(error) => error.fmt(formatter),
        }
    }
}

impl std::error::Error for Failure {}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Mesh(error)
    }
}

impl From<TryReserveError> for Failure {
    fn from(error: TryReserveError) -> Self {
        Self::Mesh(error.into())
    }
}
