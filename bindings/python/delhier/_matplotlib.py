"""A mesh as matplotlib's `Triangulation`. Only `Mesh.to_matplotlib` imports this."""

from typing import Any, Protocol

import numpy as np
from matplotlib.tri import Triangulation, TriFinder
from numpy.typing import ArrayLike, NDArray

from ._errors import ArgumentError, EmptyMeshError
from ._results import Ids, Locations

# A triangle is flat if its height is within this many ulps of its coordinates.
FLAT_ULPS = 16
# Eight ways out of a flat triangle, none along an axis or a diagonal.
DIRECTIONS = np.exp(1j * (0.4 + np.arange(8) * 0.75 * np.pi)).view(np.float64).reshape(8, 2)


class Snapshot(Protocol):
    """A `Mesh` that nothing else will change."""

    def points(self) -> NDArray[Any]: ...
    def vertices(self) -> Ids: ...
    def triangles(self) -> Ids: ...
    def triangle_ids(self) -> Ids: ...
    def locate_many(self, points: ArrayLike) -> Locations: ...


def triangulation_of(mesh: Snapshot) -> Triangulation:
    given, alive, triangles = mesh.points(), mesh.vertices(), mesh.triangles()
    if len(triangles) == 0:
        raise EmptyMeshError("matplotlib needs at least one triangle")
    # matplotlib takes its bounds from all points, so ids that are not in use repeat one.
    points = np.full(given.shape, given[alive[0]], np.float64)
    points[alive] = given[alive]
    x, y = points.T
    # For our integers, its own arithmetic is exact.
    if given.dtype.kind == "f" and (is_flat := flat(points[triangles])).any():
        masked = MaskedTriangulation(x, y, triangles, is_flat)
        masked.mesh = mesh
        return masked
    return Triangulation(x, y, triangles)


def flat(corners: NDArray[np.float64]) -> NDArray[np.bool_]:
    # Scaling by a power of two changes no digit, and keeps the products in range.
    _, exponents = np.frexp(np.abs(corners).max(axis=(1, 2), keepdims=True))
    corners = np.ldexp(corners, -exponents)
    x, y = (corners - np.roll(corners, 1, axis=1)).T
    twice_area, longest = x[0] * y[1] - y[0] * x[1], np.hypot(x, y).max(axis=0)
    return np.asarray(twice_area <= FLAT_ULPS * 2.0**-53 * longest)


class MaskedTriangulation(Triangulation):
    """With flat triangles masked. That satisfies matplotlib's trifinder if they are on the rim, but
    not if they lie between others, as along a segment. So this one asks the mesh."""

    mesh: Snapshot

    def get_trifinder(self) -> TriFinder:
        return MeshTriFinder(self)


class MeshTriFinder(TriFinder):
    def __init__(self, triangulation: MaskedTriangulation) -> None:
        super().__init__(triangulation)
        self.triangulation, mesh = triangulation, triangulation.mesh
        # By triangle id. The last entry serves -1.
        ids = mesh.triangle_ids()
        self.row_of = np.full(ids.max() + 2, -1, np.int32)
        self.row_of[ids] = np.arange(len(ids))
        self.step = 4 * FLAT_ULPS * np.spacing(np.abs([triangulation.x, triangulation.y]).max())

    def __call__(self, x: ArrayLike, y: ArrayLike) -> Ids:
        """The row of the triangle at each point, or -1."""
        if np.shape(x) != np.shape(y):
            raise ArgumentError("x and y must have the same shape")
        points = np.column_stack([np.ravel(x), np.ravel(y)]).astype(np.float64)
        mesh, mask = self.triangulation.mesh, self.triangulation.mask
        rows = np.full(len(points), -1, np.int32)
        waiting = np.flatnonzero(np.isfinite(points).all(axis=1))
        # A point in a flat triangle is within rounding of one beside it.
        for offset in (0, *self.step * DIRECTIONS):
            found = self.row_of[mesh.locate_many(points[waiting] + offset).triangle_ids]
            rows[waiting] = found if mask is None else np.where(mask[found], -1, found)
            if not len(waiting := waiting[rows[waiting] == -1]):
                break
        return rows.reshape(np.shape(x))
