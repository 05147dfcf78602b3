"""The class `Delaunay`, for code written for `scipy.spatial.Delaunay` in the plane."""

from collections.abc import Callable
from typing import SupportsFloat, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import pairs, setting
from ._errors import ArgumentError, ClosedError
from ._finder import Finder
from ._mesh import Mesh
from ._numbers import doubles
from ._results import Doubles, Ids
from ._simplices import Simplices
from ._turns import Shared, edits, reads

Answer = TypeVar("Answer")


class Delaunay(Shared):
    """The Delaunay triangulation of `points`, of shape (n, 2), as SciPy presents it.

    `incremental` and `qhull_options` have no effect: points can always be added, and the result
    is exact. Fewer than three points, or all on a line, give no simplices and no error.
    """

    ndim = 2
    furthest_site = False

    def __init__(
        self,
        points: ArrayLike,
        furthest_site: bool = False,
        incremental: bool = False,
        qhull_options: str | None = None,
    ) -> None:
        if furthest_site:
            raise ArgumentError("furthest-site triangulations are not supported")
        self._start()
        self.add_points(points)

    def _start(self) -> None:
        self._queue = []
        self._mesh = Mesh()
        self._batches: list[Doubles] = []
        self._vertices: list[Ids] = []
        self._arrays: Simplices | None = None
        self._last_finder: Finder | None = None
        self._is_closed = False

    @edits
    def add_points(self, points: ArrayLike, restart: bool = False) -> None:
        """Adds points, numbered after those so far. `restart` has no effect."""
        if self._is_closed:
            raise ClosedError("points cannot be added after close")
        batch = doubles(pairs(points, "points"), "points").copy()
        if batch.ndim != 2:
            raise ArgumentError(f"points must have the shape (n, 2), not {batch.shape}")
        self._arrays = self._last_finder = None
        try:
            self._batches.append(batch)
            self._vertices.append(self._mesh.insert_many(batch))
        except BaseException as error:
            del self._batches[len(self._vertices) :]
            if not isinstance(error, Exception):
                # Ctrl-C is noticed when the mesh already has the points.
                self._mesh = Mesh()
                self._vertices = [self._mesh.insert_many(earlier) for earlier in self._batches]
            raise

    @edits
    def close(self) -> None:
        """Ends the adding of points. All else still works."""
        self._is_closed = True

    @property
    def _current(self) -> Simplices:
        """Good only during a turn."""
        if self._arrays is None:
            is_single = len(self._batches) == 1
            points = self._batches[0] if is_single else np.concatenate(self._batches)
            self._arrays = Simplices(self._mesh, points, np.concatenate(self._vertices))
        return self._arrays

    @reads
    def find_simplex(
        self, xi: ArrayLike, bruteforce: bool = False, tol: SupportsFloat | None = None
    ) -> Ids:
        """The row of a simplex that holds each point, or -1. `bruteforce` has no effect.

        Points within rounding of the hull are inside, and slivers of rounding width along it are
        passed over. With `tol`, so is a point whose barycentric coordinates in a simplex along the
        hull are all at least -tol. With `tol=0` the answer is exact.
        """
        queries = doubles(pairs(xi, "xi"), "xi")
        tolerance = None if tol is None else setting(tol, "tol")
        return self._finder.rows_at(queries.reshape(-1, 2), tolerance).reshape(queries.shape[:-1])

    @property
    def _finder(self) -> Finder:
        """Good only during a turn."""
        if self._last_finder is None:
            self._last_finder = Finder(self._current)
        return self._last_finder

    @reads
    def _ask(self, question: Callable[[Simplices], Answer]) -> Answer:
        return question(self._current)

    @property
    @reads
    def points(self) -> Doubles:
        """All the points given, duplicates included."""
        return self._current.points

    @property
    @reads
    def simplices(self) -> Ids:
        """Three point numbers a triangle, counterclockwise. Of duplicates, the first is used."""
        return self._current.simplices

    @property
    @reads
    def neighbors(self) -> Ids:
        """For each simplex, the one that faces each corner, or -1."""
        return self._current.neighbors

    @property
    @reads
    def convex_hull(self) -> Ids:
        """The two ends of each edge of the hull, in no order."""
        return self._current.convex_hull

    @property
    @reads
    def vertex_neighbor_vertices(self) -> tuple[Ids, Ids]:
        """(indptr, indices): point k is joined to `indices[indptr[k]:indptr[k + 1]]`."""
        return self._current.vertex_neighbor_vertices

    @property
    @reads
    def vertex_to_simplex(self) -> Ids:
        """A simplex at each point."""
        return self._current.vertex_to_simplex

    @property
    @reads
    def coplanar(self) -> Ids:
        """For each point that repeats another: its number, a simplex there, and the other's."""
        return self._current.coplanar

    @property
    @reads
    def transform(self) -> Doubles:
        """`transform[i, :2] @ (x - transform[i, 2])` weighs the first two corners of simplex i.

        It is NaN for a simplex too flat to invert in doubles.
        """
        return self._current.transform

    @property
    def npoints(self) -> int:
        return len(self.points)

    @property
    @reads
    def nsimplex(self) -> int:
        return self._mesh.triangle_count

    @property
    def min_bound(self) -> Doubles:
        return np.asarray(self.points.min(axis=0, initial=np.inf))

    @property
    def max_bound(self) -> Doubles:
        return np.asarray(self.points.max(axis=0, initial=-np.inf))

    @reads
    def __getstate__(self) -> tuple[list[Doubles], bool]:
        """The same batches in the same order give the same rows."""
        return self._batches.copy(), self._is_closed

    def __setstate__(self, state: tuple[list[Doubles], bool]) -> None:
        self._start()
        for batch in state[0]:
            self.add_points(batch)
        self._is_closed = state[1]
