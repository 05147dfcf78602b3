"""Runs a timing driver as a child process and reads what it measured."""

import json
import signal
import subprocess
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from .drivers import driver_path
from .point_sets import point_count
from .settings import log

# Before an operation's name, this has it work on a structure that was built one by one.
EDITED = "edited-"


class Status(StrEnum):
    FINISHED = "finished"
    CUT_SHORT = "cut short"  # A loop stopped at the limit; the time is of the part that was done.
    TIMED_OUT = "timed out"  # The time, if there is one, is a lower bound.
    CRASHED = "crashed"


@dataclass(frozen=True)
class Measurement:
    status: Status
    nanoseconds: float | None = None  # For one operation.
    seconds: float = 0
    checks: list[float] = field(default_factory=list)
    resident_bytes: list[float] = field(default_factory=list)
    peak_bytes: float = 0
    # Of a mesh with segments. Only the operation "quality" gives the last two.
    triangles: int = 0
    thin_triangles: int = 0
    area: float = 0
    rebuild_seconds: float = 0  # Of the operation "move".


@dataclass(frozen=True)
class Job:
    """One process: a library, its points, and operations as the driver's command line has them."""

    library: str
    points: Path
    operations: tuple[str, ...]
    threads: int = 1
    options: tuple[str, ...] = ()


def run_job(job: Job, limit: float, query_limit: float) -> dict[str, Measurement]:
    """The measurement of each operation. Those after a failure share its fate."""
    options = [f"--threads={job.threads}", f"--limit={limit}", f"--query-limit={query_limit}"]
    options += job.options
    command = [str(driver_path(job.library)), str(job.points), *options, *job.operations]
    child = subprocess.run(command, capture_output=True, text=True, errors="replace")
    lines = [line for line in child.stdout.splitlines() if line.startswith("{")]
    measured = dict(zip(job.operations, map(parse, lines), strict=False))

    for operation in job.operations[len(lines) :]:
        if child.returncode == -signal.SIGALRM:
            bound = 1e9 * limit / point_count(job.points) if operation == "batch" else None
            measured[operation] = Measurement(Status.TIMED_OUT, bound)
        else:
            measured[operation] = Measurement(Status.CRASHED)
    if child.returncode not in (0, -signal.SIGALRM):
        last_words = " ".join(child.stderr.strip().splitlines()[-2:])
        log(f"status {child.returncode} from {' '.join(command)}: {last_words}")
    return measured


def parse(line: str) -> Measurement:
    fields = json.loads(line)
    is_whole = fields.pop("done") == fields.pop("planned")
    return Measurement(Status.FINISHED if is_whole else Status.CUT_SHORT, **fields)
