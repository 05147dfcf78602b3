"""delhier's edits in bulk against its own batches, the scalar path, and the longest pause."""

from dataclasses import replace

from ..comparison import Unit, check_answers, ratio_cell, time_cell
from ..jobs import EDITED, Job, Measurement
from ..moves import LARGE_MOVE, SMALL_MOVE, spacings_file
from ..point_sets import Kernel, points_file, queries_file
from ..report import Cell, Report, Table
from ..rounds import run_rounds
from ..settings import OURS, Settings
from .solo import measure

# The distance in spacings, and the ceiling.
MOVES = {"by a fiftieth of a spacing": (SMALL_MOVE, 2 / 3), "by ten spacings": (LARGE_MOVE, 1.3)}
ADDED_SHARES = {"the second half": 0.5, "the last tenth": 0.1}
THREADS = {"one thread": 1, "two threads": 2}
PAUSE_OPTIONS = {"by default": (), "reserved, no reordering": ("--reserve", "--no-auto-reorder")}


def run(settings: Settings, report: Report) -> None:
    if OURS not in settings.libraries:
        return
    for part in (moves, filled_meshes, scalar_path, pauses):
        report.add(part(settings, report))


def moves(settings: Settings, report: Report) -> Table:
    table = Table("Moving all points: the time over that of a rebuild / the ceiling")
    for name in settings.sets:
        points = points_file(name, settings.points, Kernel.DOUBLES)
        spacings_file(name, settings.points, Kernel.DOUBLES)
        for label, (distance, ceiling) in MOVES.items():
            (move,) = measure(f"move={distance}", [points], settings, report)
            table.put(label, name, ratio_cell(move, rebuild_beside(move), ceiling=ceiling))
            table.put(f"{label}, ns a point", name, time_cell(move))
    return table


def rebuild_beside(move: Measurement) -> Measurement:
    if move.nanoseconds is None:
        return move
    return replace(move, nanoseconds=move.nanoseconds * move.rebuild_seconds / move.seconds)


def filled_meshes(settings: Settings, report: Report) -> Table:
    table = Table("A batch into a mesh that is or was filled")
    for name in settings.sets:
        points = points_file(name, settings.points, Kernel.INTEGERS)
        additions = {
            f"{part}, {label}, ns a point": Job(OURS, points, (f"extend={share}",), threads)
            for part, share in ADDED_SHARES.items()
            for label, threads in THREADS.items()
        }
        jobs = [Job(OURS, points, ("batch",)), Job(OURS, points, ("refill",)), *additions.values()]
        fresh, refill, *added = measure_alike(jobs, settings, report)
        table.put("a fresh build, ns a point", name, time_cell(fresh))
        for label, addition in zip(additions, added, strict=True):
            table.put(label, name, time_cell(addition))
        table.put("clear and fill again, over a fresh build", name, ratio_cell(refill, fresh))
    return table


def scalar_path(settings: Settings, report: Report) -> Table:
    table = Table("The scalar path's time over the default's")
    for name in settings.sets:
        queries = queries_file(name, settings.points)
        for label, kernel, operation in (
            ("batch insert, integers", Kernel.INTEGERS, "batch"),
            ("batch insert, doubles", Kernel.DOUBLES, "batch"),
            ("batch locate", Kernel.INTEGERS, f"locate-many={queries}"),
        ):
            job = Job(OURS, points_file(name, settings.points, kernel), (operation,))
            jobs = [job, replace(job, options=("--no-simd",))]
            default, scalar = measure_alike(jobs, settings, report)
            table.put(label, name, ratio_cell(scalar, default))
    return table


def pauses(settings: Settings, report: Report) -> Table:
    table = Table("Inserting random points one by one")
    points = points_file("random", settings.points, Kernel.INTEGERS)
    for label, options in PAUSE_OPTIONS.items():
        # Apart, so that reading the clock at every call is no part of the mean.
        processes = (("longest-insert",), ("insert", f"{EDITED}reorder"))
        jobs = [Job(OURS, points, operations, options=options) for operations in processes]
        longest, insert, reorder = measure_alike(jobs, settings, report)
        table.put(label, "longest call, ms", milliseconds_cell(longest))
        table.put(label, "ns an insertion", time_cell(insert))
        table.put(label, "a reorder afterwards, ms", milliseconds_cell(reorder))
    return table


def milliseconds_cell(measurement: Measurement) -> Cell:
    return time_cell(measurement, Unit.MILLISECONDS, decimals=2)


def measure_alike(jobs: list[Job], settings: Settings, report: Report) -> list[Measurement]:
    """Every operation of the jobs, which take turns. All must give the answers of the first."""
    results = run_rounds(jobs, settings)
    reference, first = jobs[0].operations[0], next(iter(results.values()))
    for (job, operation), measurement in results.items():
        work = f"{' '.join((operation, *job.options))}, {job.points.name}"
        check_answers(work, {OURS: measurement, reference: first}, report, (reference,))
    return list(results.values())
