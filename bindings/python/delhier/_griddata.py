"""`griddata` and `LinearNDInterpolator`, for code written for `scipy.interpolate` in the plane."""

import math
from typing import Any, Literal, SupportsFloat

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._delaunay import Delaunay
from ._errors import ArgumentError, ArgumentTypeError
from ._results import Doubles
from ._simplices import Simplices, rounding_distance


def as_points(given: object, name: str) -> Doubles:
    """SciPy's forms: an array of the shape (..., 2), or a tuple of x and y. Both round freely."""
    if isinstance(given, tuple) and len(given) == 1:
        given = given[0]
    try:
        if isinstance(given, tuple):
            given = np.stack(np.broadcast_arrays(*given), -1)
        points = np.asarray(given, np.float64)
    except ValueError as error:
        raise ArgumentError(f"{name} must be a rectangular array of numbers") from error
    except TypeError as error:
        raise ArgumentTypeError(f"{name} must be real numbers") from error
    if points.shape in ((0,), (2,)):
        return points.reshape(-1, 2)
    if points.shape[-1:] != (2,):
        raise ArgumentError(f"{name} must be in the plane, not of the shape {points.shape}")
    return points


class LinearNDInterpolator:
    """Interpolates `values`, linearly in the Delaunay triangles of `points`, as SciPy's class does.

    Args:
        points: Of the shape (n, 2), a tuple of x and y, or a `Delaunay`. Repeats are ignored.
        values: Real or complex, with n along the first axis.
        fill_value: For queries outside.
        rescale: Scale the points to a unit square first.
        tolerance: As in `Mesh.locate`, after any rescaling. By default it is of rounding size.
        max_length: Triangles with a longer side count as outside.
        extrapolate: Outside, take the value of the nearest point.
    """

    def __init__(
        self,
        points: object,
        values: ArrayLike,
        fill_value: complex = math.nan,
        rescale: bool = False,
        *,
        tolerance: SupportsFloat | None = None,
        max_length: SupportsFloat = math.inf,
        extrapolate: bool = False,
    ) -> None:
        is_triangulation = hasattr(points, "simplices")
        if is_triangulation and rescale:
            raise ArgumentError(
                "Rescaling is not supported when passing a Delaunay triangulation as ``points``."
            )
        given = as_points(getattr(points, "points", points), "points")
        self.offset, self.scale = np.zeros(2), np.ones(2)
        if rescale and given.ndim == 2 and len(given):
            spans = np.ptp(given, axis=0)
            self.offset, self.scale = given.mean(axis=0), np.where(spans > 0, spans, 1)
        self.points = (given - self.offset) / self.scale
        self._delaunay = points if isinstance(points, Delaunay) else Delaunay(self.points)
        self.tri = points if is_triangulation else self._delaunay

        table = np.asarray(values)
        if table.dtype.kind not in "biufc":
            raise ArgumentTypeError(f"values must be numbers, not {table.dtype}")
        if table.shape[:1] != (len(given),):
            raise ArgumentError("different number of values and points")
        self.values_shape = table.shape[1:]
        self.values = table.reshape(len(table), math.prod(self.values_shape)).astype(
            complex if table.dtype.kind == "c" else float
        )
        self.fill_value = fill_value
        # The points were rounded where they were given, which may be far from the origin.
        self.tolerance = rounding_distance(given / self.scale) if tolerance is None else tolerance
        self.max_length, self.extrapolate = max_length, extrapolate

    def __call__(self, *xi: object) -> NDArray[Any]:
        """The values at points of the shape (..., 2), or at x and y."""
        queries = self._scaled(xi[0] if len(xi) == 1 else xi)
        found = self._delaunay._ask(lambda state: self._linear(state, queries.reshape(-1, 2)))
        return found.reshape(queries.shape[:-1] + self.values_shape)

    def _scaled(self, xi: object) -> Doubles:
        queries = as_points(xi, "xi")
        is_plain = not self.offset.any() and (self.scale == 1).all()
        return queries if is_plain else (queries - self.offset) / self.scale

    def _linear(self, state: Simplices, queries: Doubles) -> NDArray[Any]:
        fields = np.reshape(self.values, (len(self.values), math.prod(self.values_shape)))
        if len(fields) != len(state.points):
            raise ArgumentError("different number of values and points")
        fields = state.by_vertex(fields)
        results = np.full((len(queries), fields.shape[1]), self.fill_value, fields.dtype)
        is_finite = np.isfinite(queries)
        rows = slice(None) if is_finite.all() else np.flatnonzero(is_finite.all(axis=1))
        options: dict[str, Any] = {
            name: getattr(self, name) for name in ("tolerance", "max_length", "extrapolate")
        }
        if fields.shape[1] == 1 and fields.dtype == float:
            outside = self.fill_value.real
            results[rows] = state.mesh.interpolate(
                fields, queries[rows], outside=outside, **options
            )
            return results
        weights, vertices, offsets = state.mesh.weights_many(queries[rows], **options)
        is_inside = np.diff(offsets) > 0
        terms = weights[:, np.newaxis] * fields[vertices]
        results[np.arange(len(queries))[rows][is_inside]] = np.add.reduceat(
            terms, offsets[:-1][is_inside]
        )
        return results

    def _nearest_points(self, xi: object) -> NDArray[np.int32]:
        queries = self._scaled(xi)
        return self._delaunay._ask(lambda state: state.as_points(state.mesh.nearest_many(queries)))


def griddata(
    points: object,
    values: ArrayLike,
    xi: object,
    method: Literal["linear", "nearest"] = "linear",
    fill_value: complex = math.nan,
    rescale: bool = False,
    *,
    tolerance: SupportsFloat | None = None,
    max_length: SupportsFloat = math.inf,
    extrapolate: bool = False,
) -> NDArray[Any]:
    """Interpolates scattered `values` at `xi`, as SciPy's function does.

    The arguments are those of `LinearNDInterpolator`. The method "nearest" has a value everywhere,
    of the type of `values`.
    """
    if method not in ("linear", "nearest"):
        raise ArgumentError(f"method must be 'linear' or 'nearest', not {method!r}")
    interpolator = LinearNDInterpolator(
        points,
        values,
        fill_value,
        rescale,
        tolerance=tolerance,
        max_length=max_length,
        extrapolate=extrapolate,
    )
    if method == "linear":
        return interpolator(xi)
    return np.asarray(np.asarray(values)[interpolator._nearest_points(xi)])
