"""Points with segments between them, as the pairs of files that the drivers read."""

import gzip
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .settings import BUILD, SHARED_DATA, log

REAL_OUTLINES = {
    "countries-10m": "countries-10m.poly.gz",
    "land-110m": "land-110m.poly",
    "sweden": "sweden.poly",
    "guitar": "guitar.poly",
    "island": "island.poly",
    "kidney": "kidney.poly",
}


def real_outline_file(name: str) -> Path | None:
    """None, with a word in the log, where the shared data is absent."""
    source = SHARED_DATA / "outlines" / REAL_OUTLINES[name]
    if not source.exists():
        log(f"skipping {name}: there is no {source}")
        return None
    content = source.read_bytes()
    text = (gzip.decompress(content) if source.suffix == ".gz" else content).decode()
    return write_outline(name, *parse_poly(text))


def square_file(side: int) -> Path:
    corners = [(0, 0), (side, 0), (side, side), (0, side)]
    return write_outline(f"square-{side}", corners, [(0, 1), (1, 2), (2, 3), (3, 0)])


def circle_file(count: int) -> Path:
    angles = np.arange(count) * 2 * np.pi / count
    return write_ring(f"circle-ring-{count}", np.c_[np.cos(angles), np.sin(angles)])


def lobed_file(count: int) -> Path:
    """A smooth ring with random lobes, and corners at uneven steps."""
    random = np.random.default_rng(count)
    angles = (np.arange(count) + random.uniform(0, 0.8, count)) * 2 * np.pi / count
    waves = [0.5 / lobes * np.sin(lobes * angles + random.uniform(0, 7)) for lobes in (2, 3, 5, 9)]
    points = np.c_[np.cos(angles), np.sin(angles)] * (1 + np.sum(waves, axis=0))[:, None]
    return write_ring(f"lobed-{count}", points)


def scattered_file(count: int) -> Path:
    """Random points in a square."""
    points = np.r_[
        [(0, 0), (1, 0), (1, 1), (0, 1)], np.random.default_rng(count).random((count, 2))
    ]
    return write_outline(f"scattered-{count}", points, [(0, 1), (1, 2), (2, 3), (3, 0)])


def parse_poly(text: str) -> tuple[ArrayLike, ArrayLike]:
    """The points and segments of a file in Triangle's format, numbered from 0 and without holes."""
    lines = iter(text.splitlines())

    def next_table() -> ArrayLike:
        count = int(next(lines).split()[0])
        return np.loadtxt([next(lines) for _ in range(count)], usecols=(1, 2))

    return next_table(), next_table()


def write_ring(name: str, points: NDArray[np.float64]) -> Path:
    corners = np.arange(len(points))
    return write_outline(name, points, np.c_[corners, np.roll(corners, -1)])


def write_outline(name: str, points: ArrayLike, segments: ArrayLike) -> Path:
    """Returns the file of points. A driver finds the segments beside it."""
    path = BUILD / "data" / f"{name}.doubles"
    path.parent.mkdir(parents=True, exist_ok=True)
    np.asarray(points, np.float64).tofile(path)
    np.asarray(segments, np.uint32).tofile(path.with_suffix(".segments"))
    return path
