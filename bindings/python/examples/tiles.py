"""Seamless tiles, each made by a worker process. Together they are exactly one mesh's triangles."""

from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeAlias

import numpy as np

import delhier

Array: TypeAlias = np.ndarray[Any, Any]


def offer(points: Array, boxes: list[Array]) -> list[Array]:
    """For each box, the places of this tile's points that it may need."""
    mesh = delhier.Mesh(points)
    return [mesh.needed_vertices(*box) for box in boxes]


def finish(points: Array, numbers: Array, own_count: int) -> Array:
    """The triangles whose corner of least number is this tile's own. Its own points come first."""
    triangles = delhier.Mesh(points).triangles()
    least = np.take_along_axis(triangles, numbers[triangles].argmin(axis=1)[:, None], axis=1)
    return numbers.take(triangles[least[:, 0] < own_count])


def triangulate(points: Array, tiles: list[Array], run: Callable[..., Any] = map) -> list[Array]:
    """`tiles` are arrays of rising point numbers. The copies of a point must be in one tile."""
    boxes = [np.r_[points[tile].min(axis=0), points[tile].max(axis=0)] for tile in tiles]
    others = [boxes[:at] + boxes[at + 1 :] for at in range(len(tiles))]
    offers = list(run(offer, [points[tile] for tile in tiles], others))
    lists_for = [[tile] for tile in tiles]
    for sender, offered in enumerate(offers):
        for numbers, places in zip(
            lists_for[:sender] + lists_for[sender + 1 :], offered, strict=True
        ):
            numbers.append(tiles[sender][places])
    known = [np.concatenate(numbers) for numbers in lists_for]
    return list(run(finish, [points[numbers] for numbers in known], known, map(len, tiles)))


if __name__ == "__main__":
    grid = np.indices((300, 300)).reshape(2, -1).T * 0.1
    tile_of = (grid // 10) @ [3, 1]
    with ProcessPoolExecutor() as pool:
        parts = triangulate(grid, [np.flatnonzero(tile_of == it) for it in range(9)], pool.map)
    print(sum(map(len, parts)), "triangles in", len(parts), "tiles")
