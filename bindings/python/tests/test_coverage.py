"""Voronoi cells fit together, as shapely sees it."""

import numpy as np
import pytest
import shapely
from support import UTM, box, grid, on_circle, point_set, random_points, turned

import delhier

SETS = {
    "decimal": lambda: grid(30, 0.1),
    "turned": lambda: turned(grid(30, 0.1), 0.3),
    "diagonal": lambda: turned(grid(30), np.pi / 4),
    "utm": lambda: turned(grid(30, 2.5), 1.1, UTM),
    "six decimals": lambda: turned(grid(30), 0.7, UTM).round(6),
    "hexagonal": lambda: grid(30) @ [[1, 0], [0.5, 0.75**0.5]],
    "circle": lambda: on_circle(500) + 0.5,
    "utm circle": lambda: 50 * on_circle(360) + UTM,
    "ellipse": lambda: on_circle(1000, 0.5) + 3,
    "polar": lambda: np.concatenate([on_circle(60) * (1 + step) for step in range(15)]) + 7,
    "parabola": lambda: np.linspace(-1, 1, 1001)[:, np.newaxis] ** [1, 2],
    "rounded circle": lambda: (100 * on_circle(100) + UTM).round(6),
    "near ties": lambda: point_set("points/near-degenerate-1000.xy"),
    "line": lambda: turned(grid(20)[:20], 0.3),
    "random": lambda: random_points(1000),
    "lake": lambda: point_set("points/lake-superior.xy"),
    "field": lambda: point_set("points/field-2828.xy"),
}


def boxes_for(points):
    """Wide, tight, and with sides through corners of the diagram."""
    low, high = points.min(axis=0), points.max(axis=0)
    wide = np.r_[2 * low - high, 2 * high - low]
    corners = np.unique(delhier.Mesh(points).voronoi_cells(*wide).items, axis=0)
    chosen = np.random.default_rng(0).choice(corners, (4, 2))
    through = [np.r_[pair.min(axis=0), pair.max(axis=0)] for pair in chosen]
    return [it for it in (wide, np.r_[low, high], *through) if min(it[2:] - it[:2]) > 1e-3]


@pytest.mark.parametrize("name", SETS)
def test_cells_in_a_box_share_their_edges(name):
    points = SETS[name]()
    mesh = delhier.Mesh(points)
    for bounds in boxes_for(points):
        cells = [list(map(tuple, it.tolist())) for it in mesh.voronoi_cells(*bounds) if len(it)]
        edges = {(cell[at - 1], corner) for cell in cells for at, corner in enumerate(cell)}
        for a, b in edges - {(b, a) for a, b in edges}:
            assert any(a[side % 2] == b[side % 2] == bounds[side] for side in range(4))
        shapes = [shapely.Polygon(cell) for cell in cells]
        assert shapely.is_valid(shapes).all()
        assert shapely.coverage_is_valid(shapes)


def test_the_cells_of_a_turned_grid_are_squares():
    cells = delhier.Mesh(turned(grid(20), 0.3, UTM)).voronoi_cells(0, 0, 1e7, 1e7)
    assert (np.diff(cells.offsets).reshape(20, 20)[1:-1, 1:-1] == 4).all()


@pytest.mark.parametrize("name", SETS)
def test_cells_cover_any_polygon(name):
    points = SETS[name]()
    low, size = points.min(axis=0), np.ptp(points, axis=0)
    star = 0.5 + on_circle(14) * np.resize([0.6, 0.2], (14, 1))
    rings = [low + size * it for it in (star, box(0.45, 0.45, 0.1, 0.05), box(2, 2))]
    region = shapely.Polygon(rings[0], rings[1:2]) | shapely.Polygon(rings[2])
    mesh = delhier.Mesh(points)
    found = mesh.voronoi_cells_within(rings)
    cells = [shapely.MultiPolygon([(it[0], it[1:]) for it in parts]) for parts in found]
    assert shapely.is_valid(cells).all()
    assert shapely.coverage_is_valid(cells)
    whole = [shapely.Polygon(it) for it in mesh.voronoi_cells(*region.bounds)]
    expected = shapely.area(shapely.intersection(whole, region))
    assert shapely.area(cells) == pytest.approx(expected, abs=1e-9 * region.area)
    assert len(shapely.coverage_union_all(cells).geoms) == 2
