"""Times saving and loading beside building the same mesh in a batch, as the best of five.

Usage, with the package installed: python benches/saving.py
"""

import timeit
from collections.abc import Callable, Iterator
from typing import TypeAlias

import numpy as np

import delhier

Case: TypeAlias = tuple[str, delhier.Mesh, Callable[[], delhier.Mesh]]


def cases(count: int) -> Iterator[Case]:
    """Each with the fastest way to build its triangles."""
    random = np.random.default_rng(1)
    points = random.random((count, 2))
    mesh = delhier.Mesh(points)
    yield "random", mesh, lambda: delhier.Mesh(points)

    for batch in np.array_split(random.permutation(count)[: count // 4], count // 400):
        mesh.remove_many(batch)
        mesh.insert_many(random.random((len(batch), 2)))
    edited = mesh.points()
    yield "a quarter replaced", mesh, lambda: delhier.Mesh(edited)

    lattice = np.indices((int(count**0.5),) * 2).reshape(2, -1).T
    grid = lattice @ [[0.08, 0.06], [-0.06, 0.08]] + [512000.1, 4181000.7]
    yield "turned grid", delhier.Mesh(grid), lambda: delhier.Mesh(grid)

    angles = np.linspace(0, 2 * np.pi, 3000, endpoint=False)
    ring = np.c_[np.cos(angles), np.sin(angles)] * (1 + 0.3 * np.sin(7 * angles))[:, None]
    mesh = delhier.Mesh()
    mesh.insert_polygons([[ring]])
    mesh.refine(min_angle=30, max_area=2.3 / count)
    refined, outline = mesh.points(), mesh.points()[mesh.boundary()[0][0]]

    def constrain() -> delhier.Mesh:
        again = delhier.Mesh(refined)
        again.insert_polygons([[outline]])
        return again

    yield "refined polygon", mesh, constrain


def measure(name: str, mesh: delhier.Mesh, build: Callable[[], delhier.Mesh]) -> None:
    data, count = mesh.to_bytes(), mesh.vertex_count
    work = build, lambda: delhier.Mesh.from_bytes(data), mesh.to_bytes
    times = " ".join(f"{1e9 * min(timeit.repeat(it, number=1)) / count:5.0f}" for it in work)
    print(f"{count:8} {times} {len(data) / count:5.0f}  {name}", flush=True)


if __name__ == "__main__":
    print("vertices; ns a vertex to build, to load and to save; bytes a vertex")
    for size in 10**5, 10**6:
        for case in cases(size):
            measure(*case)
