"""How many triangles refinement makes of outlines, and how many of them stay thin."""

import math
from dataclasses import replace
from pathlib import Path
from statistics import geometric_mean

from ..comparison import check_answers, count_cell
from ..jobs import Job, Measurement, Status
from ..outlines import REAL_OUTLINES, lobed_file, real_outline_file, scattered_file
from ..report import Cell, Report, Table
from ..rounds import run_rounds
from ..settings import OURS, REFINING_PEER, Settings
from .meshing import LIMIT_FACTOR

# For our triangles over Triangle's: on any one outline, and by angle for the geometric mean.
SIZE_CEILING = 1.05
MEAN_CEILINGS = {20: 1, 30: 0.8, 33: 0.72}
# Triangle does not end at these.
HIGH_ANGLES = (38, 40)

Meshes = dict[str, Measurement]  # By library.


def run(settings: Settings, report: Report) -> None:
    ratios = Table("Quality: delhier's triangles over Triangle's / the ceiling")
    thin = Table("Quality: triangles that stay thin / the ceiling")
    sizes = Table("Quality: triangles made")
    # Counts do not vary as time does.
    once = replace(settings, rounds=1, limit=LIMIT_FACTOR * settings.limit)
    files = outlines()
    for angle in (*MEAN_CEILINGS, *HIGH_ANGLES):
        row, operation, found = f"{angle} degrees", f"quality={angle}", []
        libraries = settings.chosen((OURS,) if angle in HIGH_ANGLES else (OURS, REFINING_PEER))
        for name, outline in files.items():
            results = run_rounds([Job(each, outline, (operation,)) for each in libraries], once)
            meshes = {job.library: mesh for (job, _), mesh in results.items()}
            check_answers(f"quality at {row}, {name}", meshes, report)
            for library, mesh in meshes.items():
                sizes.put(f"{row}: {library}", name, count_cell(mesh, mesh.triangles))
                thin.put(f"{row}: {library}", name, count_cell(mesh, mesh.thin_triangles))
            if both_finished(meshes):
                ours, theirs = meshes[OURS], meshes[REFINING_PEER]
                check_same_area(f"quality at {row}, {name}", ours, theirs, report)
                found.append(ours.triangles / theirs.triangles)
                ratios.put(row, name, Cell(f"{found[-1]:.3f}", found[-1], ceiling=SIZE_CEILING))
                cell = count_cell(ours, ours.thin_triangles)
                thin.put(f"{row}: {OURS}", name, replace(cell, ceiling=theirs.thin_triangles))
        if found:
            mean = geometric_mean(found)
            ratios.put(row, "mean", Cell(f"{mean:.3f}", mean, ceiling=MEAN_CEILINGS[angle]))
    report.add(ratios, thin, sizes)


def outlines() -> dict[str, Path]:
    real = {name: file for name in REAL_OUTLINES if (file := real_outline_file(name))}
    seeded = [make(count) for make in (lobed_file, scattered_file) for count in (300, 3000)]
    return real | {file.stem: file for file in seeded}


def both_finished(meshes: Meshes) -> bool:
    return [mesh.status for mesh in meshes.values()] == [Status.FINISHED] * 2


def check_same_area(work: str, ours: Measurement, theirs: Measurement, report: Report) -> None:
    """Fewer triangles mean nothing unless they cover the same ground."""
    if not math.isclose(ours.area, theirs.area, rel_tol=1e-9):
        report.failures.append(
            f"{work}: {OURS} covers {ours.area:,} where {REFINING_PEER} covers {theirs.area:,}"
        )
