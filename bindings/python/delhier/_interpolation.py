"""The methods of `Mesh` that weigh vertices, and interpolate values given at them."""

import math
from collections.abc import Callable
from typing import Any, Literal, SupportsFloat, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import constant, coordinates, dense, query_options, setting
from ._errors import ArgumentError
from ._handle import Handle
from ._native import call, columns, listed, record
from ._numbers import doubles, real_array
from ._results import Doubles, SparseWeights, Weights
from ._turns import reads

Scheme: TypeAlias = Literal["barycentric", "natural_neighbor"]


class Interpolation(Handle):
    @reads
    def weights(
        self,
        x: SupportsFloat,
        y: SupportsFloat,
        *,
        scheme: Scheme = "barycentric",
        tolerance: SupportsFloat = 0,
        max_length: SupportsFloat = math.inf,
        extrapolate: bool = False,
    ) -> Weights:
        """The weights of a point; none if it is outside. The boundary is inside.

        Natural neighbors are Sibson's, and need a mesh with no segments. The other options are
        those of `locate`.
        """
        chosen, point = constant("SCHEME", scheme, Scheme), self._coordinates(x, y)
        function = self._twin("weights")
        arguments: list[object] = [chosen, *point]
        if (options := query_options(tolerance, max_length, extrapolate)) is not None:
            function, layout = self._twin("weights_many_with"), self._batch(point).arguments
            arguments = [options, chosen, *layout, np.empty(2, np.intp)]
        terms = listed(function, self._mesh, *arguments, item=record("delhier_weight"))
        return Weights(*columns(terms))

    @reads
    def weights_many(
        self,
        points: ArrayLike,
        *,
        scheme: Scheme = "barycentric",
        tolerance: SupportsFloat = 0,
        max_length: SupportsFloat = math.inf,
        extrapolate: bool = False,
    ) -> SparseWeights:
        """`weights` of each point, as the rows of a sparse matrix."""
        batch = self._batch(points)
        offsets = np.empty(batch.size + 1, np.intp)
        terms = listed(
            self._twin("weights_many_with"),
            self._mesh,
            query_options(tolerance, max_length, extrapolate),
            constant("SCHEME", scheme, Scheme),
            *batch.arguments,
            offsets,
            item=record("delhier_weight"),
            guess=(3 if scheme == "barycentric" else 8) * batch.size,
        )
        return SparseWeights(terms["weight"].copy(), terms["vertex"].copy(), offsets)

    @reads
    def interpolate(
        self,
        values: ArrayLike,
        points: ArrayLike,
        *,
        scheme: Scheme = "barycentric",
        outside: SupportsFloat = math.nan,
        tolerance: SupportsFloat = 0,
        max_length: SupportsFloat = math.inf,
        extrapolate: bool = False,
    ) -> Doubles:
        """The weighted mean of `values` at each point, or `outside`.

        Vertex ids index the first axis of `values`. Further axes carry over to the result. The
        last three options are those of `locate`.
        """
        batch, chosen = self._batch(points), constant("SCHEME", scheme, Scheme)
        places = *batch.arguments, setting(outside, "outside")
        options = query_options(tolerance, max_length, extrapolate)

        def fill(field: Doubles, results: Doubles) -> None:
            arguments = options, chosen, field, len(field), *places, results
            self._call_naming_bad_point(batch, "interpolate_with", *arguments)

        return for_each_field(values, batch.shape, fill)

    @reads
    def interpolate_grid(
        self,
        values: ArrayLike,
        x: ArrayLike,
        y: ArrayLike,
        *,
        scheme: Scheme = "barycentric",
        outside: SupportsFloat = math.nan,
        tolerance: SupportsFloat = 0,
        max_length: SupportsFloat = math.inf,
        extrapolate: bool = False,
    ) -> Doubles:
        """As `interpolate`, where `result[row, column]` is at `(x[column], y[row])`."""
        across, up = self._axis(x, "x"), self._axis(y, "y")
        function, chosen = self._twin("interpolate_grid_with"), constant("SCHEME", scheme, Scheme)
        places = across, len(across), up, len(up), setting(outside, "outside")
        options = query_options(tolerance, max_length, extrapolate)

        def fill(field: Doubles, results: Doubles) -> None:
            call(function, self._mesh, options, chosen, field, len(field), *places, results)

        return for_each_field(values, (len(up), len(across)), fill)

    def _axis(self, numbers: ArrayLike, name: str) -> NDArray[Any]:
        array = real_array(numbers, name)
        if array.ndim != 1:
            raise ArgumentError(f"{name} must have one axis, not the shape {array.shape}")
        return dense(coordinates(array, self._is_integer, name))


def for_each_field(
    values: ArrayLike, shape: tuple[int, ...], fill: Callable[[Doubles, Doubles], None]
) -> Doubles:
    """The C library takes one number a vertex, so each further index is a call."""
    table = doubles(real_array(values, "values"), "values")
    if table.ndim == 0:
        raise ArgumentError("values must have an entry for each vertex id")
    fields = table.reshape(len(table), math.prod(table.shape[1:])).T
    results = np.empty((len(fields), math.prod(shape)))
    for field, row in zip(fields, results, strict=True):
        fill(dense(field), row)
    return results.T.reshape(shape + table.shape[1:])
