"""Lets rival jobs take turns for some rounds, and keeps the median of each measurement."""

import math
import mmap
from collections import defaultdict
from dataclasses import replace

from .jobs import EDITED, Job, Measurement, Status, run_job
from .settings import OURS, Settings, log

# A peer's measurement that lasts this long averages its own noise, and is taken once.
LONG_SECONDS = 3.0
# Patience never ends sooner than this, so that small runs check every peer's answers.
SHORTEST_LIMIT = 1.0

Samples = dict[tuple[Job, str], list[Measurement]]
Medians = dict[tuple[Job, str], Measurement]


def run_rounds(jobs: list[Job], settings: Settings) -> Medians:
    """Peers among `jobs` are rivals wherever they have the same points and operation."""
    samples: Samples = defaultdict(list)
    for round_number in range(1, settings.rounds + 1):
        for job in jobs:
            operations = tuple(
                operation
                for operation in job.operations
                if round_number == 1 or is_worth_repeating(job, operation, samples, settings)
            )
            if not operations:
                continue
            names = " ".join(operation.partition("=")[0] for operation in operations)
            log(f"{job.points.name}, round {round_number}: {job.library} {names}")
            limit = time_limit(job, samples, settings)
            if settings.warm_pages:
                warm_pages()
            measured = run_job(replace(job, operations=operations), limit, settings.query_limit)
            for operation, measurement in measured.items():
                samples[job, operation].append(measurement)
    return {key: median(measurements) for key, measurements in samples.items()}


def warm_pages() -> None:
    """Leaves the system with free pages that have just been in use, more than most jobs need."""
    size = 512 << 20
    with mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE) as memory:
        memory.madvise(mmap.MADV_HUGEPAGE)
        memory[:: mmap.PAGESIZE] = bytes(size // mmap.PAGESIZE)


def first_of_peers(job: Job, operation: str, samples: Samples) -> list[Measurement]:
    """What the peers have measured so far for the same work in round one."""
    return [
        measurements[0]
        for (rival, rival_operation), measurements in samples.items()
        if rival.library != OURS and (rival.points, rival_operation) == (job.points, operation)
    ]


def time_limit(job: Job, samples: Samples, settings: Settings) -> float:
    """A peer's batch is stopped early once it is far from being the fastest."""
    if job.library == OURS or job.operations != ("batch",) or (job, "batch") in samples:
        return settings.limit
    rivals = first_of_peers(job, "batch", samples)
    finished = [rival.seconds for rival in rivals if rival.status is Status.FINISHED]
    patient = settings.patience * min(finished, default=math.inf)
    return min(settings.limit, max(SHORTEST_LIMIT, patient))


def is_worth_repeating(job: Job, operation: str, samples: Samples, settings: Settings) -> bool:
    last = samples[job, operation][-1]
    if last.status in (Status.TIMED_OUT, Status.CRASHED):
        return False
    if job.library == OURS:
        return True
    follows_insert = operation.startswith(EDITED) and "insert" in job.operations
    if follows_insert and not is_worth_repeating(job, "insert", samples, settings):
        return False  # Building the structure again would cost just as much.
    best = min(map(cost, first_of_peers(job, operation, samples)))
    return last.seconds < LONG_SECONDS and cost(last) <= settings.patience * best


def cost(measurement: Measurement) -> float:
    """Orders measurements by time, with those that have none last."""
    return math.inf if measurement.nanoseconds is None else measurement.nanoseconds


def median(measurements: list[Measurement]) -> Measurement:
    """The lower median, except that a crash in any round shows."""
    if measurements[-1].status is Status.CRASHED:
        return measurements[-1]
    return sorted(measurements, key=cost)[(len(measurements) - 1) // 2]
