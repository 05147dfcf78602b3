"""delhier-triangle in the programs that run it, and what they read of its messages."""

import re

import numpy as np
import pytest
from flopy.utils.triangle import Triangle

# A square with a square hole. Vertex 9 repeats another, and 10 is in the hole.
FRAME = """10 2 0 0
1 0 0\n2 9 0\n3 9 9\n4 0 9\n5 3 3\n6 6 3\n7 6 6\n8 3 6\n9 0 0\n10 4 4
9 0
1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 5 6\n6 6 7\n7 7 8\n8 8 5\n9 1 5
1
1 5 4
"""


@pytest.fixture
def printed(run, tmp_path):
    def mesh(switches, text=FRAME):
        (tmp_path / "a.poly").write_text(text)
        done = run("delhier-triangle", switches, "a.poly", cwd=tmp_path)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return mesh


def test_the_counts_have_the_labels_of_the_original(printed):
    assert re.findall(r"(?m)^  (\w.*: \d+)$", printed("-p")) == [
        "Input vertices: 10",
        "Input segments: 9",
        "Input holes: 1",
        "Mesh vertices: 8",
        "Mesh triangles: 8",
        "Mesh edges: 16",
        "Mesh exterior boundary edges: 8",
        "Mesh interior boundary edges: 1",
        "Mesh subsegments (constrained edges): 9",
    ]
    assert "Mesh vertices: 24\n" in printed("-po2")
    assert printed("-pQ") == ""


def test_v_prints_sizes_and_angles(printed):
    text = printed("-pV", "3 2 0 0\n1 0 0\n2 4 0\n3 4 3\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n")
    assert dict(re.findall(r"(\w+est \w+): +(\S+)", text)) == {
        "Smallest area": "6",
        "Largest area": "6",
        "Shortest edge": "3",
        "Longest edge": "5",
        "Smallest angle": "36.87",
        "Largest angle": "90",
    }
    bins = re.findall(r"(\d+) - +\d+ degrees: +(\d+)", text)
    assert len(bins) == 18
    assert {int(low): int(count) for low, count in bins if count != "0"} == {30: 1, 50: 1, 90: 1}
    assert "Smallest" not in printed("-p")


@pytest.mark.parametrize(
    ("seed", "warns"),
    [("3 3", True), ("4.5 6", True), ("9 2", True), ("7.5 1.5", False), ("4 4", False)],
)
def test_a_seed_on_a_segment_draws_a_warning(printed, run, tmp_path, seed, warns):
    assert ("on a segment" in printed("-pA", f"{FRAME}1\n1 {seed} 7\n")) == warns
    assert ("on a segment" in run("delhier", "-q", "a.poly", cwd=tmp_path).stderr) == warns


def test_u_says_that_it_has_no_function_even_when_quiet(printed):
    assert "triunsuitable" in printed("-pQu")


@pytest.mark.parametrize(("angle", "origin"), [(0, 0), (0.3, 512_345.678 + 5_412_345.678j)])
def test_flopy_meshes_a_domain(bin_dir, tmp_path, angle, origin):
    def placed(*points):
        return [(it.real, it.imag) for it in np.array(points) * np.exp(1j * angle) + origin]

    mesher = Triangle(tmp_path, exe_name=bin_dir / "delhier-triangle", angle=30)
    for corner, side in (0, 100), (10 + 10j, 30), (60 + 60j, 20):
        mesher.add_polygon(placed(*corner + side * np.array([0, 1, 1 + 1j, 1j])))
    mesher.add_region(*placed(1 + 1j), 1, maximum_area=100)
    mesher.add_region(*placed(11 + 11j), 2, maximum_area=5)
    mesher.add_hole(*placed(70 + 70j))
    mesher.build()

    a, b, c = (mesher.verts @ [1, 1j])[mesher.iverts].T
    areas, zones = ((b - a).conjugate() * (c - a)).imag / 2, mesher.get_attribute_array()
    assert [areas[zones == zone].sum() for zone in (1, 2)] == pytest.approx([8700, 900])
    assert areas[zones == 2].max() <= 5 < areas.max() <= 100
    for turns in (c - a) / (b - a), (a - b) / (c - b), (b - c) / (a - c):
        assert np.angle(turns, deg=True).min() > 30 - 1e-6
    # FloPy marks each side with its number, and finds the cells along it.
    lengths = [mesher.get_cell_edge_length(cell, 1) for cell in mesher.get_edge_cells(1)]
    assert sum(lengths) == pytest.approx(100)
