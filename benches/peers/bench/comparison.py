"""Turns rival measurements of the same work into cells, and checks that the answers agree."""

import math
from enum import IntEnum

from .jobs import Measurement, Status
from .report import Cell, Report, Table
from .rounds import cost
from .settings import OURS

# The first of these that has an answer is the reference.
EXACT_PEERS = ("cgal", "triangle", "spade")
MARKS = {Status.CUT_SHORT: "~", Status.TIMED_OUT: ">"}


class Unit(IntEnum):
    NANOSECONDS = 1
    MICROSECONDS = 10**3
    MILLISECONDS = 10**6


class Comparison:
    """A table of ratios and a table of times, filled one contest at a time."""

    def __init__(self, subject: str, report: Report, unit: Unit = Unit.NANOSECONDS) -> None:
        self.ratios = Table(f"{subject}: the fastest peer's time over delhier's / the floor")
        self.times = Table(f"{subject}: {unit.name.lower()} an operation")
        self.unit = unit
        self.report = report

    def record(
        self,
        row: str,
        column: str,
        floor: float | None,
        results: dict[str, Measurement],
        references: tuple[str, ...] = EXACT_PEERS,
    ) -> None:
        """`results` has one measurement for each library that took part."""
        for library, measurement in results.items():
            self.times.put(f"{row}: {library}", column, time_cell(measurement, self.unit))
        check_answers(f"{row}, {column}", results, self.report, references)
        peers = [measurement for library, measurement in results.items() if library != OURS]
        if peers and OURS in results:
            self.ratios.put(
                row, column, ratio_cell(min(peers, key=cost), results[OURS], floor=floor)
            )

    def publish(self) -> None:
        self.report.add(self.ratios, self.times)


def time_cell(measurement: Measurement, unit: Unit = Unit.NANOSECONDS, decimals: int = 0) -> Cell:
    if measurement.nanoseconds is None:
        return Cell(measurement.status)
    mark = MARKS.get(measurement.status, "")
    time = measurement.nanoseconds / unit
    return Cell(f"{mark}{time:,.{decimals}f}", time)


def count_cell(measurement: Measurement, count: int) -> Cell:
    is_known = measurement.status is Status.FINISHED
    return Cell(f"{count:,}", count) if is_known else Cell(measurement.status)


def ratio_cell(
    above: Measurement, below: Measurement, floor: float | None = None, ceiling: float | None = None
) -> Cell:
    if above.nanoseconds is None or not below.nanoseconds or below.status is Status.TIMED_OUT:
        return Cell("none", None, floor, ceiling)
    ratio = above.nanoseconds / below.nanoseconds
    mark = MARKS.get(above.status) or MARKS.get(below.status, "")
    return Cell(f"{mark}{ratio:.{2 if ratio < 10 else 1}f}", ratio, floor, ceiling)


def check_answers(
    work: str,
    results: dict[str, Measurement],
    report: Report,
    references: tuple[str, ...] = EXACT_PEERS,
) -> None:
    if OURS in results and results[OURS].status in (Status.TIMED_OUT, Status.CRASHED):
        report.failures.append(f"{work}: {OURS} {results[OURS].status}")
    reference = next(
        (peer for peer in references if peer in results and results[peer].checks), None
    )
    if reference is None:
        return
    for library, measurement in results.items():
        pairs = zip(measurement.checks, results[reference].checks, strict=False)
        # The tolerance covers rounding in sums of squared distances; counts must be equal.
        wrong = [pair for pair in pairs if not math.isclose(*pair, rel_tol=1e-13)]
        if wrong:
            found, expected = wrong[-1]
            findings = report.failures if library == OURS else report.notes
            findings.append(f"{work}: {library} has {found:,} where {reference} has {expected:,}")
