"""The class `Mesh`: its options and its life. Its methods come from one module a topic."""

from typing import TYPE_CHECKING, Literal, SupportsFloat, SupportsIndex, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._arguments import constant, is_integer_type, setting, whole
from ._cells import Cells
from ._constraints import Constraints
from ._editing import Editing
from ._errors import BusyError, ClosedError
from ._interpolation import Interpolation
from ._native import created, ffi, lib, set_option
from ._polygons import Polygons
from ._reading import Reading
from ._refinement import Refinement
from ._saving import Saving
from ._searching import Searching
from ._smoothing import Smoothing
from ._tiles import Tiles
from ._turns import edits, reads

if TYPE_CHECKING:
    from matplotlib.tri import Triangulation

Method: TypeAlias = Literal["auto", "walk", "msz", "hierarchy", "hierarchy_msz"]
Descent: TypeAlias = Literal["nearest_corner", "nearest_vertex"]
Ties: TypeAlias = Literal["by_coordinates", "by_insertion_order"]

AnyMesh = TypeVar("AnyMesh", bound="Mesh")


class Mesh(
    Editing,
    Reading,
    Searching,
    Cells,
    Interpolation,
    Constraints,
    Polygons,
    Refinement,
    Smoothing,
    Saving,
    Tiles,
):
    """An exact Delaunay triangulation that can be edited, constrained, refined and queried.

    Threads may share one: queries run at once, and an edit waits for them.

    Args:
        points: A first batch, of shape (..., 2). Point i gets the id i, unless it is a repeat.
        dtype: float64, or int32 for whole coordinates from -2**24 to 2**24, which is faster.
        threads: For large batches of points, moves and queries; 0 means one for each usable core.
        tie_rule: How cocircular points are triangulated. By default their order is irrelevant.
        method: How points are located. This and the rest change only the speed.
        descent: Which vertex a search takes to the next level.
        max_levels: The most levels of the hierarchy; 0 sets no limit.
        alpha: One vertex in alpha goes up a level.
        beta: The sample of a level of n vertices has beta * n**(1/3).
        min_hierarchy_size: A search skips levels with fewer vertices.
        min_msz_size: No sample is drawn from a level with fewer vertices.
        seed: For all random choices.
        simd: Whether batches use AVX2 or NEON, if the processor has it.
        auto_reorder: Whether an edit of a large mesh may end with `reorder`, which is a pause.
    """

    def __init__(
        self,
        points: ArrayLike | None = None,
        *,
        dtype: DTypeLike = np.float64,
        threads: SupportsIndex = 1,
        tie_rule: Ties = "by_coordinates",
        method: Method = "auto",
        descent: Descent = "nearest_corner",
        max_levels: SupportsIndex = 0,
        alpha: SupportsFloat = 30,
        beta: SupportsFloat = 1,
        min_hierarchy_size: SupportsIndex = 20,
        min_msz_size: SupportsIndex = 20,
        seed: SupportsIndex = 0,
        simd: bool = True,
        auto_reorder: bool = True,
    ) -> None:
        if hasattr(self, "_queue"):
            raise BusyError("a mesh is initialised only once")
        self._is_integer = is_integer_type(dtype)
        options = created(
            "delhier_options", lib.delhier_options_destroy, lib.delhier_options_create
        )
        for name, value in (
            ("threads", whole(threads, "threads")),
            ("tie_rule", constant("TIES", tie_rule, Ties)),
            ("method", constant("METHOD", method, Method)),
            ("descent", constant("DESCENT", descent, Descent)),
            ("max_levels", whole(max_levels, "max_levels")),
            ("alpha", setting(alpha, "alpha")),
            ("beta", setting(beta, "beta")),
            ("min_hierarchy_size", whole(min_hierarchy_size, "min_hierarchy_size")),
            ("min_msz_size", whole(min_msz_size, "min_msz_size")),
            ("seed", whole(seed, "seed", high=2**64 - 1)),
            ("simd", bool(simd)),
            ("auto_reorder", bool(auto_reorder)),
        ):
            set_option(options, "options", name, value)
        self._queue = []
        self._pointer = created("delhier_mesh", lib.delhier_destroy, self._twin("create"), options)
        if points is not None:
            self.insert_many(points)

    @property
    def closed(self) -> bool:
        return self._pointer is None

    @edits
    def close(self) -> None:
        """Frees the mesh now, once calls under way have ended. Later ones raise `ClosedError`."""
        pointer, self._pointer = self._pointer, None
        if pointer is not None:
            ffi.release(pointer)

    def copy(self: AnyMesh) -> AnyMesh:
        """An independent mesh with the same options, vertex ids and triangle ids."""
        twin = object.__new__(type(self))
        self._copy_into(twin)
        return twin

    def to_matplotlib(self) -> "Triangulation":
        """A copy as matplotlib's `Triangulation`. Ids index its points; its rows are `triangles`.

        Triangles that are flat but for rounding, as on the rim of a turned grid, are masked, since
        matplotlib's trifinder and interpolators cannot take them.
        """
        from ._matplotlib import triangulation_of

        return triangulation_of(self.copy())

    @reads
    def _copy_into(self, twin: "Mesh") -> None:
        pointer = created("delhier_mesh", lib.delhier_destroy, lib.delhier_clone, self._mesh)
        vars(twin).update(vars(self), _pointer=pointer, _queue=[])

    def __copy__(self: AnyMesh) -> AnyMesh:
        return self.copy()

    def __deepcopy__(self: AnyMesh, memo: object) -> AnyMesh:
        return self.copy()

    def __enter__(self: AnyMesh) -> AnyMesh:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        try:
            state = f"{self.vertex_count} vertices, {self.triangle_count} triangles"
        except ClosedError:
            state = "closed"
        except BusyError:
            state = "busy"
        return f"<delhier.Mesh of {self.dtype}: {state}>"
