"""The main table: every operation on every set, against the fastest peer."""

from dataclasses import dataclass, replace

from ..comparison import Comparison
from ..jobs import Job
from ..point_sets import Kernel, box_queries_file, points_file, queries_file
from ..report import Report
from ..rounds import Medians, run_rounds
from ..settings import DYNAMIC_PEERS, OURS, PEERS, Settings

EVEN_SETS = ("random", "grid")


@dataclass(frozen=True)
class Row:
    label: str
    floor_on_even_sets: float
    floor_on_other_sets: float
    # As the driver takes it, with {queries}, {box_queries} or {share} still to fill in.
    operation: str
    peer_operation: str | None = None  # Where it differs from ours.
    kernel: Kernel = Kernel.INTEGERS
    threads: int = 1


# Queries come before removal, since they share one structure.
ROWS = {
    "batch": Row("batch insert, integers", 2.5, 2.5, "batch"),
    "doubles": Row("batch insert, doubles", 2, 2, "batch", kernel=Kernel.DOUBLES),
    "threads": Row("batch insert, two threads", 4, 4, "batch", threads=2),
    "insert": Row("insert one by one", 4, 1.5, "insert"),
    "locate": Row("locate", 6, 1.5, "locate={queries}"),
    "locate-box": Row("locate in the box", 6, 1.5, "locate={box_queries}"),
    "nearest": Row("nearest", 4, 1.5, "nearest={queries}"),
    "nearest-box": Row("nearest in the box", 4, 1.5, "nearest={box_queries}"),
    "batch-locate": Row("batch locate", 15, 5, "locate-many={queries}", "locate={queries}"),
    "remove": Row("remove", 2, 2, "remove={share}"),
}
# These build a structure of their own, so each gets a fresh process.
BUILDING_OPERATIONS = ("batch", "insert")


def run(settings: Settings, report: Report) -> None:
    comparison = Comparison(f"{settings.points:,} points", report)
    rows = [row for name, row in ROWS.items() if name in settings.rows]
    for set_name in settings.sets:
        contests = {row: jobs_for(row, set_name, settings) for row in rows}
        results = run_merged([job for jobs in contests.values() for job in jobs], settings)
        for row, jobs in contests.items():
            floor = row.floor_on_even_sets if set_name in EVEN_SETS else row.floor_on_other_sets
            by_library = {job.library: results[job, job.operations[0]] for job in jobs}
            comparison.record(row.label, set_name, floor, by_library)
    comparison.publish()


def jobs_for(row: Row, set_name: str, settings: Settings) -> list[Job]:
    """A job of one operation for each library that can do the row."""
    points = points_file(set_name, settings.points, row.kernel)
    values = {
        "queries": queries_file(set_name, settings.points),
        "box_queries": box_queries_file(set_name, settings.points),
        "share": settings.removed_share,
    }
    ours = row.operation.format_map(values)
    theirs = (row.peer_operation or row.operation).format_map(values)
    peers = PEERS if theirs == "batch" else DYNAMIC_PEERS
    return [
        *(Job(library, points, (ours,), row.threads) for library in settings.chosen((OURS,))),
        *(Job(library, points, (theirs,)) for library in settings.chosen(peers)),
    ]


def run_merged(jobs: list[Job], settings: Settings) -> Medians:
    """Runs equal jobs once, and all of a library's queries and removals in one process."""
    groups: dict[Job, list[Job]] = {}
    for job in dict.fromkeys(jobs):
        is_alone = job.operations[0] in BUILDING_OPERATIONS
        groups.setdefault(job if is_alone else replace(job, operations=()), []).append(job)
    merged = {
        replace(key, operations=tuple(job.operations[0] for job in group)): group
        for key, group in groups.items()
    }
    results = run_rounds(list(merged), settings)
    return {
        (job, operation): results[process, operation]
        for process, group in merged.items()
        for job, operation in zip(group, process.operations, strict=True)
    }
