"""A mesh as bytes, and as a pickle."""

from contextlib import suppress
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._errors import ArgumentTypeError
from ._handle import Handle
from ._native import created, lib, listed
from ._turns import reads

if TYPE_CHECKING:
    from typing_extensions import Buffer

AnySaving = TypeVar("AnySaving", bound="Saving")


class Saving(Handle):
    @reads
    def to_bytes(self) -> bytes:
        """The mesh as bytes that `from_bytes` loads on any platform, and in any later version."""
        return listed(lib.delhier_to_bytes, self._mesh, item=np.uint8, guess=0).tobytes()

    @classmethod
    def from_bytes(cls: type[AnySaving], data: "Buffer") -> AnySaving:
        """The mesh that `to_bytes` saved, with the same dtype, options, ids and triangle rows.

        Unlike a pickle, the bytes need not be trusted: they give a valid mesh, `BadBytesError` or
        `NewerFormatError`.
        """
        try:
            view = memoryview(data)
        except TypeError:
            raise ArgumentTypeError(f"data must be bytes, not {type(data).__name__}") from None
        content = np.frombuffer(view if view.c_contiguous else view.tobytes(), np.uint8)
        mesh = object.__new__(cls)
        mesh._queue = []
        # The library says whether the bytes are for the other kind of coordinate.
        with suppress(ArgumentTypeError):
            return mesh._load(content, is_integer=False)
        return mesh._load(content, is_integer=True)

    def _load(self: AnySaving, content: NDArray[np.uint8], *, is_integer: bool) -> AnySaving:
        self._is_integer = is_integer
        load = self._twin("from_bytes")
        self._pointer = created("delhier_mesh", lib.delhier_destroy, load, content, content.size)
        return self

    def __reduce__(self) -> tuple[object, ...]:
        own = ("_is_integer", "_pointer", "_queue")
        attributes = {name: value for name, value in vars(self).items() if name not in own}
        return type(self).from_bytes, (self.to_bytes(),), attributes or None
