"""Times the delhier command on each kind of work, at a million points and at ten million.

Usage: python3 benches/command.py build/cmake/artefacts/delhier. It needs 4 GB of temporary files.
"""

import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

WORK = [
    "points.ply --format ply --binary",
    "points.csv --format ply --binary",
    "points.geojson --format ply --binary",
    "points.ply --format ply",
    "points.ply --format ply --binary --boundary boundary.xy",
    "points.ply --max-edge 3 --outline -",
    "points.ply --format asc",
    "points.ply --format asc --interpolation natural",
    "points.ply --voronoi -",
]


def write_inputs(command: str, folder: Path, count: int) -> None:
    """A point to the square metre, to the millimetre, at a UTM offset; and a circle within them."""
    side, numbers = math.sqrt(count), random.Random(1)
    feature = '{"type":"Feature","properties":{},"geometry":{"type":"Point","coordinates":[%s]}}'
    with (folder / "points.csv").open("w") as table, (folder / "points.geojson").open("w") as json:
        json.write('{"type":"FeatureCollection","features":[')
        for index in range(count):
            x, y = 512000 + side * numbers.random(), 4181000 + side * numbers.random()
            row = f"{x:.3f},{y:.3f},{100 + 10 * math.sin(x / 90):.2f}"
            table.write(row + "\n")
            json.write("," * (index > 0) + feature % row)
        json.write("]}")
    with (folder / "boundary.xy").open("w") as ring:
        for step in range(int(side)):
            x, y = (side * (0.5 + 0.45 * it(math.tau * step / side)) for it in (math.cos, math.sin))
            ring.write(f"{512000 + x} {4181000 + y}\n")
    convert = "points.csv -q --repeated-z first --binary -o points.ply"
    subprocess.run([command, *convert.split()], cwd=folder, check=True)


def measure(command: str, folder: Path, work: str) -> tuple[float, int]:
    """The seconds that one run takes, and its most memory in bytes, as Linux counts it."""
    start, nowhere = time.perf_counter(), subprocess.DEVNULL
    child = subprocess.Popen([command, *work.split()], cwd=folder, stdout=nowhere, stderr=nowhere)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"delhier {work} failed")
    return time.perf_counter() - start, 1024 * usage.ru_maxrss


def main() -> None:
    command = str(Path(sys.argv[1]).resolve())
    for count in (10**6, 10**7):
        with tempfile.TemporaryDirectory() as name:
            write_inputs(command, Path(name), count)
            print(f"{count} points: ns and bytes a point")
            for work in WORK:
                seconds, size = sorted(measure(command, Path(name), work) for _ in range(3))[1]
                print(f"{1e9 * seconds / count:6.0f} {size / count:5.0f}  {work}", flush=True)


if __name__ == "__main__":
    main()
