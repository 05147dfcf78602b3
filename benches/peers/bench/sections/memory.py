"""Memory after building and after moving, and under endless insertion and removal."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from ..jobs import Measurement
from ..moves import LARGE_MOVE, SMALL_MOVE, targets
from ..point_sets import Kernel, point_count, points_file
from ..report import Cell, Report, Table
from ..settings import OURS, Settings
from .solo import measure, memory_cells

RESIDENT_CEILINGS = {Kernel.INTEGERS: 80, Kernel.DOUBLES: 88}
BUILDS = {"a batch insert": "batch", "inserting one by one": "insert"}
MOVES = {"a small move of all points": SMALL_MOVE, "a large move of all points": LARGE_MOVE}
CHURN_POINTS = 200_000
CHURN_LAPS = 10
FLAT_GROWTH = 1.05

# The measurement for a set and a kernel.
Probe = Callable[[str, Kernel], Measurement]


def run(settings: Settings, report: Report) -> None:
    if OURS not in settings.libraries:
        return
    once = replace(settings, rounds=1)  # Memory does not vary as time does.
    for label, operation in BUILDS.items():
        report.add(bytes_after(label, partial(perform, operation, once, report), once))
    for label, distance in MOVES.items():
        report.add(bytes_after(label, partial(move, distance, once, report), once))
    report.add(under_churn(once, report))


def bytes_after(work: str, probe: Probe, settings: Settings) -> Table:
    table = Table(f"Bytes a point after {work} / the ceiling")
    for kernel, ceiling in RESIDENT_CEILINGS.items():
        for name in settings.sets:
            count = point_count(points_file(name, settings.points, kernel))
            resident, peak = memory_cells(probe(name, kernel), count, ceiling)
            table.put(f"resident, {kernel}", name, resident)
            table.put(f"peak, {kernel}", name, peak)
    return table


def perform(
    operation: str, settings: Settings, report: Report, name: str, kernel: Kernel
) -> Measurement:
    return measure(operation, [points_file(name, settings.points, kernel)], settings, report)[0]


def move(
    distance: float, settings: Settings, report: Report, name: str, kernel: Kernel
) -> Measurement:
    # Not cached: the targets would double the data, and are quick to make.
    with TemporaryDirectory() as folder:
        file = Path(folder, "targets")
        targets(name, settings.points, kernel, distance).tofile(file)
        return perform(f"move-to={file}", settings, report, name, kernel)


def under_churn(settings: Settings, report: Report) -> Table:
    count = min(settings.points, CHURN_POINTS)
    table = Table(f"Resident kB with {count // 2:,} vertices, each lap replacing them all twice")
    files = [points_file("random", count, kernel) for kernel in Kernel]
    churns = measure(f"churn={CHURN_LAPS}", files, settings, report)
    for kernel, churn in zip(Kernel, churns, strict=True):
        laps = churn.resident_bytes
        for number, resident in enumerate(laps, start=1):
            table.put(kernel, f"lap {number}", Cell(f"{resident / 1000:,.0f}", resident / 1000))
        if laps and laps[0] > 0:
            growth = laps[-1] / laps[0]
            table.put(kernel, "growth", Cell(f"{growth:.2f}", growth, ceiling=FLAT_GROWTH))
    return table
