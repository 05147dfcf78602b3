"""The main table: every operation on every set, against the fastest peer."""

from dataclasses import dataclass, replace

from ..comparison import Comparison
from ..jobs import EDITED, Job
from ..point_sets import CURVES, EVEN_SETS, Kernel, box_queries_file, points_file, queries_file
from ..report import Report
from ..rounds import Medians, run_rounds
from ..settings import DYNAMIC_PEERS, OURS, PEERS, Settings


@dataclass(frozen=True)
class Row:
    label: str
    higher_floor: float
    lower_floor: float
    # As the driver takes it, with {queries}, {box_queries} or {share} still to fill in.
    operation: str
    peer_operation: str | None = None  # Where it differs from ours.
    kernel: Kernel = Kernel.INTEGERS
    threads: int = 1

    def floor_on(self, set_name: str) -> float:
        is_higher = set_name not in CURVES if self.operation == "batch" else set_name in EVEN_SETS
        return self.higher_floor if is_higher else self.lower_floor

    def edited(self) -> "Row":
        """The same work on a structure that was built one by one."""
        return replace(
            self,
            label=f"{self.label}, edited",
            operation=EDITED + self.operation,
            peer_operation=self.peer_operation and EDITED + self.peer_operation,
        )


# Queries come before removal, since they share one structure.
ROWS_ON_A_STRUCTURE = {
    "locate": Row("locate", 6, 2, "locate={queries}"),
    "locate-box": Row("locate in the box", 6, 1.5, "locate={box_queries}"),
    "nearest": Row("nearest", 5, 2, "nearest={queries}"),
    "nearest-box": Row("nearest in the box", 4, 1.5, "nearest={box_queries}"),
    "batch-locate": Row("batch locate", 12, 8, "locate-many={queries}", "locate={queries}"),
    "remove": Row("remove", 2, 2, "remove={share}"),
}
ROWS = {
    "batch": Row("batch insert, integers", 3.5, 2.5, "batch"),
    "doubles": Row("batch insert, doubles", 3, 2.2, "batch", kernel=Kernel.DOUBLES),
    "threads": Row("batch insert, two threads", 6, 4, "batch", threads=2),
    "insert": Row("insert one by one", 4, 2.5, "insert"),
    **ROWS_ON_A_STRUCTURE,
    **{f"{name}-edited": row.edited() for name, row in ROWS_ON_A_STRUCTURE.items()},
}


def run(settings: Settings, report: Report) -> None:
    comparison = Comparison(f"{settings.points:,} points", report)
    rows = [row for name, row in ROWS.items() if name in settings.rows]
    for set_name in settings.sets:
        contests = {row: jobs_for(row, set_name, settings) for row in rows}
        results = run_merged([job for jobs in contests.values() for job in jobs], settings)
        for row, jobs in contests.items():
            by_library = {job.library: results[job, job.operations[0]] for job in jobs}
            comparison.record(row.label, set_name, row.floor_on(set_name), by_library)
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


def structure_of(operation: str) -> str:
    if operation == "batch":
        return "plain"
    return "edited" if operation == "insert" or operation.startswith(EDITED) else "batch-built"


def run_merged(jobs: list[Job], settings: Settings) -> Medians:
    """Runs equal jobs once, and all of a library's work on one structure in one process."""
    groups: dict[tuple[Job, str], list[Job]] = {}
    for job in dict.fromkeys(jobs):
        key = replace(job, operations=()), structure_of(job.operations[0])
        groups.setdefault(key, []).append(job)
    merged = {
        replace(group[0], operations=tuple(job.operations[0] for job in group)): group
        for group in groups.values()
    }
    results = run_rounds(list(merged), settings)
    return {
        (job, operation): results[process, operation]
        for process, group in merged.items()
        for job, operation in zip(group, process.operations, strict=True)
    }
