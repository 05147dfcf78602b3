"""Runs Python functions from within refinement, and carries their exceptions out of it."""

import atexit
import threading
import time
from collections.abc import Callable
from typing import TypeAlias

from ._native import CData, ffi

Corner: TypeAlias = tuple[float, float]
SizeFunction: TypeAlias = Callable[
    [tuple[Corner, Corner, Corner], tuple[int, int, int], float], object
]
ProgressFunction: TypeAlias = Callable[[int, int], object]

SECONDS_TO_WAIT_AT_EXIT = 5

running: set["Callbacks"] = set()
interpreter_is_ending = threading.Event()


def is_main_thread() -> bool:
    return threading.get_ident() == threading.main_thread().ident


class Callbacks:
    """The two C functions for one refinement. After an exception they only ask it to stop."""

    def __init__(self, too_large: SizeFunction | None, progress: ProgressFunction | None) -> None:
        self.too_large = too_large
        self.progress = progress
        self.failure: BaseException | None = None

    def size_function(self) -> CData:
        too_large = self.too_large
        if too_large is None:
            return None

        def judge(_: CData, xy: CData, ids: CData, area: float) -> bool:
            corners = (xy[0], xy[1]), (xy[2], xy[3]), (xy[4], xy[5])
            return self.failure is None and bool(too_large(corners, (ids[0], ids[1], ids[2]), area))

        return ffi.callback("delhier_size_function", judge, error=0, onerror=self.keep)

    def progress_function(self) -> CData:
        # The main thread needs one anyway: only while Python code runs is Ctrl-C noticed.
        if self.too_large is None and self.progress is None and not is_main_thread():
            return None

        def report(_: CData, added: int, waiting: int) -> bool:
            if self.failure is None and self.progress is not None:
                self.progress(added, waiting)
            return self.failure is not None

        return ffi.callback("delhier_progress_function", report, error=1, onerror=self.keep)

    def keep(self, _kind: object, exception: BaseException, _traceback: object) -> None:
        if self.failure is None:
            self.failure = exception

    def run(self, refine: Callable[[], int]) -> int:
        try:
            running.add(self)
            if interpreter_is_ending.is_set() and not is_main_thread():
                raise SystemExit
            status = refine()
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
        if callbacks.too_large is not None or callbacks.progress is not None:
            callbacks.failure = SystemExit()
            while callbacks in running and time.monotonic() < deadline:
                time.sleep(0.001)
