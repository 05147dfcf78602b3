"""delhier --max-memory: tiles on disk give what a run in memory gives."""

import gzip
import json
import os
import pty
import re
import resource
import signal
import subprocess
import sys
import time

import laspy
import numpy as np
import pytest
import shapely
from gis import ORIGIN, table, turned, write_features

LIMIT = "--max-memory", "32M"
# Under that limit, a tile has about 85,000 points, and a run in memory 39,000.
COUNT = 250_000
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it uses what only Linux has")


def scattered(count, seed=0):
    return 500 * np.random.default_rng(seed).random((count, 2))


def lattice(count):
    return np.indices((int(count**0.5),) * 2).reshape(2, -1).T.astype(float)


def with_lake(points):
    return points[np.hypot(*(points - [240, 260]).T) > 150]


def clusters(count):
    random = np.random.default_rng(1)
    which = random.integers(0, 12, count)
    return scattered(12)[which] + random.normal(size=(count, 2)) * 0.3 ** (which[:, None] % 4)


SHAPES = {
    "scattered": lambda: scattered(COUNT) + ORIGIN,
    "grid": lambda: lattice(COUNT),
    "turned grid": lambda: np.random.default_rng(0).permutation(turned(lattice(COUNT))),
    "lake": lambda: with_lake(scattered(COUNT)),
    "clusters": lambda: clusters(COUNT),
    "repeats": lambda: (scattered(COUNT) / 2).round(),
    "one heavy point": lambda: scattered(COUNT) * (np.arange(COUNT) % 2 == 0)[:, None] - [9, 0],
}


def terrain(points):
    return np.column_stack([points, np.random.default_rng(2).normal(100, 5, len(points))])


def ply(points):
    header = f"ply\nformat binary_little_endian 1.0\nelement vertex {len(points)}\n"
    header += "".join(f"property double {axis}\n" for axis in "xyz") + "end_header\n"
    return header.encode() + points.astype("<f8").tobytes()


def fingerprint(triangles):
    """The same for the same triangles, in any order and from any corner."""
    a, b, c = triangles.astype(np.uint64).T
    mixed = [
        (p * 2654435761 + q) * 0x9E3779B97F4A7C15 + r
        for p, q, r in ((a, b, c), (b, c, a), (c, a, b))
    ]
    return len(triangles), sum(int(((it ^ it >> 29) ** 2).sum()) for it in mixed) % 2**64


def contents(path):
    """What must not depend on the tiles: all but the order of the triangles."""
    data = path.read_bytes()
    if path.suffix == ".asc":
        return data
    if path.suffix == ".node":
        return data[: data.rindex(b"# Generated")]
    if path.suffix == ".ele":
        rows = np.loadtxt(path, np.int64, skiprows=1)
        return data[: data.index(b"\n")], rows[:, 0].tobytes(), fingerprint(rows[:, 1:])
    if path.suffix == ".obj":
        vertices, _, faces = data.partition(b"\nf ")
        return vertices, fingerprint(np.array(faces.replace(b"f", b"").split(), int).reshape(-1, 3))
    start = len(data) - 13 * int(re.search(rb"element face (\d+)", data)[1])
    return data[:start], fingerprint(np.frombuffer(data[start:], "u1, 3<u4")["f1"])


@pytest.fixture
def compare(delhier, tmp_path):
    """Runs in memory and in tiles, and returns what the second said."""

    def both(name, outputs, *args, stdin=b""):
        said = []
        for stem, limit in ("whole", ()), ("tiled", LIMIT):
            targets = [part for it in outputs.split() for part in ("-o", f"{stem}.{it}")]
            binary = ["--binary"] * ("ply" in outputs)
            said.append(delhier(stdin, name, *targets, *binary, *args, *limit).stderr)
        for whole in tmp_path.glob("whole.*"):
            is_same = contents(whole) == contents(whole.with_stem("tiled"))
            assert is_same, whole.suffix
        assert "on disk" in said[1] and "on disk" not in said[0]
        # The counts of vertices and triangles, and the number of warnings.
        assert len({(it.split(" -> ")[1], it.count("\n")) for it in said}) == 1, said
        assert not [it for it in os.listdir(tmp_path) if it.startswith(".")]
        return said[1]

    return both


@pytest.fixture
def refused(run, tmp_path):
    def fail(data, *args):
        (tmp_path / "in").write_bytes(data)
        done = run("delhier", "in", *args, *LIMIT, cwd=tmp_path)
        assert done.returncode == 1 and os.listdir(tmp_path) == ["in"], done.stderr
        return done.stderr

    return fail


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_gives_the_mesh_and_the_grid_of_a_run_in_memory(compare, tmp_path, shape):
    (tmp_path / "in.ply").write_bytes(ply(terrain(SHAPES[shape]())))
    assert re.search(r"\b[2-9] tiles on disk", compare("in.ply", "ply asc"))


@pytest.mark.parametrize(
    ("shape", "outputs", "options"),
    [
        ("lake", "obj", "--threads 2"),
        ("lake", "ele asc", "--max-edge 1.5"),
        ("clusters", "ply asc", "--max-edge 0.05 --drop-unused --cell-size 0.7"),
        ("repeats", "ele", "--drop-unused --repeated-z last"),
        ("repeats", "ply asc", "--repeated-z mean"),
        ("one heavy point", "ply", "--repeated-z lowest"),
        ("grid", "asc", "--extent=-0.5,-0.5,600,300 --cell-size 1"),
        ("grid", "ply", "--no-z"),
    ],
)
def test_options_have_the_same_effect(compare, tmp_path, shape, outputs, options):
    (tmp_path / "in.ply").write_bytes(ply(terrain(SHAPES[shape]())))
    compare("in.ply", outputs, *options.split())


def test_a_stray_point_that_max_edge_leaves_out_does_not_size_the_grid(compare, tmp_path):
    (tmp_path / "in.ply").write_bytes(ply(terrain(np.r_[scattered(COUNT), [[4e6, 5e6]]])))
    assert "500 by 500 cells" in compare("in.ply", "asc", "--max-edge", 5, "--cell-size", 1)


def test_more_tiles_than_are_open_at_once(compare, tmp_path):
    (tmp_path / "in.ply").write_bytes(ply(terrain(scattered(6_500_000))))
    assert int(re.search(r"(\d+) tiles", compare("in.ply", "ply"))[1]) > 64


def test_a_grid_larger_than_memory_from_few_points(compare, tmp_path):
    (tmp_path / "in.ply").write_bytes(ply(terrain(scattered(1000))))
    assert "2000 by 2000 cells" in compare(
        "in.ply", "asc", "--cell-size", 0.25, "--extent", "0,0,500,500"
    )


def write_las(path, points):
    cloud = laspy.LasData(laspy.LasHeader(version="1.4", point_format=6))
    cloud.header.offsets, cloud.header.scales = [*ORIGIN, 0], [0.001] * 3
    cloud.x, cloud.y, cloud.z = points.T
    cloud.write(path)


def write_geojson(path, points):
    features = [
        {
            "type": "Feature",
            "properties": {"z": z},
            "geometry": {"type": "Point", "coordinates": xy},
        }
        for *xy, z in points.tolist()
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))


def rows(points, form):
    return "".join(form.format(at, *point) + "\n" for at, point in enumerate(points.tolist()))


def grid_of(points):
    heights = points[:, 2].reshape(300, -1)
    header = f"ncols {heights.shape[1]}\nnrows 300\nxllcorner 0.1\nyllcorner 7\ncellsize 0.3\n"
    return header + table(heights)


TEXTS = {
    "in.csv": lambda it: "name;x;y;z\r\n" + rows(it, '"a\n{}";{};{};{}\r').replace(".", ","),
    "in.wkt": lambda it: rows(it, "POINT Z ({1} {2} {3})"),
    "in.obj": lambda it: rows(it, "v {1} {2} {3}"),
    "in.off": lambda it: f"OFF\n{len(it)} 0 0\n" + table(it),
    "in.node": lambda it: f"{len(it)} 2 2 1\n" + rows(it, "{0} {1} {2} {3} 0.5 {0}"),
    "in.asc": grid_of,
}
WRITERS = {
    "in.laz": write_las,
    "in.las": write_las,
    "in.shp": lambda path, it: write_features(path, shapely.points(it), {"n": range(len(it))}),
    "in.geojson": write_geojson,
    "in.xyz.gz": lambda path, it: path.write_bytes(gzip.compress(table(it).encode(), 1)),
}


@pytest.mark.parametrize("name", [*TEXTS, *WRITERS])
def test_every_format_of_points_is_read_in_blocks(compare, tmp_path, name):
    points = terrain(scattered(120_000) + ORIGIN)
    WRITERS.get(name, lambda path, it: path.write_text(TEXTS[name](it)))(tmp_path / name, points)
    compare(name, {"in.node": "ele", "in.asc": "ply asc"}.get(name, "ply"))


def test_standard_input_and_output(compare, delhier):
    text = table(terrain(scattered(100_000)))
    compare("-", "ply", stdin=text)
    assert delhier(text, *LIMIT).stdout.count("v ") == 100_000


def test_what_fits_is_done_in_memory_with_any_option(delhier):
    arguments = "0 0\n9 0\n0 9\n", "--min-angle", 30, "--max-area", 0.1, "-f", "svg"
    assert delhier(*arguments, *LIMIT).stdout == delhier(*arguments).stdout


def circle(count):
    return np.exp(np.linspace(0, 6, count) * 1j).view(float).reshape(-1, 2)


@pytest.mark.parametrize(
    ("points", "options", "message"),
    [
        (lambda: scattered(COUNT), "-o out.ply --min-angle 20", "cannot serve --min-angle"),
        (lambda: scattered(COUNT), "-o out.vtk", "cannot serve outputs other than"),
        (lambda: scattered(COUNT), "-o out.ply --max-edge 1e-9", "every triangle has an edge"),
        (lambda: scattered(COUNT), "-o out.asc --no-z", "needs a z"),
        (lambda: scattered(COUNT)[:, [0, 0]], "-o out.ply", "all the points are on one line"),
        (lambda: circle(COUNT), "-o out.ply", "--max-memory must be at least"),
    ],
    ids=range(6),
)
def test_what_cannot_be_done_is_refused(refused, points, options, message):
    assert message in refused(ply(terrain(points())), *options.split())


@pytest.mark.parametrize("size", ["31M", "200", "-1G", "lots", "infG", ""])
def test_a_bad_size_is_refused(run, size):
    done = run("delhier", f"--max-memory={size}", stdin="0 0\n1 0\n0 1\n")
    assert done.returncode == 2 and "at least 32M" in done.stderr


@on_linux
@pytest.mark.parametrize("room", [1 << 20, 5 << 20, 9 << 20])
def test_a_full_disk_leaves_nothing(bin_dir, tmp_path, room):
    """It fills while reading, while triangulating and while writing."""

    def fill_at_room():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    (tmp_path / "in").write_bytes(ply(terrain(scattered(COUNT))))
    command = [bin_dir / "delhier", "in", "-o", "out.ply", *LIMIT]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, preexec_fn=fill_at_room)
    assert done.returncode == 1 and b"File too large" in done.stderr
    assert (b"temporary file" in done.stderr) == (room < 9 << 20)
    assert os.listdir(tmp_path) == ["in"]


@on_linux
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_run_leaves_nothing(bin_dir, tmp_path, number):
    command = [bin_dir / "delhier", "-o", "out.ply", *LIMIT]
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, cwd=tmp_path, stdin=subprocess.PIPE, env=environment) as process:
        # This returns only once most of it has been read, and that is more than memory may hold.
        process.stdin.write(b"1 2 3\n" * 8_000_000)
        folder = f"/proc/{process.pid}/fd"
        assert any(str(tmp_path) in os.readlink(f"{folder}/{it}") for it in os.listdir(folder))
        process.send_signal(number)
        assert process.wait(60) == -number
    assert os.listdir(tmp_path) == []


@on_linux
def test_a_terminal_is_shown_progress(bin_dir, tmp_path):
    screen, terminal = pty.openpty()
    command = [bin_dir / "delhier", "-o", "out.ply", *LIMIT]
    pipes = {"stdin": subprocess.PIPE, "stderr": terminal, "env": os.environ | {"TERM": "xterm"}}
    with subprocess.Popen(command, cwd=tmp_path, **pipes) as process:
        # It waits for its input, which is long enough for the bar to appear.
        os.set_blocking(screen, False)
        shown, deadline = b"", time.monotonic() + 60
        while b"reading" not in shown and time.monotonic() < deadline:
            time.sleep(0.05)
            shown += os.fdopen(screen, "rb", 0, closefd=False).read() or b""
        process.stdin.write(b"0 0\n1 0\n0 1\n")
    assert process.returncode == 0 and re.search(rb"reading \d+ points", shown)
