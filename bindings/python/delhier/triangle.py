"""Stands in for the package `triangle`: write `import delhier.triangle as tr`."""

import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import ArgumentError, ArgumentTypeError, OutOfMemoryError, TriangulationError
from ._native import ffi, lib, text
from ._triangulateio import Arrays, Struct, pack, unpack

__all__ = ["convex_hull", "delaunay", "triangulate", "voronoi"]


def triangulate(tri: Mapping[str, ArrayLike], opts: str = "") -> dict[str, NDArray[Any]]:
    """Meshes the arrays in `tri` as Triangle's switches `opts` ask. Numbers count from 0.

    Args:
        tri: `vertices`, and perhaps `vertex_attributes` and `vertex_markers`. With the switch p,
            `segments`, `segment_markers`, `holes` and `regions`. With r, `triangles`,
            `triangle_attributes` and `triangle_max_area`.
        opts: Such as "pq30a0.5". z and Q are always on.

    Returns:
        The arrays that the switches call for and that are not empty. They have the keys above, and
        with e or n also `edges`, `edge_markers` and `neighbors`.
    """
    return _run(tri, opts)[0]


def delaunay(pts: ArrayLike) -> NDArray[np.int32]:
    """The corners of each triangle of the Delaunay triangulation, counterclockwise."""
    return _run({"vertices": pts}, "N")[0].get("triangles", np.empty((0, 3), np.int32))


def convex_hull(pts: ArrayLike) -> NDArray[np.int32]:
    """The two ends of each edge of the convex hull, with the hull on its right."""
    return _run({"vertices": pts}, "cNEB")[0].get("segments", np.empty((0, 2), np.int32))


def voronoi(
    pts: ArrayLike,
) -> tuple[NDArray[np.float64], NDArray[np.int32], NDArray[np.int32], NDArray[np.float64]]:
    """The diagram's vertices, the two ends of each finite edge, and each ray's start and way."""
    dual = _run({"vertices": pts}, "vNE")[1]
    edges = dual.get("edges", np.empty((0, 2), np.int32))
    points, directions = (dual.get(key, np.empty((0, 2))) for key in ("vertices", "normals"))
    is_ray = edges[:, 1] == -1
    return points, edges[~is_ray], edges[is_ray, 0], directions[is_ray]


def _run(tri: Mapping[str, ArrayLike], opts: str) -> tuple[Arrays, Arrays]:
    """The mesh and its dual."""
    if not isinstance(opts, str):
        raise ArgumentTypeError(f"opts must be a string, not {type(opts).__name__}")
    if "\0" in opts:
        raise ArgumentError("opts must not hold a null character")
    given, arrays = pack(tri)
    output, dual, message = Struct(), Struct(), ffi.new("char[]", 1024)
    structs = given.pointer(), output.pointer(), dual.pointer()
    switches = f"Qz{opts}".encode(errors="replace")
    try:
        arguments = switches, *structs, ffi.NULL, ffi.NULL, message, len(message)
        if status := lib.delhier_triangulate_f64(*arguments):
            is_memory = status == lib.DELHIER_ERROR_OUT_OF_MEMORY
            raise (OutOfMemoryError if is_memory else TriangulationError)(text(message))
        results = unpack(output), unpack(dual)
    finally:
        output.free()
        dual.free()
    del arrays
    for line in text(message).splitlines():
        if line.startswith("Mesh of"):
            print(line)
        else:
            warnings.warn(line.removeprefix("Warning: "), RuntimeWarning, stacklevel=3)
    return results
