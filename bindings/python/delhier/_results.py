"""What calls return, where that is more than one array or number. An id of -1 means none."""

import operator
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from itertools import pairwise
from typing import Generic, NamedTuple, SupportsIndex, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._native import lib

Ids: TypeAlias = NDArray[np.int32]
Doubles: TypeAlias = NDArray[np.float64]
Item = TypeVar("Item", bound=np.generic)


class LocationKind(IntEnum):
    """Outside is beyond the hull, or in a triangle that `mark_regions` put outside."""

    OUTSIDE = lib.DELHIER_OUTSIDE
    IN_TRIANGLE = lib.DELHIER_IN_TRIANGLE
    ON_EDGE = lib.DELHIER_ON_EDGE
    ON_VERTEX = lib.DELHIER_ON_VERTEX


class Location(NamedTuple):
    """`vertices` are the triangle's three, the edge's two, the one, or none."""

    kind: LocationKind
    triangle_id: int
    vertices: tuple[int, ...]


class Locations(NamedTuple):
    """A `Location` for each point, with `vertices` padded to three."""

    kinds: NDArray[np.int32]
    triangle_ids: Ids
    vertices: Ids


@dataclass(frozen=True, eq=False)
class Lists(Generic[Item]):
    """Arrays of different lengths, end to end: `self[i]` is `items[offsets[i]:offsets[i + 1]]`."""

    offsets: NDArray[np.intp]
    items: NDArray[Item]

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, index: SupportsIndex) -> NDArray[Item]:
        place = range(len(self))[operator.index(index)]
        return self.items[self.offsets[place] : self.offsets[place + 1]]

    def __iter__(self) -> Iterator[NDArray[Item]]:
        return (self.items[start:end] for start, end in pairwise(self.offsets))


class Weights(NamedTuple):
    """The vertices, by rising id, whose mean with these weights is the point."""

    vertices: Ids
    weights: Doubles


class SparseWeights(NamedTuple):
    """`Weights` for each point, end to end, in the order that `scipy.sparse.csr_array` takes."""

    weights: Doubles
    vertices: Ids
    offsets: NDArray[np.intp]


class Cell(NamedTuple):
    """A convex polygon, counterclockwise. One without area has no corners."""

    corners: Doubles
    area: float


class Passages(NamedTuple):
    """Triangles along a line, and where it enters and leaves each: 0 is its start and 1 its end."""

    triangle_ids: Ids
    enter: Doubles
    leave: Doubles


class Changes(NamedTuple):
    """Triangles as sorted rows of vertex ids, each counterclockwise from its least."""

    removed: Ids
    made: Ids


class Pieces(NamedTuple):
    """The edges that lie on segments: the subsegments, or constrained edges.

    Of overlapping segments, that with the lowest id is named.
    """

    ends: Ids
    segments: Ids
    markers: NDArray[np.int32]


class NewVertices(NamedTuple):
    """Vertices that the library made (Steiner points), each a weighted mean of older ones."""

    vertices: Ids
    parents: Ids
    weights: Doubles


class Region(NamedTuple):
    """What the triangles between some segments share. A `max_area` of 0 or less sets no limit."""

    label: int
    is_outside: bool
    max_area: float


class RefineReport(NamedTuple):
    """The vertices added, and the triangles that stayed bad: in all, and then by cause."""

    added: int
    bad: int
    at_sharp_corners: int
    at_protected_segments: int
    at_precision_limit: int
    beyond_reach: int
    unfinished: int

    @property
    def at_min_edge(self) -> int:
        """Those that stayed bad because of `min_edge`. They count in `bad`, but are no field."""
        return self.bad - sum(self[2:])


class Quality(NamedTuple):
    """How good the triangles are. Angles are in degrees. Without triangles, all is zero.

    `mean_min_angle` is the mean of the smallest angle of each. `histogram[k]` counts the angles
    from 5 k degrees up to 5 k + 5, three for each triangle.
    """

    triangles: int
    min_angle: float
    max_angle: float
    mean_min_angle: float
    min_area: float
    max_area: float
    total_area: float
    min_edge: float
    max_edge: float
    histogram: NDArray[np.intp]
