"""`Delaunay` keeps SciPy's conventions."""

import copy
import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import spatial
from support import SQUARE, random_points, row_set, signed_areas

import delhier

ARRAYS = ["simplices", "neighbors", "convex_hull", "coplanar", "transform", "vertex_to_simplex"]


@pytest.fixture(params=["at once", "in batches"])
def both(request):
    points = random_points(300)
    if request.param == "at once":
        return delhier.Delaunay(points), spatial.Delaunay(points)
    ours = delhier.Delaunay(points[:100], incremental=True)
    assert len(ours.simplices) == ours.nsimplex
    ours.add_points(points[100:101])
    ours.add_points(points[101:], restart=True)
    return ours, spatial.Delaunay(points)


def test_types_and_shapes(both):
    ours, theirs = both
    for name in ARRAYS:
        found, expected = getattr(ours, name), getattr(theirs, name)
        assert (found.dtype, found.shape) == (expected.dtype, expected.shape), name
    for name in ("points", "npoints", "nsimplex", "ndim", "min_bound", "max_bound"):
        assert_array_equal(getattr(ours, name), getattr(theirs, name))


def test_simplices_and_what_faces_each_corner(both):
    def faced(triangulation):
        return {
            (frozenset(corners), corner): row >= 0 and frozenset(triangulation.simplices[row])
            for corners, rows in zip(triangulation.simplices, triangulation.neighbors, strict=True)
            for corner, row in zip(corners, rows, strict=True)
        }

    ours, theirs = both
    assert faced(ours) == faced(theirs)
    assert (signed_areas(ours.points[ours.simplices]) > 0).all()
    assert row_set(ours.convex_hull) == row_set(theirs.convex_hull)
    assert all(k in ours.simplices[row] for k, row in enumerate(ours.vertex_to_simplex))


def test_vertex_neighbor_vertices(both):
    (indptr, indices), (their_indptr, their_indices) = (t.vertex_neighbor_vertices for t in both)
    assert_array_equal(indptr, their_indptr, strict=True)
    assert indices.dtype == their_indices.dtype
    for found, expected in zip(
        *(np.split(a, indptr) for a in (indices, their_indices)), strict=True
    ):
        assert sorted(found) == sorted(expected)


def test_transform_gives_barycentric_coordinates(both):
    ours, queries = both[0], 0.2 + 0.6 * random_points(100, seed=1)
    rows = ours.find_simplex(queries)
    two = np.einsum("ijk,ik->ij", ours.transform[rows, :2], queries - ours.transform[rows, 2])
    weights = np.column_stack([two, 1 - two.sum(axis=1)])
    assert (weights >= 0).all()
    assert_allclose(np.einsum("ij,ijk->ik", weights, ours.points[ours.simplices[rows]]), queries)


@pytest.mark.parametrize("shape", [(2,), (0, 2), (5, 2), (3, 4, 2)])
def test_find_simplex_keeps_the_shape(both, shape):
    found, expected = (t.find_simplex(np.full(shape, 0.5)) for t in both)
    assert (found.shape, found.dtype) == (expected.shape, expected.dtype)


def test_find_simplex_on_the_hull_and_beyond():
    ours = delhier.Delaunay(SQUARE)
    assert (ours.find_simplex([*SQUARE, (2, 0), (2, 2)]) >= 0).all()
    beyond = [(2, -1e-9), (2, -1), (np.nan, 1), (np.inf, 1)]
    assert ours.find_simplex(beyond).tolist() == [-1] * 4
    assert ours.find_simplex(beyond, tol=1e-6).tolist() == [ours.find_simplex((2, 0)), -1, -1, -1]


def test_duplicates_keep_their_numbers():
    ours = delhier.Delaunay([(0, 0), (0, 0), (4, 0), (0, 4)])
    ours.add_points([(4, 0), (5, 5), (5, 5), (1, 1)])
    distinct = np.array([0, 2, 3, 5, 7])
    assert row_set(ours.simplices) == row_set(
        distinct[spatial.Delaunay(ours.points[distinct]).simplices]
    )
    assert ours.coplanar[:, [0, 2]].tolist() == [[1, 0], [4, 2], [6, 5]]
    assert all(vertex in ours.simplices[row] for _, row, vertex in ours.coplanar)
    assert np.flatnonzero(np.diff(ours.vertex_neighbor_vertices[0])).tolist() == list(distinct)


@pytest.mark.parametrize("points", [[], [(1, 1)], [(0, 0), (1, 1), (2, 2), (2, 2)]])
def test_flat_sets_have_no_simplices(points):
    ours = delhier.Delaunay(points)
    assert ours.simplices.shape == ours.neighbors.shape == (0, 3)
    assert (ours.convex_hull.shape, ours.transform.shape) == ((0, 2), (0, 3, 2))
    assert ours.find_simplex((1, 1), tol=1) == -1
    assert ours.vertex_to_simplex.tolist() == [-1] * len(points)
    ours.add_points([(9, 0), (0, 9), (9, 9)])
    assert ours.nsimplex > 0


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda t: pickle.loads(pickle.dumps(t))]
)
def test_copies_have_the_same_rows_and_their_own_life(both, clone):
    ours = both[0]
    twin = clone(ours)
    assert_array_equal(twin.simplices, ours.simplices)
    twin.add_points([(2, 2)])
    assert (twin.npoints, ours.npoints) == (301, 300)


def test_refusals_change_nothing():
    points = np.array(SQUARE, float)
    ours = delhier.Delaunay(points)
    points[:] = 7
    for bad in ([(1, 1), (np.nan, 0)], [(1, 2, 3)], (1, 1)):
        with pytest.raises(ValueError):
            ours.add_points(bad)
    ours.close()
    with pytest.raises(delhier.ClosedError):
        ours.add_points([(1, 1)])
    assert_array_equal(ours.points, SQUARE)
    assert ours.find_simplex((1, 2)) >= 0
    with pytest.raises(ValueError, match="furthest"):
        delhier.Delaunay(SQUARE, furthest_site=True)


def test_an_interrupted_addition_is_undone(monkeypatch):
    ours, insert_many = delhier.Delaunay(SQUARE), delhier.Mesh.insert_many

    def interrupted(mesh, points):
        monkeypatch.undo()
        insert_many(mesh, points)
        raise KeyboardInterrupt

    monkeypatch.setattr(delhier.Mesh, "insert_many", interrupted)
    with pytest.raises(KeyboardInterrupt):
        ours.add_points([(1, 2)])
    assert (ours.npoints, ours.nsimplex) == (4, 2)
