"""The costs that the header states, on hard shapes at n and 10 n points."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from ..hard_shapes import SHAPES, Shape, even
from ..package import install_package, seconds
from ..report import Cell, Report, Table
from ..settings import OURS, Settings, log

# The time for each item should hardly grow, but for the cache and logarithms. A linear cost grows
# by 10 or more.
GROWTH_CEILING = 5
SINGLES = 50
OBSTACLE = "an obstacle, in and out"
SEARCHES = ("nearest_many", "k_nearest_many", "within_radius_many")
# Where the header states a cost that grows with the shape, there is no ceiling.
GROWING = {
    "the degrees visited": (SEARCHES, ("fan", "wheel", "outline", "comb", "stack")),
    "the triangles met": (("within_box",), ("wheel", "outline", "comb", "stack", "rows")),
    "the degree of the new vertex": (("insert and remove", "move", OBSTACLE), ("comb", "rows")),
}

# A label, the work, and its number of items.
Operation = tuple[str, Callable[[], object], int]


def run(settings: Settings, report: Report) -> None:
    if OURS not in settings.libraries:
        return
    install_package()
    small, large = settings.points // 50, settings.points // 5
    times = Table(f"Hard shapes: microseconds an item, at {large:,} points")
    growths = Table(f"Hard shapes: how much that grew from {small:,} points / the ceiling")
    for name, make in SHAPES.items():
        log(f"costs, {name}")
        before, after = (measure(make(count), settings.rounds) for count in (small, large))
        for label, time in after.items():
            may_grow = any(label in labels and name in names for labels, names in GROWING.values())
            growth, ceiling = time / before[label], None if may_grow else GROWTH_CEILING
            times.put(label, name, Cell(f"{1e6 * time:.3g}", time))
            growths.put(label, name, Cell(f"{growth:.1f}", growth, ceiling=ceiling))
    report.add(times, growths)


def measure(shape: Shape, rounds: int) -> dict[str, float]:
    """The best seconds for an item of each operation."""
    best: dict[str, float] = {}
    for _ in range(rounds):
        for part in (whole_mesh, queries, edits):
            for label, work, items in part(shape):
                best[label] = min(seconds(work) / items, best.get(label, np.inf))
    return best


def whole_mesh(shape: Shape) -> Iterator[Operation]:
    """The items are the points."""
    from delhier import Mesh

    points, ends = shape
    mesh, count, box = Mesh(), len(points), np.ravel([points.min(axis=0), points.max(axis=0)])
    yield "insert_many", partial(mesh.insert_many, points), count
    yield "voronoi_cells", partial(mesh.voronoi_cells, *box), count
    yield "voronoi_cells_within", partial(mesh.voronoi_cells_within, [points[:: count // 5]]), count
    yield "insert_hull_segments", mesh.copy().insert_hull_segments, count
    if len(ends):
        yield "insert_segments", partial(mesh.insert_segments, ends), count
    exports = mesh.triangles, mesh.neighbors, mesh.edges, mesh.hull, mesh.pieces, mesh.points
    yield "exports, clone", lambda: [export() for export in (*exports, mesh.copy)], count
    yield "validate", mesh.validate, count
    yield "peel, boundary", lambda: mesh.boundary(rows=mesh.peel(min_angle=5)), count
    yield "mark_regions", partial(mesh.mark_regions, "even_odd"), count
    if len(ends):
        yield "remove_segments", partial(mesh.remove_segments, range(len(ends))), count
    half = np.random.default_rng(1).permutation(count)[: count // 2]
    yield "remove_many", partial(mesh.remove_many, half), count
    yield "insert_many, into a mesh", partial(mesh.insert_many, points[half]), count
    if len(ends) > count - 9:
        mesh = Mesh()
        yield "insert_polygons", partial(mesh.insert_polygons, [[points[ends[:, 0]]]]), count
        yield "remove_polygon", partial(mesh.remove_polygon, 0), count


def queries(shape: Shape) -> Iterator[Operation]:
    """Anywhere in the bounding box. Each has a fresh copy, and so pays for any index."""
    from delhier import Mesh

    points, ends = shape
    mesh, low, size = Mesh(points), points.min(axis=0), np.ptp(points, axis=0)
    mesh.insert_segments(ends)
    many, values = low + size * even(len(points) // 10, seed=2), points[:, 0]
    few, tiny, fresh = many[:SINGLES].tolist(), 1e-9 * size.min(), mesh.copy()
    yield "locate", lambda: [fresh.locate(x, y) for x, y in few], SINGLES
    yield "locate_many", partial(mesh.copy().locate_many, many), len(many)
    yield "with a tolerance", partial(mesh.copy().locate_many, many, tolerance=tiny), len(many)
    yield "interpolate", partial(mesh.copy().interpolate, values, many), len(many)
    x, y = np.sort(many[: int(len(many) ** 0.5)], axis=0).T
    yield "interpolate_grid", partial(mesh.copy().interpolate_grid, values, x, y), len(x) ** 2
    some = many[: len(many) // 20]
    for name, arguments in zip(SEARCHES, ((), (4,), (tiny,)), strict=True):
        yield name, partial(getattr(mesh.copy(), name), some, *arguments), len(some)
    yield (
        "within_box",
        lambda: [fresh.within_box(x, y, x + tiny, y + tiny) for x, y in few],
        SINGLES,
    )
    ways = np.reshape(few, (-1, 4)).tolist()
    passages = sum(1 + len(fresh.triangles_along(*way).enter) for way in ways)
    yield "triangles_along", lambda: [fresh.triangles_along(*way) for way in ways], passages


def edits(shape: Shape) -> Iterator[Operation]:
    """Single ones, a little way from some of the points."""
    from delhier import Mesh

    points, ends = shape
    mesh, spacing = Mesh(points), np.ptp(points, axis=0).min() / len(points)
    mesh.insert_segments(ends)
    chosen = np.random.default_rng(1).choice(points, SINGLES + 1)
    (start, *places) = (chosen + 1e-6 * spacing * even(SINGLES + 1, seed=2)).tolist()
    vertex = mesh.insert(*start)
    yield "insert and remove", lambda: [mesh.remove(mesh.insert(x, y)) for x, y in places], SINGLES
    yield "move", lambda: [mesh.move(vertex, x, y) for x, y in places], SINGLES

    def come_and_go(count: int) -> None:
        for place in places[:count]:
            obstacle = place + 1e-3 * spacing * np.array([[0, 0], [1, 0], [0, 1]])
            mesh.remove_polygon(mesh.insert_polygons([[obstacle]], cut=True)[0])

    come_and_go(1)
    yield OBSTACLE, partial(come_and_go, SINGLES), SINGLES
