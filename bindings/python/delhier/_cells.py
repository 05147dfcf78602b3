"""The methods of `Mesh` that give Voronoi cells. With segments they raise `HasSegmentsError`."""

from typing import SupportsFloat, SupportsIndex

import numpy as np

from ._arguments import coordinate, one_id
from ._handle import Handle
from ._native import ffi, lib, listed
from ._results import Cell, Doubles, Lists
from ._turns import reads


def box(*bounds: SupportsFloat) -> list[float]:
    """Cells are in doubles for both kinds of mesh."""
    return [coordinate(bound, is_integer=False) for bound in bounds]


class Cells(Handle):
    @reads
    def voronoi_cell(
        self,
        vertex: SupportsIndex,
        min_x: SupportsFloat,
        min_y: SupportsFloat,
        max_x: SupportsFloat,
        max_y: SupportsFloat,
    ) -> Cell:
        """The part of a box that is nearer to `vertex` than to any other."""
        area = ffi.new("double *")
        arguments = one_id(vertex), *box(min_x, min_y, max_x, max_y), area
        corners = listed(lib.delhier_voronoi_cell, self._mesh, *arguments, item="2f8")
        return Cell(corners, area[0])

    @reads
    def voronoi_cells(
        self, min_x: SupportsFloat, min_y: SupportsFloat, max_x: SupportsFloat, max_y: SupportsFloat
    ) -> Lists[np.float64]:
        """The corners of each `voronoi_cell`, by vertex id; none for an id that is not in use."""
        offsets = np.empty(self._count("vertex_id_limit") + 1, np.intp)
        arguments = self._mesh, *box(min_x, min_y, max_x, max_y), offsets
        corners = listed(lib.delhier_voronoi_cells, *arguments, item="2f8", guess=7 * len(offsets))
        return Lists(offsets, corners)

    @reads
    def voronoi_areas(
        self, min_x: SupportsFloat, min_y: SupportsFloat, max_x: SupportsFloat, max_y: SupportsFloat
    ) -> Doubles:
        """The area of each `voronoi_cell`, by vertex id. They add up to that of the box."""
        bounds, count = box(min_x, min_y, max_x, max_y), self._count("vertex_id_limit")
        return listed(lib.delhier_voronoi_areas, self._mesh, *bounds, item="f8", guess=count)
