"""The methods of `Mesh` that improve the shape of triangles by moving vertices, and measure it."""

from typing import SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import ids, whole
from ._callbacks import Callbacks, SizeFunction
from ._handle import Handle
from ._native import (
    call,
    columns,
    created,
    error_for,
    ffi,
    lib,
    listed,
    record,
    set_option,
    status_of,
)
from ._results import NewVertices, Quality
from ._turns import Turn, reads


class Smoothing(Handle):
    def smooth(
        self,
        vertices: ArrayLike | None = None,
        *,
        passes: SupportsIndex = 8,
        too_large: SizeFunction | None = None,
    ) -> int:
        """Moves vertices to where their triangles have a better shape, and returns how many.

        One on a segment moves along it. The boundary, the regions and the grading stay, and so do
        the goals that the last refinement met. The worst angle never falls.

        Args:
            vertices: Those that may move; by default, all that refinement has made.
            passes: The most times that each is tried, up to 1000.
            too_large: That of the last refinement, if it had one. Without it, no triangle then
                grows larger than the largest beside it.
        """
        goals = created("delhier_goals", lib.delhier_goals_destroy, lib.delhier_goals_create)
        callbacks, moved = Callbacks(too_large), ffi.new("size_t *")
        size = callbacks.size_function(after_failure=True)
        set_option(goals, "goals", "smoothing_passes", whole(passes, "passes"))
        set_option(goals, "goals", "size_function", size, None, False)
        chosen = None if vertices is None else ids(vertices)

        def work() -> int:
            if chosen is None:
                return status_of(lib.delhier_smooth, self._mesh, goals, moved)
            function = lib.delhier_smooth_vertices
            return status_of(function, self._mesh, chosen, chosen.size, goals, moved)

        turn = Turn(edits=True, calls_back=callbacks.are_given)
        if status := turn.take(self._queue, lambda: callbacks.run(work)):
            raise error_for(status)
        return int(moved[0])

    @reads
    def moved_vertices(self) -> NewVertices:
        """Those that the last `smooth` moved, each a weighted mean of the places before it.

        `values[vertices] = (values[parents] * weights).sum(1)` carries a field to the new places.
        """
        item = record("delhier_new_vertex")
        return NewVertices(*columns(listed(lib.delhier_moved_vertices, self._mesh, item=item)))

    @reads
    def quality(self) -> Quality:
        """The angles, areas and edges of the triangles."""
        report = ffi.new("delhier_quality_report *")
        call(lib.delhier_quality, self._mesh, report)
        fields = {name: getattr(report, name) for name in Quality._fields}
        fields["histogram"] = np.array(list(report.histogram), np.intp)
        return Quality(**fields)
