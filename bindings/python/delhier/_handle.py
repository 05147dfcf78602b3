"""What all the parts of `Mesh` share: the C object, and the kind of its coordinates."""

from typing import SupportsFloat

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import Batch, batch, coordinate
from ._errors import ClosedError, CoordinateError
from ._native import CData, Function, call, call_on_batch, lib
from ._turns import Shared


class Handle(Shared):
    _pointer: CData = None
    _is_integer = False

    @property
    def dtype(self) -> np.dtype[np.float64 | np.int32]:
        """The type of the coordinates."""
        return np.dtype(np.int32) if self._is_integer else np.dtype(np.float64)

    @property
    def _mesh(self) -> CData:
        """Good only during a turn."""
        if self._pointer is None:
            raise ClosedError("the mesh is closed")
        return self._pointer

    def _twin(self, name: str) -> Function:
        function: Function = getattr(lib, f"delhier_{name}_{'i32' if self._is_integer else 'f64'}")
        return function

    def _count(self, name: str) -> int:
        return int(getattr(lib, f"delhier_{name}")(self._mesh))

    def _coordinates(self, *numbers: SupportsFloat) -> list[float]:
        return [coordinate(number, self._is_integer) for number in numbers]

    def _batch(self, points: ArrayLike) -> Batch:
        return batch(points, self._is_integer)

    def _call_naming_bad_point(self, points: Batch, name: str, *arguments: object) -> None:
        try:
            call(self._twin(name), self._mesh, *arguments)
        except CoordinateError as error:
            refusal = error
        else:
            return
        call_on_batch(self._twin("check_points"), *points.arguments)
        raise refusal
