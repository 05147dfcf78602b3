"""Making, editing, reading and copying a mesh."""

import copy
import pickle
import re

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from support import ROOT, SQUARE, random_points, row_set, triangle_areas

import delhier
from delhier import _native


@pytest.fixture(params=[np.float64, np.int32])
def mesh(request):
    return delhier.Mesh([*SQUARE, (1, 2)], dtype=request.param)


def test_counts_and_lists(mesh):
    assert (mesh.vertex_count, mesh.edge_count, mesh.triangle_count) == (5, 8, 4)
    assert (mesh.hull_count, mesh.hull().tolist()) == (4, [0, 1, 2, 3])
    assert row_set(mesh.triangles()) == {(0, 1, 4), (1, 2, 4), (2, 3, 4), (0, 3, 4)}
    assert len(row_set(mesh.edges())) == 8
    assert triangle_areas(mesh).sum() == 16
    assert mesh.vertex_neighbors(0).tolist() == [1, 4, 3]
    assert mesh.level_sizes()[0] == 5
    assert mesh.memory_used > 0
    assert repr(mesh) == f"<delhier.Mesh of {mesh.dtype}: 5 vertices, 4 triangles>"


def test_triangle_ids_and_rows(mesh):
    for row, triangle in enumerate(mesh.triangle_ids()):
        assert mesh.triangle_rows(triangle) == row
        assert_array_equal(mesh.triangle_corners(triangle), mesh.triangles()[row])
        neighbors = mesh.triangle_neighbors(triangle)
        assert_array_equal(mesh.triangle_rows(neighbors), mesh.neighbors()[row])
    assert sorted(mesh.vertex_triangles(4)) == mesh.triangle_ids().tolist()
    assert mesh.edge_triangles(0, 1).tolist() == [mesh.vertex_triangles(0)[0], -1]
    assert mesh.edge_triangles(0, 2) is None
    for dead in (-2, 1000):
        with pytest.raises(delhier.NoSuchIdError):
            mesh.triangle_rows([dead])


def test_edits_keep_ids(mesh):
    assert mesh.insert(1, 2) == 4
    mesh.remove(1)
    mesh.move(4, 1, 3)
    assert (mesh.vertices().tolist(), mesh.vertex_id_limit) == ([0, 2, 3, 4], 5)
    assert_array_equal(mesh.points()[1], np.nan if mesh.dtype == float else -(2**31))
    assert tuple(mesh.points()[4]) == mesh.vertex_point(4) == (1, 3)
    assert mesh.insert(9, 9) == 1
    mesh.validate()
    mesh.clear()
    assert (mesh.points().shape, mesh.triangles().shape) == ((0, 2), (0, 3))


def test_reserve(mesh):
    before = mesh.memory_used
    mesh.reserve(10_000)
    assert mesh.memory_used > before + 10_000
    with pytest.raises(OverflowError):
        mesh.reserve(2**30)


def test_refused_edits_change_nothing(mesh):
    with pytest.raises(delhier.OccupiedError):
        mesh.move(4, 0, 0)
    with pytest.raises(IndexError) as caught:
        mesh.remove_many([0, 1, 0])
    assert (caught.value.index, mesh.vertex_count) == (2, 5)
    assert pickle.loads(pickle.dumps(caught.value)).index == 2


def test_changes_keep_a_copy_up_to_date(mesh):
    with pytest.raises(delhier.NotTrackingError):
        mesh.changes()
    mesh.track_changes()
    known = row_set(mesh.triangles())
    for edit in (
        lambda: mesh.insert(3, 3),
        lambda: mesh.insert_many(np.round(random_points(100) * 50)),
        lambda: mesh.remove(4),
    ):
        edit()
        removed, made = mesh.changes()
        known = known - row_set(removed) | row_set(made)
        assert known == row_set(mesh.triangles())


@pytest.mark.parametrize(
    "options",
    [
        *({"method": method} for method in ("walk", "msz", "hierarchy", "hierarchy_msz")),
        {"descent": "nearest_vertex", "tie_rule": "by_insertion_order", "threads": 2},
        {"beta": 2, "min_hierarchy_size": 1, "min_msz_size": 1, "seed": 2**64 - 1},
    ],
)
def test_options_keep_the_triangles(options):
    points = random_points(500)
    expected = row_set(delhier.Mesh(points).triangles())
    assert row_set(delhier.Mesh(points, **options).triangles()) == expected


def test_options_shape_the_hierarchy():
    sizes = delhier.Mesh(random_points(1000), alpha=2, max_levels=3).level_sizes()
    assert len(sizes) == 3 and 400 < sizes[1] < 600


@pytest.mark.parametrize(
    "options", [{"method": "fast"}, {"alpha": 1}, {"threads": -1}, {"dtype": np.float32}]
)
def test_a_bad_option_is_named(options):
    with pytest.raises(delhier.Error, match=next(iter(options))):
        delhier.Mesh(**options)


@pytest.mark.parametrize("clone", [delhier.Mesh.copy, copy.copy, copy.deepcopy])
def test_copies_are_independent(mesh, clone):
    twin = clone(mesh)
    assert_array_equal(twin.triangles(), mesh.triangles())
    twin.remove(4)
    assert mesh.vertex_count == 5
    mesh.close()
    assert (twin.vertex_count, twin.dtype) == (4, mesh.dtype)


def test_after_close(mesh):
    with mesh:
        triangles = mesh.triangles()
    mesh.close()
    assert mesh.closed and "closed" in repr(mesh) and len(row_set(triangles)) == 4
    for use in (mesh.triangles, mesh.copy, mesh.refine, lambda: mesh.insert(1, 1)):
        with pytest.raises(delhier.ClosedError):
            use()


def test_each_error_of_the_header_has_an_exception():
    header = (ROOT / "include" / "delhier.h").read_text()
    statuses = re.findall(r"#define DELHIER_ERROR_(\w+) (\d+)", header)
    left = {name for name, number in statuses if int(number) not in _native.EXCEPTIONS}
    # These become InternalError: only a bug could bring them about.
    assert left == {
        *("NULL_ARGUMENT", "SHORT_BUFFER", "STALE_CURSOR", "CANCELLED", "TOO_FEW_POINTS"),
        *("INVALID_MESH", "INTERNAL", "COMMUNICATION"),
    }
