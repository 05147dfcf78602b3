"""Segments, regions, refinement and smoothing."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import SQUARE, on_circle, ring, smallest_angles, triangle_areas

import delhier


def frame(dtype=np.float64):
    """A square of side 12 around one of side 4."""
    mesh = delhier.Mesh(dtype=dtype)
    mesh.insert_segments(ring(mesh.insert_many(3 * np.array(SQUARE))), markers=1)
    mesh.insert_segments(ring(mesh.insert_many(4 + np.array(SQUARE))), markers=[2, 3, 4, 5])
    return mesh


@pytest.mark.parametrize("dtype", [np.float64, np.int32])
def test_segments(dtype):
    mesh = frame(dtype)
    assert mesh.segments().tolist() == list(range(mesh.segment_count)) == list(range(8))
    assert mesh.segment_marker(6) == 4
    middle = mesh.insert(6, 0)
    assert mesh.segment_vertices(0).tolist() == [0, middle, 1]
    assert mesh.edge_segments(middle, 1).tolist() == [0]
    ends, segments, markers = mesh.pieces()
    assert sorted(ends[segments == 0].tolist()) == [[0, middle], [middle, 1]]
    assert sorted(markers) == [1] * 5 + [2, 3, 4, 5]
    with pytest.raises(delhier.PinnedError):
        mesh.remove(0)
    mesh.remove_segment(0)
    mesh.remove_segments([1, 2, 3])
    mesh.insert_hull_segments(marker=-7)
    assert (mesh.pieces().markers == -7).sum() == 5


def test_crossings():
    mesh = delhier.Mesh(SQUARE)
    with pytest.raises(delhier.SegmentsCrossError) as caught:
        mesh.insert_segments([(0, 1), (0, 2), (1, 3)])
    error = caught.value
    assert (error.index, error.crossed_index, error.crossed_segment) == (2, 1, None)
    first = mesh.insert_segment(0, 2, marker=9)
    with pytest.raises(delhier.SegmentsCrossError) as caught:
        mesh.insert_segment(1, 3)
    assert (caught.value.crossed_index, caught.value.crossed_segment) == (None, first)
    mesh.insert_segment(1, 3, crossings="split")
    assert mesh.vertex_point(mesh.new_vertices().vertices[0]) == (2, 2)


@pytest.mark.parametrize("dtype", [np.float64, np.int32])
def test_regions(dtype):
    mesh = frame(dtype)
    mesh.mark_regions("odd_depth")
    assert triangle_areas(mesh).sum() == 128
    mesh.mark_regions("enclosed", holes=[(5, 6)], seeds=[(1, 6)], labels=7, max_areas=0.5)
    assert set(mesh.triangle_labels()) == {7}
    assert mesh.locate(5, 6).kind == delhier.LocationKind.OUTSIDE
    assert mesh.triangle_region(mesh.locate(1, 6).triangle_id) == (7, False, 0.5)
    mesh.show_outside()
    assert mesh.triangle_region(mesh.locate(5, 6).triangle_id).is_outside
    with pytest.raises(delhier.ArgumentError, match="labels"):
        mesh.mark_regions("hull", seeds=[(1, 6)], labels=[1, 2])


def test_goals_are_met_and_fields_carried():
    mesh = frame()
    field = np.append(mesh.points()[:, 0], np.zeros(10_000))
    report = mesh.refine(min_angle=30, max_area=0.4, conforming=True)
    assert (report.added, report.bad) == (mesh.vertex_count - 8, 0)
    assert smallest_angles(mesh).min() >= 30 and triangle_areas(mesh).max() <= 0.4
    for vertex, parents, weights in zip(*mesh.new_vertices(), strict=True):
        field[vertex] = weights @ field[parents]
    assert_allclose(field[: mesh.vertex_count], mesh.points()[:, 0], atol=1e-9)


def test_budget_and_protection():
    report = frame().refine(max_area=0.01, budget=5)
    assert report.added == 5 and report.unfinished > 0
    mesh = frame()
    assert mesh.refine(min_angle=30, max_area=1, protect="segments").at_protected_segments > 0
    assert len(mesh.pieces().ends) == 8


def test_sizes_by_triangle():
    mesh = frame()
    is_inner = (mesh.triangles() >= 4).all(axis=1)
    mesh.refine(triangle_areas=np.where(is_inner, 0.1, 0))
    is_inner = (abs(mesh.points()[mesh.triangles()] - 6) <= 2).all(axis=(1, 2))
    assert triangle_areas(mesh)[is_inner].max() <= 0.1 < triangle_areas(mesh).max()


def test_the_shortest_edge():
    mesh = frame()
    mesh.insert(6, 0.01)
    report = mesh.refine(min_angle=30, min_edge=0.5)
    assert 0 < report.at_min_edge == report.bad == (smallest_angles(mesh) < 30).sum()


def test_lengths_at_vertices():
    uniform, graded = frame(), frame()
    uniform.refine(edge_lengths=0.5)
    assert 0.5 < uniform.quality().max_edge < 0.75
    graded.refine(edge_lengths=[0.01] + [0] * 7, growth=0.1)
    assert graded.quality().min_edge < 0.015 and 1 < graded.quality().max_edge < 2.6


def test_a_curve_makes_a_square_round():
    mesh = delhier.Mesh(on_circle(4))
    mesh.insert_hull_segments(marker=3)

    def curve(point, ends, segment, marker):
        assert segment < 4 and marker == 3
        assert_allclose(np.linalg.norm(ends, axis=1), 1)
        return point / np.hypot(*point)

    with pytest.raises(ZeroDivisionError):
        mesh.refine(max_area=0.002, curve=lambda *arguments: 1 / 0)
    assert len(mesh.pieces().ends) == 4
    mesh.refine(max_area=0.002, curve=curve)
    assert triangle_areas(mesh).sum() == pytest.approx(np.pi, abs=0.01)


def test_smoothing_carries_a_field():
    mesh = frame()
    mesh.refine(min_angle=25, max_area=0.2)
    before, values = smallest_angles(mesh), mesh.points() @ [3, -2]
    assert mesh.smooth(passes=0) == 0 and mesh.smooth([0, 1]) == 0
    assert mesh.smooth(too_large=lambda corners, vertices, area: area > 0.2) > 100
    vertices, parents, weights = mesh.moved_vertices()
    values[vertices] = (values[parents] * weights).sum(1)
    assert_allclose(values, mesh.points() @ [3, -2], atol=1e-12)
    angles, quality = smallest_angles(mesh), mesh.quality()
    assert angles.min() >= before.min() - 1e-9 and angles.mean() > max(before.mean(), 50)
    assert quality.mean_min_angle == pytest.approx(angles.mean())
    assert quality.max_area == pytest.approx(triangle_areas(mesh).max())
    assert quality.histogram.sum() == 3 * quality.triangles == 3 * len(angles)


def test_callbacks():
    mesh, seen, heard = frame(), {}, []

    def too_large(corners, vertices, area):
        seen.update(zip(vertices, corners, strict=True))
        return area > 0.5

    mesh.refine(too_large=too_large, progress=lambda added, waiting: heard.append(added) or True)
    assert triangle_areas(mesh).max() <= 0.5
    assert seen == {vertex: mesh.vertex_point(vertex) for vertex in mesh.vertices()}
    assert heard[0] == 0


@pytest.mark.parametrize("callback", ["too_large", "progress"])
@pytest.mark.parametrize("error", [ZeroDivisionError, KeyboardInterrupt])
def test_exceptions_leave_callbacks(callback, error, capfd):
    mesh, calls = frame(), []

    def fail(*arguments):
        calls.append(arguments)
        raise error

    with pytest.raises(error):
        mesh.refine(**{callback: fail})
    assert len(calls) == 1 and capfd.readouterr().err == ""
    mesh.validate()
    mesh.refine(too_large=lambda corners, vertices, area: area > 1, too_large_is_unchanged=True)
    assert triangle_areas(mesh).max() <= 1


def test_refusals():
    with pytest.raises(TypeError):
        frame(np.int32).refine(min_angle=20)
    with pytest.raises(TypeError):
        frame(np.int32).smooth()
    for goals in (
        *({"min_angle": 61}, {"max_area": 0}, {"triangle_areas": [1, 2]}, {"budget": -1}),
        *({"min_edge": -1}, {"growth": 0}, {"edge_lengths": [1, 2]}),
    ):
        with pytest.raises(delhier.ArgumentError, match=next(iter(goals))):
            frame().refine(**goals)
