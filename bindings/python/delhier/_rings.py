"""Polygons between Python's nested lists and the flat arrays of the C library."""

from collections.abc import Iterable
from itertools import accumulate
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._arguments import Batch, batch, coordinates, pairs
from ._errors import ArgumentError, ArgumentTypeError
from ._native import Function, error_for, ffi, lib, record, status_of

Rings: TypeAlias = Iterable[ArrayLike]
Offsets: TypeAlias = NDArray[np.intp]


def as_list(items: Iterable[Any], name: str) -> list[Any]:
    try:
        iterator = iter(items)
    except TypeError:
        raise ArgumentTypeError(f"{name} must be a list, not {type(items).__name__}") from None
    return list(iterator)


def offsets_of(lists: Iterable[Any]) -> Offsets:
    return np.fromiter(accumulate(map(len, lists), initial=0), np.intp)


def flattened(rings: Rings, is_integer: bool) -> tuple[Batch, Offsets]:
    """The points of all rings end to end, and where each ring starts."""
    arrays = [pairs(ring, "a ring") for ring in rings]
    if any(array.ndim != 2 for array in arrays):
        raise ArgumentError("a polygon must be a list of rings, and a ring of the shape (n, 2)")
    converted = [coordinates(array, is_integer, "a ring") for array in arrays]
    return batch(np.concatenate(converted) if arrays else (), is_integer), offsets_of(arrays)


def listed_polygons(
    function: Function, *arguments: object, item: DTypeLike, guesses: tuple[int, int]
) -> list[tuple[int, list[NDArray[Any]]]]:
    """For a function that ends in arrays of rings and of corners: each polygon, with its site."""
    totals = ffi.new("size_t[2]", guesses)
    status = lib.DELHIER_ERROR_SHORT_BUFFER
    while status == lib.DELHIER_ERROR_SHORT_BUFFER:
        rings, corners = np.empty(totals[0], record("delhier_ring")), np.empty(totals[1], item)
        outputs = rings, len(rings), totals, corners, len(corners), totals + 1
        status = status_of(function, *arguments, *outputs)
    if status:
        raise error_for(status)
    corners = corners[: totals[1]].copy()
    polygons: list[tuple[int, list[NDArray[Any]]]] = []
    for first, length, is_hole, site in rings[: totals[0]].tolist():
        if not is_hole:
            polygons.append((site, []))
        polygons[-1][1].append(corners[first : first + length])
    return polygons
