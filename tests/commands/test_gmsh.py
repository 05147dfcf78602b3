"""Gmsh keeps the regions and markers of a .msh when it saves it again."""

import meshio
import pytest

# Three strips, of the areas 1, 2 and 3, and the two segments between them.
STRIPS = """8 2 0 0
1 0 0\n2 1 0\n3 3 0\n4 6 0\n5 6 1\n6 3 1\n7 1 1\n8 0 1
6 1
1 1 4 {0}\n2 4 5 {0}\n3 5 8 {0}\n4 8 1 {0}\n5 2 7 {1}\n6 3 6 {2}
0
3
1 0.5 0.5 {3}\n2 2 0.5 {4}\n3 4 0.5 {5}
"""


def sizes_by_value(mesh, kind, dimension):
    """A group stands for its tag, or for the number in its name if it has one."""
    named = {tuple(it): float(name.split()[1]) for name, it in mesh.field_data.items()}
    corners = (mesh.points @ [1, 1j, 0])[mesh.cells_dict[kind]]
    sides = (corners[:, 1:] - corners[:, :1]).T
    sizes = abs(sides[0]) if dimension == 1 else (sides[0].conjugate() * sides[1]).imag / 2
    tags = mesh.cell_data_dict["gmsh:physical"][kind]
    return {named.get((tag, dimension), tag): sizes[tags == tag].sum() for tag in set(tags)}


@pytest.mark.parametrize("version", ["msh22", "msh41"])
@pytest.mark.parametrize(
    ("markers", "regions"),
    [
        ((5, 2, 9), (7, 1, 30)),
        ((1, -1, 0), (0, -1, 1)),
        ((-3, 0, -2), (0.5, -1e300, 2)),
        ((2**31 - 1, 0, -(2**31)), (2**31, 1, 0)),
    ],
)
def test_groups_survive_a_save(run, tool, tmp_path, markers, regions, version):
    (tmp_path / "a.poly").write_text(STRIPS.format(*markers, *regions))
    assert run("delhier", "a.poly", "--max-area", 0.2, "-o", "a.msh", cwd=tmp_path).returncode == 0
    saving = "a.msh", "-save", "-format", version, "-o", "b.msh"
    assert run(tool("gmsh"), *saving, cwd=tmp_path).returncode == 0
    mesh = meshio.read(tmp_path / "b.msh", "gmsh")
    lengths, areas = zip(markers, (14, 1, 1), strict=True), zip(regions, (1, 2, 3), strict=True)
    assert sizes_by_value(mesh, "line", 1) == pytest.approx(dict(lengths))
    assert sizes_by_value(mesh, "triangle", 2) == pytest.approx(dict(areas))
