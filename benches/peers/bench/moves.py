"""How far apart points are, and where they go when all of them move."""

import math
from pathlib import Path

import numpy as np
from numpy.random import Generator
from scipy import spatial

from .distributions import Points, unit_circle
from .point_sets import EVEN_SETS, Kernel, cached, points_file, read_points, rounded

# In spacings.
SMALL_MOVE, LARGE_MOVE = 1 / 50, 10
# Among random points, the mean distance to this many nearest is 0.98 times sqrt(area / count).
NEIGHBOURS = 6


def spacings_file(name: str, count: int, kernel: Kernel) -> Path:
    """One double for each point, beside the points, where the driver looks for it."""
    source = points_file(name, count, kernel)

    def generate(_: Generator) -> Points:
        points = read_points(source)
        if name in EVEN_SETS:
            area = spatial.ConvexHull(points).volume
            return np.full(len(points), math.sqrt(area / len(points)))
        distances = spatial.cKDTree(points).query(points, NEIGHBOURS + 1)[0]
        means: Points = distances[:, 1:].mean(axis=1)
        return means

    return cached(f"{source.name}.spacings", generate, Path(__file__))


def targets(name: str, count: int, kernel: Kernel, distance: float) -> Points:
    """The set's points, each moved by `distance` spacings in a random direction."""
    points = read_points(points_file(name, count, kernel))
    lengths = distance * np.fromfile(spacings_file(name, count, kernel))
    directions = unit_circle(np.random.default_rng(1).random(len(points)))
    moved: Points = points + lengths[:, None] * directions
    return without_collisions(rounded(moved), points) if kernel is Kernel.INTEGERS else moved


def without_collisions(moved: Points, origins: Points) -> Points:
    """Points that would meet stay where they were, which may hold back others in turn."""
    while True:
        places = moved[:, 0] + 1j * moved[:, 1]
        _, place_of, crowds = np.unique(places, return_inverse=True, return_counts=True)
        collides = crowds[place_of] > 1
        if not collides.any():
            return moved
        moved[collides] = origins[collides]
