"""delhier: its outputs, opened with other people's readers, and its manners."""

import json
import os
import pty
import select
import subprocess
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

import meshio
import numpy as np
import pytest
import shapely

Run = Callable[..., subprocess.CompletedProcess[str]]

SVG = "{http://www.w3.org/2000/svg}"
CORNERS = [(0, 0), (4, 0), (4, 4), (0, 4), (1 / 3, 2.1)]
SLOPE = "x,y,z\n" + "".join(f"{x},{y},{2 * x - y}\n" for x, y in CORNERS)
# Two squares side by side, each a region, with a triangular hole in the left one.
PLATE = """9 2 0 0
0 0 0\n1 4 0\n2 8 0\n3 8 4\n4 4 4\n5 0 4\n6 1 1\n7 3 1\n8 1 3
10 1
0 0 1 5\n1 1 2 5\n2 2 3 5\n3 3 4 5\n4 4 5 5\n5 5 0 5\n6 1 4 0\n7 6 7 9\n8 7 8 9\n9 8 6 9
1
0 1.5 1.5
2
0 0.5 0.5 10 -1\n1 6 2 20 0.25
"""


def areas(mesh: meshio.Mesh) -> np.ndarray:
    a, b, c = (mesh.points[:, :2] @ [1, 1j])[mesh.cells_dict["triangle"].T]
    return ((b - a).conj() * (c - a)).imag / 2


def read(path: Path) -> meshio.Mesh:
    return meshio.read(path, "gmsh" if path.suffix == ".msh" else None)


@pytest.mark.parametrize("name", ["m.obj", "m.ply", "m.vtk", "m.msh", "M.OBJ"])
def test_meshio_reads_the_exact_points(delhier: Callable, tmp_path: Path, name: str) -> None:
    delhier(SLOPE, "-o", name)
    mesh = read(tmp_path / name)
    assert mesh.points.tolist() == [[x, y, 2 * x - y] for x, y in CORNERS]
    triangles = sorted(map(sorted, mesh.cells_dict["triangle"].tolist()))
    assert triangles == [[0, 1, 4], [0, 3, 4], [1, 2, 4], [2, 3, 4]]
    assert areas(mesh).min() > 0


@pytest.mark.parametrize("kind", ["ply", "vtk"])
def test_binary_holds_the_same_as_text(delhier: Callable, tmp_path: Path, kind: str) -> None:
    for text in (SLOPE, PLATE):
        delhier(text, "--max-area", "0.1", "-o", f"text.{kind}")
        delhier(text, "--max-area", "0.1", "-o", f"binary.{kind}", "--binary")
        assert b"binary" in (tmp_path / f"binary.{kind}").read_bytes()[:60].lower()
        first, second = (read(tmp_path / f"{form}.{kind}") for form in ("text", "binary"))
        np.testing.assert_equal(
            *((it.points, it.cells_dict, it.point_data, it.cell_data) for it in (first, second))
        )


@pytest.mark.parametrize("more", [[], ["--smooth"]])
def test_refinement_meets_its_goals_and_carries_z(
    delhier: Callable, tmp_path: Path, more: list[str]
) -> None:
    done = delhier(SLOPE, "--min-angle", "30", "--max-area", "0.1", "-o", "m.vtk", *more)
    assert ("smoothed" in done.stderr) == bool(more)
    mesh = read(tmp_path / "m.vtk")
    assert areas(mesh).max() <= 0.1
    assert areas(mesh).sum() == pytest.approx(16)
    corners = (mesh.points[:, :2] @ [1, 1j])[mesh.cells_dict["triangle"]]
    turns = (np.roll(corners, 1, 1) - corners) / (np.roll(corners, -1, 1) - corners)
    assert np.angle(turns, deg=True).min() >= 30 - 1e-9
    assert mesh.points[:, 2] == pytest.approx(mesh.points[:, :2] @ [2, -1])
    assert mesh.point_data["z"].ravel().tolist() == mesh.points[:, 2].tolist()


def test_smoothing_moves_only_added_vertices(delhier: Callable, tmp_path: Path) -> None:
    delhier(SLOPE, "--max-area", "0.1", "-o", "rough.vtk")
    delhier(SLOPE, "--max-area", "0.1", "-o", "smooth.vtk", "--smooth")
    rough, smooth = (read(tmp_path / name).points for name in ("rough.vtk", "smooth.vtk"))
    has_moved = (rough != smooth).any(axis=1)
    assert not has_moved[:5].any() and has_moved.mean() > 0.5
    assert "--smooth moves only added vertices" in delhier(SLOPE, "--smooth").stderr


def test_regions_and_markers(delhier: Callable, tmp_path: Path) -> None:
    delhier(PLATE, "--region-areas", "-o", "m.msh", "-o", "m.vtk")
    mesh = read(tmp_path / "m.msh")
    groups = mesh.cell_data_dict["gmsh:physical"]
    left, right = (areas(mesh)[groups["triangle"] == region] for region in (10, 20))
    assert (left.sum(), right.sum()) == pytest.approx((14, 16))
    assert right.max() <= 0.25 < left.max()
    assert set(groups["line"]) == {5, 9, 10}
    assert {name: it.tolist() for name, it in mesh.field_data.items()} == {"marker 0": [10, 1]}
    regions = read(tmp_path / "m.vtk").cell_data["region"][0]
    assert regions.ravel().tolist() == groups["triangle"].tolist()


def test_geojson_tiles_the_domain(delhier: Callable) -> None:
    features = json.loads(delhier(PLATE, "--format", "geojson").stdout)["features"]
    polygons = [shapely.geometry.shape(feature["geometry"]) for feature in features]
    assert all(polygon.is_valid and polygon.exterior.is_ccw for polygon in polygons)
    hole = shapely.Polygon([(1, 1), (3, 1), (1, 3)])
    assert shapely.union_all(polygons).equals(shapely.box(0, 0, 8, 4) - hole)
    regions = [feature["properties"]["region"] for feature in features]
    assert regions == [10 if polygon.centroid.x < 4 else 20 for polygon in polygons]


def test_svg_fits_the_page_with_y_upward(delhier: Callable) -> None:
    picture = ElementTree.fromstring(delhier("0 0\n2e300 0\n0 1e300\n", "-f", "svg").stdout)
    assert picture.get("viewBox") == "0 0 1040 574"
    (polygon,) = picture.iter(f"{SVG}polygon")
    corners = np.array(polygon.attrib["points"].split(), float).reshape(3, 2)
    assert sorted(corners.tolist()) == [[20, 20], [20, 520], [1020, 520]]


def test_svg_has_a_true_scale_and_a_legend(delhier: Callable) -> None:
    def legend(text: str) -> tuple[ElementTree.Element, list[str]]:
        group = ElementTree.fromstring(delhier(text, "-f", "svg").stdout).find("*[@id='legend']")
        return group, [text.text for text in group.iter(f"{SVG}text")]

    group, texts = legend("512000 4181000 7\n512800 4181000 9.5\n512000 4181300 8\n")
    assert texts == ["100", "x 512000 to 512800, y 4181000 to 4181300", "z 7", "9.5"]
    assert "h125v" in group.find("*[@id='scale']").get("d")
    assert legend(PLATE)[1][2:] == ["region 10", "region 20", "segments"]


def test_svg_thins_labels_that_would_overlap(delhier: Callable) -> None:
    rows = [f"{x},{y},well {x}/{y}\n" for x in range(60) for y in range(60)]
    done = delhier("x,y,name\n" + "".join(rows), "--label", "name", "-f", "svg")
    texts = list(ElementTree.fromstring(done.stdout).find("*[@id='labels']").iter(f"{SVG}text"))
    boxes = []
    for text in texts:
        x, y, width = float(text.get("x")), float(text.get("y")), 7 * len(text.text)
        left = x - width if text.get("text-anchor") == "end" else x
        boxes.append(shapely.box(left, y - 12, left + width, y))
    assert shapely.union_all(boxes).area == pytest.approx(sum(box.area for box in boxes))
    assert len(texts) > 300 and f">{len(texts)} of 3600 labels<" in done.stdout


def test_text_stays_text(delhier: Callable, tmp_path: Path) -> None:
    name = '<b>&"\x01.csv'
    labels = ["</text><script>alert(1)</script>", 'a "b" \\ & c', "two\nlines é"]
    cells = ['"' + label.replace('"', '""') + '"' for label in labels]
    (tmp_path / name).write_text("x,y,z,name\n0,0,1,{}\n1,0,2,{}\n0,1,3,{}\n".format(*cells))
    delhier("", name, "--label", "name", "-o", "m.svg", "-o", "m.json")
    picture = ElementTree.parse(tmp_path / "m.svg")
    assert picture.findtext(f"{SVG}title") == name.replace("\x01", "\ufffd")
    assert [text.text for text in picture.find("*[@id='labels']").iter(f"{SVG}text")] == labels
    collection = json.loads((tmp_path / "m.json").read_text())
    (feature,) = collection["features"]
    assert collection["name"] == name
    vertices = feature["properties"]["vertices"]
    assert feature["properties"]["labels"] == [labels[vertex] for vertex in vertices]
    ring = shapely.geometry.shape(feature["geometry"]).exterior.coords
    assert [z - 1 for _, _, z in ring[:3]] == vertices


def test_triangles_files_read_back(delhier: Callable, run: Run, tmp_path: Path) -> None:
    delhier(SLOPE, "-o", "a.ele")
    assert sorted(os.listdir(tmp_path)) == ["a.ele", "a.node"]
    assert delhier("", "a.node").stdout == delhier(SLOPE).stdout
    assert delhier(SLOPE, "-f", "ele").stdout.startswith("4  3  0\n")
    delhier(SLOPE, "-o", "b.poly")
    assert "4 triangles" in run("delhier-triangle", "-rp", "b", cwd=tmp_path).stdout
    delhier(PLATE, "-o", "c.node")
    delhier("", "c.poly", "-o", "c.obj")
    assert areas(read(tmp_path / "c.obj")).sum() == 30


def test_a_device_gets_no_companions(delhier: Callable, tmp_path: Path) -> None:
    (tmp_path / "stream").symlink_to("/dev/stdout")
    assert delhier(SLOPE, "-f", "ele", "-o", "stream").stdout.startswith("4  3  0\n")
    assert os.listdir(tmp_path) == ["stream"]


def test_summary_is_one_line(delhier: Callable) -> None:
    assert delhier(SLOPE + "0,0,0\n", "-o", "m.ply", "--drop-unused").stderr == (
        '6 points (x: column "x", y: column "y", z: column "z", 1 repeat, meshed as its first copy)'
        " -> 5 vertices, 4 triangles -> m.ply\n"
    )
    assert delhier(SLOPE, "--quiet").stderr == ""


def test_a_missed_goal_draws_a_warning(delhier: Callable) -> None:
    done = delhier(SLOPE, "-q", "--max-area", "0.01", "--max-new-vertices", "3")
    assert "the goal because of --max-new-vertices" in done.stderr
    assert done.stdout.count("v ") <= 8
    done = delhier(SLOPE, "-q", "--min-angle", "30", "--min-edge", "1")
    assert "the goal because of --min-edge" in done.stderr


@pytest.mark.parametrize(
    ("outputs", "message"),
    [
        (["in.ele"], "in.node: this is the input"),
        (["link.obj"], "link.obj: this is the input"),
        (["m.stl"], "--format"),
        (["m.obj", "absent/m.ply"], "cannot write"),
    ],
)
def test_a_refused_output_harms_nothing(
    run: Run, tmp_path: Path, outputs: list[str], message: str
) -> None:
    text = "3\n1 0 0\n2 1 0\n3 0 1\n"
    (tmp_path / "in.node").write_text(text)
    (tmp_path / "link.obj").symlink_to("in.node")
    done = run("delhier", "in.node", *(f"--output={name}" for name in outputs), cwd=tmp_path)
    assert done.returncode == 1
    assert message in done.stderr
    assert sorted(os.listdir(tmp_path)) == ["in.node", "link.obj"]
    assert (tmp_path / "in.node").read_text() == text


def test_file_names_need_not_be_unicode(delhier: Callable, tmp_path: Path) -> None:
    stem = os.fsdecode(b"caf\xe9")
    (tmp_path / f"{stem}.csv").write_text(SLOPE)
    delhier("", f"{stem}.csv", "-o", f"{stem}.geojson")
    assert len(json.loads((tmp_path / f"{stem}.geojson").read_text())["features"]) == 4


@pytest.mark.parametrize(
    "args",
    [
        *("--min-angle 61", "--max-area -1", "--max-area nan", "--min-edge 0", "-x 0"),
        *("--columns PNN", "--classes 300", "--extent 1,1,0,0 -f asc", "--threads many"),
        *("--binary", "--cell-size 1", "--drape", "--no-holes", "--max-edge 1 --convex-hull"),
        "--max-area 1 --outline -",
    ],
)
def test_bad_options(run: Run, args: str) -> None:
    done = run("delhier", *args.split(), stdin=SLOPE)
    assert (done.returncode, done.stdout) == (2, "")
    assert args.split()[0] in done.stderr


def test_help_has_examples(run: Run) -> None:
    assert "Examples:\n  delhier survey.csv" in run("delhier", "--help").stdout


def start_large_mesh(bin_dir: Path, folder: Path, stderr: int) -> subprocess.Popen[bytes]:
    """Starts a run that prints more than a pipe holds, and so lasts until it is read."""
    (folder / "in.csv").write_text(SLOPE)
    command = [bin_dir / "delhier", folder / "in.csv", "--max-area", "0.001"]
    environment = {**os.environ, "TERM": "xterm"}
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=stderr, env=environment)


def test_a_reader_may_stop_early(bin_dir: Path, tmp_path: Path) -> None:
    with start_large_mesh(bin_dir, tmp_path, subprocess.PIPE) as process:
        assert process.stdout.readline() == b"v 0 0 0\n"
        process.stdout.close()
        assert process.stderr.read().startswith(b"5 points")
    assert process.returncode == 0


def test_long_work_shows_progress_on_a_terminal(bin_dir: Path, tmp_path: Path) -> None:
    screen, terminal = pty.openpty()
    with start_large_mesh(bin_dir, tmp_path, terminal) as process:
        shown = b""
        while b"writing" not in shown and select.select([screen], [], [], 60)[0]:
            shown += os.read(screen, 4096)
        mesh, _ = process.communicate()
    os.close(screen)
    os.close(terminal)
    assert b"writing" in shown
    assert mesh.startswith(b"v 0 0 0\n")
