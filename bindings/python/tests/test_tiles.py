"""Seamless tiles, through the example."""

import runpy
import subprocess
import sys

import numpy as np
import pytest
from support import ROOT, UTM, grid, on_circle, random_points, row_set, turned

import delhier

EXAMPLE = ROOT / "bindings/python/examples/tiles.py"
SETS = {
    "random": lambda: random_points(3000),
    "decimal": lambda: grid(50, 0.1),
    "turned": lambda: turned(grid(50), 0.3, UTM),
    "circle": lambda: on_circle(500),
    "repeats": lambda: (20 * random_points(3000)).round(),
}


@pytest.mark.parametrize("name", SETS)
def test_the_tiles_are_the_whole(name):
    points = SETS[name]()
    tile_of = ((points - points.min(axis=0)) / np.ptp(points, axis=0) // 0.34) @ [3, 1]
    tiles = [np.flatnonzero(tile_of == it) for it in np.unique(tile_of)]
    joined = np.concatenate(runpy.run_path(EXAMPLE)["triangulate"](points, tiles))
    whole = delhier.Mesh(points).triangles()
    assert len(joined) == len(whole) and row_set(joined) == row_set(whole)


def test_the_example_runs_in_worker_processes():
    printed = subprocess.run([sys.executable, EXAMPLE], capture_output=True, text=True, check=True)
    assert printed.stdout == f"{2 * 299**2} triangles in 9 tiles\n"


@pytest.mark.parametrize("dtype", [np.float64, np.int32])
def test_final_triangles_take_any_number_of_boxes(dtype):
    mesh = delhier.Mesh(grid(5, 10), dtype=dtype)
    assert mesh.final_triangles([]).sum() == 32
    assert mesh.final_triangles([41, 0, 50, 40]).sum() == 24
    assert mesh.final_triangles([[41, 0, 50, 40], [-9, 0, -1, 40]]).sum() == 16
    with pytest.raises(delhier.ArgumentError, match="shape"):
        mesh.final_triangles([[0, 0], [1, 1]])
    with pytest.raises(delhier.ArgumentError):
        mesh.final_triangles([[1, 1, 0, 0]])
