"""The methods of `Mesh` that take polygons in, and give them back."""

from collections.abc import Iterable
from itertools import chain
from typing import SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import dense, one_each, one_id, whole
from ._errors import ArgumentError, ArgumentTypeError
from ._handle import Handle
from ._native import call, call_on_batch, lib, listed
from ._numbers import INT32_LIMIT, integers
from ._results import Ids
from ._rings import Rings, as_list, flattened, listed_polygons, offsets_of
from ._turns import edits, reads


class Polygons(Handle):
    @edits
    def insert_polygons(
        self, polygons: Iterable[Rings], labels: ArrayLike | None = None, cut: bool = False
    ) -> Ids:
        """Inserts all of `polygons` or none, and returns their ids.

        A polygon is a list of rings, and a ring an array of the shape (n, 2), closed or not and in
        either direction. A place is in a polygon if it is in an odd number of its rings.

        Each polygon lies over all that came before it. Its triangles take its label, by default 0;
        or with `cut` they are outside. What no polygon covers is outside, unless `mark_regions`
        has marked it, or the mesh had triangles and has only been cut. Crossings are split, or in a
        mesh of integers raise `SegmentsCrossError`.
        """
        nested = [as_list(rings, "a polygon") for rings in as_list(polygons, "polygons")]
        points, rings = flattened(chain.from_iterable(nested), self._is_integer)
        given = one_each(0 if labels is None else labels, len(nested), "labels")
        marks, made = dense(integers(given, "labels", ArgumentError)), np.empty(len(nested), "i4")
        layout = *points.arguments, rings, len(rings) - 1, offsets_of(nested), len(nested)
        call_on_batch(self._twin("insert_polygons"), self._mesh, *layout, marks, bool(cut), made)
        return made

    @edits
    def remove_polygon(self, id: SupportsIndex) -> None:
        """Removes a polygon, and uncovers what was under it.

        Its segments go too, and so do the vertices that only polygons needed.
        """
        call(lib.delhier_remove_polygon, self._mesh, one_id(id))

    @reads
    def polygons(self) -> Ids:
        """The polygon ids in use, rising."""
        return listed(lib.delhier_polygons, self._mesh)

    @reads
    def boundary(
        self, *, label: SupportsIndex | None = None, rows: ArrayLike | None = None
    ) -> list[list[Ids]]:
        """The boundary of all triangles, of those with `label`, or of a mask of `rows` from `peel`.

        Each polygon is a list of rings of vertex ids: the outer one, counterclockwise, and then its
        holes. They are valid as Simple Features, so parts that only touch are different polygons.
        """
        if label is not None and rows is not None:
            raise ArgumentError("give a label or rows, not both")
        function = lib.delhier_boundary if label is None else lib.delhier_label_boundary
        arguments: list[object] = [None, 0]
        if label is not None:
            arguments = [whole(label, "label", -INT32_LIMIT, INT32_LIMIT - 1)]
        if rows is not None:
            mask = one_each(rows, self._count("triangle_count"), "rows")
            if mask.size and mask.dtype != np.bool_:
                raise ArgumentTypeError(f"rows must be a mask, not of {mask.dtype}")
            arguments = [mask.astype(np.uint8), len(mask)]
        most = 3 * self._count("triangle_count")
        guesses = most // 3, most
        found = listed_polygons(function, self._mesh, *arguments, item=np.int32, guesses=guesses)
        return [rings for _, rings in found]
