"""Batch inserts of the orders and shapes that trip triangulators, against the random set."""

from ..comparison import ratio_cell, time_cell
from ..point_sets import CLIFF_SETS, Kernel, points_file
from ..report import Report, Table
from ..settings import OURS, Settings
from .solo import measure

SLOWDOWN_CEILING = 3


def run(settings: Settings, report: Report) -> None:
    if OURS not in settings.libraries:
        return
    table = Table("Cliffs: batch time against the random set / the ceiling")
    names = ["random", *CLIFF_SETS]
    for kernel in Kernel:
        files = [points_file(name, settings.points, kernel) for name in names]
        batches = dict(zip(names, measure("batch", files, settings, report), strict=True))
        for name, batch in batches.items():
            table.put(f"ns a point, {kernel}", name, time_cell(batch))
        for name in CLIFF_SETS:
            slowdown = ratio_cell(batches[name], batches["random"], ceiling=SLOWDOWN_CEILING)
            table.put(f"slowdown, {kernel}", name, slowdown)
    report.add(table)
