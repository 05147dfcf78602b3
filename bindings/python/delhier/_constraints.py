"""The methods of `Mesh` for segments, and the regions that they enclose."""

from typing import Literal, SupportsFloat, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import (
    batch,
    constant,
    coordinates,
    dense,
    ids,
    one_each,
    one_id,
    pairs,
    setting,
    whole,
)
from ._errors import ArgumentError, SegmentsCrossError
from ._handle import Handle
from ._native import (
    NO_INDEX,
    CData,
    call,
    call_on_batch,
    columns,
    error_for,
    ffi,
    lib,
    listed,
    record,
    status_of,
)
from ._numbers import INT32_LIMIT, doubles, integers
from ._results import Ids, NewVertices, Pieces, Region
from ._turns import edits, reads

Crossings: TypeAlias = Literal["refuse", "split"]
Fill: TypeAlias = Literal["hull", "enclosed", "odd_depth", "even_odd", "non_zero"]


def one_marker(marker: SupportsIndex) -> int:
    return whole(marker, "marker", -INT32_LIMIT, INT32_LIMIT - 1)


def segment_error(status: int, fault: CData) -> Exception:
    error = error_for(status, fault.index)
    if isinstance(error, SegmentsCrossError):
        if fault.crossed_index != NO_INDEX:
            error.crossed_index = fault.crossed_index
        if fault.crossed_segment != lib.DELHIER_NONE:
            error.crossed_segment = fault.crossed_segment
    return error


class Constraints(Handle):
    def insert_segment(
        self,
        start: SupportsIndex,
        end: SupportsIndex,
        *,
        marker: SupportsIndex = 0,
        crossings: Crossings = "refuse",
    ) -> int:
        """Joins two vertices by edges that stay until the segment is removed; returns its id.

        Where it crosses another, it raises `SegmentsCrossError` or splits both at a new vertex.
        """
        ends = one_id(start), one_id(end)
        return int(self.insert_segments(ends, markers=one_marker(marker), crossings=crossings))

    @edits
    def insert_segments(
        self,
        ends: ArrayLike,
        *,
        markers: ArrayLike = 0,
        crossings: Crossings = "refuse",
        snap: SupportsFloat = 0,
    ) -> Ids:
        """Inserts a segment for each pair of vertex ids, or none, and returns their ids.

        An end within the distance `snap` of another segment joins it: it is replaced by a vertex of
        that segment, or the segment bends to go through it. No vertex moves.
        """
        joined = ids(pairs(ends, "ends"))
        segments = np.empty(joined.shape[:-1], np.int32)
        marks = integers(one_each(markers, segments.size, "markers"), "markers", ArgumentError)
        rule = constant("CROSSINGS", crossings, Crossings)
        fault = ffi.new("delhier_segment_fault *", (NO_INDEX, NO_INDEX, lib.DELHIER_NONE))
        arguments = (
            joined,
            dense(marks),
            segments.size,
            rule,
            setting(snap, "snap"),
            segments,
            fault,
        )
        if status := status_of(lib.delhier_insert_snapped_segments, self._mesh, *arguments):
            raise segment_error(status, fault)
        return segments

    @edits
    def insert_hull_segments(self, *, marker: SupportsIndex = 0) -> None:
        """Makes a segment of each edge of the convex hull that is not on one yet."""
        call(lib.delhier_insert_hull_segments, self._mesh, one_marker(marker))

    @edits
    def remove_segment(self, segment: SupportsIndex) -> None:
        """Removes a segment. Vertices that split it stay, and regions that it parted merge."""
        call(lib.delhier_remove_segment, self._mesh, one_id(segment))

    @edits
    def remove_segments(self, segments: ArrayLike) -> None:
        """Removes all of `segments`, or none if one is dead or repeated."""
        doomed = ids(segments)
        call_on_batch(lib.delhier_remove_segments, self._mesh, doomed, doomed.size)

    @property
    @reads
    def segment_count(self) -> int:
        return self._count("segment_count")

    @reads
    def segments(self) -> Ids:
        """The segment ids in use, rising."""
        return listed(lib.delhier_segments, self._mesh, guess=self._count("segment_count"))

    @reads
    def segment_marker(self, segment: SupportsIndex) -> int:
        """The marker that a segment was inserted with."""
        marker = ffi.new("int32_t *")
        call(lib.delhier_segment_marker, self._mesh, one_id(segment), marker)
        return int(marker[0])

    @reads
    def segment_vertices(self, segment: SupportsIndex) -> Ids:
        """The vertices along a segment, from its start to its end."""
        return listed(lib.delhier_segment_vertices, self._mesh, one_id(segment))

    @reads
    def edge_segments(self, start: SupportsIndex, end: SupportsIndex) -> Ids:
        """The segments that the edge between two vertices lies on."""
        return listed(lib.delhier_edge_segments, self._mesh, one_id(start), one_id(end))

    @reads
    def pieces(self) -> Pieces:
        """Each edge that lies on a segment, once."""
        return Pieces(
            *columns(listed(lib.delhier_pieces, self._mesh, item=record("delhier_piece")))
        )

    @reads
    def new_vertices(self) -> NewVertices:
        """The vertices that the last refinement or insertion of segments or polygons made."""
        item = record("delhier_new_vertex")
        return NewVertices(*columns(listed(lib.delhier_new_vertices, self._mesh, item=item)))

    @edits
    def mark_regions(
        self,
        fill: Fill,
        *,
        holes: ArrayLike = (),
        seeds: ArrayLike = (),
        labels: ArrayLike = 0,
        max_areas: ArrayLike = 0,
    ) -> None:
        """Divides the mesh into the regions that its segments enclose.

        `fill` says what is inside: all of the hull, what segments cut off from beyond it, regions
        at an odd depth, or those that the even-odd or the non-zero rule fills. Only those two count
        a repeated segment each time. A region with one of the points `holes` is outside. One with
        `seeds[i]` gets `labels[i]` and, for refinement, `max_areas[i]`. Counts, lists and
        locations skip the triangles outside. Polygons count from now on only as their segments.
        """
        inside, outside = (
            coordinates(pairs(points, name), self._is_integer, name).reshape(-1, 2)
            for points, name in ((seeds, "seeds"), (holes, "holes"))
        )
        count = len(inside)
        regions = np.zeros(count + len(outside), record("delhier_region"))
        given = regions[:count]
        given["label"] = integers(one_each(labels, count, "labels"), "labels", ArgumentError)
        given["max_area"] = doubles(one_each(max_areas, count, "max_areas"), "max_areas")
        regions["is_outside"][count:] = 1
        places = batch(np.concatenate([inside, outside]), self._is_integer).arguments
        call(self._twin("mark_regions"), self._mesh, constant("FILL", fill, Fill), *places, regions)

    @edits
    def show_outside(self, show: bool = True) -> None:
        """Has the triangles outside counted, listed and located like the rest."""
        call(lib.delhier_show_outside, self._mesh, bool(show))

    @reads
    def triangle_region(self, triangle_id: SupportsIndex) -> Region:
        """The region that a triangle is in."""
        region = ffi.new("delhier_region *")
        call(lib.delhier_triangle_region, self._mesh, one_id(triangle_id), region)
        return Region(region.label, bool(region.is_outside), region.max_area)

    @reads
    def triangle_labels(self) -> NDArray[np.int32]:
        """The label of the region of each row of `triangles`."""
        return listed(lib.delhier_triangle_labels, self._mesh, guess=self._count("triangle_count"))
