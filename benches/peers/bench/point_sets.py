"""The named point sets and their queries, as seeded files that are made once and kept."""

import zlib
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

import numpy as np
from numpy.random import Generator

from . import distributions
from .distributions import Distribution, Points
from .drivers import is_stale
from .settings import BUILD, log

COORDINATE_LIMIT = 2**24
MOST_DRAWS = 20
# Not a power of two: it gives the towns their degrees and the grid a spacing of 0.1.
UNITS_IN_ONE_DOUBLE = 10_000


class Kernel(StrEnum):
    INTEGERS = "integers"
    DOUBLES = "doubles"


def unchanged(points: Points, _: Kernel) -> Points:
    return points


def sorted_by_x(points: Points, _: Kernel) -> Points:
    return points[np.lexsort((points[:, 1], points[:, 0]))]


def in_scan_lines(points: Points, _: Kernel) -> Points:
    return points[np.lexsort((points[:, 0], points[:, 1]))]


def with_far_outlier(points: Points, kernel: Kernel) -> Points:
    points[len(points) // 2] = COORDINATE_LIMIT if kernel is Kernel.INTEGERS else 1e30
    return points


def with_one_just_off(points: Points, kernel: Kernel) -> Points:
    y = points[-1, 1]
    points[-1, 1] = y + 1 if kernel is Kernel.INTEGERS else y + 1e-9
    return points


@dataclass(frozen=True)
class PointSet:
    distribution: Distribution
    # Where queries fall, if not in the distribution itself.
    query_distribution: Distribution | None = None
    queries_fill_box: bool = False
    # Applied last, to the shuffled points.
    arrange: Callable[[Points, Kernel], Points] = unchanged


STANDARD_SETS = {
    "random": PointSet(distributions.square),
    "grid": PointSet(distributions.grid, queries_fill_box=True),
    "turned-grid": PointSet(distributions.turned_grid, distributions.inside_turned_grid),
    "ellipse": PointSet(distributions.ellipse),
    "ellipse2": PointSet(distributions.ellipse_in_square),
    "circle": PointSet(distributions.circle),
    "parabola": PointSet(distributions.parabola),
    "clusters": PointSet(distributions.clusters),
    "world-towns": PointSet(distributions.towns, distributions.near_towns),
}
EVEN_SETS = ("random", "grid", "turned-grid")
CURVES = ("ellipse", "ellipse2", "circle", "parabola")
CLIFF_SETS = {
    "sorted": PointSet(distributions.square, arrange=sorted_by_x),
    "scan-line": PointSet(distributions.grid, arrange=in_scan_lines),
    "far-outlier": PointSet(distributions.small_square, arrange=with_far_outlier),
    "nested-clusters": PointSet(distributions.nested_clusters),
    "line-plus-one": PointSet(distributions.line, arrange=with_one_just_off),
}
ALL_SETS = STANDARD_SETS | CLIFF_SETS


def available(names: list[str]) -> list[str]:
    if "world-towns" in names and not distributions.TOWNS_FILE.exists():
        log(f"skipping world-towns: there is no {distributions.TOWNS_FILE}")
        return [name for name in names if name != "world-towns"]
    return names


def points_file(name: str, count: int, kernel: Kernel) -> Path:
    """Distinct points, so that each has a vertex to remove. world-towns may have fewer."""
    point_set = ALL_SETS[name]

    def generate(generator: Generator) -> Points:
        if kernel is Kernel.INTEGERS:
            points = distinct_integers(point_set.distribution, generator, count)
        else:
            points = point_set.distribution(generator, count) / UNITS_IN_ONE_DOUBLE
        return point_set.arrange(shuffled(points, generator), kernel)

    return cached(f"{name}-{count}.{kernel}", generate)


def queries_file(name: str, count: int) -> Path:
    """Fresh integer points from the set's own distribution."""
    point_set = ALL_SETS[name]
    if point_set.queries_fill_box:
        return box_queries_file(name, count)
    distribution = point_set.query_distribution or point_set.distribution
    return cached(
        f"{name}-{count}-queries.{Kernel.INTEGERS}",
        lambda generator: shuffled(rounded(distribution(generator, count)), generator),
    )


def box_queries_file(name: str, count: int) -> Path:
    """Integer points that are uniform in the set's bounding box."""

    def generate(generator: Generator) -> Points:
        points = read_points(points_file(name, count, Kernel.INTEGERS))
        return rounded(generator.uniform(points.min(axis=0), points.max(axis=0), (count, 2)))

    return cached(f"{name}-{count}-box-queries.{Kernel.INTEGERS}", generate)


def read_points(file: Path) -> Points:
    return np.fromfile(file).reshape(-1, 2)


def point_count(file: Path) -> int:
    return file.stat().st_size // (2 * np.dtype(np.float64).itemsize)


def cached(file_name: str, generate: Callable[[Generator], Points], *sources: Path) -> Path:
    """Made again when this module, the distributions or any of `sources` change."""
    path = BUILD / "data" / file_name
    if is_stale(path, [Path(__file__), Path(distributions.__file__), *sources]):
        path.parent.mkdir(parents=True, exist_ok=True)
        # Renamed when whole, so that an interrupted run leaves no short file in the cache.
        unfinished = path.with_suffix(".unfinished")
        generate(np.random.default_rng(zlib.crc32(file_name.encode()))).tofile(unfinished)
        unfinished.replace(path)
    return path


def shuffled(points: Points, generator: Generator) -> Points:
    return points[generator.permutation(len(points))]


def rounded(points: Points) -> Points:
    return np.clip(np.rint(points), -COORDINATE_LIMIT, COORDINATE_LIMIT)


def distinct_integers(distribution: Distribution, generator: Generator, count: int) -> Points:
    """Draws again for points that round to the same place, unless the set has no more."""
    span = 2 * COORDINATE_LIMIT + 1
    keys = np.empty(0)  # A point packs exactly into one double, and those sort fast.
    for _ in range(MOST_DRAWS):
        x, y = (rounded(distribution(generator, count - len(keys))) + COORDINATE_LIMIT).T
        keys = np.sort(np.concatenate([keys, x * span + y]))
        keys = keys[np.diff(keys, prepend=-1) != 0]
        if len(keys) == count:
            break
    offsets: Points = np.column_stack(np.divmod(keys, span))
    return offsets - COORDINATE_LIMIT
