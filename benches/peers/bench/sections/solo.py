"""What the sections share that measure delhier against itself."""

from pathlib import Path

from ..comparison import check_answers
from ..jobs import Job, Measurement
from ..report import Cell, Report
from ..rounds import run_rounds
from ..settings import OURS, Settings


def measure(
    operation: str, files: list[Path], settings: Settings, report: Report
) -> list[Measurement]:
    """Our measurement on each file, the files taking turns."""
    jobs = [Job(OURS, file, (operation,)) for file in files]
    results = run_rounds(jobs, settings)
    for job in jobs:
        check_answers(f"{operation}, {job.points.name}", {OURS: results[job, operation]}, report)
    return [results[job, operation] for job in jobs]


def memory_cells(work: Measurement, count: int, ceiling: float | None) -> tuple[Cell, Cell]:
    """Resident and peak bytes a point. The peak may be half as much again as the ceiling."""
    if not work.resident_bytes:
        return Cell(work.status), Cell(work.status)
    resident, peak = work.resident_bytes[0] / count, work.peak_bytes / count
    return (
        Cell(f"{resident:.1f}", resident, ceiling=ceiling),
        Cell(f"{peak:.1f}", peak, ceiling=ceiling and 1.5 * ceiling),
    )
