"""Runs Python functions from within the library, and carries their exceptions out of it."""

import atexit
import math
import threading
import time
from collections.abc import Callable, Iterable
from typing import TypeAlias

from ._native import CData, ffi

Corner: TypeAlias = tuple[float, float]
SizeFunction: TypeAlias = Callable[
    [tuple[Corner, Corner, Corner], tuple[int, int, int], float], object
]
ProgressFunction: TypeAlias = Callable[[int, int], object]
CurveFunction: TypeAlias = Callable[[Corner, tuple[Corner, Corner], int, int], Iterable[float]]

SECONDS_TO_WAIT_AT_EXIT = 5

running: set["Callbacks"] = set()
interpreter_is_ending = threading.Event()


def is_main_thread() -> bool:
    return threading.get_ident() == threading.main_thread().ident


class Callbacks:
    """The C functions for one call. After an exception they only ask it to stop."""

    def __init__(
        self,
        too_large: SizeFunction | None,
        progress: ProgressFunction | None = None,
        curve: CurveFunction | None = None,
    ) -> None:
        self.too_large = too_large
        self.progress = progress
        self.curve = curve
        self.are_given = too_large is not None or progress is not None or curve is not None
        self.failure: BaseException | None = None

    def size_function(self, *, after_failure: bool) -> CData:
        too_large = self.too_large
        if too_large is None:
            return None

        def judge(_: CData, xy: CData, ids: CData, area: float) -> bool:
            if self.failure is not None:
                return after_failure
            corners = (xy[0], xy[1]), (xy[2], xy[3]), (xy[4], xy[5])
            return bool(too_large(corners, (ids[0], ids[1], ids[2]), area))

        return ffi.callback("delhier_size_function", judge, error=after_failure, onerror=self.keep)

    def curve_function(self) -> CData:
        curve = self.curve
        if curve is None:
            return None

        def place(_: CData, segment: int, marker: int, ends: CData, xy: CData) -> None:
            # The NaN stays after an exception, and stops the work before a vertex is off the curve.
            point, xy[1] = (xy[0], xy[1]), math.nan
            if self.failure is None:
                pair = (ends[0], ends[1]), (ends[2], ends[3])
                xy[0], xy[1] = curve(point, pair, segment, marker)

        return ffi.callback("delhier_curve_function", place, onerror=self.keep)

    def progress_function(self) -> CData:
        # The main thread needs one anyway: only while Python code runs is Ctrl-C noticed.
        if not self.are_given and not is_main_thread():
            return None

        def report(_: CData, added: int, waiting: int) -> bool:
            if self.failure is None and self.progress is not None:
                self.progress(added, waiting)
            return self.failure is not None

        return ffi.callback("delhier_progress_function", report, error=1, onerror=self.keep)

    def keep(self, _kind: object, exception: BaseException, _traceback: object) -> None:
        if self.failure is None:
            self.failure = exception

    def run(self, work: Callable[[], int]) -> int:
        try:
            running.add(self)
            if interpreter_is_ending.is_set() and not is_main_thread():
                raise SystemExit
            status = work()
        finally:
            running.discard(self)
        if self.failure is not None:
            raise self.failure
        return status


@atexit.register
def stop_daemon_threads() -> None:
    """Python ends a daemon thread by unwinding it, which would abort if Rust were on its stack."""
    interpreter_is_ending.set()
    deadline = time.monotonic() + SECONDS_TO_WAIT_AT_EXIT
    for callbacks in running.copy():
        if callbacks.are_given:
            callbacks.failure = SystemExit()
            while callbacks in running and time.monotonic() < deadline:
                time.sleep(0.001)
