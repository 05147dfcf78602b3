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
        ("-x 1", NODE, "only -z"),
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
        "delhier: note: <stdin>:1: skipped a line above the points",
        "delhier: note: <stdin>:7: skipped a comment",
    ]
    assert run("delhier", "--skip-bad-rows", "-q", stdin=text).stderr.count("\n") == 1
