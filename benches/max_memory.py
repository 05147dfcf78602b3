"""Times delhier --max-memory beside a run in memory, from LAZ to files on disk.

Usage: python benches/max_memory.py build/cmake/artefacts/delhier COUNT LIMIT [SHAPE...]
It needs laspy[lazrs]. A point takes 170 bytes of memory and 130 of disk.
"""

import multiprocessing
import sys
import tempfile
from pathlib import Path

from command import measure

SHAPES = ["even", "lake", "clusters", "turned-grid"]
OUTPUTS = ["--binary -o out.ply", "-o out.asc"]
BATCH = 10**6


def write_cloud(path: Path, shape: str, count: int) -> None:
    """About a point to the square metre, at a UTM offset. All but the grid are in random order."""
    # Imported only here, in a child, since Linux counts a parent's memory in its children's peaks.
    import laspy
    import numpy as np

    random, side = np.random.default_rng(1), int(count**0.5)
    centres = side * (random.random(200) + 1j * random.random(200))
    header = laspy.LasHeader(version="1.4", point_format=6)
    header.offsets, header.scales = [512000, 4181000, 0], [0.001] * 3
    with laspy.open(path, "w", header=header) as writer:
        for first in range(0, count, BATCH):
            index = np.arange(first, min(count, first + BATCH))
            u, v = random.random((2, len(index)))
            points = {
                "even": side * (u + 1j * v),
                "lake": side * np.sqrt(0.15 + u / 3) * np.exp(2j * np.pi * v),
                "clusters": centres[index % 200]
                + side / (20 + index % 200) * np.sqrt(-np.log1p(-u)) * np.exp(2j * np.pi * v),
                "turned-grid": (index % side + 1j * (index // side)) * np.exp(0.3j),
            }[shape]
            batch = laspy.ScaleAwarePointRecord.zeros(len(index), header=header)
            batch.x, batch.y = 512000 + points.real, 4181000 + points.imag
            batch.z = 100 + 10 * np.sin(points.real / 90)
            writer.write_points(batch)


def main() -> None:
    command, count, limit = str(Path(sys.argv[1]).resolve()), int(sys.argv[2]), sys.argv[3]
    for shape in sys.argv[4:] or SHAPES:
        with tempfile.TemporaryDirectory() as name:
            arguments = Path(name, "cloud.laz"), shape, count
            child = multiprocessing.Process(target=write_cloud, args=arguments)
            child.start()
            child.join()
            for output in OUTPUTS:
                for option in "", f"--max-memory {limit}":
                    seconds, size = measure(command, Path(name), f"cloud.laz {output} {option}")
                    print(f"{seconds:6.1f} s {size >> 20:6} MiB  {shape} {output} {option}")
                    next(Path(name).glob("out.*")).unlink()


if __name__ == "__main__":
    main()
