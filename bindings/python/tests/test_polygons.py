"""Polygons in and out, against shapely."""

import gzip
import json

import numpy as np
import pytest
import shapely
from support import SHARED_DATA, UTM, box, grid, random_points, ring, triangle_areas, turned

import delhier

FRAMES = {
    "whole": lambda points: np.asarray(points, float),
    "decimal": lambda points: np.asarray(points) * 0.1,
    "turned": lambda points: turned(points, 0.3),
    "utm": lambda points: turned(points, 1.1, UTM),
}


def is_in(rings, places):
    """The even-odd rule, by a ray to the right of each place."""
    x, y = np.transpose(places)[:, :, np.newaxis]
    sides = [(it, np.roll(it, 1, axis=0)) for it in map(np.asarray, rings) if len(it)]
    (ax, ay), (bx, by) = (np.concatenate(ends).T for ends in zip(*sides, strict=True))
    is_left = (bx - ax) * (y - ay) > (by - ay) * (x - ax)
    return (((ay > y) != (by > y)) & (is_left == (by > ay))).sum(axis=1) % 2 == 1


def expected_areas(polygons):
    """By label, for (rings, label, cut) in order. Shapely cuts the plane into faces."""
    rings = [it for rings, _, _ in polygons for it in rings if len(it) > 1]
    lines = shapely.unary_union([shapely.LineString([*it, it[0]]) for it in rings])
    faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(lines)))
    places, labels = shapely.get_coordinates(shapely.point_on_surface(faces)), np.zeros(len(faces))
    for rings, label, cut in polygons:
        labels[is_in(rings, places)] = 0 if cut else label
    return np.bincount(labels.astype(int), shapely.area(faces), minlength=5)[1:]


def areas_by_label(mesh):
    return np.bincount(mesh.triangle_labels(), triangle_areas(mesh), minlength=5)[1:]


def shapes(mesh, polygons):
    points = mesh.points()
    made = [shapely.Polygon(points[it[0]], [points[hole] for hole in it[1:]]) for it in polygons]
    assert all(it.exterior.is_ccw and not any(r.is_ccw for r in it.interiors) for it in made)
    whole = shapely.MultiPolygon(made)
    assert whole.is_valid, shapely.is_valid_reason(whole)
    return whole


def test_real_polygons_have_their_area_and_come_back():
    path = SHARED_DATA / "polygons" / "rings.json.gz"
    if not path.exists():
        pytest.skip(f"there is no {path}")
    polygons = json.loads(gzip.decompress(path.read_bytes()))
    assert len(polygons) == 59
    for name, rings in polygons.items():
        mesh = delhier.Mesh()
        (polygon,) = mesh.insert_polygons([rings], labels=1)
        mesh.validate()
        area = pytest.approx(expected_areas([(rings, 1, False)])[0], rel=1e-9, abs=1e-12)
        assert triangle_areas(mesh).sum() == area, name
        assert shapes(mesh, mesh.boundary()).area == area, name
        mesh.remove_polygon(polygon)
        assert mesh.vertex_count == mesh.segment_count == 0, name


def random_rings(random):
    """On a small grid, so that edges are shared, touch and cross."""

    def one():
        if random.random() < 0.6:
            points = box(*random.integers(0, 8, 2), *random.integers(1, 5, 2))
        else:
            points = random.integers(0, 12, (random.integers(3, 7), 2))
        points = np.repeat(points, random.integers(1, 3, len(points)), axis=0)
        return np.r_[points, points[:1]][:: random.choice([-1, 1])][random.integers(2) :]

    return [one() for _ in range(random.integers(1, 4))]


@pytest.mark.parametrize("frame", FRAMES)
@pytest.mark.parametrize("seed", range(6))
def test_histories_of_polygons_and_other_edits(frame, seed):
    random, place = np.random.default_rng(seed), FRAMES[frame]
    scale = np.ptp(place([(0, 0), (1, 0)]) @ [1, 1j])
    mesh, present = delhier.Mesh(), {}
    for step in range(40):
        if present and random.random() < 0.35:
            mesh.remove_polygon(doomed := random.choice(list(present)))
            del present[doomed]
        else:
            batch = [random_rings(random) for _ in range(random.integers(1, 3))]
            labels, cut = random.integers(1, 5, len(batch)), random.random() < 0.3
            ids = mesh.insert_polygons([map(place, rings) for rings in batch], labels, cut)
            present |= {it: (batch[at], labels[at], cut) for at, it in enumerate(ids)}
        if present and seed % 2 and step % 7 == 3:
            extra = mesh.insert_many(place(random.random((9, 2)) * 14 - 1))
            mesh.move(extra[0], *place([(5.123, step / 7.1)])[0])
            mesh.refine(max_area=abs(scale) ** 2, budget=200)
        mesh.validate()
        assert mesh.polygons().tolist() == sorted(present)
        expected = expected_areas(list(present.values())) if present else np.zeros(4)
        assert areas_by_label(mesh) / abs(scale) ** 2 == pytest.approx(expected, abs=1e-6)
    for label, area in enumerate(areas_by_label(mesh), 1):
        assert shapes(mesh, mesh.boundary(label=label)).area == pytest.approx(area, abs=1e-6)


def test_shared_edges_count_each_time():
    def area(polygons):
        mesh = delhier.Mesh(dtype=np.int32)
        mesh.insert_polygons(polygons)
        return triangle_areas(mesh).sum()

    assert area([[box(0, 0, 4, 4), box(0, 0, 4, 2)]]) == 8
    assert area([[box(x, y)] for x in range(3) for y in range(3)]) == 9
    assert area([[box(0, 0, 4, 4)] * 2]) == 0
    assert area([[box(0, 0, 3, 3), box(1, 1)], [box(1, 1)]]) == 9


@pytest.mark.parametrize("frame", FRAMES)
def test_a_moving_obstacle_leaves_nothing_behind(frame):
    place, random = FRAMES[frame], np.random.default_rng(0)
    mesh = delhier.Mesh()
    mesh.insert_polygons([[place(box(x, y, 2, 2))] for x, y in grid(8, 2)], np.arange(64))
    mesh.track_changes()
    before = {frozenset(row) for row in mesh.triangles().tolist()}, mesh.vertex_count
    for step in range(300):
        shape = turned(box(0, 0), random.random() * 7, 2 + 12 * random.random(2))
        (obstacle,) = mesh.insert_polygons([[place(shape)]], cut=True)
        assert 0 < len(mesh.changes().removed) < 30
        assert mesh.locate(*place([shape.mean(axis=0)])[0]).kind.name == "OUTSIDE"
        mesh.remove_polygon(obstacle)
        if step == 100:
            memory = mesh.memory_used
    assert ({frozenset(row) for row in mesh.triangles().tolist()}, mesh.vertex_count) == before
    assert mesh.memory_used < 1.2 * memory


def test_what_lies_under_polygons():
    mesh = delhier.Mesh(box(0, 0, 9, 9))
    (cut,) = mesh.insert_polygons([[box(7, 1, 2, 3)]], cut=True)
    assert triangle_areas(mesh).sum() == 75
    mesh.refine(max_area=5)
    mesh.remove_polygon(cut)
    assert triangle_areas(mesh).sum() == pytest.approx(81)

    marked = mesh.copy()
    marked.mark_regions("hull", seeds=[(1, 1)], labels=2)
    for it in mesh, marked:
        it.insert_polygons([[box(1, 1, 2, 2)]], labels=1)
    assert areas_by_label(mesh) == pytest.approx([4, 0, 0, 0])
    assert areas_by_label(marked) == pytest.approx([4, 77, 0, 0])


def test_vertices_that_the_caller_inserted_stay():
    mesh = delhier.Mesh([(0, 0)])
    (polygon,) = mesh.insert_polygons([[box(0, 0)]])
    mesh.insert(1, 0)
    mesh.insert_many([(1, 1)])
    mesh.remove_polygon(polygon)
    assert mesh.points()[mesh.vertices()].tolist() == [[0, 0], [1, 0], [1, 1]]


def test_refusals_name_the_polygon():
    mesh = delhier.Mesh(dtype=np.int32)
    (polygon,) = mesh.insert_polygons([[box(0, 0, 4, 4)]])
    with pytest.raises(delhier.SegmentsCrossError) as crossing:
        mesh.insert_polygons([[box(1, 1)], [box(3, 3, 2, 2)]])
    with pytest.raises(delhier.CoordinateError) as bad:
        mesh.insert_polygons([[], [[]], [box(2**25, 0)]])
    assert (crossing.value.index, bad.value.index, mesh.vertex_count) == (1, 2, 4)
    with pytest.raises(delhier.PinnedError, match="polygon"):
        mesh.remove_segment(0)
    with pytest.raises(delhier.NoSuchIdError):
        mesh.remove_polygon(polygon + 1)
    with pytest.raises(delhier.ArgumentError, match="list of rings"):
        mesh.insert_polygons([box(0, 0)])


@pytest.mark.parametrize(
    ("fill", "turn", "area"),
    [("even_odd", 1, 8), ("even_odd", -1, 8), ("non_zero", 1, 16), ("non_zero", -1, 8)],
)
def test_fills_count_repeats(fill, turn, area):
    mesh = delhier.Mesh()
    for corners in box(0, 0, 4, 4), box(0, 0, 4, 2)[::turn]:
        mesh.insert_segments(ring(mesh.insert_many(corners)))
    mesh.mark_regions(fill)
    assert triangle_areas(mesh).sum() == area
    assert set(mesh.triangle_labels()) == ({1, 2} if area == 16 else {1})


def test_an_alpha_shape_has_voids():
    points = random_points(4000) * 2 - 1
    mesh = delhier.Mesh(points[np.hypot(*points.T) > 0.5])
    assert len(mesh.boundary(rows=mesh.peel(max_radius=0.15))[0]) == 1
    remains = mesh.peel(max_radius=0.15, voids=True)
    corners = mesh.points()[mesh.triangles()] @ [1, 1j]
    radii = abs(corners - np.roll(corners, 1, 1)).prod(axis=1) / (4 * triangle_areas(mesh))
    assert (remains == (radii <= 0.15)).all()
    (shape,) = shapes(mesh, mesh.boundary(rows=remains)).geoms
    assert len(shape.interiors) == 1
    assert shape.area == pytest.approx(triangle_areas(mesh)[remains].sum())


@pytest.mark.parametrize("seed", range(5))
def test_any_rows_have_a_valid_boundary(seed):
    mesh = delhier.Mesh(grid(14))
    rows = np.random.default_rng(seed).random(mesh.triangle_count) < 0.5 + 0.1 * seed
    assert shapes(mesh, mesh.boundary(rows=rows)).area == rows.sum() / 2


@pytest.mark.parametrize("offset", [(0, 0), UTM])
@pytest.mark.parametrize("order", ["together", "frame first", "layers first"])
def test_snapped_layers_do_not_leak(offset, order):
    """The layers end within rounding of the frame, and of each other where they meet it."""
    frame, layers = box(0, 0, 10, 10), [(x, y) for y in (2, 3, 7, 10) for x in (0, 10)]
    points = np.r_[turned(frame, 0.4, offset), turned(layers, 0.4, offset).round(6)]
    ends = [ring(np.arange(4)), np.arange(4, 12).reshape(4, 2)]
    batches = {"together": [np.concatenate(ends)], "frame first": ends, "layers first": ends[::-1]}
    mesh = delhier.Mesh(points)
    for batch in batches[order]:
        mesh.insert_segments(batch, snap=1e-5)
    seeds = turned([(5, 1), (5, 2.5), (5, 5), (5, 8)], 0.4, offset)
    mesh.mark_regions("enclosed", seeds=seeds, labels=[1, 2, 3, 4])
    mesh.validate()
    assert areas_by_label(mesh) == pytest.approx([20, 10, 40, 30], abs=1e-4)
    assert mesh.vertex_count == 12


def test_snapping_on_a_line_and_beyond_reach():
    mesh = delhier.Mesh([(0, 0), (4, 0), (4.001, 0), (9, 0)])
    ids = mesh.insert_segments([(0, 1), (2, 3)], snap=0.01)
    assert mesh.segment_vertices(ids[1]).tolist() == [1, 2, 3]
    far = mesh.insert_many([(2, 0.011), (2, 5)])
    mesh.insert_segments([far], snap=0.01)
    assert mesh.segment_vertices(ids[0]).tolist() == [0, 1]
