"""The methods of `Mesh` that make seamless tiles."""

from typing import SupportsFloat

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import coordinates, dense
from ._errors import ArgumentError
from ._handle import Handle
from ._native import listed
from ._numbers import real_array
from ._results import Ids
from ._turns import reads


class Tiles(Handle):
    @reads
    def needed_vertices(
        self, min_x: SupportsFloat, min_y: SupportsFloat, max_x: SupportsFloat, max_y: SupportsFloat
    ) -> Ids:
        """The vertices that a new point anywhere in a box could be joined to, by rising id.

        It may list more, but misses none. Once a tile has inserted what each other tile lists for
        its box, the triangles at its own vertices are those of the whole.
        Raises `HasSegmentsError`.
        """
        box = self._coordinates(min_x, min_y, max_x, max_y)
        return listed(self._twin("needed_vertices"), self._mesh, *box, guess=1 << 14)

    @reads
    def final_triangles(self, boxes: ArrayLike) -> NDArray[np.bool_]:
        """Which rows of `triangles` are certain to stay, whatever points are added in the boxes.

        Each box is min_x, min_y, max_x, max_y. Raises `HasSegmentsError`.
        """
        array = real_array(boxes, "boxes")
        if array.shape != (0,) and array.shape[-1:] != (4,):
            raise ArgumentError(f"boxes must have the shape (..., 4), not {array.shape}")
        rows = dense(coordinates(array, self._is_integer, "boxes").reshape(-1, 4))
        function, count = self._twin("final_triangles"), self._count("triangle_count")
        return listed(function, self._mesh, rows, len(rows), item=np.bool_, guess=count)
