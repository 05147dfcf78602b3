"""The methods of `Mesh` that find what lies at, near or between points."""

import math
import sys
from typing import SupportsFloat, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import one_id, query_options, room_for_ids, whole
from ._handle import Handle
from ._native import call, columns, ffi, lib, listed, record
from ._numbers import double
from ._results import Ids, Lists, Location, LocationKind, Locations, Passages
from ._turns import reads


class Searching(Handle):
    @reads
    def locate(
        self,
        x: SupportsFloat,
        y: SupportsFloat,
        *,
        hint: SupportsIndex | None = None,
        tolerance: SupportsFloat = 0,
        max_length: SupportsFloat = math.inf,
        extrapolate: bool = False,
    ) -> Location:
        """Where a point lies. By default the answer is exact.

        Args:
            hint: A vertex close to the point, which may speed an exact search.
            tolerance: A distance. Slivers that lie within it of an edge of the boundary are passed
                over. A point in one, or this near outside, moves to the nearest point of the other
                triangles.
            max_length: Triangles with a longer side count as outside.
            extrapolate: A point that is still outside moves to the nearest vertex.
        """
        start = lib.DELHIER_NONE if hint is None else one_id(hint)
        found, point = ffi.new("delhier_location *"), self._coordinates(x, y)
        if (options := query_options(tolerance, max_length, extrapolate)) is None:
            call(self._twin("locate_from"), self._mesh, start, *point, found)
        else:
            layout = self._batch(point).arguments
            call(self._twin("locate_many_with"), self._mesh, options, *layout, found)
        return Location(
            LocationKind(found.kind),
            -1 if found.triangle == lib.DELHIER_NONE else found.triangle,
            tuple(vertex for vertex in found.vertices if vertex != lib.DELHIER_NONE),
        )

    @reads
    def locate_many(
        self,
        points: ArrayLike,
        *,
        tolerance: SupportsFloat = 0,
        max_length: SupportsFloat = math.inf,
        extrapolate: bool = False,
    ) -> Locations:
        """Where each point lies. The options are those of `locate`."""
        batch, options = self._batch(points), query_options(tolerance, max_length, extrapolate)
        found = np.empty(batch.shape, record("delhier_location"))
        self._call_naming_bad_point(batch, "locate_many_with", options, *batch.arguments, found)
        return Locations(*columns(found))

    @reads
    def nearest(self, x: SupportsFloat, y: SupportsFloat) -> int:
        """The nearest vertex; of several, the first by x and then y. Raises `EmptyMeshError`."""
        vertex = ffi.new("uint32_t *")
        call(self._twin("nearest"), self._mesh, *self._coordinates(x, y), vertex)
        return int(vertex[0])

    @reads
    def nearest_many(self, points: ArrayLike) -> Ids:
        """The vertex nearest to each point."""
        batch = self._batch(points)
        vertices = np.empty(batch.shape, np.int32)
        self._call_naming_bad_point(batch, "nearest_many", *batch.arguments, vertices)
        return vertices

    @reads
    def k_nearest(self, x: SupportsFloat, y: SupportsFloat, k: SupportsIndex) -> Ids:
        """The `k` nearest vertices, nearest first, and -1 where the mesh has too few."""
        vertices = room_for_ids((whole(k, "k", high=sys.maxsize),))
        call(self._twin("k_nearest"), self._mesh, *self._coordinates(x, y), len(vertices), vertices)
        return vertices

    @reads
    def k_nearest_many(self, points: ArrayLike, k: SupportsIndex) -> Ids:
        """`k_nearest` of each point, along a last axis."""
        batch, count = self._batch(points), whole(k, "k", high=sys.maxsize)
        vertices = room_for_ids((*batch.shape, count))
        self._call_naming_bad_point(batch, "k_nearest_many", *batch.arguments, count, vertices)
        return vertices

    @reads
    def within_radius(self, x: SupportsFloat, y: SupportsFloat, radius: SupportsFloat) -> Ids:
        """The vertices no farther than `radius`, by rising id."""
        disk = *self._coordinates(x, y), double(radius, "radius")
        return listed(self._twin("within_radius"), self._mesh, *disk, guess=1024)

    @reads
    def within_radius_many(self, points: ArrayLike, radius: SupportsFloat) -> Lists[np.int32]:
        """`within_radius` of each point."""
        batch = self._batch(points)
        offsets = np.empty(batch.size + 1, np.intp)
        arguments = *batch.arguments, double(radius, "radius"), offsets
        function = self._twin("within_radius_many")
        return Lists(offsets, listed(function, self._mesh, *arguments, guess=32 * batch.size))

    @reads
    def within_box(
        self, min_x: SupportsFloat, min_y: SupportsFloat, max_x: SupportsFloat, max_y: SupportsFloat
    ) -> Ids:
        """The vertices in a box or on its boundary, by rising id."""
        box = self._coordinates(min_x, min_y, max_x, max_y)
        return listed(self._twin("within_box"), self._mesh, *box, guess=1024)

    @reads
    def triangles_along(
        self, from_x: SupportsFloat, from_y: SupportsFloat, to_x: SupportsFloat, to_y: SupportsFloat
    ) -> Passages:
        """The triangles that the straight way between two points runs through, in order."""
        way = self._coordinates(from_x, from_y, to_x, to_y)
        item = record("delhier_passage")
        found = listed(self._twin("triangles_along"), self._mesh, *way, item=item, guess=1024)
        return Passages(*columns(found))
