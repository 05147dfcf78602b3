"""One state of a `Delaunay`: its arrays in SciPy's conventions, each made when first wanted."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._mesh import Mesh
from ._results import Doubles, Ids

# For each corner of a triangle, the other two.
OTHER_CORNERS = np.array([[1, 2], [0, 2], [0, 1]])
EPSILON = 2.0**-52


def transforms(points: Doubles, simplices: Ids) -> Doubles:
    """`Delaunay.transform` of some triangles. As in SciPy, a poor condition makes it NaN."""
    x, y = (axis[simplices.T] for axis in points.T)
    with np.errstate(all="ignore"):
        (ax, bx), (ay, by) = x[:2] - x[2], y[:2] - y[2]
        rows = np.array([by, -bx, -ay, ax, x[2], y[2]])
        rows[:4] /= ax * by - bx * ay
        norm, sizes = np.maximum(abs(ax) + abs(ay), abs(bx) + abs(by)), abs(rows[:4])
        condition = norm * np.maximum(sizes[0] + sizes[2], sizes[1] + sizes[3])
    rows[:, ~((condition > 0) & (condition < 1e-3 / EPSILON))] = np.nan
    return np.ascontiguousarray(rows.T).reshape(-1, 3, 2)


def rounding_distance(points: Doubles) -> float:
    """How far a few operations may have moved `points`, or a query, off a straight line."""
    if len(points) == 0:
        return 0.0
    low, high = (np.array([bound(axis) for axis in points.T]) for bound in (np.min, np.max))
    half_spans, size = high / 2 - low / 2, max(high.max(), -low.min())
    distance = 16 * EPSILON * size + 200 * EPSILON * half_spans.max()
    # Where the points themselves are hardly farther apart, it must not swallow them.
    return float(min(distance, 1e-5 * half_spans.min()))


class Simplices:
    """SciPy numbers points by arrival. The mesh does not, as it reuses the ids of duplicates."""

    def __init__(self, mesh: Mesh, points: Doubles, vertex_of_point: Ids) -> None:
        self.mesh = mesh
        self.points = points
        self.vertex_of_point = vertex_of_point

    @cached_property
    def point_of_vertex(self) -> Ids | None:
        """The first point at each vertex, or None where every vertex has that point's number."""
        count = len(self.points)
        numbers = np.arange(count, dtype=np.int32)
        if np.array_equal(self.vertex_of_point, numbers):
            return None
        first = np.full(self.mesh.vertex_id_limit, count, np.int32)
        np.minimum.at(first, self.vertex_of_point, numbers)
        return first

    def as_points(self, vertices: Ids) -> Ids:
        return vertices if self.point_of_vertex is None else self.point_of_vertex[vertices]

    def by_vertex(self, values: NDArray[Any]) -> NDArray[Any]:
        """From a value for each point to one for each vertex id. A free id gets any."""
        return (
            values
            if self.point_of_vertex is None
            else values.take(self.point_of_vertex, 0, mode="clip")
        )

    @cached_property
    def simplices(self) -> Ids:
        return self.as_points(self.mesh.triangles())

    @cached_property
    def neighbors(self) -> Ids:
        return self.mesh.neighbors()

    @cached_property
    def row_of_triangle(self) -> Ids:
        """By triangle id, with one more entry so that -1 gives -1."""
        triangles = self.mesh.triangle_ids()
        rows = np.full(triangles.max(initial=-1) + 2, -1, np.int32)
        rows[triangles] = np.arange(len(triangles), dtype=np.int32)
        return rows

    @cached_property
    def convex_hull(self) -> Ids:
        rows, corners = np.nonzero(self.neighbors == -1)
        return np.take_along_axis(self.simplices[rows], OTHER_CORNERS[corners], axis=1)

    @cached_property
    def vertex_neighbor_vertices(self) -> tuple[Ids, Ids]:
        edges = self.as_points(self.mesh.edges())
        starts, ends = edges.ravel(), edges[:, ::-1].ravel()
        offsets = np.zeros(len(self.points) + 1, np.int32)
        offsets[1:] = np.bincount(starts, minlength=len(self.points)).cumsum()
        return offsets, ends[np.argsort(starts, kind="stable")]

    @cached_property
    def vertex_to_simplex(self) -> Ids:
        rows = np.full(len(self.points), -1, np.int32)
        rows[self.simplices] = np.arange(len(self.simplices), dtype=np.int32)[:, np.newaxis]
        return rows[self.as_points(self.vertex_of_point)]

    @cached_property
    def coplanar(self) -> Ids:
        first = self.as_points(self.vertex_of_point)
        repeats = np.flatnonzero(first != np.arange(len(first)))
        found = repeats, self.vertex_to_simplex[repeats], first[repeats]
        return np.column_stack(found).astype(np.int32)

    @cached_property
    def transform(self) -> Doubles:
        return transforms(self.points, self.simplices)
