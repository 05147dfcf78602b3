"""A mesh as matplotlib's `Triangulation`."""

import numpy as np
import pytest
from matplotlib.tri import LinearTriInterpolator, TrapezoidMapTriFinder, Triangulation
from support import UTM, grid, random_points, signed_areas, turned

import delhier

SIDE = 20
CORNERS = [0, SIDE * (SIDE - 1), SIDE * SIDE - 1, SIDE - 1]


def edited(mesh):
    mesh.remove_many(np.arange(0, SIDE * SIDE, 7))


def cut(mesh):
    mesh.insert_segments([CORNERS[::2], (3, CORNERS[1] + 3)], crossings="split")


def outlined(mesh):
    mesh.insert_polygons([[mesh.points()[CORNERS]]])


def refined(mesh):
    mesh.refine(min_angle=25, max_area=0.003)


@pytest.mark.parametrize("change", [lambda mesh: None, edited, cut, outlined, refined])
@pytest.mark.parametrize("offset", [(0, 0), (-1.3, 0.7), UTM])
def test_the_trifinder_finds_every_triangle_of_a_turned_grid(offset, change):
    for angle in [0, 1e-15, np.pi / 4, np.pi / 2, np.arctan(0.75), *np.arange(0.3, 6, 0.7)]:
        mesh = delhier.Mesh(turned(grid(SIDE, 0.1), angle, offset))
        change(mesh)
        triangulation = mesh.to_matplotlib()
        assert (triangulation.triangles == mesh.triangles()).all()
        corners = mesh.points()[mesh.triangles()]
        rows = np.flatnonzero(signed_areas(corners) > 1e-7)
        x, y = corners[rows].mean(axis=1).T
        assert (triangulation.get_trifinder()(x, y) == rows).all()
        if change is not cut:
            assert (TrapezoidMapTriFinder(triangulation)(x, y) == rows).all()
        plane = LinearTriInterpolator(triangulation, triangulation.y - offset[1])
        assert plane(x, y).filled(np.nan) == pytest.approx(y - offset[1], abs=1e-6)


@pytest.mark.parametrize("offset", [(0, 0), UTM])
def test_points_on_the_rim_and_on_segments_have_values(offset):
    mesh = delhier.Mesh(turned(grid(SIDE, 0.1), 0.3, offset))
    cut(mesh)
    triangulation = mesh.to_matplotlib()
    plane = LinearTriInterpolator(triangulation, triangulation.y - offset[1])
    x, y = mesh.points()[mesh.edges()].mean(axis=1).T
    assert plane(x, y).filled(np.nan) == pytest.approx(y - offset[1], abs=1e-6)
    finder = triangulation.get_trifinder()
    assert finder([[np.nan, -9]], [[0, 0]]).tolist() == [[-1, -1]]
    triangulation.set_mask(np.ones(mesh.triangle_count, bool))
    assert (finder(x, y) == -1).all()


def test_without_the_mask_it_would_not():
    meshes = [delhier.Mesh(turned(grid(SIDE, 0.1), angle)) for angle in np.arange(0.3, 6, 0.7)]
    with pytest.raises(RuntimeError, match="invalid"):
        for mesh in meshes:
            Triangulation(*mesh.points().T, mesh.triangles()).get_trifinder()


@pytest.mark.parametrize("scale", [1e-300, 1, 1e300])
def test_nothing_else_is_masked(scale):
    assert delhier.Mesh(scale * random_points(500)).to_matplotlib().mask is None


def test_ids_that_are_not_in_use_stay_within_the_bounds():
    mesh = delhier.Mesh(grid(5) + 10, dtype=np.int32)
    mesh.remove(12)
    assert (len(x := mesh.to_matplotlib().x), x.min(), x.max()) == (25, 10, 14)
    with pytest.raises(delhier.EmptyMeshError):
        delhier.Mesh([(0, 0), (1, 1)]).to_matplotlib()
