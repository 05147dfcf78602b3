"""delhier: boundaries, breaklines, outlines, cells and grids, on a turned grid at a UTM offset."""

import json
from itertools import pairwise
from xml.etree import ElementTree

import meshio
import numpy as np
import pytest
import rasterio
import shapely
from gis import lifted, plane, read_features, table, turned, write_features

NODES = np.array(list(np.ndindex(21, 21)), float)
GRID = table(lifted(turned(NODES)))
SITE = shapely.Polygon([(1.5, 1.5), (18.5, 2.5), (10, 9.5), (17.5, 18.5), (2.5, 17)])
SITE = shapely.transform(SITE - shapely.box(4.5, 4.5, 6.5, 7.5), turned)
# The grid without a bay from one side, and without a lake.
IS_BAY, IS_LAKE = ((abs(NODES - middle) < 3).all(axis=1) for middle in ([18, 10], [6, 10]))
SHORE = table(lifted(turned(NODES[~IS_BAY & ~IS_LAKE])))


def write_site(folder, name):
    rings = [np.array(ring.coords) for ring in (SITE.exterior, *SITE.interiors)]
    if name == "site.txt":
        (folder / name).write_text("".join("> ring\n" + table(ring) for ring in rings))
    elif name == "site.wkt":
        pairs = (pair for ring in rings for pair in pairwise(ring))
        (folder / name).write_text("\n".join(shapely.LineString(pair).wkt for pair in pairs))
    else:
        write_features(folder / name, [SITE])


def covers(triangles, polygon):
    difference = shapely.union_all(triangles) ^ polygon
    return difference.area < 1e-6 and shapely.area(triangles).sum() == pytest.approx(polygon.area)


def read_grid(path):
    with rasterio.open(path, DATATYPE="Float64") as grid:
        heights = grid.read(1, masked=True)
        centres = np.transpose(grid.xy(*np.indices(heights.shape).reshape(2, -1)))
    return centres, heights.ravel()


@pytest.mark.parametrize("name", ["site.shp", "site.txt", "site.wkt", "site.poly"])
@pytest.mark.parametrize("more", [[], ["--min-angle", 25]])
def test_a_boundary_cuts_the_surface_and_lies_on_it(delhier, tmp_path, name, more):
    write_site(tmp_path, name.replace("poly", "shp"))
    if name == "site.poly":
        delhier("", "site.shp", "-o", name)
    done = delhier(GRID, "-q", "--boundary", name, "-o", "m.json", "--outline", "o.json", *more)
    outside = (~shapely.intersects_xy(SITE, turned(NODES))).sum()
    assert f"{outside} vertices lie outside the mesh" in done.stderr
    triangles, _ = read_features(tmp_path / "m.json")
    assert covers(triangles, SITE)
    corners = shapely.get_coordinates(triangles, include_z=True)
    assert corners[:, 2] == pytest.approx(plane(corners))
    outline, fields = read_features(tmp_path / "o.json")
    assert covers(outline, SITE) and fields["area"] == pytest.approx([SITE.area])


def test_breaklines_bring_their_heights(delhier, tmp_path):
    ridge, ditch = turned([(0.5, 3.3), (19.5, 8.7)]), turned([(3.1, 12.2), (16.4, 17.9)])
    write_features(tmp_path / "a.shp", [shapely.LineString(np.c_[ridge, [200, 210]])], {"top": [7]})
    (tmp_path / "b.wkt").write_text(shapely.LineString(ditch).wkt)
    both = "--breaklines", "a.shp", "--breaklines", "b.wkt"
    for args, heights in [
        (both, [200, 210, *plane(ditch)]),
        ((*both, "--drape"), [*plane(ridge), *plane(ditch)]),
        ((*both[:2], "--breaklines-z", "top"), [7, 7]),
    ]:
        assert delhier(GRID, "-q", *args, "-o", "m.msh").stderr == ""
        mesh = meshio.read(tmp_path / "m.msh", "gmsh")
        assert mesh.points[len(NODES) :, 2] == pytest.approx(heights)
        ends = {len(NODES), len(NODES) + 1}
        assert sum(ends < set(it) for it in mesh.cells_dict["triangle"].tolist()) == 2


def test_a_breakline_keeps_its_height_up_to_the_boundary(delhier, tmp_path):
    (tmp_path / "site").write_text("POLYGON ((1 1, 5 1, 5 5, 1 5, 1 1))")
    (tmp_path / "ridge").write_text("LINESTRING Z (3 3 10, 7 3 30) LINESTRING Z (4 2 0, 4 4 0)")
    done = delhier("0 0 0\n20 0 0\n0 20 0\n", "--boundary", "site", "--breaklines", "ridge")
    assert {"v 5 3 20", "v 4 3 15"} < set(done.stdout.splitlines())
    assert "warning: 1 crossing of lines has two heights" in done.stderr


@pytest.mark.parametrize(
    ("args", "other", "message"),
    [
        ("--boundary a", "LINESTRING (0 0, 9 0, 9 9)", "--boundary encloses nothing"),
        ("--boundary a", "x,y\n1,z\n2,2\n3,4\n", "--boundary a:2: "),
        ("--breaklines absent", "", "--breaklines absent: cannot read"),
        ("--breaklines a --breaklines-z h", "LINESTRING (0 0, 9 1)", "--breaklines-z does not"),
        ("--boundary a -o ./a -f obj", "0 0\n9 0\n0 9\n", "this is the input"),
        ("a --max-edge 1", "POLYGON ((0 0, 1 0, 0 1, 0 0))", "--max-edge is for points and lines"),
        ("--max-edge 1", "", "longer than --max-edge"),
        ("--no-z -o a.asc", "", "a height grid needs a z"),
        ("-o a.asc --cell-size 1e-9", "", "give a larger --cell-size"),
        ("--voronoi a.obj", "", "--voronoi needs a name that ends in .geojson"),
        ("--voronoi a.svg -o a.svg", "", "two results"),
    ],
)
def test_an_error_names_the_option(run, tmp_path, args, other, message):
    (tmp_path / "a").write_text(other)
    done = run("delhier", *args.split(), stdin="0 0 1\n9 0 1\n0 9 1\n", cwd=tmp_path)
    assert done.returncode == 1 and message in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["a"]


def test_draping_on_the_hull_and_beyond_it(delhier, tmp_path):
    # Rounding puts some of these just outside.
    rim = turned([(along + 0.5, 0) for along in range(20)] + [(0, 20)])
    (tmp_path / "rim").write_text(table(rim))
    (tmp_path / "far").write_text(table(turned([(-1, -1), (30, 0.2), (0.2, 30)])))
    nearest = turned([(0, 0), (20, 0), (0, 20)])
    for name, places, is_beyond in [("rim", rim, False), ("far", nearest, True)]:
        done = delhier(GRID, "-q", "--boundary", name, "-o", "m.ply")
        heights = meshio.read(tmp_path / "m.ply").points[len(NODES) :, 2]
        assert heights[:20] == pytest.approx(plane(places)[:20])
        assert ("without a z lie beyond" in done.stderr) == is_beyond


def test_doubtful_second_files_draw_warnings(delhier, tmp_path):
    (tmp_path / "a.xyz").write_text("1 1 0\n2 1 0\n1 2 0\n")
    warnings = delhier("0 0 5\n9 0 5\n0 9 5\n", "-q", "--breaklines", "a.xyz").stderr
    assert "every z is 0: --drape" in warnings and "joined into one line" in warnings


@pytest.mark.parametrize(
    ("more", "holes"), [([], 1), (["--no-holes"], 0), (["--max-area", 0.2], 1)]
)
def test_a_longest_edge_makes_the_outline_concave(delhier, tmp_path, more, holes):
    delhier(SHORE, "--max-edge", 1.5, "-o", "m.json", "--outline", "o.json", "-o", "m.poly", *more)
    (outline,), _ = read_features(tmp_path / "o.json")
    assert outline.is_valid and outline.exterior.is_ccw and len(outline.interiors) == holes
    # The bay takes 5 by 6 cells and the lake 6 by 6, less half a cell in each inner corner.
    assert outline.area == pytest.approx(400 - 29 - 34 * holes)
    assert covers(read_features(tmp_path / "m.json")[0], outline)
    delhier("", "m.poly", "-o", "again.json")
    assert covers(read_features(tmp_path / "again.json")[0], outline)


@pytest.mark.parametrize(
    "clip", [[], ["--boundary", "site.shp"], ["--extent", "512000,4181005,512009,4181012"]]
)
def test_voronoi_cells_are_shapelys_with_the_labels(delhier, tmp_path, clip):
    write_site(tmp_path, "site.shp")
    points = turned(np.random.default_rng(1).random((60, 2)) * 20)
    rows = [f"{x!r},{y!r},{at / 2},P{at}\n" for at, (x, y) in enumerate(points.tolist())]
    text = "x,y,z,name\n" + "".join(rows + rows[:3])
    delhier(text, "--label", "name", "--voronoi", "c.json", "--voronoi", "c.svg", *clip)
    cells, fields = read_features(tmp_path / "c.json")
    sites, margin = shapely.MultiPoint(points), np.ptp(points, axis=0).max() / 10
    whole = {
        "": sites.envelope.buffer(margin, join_style="mitre"),
        "--boundary": SITE,
        "--extent": shapely.box(512000, 4181005, 512009, 4181012),
    }["".join(clip[:1])]
    assert covers(cells, whole)
    theirs = shapely.get_parts(shapely.voronoi_polygons(sites, extend_to=whole, ordered=True))
    assert shapely.area((theirs[fields["point"]] & whole) ^ cells).max() < 1e-6
    assert fields["label"].tolist() == [f"P{at}" for at in fields["point"]]
    assert fields["z"].tolist() == (fields["point"] / 2).tolist()
    assert fields["area"] == pytest.approx(shapely.area(cells))
    assert len(ElementTree.parse(tmp_path / "c.svg").findall("*/{*}path[@fill]")) == len(cells) + 1


def test_points_on_a_line_have_cells(delhier):
    features = json.loads(delhier("0 0\n10 0\n", "--voronoi", "-").stdout)["features"]
    assert [feature["properties"]["area"] for feature in features] == [12, 12]


@pytest.mark.parametrize("method", ["linear", "natural"])
@pytest.mark.parametrize("clip", [[], ["--boundary", "site.shp"]])
def test_a_grid_holds_the_plane_within_the_outline(delhier, tmp_path, method, clip):
    write_site(tmp_path, "site.shp")
    delhier(
        GRID, "-o", "g.asc", "--cell-size", 0.4, "--interpolation", method, "--threads", 2, *clip
    )
    centres, heights = read_grid(tmp_path / "g.asc")
    inside = SITE if clip else shapely.MultiPoint(turned(NODES)).convex_hull
    assert (~heights.mask).tolist() == shapely.intersects_xy(inside, centres).tolist()
    assert heights.count() == pytest.approx(inside.area / 0.4**2, rel=0.02)
    assert heights.compressed() == pytest.approx(plane(centres[~heights.mask]), abs=1e-7)


def test_natural_neighbours_blend_all_four_corners(delhier):
    args = "-f", "asc", "--cell-size", 2, "--extent", "0,0,2,2", "--interpolation"
    heights = [delhier("0 0 8\n2 0 0\n2 2 0\n0 2 0\n", *args, it) for it in ("linear", "natural")]
    linear, natural = (float(done.stdout.split()[-1]) for done in heights)
    assert linear in (0, 4) and natural == pytest.approx(2)


def test_a_decimal_grid_comes_back_whole(delhier, tmp_path):
    values = np.random.default_rng(1).integers(-10500, -9500, (30, 40))
    header = "ncols 40\nnrows 30\nxllcorner 512000.3\nyllcorner 4181000.7\ncellsize 0.1\n"
    delhier(header + "NODATA_value 0\n" + table(values), "-o", "g.asc")
    centres, heights = read_grid(tmp_path / "g.asc")
    assert centres[0] == pytest.approx([512000.35, 4181003.65], abs=1e-8)
    assert heights.filled(0) == pytest.approx(values.ravel(), abs=1e-3)


def test_threads_give_the_same_triangles(delhier):
    text = table(turned(list(np.ndindex(250, 250))))
    one, two = (delhier(text, "--threads", count).stdout.splitlines() for count in (1, 2))
    assert sorted(sorted(it.split()) for it in one) == sorted(sorted(it.split()) for it in two)
