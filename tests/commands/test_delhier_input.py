"""delhier: tables as people save them, and what it says of those that are wrong."""

import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest

Run = Callable[..., subprocess.CompletedProcess[str]]

POINTS = [[0, 0, 1.5], [1234.5, 0, -2], [10, 8.25, 3], [-7, 4, 0]]
BODY = "0,0,1.5\n1234.5,0,-2\n10,8.25,3\n-7,4,0\n"
CLEAN = "x,y,z\n" + BODY
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
NODE = "4 2 1 0\n1 0 0 1.5\n2 1234.5 0 -2\n3 10 8.25 3\n4 -7 4 0\n"


def table(header: str, row: str) -> str:
    filled = (row.format(n=n, x=x, y=y, z=z) for n, (x, y, z) in enumerate(POINTS, 1))
    return "\n".join([header, *filled])


def vertices(done: subprocess.CompletedProcess[str]) -> list[list[float]]:
    assert done.returncode == 0, done.stderr
    lines = done.stdout.splitlines()
    return [[float(word) for word in line.split()[1:]] for line in lines if line[0] == "v"]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        BODY,
        BODY.replace(",", "  "),
        BODY.replace(",", " , "),
        BODY.replace(",", "|"),
        BODY.replace(",", " ").replace(".", ","),
        BODY.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",\n,,,\n \n"),
        CLEAN.replace("1234.5", "1.2345D+03").replace("10", "010"),
        CLEAN.replace("1234.5", '"1,234.5"').replace("-", "\N{MINUS SIGN}"),
        GERMAN,
        GERMAN.replace("1234", "1.234"),
        GERMAN.replace("1234", "1\N{NO-BREAK SPACE}234"),
        "sep=;\n" + GERMAN,
        "Survey of 12 May 2024\n\n" + CLEAN,
        "Survey of 12 May 2024\n" + BODY.replace(",", " "),
        "Date,2024\nSite,North\n" + CLEAN,
        "Höhen\n".encode("cp1252") + CLEAN.encode(),
        "4\n" + BODY.replace(",", " "),
        "x,y,z\nm,m,m\n" + BODY,
        "a,b,c\n" + BODY,
        "# remark\n" * 500 + table("# z y x", "{z} {y} {x} # note"),
        table('"x","y","z"', '"{x}", "{y}" ,"{z}"').replace(".", ","),
        table("id,Latitude,Longitude,Elevation (m)", "{n},{y},{x},{z}"),
        table(",POINT_X,POINT_Y,z_m,error", "{n},{x},{y},{z},0.1"),
        table("Y (m) X (m) Z (m)", "{y} {x} {z}"),
        table("name,x,y,z", '"Mill, ""old""\nlane",{x},{y},{z}'),
        table("name\tx\ty\tz", '"Old" mill {n}\t{x}\t{y}\t{z}'),
        table("", "{x},E,{y},N,{z}"),
        table("x,y,z,2023,2024", "{x},{y},{z},5,6"),
        table("", "P{n} {x} {y} {z}"),
        table('"x" "y" "z"', '"{n}" {x} {y} {z}'),
        table("x,y,z", "P{n},{x},{y},{z}"),
        table('"x" "y" "z" "kind"', '"{n}" {x} {y} {z} "oak"'),
        table('"name" "z" "x" "y"', '"P{n}" {z} {x} {y} oak'),
        table(",0,1,2", "{n},{x},{y},{z}"),
        table("x,y,z,note", "{x},{y},{z},free text, with {n} commas, too"),
        table("", "{x} {y} {z} old mill {n}") + " 17",
        table("x\ty\tz\n16s\t16s\t8s", "{x}\t{y}\t{z}"),
        table("x y z\n--- --- ---", "{x} {y} {z}"),
        table("> -Z5", "{x} {y} {z}\n> line {n}"),
        table("pickup_latitude,pickup_longitude,RL", "{y},{x},{z}"),
        table("lat_deg,lon_deg,alt_m", "{y},{x},{z}"),
        table("Punkt;Nord;Øst;Højde", "{n};{y};{x};{z}"),
        table("Easting,Northing,siteLat,siteLng,site_z", ",,{y},{x},{z}"),
        NODE,
        NODE.replace(" ", ","),
    ],
)
def test_same_as_the_clean_file(run: Run, text: str | bytes) -> None:
    assert vertices(run("delhier", stdin=text)) == POINTS


@pytest.mark.parametrize(
    ("args", "text"),
    [
        ("-x c -y B -z 1", table("a,b,c", "{z},{y},{x}")),
        ("--x-column 2 --y-column 3 --z-column 4", table("", "{n} {x} {y} {z}")),
        ("-z depth", table("x,y,height,depth", "{x},{y},9,{z}")),
        ("-z 2", table("4 2 2 0", "{n} {x} {y} 9 {z}")),
        ("--input-format xyz", table("", "{x} {y} {z} 255 0 0")),
        ("--delimiter :", CLEAN.replace(",", ":")),
        ("--skip-lines 1", "5,5,5\n" + CLEAN),
        ("--columns PNEZD", table("", "{n},{y},{x},{z},GRND")),
        ("--columns z_xy", table("a b c d", "{z} 7 {x} {y}")),
        ("--no-comments", table("id,x,y,z", "#{n},{x},{y},{z}")),
        ("-x end_lon", table("start_lon,start_lat,end_lon,end_lat,z", "5,{n},{x},{y},{z}")),
    ],
)
def test_options_settle_the_layout(run: Run, args: str, text: str) -> None:
    assert vertices(run("delhier", *args.split(), stdin=text)) == POINTS


def test_no_z(run: Run) -> None:
    flat = [[x, y, 0] for x, y, _ in POINTS]
    assert vertices(run("delhier", "--no-z", stdin=CLEAN.replace("1.5", ""))) == flat


@pytest.mark.parametrize(("mark", "x"), [("point", 1234), ("comma", 1.234)])
def test_a_number_with_two_readings_needs_an_option(run: Run, mark: str, x: float) -> None:
    text = "x\ty\n0\t0\n1,234\t0\n0\t1\n"
    refused = run("delhier", "--skip-bad-rows", stdin=text)
    assert refused.returncode == 1
    assert '<stdin>:3: "1,234" can be read in two ways: give --decimal' in refused.stderr
    assert vertices(run("delhier", "--decimal", mark, stdin=text))[1] == [x, 0, 0]


def test_one_cell_with_both_marks_settles_the_others(run: Run) -> None:
    done = run("delhier", stdin="0;1.800\n1.250,5;0\n0;0\n")
    assert vertices(done) == [[0, 1800, 0], [1250.5, 0, 0], [0, 0, 0]]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (CLEAN.replace("8.25", "8.2S"), 4, 'column "y": "8.2S" is not a number'),
        (CLEAN.replace("8.25", "NaN"), 4, "not a finite number"),
        (CLEAN.replace("8.25", ""), 4, "is empty"),
        (CLEAN.replace("10,", "#N/A,"), 4, "not a number"),
        (CLEAN.replace("8.25", "8,25"), 4, "4 cells, not 3"),
        (CLEAN.replace("0,0,1.5", "a,b,c"), 2, "not a number"),
        (BODY.replace("0,0,1.5", "O,0,1.5"), 1, "not a number"),
        (BODY.replace("0,0,1.5", "NA,NA,NA"), 1, "not a number"),
        (BODY.replace("0,0,1.5", "0,0"), 1, "column 3 is empty"),
        (GERMAN.replace("8,25", "8.25"), 4, "decimal point"),
        ("x;y\n1.234;5\n7;8\n9;1\n", 2, "--decimal"),
        ("9\n" + BODY, 1, "number of points"),
        ("5,5,5\n" + CLEAN, 1, "--skip-lines 1"),
        ("x,z,w\n" + BODY, 1, "x but not y"),
        ("x,y,x\n" + BODY, 1, "column 1 or 3"),
        (table("", "{n} {x} {y}"), 2, "row's number"),
        (table('"x","y"', '"{n}.5","{x}","{y}"'), 2, "3 cells, not 2"),
        (table("", "10{n} {x} {y}"), 2, "row's number"),
        ("name,pop,x,y,kind\nA,5,0,0,a\nB,6,1,0,a\nC, D,7,0,1,a\n", 4, "6 cells, not 5"),
        ("x,y\n1°5'N,2°5'E\n", 2, "is a latitude: give -x and -y"),
        ("lon,lat\n1°5'E,2°5'N\n1°5'E,2°65'N\n", 3, "not a number"),
        (table("", "{x} {y} {z} 7"), 2, "4 columns hold numbers"),
        (table("x,y,note", '{x},{y},"open'), 2, "quote"),
        (table("name,x,y", "P,{x},{y}") + "\nTotal,1237.5,12.25", 6, "Total"),
        ("words\nonly\n", 1, "two plain numbers"),
    ],
)
def test_a_fault_names_file_line_and_cause(
    run: Run, tmp_path: Path, text: str, line: int, cause: str
) -> None:
    (tmp_path / "in.csv").write_text(text)
    (tmp_path / "out.obj").write_text("old")
    done = run("delhier", "in.csv", "-o", "out.obj", cwd=tmp_path)
    assert done.returncode == 1
    assert done.stderr.startswith(f"delhier: error: in.csv:{line}: ")
    assert cause in done.stderr
    assert (tmp_path / "out.obj").read_text() == "old"
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    ("args", "text", "message"),
    [
        ("", "", "no points"),
        ("", "x,y\n", "no points"),
        ("", "0 0\n1 1\n", "three"),
        ("", "0 0\n1 1\n2 2\n", "one line"),
        ("", b"\x1f\x8b\x08", "gzip"),
        ("-z depth", CLEAN, 'no column is called "depth" (the header has "x", "y", "z")'),
        ("-z 4", BODY, "no column 4"),
        ("-x 1", NODE, "-x, -y or --columns does not apply to a .node file"),
        ("--input-format node", NODE + "5 1 1 1\n", ":6: the file goes on"),
        ("--input-format node", NODE.replace(" -2", ""), ":3: an attribute is missing"),
        ("--input-format node", "2000000000 2 0 0\n1 0 0\n", ":1: 2000000000 vertices"),
        ("--input-format poly", NODE + "1 0\n1 1 5\n0\n", ":7: an end of the segment is 5"),
        ("--input-format poly", NODE + "1 0\n1 1 2\n0\n", "--convex-hull"),
        ("--input-format poly", "0 2 0 0\n0 0\n0\n", "read by name"),
    ],
)
def test_other_refusals(run: Run, args: str, text: str | bytes, message: str) -> None:
    done = run("delhier", *args.split(), stdin=text)
    assert (done.returncode, done.stdout) == (1, "")
    assert message in done.stderr


def test_rows_that_are_left_out_are_counted(run: Run) -> None:
    text = "Title\n" + CLEAN + "#5,5,5\n1,,1\nx,y,z\n"
    done = run("delhier", "--skip-bad-rows", stdin=text)
    assert vertices(done) == POINTS
    assert done.stderr.splitlines()[:3] == [
        'delhier: warning: <stdin>:8: skipped a row: column "y" is empty (and 1 more)',
        "delhier: warning: <stdin>:7: skipped a comment that may be a point: "
        "--no-comments reads it",
        "delhier: note: <stdin>:1: skipped a line above the points",
    ]
    assert run("delhier", "--skip-bad-rows", "-q", stdin=text).stderr.count("\n") == 2


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("lat,lon", "{a}°{m}'36\"S,{b}°30'W"),
        ("", "{a}°{m}'36\"S {b}°30'W"),
        ("Longitude;Latitude", "W {b} 30;S {a} {m} 36,0"),
        ("lat,lon", '"-{a}°{m}\'36""",-{b}.5°'),
        ("lat_deg,lat_min,lat_sec,lon_deg,lon_min", "-{a},{m},36,-{b},30"),
        ("lat_d,lat_m,lat_s,NS,lon_d,lon_m,EW", "{a},{m},36,S,{b},30,W"),
    ],
)
def test_degrees_with_minutes_and_seconds(run: Run, header: str, row: str) -> None:
    parts = [(0, 15, 93), (44, 0, 0), (12, 45, 120)]
    text = "\n".join([header, *(row.format(a=a, m=m, b=b) for a, m, b in parts)])
    done = run("delhier", "-q", stdin=text)
    expected = [pytest.approx([-b - 0.5, -a - m / 60 - 0.01, 0], abs=1e-12) for a, m, b in parts]
    assert (vertices(done), done.stderr) == (expected, "")


@pytest.mark.parametrize(
    ("text", "warning", "settled_by"),
    [
        (table("a,b,c", "{x},{y},{z}"), "does not name x and y", "--columns XYZ"),
        (table("", "CP{n},{x},{y},{z},GRND"), "there is no header", "--columns PENZD"),
        (table("", "{n}{n} {x} {y}"), "may be x or the row's number", "-x 2 -y 3"),
        ("7 1.5 2\n8 3 4.5\n9 2 1\n1 5 7\n2 6 3\n3 4 9\n", "the row's number", "--columns PXY"),
        (table("x,y,ppm", "{x},{y},{z}"), 'the numbers of column "ppm" are not used', "--no-z"),
        (table("x,y,tree_height", "{x},{y},{z}"), "which is a guess", "-z treeHeight"),
        (table("dx,dy", "{x},{y}"), "which is a guess", "-x dx -y dy"),
        (table("X (North),Y (East)", "{x},{y}"), "also say otherwise", "-x 2 -y 1"),
        (table("a_lon,a_lat,b_lon,b_lat,z", "{x},{y},1,2,3"), '"b_lon" and', "-x a_lon -y a_lat"),
        (table("x,y,RL", "{x},{y},{z}") + "\n1,1,", "1 point has no z", "--no-z"),
        (
            table("0,1", "{x}.5,{y}").replace(".5.5", ".5"),
            "numbers of the columns",
            "--skip-lines 1",
        ),
        ("0,1\n5,0\n0,7\n", "taken for a point", "--skip-lines 0"),
        ("Scale,1,500,m,m\n" + CLEAN, "a line of numbers", "--skip-lines 1"),
        (table("x,y,z", "P{n},{x},{y},{z}"), "a cell short", "--skip-lines 1 --columns PXYZ"),
        (CLEAN + "10,8.25,4\n", ":6: repeats line 4 with another z", "--repeated-z first"),
    ],
)
def test_a_guess_draws_a_warning_until_an_option_settles_it(
    run: Run, text: str, warning: str, settled_by: str
) -> None:
    guessed = run("delhier", "-q", stdin=text)
    assert guessed.returncode == 0
    assert guessed.stderr.startswith("delhier: warning: ") and warning in guessed.stderr
    settled = run("delhier", "-q", *settled_by.split(), stdin=text)
    assert (settled.returncode, settled.stderr) == (0, "")


@pytest.mark.parametrize(
    "text",
    [
        BODY,
        CLEAN + "10,8.25,3\n",
        table("stop_id,x,y", "{n}0,{x},{y}"),
        "# made on 12 May 2024\n" + CLEAN + "# end\n",
        "".join(f"{x} {y} {x * y / 7}\n" for y in range(3) for x in range(300)),
        "".join(f"{x} {y} {x * y / 7}\n" for x in range(3) for y in range(300)),
    ],
    ids=range(6),
)
def test_plain_tables_draw_no_warning(run: Run, text: str) -> None:
    done = run("delhier", "-q", stdin=text)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    ("choice", "z"), [("first", 2), ("last", 3), ("lowest", 1), ("highest", 10), ("mean", 4)]
)
def test_the_z_of_a_repeated_point(run: Run, choice: str, z: float) -> None:
    text = "0 0 2\n0 0 10\n1 0 0\n-0 0 1\n0 1 0\n0 0 3\n"
    done = run("delhier", "--repeated-z", choice, "--drop-unused", stdin=text)
    assert vertices(done) == [[0, 0, z], [1, 0, 0], [0, 1, 0]]
