"""How batch time a point grows with the number of random points."""

from dataclasses import replace

from ..comparison import ratio_cell, time_cell
from ..point_sets import Kernel, points_file
from ..report import Report, Table
from ..settings import OURS, Settings
from .solo import measure, memory_cells

TENFOLD_GROWTH_CEILING = 1.3


def run(settings: Settings, report: Report) -> None:
    if OURS not in settings.libraries:
        return
    table = Table("Batch insert as the set grows / the ceiling")
    patient = replace(settings, limit=100 * settings.limit)
    for kernel in Kernel:
        counts = [settings.points, 10 * settings.points]
        files = [points_file("random", count, kernel) for count in counts]
        batches = measure("batch", files, patient, report)
        if settings.huge and kernel is Kernel.INTEGERS:
            counts.append(100 * settings.points)
            huge = points_file("random", counts[-1], kernel)
            batches += measure("batch", [huge], replace(patient, rounds=1), report)

        for count, batch in zip(counts, batches, strict=True):
            row = f"{count:,} {kernel}"
            ceiling = TENFOLD_GROWTH_CEILING if count == counts[1] else None
            resident, peak = memory_cells(batch, count, None)
            table.put(row, "ns a point", time_cell(batch))
            table.put(row, "growth", ratio_cell(batch, batches[0], ceiling=ceiling))
            table.put(row, "resident bytes a point", resident)
            table.put(row, "peak bytes a point", peak)
    report.add(table)
