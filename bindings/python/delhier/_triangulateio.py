"""Triangle's `struct triangulateio`, to and from dictionaries of arrays."""

import ctypes
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import ArgumentError, ArgumentTypeError, UnknownKeyError
from ._native import CData, ffi, lib
from ._numbers import INT32_LIMIT, integers, real_array

Arrays: TypeAlias = dict[str, NDArray[Any]]


class Layout(NamedTuple):
    """Where the struct keeps one array. `columns` is a number, or the count that holds it."""

    field: str
    kind: type[np.float64] | type[np.int32]
    rows: str
    columns: int | str


# The first with each count of rows sets it, and the others must agree.
LAYOUTS = {
    "vertices": Layout("pointlist", np.float64, "numberofpoints", 2),
    "vertex_attributes": Layout(
        "pointattributelist", np.float64, "numberofpoints", "numberofpointattributes"
    ),
    "vertex_markers": Layout("pointmarkerlist", np.int32, "numberofpoints", 1),
    "triangles": Layout("trianglelist", np.int32, "numberoftriangles", "numberofcorners"),
    "triangle_attributes": Layout(
        "triangleattributelist", np.float64, "numberoftriangles", "numberoftriangleattributes"
    ),
    "triangle_max_area": Layout("trianglearealist", np.float64, "numberoftriangles", 1),
    "neighbors": Layout("neighborlist", np.int32, "numberoftriangles", 3),
    "segments": Layout("segmentlist", np.int32, "numberofsegments", 2),
    "segment_markers": Layout("segmentmarkerlist", np.int32, "numberofsegments", 1),
    "holes": Layout("holelist", np.float64, "numberofholes", 2),
    "regions": Layout("regionlist", np.float64, "numberofregions", 4),
    "edges": Layout("edgelist", np.int32, "numberofedges", 2),
    "edge_markers": Layout("edgemarkerlist", np.int32, "numberofedges", 1),
    "normals": Layout("normlist", np.float64, "numberofedges", 2),
}
FIRST_WITH = {layout.rows: key for key, layout in reversed(LAYOUTS.items())}
# Triangle never reads these. They are passed over, so that a result can be the next input.
ONLY_OUTPUTS = ("neighbors", "edges", "edge_markers", "normals")
# An output's seeds are the input's own arrays.
ALLOCATED = [it.field for key, it in LAYOUTS.items() if key not in ("holes", "regions")]

FIELDS = """
    pointlist pointattributelist pointmarkerlist numberofpoints numberofpointattributes
    trianglelist triangleattributelist trianglearealist neighborlist
    numberoftriangles numberofcorners numberoftriangleattributes
    segmentlist segmentmarkerlist numberofsegments holelist numberofholes
    regionlist numberofregions edgelist edgemarkerlist normlist numberofedges
"""


class Struct(ctypes.Structure):
    _fields_ = tuple(
        (name, ctypes.c_void_p if name.endswith("list") else ctypes.c_int)
        for name in FIELDS.split()
    )

    def pointer(self) -> CData:
        return ffi.cast("struct triangulateio *", ctypes.addressof(self))

    def free(self) -> None:
        """Frees what the library allocated for an output."""
        for field in ALLOCATED:
            if address := getattr(self, field):
                lib.delhier_triangulate_free(ffi.cast("void *", address))


def pack(given: Mapping[str, ArrayLike]) -> tuple[Struct, Arrays]:
    """The struct, and the copies that it points at, which must outlive its use."""
    if not isinstance(given, Mapping):
        raise ArgumentTypeError(f"the input must be a dictionary, not {type(given).__name__}")
    if unknown := [key for key in given if key not in LAYOUTS]:
        raise UnknownKeyError(f"{unknown[0]!r} is none of {', '.join(LAYOUTS)}")
    struct, arrays = Struct(), {}
    for key, layout in LAYOUTS.items():
        if key not in given or key in ONLY_OUTPUTS or given[key] is None:
            continue
        array = table(given[key], key, layout)
        if array.size == 0:
            continue
        if key == (first := FIRST_WITH[layout.rows]):
            setattr(struct, layout.rows, len(array))
        elif len(array) != (count := getattr(struct, layout.rows)):
            raise ArgumentError(f"{key} has {len(array)} rows, but {first} has {count}")
        if isinstance(layout.columns, str):
            setattr(struct, layout.columns, array.shape[1])
        setattr(struct, layout.field, array.ctypes.data)
        arrays[key] = array
    return struct, arrays


def table(numbers: ArrayLike, key: str, layout: Layout) -> NDArray[Any]:
    """A private copy with two axes, since other threads run during the call."""
    array = real_array(numbers, key)
    if array.ndim == 1 and (layout.columns == 1 or key.endswith("attributes")):
        array = array[:, np.newaxis]
    width = layout.columns if isinstance(layout.columns, int) else None
    fits = array.ndim == 2 and width in (None, array.shape[1]) and max(array.shape) < INT32_LIMIT
    if array.size and not fits:
        raise ArgumentError(f"{key} must have the shape (n, {width or 'm'}), not {array.shape}")
    if layout.kind is np.int32:
        array = integers(array, key, ArgumentError)
    try:
        return np.array(array, layout.kind, order="C")
    except (OverflowError, TypeError, ValueError) as error:
        raise ArgumentTypeError(f"{key} must be numbers that a float64 can hold") from error


def unpack(struct: Struct) -> Arrays:
    """Copies of the arrays that are there and not empty."""
    arrays = {}
    for key, (field, kind, rows, columns) in LAYOUTS.items():
        if address := getattr(struct, field):
            width = getattr(struct, columns) if isinstance(columns, str) else columns
            array = np.empty((getattr(struct, rows), width), kind)
            if array.size:
                ffi.memmove(array, ffi.cast("void *", address), array.nbytes)
                arrays[key] = array
    return arrays
