"""Converts a caller's numbers exactly, or refuses them."""

import math
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import ArgumentError, ArgumentTypeError, Error, InexactError

# Doubles hold every integer up to this.
WHOLE_DOUBLES = 2**53
INT32_LIMIT = 2**31


def real_array(numbers: ArrayLike, name: str) -> NDArray[Any]:
    """An array of whatever type holds `numbers` unrounded."""
    is_sequence = isinstance(numbers, list | tuple)
    parts: Any = numbers if is_sequence else (numbers,)
    # Only a subclass can be masked, and importing numpy.ma takes time.
    if any(hasattr(part, "_mask") and np.ma.is_masked(part) for part in parts):
        raise ArgumentError(f"{name} must not have masked entries")
    try:
        array = np.asarray(numbers)
    except ValueError as error:
        raise ArgumentError(f"{name} must be a rectangular array") from error
    if array.dtype.kind not in "biufO":
        raise ArgumentTypeError(f"{name} must be real numbers, not {array.dtype}")
    # NumPy rounds large integers that share a list with floats.
    if is_sequence and array.dtype == np.float64 and (np.abs(array) >= WHOLE_DOUBLES).any():
        return np.array(numbers, object)
    return array


def double(number: object, name: str) -> float:
    if isinstance(number, np.generic | np.ndarray) and number.ndim == 0:
        number = real_array(number, name).item()
    if not isinstance(number, Real | Decimal):
        raise ArgumentTypeError(f"{name} must be real, not {type(number).__name__}")
    try:
        rounded = float(number)
    except OverflowError:
        raise InexactError(f"{name}: a number is too large for a float64") from None
    # Python compares across numeric types exactly.
    if rounded != number and not math.isnan(rounded):
        raise InexactError(f"{name}: {number!s} has no exact float64")
    return rounded


def doubles(array: NDArray[Any], name: str) -> NDArray[np.float64]:
    if array.dtype.kind == "O":
        return np.array([double(number, name) for number in array.flat]).reshape(array.shape)
    with np.errstate(all="ignore"):
        converted = array.astype(np.float64, copy=False)
        if array.dtype.kind in "iu" and array.itemsize == 8:
            # The largest integers round up and out of their type, and cannot be cast back.
            is_beyond = converted >= float(np.iinfo(array.dtype).max)
            refuse_changed(array, is_beyond | (converted.astype(array.dtype) != array), name)
        elif array.itemsize > 8:
            refuse_changed(array, (converted != array) & ~np.isnan(array), name)
    return converted


def integers(array: NDArray[Any], name: str, too_large: type[Error]) -> NDArray[np.int32]:
    if np.can_cast(array.dtype, np.int32):
        return array.astype(np.int32, copy=False)
    if array.dtype.kind not in "iu":
        array = doubles(array, name)
    if array.size and not -INT32_LIMIT <= array.min().item() <= array.max().item() < INT32_LIMIT:
        raise too_large(f"{name}: {array.min()} to {array.max()} is out of range")
    converted = array.astype(np.int32)
    if array.dtype.kind == "f":
        refuse_changed(array, converted != array, name, "int32")
    return converted


def refuse_changed(
    array: NDArray[Any], is_changed: NDArray[np.bool_], name: str, target: str = "float64"
) -> None:
    if is_changed.any():
        raise InexactError(f"{name}: {array[is_changed][0]!s} has no exact {target}")
