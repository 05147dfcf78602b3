"""Memory after a batch insert, and under endless insertion and removal."""

from dataclasses import replace

from ..point_sets import Kernel, point_count, points_file
from ..report import Cell, Report, Table
from ..settings import OURS, Settings
from .solo import measure, memory_cells

RESIDENT_CEILINGS = {Kernel.INTEGERS: 80, Kernel.DOUBLES: 88}
CHURN_POINTS = 200_000
CHURN_LAPS = 10
FLAT_GROWTH = 1.05


def run(settings: Settings, report: Report) -> None:
    if OURS in settings.libraries:
        once = replace(settings, rounds=1)  # Memory does not vary as time does.
        report.add(after_batch(once, report), under_churn(once, report))


def after_batch(settings: Settings, report: Report) -> Table:
    table = Table("Bytes a point after a batch insert / the ceiling")
    for kernel, ceiling in RESIDENT_CEILINGS.items():
        files = [points_file(name, settings.points, kernel) for name in settings.sets]
        batches = measure("batch", files, settings, report)
        for name, file, batch in zip(settings.sets, files, batches, strict=True):
            resident, peak = memory_cells(batch, point_count(file), ceiling)
            table.put(f"resident, {kernel}", name, resident)
            table.put(f"peak, {kernel}", name, peak)
    return table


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
