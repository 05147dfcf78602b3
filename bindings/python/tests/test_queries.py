"""Queries on both kinds of mesh, against answers worked out by hand or by brute force."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse
from support import SQUARE, point_set, random_points, row_set

import delhier
from delhier import LocationKind

SCHEMES = ["barycentric", "natural_neighbor"]


@pytest.fixture(params=[np.float64, np.int32])
def dtype(request):
    return request.param


@pytest.fixture
def edited(dtype):
    """A mesh that fills the square to 1000, with some ids not in use."""
    inner = np.unique(np.round(1 + 998 * random_points(2000)), axis=0)
    mesh = delhier.Mesh(np.vstack([250 * np.array(SQUARE), inner]), dtype=dtype)
    mesh.remove_many(range(10, 500, 7))
    return mesh


def test_locate(dtype):
    mesh = delhier.Mesh([(0, 0), (4, 0), (0, 4)], dtype=dtype)
    expected = {
        (9, 9): (LocationKind.OUTSIDE, []),
        (1, 1): (LocationKind.IN_TRIANGLE, [0, 1, 2]),
        (2, 0): (LocationKind.ON_EDGE, [0, 1]),
        (0, 4): (LocationKind.ON_VERTEX, [2]),
    }
    many = mesh.locate_many(list(expected))
    for row, (point, (kind, vertices)) in enumerate(expected.items()):
        one = mesh.locate(*point, hint=row % 3)
        assert (one.kind, sorted(one.vertices)) == (kind, vertices)
        assert (many.kinds[row], many.triangle_ids[row]) == (kind, one.triangle_id)
        assert sorted(many.vertices[row]) == [-1] * (3 - len(vertices)) + vertices
    assert mesh.triangle_rows(many.triangle_ids).tolist() == [-1, 0, 0, 0]


def test_proximity(edited):
    alive = edited.vertices()
    points = edited.points()[alive]
    squares = ((points - (300, 400)) ** 2).sum(axis=1)
    by_distance = alive[np.lexsort((points[:, 1], points[:, 0], squares))]
    assert edited.nearest(300, 400) == edited.nearest_many((300, 400)) == by_distance[0]
    assert_array_equal(edited.k_nearest(300, 400, 40), by_distance[:40])
    for radius in (0, 50, 700, np.inf):
        expected = alive[squares <= radius**2]
        assert_array_equal(edited.within_radius(300, 400, radius), expected)
        assert_array_equal(edited.within_radius_many([(0, 0), (300, 400)], radius)[-1], expected)
    assert_array_equal(edited.within_box(0, 0, 1000, 200), alive[points[:, 1] <= 200])


def test_too_few_vertices(dtype):
    mesh = delhier.Mesh(dtype=dtype)
    with pytest.raises(delhier.EmptyMeshError):
        mesh.nearest(0, 0)
    mesh.insert(1, 1)
    assert mesh.k_nearest_many([(0, 0)], 3).tolist() == [[0, -1, -1]]
    assert mesh.k_nearest_many([], 3).shape == (0, 3)
    assert len(mesh.within_radius_many([], 1)) == 0


@pytest.mark.parametrize("source", ["typed in", "awkward/voronoi-of-three.xy"])
def test_three_cells_fill_their_box(dtype, source):
    points = [(0, 0), (1, -6), (0, -6)] if source == "typed in" else point_set(source)
    areas = delhier.Mesh(points, dtype=dtype).voronoi_areas(-3, -9, 4, 3)
    assert areas.sum() == pytest.approx(84, rel=1e-14)
    assert areas[2] == 3.5 * 6


def test_cells_by_id(edited):
    box = 0, 0, 1000, 1000
    cells, areas = edited.voronoi_cells(*box), edited.voronoi_areas(*box)
    assert len(cells) == len(areas) == edited.vertex_id_limit
    assert (cells[10].shape, areas[10]) == ((0, 2), 0)
    for vertex in (0, 11, 900):
        corners, area = edited.voronoi_cell(vertex, *box)
        assert_array_equal(corners, cells[vertex])
        assert area == areas[vertex] > 0


@pytest.mark.parametrize("scheme", SCHEMES)
def test_linear_fields_are_reproduced(edited, scheme):
    xy, queries = edited.points(), np.round(1000 * random_points(60, seed=1))
    found = edited.interpolate(xy, queries.reshape(3, 20, 2), scheme=scheme)
    assert_allclose(found, queries.reshape(3, 20, 2), atol=1e-9)

    matrix = sparse.csr_array(edited.weights_many(queries, scheme=scheme), (60, len(xy)))
    assert_allclose(matrix @ xy, queries, atol=1e-9)
    vertices, weights = edited.weights(*queries[0], scheme=scheme)
    assert_allclose(weights @ xy[vertices], queries[0])
    assert len(edited.weights(-1, 0, scheme=scheme).vertices) == 0

    grid = edited.interpolate_grid(
        xy @ [1.0, 2], [0, 10, 1001], [0, 1000], scheme=scheme, outside=-1
    )
    assert_allclose(grid, [[0, 10, -1], [2000, 2010, -1]])


def test_the_schemes_differ():
    mesh = delhier.Mesh(SQUARE)
    assert_allclose(mesh.weights(2, 2, scheme="natural_neighbor").weights, [0.25] * 4)
    assert mesh.weights(2, 2).weights.max() == 0.5


def test_bad_queries(dtype):
    mesh = delhier.Mesh(SQUARE, dtype=dtype)
    for misuse in (
        lambda: mesh.interpolate([1, 2, 3], (1, 1)),
        lambda: mesh.interpolate(1, (1, 1)),
        lambda: mesh.interpolate_grid(range(4), [[1]], [1]),
        lambda: mesh.weights(1, 1, scheme="cubic"),
        lambda: mesh.within_radius(1, 1, -1),
        lambda: mesh.within_box(1, 1, 0, 0),
        lambda: mesh.k_nearest(1, 1, -1),
        lambda: mesh.peel(min_angle=61),
    ):
        with pytest.raises(delhier.ArgumentError):
            misuse()
    mesh.insert_segment(0, 2)
    with pytest.raises(delhier.HasSegmentsError):
        mesh.voronoi_areas(0, 0, 4, 4)


def test_triangles_along(dtype):
    mesh = delhier.Mesh([*SQUARE, (2, 2)], dtype=dtype)
    triangles, enter, leave = mesh.triangles_along(-4, 1, 4, 1)
    assert [sorted(mesh.triangle_corners(t)) for t in triangles] == [
        [0, 3, 4],
        [0, 1, 4],
        [1, 2, 4],
    ]
    assert_allclose([enter * 8, leave * 8], [[4, 5, 7], [5, 7, 8]])


def test_peel(dtype):
    mesh = delhier.Mesh([(0, 0), (100, 0), (50, 1), (50, 60)], dtype=dtype)
    assert mesh.peel().all()
    for remains in (mesh.peel(min_angle=5), mesh.peel(max_length=90)):
        assert row_set(mesh.triangles()[~remains]) == {(0, 1, 2)}
