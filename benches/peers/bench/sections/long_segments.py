"""The part of meshing that shows how the time of one segment grows with the grid it crosses."""

import math
from dataclasses import replace

from ..comparison import Unit, check_answers, ratio_cell, time_cell
from ..jobs import Job, Measurement
from ..point_sets import Kernel, points_file
from ..report import Report, Table
from ..rounds import run_rounds
from ..settings import OURS, Settings

# Twice the columns are twice the edges to cross: linear time grows by 2, and quadratic by 4.
GROWTH_CEILING = 3
# A mesh's first segment pays for what it sets up, so that is timed apart, and has no ceiling.
FIRST = "first, one cell long"


def run(settings: Settings, report: Report) -> None:
    if OURS not in settings.libraries:
        return
    table = Table("One segment across a grid: microseconds, and their growth / the ceiling")
    half = math.isqrt(settings.points) // 2
    for kernel in Kernel:
        times = {side: measure(side, kernel, settings, report) for side in (half, 2 * half)}
        for name in times[half]:
            row = f"{name}, {kernel}"
            for side, by_name in times.items():
                table.put(row, f"{side**2:,} points", time_cell(by_name[name], Unit.MICROSECONDS))
            ceiling = None if name == FIRST else GROWTH_CEILING
            growth = ratio_cell(times[2 * half][name], times[half][name], ceiling=ceiling)
            table.put(row, "growth", growth)
    report.add(table)


def operations_on(side: int) -> dict[str, str]:
    """Segments that meet neither each other nor any vertex between their ends."""

    def segment(*ends: tuple[int, int]) -> str:
        return "segment=" + ",".join(str(row * side + column) for column, row in ends)

    last = side - 1
    return {
        FIRST: segment((0, 0), (1, 0)),
        "nearly along a row": segment((0, 1), (last, 2)),
        "nearly diagonal": segment((0, 3), (last - 2, last)),
    }


def measure(
    side: int, kernel: Kernel, settings: Settings, report: Report
) -> dict[str, Measurement]:
    operations = operations_on(side)
    job = Job(OURS, points_file("scan-line", side**2, kernel), tuple(operations.values()))
    # Times this short are easily disturbed, and more rounds cost little.
    results = run_rounds([job], replace(settings, rounds=2 * settings.rounds - 1))
    for operation in job.operations:
        check_answers(f"{operation}, {job.points.name}", {OURS: results[job, operation]}, report)
    return {name: results[job, operation] for name, operation in operations.items()}
