"""The exceptions. Each derives from `Error` and from the built-in that fits."""


class Error(Exception):
    """Any failure of delhier. The mesh is unchanged, unless refinement was cut short."""

    index: int | None = None
    """The item of a batch that was at fault, where that is known."""


class ArgumentError(Error, ValueError):
    """An argument has the wrong shape, or a value outside its range."""


class ArgumentTypeError(Error, TypeError):
    """An argument is not made of real numbers, or a mesh of integers was to make vertices."""


class CoordinateError(ArgumentError):
    """A coordinate is NaN, infinite, or beyond the range of a mesh of integers."""


class InexactError(ArgumentError):
    """A number would have had to be rounded. Round it yourself, as with `astype`."""


class BadBytesError(ArgumentError):
    """The bytes are not a saved mesh, or are damaged or cut short."""


class NewerFormatError(ArgumentError):
    """The saved mesh needs a later version of delhier."""


class NoSuchIdError(Error, IndexError):
    """No vertex, triangle, segment or polygon has this id."""


class OccupiedError(Error, ValueError):
    """Another vertex stands where this one was to move."""


class PinnedError(Error, ValueError):
    """A segment ends at this vertex, or segments meet there; or a polygon needs this segment."""


class SegmentsCrossError(Error, ValueError):
    """The segment or polygon at `index` crosses another."""

    crossed_index: int | None = None
    """The other, if it is in the same batch."""
    crossed_segment: int | None = None
    """The id of the other, if it was in the mesh before."""


class EmptyMeshError(Error, ValueError):
    """The mesh has no vertex to answer with."""


class HasSegmentsError(Error, ValueError):
    """Voronoi cells and natural neighbors need a mesh with no segments."""


class NotTrackingError(Error, RuntimeError):
    """`track_changes` has not been turned on."""


class BusyError(Error, RuntimeError):
    """The mesh is in a call that runs your code, so waiting for it might never end."""


class ClosedError(Error, ValueError):
    """`close` has been called."""


class TooManyPointsError(Error, OverflowError):
    """The mesh would pass 536,870,912 vertices."""


class OutOfMemoryError(Error, MemoryError):
    """An allocation failed. The call can be tried again."""


class TriangulationError(Error, RuntimeError, ValueError):
    """`delhier.triangle` refused the input. The package that it replaces raises either kind."""


class UnknownKeyError(Error, KeyError):
    """A dictionary for `delhier.triangle` has a key that means nothing to it."""


class InternalError(Error, RuntimeError):
    """A check within the library failed, which is a bug in it."""
