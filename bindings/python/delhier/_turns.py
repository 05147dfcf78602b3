"""Lets threads take turns at an object, in order of arrival: readers together, editors alone.

A turn is a lock that its thread holds in a plain `with`. So Ctrl-C, wherever it strikes, cannot
leave one taken, as it can with a lock that is written in Python.
"""

import os
import threading
from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from ._errors import BusyError

Parameters = ParamSpec("Parameters")
Result = TypeVar("Result")


class Turn:
    __slots__ = ("calls_back", "edits", "lock", "process", "thread")

    def __init__(self, *, edits: bool, calls_back: bool = False) -> None:
        self.edits = edits
        self.calls_back = calls_back
        self.lock = threading.Lock()
        self.process = os.getpid()
        self.thread = threading.get_ident()

    def take(self, queue: list["Turn"], work: Callable[[], Result]) -> Result:
        with self.lock:
            try:
                queue.append(self)
                arrived = queue.copy()
                if arrived[0] is not self:
                    self.wait_for(arrived[: arrived.index(self)])
                return work()
            finally:
                if self in queue:
                    queue.remove(self)

    def wait_for(self, earlier: list["Turn"]) -> None:
        under_way = [turn for turn in earlier if turn.lock.locked()]
        for turn in under_way:
            if turn.process != self.process:
                if turn.edits:
                    raise BusyError("the mesh was being edited when this process was forked")
            # A callback might itself be waiting for this thread.
            elif turn.calls_back or turn.thread == self.thread:
                raise BusyError("the mesh is in a call that runs your code")
        for turn in under_way:
            if (self.edits or turn.edits) and turn.process == self.process:
                with turn.lock:
                    pass


class Shared:
    """An object whose methods take turns. One that does must not call another that does."""

    _queue: list[Turn]


Owner = TypeVar("Owner", bound=Shared)


def in_turn(
    method: Callable[Concatenate[Owner, Parameters], Result], edits: bool
) -> Callable[Concatenate[Owner, Parameters], Result]:
    @wraps(method)
    def guarded(self: Owner, /, *args: Parameters.args, **kwargs: Parameters.kwargs) -> Result:
        return Turn(edits=edits).take(self._queue, lambda: method(self, *args, **kwargs))

    return guarded


def reads(
    method: Callable[Concatenate[Owner, Parameters], Result],
) -> Callable[Concatenate[Owner, Parameters], Result]:
    return in_turn(method, edits=False)


def edits(
    method: Callable[Concatenate[Owner, Parameters], Result],
) -> Callable[Concatenate[Owner, Parameters], Result]:
    return in_turn(method, edits=True)
