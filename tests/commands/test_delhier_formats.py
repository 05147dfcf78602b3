"""delhier: files that other people's writers made."""

import gzip
import json
import struct

import laspy
import meshio
import numpy as np
import pytest
import rasterio
import shapely
from gis import lifted, read_features, turned, write_features

POINTS = lifted(turned(np.random.default_rng(1).random((40, 2)) * 100))
NAMES = [f"Brücke {number}" for number in range(len(POINTS))]
# Each keeps every digit, and the system of coordinates.
VECTOR_FILES = {
    "a.geojson": {"SIGNIFICANT_FIGURES": 17},
    "a.shp": {},
    "a.csv": {"GEOMETRY": "AS_WKT", "SEPARATOR": "SEMICOLON"},
}


def vertices(done):
    return np.array([it.split()[1:] for it in done.stdout.splitlines() if it[0] == "v"], float)


def same(found, expected):
    """GDAL writes 15 digits of WKT."""
    return found.shape == expected.shape and np.allclose(found, expected, rtol=1e-14, atol=0)


@pytest.mark.parametrize("name", VECTOR_FILES)
def test_points_with_z_or_a_field_for_it(delhier, tmp_path, name):
    path, options = tmp_path / name, {"layer_options": VECTOR_FILES[name]}
    write_features(path, shapely.points(POINTS), {"name": NAMES, "ppm": POINTS[:, 0]}, **options)
    assert same(vertices(delhier("", name)), POINTS)
    assert same(vertices(delhier("", name, "-z", "PPM"))[:, 2], POINTS[:, 0])
    delhier("", name, "--label", "name", "--voronoi", "cells.json")
    assert read_features(tmp_path / "cells.json")[1]["label"].tolist() == NAMES

    write_features(path, shapely.points(POINTS[:, :2]), {"Elev_m": POINTS[:, 2]}, **options)
    assert same(vertices(delhier("", name)), POINTS)
    write_features(path, shapely.points(POINTS[:, :2]), {"ppm": POINTS[:, 2]}, **options)
    assert 'numbers of field "ppm" are not used: give -z' in delhier("", name, "-q").stderr


@pytest.mark.parametrize("name", VECTOR_FILES)
def test_polygons_become_labelled_regions(delhier, tmp_path, name):
    yard = shapely.box(0, 0, 10, 10) - shapely.box(2, 2, 6, 6)
    fields = shapely.MultiPolygon([shapely.box(10, 0, 15, 10), shapely.box(3, 3, 4, 4)])
    shapes = [
        shapely.MultiPolygon([yard]),
        fields,
        shapely.MultiPolygon([shapely.box(15, 0, 16, 10)]),
    ]
    shapes = shapely.transform(shapes, turned)
    columns = {"soil": ["clay", 'sand "2"', "clay"], "id": [7, -3, 9]}
    write_features(tmp_path / name, shapes, columns, layer_options=VECTOR_FILES[name])

    done = delhier(
        "", name, "-q", "--label", "soil", "--max-area", 1, "-o", "m.json", "-o", "m.msh"
    )
    assert done.stderr == ""
    triangles, found = read_features(tmp_path / "m.json")
    areas = {it: shapely.area(triangles[found["label"] == it]).sum() for it in found["label"]}
    assert areas == pytest.approx({"clay": 94, 'sand "2"': 51})
    mesh = meshio.read(tmp_path / "m.msh", "gmsh")
    assert {it: tag for it, (tag, _) in mesh.field_data.items()} == {"clay": 1, "sand '2'": 2}
    assert len(np.unique(mesh.cells_dict["triangle"])) == len(mesh.points)

    delhier("", name, "--label", "id", "-o", "m.poly")
    delhier("", "m.poly", "-o", "m.json")
    triangles, found = read_features(tmp_path / "m.json")
    areas = {it: shapely.area(triangles[found["region"] == it]).sum() for it in found["region"]}
    assert areas == pytest.approx({7: 84, -3: 51, 9: 10})
    delhier("", name, "--convex-hull", "-o", "m.json")
    assert shapely.area(read_features(tmp_path / "m.json")[0]).sum() == pytest.approx(160)


@pytest.mark.parametrize("name", VECTOR_FILES)
def test_contours_become_segments_with_heights(delhier, tmp_path, name):
    lines = [[(0, 0), (20, 0)], [(10, 1), (10, 3)], [(10, -1), (10, -3)]]
    options = {"layer_options": VECTOR_FILES[name]}
    write_features(tmp_path / name, shapely.linestrings(lines), {"CONTOUR": [5, 6, 7]}, **options)
    delhier("", name, "-o", "m.vtk")
    mesh = meshio.read(tmp_path / "m.vtk")
    assert mesh.points[:, 2].tolist() == [5, 5, 6, 6, 7, 7]
    assert sum({0, 1} < set(corners) for corners in mesh.cells_dict["triangle"].tolist()) == 2


@pytest.mark.parametrize(
    "text",
    [
        "POINT Z (0 0 1)\nPOINT Z (4 0 2)\nPOINT EMPTY\npoint z(0 4 3)\n",
        "SRID=4326;MULTIPOINT(0 0 1,4 0 2,0 4 3)",
        "GEOMETRYCOLLECTION (\n POINT Z (0 0 1),\n LINESTRING ZM (4 0 2 9, 0 4 3 9)\n)",
        "sep=;\nWells\nWKT;h\n;\nPOINT (0 0);1\nPOINT (4 0);2\nPOINT (0 4);3\n",
        "POLYGON Z ((0 0 1, 4 0 2, 0 4 3, 0 0 1));",
        "id\tgeom\n1\tPOLYGON ((0 0 1, 4 0 2, 0 4 3))\n",
        '{"type":"MultiPoint","coordinates":[[0,0,1],[4,0,2],[0,4,3,9]]}'.encode("utf-16"),
        "".join(
            f'\x1e{{"type":"Point","coordinates":[{it}]}}\n' for it in ("0,0,1", "4,0,2", "0,4,3")
        ),
        "# made by hand\nCOFF 3 0 0\n0 0 1 9 9 9\n4 0 2 9 9 9\n\n0 4 3 9 9 9\n",
        b"ply\r\nformat ascii 1.0\r\ncomment caf\xe9\r\nelement vertex 3\r\nproperty float x\r\n"
        b"property int y\r\nproperty float z\r\nend_header\r\n0 0 1\r\n4 0 2\r\n0 4 3\r\n",
        "mtllib a.mtl\no a\nv 0 0 1 0.5 0.5 0.5\nvn 0 0 1\nv 4 0 2\r\nv\t0 4 3 # last",
    ],
    ids=range(11),
)
def test_spellings_of_one_triangle(delhier, text):
    assert vertices(delhier(text)).tolist() == [[0, 0, 1], [4, 0, 2], [0, 4, 3]]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("POLYGON ((0 0, 4 0, 0 4))", "feature 1 has a ring that does not close"),
        ("MULTIPOINT (0 0, 4 0, 0 4)\nPOINT EMPTY", "feature 2 has no geometry"),
        ("MULTIPOINT Z (0 0 1, 4 0 1, 0 4 1)\nPOINT (1 1)", "1 point has no z"),
        ("POLYGON ((0 0, 4 0, 0 4, 0 0))\nPOINT (9 9)", "1 vertex lies outside the mesh"),
        ("POLYGON ((0 0, 4 0, 0 4, 0 0))\n" * 2, "1 polygon has no area that later ones leave"),
        ("WKT,h\nPOINT (1 1),n/a\n" + '"MULTIPOINT (0 0, 4 0, 0 4)",5\n', "1 point has no z"),
        ("WKT;h;depth\nMULTIPOINT (0 0, 4 0, 0 4);1;2\n", 'though "depth" may be meant: give -z'),
        ("v 0 0 0\nv 1 0 0\nv 0 1 0\nl 1 2\n", ':4: "l" is left out'),
    ],
)
def test_what_is_left_out_draws_a_warning(delhier, text, warning):
    assert warning in delhier(text, "-q").stderr


def test_geojson_keeps_every_bit(delhier):
    points = np.random.default_rng(2).random((2000, 3)) * [1e6, 1e-3, 1e20]
    text = json.dumps({"type": "MultiPoint", "coordinates": points.tolist()})
    assert vertices(delhier(text)).tolist() == points.tolist()


def test_a_shapefile_as_other_programs_leave_it(delhier, tmp_path):
    path, dbf = tmp_path / "A.shp", tmp_path / "A.dbf"
    columns = {"h": POINTS[:, 1], "name": NAMES}
    write_features(path, shapely.points(POINTS[:, :2]), columns, encoding="cp1252")
    table = bytearray(dbf.read_bytes())
    start, size = struct.unpack_from("<HH", table, 8)
    table[32 + 11], table[start + size] = ord("F"), ord("*")
    dbf.unlink()
    (tmp_path / "A.cpg").unlink()
    (tmp_path / "A.DBF").write_bytes(table)
    delhier("", "A.shp", "--label", "name", "--voronoi", "cells.json")
    _, found = read_features(tmp_path / "cells.json")
    assert found["label"].tolist() == NAMES[:1] + NAMES[2:]
    assert same(found["z"], np.delete(POINTS[:, 1], 1))
    assert same(vertices(delhier(path.read_bytes()))[:, :2], POINTS[:, :2])


def write_cloud(path, point_format):
    cloud = laspy.LasData(laspy.LasHeader(point_format=point_format))
    cloud.header.offsets, cloud.header.scales = [512000, 4181000, 0], [0.001] * 3
    cloud.x, cloud.y, cloud.z = POINTS.T
    cloud.classification = np.resize([2, 5, 9, 2], len(POINTS))
    cloud.withheld = np.arange(len(POINTS)) == 0
    cloud.write(path)
    return cloud.xyz, np.array(cloud.classification)


@pytest.mark.parametrize("name", ["a.las", "a.laz"])
@pytest.mark.parametrize("point_format", [0, 3, 6, 8])
def test_lidar_by_class(delhier, run, tmp_path, name, point_format):
    points, classes = (it[1:] for it in write_cloud(tmp_path / name, point_format))
    done = delhier("", name)
    assert vertices(done).tolist() == points.tolist()
    assert "1 point that it marks as withheld" in done.stderr and "10 of class 9" in done.stderr
    done = delhier("", name, "--classes", "ground,9")
    assert vertices(done).tolist() == points[classes != 5].tolist()
    assert (
        "--classes names 6, but it holds" in run("delhier", tmp_path / name, "--classes", 6).stderr
    )


@pytest.mark.parametrize(
    ("cell", "nodata"), [((2, 2), -9999), ((2, 0.5), np.nan), ((1, 1), -3.4e38)]
)
def test_a_grid_gives_the_centres_of_its_cells(delhier, tmp_path, cell, nodata):
    heights = np.arange(12, dtype="float32").reshape(3, 4) / 4
    heights[1, 2] = nodata
    place = rasterio.Affine(cell[0], 0, 512000, 0, -cell[1], 4181000)
    with rasterio.open(
        tmp_path / "a.txt", "w", "AAIGrid", 4, 3, 1, None, place, "float32", nodata
    ) as grid:
        grid.write(heights, 1)
    cells = [(row, column) for row, column in np.ndindex(3, 4) if (row, column) != (1, 2)]
    expected = [[*rasterio.transform.xy(place, *cell), heights[cell]] for cell in cells]
    assert vertices(delhier("", "a.txt")).tolist() == expected


@pytest.mark.parametrize(
    ("name", "options"),
    [("a.obj", {}), ("a.off", {}), ("a.ply", {"binary": False}), ("a.ply", {"binary": True})],
)
def test_meshes_give_their_vertices(delhier, tmp_path, name, options):
    meshio.write(
        tmp_path / name, meshio.Mesh(POINTS, {"triangle": np.int32([[0, 1, 2]])}), **options
    )
    contents = (tmp_path / name).read_bytes()
    (tmp_path / "misnamed.csv").write_bytes(contents)
    (tmp_path / f"{name}.gz").write_bytes(
        gzip.compress(contents[:99]) + gzip.compress(contents[99:])
    )
    for source in (name, "misnamed.csv", f"{name}.gz"):
        done = delhier("", source)
        assert vertices(done).tolist() == POINTS.tolist()
        assert "1 face is left out" in done.stderr


def test_any_format_may_be_gzipped(delhier, tmp_path):
    write_cloud(tmp_path / "a.laz", 6)
    write_features(tmp_path / "a.shp", shapely.points(POINTS[:, :2]), {"z": POINTS[:, 2]})
    write_features(tmp_path / "a.geojson", shapely.points(POINTS))
    np.savetxt(tmp_path / "a.xyz", np.column_stack([POINTS, POINTS]))
    delhier("", "a.xyz", "-o", "a.poly", "-o", "a.asc")
    names = [f"a.{kind}" for kind in ("laz", "shp", "geojson", "xyz", "poly", "asc")]
    plain = [delhier("", name).stdout for name in names]
    for path in list(tmp_path.iterdir()):
        path.with_name(path.name + ".gz").write_bytes(gzip.compress(path.read_bytes()))
        path.unlink()
    assert [delhier("", name + ".gz").stdout for name in names] == plain


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        *(("a.gpkg", "a GeoPackage"), ("a.dxf", "DXF"), ("a.kml", "KML"), ("a.gml", "GML")),
        *(("a.fgb", "FlatGeobuf"), ("a.npy", "a NumPy array"), ("a.stl", "STL"), ("a.vtu", "VTK")),
    ],
)
def test_other_formats_are_refused_by_name(run, tmp_path, name, kind):
    if name == "a.npy":
        np.save(tmp_path / name, POINTS)
    elif name in ("a.stl", "a.vtu"):
        meshio.write(tmp_path / name, meshio.Mesh(POINTS, {"triangle": [[0, 1, 2]]}))
    else:
        write_features(tmp_path / name, shapely.points(POINTS), driver={"a.kml": "KML"}.get(name))
    done = run("delhier", stdin=(tmp_path / name).read_bytes())
    assert done.returncode == 1
    assert f"this is {kind}" in done.stderr and "convert it" in done.stderr


@pytest.mark.parametrize("name", ["a.las", "a.laz", "a.shp", "a.dbf", "a.shx", "a.ply"])
def test_damaged_binary_files_end_in_a_message(run, tmp_path, name):
    write_cloud(tmp_path / "a.las", 6)
    write_cloud(tmp_path / "a.laz", 6)
    write_features(
        tmp_path / "a.shp", shapely.linestrings(POINTS.reshape(8, 5, 3)), {"n": NAMES[:8]}
    )
    meshio.write(tmp_path / "a.ply", meshio.Mesh(POINTS, []))
    path, random = tmp_path / name, np.random.default_rng(3)
    whole, source = path.read_bytes(), name.replace("dbf", "shp").replace("shx", "shp")
    path.write_bytes(whole[: len(whole) * 3 // 4])
    assert run("delhier", source, cwd=tmp_path).returncode == 1
    for _ in range(25):
        spoilt = np.frombuffer(whole, np.uint8).copy()
        spoilt[random.integers(4, min(len(whole), 400), 3)] = random.integers(0, 256, 3)
        path.write_bytes(spoilt.tobytes())
        done = run("delhier", "-q", source, cwd=tmp_path)
        assert done.returncode in (0, 1)
        assert all(line.startswith("delhier: ") for line in done.stderr.splitlines())


@pytest.mark.parametrize(
    ("args", "text", "message"),
    [
        (
            "",
            '{"features": [\n{"type": "Feature", "geometry": 5}]}',
            ":2: the GeoJSON cannot be read",
        ),
        ("", '{"type": "LineString", "coordinates": [[1]]}', "position without x and y"),
        ("", '{"type": "Point", "coordinates": [1, NaN]}', 'at "NaN]}"'),
        ("-z h", '{"type": "Point", "coordinates": [1, 2]}', "-z names no field"),
        ("", "POINT (1 2)\nPOINT (1 a)", ':2: "POINT (1 a)" is not sound WKT'),
        ("", "POINT (1 1e999)", "point 1 is not finite"),
        ("", "OFF\n4 0 0\n0 0 0\n1 0 0\n0 1 0\n", "4 vertices and 0 faces are declared"),
        ("", "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3", "but there are 3"),
        ("--classes 2", "0 0\n1 0\n0 1\n", "--classes does not apply to a table"),
        ("--label name", "v 0 0 0\n", "--label does not apply to OBJ"),
    ],
)
def test_faults(run, args, text, message):
    done = run("delhier", *args.split(), stdin=text)
    assert (done.returncode, done.stdout) == (1, "")
    assert message in done.stderr
