"""The C library: loading it, passing it arrays, and turning its statuses into exceptions."""

import os
from collections.abc import Callable
from functools import cache
from typing import Any, TypeAlias

import _delhier_native
import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _errors as errors

# A pointer, an array or a struct of cffi's.
CData: TypeAlias = Any
Function: TypeAlias = Callable[..., int]

ffi: Any = _delhier_native.ffi
# Never unloaded, since a daemon thread may still be in it when the interpreter ends.
lib: Any = ffi.dlopen(
    os.path.join(os.path.dirname(_delhier_native.__file__), _delhier_native.LIBRARY_NAME),
    ffi.RTLD_NOW | getattr(ffi, "RTLD_NODELETE", 0),
)

NO_INDEX = 2 ** (8 * ffi.sizeof("size_t")) - 1

EXCEPTIONS: dict[int, type[errors.Error]] = {
    lib.DELHIER_ERROR_WRONG_COORDINATES: errors.ArgumentTypeError,
    lib.DELHIER_ERROR_OUT_OF_RANGE: errors.CoordinateError,
    lib.DELHIER_ERROR_NOT_FINITE: errors.CoordinateError,
    lib.DELHIER_ERROR_NO_SUCH_VERTEX: errors.NoSuchIdError,
    lib.DELHIER_ERROR_NO_SUCH_TRIANGLE: errors.NoSuchIdError,
    lib.DELHIER_ERROR_NO_SUCH_SEGMENT: errors.NoSuchIdError,
    lib.DELHIER_ERROR_NO_SUCH_POLYGON: errors.NoSuchIdError,
    lib.DELHIER_ERROR_PART_OF_POLYGON: errors.PinnedError,
    lib.DELHIER_ERROR_BAD_OPTION: errors.ArgumentError,
    lib.DELHIER_ERROR_BAD_ARRAY: errors.ArgumentError,
    lib.DELHIER_ERROR_TOO_FEW_VALUES: errors.ArgumentError,
    lib.DELHIER_ERROR_TOO_MANY_POINTS: errors.TooManyPointsError,
    lib.DELHIER_ERROR_OUT_OF_MEMORY: errors.OutOfMemoryError,
    lib.DELHIER_ERROR_OCCUPIED: errors.OccupiedError,
    lib.DELHIER_ERROR_EMPTY_MESH: errors.EmptyMeshError,
    lib.DELHIER_ERROR_SEGMENTS_CROSS: errors.SegmentsCrossError,
    lib.DELHIER_ERROR_PINNED: errors.PinnedError,
    lib.DELHIER_ERROR_BUSY: errors.BusyError,
    lib.DELHIER_ERROR_HAS_SEGMENTS: errors.HasSegmentsError,
    lib.DELHIER_ERROR_NOT_TRACKING: errors.NotTrackingError,
    lib.DELHIER_ERROR_BAD_BYTES: errors.BadBytesError,
    lib.DELHIER_ERROR_NEWER_FORMAT: errors.NewerFormatError,
}


def text(pointer: CData) -> str:
    return str(ffi.string(pointer), "utf-8")


def error_for(status: int, index: int = NO_INDEX) -> errors.Error:
    error = EXCEPTIONS.get(status, errors.InternalError)(text(lib.delhier_status_text(status)))
    if index != NO_INDEX:
        error.index = index
        error.args = (f"at index {index}: {error}",)
    return error


def status_of(function: Function, *arguments: object) -> int:
    """Calls without the GIL. An array goes as its address, and None as NULL."""
    passed = list(arguments)
    for place, argument in enumerate(arguments):
        if isinstance(argument, np.ndarray):
            passed[place] = ffi.cast("void *", argument.ctypes.data)
        elif argument is None:
            passed[place] = ffi.NULL
    return function(*passed)


def call(function: Function, *arguments: object) -> None:
    if status := status_of(function, *arguments):
        raise error_for(status)


def call_on_batch(function: Function, *arguments: object) -> None:
    """For a function whose last argument receives the index of a bad item."""
    index = ffi.new("size_t *", NO_INDEX)
    if status := status_of(function, *arguments, index):
        raise error_for(status, index[0])


def listed(
    function: Function, *arguments: object, item: DTypeLike = np.int32, guess: int = 32
) -> NDArray[Any]:
    """For a function that ends in an array, its capacity and a count. A low guess costs a call.

    Ids are all below 2**31, so they are read as int32, which makes DELHIER_NONE -1.
    """
    count = ffi.new("size_t *", guess)
    status = lib.DELHIER_ERROR_SHORT_BUFFER
    while status == lib.DELHIER_ERROR_SHORT_BUFFER:
        items = np.empty(count[0], item)
        status = status_of(function, *arguments, items, len(items), count)
    if status:
        raise error_for(status)
    return items if len(items) == count[0] else items[: count[0]].copy()


def created(kind: str, destroy: Function, create: Function, *arguments: object) -> CData:
    """An opaque object that is freed with its last reference."""
    place = ffi.new(f"{kind} **")
    call(create, *arguments, place)
    return ffi.gc(place[0], destroy)


def set_option(target: CData, kind: str, name: str, *values: object) -> None:
    """Calls a setter of options or goals, and names it if it refuses."""
    if status_of(getattr(lib, f"delhier_{kind}_set_{name}"), target, *values):
        raise errors.ArgumentError(f"{name} cannot be {values[0]}")


@cache
def record(struct: str) -> np.dtype[np.void]:
    """A struct of the header as a NumPy type, with ids read as in `listed`."""
    scalars = {"uint32_t": "i4", "int32_t": "i4", "double": "f8", "size_t": "p"}
    fields = ffi.typeof(struct).fields
    formats = [
        f"({field.type.length},){scalars[field.type.item.cname]}"
        if field.type.kind == "array"
        else scalars[field.type.cname]
        for _, field in fields
    ]
    names = [name for name, _ in fields]
    return np.dtype(list(zip(names, formats, strict=True)), align=True)


def columns(records: NDArray[np.void]) -> list[NDArray[Any]]:
    return [records[name] for name in records.dtype.names or ()]
