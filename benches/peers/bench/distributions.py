"""The shapes of the point sets, unrounded, at the scale of 24-bit integers."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from .settings import SHARED_DATA

Points = NDArray[np.float64]
Distribution = Callable[[Generator, int], Points]

HALF_WIDTH = 2**23 - 1
GRID_SPACING = 1000
GRID_TURN = 0.3  # In radians, so that no row or diagonal has a rational slope.
TOWNS_FILE = SHARED_DATA / "points" / "world-towns.xy.gz"
TOWN_JITTER = 100  # A hundredth of a degree.


def square(generator: Generator, count: int) -> Points:
    return generator.uniform(-HALF_WIDTH, HALF_WIDTH, (count, 2))


def along_curve(generator: Generator, count: int, curve: Callable[[Points], Points]) -> Points:
    """Points evenly distributed by arc length on a curve that is traced from 0 to 1."""
    steps = np.linspace(0, 1, 10_000)
    pieces = np.linalg.norm(np.diff(curve(steps), axis=0), axis=1)
    lengths = np.concatenate([[0], np.cumsum(pieces)])
    parameters = np.interp(generator.uniform(0, lengths[-1], count), lengths, steps)
    return curve(parameters) * HALF_WIDTH


def unit_circle(turns: Points) -> Points:
    return np.column_stack([np.cos(math.tau * turns), np.sin(math.tau * turns)])


def circle(generator: Generator, count: int) -> Points:
    return along_curve(generator, count, unit_circle)


def ellipse(generator: Generator, count: int) -> Points:
    return along_curve(generator, count, lambda turns: unit_circle(turns) * np.array([1, 0.5]))


def ellipse_in_square(generator: Generator, count: int) -> Points:
    """The paper's ellipse2: 95% on the ellipse and 5% in the square."""
    scattered = count // 20
    return np.vstack([ellipse(generator, count - scattered), square(generator, scattered)])


def parabola(generator: Generator, count: int) -> Points:
    def curve(parameters: Points) -> Points:
        x = 2 * parameters - 1
        return np.column_stack([x, 2 * x * x - 1])

    return along_curve(generator, count, curve)


def grid(_: Generator, count: int) -> Points:
    rows, columns = np.divmod(np.arange(count), math.isqrt(count - 1) + 1)
    return np.column_stack([columns, rows]).astype(np.float64) * GRID_SPACING


def turned(points: Points) -> Points:
    cos, sin = math.cos(GRID_TURN), math.sin(GRID_TURN)
    x, y = points.T
    return np.column_stack([cos * x - sin * y, sin * x + cos * y])


def turned_grid(generator: Generator, count: int) -> Points:
    return turned(grid(generator, count))


def inside_turned_grid(generator: Generator, count: int) -> Points:
    far_corner = grid(generator, count).max(axis=0)
    return turned(generator.uniform(0, far_corner, (count, 2)))


def clusters(generator: Generator, count: int) -> Points:
    """Twenty Gaussian clusters of equal weight, the widest 4,096 times the narrowest."""
    widths = np.geomspace(2**8, 2**20, 20)
    # Seeded apart, so that queries fall in the same clusters as the points.
    centres = square(np.random.default_rng(1), len(widths)) / 2
    chosen = generator.integers(len(widths), size=count)
    points: Points = centres[chosen] + generator.normal(size=(count, 2)) * widths[chosen, None]
    return points


def around(generator: Generator, count: int, centres: Points, width: float) -> Points:
    chosen: Points = generator.choice(centres, count)
    return chosen + generator.normal(scale=width, size=(count, 2))


def nested_clusters(generator: Generator, count: int) -> Points:
    """Eight clusters of eight clusters of eight clusters, each level 32 times tighter."""
    layout = np.random.default_rng(1)
    centres: Points = np.zeros((1, 2))
    for width in (2**21, 2**16, 2**11):
        centres = np.repeat(centres, 8, axis=0)
        centres += layout.normal(scale=width, size=centres.shape)
    return around(generator, count, centres, 2**6)


def small_square(generator: Generator, count: int) -> Points:
    """A square with just enough room for `count` distinct integer points to look random."""
    return generator.uniform(0, 4 * math.sqrt(count), (count, 2))


def line(_: Generator, count: int) -> Points:
    """A slope of a half, which keeps the points exactly collinear at any scale."""
    steps = np.arange(count, dtype=np.float64) - count // 2
    return np.column_stack([2 * steps, steps])


@cache
def all_towns() -> Points:
    return np.unique(np.loadtxt(TOWNS_FILE), axis=0)


def towns(generator: Generator, count: int) -> Points:
    return generator.permutation(all_towns())[:count]


def near_towns(generator: Generator, count: int) -> Points:
    return around(generator, count, all_towns(), TOWN_JITTER)
