"""`Delaunay.find_simplex`. SciPy's tolerance is barycentric, and that of the mesh a distance."""

from functools import cached_property

import numpy as np

from ._results import Doubles, Ids, LocationKind
from ._simplices import EPSILON, Simplices, rounding_distance, transforms

# The most pairs of a query and a simplex that are tested at once.
MOST_PAIRS = 1 << 18


def least_weights(transform: Doubles, queries: Doubles) -> Doubles:
    """The least barycentric coordinate; -inf in a flat simplex. The leading axes broadcast."""
    with np.errstate(all="ignore"):
        x, y = (queries[..., axis] - transform[..., 2, axis] for axis in (0, 1))
        u, v = (transform[..., row, 0] * x + transform[..., row, 1] * y for row in (0, 1))
        return np.asarray(np.fmax(np.minimum(np.minimum(u, v), 1 - u - v), -np.inf))


class Finder:
    def __init__(self, state: Simplices) -> None:
        self.state = state
        self.rounding = rounding_distance(state.points)

    def rows_at(self, queries: Doubles, tolerance: float | None) -> Ids:
        is_finite = np.isfinite(queries)
        if not is_finite.all():
            rows, usable = np.full(len(queries), -1, np.int32), is_finite.all(axis=1)
            rows[usable] = self.rows_at(queries[usable], tolerance)
            return rows
        is_exact = tolerance is not None and not tolerance > 0
        found = self.state.mesh.locate_many(queries, tolerance=0 if is_exact else self.rounding)
        rows = self.state.row_of_triangle[found.triangle_ids]
        if is_exact or self.state.mesh.triangle_count == 0:
            return rows
        # A query on an edge or a vertex has a choice, and should get a simplex with a transform.
        choosers = np.flatnonzero(found.kinds > LocationKind.IN_TRIANGLE)
        if len(choosers):
            chosen = transforms(self.state.points, self.state.simplices[rows[choosers]])
            flat = choosers[np.isnan(chosen[:, 0, 0])]
            if len(flat):
                rows[flat] = self.rows_beside(queries[flat], rows[flat], found.vertices[flat, 0])
        if tolerance is not None and len(outside := np.flatnonzero(rows == -1)):
            rows[outside] = self.rows_almost_at(queries[outside], tolerance)
        return rows

    def rows_beside(self, queries: Doubles, rows: Ids, vertices: Ids) -> Ids:
        """In place of flat `rows`: a neighbour, or a simplex at the vertex, that has the query."""
        at_vertex = self.sound_row_at_point[self.state.as_points(vertices)]
        others = np.column_stack([self.state.neighbors[rows], at_vertex])
        weights = least_weights(self.state.transform[others], queries[:, np.newaxis])
        best = others[np.arange(len(rows)), weights.argmax(axis=1)]
        return np.where((best >= 0) & (weights.max(axis=1) >= -(EPSILON**0.5)), best, rows)

    def rows_almost_at(self, queries: Doubles, tolerance: float) -> Ids:
        """For points beyond the hull: a simplex along it where no weight is below -tolerance."""
        # No such point is farther from its simplex than this.
        reach = min(2 * tolerance * self.longest_side_on_rim, 1e300)
        found = self.state.mesh.locate_many(queries, tolerance=reach if reach > 0 else 0)
        rows = self.state.row_of_triangle[found.triangle_ids]
        near = np.flatnonzero(rows >= 0)
        misses = near[least_weights(self.state.transform[rows[near]], queries[near]) < -tolerance]
        # The nearest simplex does not have these, but a larger one may.
        transform, step = self.state.transform[self.rim], 1 + MOST_PAIRS // (1 + len(self.rim))
        for start in range(0, len(misses), step):
            some = misses[start : start + step]
            weights = least_weights(transform, queries[some, np.newaxis])
            is_found = weights.max(axis=1) >= -tolerance
            rows[some] = np.where(is_found, self.rim[weights.argmax(axis=1)], -1)
        return rows

    @cached_property
    def sound_row_at_point(self) -> Ids:
        """A simplex with a transform at each point, or -1."""
        sound = np.flatnonzero(~np.isnan(self.state.transform[:, 0, 0]))
        rows = np.full(len(self.state.points), -1, np.int32)
        rows[self.state.simplices[sound]] = sound[:, np.newaxis]
        return rows

    @cached_property
    def rim(self) -> Ids:
        """The simplices with a transform that border the outside, or one without."""
        is_gone = np.append(np.isnan(self.state.transform[:, 0, 0]), True)
        rows = np.unique(np.flatnonzero(is_gone[self.state.neighbors]) // 3).astype(np.int32)
        return np.asarray(rows[~is_gone[rows]])

    @cached_property
    def longest_side_on_rim(self) -> float:
        corners = self.state.points[self.state.simplices[self.rim]]
        return float(np.hypot(*(corners - np.roll(corners, 1, axis=1)).T).max(initial=0))
