"""Queries on input that is straight only up to rounding."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import interpolate, spatial
from support import SQUARE, UTM, box, grid, random_points, turned

import delhier

FRAMES = pytest.mark.parametrize(
    ("angle", "offset"), [(0.44, (0, 0)), (np.pi / 2, (0, 0)), (2.3, (-7, 3)), (1.1, UTM)]
)


@FRAMES
@pytest.mark.parametrize("side", [11, 35])
def test_resampling_a_turned_grid(angle, offset, side):
    """Both diagonals of a cell give the same values for this field."""
    coarse, fine = grid(side), grid(4 * side - 3, 0.25)
    exact = np.interp(fine, np.arange(side), np.arange(side) ** 2).sum(axis=1)
    points, queries = turned(coarse, angle, offset), turned(fine, angle, offset)
    values = (coarse**2).sum(axis=1)
    assert_allclose(delhier.griddata(points, values, queries), exact, atol=1e-5)
    mesh = delhier.Mesh(points)
    natural = mesh.interpolate(values, queries, scheme="natural_neighbor", tolerance=1e-7)
    upright = delhier.Mesh(coarse).interpolate(values, fine, scheme="natural_neighbor")
    assert_allclose(natural, upright, atol=1e-5)

    tri = delhier.Delaunay(points)
    for tol in None, 1e-12, 1e-3:
        rows = tri.find_simplex(queries, tol=tol)
        assert (rows >= 0).all()
        two = np.einsum("ijk,ik->ij", tri.transform[rows, :2], queries - tri.transform[rows, 2])
        weights = np.c_[two, 1 - two.sum(axis=1)]
        assert_allclose((weights * values[tri.simplices[rows]]).sum(axis=1), exact, atol=1e-5)


@FRAMES
def test_the_tolerance_is_a_distance_from_the_boundary(angle, offset):
    mesh, queries = delhier.Mesh(), random_points(5000) * 12 - 1
    rings = [turned(it, angle, offset) for it in (box(0, 0, 10, 10), box(3, 3, 4, 4))]
    mesh.insert_polygons([rings])
    mesh.insert_many(turned(grid(11), angle, offset))
    heights = turned(mesh.points() - offset, -angle) @ [1, 0]
    nearest = queries.clip(0, 10)
    depth = 2 - abs(queries - 5).max(axis=1)
    in_hole, axis = np.flatnonzero(depth > 0), abs(queries - 5).argmax(axis=1)
    nearest[in_hole, axis[in_hole]] = 5 + 2 * np.sign(queries - 5)[in_hole, axis[in_hole]]
    expected = np.where(np.hypot(*(queries - nearest).T) <= 0.3, nearest[:, 0], np.nan)
    places = turned(queries, angle, offset)
    assert_allclose(mesh.interpolate(heights, places, tolerance=0.3), expected, atol=1e-6)
    found = mesh.locate_many(places, tolerance=0.3)
    assert_array_equal(found.triangle_ids >= 0, ~np.isnan(expected))
    singly = [mesh.locate(*place, tolerance=0.3).triangle_id for place in places[:300]]
    assert_array_equal(singly, found.triangle_ids[:300])


def test_extrapolation_and_long_sides():
    mesh, values = delhier.Mesh(np.r_[grid(3), [(20, 1)]]), np.arange(10.0)
    queries = [(0.5, 0), (5, 1), (-4, -4), (30, 0)]
    assert_allclose(mesh.interpolate(values, queries), [1.5, 7 + 1 / 3, np.nan, np.nan])
    assert_allclose(mesh.interpolate(values, queries, max_length=2), [1.5, *[np.nan] * 3])
    both = {"max_length": 2, "extrapolate": True}
    assert_allclose(mesh.interpolate(values, queries, **both), [1.5, 7, 0, 9])
    assert_allclose(mesh.interpolate_grid(values, [0.5, 5], [0], **both), [[1.5, 6]])
    assert mesh.weights(5, 1, **both).vertices.tolist() == [7]
    assert mesh.locate(30, 0, **both) == (delhier.LocationKind.ON_VERTEX, -1, (9,))
    for bad in {"tolerance": -1}, {"tolerance": np.inf}, {"max_length": 0}:
        with pytest.raises(delhier.ArgumentError):
            mesh.locate(0, 0, **bad)


def test_a_mesh_of_slivers_serves_itself():
    mesh = delhier.Mesh([(0, 0), (4, 0), (2, 1e-9)])
    found = mesh.interpolate([0, 4, 2], [(1, 1e-10), (3, -1e-7), (3, -1e-5)], tolerance=1e-6)
    assert_allclose(found, [1, 3, np.nan])


def test_a_hole_is_outside_on_its_hidden_edges_and_vertices():
    mesh = delhier.Mesh([(4, 6)])
    mesh.insert_polygons([[box(0, 0, 10, 10), box(3, 3, 4, 4)]])
    places = [(4, 6), (3.5, 6.5), (3, 5), (7, 7)]
    assert mesh.locate_many(places).kinds.tolist() == [0, 0, 2, 3]
    assert_array_equal(mesh.interpolate(np.ones(9), places), [np.nan, np.nan, 1, 1])


@pytest.mark.parametrize("tol", [1e-9, 0.01, 0.5])
def test_tol_is_barycentric(tol):
    tri, queries = delhier.Delaunay(random_points(200)), random_points(3000, 1) * 1.4 - 0.2
    two = np.einsum("tjk,qtk->qtj", tri.transform[:, :2], queries[:, None] - tri.transform[:, 2])
    fits = np.minimum(two.min(axis=2), 1 - two.sum(axis=2)) >= -tol
    rows, on_hull = tri.find_simplex(queries, tol=tol), (tri.neighbors < 0).any(axis=1)
    assert fits[rows >= 0, rows[rows >= 0]].all()
    assert not fits[rows < 0][:, on_hull].any()


def test_a_tol_of_zero_is_exact():
    tri = delhier.Delaunay(SQUARE)
    assert (tri.find_simplex((2, -1e-15)) >= 0, tri.find_simplex((2, -1e-15), tol=0)) == (True, -1)


def test_data_points_get_a_simplex_with_a_transform():
    points = np.r_[turned(grid(30), 0.3).round(12), turned(grid(5), 0.3) + 1e-14]
    tri = delhier.Delaunay(points)
    assert np.isnan(tri.transform).any()
    assert not np.isnan(tri.transform[tri.find_simplex(points)]).any()


@pytest.mark.parametrize("method", ["linear", "nearest"])
@pytest.mark.parametrize("rescale", [False, True])
@pytest.mark.parametrize("fields", [(), (1,), (2, 3)])
@pytest.mark.parametrize("unit", [1, 1j])
def test_griddata_agrees_with_scipy(method, rescale, fields, unit):
    points = np.r_[random_points(50), random_points(200)] * [1, 30]
    values = np.multiply.outer(np.sin(points @ [3, 0.1]), np.ones(fields).cumsum().reshape(fields))
    x, y = np.ogrid[-0.1:1.1:20j, -3:33:30j]
    arguments = points, values * unit, (x, y), method, -5, rescale
    assert_allclose(delhier.griddata(*arguments), interpolate.griddata(*arguments), strict=True)


@pytest.mark.parametrize("kind", [np.asarray, delhier.Delaunay, spatial.Delaunay])
def test_an_interpolator_can_be_pickled_and_given_new_values(kind):
    points, queries = random_points(50), [(0.5, 0.4), (np.nan, 0), (2, 2)]
    first = delhier.LinearNDInterpolator(kind(points), points @ [1, 1j], fill_value=7j)
    second = pickle.loads(pickle.dumps(first))
    second.values = points[:, :1]
    second.fill_value = 3
    assert_allclose(first(queries), [0.5 + 0.4j, 7j, 7j])
    assert_allclose(second(queries), [0.5, 3, 3])
    assert first([(2, 2)]) == 7j


def test_a_tolerance_that_spans_hundreds_of_thin_triangles():
    """Every triangle of a half parabola has its first point. The last lies along the chord."""
    x = np.linspace(0, 1, 20_001)
    mesh, along = delhier.Mesh(np.c_[x, x * x]), np.linspace(0.1, 0.9, 50)
    found = mesh.interpolate(x, np.c_[along, along + 0.005], tolerance=0.01)
    assert_allclose(found, along, atol=0.02)
    assert (mesh.locate_many(np.c_[along, along + 0.015], tolerance=0.01).kinds == 0).all()
