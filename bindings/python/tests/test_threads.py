"""Threads, callbacks, signals and exit: none crashes or hangs the interpreter."""

import contextlib
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from support import SQUARE, random_points

import delhier

# Only so that a deadlock fails a test and does not hang it.
PATIENCE = 120


class Held:
    """Points that keep the call which reads them from going on until `release` returns."""

    def __init__(self, release):
        self.release = release

    def __array__(self, dtype=None, copy=None):
        self.release()
        return np.array([(1.0, 2.0)])


def run_python(program):
    prelude = f"import delhier, threading\nmesh = delhier.Mesh({SQUARE})\n"
    command = [sys.executable, "-c", prelude + program]
    child = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    return child.returncode, child.stderr


def test_readers_run_at_once():
    mesh, meeting = delhier.Mesh(SQUARE), threading.Barrier(3, timeout=PATIENCE)
    with ThreadPoolExecutor(3) as pool:
        answers = list(pool.map(mesh.nearest_many, [Held(meeting.wait)] * 3))
    assert [answer.tolist() for answer in answers] == [[0]] * 3


def test_python_runs_during_a_long_call():
    mesh, points = delhier.Mesh(), random_points(300_000).astype(np.float32)
    interval, is_in_library = sys.getswitchinterval(), False
    # Threads now change only where one lets go of the GIL.
    sys.setswitchinterval(PATIENCE)
    try:
        worker = threading.Thread(target=mesh.insert_many, args=[points])
        worker.start()
        while worker.is_alive():
            frame = sys._current_frames().get(worker.ident)
            is_in_library |= frame is not None and frame.f_code.co_name == "status_of"
            worker.join(0.001)
    finally:
        sys.setswitchinterval(interval)
    assert is_in_library


def test_editing_reading_and_closing_at_once():
    mesh = delhier.Mesh(random_points(500))

    def work(seed):
        with contextlib.suppress(delhier.ClosedError):
            for step in range(100):
                added = mesh.insert_many(random_points(50, (seed, step)))
                assert len(mesh.triangles()) > 900
                assert mesh.voronoi_areas(0, 0, 1, 1).sum() == pytest.approx(1)
                mesh.remove_many(added)
                if (seed, step) == (0, 40):
                    mesh.validate()
                    mesh.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4), timeout=PATIENCE))
    assert mesh.closed


def test_points_that_another_thread_spoils():
    points, stop = random_points(20_000), threading.Event()
    good = points.copy()

    def spoil():
        while not stop.wait(0.001):
            points[:] = good if np.isnan(points[0, 0]) else np.nan

    with ThreadPoolExecutor(1) as pool:
        pool.submit(spoil)
        try:
            for _ in range(20):
                with contextlib.suppress(delhier.CoordinateError):
                    assert np.array_equal(delhier.Mesh(points).points(), good)
        finally:
            stop.set()


def test_a_callback_cannot_use_its_mesh_even_through_a_thread():
    mesh, other = delhier.Mesh(SQUARE), delhier.Mesh()

    def progress(added, waiting):
        for use in (mesh.triangles, mesh.close, mesh.refine, mesh.copy, mesh.__init__):
            with pytest.raises(delhier.BusyError):
                use()
            with ThreadPoolExecutor(1) as pool:
                assert isinstance(pool.submit(use).exception(PATIENCE), delhier.BusyError)
        assert "busy" in repr(mesh)
        other.insert(added, waiting)

    assert mesh.refine(max_area=1, progress=progress).added > 0
    assert other.vertex_count > 0


def test_an_argument_cannot_close_the_mesh_that_reads_it():
    mesh = delhier.Mesh(SQUARE)
    with pytest.raises(delhier.BusyError):
        mesh.nearest_many(Held(mesh.close))
    assert mesh.insert(1, 1) == 4


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs POSIX timers")
def test_ctrl_c_stops_refinement():
    mesh, budget = delhier.Mesh(SQUARE), 20_000_000

    def interrupt(number, frame):
        if frame.f_code.co_name == "report":
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.raise_signal(signal.SIGINT)

    handlers = {signal.SIGALRM: interrupt, signal.SIGINT: signal.default_int_handler}
    before = {number: signal.signal(number, handler) for number, handler in handlers.items()}
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.02, 0.02)
        with pytest.raises(KeyboardInterrupt):
            mesh.refine(max_area=16 / budget, budget=budget)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        for number, handler in before.items():
            signal.signal(number, handler)
    assert mesh.vertex_count < budget / 2
    mesh.validate()


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_does_not_wait_for_threads_it_lacks():
    program = """
import os, numpy, warnings
warnings.simplefilter("ignore")
reading = threading.Event()
class Endless:
    def __array__(self, dtype=None, copy=None):
        reading.set()
        threading.Event().wait()
threading.Thread(target=mesh.nearest_many, args=[Endless()], daemon=True).start()
reading.wait()
if os.fork() == 0:
    os._exit(mesh.insert(1, 1))
assert os.waitstatus_to_exitcode(os.wait()[1]) == 4
"""
    assert run_python(program) == (0, "")


@pytest.mark.parametrize("callback", ["None", "lambda *_: False"])
def test_exit_while_a_daemon_thread_refines(callback):
    program = f"""
working = threading.Event()
def work():
    while True:
        mesh.copy().refine(max_area=1e-3, too_large={callback})
        working.set()
threading.Thread(target=work, daemon=True).start()
working.wait()
"""
    assert run_python(program) == (0, "")
