"""Inputs that defeat walks, flips and floods. Each has about `count` points."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .distributions import Points

Pairs = NDArray[np.intp]
NO_SEGMENTS: Pairs = np.empty((0, 2), np.intp)


class Shape(NamedTuple):
    points: Points
    segments: Pairs = NO_SEGMENTS


def ring(count: int) -> Pairs:
    return np.column_stack([np.arange(count), np.roll(np.arange(count), -1)])


def even(count: int, width: float = 1, seed: int = 1) -> Points:
    points: Points = np.random.default_rng(seed).random((count, 2)) * [width, 1]
    return points


def ellipse(count: int, height: float) -> Points:
    angles = np.arange(count) * 2 * np.pi / count
    return np.column_stack([np.cos(angles), height * np.sin(angles)])


def fan(count: int) -> Shape:
    """Half a parabola. Every triangle has its first point."""
    x = np.linspace(0, 1, count)
    return Shape(np.column_stack([x, x * x]))


def wheel(count: int) -> Shape:
    return Shape(np.vstack([ellipse(count, 1), [[0, 0]]]))


def outline(count: int) -> Shape:
    """A convex curve. A point just beyond one of its edges keeps the mesh from being Delaunay."""
    curve = ellipse(count, 0.5)
    beyond = (1 + 1e-13) * (curve[count // 8] + curve[count // 8 + 1]) / 2
    return Shape(np.vstack([curve, beyond, 3 * ellipse(4, 1)]), ring(count))


def comb(count: int) -> Shape:
    """A ring with long teeth that lean over each other."""
    teeth = count // 4
    tooth = np.array([[0, 0], [0.5, 1], [0.5, 1], [0, 0]]) + np.outer(
        [0, 0, 1, 1], [0.5 / teeth, 0]
    )
    points = (tooth + np.outer(np.arange(teeth) / teeth, [1, 0])[:, np.newaxis]).reshape(-1, 2)
    return Shape(np.vstack([points, [[1, -0.1], [0, -0.1]]]), ring(4 * teeth + 2))


def stack(count: int) -> Shape:
    """Parallel segments, each longer than the last."""
    y = np.linspace(0, 1, count // 2)
    ends = np.stack([np.column_stack([side * (1 + y * y), y + side]) for side in (-1, 1)], axis=1)
    return Shape(ends.reshape(-1, 2), np.arange(count // 2 * 2).reshape(-1, 2))


def rows(count: int) -> Shape:
    """One long segment between two dense rows."""
    x = np.linspace(0, 1, count // 2)
    lines = [np.column_stack([x, np.full_like(x, y)]) for y in (0.01, -0.01)]
    return Shape(np.vstack([[[-0.1, 0], [1.1, 0]], *lines]), np.array([[0, 1]]))


SHAPES: dict[str, Callable[[int], Shape]] = {
    "random": lambda count: Shape(even(count)),
    "strip": lambda count: Shape(even(count, 1000)),
    "fan": fan,
    "wheel": wheel,
    "outline": outline,
    "comb": comb,
    "stack": stack,
    "rows": rows,
}
