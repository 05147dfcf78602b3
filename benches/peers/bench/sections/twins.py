"""Hard cases, each against an easy twin of the same size."""

import math
import statistics
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from ..distributions import Points
from ..hard_shapes import SHAPES, comb, even
from ..package import install_package, seconds
from ..report import Cell, Report, Table
from ..settings import OURS, Settings, log

# A label, the ceiling for the ratio, and the seconds of the hard case and of its twin.
Case = tuple[str, float, float, float]


def run(settings: Settings, report: Report) -> None:
    if OURS not in settings.libraries:
        return
    install_package()
    table = Table("Hard cases: the time over that of an easy twin / the ceiling")
    for count in (settings.points // 50, settings.points // 5):
        log(f"twins, {count:,} points")
        for cases in (locating, searching, small_batches, segments, parcels, exponents, simplices):
            for results in zip(*(list(cases(count)) for _ in range(settings.rounds)), strict=True):
                label, ceiling, *_ = results[0]
                ratio = statistics.median(hard / easy for *_, hard, easy in results)
                table.put(label, f"{count:,} points", Cell(f"{ratio:.1f}", ratio, ceiling=ceiling))
    report.add(table)


def locating(count: int) -> Iterator[Case]:
    from delhier import Mesh

    many, few = even(100_000, seed=2), even(1000, seed=3)
    easy = seconds(partial(Mesh(even(count)).locate_many, many)) * len(few) / len(many)
    for name in ("fan", "wheel"):
        hard = seconds(partial(Mesh(SHAPES[name](count).points).locate_many, few))
        yield f"locating in a {name}", 15, hard, easy


def searching(count: int) -> Iterator[Case]:
    from delhier import Mesh

    points, ends = SHAPES["outline"](count)
    plain, queries = Mesh(points), (even(count // 10, seed=2) - 0.5) * [1.4, 0.7]
    questions: dict[str, Callable[[Mesh], object]] = {
        "nearest": lambda mesh: mesh.nearest_many(queries),
        "k nearest": lambda mesh: mesh.k_nearest_many(queries, 4),
        "radius": lambda mesh: mesh.within_radius_many(queries, 1e-6),
    }
    for name, ask in questions.items():
        walled = plain.copy()
        walled.insert_segments(ends)
        hard, easy = (seconds(partial(ask, mesh)) for mesh in (walled, plain))
        yield f"{name}, inside an outline", 5, hard, easy


def small_batches(count: int) -> Iterator[Case]:
    from delhier import Mesh

    plain = Mesh(np.vstack([1e-9 * np.eye(2), even(count, 1000)]))
    walled, tracked, plain = plain.copy(), plain.copy(), plain.copy()
    walled.insert_segment(0, 1)
    tracked.track_changes()
    batches = even(4000, 1000, seed=2).reshape(-1, 4, 2)

    def fill(mesh: Mesh) -> float:
        return seconds(lambda: [mesh.insert_many(batch) for batch in batches])

    easy = fill(plain)
    yield "small batches, with a segment", 3, fill(walled), easy
    yield "small batches, tracked", 3, fill(tracked), easy


def segments(count: int) -> Iterator[Case]:
    from delhier import Mesh

    points, ends = comb(count * 2 // 25)
    orders = ends, np.random.default_rng(1).permutation(ends)
    meshes = [Mesh(points) for _ in orders]
    hard, easy = (seconds(partial(meshes[at].insert_segments, orders[at])) for at in (0, 1))
    yield "a comb's edges in ring order", 3, hard, easy
    yield "removing them", 3, seconds(partial(meshes[0].remove_segments, range(len(ends)))), easy


def parcels(count: int) -> Iterator[Case]:
    from delhier import Mesh

    side = math.isqrt(count // 10) + 1
    ids, corners = np.arange(side**2).reshape(side, side), np.mgrid[:side, :side].reshape(2, -1).T
    lines = np.stack([np.stack([it[:, :-1], it[:, 1:]], axis=-1) for it in (ids, ids.T)], axis=2)

    def dissolve(sign: int) -> float:
        mesh = Mesh(corners + 0.2 * even(side**2))
        borders, seeds = mesh.insert_segments(lines)[1:-1], corners[ids[:-1, :-1].ravel()] + 0.5
        mesh.mark_regions("enclosed", seeds=seeds, labels=sign * np.arange(len(seeds)))
        return seconds(partial(mesh.remove_segments, borders))

    yield "dissolving parcels with rising labels", 5, dissolve(1), dissolve(-1)


def exponents(count: int) -> Iterator[Case]:
    from delhier import Mesh

    def per_point(points: Points) -> float:
        return seconds(partial(Mesh, points)) / len(points)

    x, easy = np.linspace(-26, 26, count), per_point(even(count))
    yield "building on exp(-x^2)", 30, per_point(np.column_stack([x, np.exp(-x * x)])), easy
    yield "building on 1e-300 to 1e300", 100, per_point(10 ** (600 * even(count // 10) - 300)), easy


def simplices(count: int) -> Iterator[Case]:
    from delhier import Delaunay

    side, queries = math.isqrt(count), 1.4 * even(50_000) - 0.2
    tri = Delaunay(np.mgrid[:side, :side].reshape(2, -1).T / (side - 1))
    # This works out a matrix for every triangle, which is left off the clock.
    tri.find_simplex(queries[:9] + 5, tol=1e-9)
    hard, easy = (seconds(partial(tri.find_simplex, queries, tol=tol)) for tol in (1e-9, None))
    yield "find_simplex with tol", 3, hard, easy
