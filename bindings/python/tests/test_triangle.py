"""`delhier.triangle` beside the package that it replaces."""

import numpy as np
import pytest
import triangle as original
from support import SQUARE, UTM, box, grid, random_points, ring, row_set, signed_areas, turned

import delhier
import delhier.triangle as ours

PLATE = np.r_[box(0, 0, 9, 6), box(2, 2, 2, 1.5), [(6, 0), (6, 6)]]


def plate(angle=0.0, offset=(0, 0)):
    """A hole and two regions. The outline runs through the ends of the segment between them."""
    seeds = turned([(3, 3), (1, 1), (8, 1)], angle, offset)
    return {
        "vertices": turned(PLATE, angle, offset),
        "vertex_attributes": PLATE @ [[1, 0], [2, 1]],
        "vertex_markers": [0] * 9 + [-4],
        "segments": np.r_[ring([0, 8, 1, 2, 9, 3]), ring([4, 5, 6, 7]), [(8, 9)]],
        "segment_markers": [[7]] * 6 + [[0]] * 4 + [[3]],
        "holes": seeds[:1].tolist(),
        "regions": np.c_[seeds[1:], [10, 20], [0.5, 0.1]],
    }


def both(given, switches):
    mine, theirs = ours.triangulate(given, switches), original.triangulate(given, switches)
    assert list(mine) == list(theirs)
    for key, array in mine.items():
        assert (array.dtype, array.shape[1:]) == (theirs[key].dtype, theirs[key].shape[1:]), key
        assert array.flags.writeable and array.flags.c_contiguous
    return mine, theirs


def marked(result, kind):
    ends = map(frozenset, result[f"{kind}s"].tolist())
    return dict(zip(ends, result[f"{kind}_markers"].ravel().tolist(), strict=True))


@pytest.mark.parametrize(
    "switches", ["", "c", "en", "p", "pA", "pce", "pOj", "pP", "peB", "pN", "pE", "v", "-p-e-C"]
)
def test_without_new_vertices_the_mesh_is_the_same(switches):
    given = plate()
    given["vertices"] = given["vertices"] + random_points(10) / 100
    mine, theirs = both(given, switches)
    for key, array in mine.items():
        assert array.shape == theirs[key].shape, key
        if key in ("triangles", "segments", "edges"):
            assert row_set(array) == row_set(theirs[key])
        elif key in ("segment_markers", "edge_markers"):
            assert marked(mine, key[:-8]) == marked(theirs, key[:-8])
        elif key == "triangle_attributes":
            assert sorted(array.ravel()) == sorted(theirs[key].ravel())
        elif key == "neighbors":
            assert (array == -1).sum() == (theirs[key] == -1).sum()
        else:
            assert (array == theirs[key]).all(), key


@pytest.mark.parametrize("place", [(0, (0, 0)), (0.3, (0, 0)), (1.1, UTM)])
@pytest.mark.parametrize("switches", ["pq30Aa", "pqa0.1A", "pDAa", "pq30AaYo2"])
def test_refinement_meets_the_same_goals(switches, place):
    for result in both(plate(*place), switches):
        areas = signed_areas(result["vertices"][result["triangles"][:, :3]])
        left, right = (areas[result["triangle_attributes"][:, 0] == it] for it in (10, 20))
        assert (left.sum(), right.sum()) == pytest.approx((33, 18))
        assert areas.min() > 0
        assert "Y" in switches or (right.max() <= 0.1 + 1e-7 and left.max() <= 0.5 + 1e-7)
        back = turned(result["vertices"] - place[1], -place[0])
        assert result["vertex_attributes"] == pytest.approx(back @ [[1, 0], [2, 1]], abs=1e-5)


def test_a_result_is_refined_again():
    coarse = ours.triangulate(plate(), "pqA")
    limits = np.where(coarse["triangle_attributes"][:, 0] == 10, -1, 0.05)
    mine, _ = both(coarse | {"triangle_max_area": limits}, "rpa")
    areas = signed_areas(mine["vertices"][mine["triangles"]])
    assert areas.sum() == pytest.approx(51)
    assert areas[mine["triangle_attributes"][:, 0] == 20].max() <= 0.05 < areas.max()
    with_edges = ours.triangulate(plate(), "pen")
    assert (ours.triangulate(with_edges, "r")["triangles"] == with_edges["triangles"]).all()


@pytest.mark.parametrize("count", [3, 50, 5000])
def test_delaunay_hull_and_voronoi(count):
    points = random_points(count)
    assert row_set(ours.delaunay(points)) == row_set(original.delaunay(points))
    assert sorted(ours.convex_hull(points).tolist()) == sorted(
        original.convex_hull(points).tolist()
    )

    def drawn(module):
        centers, edges, origins, directions = parts = module.voronoi(points)
        lines = centers[edges].sum(axis=1), np.c_[directions, centers[origins]]
        return [(it.dtype, it.shape) for it in parts], [np.sort(it, axis=0) for it in lines]

    (kinds, lines), (their_kinds, their_lines) = drawn(ours), drawn(original)
    assert kinds == their_kinds
    for mine, theirs in zip(lines, their_lines, strict=True):
        assert mine == pytest.approx(theirs, rel=1e-6)


def test_no_triangles_is_no_error():
    line = grid(4)[:4]
    assert list(both({"vertices": line}, "")[0]) == ["vertices", "vertex_markers"]
    both({"vertices": SQUARE}, "p")
    assert (ours.delaunay(line).shape, ours.convex_hull(line).shape) == ((0, 3), (0, 2))
    assert [len(part) for part in ours.voronoi(line)] == [0] * 4


def test_arrays_may_have_any_layout_or_be_empty():
    points = random_points(40).astype(np.float32)
    expected = ours.delaunay(points.astype(float))
    for form in (points, np.asfortranarray(points), points.astype(">f8"), points.tolist()):
        given = {"vertices": form, "segments": [], "holes": None, "regions": np.empty((0, 4))}
        assert row_set(ours.triangulate(given, "pc")["triangles"]) == row_set(expected)


@pytest.mark.parametrize(
    ("given", "switches", "kind"),
    [
        ({"vertices": SQUARE[:2]}, "", ValueError),
        ({}, "", ValueError),
        ({"vertices": SQUARE}, "a0", RuntimeError),
        ({"vertices": SQUARE, "hole": [(1, 1)]}, "p", KeyError),
    ],
)
def test_the_same_faults_raise_the_same_kinds(given, switches, kind):
    for module in (ours, original):
        with pytest.raises(kind):
            module.triangulate(given, switches)


@pytest.mark.parametrize(
    ("extra", "switches", "cause"),
    [
        ({"vertices": [(0, 0), (1, np.nan), (1, 1)]}, "", "vertex 1 .* NaN"),
        ({"vertices": np.zeros((4, 3))}, "", r"shape \(n, 2\)"),
        ({"vertex_markers": [1, 2]}, "", "2 rows, but vertices has 4"),
        ({"segment_markers": [1]}, "p", "1 rows, but segments has 0"),
        ({"segments": [(0, 1.5)]}, "p", "no exact int32"),
        ({"segments": [(0, 2**40)]}, "p", "out of range"),
        ({"triangles": [(0, 1, 7)]}, "r", "does not exist"),
        ({"triangles": [(0, 1, 2)]}, "ra", "trianglearealist"),
        ({}, "r", "three corners"),
        ({}, b"q", "string"),
    ],
)
def test_bad_input_is_refused(extra, switches, cause):
    with pytest.raises(delhier.Error, match=cause):
        ours.triangulate({"vertices": SQUARE} | extra, switches)


def test_u_says_that_it_has_nothing_to_ask():
    with pytest.warns(RuntimeWarning, match="triunsuitable"):
        ours.triangulate({"vertices": SQUARE}, "u")
