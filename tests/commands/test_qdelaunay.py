"""delhier-qdelaunay on small inputs whose right answers are known."""

import os
import re
import stat
import subprocess
from functools import partial

import pytest

FIVE = "2\n5\n0 0\n4 0\n4 4\n0 4\n1 2\n"
SQUARE = "2 4\n0 0\n1 0\n1 1\n0 1\n"
LINE = "2 4\n0 0\n1 1\n2 2\n3 3\n"
PLAIN = "2\n4\n-1.5 0.25\n4 -2.5\n3.75 10\n1 2\n"
ROWS = PLAIN.removeprefix("2\n4\n")


@pytest.fixture
def qdelaunay(run):
    return partial(run, "delhier-qdelaunay")


def rows_of(result):
    """The rows after the count, of a run that succeeded."""
    assert result.returncode == 0, result.stderr
    count, *rows = result.stdout.splitlines()
    assert int(count) == len(rows)
    return [[int(word) for word in row.split()] for row in rows]


def cycles_of(result):
    return sorted(
        row[row.index(min(row)) :] + row[: row.index(min(row))] for row in rows_of(result)
    )


def assert_refused(result, cause, status=1):
    assert (result.returncode, result.stdout) == (status, "")
    assert re.fullmatch(r"QH6\d{3} .*\n", result.stderr)
    assert cause in result.stderr


def test_regions_are_counterclockwise(qdelaunay):
    assert cycles_of(qdelaunay("i", stdin=FIVE)) == [[0, 1, 4], [0, 4, 3], [1, 2, 4], [2, 3, 4]]


@pytest.mark.parametrize("options", [[], ["Qt"], ["Qz"], ["QJ"]])
def test_three_points_make_a_triangle(qdelaunay, options):
    assert cycles_of(qdelaunay("i", *options, stdin="2 3 0 0 0 1 1 0")) == [[0, 2, 1]]


def test_a_square_is_one_region_or_two_triangles(qdelaunay):
    assert cycles_of(qdelaunay("i", stdin=SQUARE)) == [[0, 1, 2, 3]]
    assert qdelaunay("Fa", "Fn", stdin=SQUARE).stdout == "1\n     1 \n1\n4 -1 -1 -1 -1\n"
    assert qdelaunay("Qt", "Fa", stdin=SQUARE).stdout == "2\n   0.5 \n   0.5 \n"


def test_a_point_one_ulp_off_the_circle_splits_the_region(qdelaunay):
    nudged = SQUARE.replace("1 1", "1 1.0000000000000002")
    assert cycles_of(qdelaunay("i", stdin=nudged)) == [[0, 1, 3], [1, 2, 3]]


@pytest.mark.parametrize("scale", [1e-310, 1e-200, 1e200, 4e307])
def test_heights_and_regions_hold_at_any_scale(qdelaunay, scale):
    text = "2 5 " + " ".join(repr(scale * int(word)) for word in FIVE.split()[2:])
    heights = [row.split()[2] for row in qdelaunay("p", stdin=text).stdout.splitlines()[2:]]
    assert [float(height) / scale for height in heights] == pytest.approx([0, 2, 4, 2, 0.625])
    expected = cycles_of(qdelaunay("i", stdin=FIVE))
    assert cycles_of(qdelaunay("i", stdin=text)) == expected
    assert len(rows_of(qdelaunay("QJ", "i", stdin=text))) == 4


def test_points_on_a_circle_about_the_origin_have_no_height(qdelaunay):
    rows = qdelaunay("p", stdin="2 3 1 0 0 1 -1 0").stdout.splitlines()[2:]
    assert [row.split()[2] for row in rows] == ["0"] * 3


def test_a_duplicate_goes_to_a_region_at_its_first_copy(qdelaunay):
    text = FIVE.replace("5", "7") + "4 4\n0 0\n"
    regions, assigned, fans = (rows_of(qdelaunay(o, stdin=text)) for o in ("i", "Fc", "FN"))
    assert sorted(point for row in assigned for point in row[1:]) == [5, 6]
    for duplicate, first in ((5, 2), (6, 0)):
        _, region = fans[duplicate]
        assert first in regions[region]
        assert duplicate in assigned[region][1:]


@pytest.mark.parametrize(("option", "reach"), [("QJ", 4e-11), ("QJ0.01", 0.01), ("QJ1e-3z", 1e-3)])
def test_joggle_is_bounded_repeatable_and_uses_duplicates(qdelaunay, option, reach):
    text = FIVE.replace("5", "7") + "1 2\n1 2\n"
    rows = rows_of(qdelaunay(option, "i", stdin=text))
    assert {len(row) for row in rows} == {3}
    assert {vertex for row in rows for vertex in row} == set(range(7))
    printed = qdelaunay(option, "p", stdin=text).stdout
    assert printed == qdelaunay(option, "p", stdin=text).stdout
    moved = [float(word) for row in printed.splitlines()[2:] for word in row.split()[:2]]
    largest = max(abs(new - int(old)) for new, old in zip(moved, text.split()[2:], strict=True))
    assert reach / 4 < largest <= reach


def test_joggled_line_gives_flat_triangles_and_a_warning(qdelaunay):
    result = qdelaunay("QJ", "i", stdin=LINE)
    assert {vertex for row in rows_of(result) for vertex in row} == {0, 1, 2, 3}
    assert result.stderr.startswith("QH7089")
    assert qdelaunay("QJ", "Pp", "i", stdin=LINE).stderr == ""


def test_summary_goes_to_the_output_unless_asked_for(qdelaunay):
    default, asked = qdelaunay(stdin=SQUARE), qdelaunay("s", stdin=SQUARE)
    assert "\n  Number of input sites: 4\n  Number of Delaunay regions: 1\n" in default.stdout
    assert (asked.stdout, asked.stderr, default.stderr) == ("", default.stdout, "")


@pytest.mark.parametrize(
    "options", ["-Qt -Fv -Fn", "Fvn Qtz", "Fv Qt12s Fn Fv Tv Pp", "Qw zz Qty Fv Fnk"]
)
def test_spellings_of_options(qdelaunay, options):
    expected = "".join(qdelaunay("Qt", block, stdin=SQUARE).stdout for block in ("Fv", "Fn"))
    result = qdelaunay(*options.split(), stdin=SQUARE)
    assert (result.returncode, result.stdout) == (0, expected)
    assert result.stderr.count("QH7094") == (3 if "Qw" in options else 0)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["zz"], 'unknown option "zz"'),
        (["io"], 'unknown option "io"'),
        (["Qé"], "unknown option"),
        ([""], "unknown option"),
        (["Qt i"], "an argument of its own"),
        (["points.txt"], "put TI before"),
        (["Qw", "Qu"], "furthest-site"),
        *((["Qw", word], "is for qhull") for word in ("Qbb", "Qc", "Qx", "d")),
        *((["Qw", word], "not supported") for word in ("G", "m", "QV3", "FA", "C-0", "Q14")),
        (["QJ-1"], "positive distance"),
        (["QJ1e999"], "finite"),
        (["TO"], "needs a file name"),
        (["TI", "absent.txt"], "absent.txt: cannot read"),
        (["TO", "absent/out.txt"], "absent/out.txt: cannot write"),
        (["TO", "."], "cannot write"),
    ],
)
def test_bad_options_are_refused(qdelaunay, options, cause, tmp_path):
    assert_refused(qdelaunay("i", *options, stdin=FIVE, cwd=tmp_path), cause)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace("\n", "\r\n").encode("utf-16"),
        PLAIN.encode("utf-16-be"),
        PLAIN.replace("\n", "\r"),
        ("Relevé de terrain\n" + PLAIN).encode("cp1252"),
        "2 rbox 4 D2\n4\nx y\n\n" + ROWS.replace("\n", " label 7\n\n"),
        "4 2 " + ROWS.replace("\n", " "),
        "2\n4\n" + ROWS.replace("\n", "# 7\n"),
        "2\n4\n" + ROWS.replace("\n", ", 7 is a comment\n"),
        "2,\n4,\nx,y\n" + ROWS.replace(" ", ",") + ",\n",
        "2,4\n" + ROWS.replace(" ", ", "),
        "2;\n4;\n" + ROWS.replace(" ", ";").replace(".", ","),
        PLAIN.replace(" ", "\t").replace(".", ","),
        re.sub(r"(\S+)", r'"\1"', PLAIN).replace(" ", ",").replace(".", ","),
        PLAIN.replace("-", "\N{MINUS SIGN}").replace(" ", "\N{NO-BREAK SPACE}"),
        "02\n004\n-1.5D+00 2.5d-1\n+004.0-2.5\n3.75 010\n1. .2E1",
    ],
)
def test_files_as_people_save_them(qdelaunay, text):
    result = qdelaunay("o", stdin=text)
    assert (result.stdout, result.stderr) == (qdelaunay("o", stdin=PLAIN).stdout, "")
    assert "  -1.5   0.25 " in result.stdout


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "<stdin>: no header"),
        (ROWS, ':1: "-1.5" is not a count'),
        ("3 rbox\n4\n" + "0 0 0\n" * 4, ":2: dimension 3 is not supported"),
        ("2\n4000000000\n" + ROWS, ':2: "4000000000" is over the limit'),
        ("2\n500000000\n" + ROWS, ":2: the header declares 500000000 points, but 4 follow"),
        (PLAIN + "7\n", "4 and one more coordinate follow"),
        (PLAIN.replace("3.75", "NA"), 'on line 5, "NA" is not a number'),
        (PLAIN.replace("3.75", "#N/A"), 'on line 5, "#N/A" is not a number'),
        (PLAIN.replace(" 10", ""), "line 5 is the first to end in the middle of a point"),
        (PLAIN.replace("10", "1O"), ':5: "1O" is not a number'),
        (PLAIN.replace("10", "nan"), ':5: "nan" is not a finite number'),
        (PLAIN.replace("10", "1e999"), ':5: "1e999" is too large'),
        (PLAIN.replace("10", "10,5"), ':5: the comma in "10,5" is ambiguous'),
        ("2 3\n0 1,250\n1 2,500\n5 0\n", "decimals or thousands"),
        (b"2 4\n\x00\x01\x02", ":2: this is not text"),
        (b"\x1f\x8b\x08\x00", "gzip"),
        ("2 0", "not enough points (0)"),
        ("2 2 0 0 1 1", "not enough points (2)"),
        ("2 4" + " 1 1" * 4, "all the points are the same"),
        (LINE, "on one line"),
    ],
)
def test_bad_input_is_refused(qdelaunay, text, cause):
    assert_refused(qdelaunay("i", stdin=text), cause)


def test_flat_input_has_its_own_status_with_qz(qdelaunay):
    assert_refused(qdelaunay("Qz", "i", stdin=LINE), "on one line", status=2)


def test_a_joggle_lost_in_rounding_is_refused(qdelaunay):
    assert_refused(qdelaunay("QJ1e-30", "i", stdin="2 4 1 1 1 1 2 1 1 2"), "too small")


@pytest.mark.parametrize("declared", ["3", "9"])
def test_qa_reads_every_point_and_warns(qdelaunay, declared):
    result = qdelaunay("Qa", "i", stdin=FIVE.replace("5", declared))
    assert rows_of(result) == rows_of(qdelaunay("i", stdin=FIVE))
    assert result.stderr.startswith("QH7073")


@pytest.mark.parametrize("output", [["TO", "o ut"], ["TO", "'o ut'"], ["TOo ut"]])
def test_files_through_a_link_with_the_original_name(run, qdelaunay, bin_dir, tmp_path, output):
    (tmp_path / "qdelaunay").symlink_to(bin_dir / "delhier-qdelaunay")
    (tmp_path / "i n").write_text(FIVE)
    result = run(tmp_path / "qdelaunay", "i", "s", "TI", "i n", *output, cwd=tmp_path)
    assert (result.returncode, result.stdout) == (0, "")
    assert "Number of Delaunay regions: 4" in result.stderr
    assert (tmp_path / "o ut").read_text() == qdelaunay("i", stdin=FIVE).stdout


def test_output_keeps_links_and_permissions(qdelaunay, tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to("target")
    qdelaunay("i", "TO", link, stdin=FIVE)
    assert link.is_symlink()
    assert target.read_text().startswith("4\n")
    assert stat.S_IMODE(target.stat().st_mode) == 0o640


def test_a_write_that_fails_midway_harms_nothing(run, bin_dir, tmp_path):
    (tmp_path / "out").write_text("old")
    parabola = "2 300\n" + "".join(f"{x} {x * x}\n" for x in range(300))
    with_tiny_files = 'trap "" XFSZ; ulimit -f 1; exec "$0" o TO out'
    command = bin_dir / "delhier-qdelaunay"
    result = run("/bin/sh", "-c", with_tiny_files, command, stdin=parabola, cwd=tmp_path)
    assert_refused(result, "out: cannot write")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "old"}


@pytest.mark.parametrize("device", ["/dev/stdout", "/dev/fd/1"])
def test_a_redirected_stream_is_appended_to(run, qdelaunay, bin_dir, tmp_path, device):
    (tmp_path / "log").write_text("old\n")
    command = bin_dir / "delhier-qdelaunay"
    run("/bin/sh", "-c", f'"$0" i TO {device} >>log', command, stdin=FIVE, cwd=tmp_path)
    assert (tmp_path / "log").read_text() == "old\n" + qdelaunay("i", stdin=FIVE).stdout


def test_a_named_pipe_is_written_and_not_replaced(qdelaunay, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)) as pipe:
        qdelaunay("i", "TO", tmp_path / "pipe", stdin=FIVE)
        assert pipe.read() == qdelaunay("i", stdin=FIVE).stdout


def test_a_reader_that_has_left_is_no_error(bin_dir):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer) as pipe:
        command = [bin_dir / "delhier-qdelaunay", "i"]
        result = subprocess.run(command, input=FIVE.encode(), stdout=pipe, stderr=subprocess.PIPE)
    assert (result.returncode, result.stderr) == (0, b"")


def test_help_and_version(qdelaunay):
    assert "Examples:" in qdelaunay("--help").stdout
    assert re.fullmatch(r"delhier-qdelaunay \d+\.\d+\.\d+\n", qdelaunay("-V").stdout)
