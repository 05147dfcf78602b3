"""The method of `Mesh` that adds vertices until the triangles are good."""

import math
from typing import Literal, SupportsFloat, SupportsIndex, TypeAlias

from numpy.typing import ArrayLike

from ._arguments import constant, one_each, setting, whole
from ._callbacks import Callbacks, ProgressFunction, SizeFunction
from ._handle import Handle
from ._native import NO_INDEX, CData, created, error_for, ffi, lib, set_option
from ._numbers import doubles
from ._results import RefineReport
from ._turns import Turn

Protect: TypeAlias = Literal["nothing", "boundary", "segments"]


class Refinement(Handle):
    # After an exception, triangles pass that `too_large` has not seen.
    _sizes_were_all_judged = True

    def refine(
        self,
        *,
        min_angle: SupportsFloat = 0,
        max_area: SupportsFloat = math.inf,
        conforming: bool = False,
        protect: Protect = "nothing",
        budget: SupportsIndex | None = None,
        triangle_areas: ArrayLike | None = None,
        too_large: SizeFunction | None = None,
        too_large_is_unchanged: bool = False,
        progress: ProgressFunction | None = None,
    ) -> RefineReport:
        """Adds vertices to a mesh of doubles until the triangles inside meet these goals.

        If the inside reaches the convex hull, the hull first becomes segments. An exception from
        a callback, or Ctrl-C, stops the work and leaves a valid mesh with what was done.

        Args:
            min_angle: In degrees. Up to about 33 it is met except in sharp corners of the input.
            max_area: For every triangle, beside the limits of the regions.
            conforming: Split segments until the mesh is truly Delaunay.
            protect: Which segments stay whole, even at the cost of the other goals.
            budget: The most vertices to add.
            triangle_areas: An area limit for each row of `triangles`; 0 or less sets none.
            too_large: Gets a triangle's three (x, y), their ids and its area; true splits it.
            too_large_is_unchanged: A promise that it answers as in the last refinement, so that
                only what has changed since need be examined.
            progress: Hears now and then how many vertices were added and how many triangles wait.
        """
        goals = created("delhier_goals", lib.delhier_goals_destroy, lib.delhier_goals_create)
        for name, value in (
            ("min_angle", setting(min_angle, "min_angle")),
            ("max_area", setting(max_area, "max_area")),
            ("conforming", bool(conforming)),
            ("protect", constant("PROTECT", protect, Protect)),
            ("budget", NO_INDEX if budget is None else whole(budget, "budget", high=NO_INDEX)),
        ):
            set_option(goals, "goals", name, value)
        callbacks = Callbacks(too_large, progress)
        turn = Turn(edits=True, calls_back=too_large is not None or progress is not None)
        return turn.take(
            self._queue,
            lambda: self._refine(goals, triangle_areas, callbacks, bool(too_large_is_unchanged)),
        )

    def _refine(
        self, goals: CData, areas: ArrayLike | None, callbacks: Callbacks, is_unchanged: bool
    ) -> RefineReport:
        # The goals only borrow the limits and the functions, so these locals keep them alive.
        if areas is not None:
            given = one_each(areas, self._count("triangle_count"), "triangle_areas")
            limits = doubles(given, "triangle_areas").copy()
            set_option(goals, "goals", "triangle_areas", limits, len(limits))
        size, progress = callbacks.size_function(), callbacks.progress_function()
        is_unchanged &= self._sizes_were_all_judged
        set_option(goals, "goals", "size_function", size, None, is_unchanged)
        set_option(goals, "goals", "progress_function", progress, None)

        report = ffi.new("delhier_refine_report *")
        self._sizes_were_all_judged = False
        if status := callbacks.run(lambda: lib.delhier_refine(self._mesh, goals, report)):
            raise error_for(status)
        self._sizes_were_all_judged = True
        return RefineReport(*(getattr(report, name) for name in RefineReport._fields))
