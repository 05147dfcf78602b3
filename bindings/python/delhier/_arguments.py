"""Checks the shapes and ranges of arguments, and lays them out as the C library wants them."""

import math
import operator
import threading
from contextlib import suppress
from typing import Any, NamedTuple, SupportsFloat, SupportsIndex, get_args

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._errors import (
    ArgumentError,
    ArgumentTypeError,
    CoordinateError,
    Error,
    NoSuchIdError,
    OutOfMemoryError,
)
from ._native import CData, ffi, lib
from ._numbers import INT32_LIMIT, double, doubles, integers, real_array


class Batch(NamedTuple):
    """Points as the four arguments that the C library takes, and their shape less the last axis."""

    arguments: tuple[NDArray[Any], NDArray[Any], int, int]
    shape: tuple[int, ...]

    @property
    def size(self) -> int:
        return self.arguments[3]


def pairs(numbers: ArrayLike, name: str) -> NDArray[Any]:
    array = real_array(numbers, name)
    if array.shape == (0,):
        return array.reshape(0, 2)
    if array.shape[-1:] != (2,):
        raise ArgumentError(f"{name} must have the shape (..., 2), not {array.shape}")
    return array


def coordinates(array: NDArray[Any], is_integer: bool, name: str) -> NDArray[Any]:
    converted = integers(array, name, CoordinateError) if is_integer else doubles(array, name)
    # Another thread could change a coordinate after the library has checked it.
    return converted.copy() if converted is array and threading.active_count() > 1 else converted


def batch(points: ArrayLike, is_integer: bool, name: str = "points") -> Batch:
    array = coordinates(pairs(points, name), is_integer, name)
    rows = array.reshape(-1, 2)
    if rows.strides[0] < rows.itemsize:
        rows = rows.copy()
    return Batch((rows[:, 0], rows[:, 1], rows.strides[0], len(rows)), array.shape[:-1])


def coordinate(number: SupportsFloat, is_integer: bool) -> float:
    exact = number if type(number) is float else double(number, "a coordinate")
    if not is_integer:
        return exact
    if exact.is_integer() and abs(exact) < INT32_LIMIT:
        return int(exact)
    return int(integers(np.array(exact), "a coordinate", CoordinateError))


def dense(array: NDArray[Any]) -> NDArray[Any]:
    return np.require(array, requirements=("C_CONTIGUOUS", "ALIGNED"))


def one_each(numbers: ArrayLike, count: int, name: str) -> NDArray[Any]:
    """`count` numbers, or one that stands for all."""
    array = real_array(numbers, name)
    if array.shape not in ((), (count,)):
        raise ArgumentError(f"{name} must be one number or {count}, not of shape {array.shape}")
    return np.broadcast_to(array, count)


def whole(
    number: SupportsIndex,
    name: str,
    low: int = 0,
    high: int = 2**32 - 1,
    out_of_range: type[Error] = ArgumentError,
) -> int:
    if isinstance(number, bool | np.bool_):
        raise ArgumentTypeError(f"{name} must be an integer, not bool")
    try:
        value = operator.index(number)
    except TypeError:
        raise ArgumentTypeError(f"{name} must be an integer, not {type(number).__name__}") from None
    if not low <= value <= high:
        raise out_of_range(f"{name} cannot be {value}")
    return value


def setting(number: SupportsFloat, name: str) -> float:
    """A limit or a tuning value, which rounding does not harm."""
    if not isinstance(number, SupportsFloat):
        raise ArgumentTypeError(f"{name} must be real, not {type(number).__name__}")
    try:
        return float(number)
    except (OverflowError, TypeError, ValueError) as error:
        raise ArgumentError(f"{name} must be one number that a float64 can hold") from error


def query_options(tolerance: SupportsFloat, max_length: SupportsFloat, extrapolate: bool) -> CData:
    """None if they are the defaults."""
    distance, length = setting(tolerance, "tolerance"), setting(max_length, "max_length")
    if not (0 <= distance < math.inf and length > 0):
        raise ArgumentError("tolerance must be finite and not negative, and max_length positive")
    if distance == 0 and length == math.inf and not extrapolate:
        return None
    return ffi.new("delhier_query_options *", (distance, length, bool(extrapolate)))


def one_id(number: SupportsIndex) -> int:
    return whole(number, "an id", 0, INT32_LIMIT - 1, NoSuchIdError)


def room_for_ids(shape: tuple[int, ...]) -> NDArray[np.int32]:
    """For a result whose size the caller chose."""
    try:
        return np.empty(shape, np.int32)
    except (MemoryError, ValueError) as error:
        raise OutOfMemoryError(f"there is no room for ids of the shape {shape}") from error


def is_integer_type(dtype: DTypeLike) -> bool:
    with suppress(TypeError, ValueError):
        if np.dtype(dtype) in (np.dtype(np.float64), np.dtype(np.int32)):
            return np.dtype(dtype).kind == "i"
    raise ArgumentTypeError(f"dtype must be float64 or int32, not {dtype}")


def ids(numbers: ArrayLike) -> NDArray[np.int32]:
    """A private copy. Negative ids read in C as ones too large to be alive."""
    array = real_array(numbers, "ids")
    if array.dtype.kind == "b":
        raise ArgumentTypeError("ids must be integers, not a mask: see numpy.flatnonzero")
    return integers(array, "ids", NoSuchIdError).copy()


def constant(group: str, choice: str, choices: object) -> int:
    """The constant DELHIER_<group>_<choice>, where `choices` is a Literal type."""
    if not isinstance(choice, str) or choice not in get_args(choices):
        known = ", ".join(map(repr, get_args(choices)))
        raise ArgumentError(f"{group.lower()} must be one of {known}, not {choice!r}")
    return int(getattr(lib, f"DELHIER_{group}_{choice.upper()}"))
