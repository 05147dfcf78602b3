"""The method of `Mesh` that adds vertices until the triangles are good."""

import math
from typing import Literal, SupportsFloat, SupportsIndex, TypeAlias

from numpy.typing import ArrayLike

from ._arguments import constant, one_each, setting, whole
from ._callbacks import Callbacks, CurveFunction, ProgressFunction, SizeFunction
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
        min_edge: SupportsFloat = 0,
        edge_lengths: ArrayLike | None = None,
        growth: SupportsFloat = 0.3,
        curve: CurveFunction | None = None,
    ) -> RefineReport:
        """Adds vertices to a mesh of doubles until the triangles inside meet these goals.

        If the inside reaches the convex hull, the hull first becomes segments. An exception from
        a callback, or Ctrl-C, stops the work and leaves a valid mesh with what was done.

        Args:
            min_angle: In degrees. Except in sharp corners of the input, it is met up to 38, and
                by nearly all triangles up to 40.
            max_area: For every triangle, beside the limits of the regions.
            conforming: Split segments until the mesh is truly Delaunay.
            protect: Which segments stay whole, even at the cost of the other goals.
            budget: The most vertices to add. If that is too few, the worst triangles get them.
            triangle_areas: An area limit for each row of `triangles`; 0 or less sets none.
            too_large: Gets a triangle's three (x, y), their ids and its area; true splits it.
                With it no new vertex moves, and angles reach about 35 degrees.
            too_large_is_unchanged: A promise that it answers as in the last refinement, so that
                only what has changed since need be examined.
            progress: Hears now and then how many vertices were added and how many triangles wait.
            min_edge: The shortest edge worth making for the sake of an angle or of conforming.
            edge_lengths: The wanted length of edges at each vertex, by id; 0 or less asks for none.
            growth: How much those lengths may grow over one unit of distance.
            curve: Gets the (x, y) at which a piece of a segment would be split, the two ends of
                the piece, and the segment's id and marker. Returns the (x, y) on the true curve.
        """
        goals = created("delhier_goals", lib.delhier_goals_destroy, lib.delhier_goals_create)
        for name, value in (
            ("min_angle", setting(min_angle, "min_angle")),
            ("max_area", setting(max_area, "max_area")),
            ("conforming", bool(conforming)),
            ("protect", constant("PROTECT", protect, Protect)),
            ("budget", NO_INDEX if budget is None else whole(budget, "budget", high=NO_INDEX)),
            ("min_edge", setting(min_edge, "min_edge")),
            ("growth", setting(growth, "growth")),
        ):
            set_option(goals, "goals", name, value)
        callbacks = Callbacks(too_large, progress, curve)
        turn = Turn(edits=True, calls_back=callbacks.are_given)
        is_unchanged = bool(too_large_is_unchanged)
        return turn.take(
            self._queue,
            lambda: self._refine(goals, triangle_areas, edge_lengths, callbacks, is_unchanged),
        )

    def _refine(
        self,
        goals: CData,
        areas: ArrayLike | None,
        lengths: ArrayLike | None,
        callbacks: Callbacks,
        is_unchanged: bool,
    ) -> RefineReport:
        # The goals only borrow the limits and the functions, so these locals keep them alive.
        if areas is not None:
            given = one_each(areas, self._count("triangle_count"), "triangle_areas")
            limits = doubles(given, "triangle_areas").copy()
            set_option(goals, "goals", "triangle_areas", limits, len(limits))
        if lengths is not None:
            given = one_each(lengths, self._count("vertex_id_limit"), "edge_lengths")
            wanted = doubles(given, "edge_lengths").copy()
            set_option(goals, "goals", "edge_lengths", wanted, len(wanted))
        size = callbacks.size_function(after_failure=False)
        progress, curve = callbacks.progress_function(), callbacks.curve_function()
        is_unchanged &= self._sizes_were_all_judged
        set_option(goals, "goals", "size_function", size, None, is_unchanged)
        set_option(goals, "goals", "progress_function", progress, None)
        set_option(goals, "goals", "curve_function", curve, None)

        report = ffi.new("delhier_refine_report *")
        self._sizes_were_all_judged = False
        if status := callbacks.run(lambda: lib.delhier_refine(self._mesh, goals, report)):
            raise error_for(status)
        self._sizes_were_all_judged = True
        return RefineReport(*(getattr(report, name) for name in RefineReport._fields))
