"""Moving many vertices as simulations do, and reordering."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from support import SQUARE, UTM, grid, on_circle, random_points, ring, row_set, turned

import delhier

# Points, and about how far apart they are.
SETS = {
    "random": (random_points(2000), 0.02),
    "decimal": (grid(40, 0.1), 0.1),
    "utm": (turned(grid(40, 2.5), 1.1, UTM), 2.5),
    "circle": (on_circle(1000), 0.006),
}


def move_and_compare(mesh, points, vertices, targets):
    points[vertices] = targets
    mesh.move_many(vertices, targets)
    mesh.validate()
    assert_array_equal(mesh.points(), points)
    assert row_set(mesh.triangles()) == row_set(delhier.Mesh(points).triangles())


@pytest.mark.parametrize("simd", [True, False])
@pytest.mark.parametrize("step", [1e-9, 0.02, 0.3, 10])
@pytest.mark.parametrize("name", SETS)
def test_particles_wander_and_come_home(name, step, simd):
    (home, spacing), random = SETS[name], np.random.default_rng(1)
    mesh, points = delhier.Mesh(home, simd=simd), home.copy()
    for share in (1, 1, 3, 50):
        some = random.permutation(len(home))[::share]
        steps = random.normal(0, step * spacing, (len(some), 2))
        move_and_compare(mesh, points, some, points[some] + steps)
    move_and_compare(mesh, points, mesh.vertices(), home)


@pytest.mark.parametrize("name", SETS)
def test_a_flow_turns_and_shears_the_points(name):
    home, spacing = SETS[name]
    mesh, points, centre = delhier.Mesh(home), home.copy(), home.mean(axis=0)
    for _ in range(4):
        move_and_compare(mesh, points, mesh.vertices(), points + 0.1 * spacing)
        move_and_compare(mesh, points, mesh.vertices(), turned(points - centre, 0.01, centre))
        sheared = (points - centre) @ [[1, 0], [0.3, 1]] + centre
        move_and_compare(mesh, points, mesh.vertices(), sheared)


@pytest.mark.parametrize("keeps_hull", [True, False])
@pytest.mark.parametrize("name", SETS)
def test_a_smoother_moves_vertices_towards_their_neighbors(name, keeps_hull):
    points = SETS[name][0].copy()
    mesh = delhier.Mesh(points)
    free = np.setdiff1d(mesh.vertices(), mesh.hull() if keeps_hull else [])
    for _ in range(5):
        ends, others = np.concatenate([mesh.edges(), mesh.edges()[:, ::-1]]).T
        pulls = np.zeros_like(points)
        np.add.at(pulls, ends, points[others] - points[ends])
        targets = points + 0.5 * pulls / np.bincount(ends)[:, np.newaxis]
        move_and_compare(mesh, points, free, targets[free])


def test_threads_serve_large_moves_and_later_batches():
    points = random_points(40_000)
    mesh = delhier.Mesh(points[:20_000], threads=2)
    assert_array_equal(mesh.insert_many(points[20_000:]), np.arange(20_000, 40_000))
    move_and_compare(mesh, points, mesh.vertices(), random_points(40_000, seed=1))


@pytest.fixture(params=[np.float64, np.int32])
def fan(request):
    return delhier.Mesh([*SQUARE, (2, 2)], dtype=request.param)


def test_vertices_swap_places_in_arrays_of_any_shape(fan):
    vertices = np.array([[0, 1], [4, 2]]).T
    fan.move_many(vertices, fan.points()[vertices[:, ::-1]])
    fan.move_many([], [])
    fan.move_many(0, (1, 2))
    assert fan.points().tolist() == [[1, 2], [4, 4], [4, 0], [0, 4], [0, 0]]
    assert fan.hull().tolist() == [4, 2, 1, 3]


@pytest.mark.parametrize(
    ("vertices", "points", "kind", "index"),
    [
        ([4, 1], [(1, 2), (0, 4)], delhier.OccupiedError, 1),
        ([4, 1], [(1, 2), (1, 2)], delhier.OccupiedError, 1),
        ([4, 1, 2], [(1, 2), (5, 0), (5, 5)], delhier.PinnedError, 2),
        ([4, 4], [(1, 2), (2, 1)], delhier.NoSuchIdError, 1),
        ([-1, 4], [(1, 2), (2, 1)], delhier.NoSuchIdError, 0),
        ([4, 1], [(1, 2), (np.inf, 0)], delhier.CoordinateError, 1),
    ],
)
def test_a_refusal_names_its_item_and_moves_nothing(vertices, points, kind, index):
    mesh = delhier.Mesh([*SQUARE, (2, 2)])
    mesh.insert_segment(2, 3)
    with pytest.raises(kind, match=f"at index {index}") as caught:
        mesh.move_many(vertices, points)
    assert caught.value.index == index
    assert_array_equal(mesh.points(), [*SQUARE, (2, 2)])


def test_each_vertex_needs_a_point(fan):
    with pytest.raises(delhier.ArgumentError, match=r"shape \(3, 2\).* not \(2, 2\)"):
        fan.move_many([0, 1, 4], [(-1, 0), (5, 0)])
    with pytest.raises(delhier.ArgumentError, match=r"shape \(1, 2\).* not \(2, 2\)"):
        fan.move_many([0], [(-1, 0), (5, 0)])


def test_reordering_changes_only_the_ids_and_rows_of_triangles():
    mesh = delhier.Mesh(SQUARE)
    mesh.insert_segments(ring(range(4)))
    mesh.refine(max_area=0.01)
    points, triangles, queries = mesh.points(), mesh.triangles(), 4 * random_points(100)
    corners = triangles[mesh.triangle_rows(mesh.locate_many(queries).triangle_ids)]
    mesh.reorder()
    assert_array_equal(mesh.points(), points)
    assert row_set(mesh.triangles()) == row_set(triangles)
    assert not np.array_equal(mesh.triangles(), triangles)
    rows = mesh.triangle_rows(mesh.locate_many(queries).triangle_ids)
    assert_array_equal(np.sort(mesh.triangles()[rows]), np.sort(corners))


def test_a_large_mesh_reorders_itself_unless_told_not_to():
    batches = np.split(random_points(20_000), 200)
    automatic, by_hand = delhier.Mesh(), delhier.Mesh(auto_reorder=False)
    for batch in batches:
        assert_array_equal(automatic.insert_many(batch), by_hand.insert_many(batch))
    assert row_set(automatic.triangles()) == row_set(by_hand.triangles())
    assert not np.array_equal(automatic.triangles(), by_hand.triangles())


def test_delaunay_finds_its_simplices_as_its_mesh_reorders_itself():
    first, *later = np.split(random_points(24_000), 24)
    tri = delhier.Delaunay(first)
    for batch in later:
        tri.add_points(batch)
        centres = tri.points[tri.simplices[::100]].mean(axis=1)
        assert_array_equal(tri.find_simplex(centres), np.arange(tri.nsimplex)[::100])
