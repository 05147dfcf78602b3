"""The methods of `Mesh` that give Voronoi cells. With segments they raise `HasSegmentsError`."""

from typing import SupportsFloat, SupportsIndex

import numpy as np

from ._arguments import coordinate, one_id
from ._handle import Handle
from ._native import ffi, lib, listed
from ._results import Cell, Doubles, Lists
from ._rings import Rings, as_list, flattened, listed_polygons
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
        """The corners of each `voronoi_cell`, by vertex id; none for an id that is not in use.

        Neighbors share their corners bit for bit, even if they are then convex only up to rounding.
        """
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

    @reads
    def voronoi_cells_within(self, polygon: Rings) -> list[list[list[Doubles]]]:
        """The cells within any polygon, which is a list of rings as in `insert_polygons`.

        By vertex id, each is a list of parts, perhaps none. A part is its outer ring and then its
        holes. They are a valid coverage of the polygon.
        """
        points, rings = flattened(as_list(polygon, "a polygon"), is_integer=False)
        arguments = self._mesh, *points.arguments, rings, len(rings) - 1
        cells: list[list[list[Doubles]]] = [[] for _ in range(self._count("vertex_id_limit"))]
        guesses = len(cells) + points.size, 8 * (len(cells) + points.size)
        function = lib.delhier_voronoi_cells_within
        for site, part in listed_polygons(function, *arguments, item="2f8", guesses=guesses):
            cells[site].append(part)
        return cells
