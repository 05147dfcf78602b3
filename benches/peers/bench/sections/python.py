"""The Python package against SciPy, both called from this process."""

import importlib.metadata
import math
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import interpolate, spatial

from ..comparison import Comparison
from ..distributions import Points
from ..jobs import Measurement, Status
from ..package import install_package
from ..report import Report
from ..rounds import median
from ..settings import OURS, Settings, log

PEER = "scipy"
# SciPy's interpolation takes its queries in chunks of this many, so that it can be stopped.
CHUNK = 10_000

Contender = Callable[[], Measurement]


def run(settings: Settings, report: Report) -> None:
    if OURS not in settings.libraries:
        return
    install_package()
    import delhier

    report.environment[PEER] = importlib.metadata.version(PEER)
    comparison, count = Comparison("From Python, for each point", report), settings.points
    points, queries = np.random.default_rng(0).random((2, count, 2))
    values = 2 + np.sin(9 * points[:, 0]) * np.cos(9 * points[:, 1])

    def contest(label: str, floor: float, ours: Contender, theirs: Contender) -> None:
        samples: dict[str, list[Measurement]] = {OURS: [], PEER: []}
        for round_number in range(1, settings.rounds + 1):
            for library, measure in ((OURS, ours), (PEER, theirs)):
                log(f"Python, round {round_number}: {library} {label}")
                samples[library].append(measure())
        results = {library: median(measurements) for library, measurements in samples.items()}
        comparison.record(label, "random", floor, results, references=(PEER,))

    latest: dict[object, Any] = {}

    def build(kind: Callable[[Points], Any]) -> list[int]:
        built = latest[kind] = kind(points)
        # SciPy makes these two at once and delhier when they are first read, so both are timed.
        return [len(built.simplices), len(built.neighbors)]

    contest(
        "Delaunay, with simplices and neighbors",
        15,
        lambda: timed(lambda: build(delhier.Delaunay), count),
        lambda: timed(lambda: build(spatial.Delaunay), count),
    )

    mesh, tree = delhier.Mesh(points), spatial.cKDTree(points)
    interpolator = interpolate.LinearNDInterpolator(latest[spatial.Delaunay], values, fill_value=0)
    # Its first call works out a matrix for every triangle, which is left off the clock.
    interpolator(queries[:1])
    ticks = np.linspace(0, 1, math.isqrt(count))
    grid = np.stack(np.meshgrid(ticks, ticks), axis=-1).reshape(-1, 2)
    contest(
        "linear interpolation, scattered",
        10,
        lambda: timed(lambda: mesh.interpolate(values, queries, outside=0), count),
        lambda: timed_in_chunks(interpolator, queries, settings.limit),
    )
    contest(
        "linear interpolation, onto a grid",
        5,
        lambda: timed(lambda: mesh.interpolate_grid(values, ticks, ticks, outside=0), len(grid)),
        lambda: timed(lambda: interpolator(grid), len(grid)),
    )
    contest(
        "batch nearest",
        2,
        lambda: timed(lambda: mesh.nearest_many(queries), count),
        lambda: timed(lambda: tree.query(queries)[1], count),
    )
    comparison.publish()


def timed(work: Callable[[], ArrayLike], count: int) -> Measurement:
    start = time.perf_counter()
    answers = work()
    seconds = time.perf_counter() - start
    # A sum for each chunk, so that a run that was cut short is still compared.
    flat = np.ravel(answers)
    checks = [math.fsum(flat[at : at + CHUNK]) for at in range(0, len(flat), CHUNK)]
    return Measurement(Status.FINISHED, 1e9 * seconds / count, seconds, checks)


def timed_in_chunks(work: Callable[[Points], Points], queries: Points, limit: float) -> Measurement:
    seconds, done, checks = 0.0, 0, []
    while done < len(queries) and seconds < limit:
        chunk = queries[done : done + CHUNK]
        start = time.perf_counter()
        answers = work(chunk)
        seconds += time.perf_counter() - start
        done += len(chunk)
        checks.append(math.fsum(answers))
    status = Status.FINISHED if done == len(queries) else Status.CUT_SHORT
    return Measurement(status, 1e9 * seconds / done, seconds, checks)
