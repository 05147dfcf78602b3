"""The guide's samples compile, print what their comments say, and make its pictures.

DELHIER_UPDATE_PICTURES=1 draws the pictures anew.
"""

import json
import os
import re
import subprocess

import pytest
from headers import ROOT

SECTIONS = dict(
    re.findall(r"^## (.*?)\n(.*?)(?=^## |\Z)", (ROOT / "docs/guide.md").read_text(), re.S | re.M)
)
PLACE = "/* A sample goes here. */"

# Writes the mesh to standard error, as lists of coordinates.
DUMP = r"""
static void dump_vertices(const delhier_mesh* mesh, const uint32_t* vertices, int count) {
  fputs("[", stderr);
  for (int at = 0; at < count; at++) {
    double x, y;
    check(delhier_vertex_point_f64(mesh, vertices[at], &x, &y));
    fprintf(stderr, "%s[%f, %f, %u]", at ? ", " : "", x, y, vertices[at]);
  }
  fputs("]\n", stderr);
}

static void dump(const delhier_mesh* mesh) {
  uint32_t corners[999][3];
  delhier_piece pieces[999];
  size_t count;
  check(delhier_triangles(mesh, corners[0], 999, &count));
  while (count--) dump_vertices(mesh, corners[count], 3);
  check(delhier_pieces(mesh, pieces, 999, &count));
  while (count--) dump_vertices(mesh, pieces[count].ends, 2);
}
"""


def sample(title):
    (text,) = re.findall(r"```c\n(.*?)```", SECTIONS[title], flags=re.S)
    return text


def draw(shapes):
    """Triangles, then constrained edges in red, then the numbers of the seven first vertices."""

    def pixels(x, y):
        return round(15 + 40 * x), round(255 - 40 * y)

    def path(size):
        outlines = [sorted(pixels(x, y) for x, y, _ in it) for it in shapes if len(it) == size]
        return "".join("M" + " ".join(f"{x} {y}" for x, y in it) + "Z" for it in sorted(outlines))

    numbered = sorted({(id, *pixels(x, y)) for shape in shapes for x, y, id in shape if id < 7})
    lines = [
        '<svg xmlns="http://www.w3.org/2000/svg" width="350" height="270" text-anchor="middle" '
        'font-family="sans-serif" font-size="12" stroke-linejoin="round">',
        f'<path fill="#e3edf5" stroke="#345" d="{path(3)}"/>',
        f'<path fill="none" stroke="#b22" stroke-width="3" d="{path(2)}"/>',
        *(
            f'<circle cx="{x}" cy="{y}" r="9" fill="#fff" stroke="#345"/>'
            f'<text x="{x}" y="{y + 4}">{id}</text>'
            for id, x, y in numbered
        ),
    ]
    return "\n".join([*lines, "</svg>\n"])


@pytest.mark.parametrize("title", SECTIONS)
def test_each_task_has_a_sample_that_does_what_it_says(title, lib_dir, tmp_path):
    program = sample("Linking").replace(PLACE, "" if title == "Linking" else sample(title))
    expected = re.findall(r"printf.*;  // (.*)", program)
    program = program.replace("int main", DUMP + "int main")
    program = program.replace("delhier_destroy(mesh)", "dump(mesh), delhier_destroy(mesh)")
    (tmp_path / "sample.c").write_text(program)
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", f"-I{ROOT}/include"]
    linking = [f"-L{lib_dir}", f"-Wl,-rpath,{lib_dir}", "-ldelhier"]
    compiler = os.environ.get("CC", "cc")
    subprocess.run([compiler, *flags, "sample.c", *linking], cwd=tmp_path, check=True)
    done = subprocess.run([tmp_path / "a.out"], capture_output=True, text=True, check=True)
    assert done.stdout.splitlines() == expected

    for name in re.findall(r"\((images/.*?)\)", SECTIONS[title]):
        picture = draw([json.loads(line) for line in done.stderr.splitlines()])
        if os.environ.get("DELHIER_UPDATE_PICTURES"):
            (ROOT / "docs" / name).write_text(picture)
        assert (ROOT / "docs" / name).read_text() == picture, "see DELHIER_UPDATE_PICTURES"
