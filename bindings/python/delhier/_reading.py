"""The methods of `Mesh` that count and list what is in it. Each array is a fresh copy."""

import math
from typing import Any, SupportsFloat, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._arguments import ids, one_id, setting
from ._errors import InternalError, NoSuchIdError
from ._handle import Handle
from ._native import Function, call, ffi, lib, listed, text
from ._results import Ids
from ._turns import reads


class Reading(Handle):
    @property
    @reads
    def vertex_count(self) -> int:
        return self._count("vertex_count")

    @property
    @reads
    def edge_count(self) -> int:
        return self._count("edge_count")

    @property
    @reads
    def triangle_count(self) -> int:
        return self._count("triangle_count")

    @property
    @reads
    def hull_count(self) -> int:
        """The vertices on the convex hull, those along its sides included."""
        return self._count("hull_count")

    @property
    @reads
    def vertex_id_limit(self) -> int:
        """Every vertex id is below this: the length for an array that ids index."""
        return self._count("vertex_id_limit")

    @property
    @reads
    def memory_used(self) -> int:
        """The bytes that the mesh has allocated."""
        return self._count("memory_used")

    def _export(self, function: Function, count: str, item: DTypeLike = np.int32) -> NDArray[Any]:
        return listed(function, self._mesh, item=item, guess=self._count(count))

    @reads
    def vertices(self) -> Ids:
        """The ids in use, rising."""
        return self._export(lib.delhier_vertices, "vertex_count")

    @reads
    def points(self) -> NDArray[Any]:
        """x and y by vertex id, so that `points()[triangles()]` are the corners.

        The row of an id that is not in use holds NaN, or in a mesh of integers -2**31.
        """
        alive = self._export(self._twin("points"), "vertex_count", (self.dtype, 2))
        limit = self._count("vertex_id_limit")
        if len(alive) == limit:
            return alive
        points = np.full((limit, 2), -(2**31) if self._is_integer else math.nan, self.dtype)
        points[self._export(lib.delhier_vertices, "vertex_count")] = alive
        return points

    @reads
    def triangles(self) -> Ids:
        """A row of three vertex ids for each triangle, counterclockwise."""
        return self._export(lib.delhier_triangles, "triangle_count", "3i4")

    @reads
    def neighbors(self) -> Ids:
        """For each row of `triangles`, the row that faces each corner, or -1."""
        return self._export(lib.delhier_neighbors, "triangle_count", "3i4")

    @reads
    def edges(self) -> Ids:
        """The two ends of each edge. On the boundary, its triangle is on the left."""
        return self._export(lib.delhier_edges, "edge_count", "2i4")

    @reads
    def hull(self) -> Ids:
        """The vertices on the convex hull, counterclockwise from the first by x and then y."""
        return self._export(lib.delhier_hull, "hull_count")

    @reads
    def triangle_ids(self) -> Ids:
        """The id of each row of `triangles`. Ids and rows hold until the next edit."""
        return self._export(lib.delhier_triangle_ids, "triangle_count")

    @reads
    def triangle_rows(self, triangle_ids: ArrayLike) -> Ids:
        """The row in `triangles` of each id; -1 stays -1. It takes O(n), so ask for all at once."""
        wanted = ids(triangle_ids)
        # The last entry serves -1, and ids beyond either end.
        table = np.append(
            self._export(lib.delhier_triangle_rows, "triangle_id_limit"), np.int32(-1)
        )
        rows = np.asarray(table[wanted.clip(-1, len(table) - 1)])
        if (is_dead := (rows == -1) & (wanted != -1)).any():
            raise NoSuchIdError(f"no triangle has the id {wanted[is_dead][0]}")
        return rows

    @reads
    def peel(
        self,
        *,
        min_angle: SupportsFloat = 0,
        max_length: SupportsFloat = math.inf,
        max_radius: SupportsFloat = math.inf,
        voids: bool = False,
    ) -> NDArray[np.bool_]:
        """Which rows of `triangles` remain after peeling the boundary. The mesh is not changed.

        A triangle goes if it has an angle under `min_angle` degrees, a side over `max_length` or a
        circumradius over `max_radius`, and borders the outside, or a triangle that went, across an
        edge that is on no segment. With `voids`, one that is too large goes wherever it is:
        `max_radius` then leaves the alpha shape.
        """
        limits = setting(min_angle, "min_angle"), setting(max_length, "max_length")
        arguments = self._mesh, *limits, setting(max_radius, "max_radius"), bool(voids)
        count = self._count("triangle_count")
        return listed(lib.delhier_peel_with, *arguments, item=np.bool_, guess=count)

    @reads
    def vertex_point(self, vertex: SupportsIndex) -> tuple[float, float]:
        """The coordinates of a vertex."""
        xy = ffi.new("int32_t[2]" if self._is_integer else "double[2]")
        call(self._twin("vertex_point"), self._mesh, one_id(vertex), xy, xy + 1)
        return xy[0], xy[1]

    @reads
    def vertex_neighbors(self, vertex: SupportsIndex) -> Ids:
        """The vertices joined to `vertex`, counterclockwise."""
        return listed(lib.delhier_vertex_neighbors, self._mesh, one_id(vertex))

    @reads
    def vertex_triangles(self, vertex: SupportsIndex) -> Ids:
        """The ids of the triangles at `vertex`, in the order of its neighbors."""
        return listed(lib.delhier_vertex_triangles, self._mesh, one_id(vertex))

    @reads
    def triangle_corners(self, triangle_id: SupportsIndex) -> Ids:
        """The three vertices of a triangle, counterclockwise."""
        corners = np.empty(3, np.int32)
        call(lib.delhier_triangle_corners, self._mesh, one_id(triangle_id), corners)
        return corners

    @reads
    def triangle_neighbors(self, triangle_id: SupportsIndex) -> Ids:
        """The id of the triangle that faces each corner, or -1."""
        neighbors = np.empty(3, np.int32)
        call(lib.delhier_triangle_neighbors, self._mesh, one_id(triangle_id), neighbors)
        return neighbors

    @reads
    def edge_triangles(self, start: SupportsIndex, end: SupportsIndex) -> Ids | None:
        """The triangles left and right of an edge, or -1; None if the two are not joined."""
        sides, is_edge = np.empty(2, np.int32), ffi.new("uint32_t *")
        call(lib.delhier_edge_triangles, self._mesh, one_id(start), one_id(end), sides, is_edge)
        return sides if is_edge[0] else None

    @reads
    def level_sizes(self) -> NDArray[np.intp]:
        """The number of vertices on each level of the hierarchy, from the full mesh up."""
        return listed(lib.delhier_level_sizes, self._mesh, item=np.intp)

    @reads
    def validate(self) -> None:
        """Checks every invariant, and raises `InternalError` if one is broken."""
        defect = ffi.new("char **")
        try:
            call(lib.delhier_validate, self._mesh, defect)
        except InternalError as error:
            if defect[0]:
                error.args = (f"{error}: {text(defect[0])}",)
            raise
