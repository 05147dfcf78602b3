"""The stand-ins for Triangle and qdelaunay, each against its original on the same call."""

import shutil
import subprocess
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from ..comparison import Comparison
from ..drivers import (
    Inputs,
    build_with_cmake,
    install_package,
    is_stale,
    link_driver,
    triangle_inputs,
)
from ..jobs import Job, Measurement, Status, run_job
from ..point_sets import Kernel, point_count, points_file
from ..report import Report
from ..rounds import median
from ..settings import BUILD, OURS, Settings, log

# qdelaunay needs longer than the batches that --limit is meant for.
LIMIT_FACTOR = 6

# Takes the points and a limit in seconds.
Contender = Callable[[Path, float], Measurement]


def run(settings: Settings, report: Report) -> None:
    comparison = Comparison("Replacements, for each point", report)
    points = points_file("random", settings.points, Kernel.DOUBLES)
    for label, floor, peer, prepare in (
        ('triangulate("zQ")', 3, "triangle", prepare_library),
        ("qdelaunay Qt i, file to file", 10, "qhull", prepare_command),
    ):
        contenders = {library: prepare(library) for library in settings.chosen((OURS, peer))}
        results = take_turns(label, contenders, points, settings)
        comparison.record(label, "random", floor, results, references=(peer,))
    comparison.publish()


def take_turns(
    label: str, contenders: dict[str, Contender], points: Path, settings: Settings
) -> dict[str, Measurement]:
    samples: dict[str, list[Measurement]] = {library: [] for library in contenders}
    for round_number in range(1, settings.rounds + 1):
        for library, measure in contenders.items():
            if all(sample.status is Status.FINISHED for sample in samples[library]):
                log(f"{points.name}, round {round_number}: {library} {label}")
                samples[library].append(measure(points, LIMIT_FACTOR * settings.limit))
    return {library: median(measurements) for library, measurements in samples.items()}


def prepare_library(library: str) -> Contender:
    if library == OURS:
        folder = build_with_cmake("delhier_triangle")
        inputs: Inputs = [folder / "libdelhier_triangle.so", f"-Wl,-rpath,{folder}"]
    else:
        inputs = triangle_inputs()
    driver = f"{library}-zQ"
    link_driver(driver, "triangle", ['-DBATCH_SWITCHES="zQ"', *inputs])
    return lambda points, limit: run_job(Job(driver, points, ("batch",)), limit, limit)["batch"]


def prepare_command(library: str) -> Contender:
    if library == OURS:
        return partial(time_command, build_with_cmake("delhier_commands") / "delhier-qdelaunay")
    if shutil.which("qdelaunay") is None:
        install_package("qhull-bin")
    return partial(time_command, "qdelaunay")


def time_command(command: str | Path, points: Path, limit: float) -> Measurement:
    count, result = point_count(points), BUILD / "qdelaunay-output.txt"
    with text_file(points).open("rb") as source, result.open("wb") as sink:
        start = time.perf_counter()
        try:
            # Waiting on a pipe ends at once; without one, a timeout is polled for.
            child = subprocess.run(
                [command, "Qt", "i"],
                stdin=source,
                stdout=sink,
                stderr=subprocess.PIPE,
                timeout=limit,
            )
        except subprocess.TimeoutExpired:
            return Measurement(Status.TIMED_OUT, 1e9 * limit / count)
        seconds = time.perf_counter() - start
    if child.returncode != 0:
        log(f"status {child.returncode} from {command}: {child.stderr.decode(errors='replace')}")
        return Measurement(Status.CRASHED)
    with result.open("rb") as lines:
        declared, rows = int(next(lines)), sum(1 for _ in lines)
    return Measurement(Status.FINISHED, 1e9 * seconds / count, seconds, [declared, rows])


def text_file(points: Path) -> Path:
    """The points with 16 digits, as rbox writes them."""
    path = points.with_suffix(".txt")
    if is_stale(path, [points]):
        unfinished = path.with_suffix(".unfinished")
        rows = np.fromfile(points).reshape(-1, 2)
        np.savetxt(unfinished, rows, "%.16g", header=f"2\n{len(rows)}", comments="")
        unfinished.replace(path)
    return path
