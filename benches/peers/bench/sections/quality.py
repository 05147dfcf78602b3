"""How many triangles refinement makes of real outlines, and how many of them stay thin."""

import math
from dataclasses import replace

from ..comparison import check_answers, count_cell
from ..jobs import Job, Measurement, Status
from ..outlines import REAL_OUTLINES, real_outline_file
from ..report import Cell, Report, Table
from ..rounds import run_rounds
from ..settings import OURS, REFINING_PEER, Settings
from .meshing import LIMIT_FACTOR

ANGLES = (20, 30, 33)
SIZE_CEILING = 1.05

Meshes = dict[str, Measurement]  # By library.


def run(settings: Settings, report: Report) -> None:
    ratios = Table("Quality: delhier's triangles over Triangle's / the ceiling")
    thin = Table("Quality: triangles that stay thin / the ceiling")
    sizes = Table("Quality: triangles made")
    # Counts do not vary as time does.
    once = replace(settings, rounds=1, limit=LIMIT_FACTOR * settings.limit)
    libraries = settings.chosen((OURS, REFINING_PEER))
    for name in REAL_OUTLINES:
        outline = real_outline_file(name)
        if outline is None:
            continue
        for angle in ANGLES:
            row, operation = f"{angle} degrees", f"quality={angle}"
            results = run_rounds([Job(each, outline, (operation,)) for each in libraries], once)
            meshes = {job.library: mesh for (job, _), mesh in results.items()}
            check_answers(f"quality at {row}, {name}", meshes, report)
            for library, mesh in meshes.items():
                sizes.put(f"{row}: {library}", name, count_cell(mesh, mesh.triangles))
                thin.put(f"{row}: {library}", name, count_cell(mesh, mesh.thin_triangles))
            if both_finished(meshes):
                ours, theirs = meshes[OURS], meshes[REFINING_PEER]
                check_same_area(f"quality at {row}, {name}", ours, theirs, report)
                ratio = ours.triangles / theirs.triangles
                ratios.put(row, name, Cell(f"{ratio:.3f}", ratio, ceiling=SIZE_CEILING))
                cell = count_cell(ours, ours.thin_triangles)
                thin.put(f"{row}: {OURS}", name, replace(cell, ceiling=theirs.thin_triangles))
    report.add(ratios, thin, sizes)


def both_finished(meshes: Meshes) -> bool:
    return [mesh.status for mesh in meshes.values()] == [Status.FINISHED] * 2


def check_same_area(work: str, ours: Measurement, theirs: Measurement, report: Report) -> None:
    """Fewer triangles mean nothing unless they cover the same ground."""
    if not math.isclose(ours.area, theirs.area, rel_tol=1e-9):
        report.failures.append(
            f"{work}: {OURS} covers {ours.area:,} where {REFINING_PEER} covers {theirs.area:,}"
        )
