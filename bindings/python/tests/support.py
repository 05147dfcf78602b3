"""Data and comparisons that several test files use."""

from functools import cache
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[3]
SHARED_DATA = ROOT.parent / "shared" / "data"
SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]
UTM = (512_345.678, 5_412_345.678)


def random_points(count, seed=0):
    return np.random.default_rng(seed).random((count, 2))


@cache
def point_set(name):
    if name == "seeded":
        return random_points(2000)
    if not (SHARED_DATA / name).exists():
        pytest.skip(f"there is no {SHARED_DATA / name}")
    return np.loadtxt(SHARED_DATA / name)


def row_set(rows):
    """Triangles or edges, whatever their order and that of their corners."""
    return set(map(tuple, np.sort(rows).tolist()))


def signed_areas(corners):
    (ax, ay), (bx, by) = (corners[:, 1:] - corners[:, :1]).transpose(1, 2, 0)
    return (ax * by - ay * bx) / 2


def triangle_areas(mesh):
    return signed_areas(mesh.points()[mesh.triangles()])


def smallest_angles(mesh):
    corners = mesh.points()[mesh.triangles()] @ [1, 1j]
    turns = (np.roll(corners, 1, 1) - corners) / (np.roll(corners, -1, 1) - corners)
    return np.angle(turns, deg=True).min(axis=1)


def ring(vertices):
    return np.column_stack([vertices, np.roll(vertices, -1)])


def turned(points, angle, offset=(0, 0)):
    cos, sin = np.cos(angle), np.sin(angle)
    return np.asarray(points, float) @ [[cos, sin], [-sin, cos]] + offset


def grid(side, step=1.0):
    return np.mgrid[:side, :side].reshape(2, -1).T * step


def on_circle(count, height=1):
    angles = np.arange(count) * 2 * np.pi / count
    return np.c_[np.cos(angles), height * np.sin(angles)]


def box(x, y, width=1, height=1):
    return np.array([(x, y), (x + width, y), (x + width, y + height), (x, y + height)])
