"""Exact, fully dynamic Delaunay triangulation in the plane.

`Mesh` is the whole library. `Delaunay`, `LinearNDInterpolator` and `griddata` stand in for SciPy's,
and the module `delhier.triangle` for the package `triangle`.
"""

from . import _native
from . import triangle as triangle
from ._delaunay import Delaunay
from ._errors import (
    ArgumentError,
    ArgumentTypeError,
    BadBytesError,
    BusyError,
    ClosedError,
    CoordinateError,
    EmptyMeshError,
    Error,
    HasSegmentsError,
    InexactError,
    InternalError,
    NewerFormatError,
    NoSuchIdError,
    NotTrackingError,
    OccupiedError,
    OutOfMemoryError,
    PinnedError,
    SegmentsCrossError,
    TooManyPointsError,
    TriangulationError,
    UnknownKeyError,
)
from ._griddata import LinearNDInterpolator, griddata
from ._mesh import Mesh
from ._results import (
    Cell,
    Changes,
    Lists,
    Location,
    LocationKind,
    Locations,
    NewVertices,
    Passages,
    Pieces,
    Quality,
    RefineReport,
    Region,
    SparseWeights,
    Weights,
)

__version__: str = _native.text(_native.lib.delhier_version())

__all__ = [
    "ArgumentError",
    "ArgumentTypeError",
    "BadBytesError",
    "BusyError",
    "Cell",
    "Changes",
    "ClosedError",
    "CoordinateError",
    "Delaunay",
    "EmptyMeshError",
    "Error",
    "HasSegmentsError",
    "InexactError",
    "InternalError",
    "LinearNDInterpolator",
    "Lists",
    "Location",
    "LocationKind",
    "Locations",
    "Mesh",
    "NewVertices",
    "NewerFormatError",
    "NoSuchIdError",
    "NotTrackingError",
    "OccupiedError",
    "OutOfMemoryError",
    "Passages",
    "Pieces",
    "PinnedError",
    "Quality",
    "RefineReport",
    "Region",
    "SegmentsCrossError",
    "SparseWeights",
    "TooManyPointsError",
    "TriangulationError",
    "UnknownKeyError",
    "Weights",
    "__version__",
    "griddata",
]

# So that tracebacks and pickles have the public names, and not those of private modules.
for _name in __all__:
    if isinstance(_public := globals()[_name], type):
        _public.__module__ = __name__
