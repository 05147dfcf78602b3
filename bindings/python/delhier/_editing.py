"""The methods of `Mesh` that add, move and remove vertices."""

from typing import SupportsFloat, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import ids, one_id, whole
from ._errors import ArgumentError
from ._handle import Handle
from ._native import NO_INDEX, call, call_on_batch, ffi, lib, listed
from ._results import Changes, Ids
from ._turns import edits, reads


class Editing(Handle):
    @edits
    def insert(self, x: SupportsFloat, y: SupportsFloat) -> int:
        """Adds a vertex, unless one is there, and returns its id."""
        vertex = ffi.new("uint32_t *")
        call(self._twin("insert"), self._mesh, *self._coordinates(x, y), vertex, None)
        return int(vertex[0])

    @edits
    def insert_many(self, points: ArrayLike) -> Ids:
        """Inserts all of `points` or none, far faster than one by one, and returns their ids.

        In an empty mesh point i gets the id i, unless it repeats an earlier point.
        """
        batch = self._batch(points)
        vertices = np.empty(batch.shape, np.int32)
        self._call_naming_bad_point(batch, "insert_many", *batch.arguments, vertices)
        return vertices

    @edits
    def move(self, vertex: SupportsIndex, x: SupportsFloat, y: SupportsFloat) -> None:
        """Moves a vertex, which keeps its id. Raises `OccupiedError` or `PinnedError`."""
        call(self._twin("move"), self._mesh, one_id(vertex), *self._coordinates(x, y))

    @edits
    def move_many(self, vertices: ArrayLike, points: ArrayLike) -> None:
        """Moves each of `vertices` to its point, all at once or not at all. They may swap places.

        Small steps cost a fraction of a rebuild. It raises as `move` does, also for a repeated id
        or point, and the error's `index` names the item at fault.
        """
        movers, batch = ids(vertices), self._batch(points)
        if movers.shape != batch.shape:
            raise ArgumentError(
                f"points must have the shape {(*movers.shape, 2)}, one for each vertex, "
                f"not {(*batch.shape, 2)}"
            )
        call_on_batch(self._twin("move_many"), self._mesh, movers, *batch.arguments)

    @edits
    def remove(self, vertex: SupportsIndex) -> None:
        """Removes a vertex, whose id may be used again. Raises `PinnedError`."""
        call(lib.delhier_remove, self._mesh, one_id(vertex))

    @edits
    def remove_many(self, vertices: ArrayLike) -> None:
        """Removes all of `vertices`, or none if one is dead, repeated or pinned."""
        doomed = ids(vertices)
        call_on_batch(lib.delhier_remove_many, self._mesh, doomed, doomed.size)

    @edits
    def clear(self) -> None:
        """Removes everything, and keeps the options."""
        call(lib.delhier_clear, self._mesh)

    @edits
    def reserve(self, total: SupportsIndex) -> None:
        """Makes room for `total` vertices in all."""
        call(lib.delhier_reserve, self._mesh, whole(total, "total", high=NO_INDEX))

    @edits
    def reorder(self) -> None:
        """Stores an edited mesh afresh, which makes it as fast as one built in a batch.

        Only the ids and rows of triangles change. Edits do this by themselves, unless
        `auto_reorder` is off.
        """
        call(lib.delhier_reorder, self._mesh)

    @edits
    def track_changes(self, track: bool = True) -> None:
        """Keeps what each edit removes and makes, for `changes`. Edits are then slower."""
        call(lib.delhier_track_changes, self._mesh, bool(track))

    @reads
    def changes(self) -> Changes:
        """The triangles that the last edit removed and made.

        There are none after `track_changes`, `clear` and `show_outside`: read the whole mesh then.
        """
        return Changes(
            listed(lib.delhier_removed_triangles, self._mesh, item="3i4"),
            listed(lib.delhier_made_triangles, self._mesh, item="3i4"),
        )
