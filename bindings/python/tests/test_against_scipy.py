"""The same answers as SciPy, on seeded points and on real ones."""

from fractions import Fraction
from functools import cache

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import interpolate, spatial
from support import point_set, row_set

import delhier

SETS = [
    "seeded",
    "points/field-2828.xy",
    "points/lake-superior.xy",
    "points/ukraine.xy",
    "points/world-towns.xy.gz",
]
pytestmark = pytest.mark.parametrize("name", SETS)


@cache
def prepared(name):
    """Distinct points, since libraries may keep either of two copies; their mesh; and queries."""
    points = np.unique(point_set(name), axis=0)
    low, high = points.min(axis=0), points.max(axis=0)
    margin = (high - low) / 20
    queries = np.random.default_rng(1).uniform(low - margin, high + margin, (1000, 2))
    return points, delhier.Mesh(points), queries


@cache
def scipy_delaunay(name):
    return spatial.Delaunay(prepared(name)[0])


@cache
def shared_triangles(name):
    return row_set(prepared(name)[1].triangles()) & row_set(scipy_delaunay(name).simplices)


def circle_excess(corners, point):
    """Exactly 0 on the circle of the corners; otherwise the determinant over its terms' size."""
    offsets = [[Fraction(a) - Fraction(b) for a, b in zip(c, point, strict=True)] for c in corners]
    terms = [
        (ax * ax + ay * ay) * (bx * cy - by * cx)
        for (ax, ay), (bx, by), (cx, cy) in (offsets[k:] + offsets[:k] for k in range(3))
    ]
    return sum(terms) / sum(map(abs, terms))


def test_triangles_differ_only_where_scipys_are_tied_or_wrong(name):
    points, theirs = prepared(name)[0], scipy_delaunay(name)
    ours, shared = delhier.Delaunay(points), shared_triangles(name)
    assert ours.nsimplex == theirs.nsimplex
    assert row_set(ours.convex_hull) == row_set(theirs.convex_hull)
    assert len(shared) > 0.8 * ours.nsimplex
    for row, corners in enumerate(np.sort(theirs.simplices).tolist()):
        if tuple(corners) not in shared:
            around = theirs.simplices[[n for n in theirs.neighbors[row] if n >= 0]]
            opposite = set(around.flat) - set(corners)
            circle = points[theirs.simplices[row]]
            assert max(circle_excess(circle, points[vertex]) for vertex in opposite) >= 0


def test_find_simplex(name):
    points, _, queries = prepared(name)
    ours, theirs = delhier.Delaunay(points), scipy_delaunay(name)
    rows, their_rows = ours.find_simplex(queries), theirs.find_simplex(queries)
    assert_array_equal(rows < 0, their_rows < 0)
    found = row_set(ours.simplices[rows[rows >= 0]])
    expected = row_set(theirs.simplices[their_rows[rows >= 0]])
    assert found & shared_triangles(name) == expected & shared_triangles(name) != set()


def test_nearest_k_nearest_radius_and_box(name):
    points, mesh, queries = prepared(name)
    tree = spatial.cKDTree(points)
    distances, indices = tree.query(queries, 6)
    assert_array_equal(mesh.nearest_many(queries), indices[:, 0])
    assert_array_equal(mesh.k_nearest_many(queries, 6), indices)

    radius = np.quantile(distances[:, -1], 0.3) * 1.01
    expected = tree.query_ball_point(queries, radius, return_sorted=True)
    assert [found.tolist() for found in mesh.within_radius_many(queries, radius)] == list(expected)
    for query in queries[:50]:
        in_box = tree.query_ball_point(query, radius, p=np.inf, return_sorted=True)
        assert mesh.within_box(*(query - radius), *(query + radius)).tolist() == in_box


def test_voronoi_cells(name):
    points, mesh, queries = prepared(name)
    low, high = queries.min(axis=0), queries.max(axis=0)
    areas, cells = mesh.voronoi_areas(*low, *high), mesh.voronoi_cells(*low, *high)
    assert areas.sum() == pytest.approx(np.prod(high - low), rel=1e-12)

    theirs, compared = spatial.Voronoi(points), 0
    for vertex in range(0, len(points), 1 + len(points) // 1000):
        region = theirs.regions[theirs.point_region[vertex]]
        corners = theirs.vertices[region]
        if -1 not in region and ((low < corners) & (corners < high)).all():
            compared += 1
            assert areas[vertex] == pytest.approx(spatial.ConvexHull(corners).volume, rel=1e-6)
            gaps = spatial.distance.cdist(corners, cells[vertex])
            assert max(gaps.min(axis=0).max(), gaps.min(axis=1).max()) < 1e-6 * gaps.max()
    assert compared > 500


def test_linear_interpolation(name):
    points, mesh, queries = prepared(name)
    values, theirs = np.random.default_rng(2).random(len(points)), scipy_delaunay(name)
    # Where ties went another way, so does the surface.
    rows = theirs.find_simplex(queries)
    corners = np.sort(theirs.simplices[rows]).tolist()
    queries = queries[(rows < 0) | [tuple(row) in shared_triangles(name) for row in corners]]
    expected = interpolate.LinearNDInterpolator(theirs, values)(queries)
    assert np.isfinite(expected).sum() > 300
    assert_allclose(mesh.interpolate(values, queries), expected, atol=1e-9)
    assert_allclose(mesh.interpolate(values, points), values, atol=1e-12)
