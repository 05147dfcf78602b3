"""Constrained triangulation and refinement, against the fastest peer."""

import math
from dataclasses import dataclass, replace
from pathlib import Path

from ..comparison import Comparison, Unit, count_cell
from ..jobs import Job
from ..outlines import circle_file, lobed_file, real_outline_file, square_file
from ..report import Report, Table
from ..rounds import run_rounds
from ..settings import CONSTRAINING_PEERS, OURS, REFINING_PEER, Settings
from . import long_segments

CONSTRAINING_FLOOR = 2.5
ANGLE_FLOOR = 1.5
AREA_FLOOR = 2.5
OUTLINE = "countries-10m"
# Refinement makes several times the triangles of the batches that --limit is meant for.
LIMIT_FACTOR = 6


@dataclass(frozen=True)
class Contest:
    label: str
    outline: str
    points: Path
    operation: str
    peers: tuple[str, ...] = (REFINING_PEER,)
    floor: float = ANGLE_FLOOR


def run(settings: Settings, report: Report) -> None:
    comparison = Comparison("Meshing", report, Unit.MILLISECONDS)
    sizes = Table("Meshing: triangles made")
    patient = replace(settings, limit=LIMIT_FACTOR * settings.limit)
    for contest in contests(settings):
        libraries = settings.chosen((OURS, *contest.peers))
        jobs = [Job(library, contest.points, (contest.operation,)) for library in libraries]
        results = run_rounds(jobs, patient)
        by_library = {job.library: results[job, contest.operation] for job in jobs}
        comparison.record(contest.label, contest.outline, contest.floor, by_library)
        for library, mesh in by_library.items():
            cell = count_cell(mesh, mesh.triangles)
            sizes.put(f"{contest.label}: {library}", contest.outline, cell)
    comparison.publish()
    report.add(sizes)
    long_segments.run(settings, report)


def contests(settings: Settings) -> list[Contest]:
    # An area limit of 1 gives about three triangles for every two units of area.
    square = square_file(math.isqrt(settings.points))
    by_area = Contest("refine by area", "square", square, "refine=20,1", floor=AREA_FLOOR)
    fine, coarse = lobed_file(settings.points // 10), lobed_file(settings.points // 300)
    limit = f"refine=20,{20 / settings.points:.12f}"
    seeded = [
        by_area,
        Contest("refine by area", "small lobed", coarse, limit, floor=AREA_FLOOR),
        Contest("refine to 30 degrees", "small lobed", coarse, "refine=30"),
        Contest("refine to 30 degrees", "lobed", fine, "refine=30"),
        Contest("refine to 30 degrees", "circle", circle_file(settings.points // 10), "refine=30"),
    ]
    outline = real_outline_file(OUTLINE)
    if outline is None:
        return seeded
    return [
        Contest(
            "constrained triangulation",
            OUTLINE,
            outline,
            "constrain",
            CONSTRAINING_PEERS,
            CONSTRAINING_FLOOR,
        ),
        Contest("refine to 20 degrees", OUTLINE, outline, "refine=20"),
        Contest("refine to 30 degrees", OUTLINE, outline, "refine=30"),
        *seeded,
    ]
