"""delhier-triangle: files as people save them, and files that are wrong."""

import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest

Run = Callable[..., subprocess.CompletedProcess[str]]

CLEAN = "3 2 0 0\n1 0 0\n2 10 0\n3 -0.5 8\n"
OUTLINE = CLEAN + "3 0\n1 1 2\n2 2 3\n3 3 1\n"
ELE = "1\n1 1 2 3\n"


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r").strip(),
        "# Höhe\n".encode("cp1252") + CLEAN.encode(),
        "Lake survey of 12 May 2024\n" + CLEAN,
        "My points\n\n" + CLEAN.replace("\n", " # 7 7\n \n"),
        CLEAN.replace(" ", ","),
        CLEAN.replace(" ", ", "),
        CLEAN.replace(" ", ";").replace(".", ","),
        '"3","2",,\n,,,\n"1","0","0"\n"2","10","0"\n"3","-0.5","8"\n',
        "003\n001 000 000\n002 010 000\n003 -00.5 008\n",
        "3.0e+00 2.0e+00\n1.0 0.0D+00 0\n2.0 1.0D+01 0\n3.0 -5.0d-1 8.\n",
        "0x3\nv1 x=0 y=0\nv2 x=0xA y=0m\nv3 x=-0x.8p0 y=0x1p3 surplus 1.2.3\n",
        CLEAN.replace("-", "\N{MINUS SIGN}"),
        CLEAN.replace("2 10", "2" + " " * 2000 + "10"),
        CLEAN.replace("1 0 0", "1 0 0 corner (0,0) 1.2.3 ,,"),
        CLEAN.replace(" ", ", ").replace("\n", " ; so, 1,5\n"),
    ],
)
def test_same_as_the_clean_file(run: Run, tmp_path: Path, text: str | bytes) -> None:
    (tmp_path / "a.node").write_bytes(text.encode() if isinstance(text, str) else text)
    done = run("delhier-triangle", "-B", "a", cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    written = (tmp_path / "a.1.node").read_text().splitlines()
    assert written[1:-1] == ["   1    0  0", "   2    10  0", "   3    -0.5  8"]


@pytest.mark.parametrize(
    ("args", "files", "place", "cause"),
    [
        ("a", {}, "a.node", "cannot read"),
        ("a", {"node": ""}, "a.node:1", "number of vertices"),
        ("a", {"node": "2\n1 0 0\n2 1 1\n"}, "a.node", "three"),
        ("a", {"node": CLEAN.replace("3 2", "4 2")}, "a.node:1", "ends after 3"),
        ("a", {"node": CLEAN.replace("3 2", "3 3")}, "a.node:1", "dimension"),
        ("a", {"node": CLEAN.replace("3 2", "-3 2")}, "a.node:1", "negative"),
        ("a", {"node": CLEAN.replace("3 2", "2000000000 2")}, "a.node:1", "too short"),
        ("a", {"node": CLEAN.replace("3 2", "99000000000 2")}, "a.node:1", "too large"),
        ("a", {"node": CLEAN.replace("3 2 0", "3 2 2000000000")}, "a.node:1", "too short"),
        ("a", {"node": CLEAN.replace("10 0", "10")}, "a.node:3", "y is missing"),
        ("a", {"node": CLEAN.replace("10", "nan 1")}, "a.node:3", "finite"),
        ("a", {"node": CLEAN.replace("10", "1e999")}, "a.node:3", "too large"),
        ("a", {"node": CLEAN.replace("10", "1O0")}, "a.node:3", "not a number"),
        ("a", {"node": CLEAN.replace(".", ",")}, "a.node:4", "one number or two"),
        ("a", {"node": CLEAN.replace(".5 8", ",5 8 far, left")}, "a.node:4", "one number or two"),
        ("a", {"node": CLEAN.replace("2 10 0", "2,,10,0")}, "a.node:3", "empty"),
        ("a.poly", {"poly": OUTLINE}, "a.poly:8", "number of holes"),
        ("-A a.poly", {"poly": OUTLINE + "0\n"}, "a.poly:9", "number of regions"),
        ("a.poly", {"poly": CLEAN + "2000000000\n"}, "a.poly:5", "too short"),
        ("a.ele", {"node": CLEAN, "ele": "1\n1 1 2 4\n"}, "a.ele:2", "1 to 3"),
        ("a.ele", {"node": CLEAN, "ele": "1 2\n1 1 2\n"}, "a.ele:1", "at least 3"),
        ("a.area", {"node": CLEAN, "ele": ELE, "area": "2\n1 1\n2 1\n"}, "a.area:1", "for 1"),
        ("-I a.ele", {"node": CLEAN, "ele": ELE}, "", "-I"),
        ("-a0 a", {"node": CLEAN}, "", "area"),
    ],
)
def test_a_fault_is_one_line_and_changes_nothing(
    run: Run, tmp_path: Path, args: str, files: dict[str, str], place: str, cause: str
) -> None:
    before = {f"a.{extension}": text for extension, text in {**files, "1.node": "old"}.items()}
    for name, text in before.items():
        (tmp_path / name).write_text(text)
    done = run("delhier-triangle", "-Q", *args.split(), cwd=tmp_path)
    (message,) = done.stderr.splitlines()
    assert (done.returncode, done.stdout) == (1, "")
    assert message.startswith(f"Error: {place}")
    assert cause in message
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == before


def test_one_unwritable_output_stops_them_all(run: Run, tmp_path: Path) -> None:
    (tmp_path / "a.node").write_text(CLEAN)
    (tmp_path / "a.1.node").write_text("old")
    (tmp_path / "a.1.ele").mkdir()
    done = run("delhier-triangle", "a", cwd=tmp_path)
    assert (done.returncode, done.stderr[:14]) == (1, "Error: a.1.ele")
    assert (tmp_path / "a.1.node").read_text() == "old"
    assert len(list(tmp_path.iterdir())) == 3


def test_rows_beyond_the_count_draw_a_warning_even_when_quiet(run: Run, tmp_path: Path) -> None:
    (tmp_path / "a.node").write_text(CLEAN + "4 5 5\n")
    done = run("delhier-triangle", "-Q", "a", cwd=tmp_path)
    assert (done.returncode, done.stderr[:17]) == (0, "Warning: a.node:5")
    assert (tmp_path / "a.1.node").read_text().startswith("3  ")


def test_values_left_out_are_zero(run: Run, tmp_path: Path) -> None:
    (tmp_path / "a.node").write_text(CLEAN.replace("3 2 0 0", "3 2 1 1"))
    assert "a.node:2: an attribute is missing" in run("delhier-triangle", "a", cwd=tmp_path).stderr
    assert (tmp_path / "a.1.node").read_text().splitlines()[2] == "   2    10  0  0    1"


def test_a_header_with_a_word_is_not_taken_for_a_title(run: Run, tmp_path: Path) -> None:
    (tmp_path / "a.node").write_text(CLEAN.replace("3 2 0 0", "vertices 3"))
    assert "3 vertices, 1 triangle" in run("delhier-triangle", "a", cwd=tmp_path).stdout


@pytest.mark.parametrize(
    ("args", "files", "warning"),
    [
        ("-p", {"poly": "0 0 0 0\n" + OUTLINE.removeprefix(CLEAN) + "0\n"}, ""),
        ("-p", {"poly": "0 3 -1\n" + OUTLINE.removeprefix(CLEAN) + "0\n"}, ""),
        ("-pA", {"poly": OUTLINE + "-1\n-1\n"}, "number of holes is negative"),
        ("-r", {"ele": "1 6\n1 1 2 3\n"}, ""),
        ("-r", {"ele": "1 6\n1 1 2 3 0 -1 99\n"}, ""),
        ("-z", {"node": CLEAN.replace("1 0 0", "7-a1 0 0")}, "not a number"),
    ],
)
def test_what_triangle_does_not_read_does_not_count(
    run: Run, tmp_path: Path, args: str, files: dict[str, str], warning: str
) -> None:
    for extension, text in {"node": CLEAN, **files}.items():
        (tmp_path / f"a.{extension}").write_text(text)
    done = run("delhier-triangle", args, "a", cwd=tmp_path)
    assert (done.returncode, bool(done.stderr)) == (0, bool(warning))
    assert warning in done.stderr
    assert "3 vertices, 1 triangle" in done.stdout
