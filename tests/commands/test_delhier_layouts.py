"""delhier: made-up data, in `files`, in layouts that people really use."""

import subprocess
from pathlib import Path

import numpy as np
import pytest

FILES = Path(__file__).parent / "files"
UTM, DEGREES = [512586.81, 4181400.919], [-93.44485, 44.38001]


def vertices(text):
    return [[float(word) for word in it.split()[1:]] for it in text.splitlines() if it[0] == "v"]


@pytest.mark.parametrize(
    ("command", "count", "first", "warning"),
    [
        ("own-output.obj", 6, [*UTM, 108.61], "3 faces are left out"),
        ("stop-lat-lon.csv", 6, [*DEGREES, 0], ""),
        ("decimal-latitude.csv", 6, [*DEGREES, 108.61], ""),
        ("norte-este.csv", 6, [*UTM, 108.61], ""),
        ("latitud-longitud.csv", 6, [*DEGREES, 108.61], ""),
        ("local-n-e.csv", 6, [*UTM, 108.61], ""),
        ("point-nord-est.csv", 6, [512424.854, 4181272.043, 0], ""),
        ("pnezd-text-ids.csv", 6, [*UTM[::-1], 108.61], "x is guessed to be column 2"),
        ("pnezd-text-ids.csv --columns PNEZD", 6, [*UTM, 108.61], ""),
        ("pne-gaps.csv", 6, [1, *UTM[::-1]], "column 1 may be x or the row's number"),
        ("pne-gaps.csv --columns PNE", 6, [*UTM, 0], ""),
        ("numbered.xyz", 6, [1, *UTM], "column 1 may be x or the row's number"),
        ("header-0-1-2.csv", 6, [*UTM, 108.61], "numbers of the columns"),
        ("dem3.asc", 15, [512305, 4181245, 108], ""),
        ("dem8.asc", 40, [512305, 4181245, 108.3], ""),
        ("cloud.off", 6, [*UTM, 108.61], ""),
        ("z-called-rl.csv", 6, [*UTM, 108.61], ""),
        ("z-called-hoehe.csv", 6, [*UTM, 108.61], ""),
        ("pnezd.csv -x 3 -y 2", 6, [*UTM, 0], "z is 0, and the numbers of column 4 are not used"),
        ("one-ring-open.poly", 6, [0, 0, 0], "3 vertices and 2 segments lie outside the mesh"),
        ("repeat-other-z.csv", 6, [0, 0, 1], ":7: repeats line 6 with another z"),
        ("hashids.csv", 4, [*UTM, 108.61], ":4: skipped a comment that may be a point"),
        ("hashids.csv --no-comments", 6, [*UTM, 108.61], ""),
        ("stations-fixed-width.txt -x 3 -y 2 -z 4", 7, [-61.7833, 17.1167, 10.1], ""),
        ("optional-last-cell.csv -x 1 -y 2", 5, [4.89, 52.37, 0], ""),
        ("usgs.rdb", 6, [*DEGREES, 108.61], 'z is column "alt_va", which is a guess'),
        ("gmt-multiseg.txt", 6, [*UTM, 108.61], ""),
        ("r-write-table.txt", 6, [*UTM, 108.61], ""),
        ("gnss-export.csv", 6, [*DEGREES, 138.61], '"Ellipsoidal height", which is a guess'),
        ("cloud.ply", 6, [*UTM, 108.61], ""),
        ("gdal.geojson", 6, [*DEGREES, 108.61], ""),
        ("polygon.geojson", 5, [0, 0, 0], ""),
        ("wkt2.csv", 6, [*DEGREES, 0], ""),
        ("dms.csv", 6, [-93 - 11 / 60 - 45.1 / 3600, 44 + 17 / 60 + 12.5 / 3600, 0], ""),
    ],
)
def test_what_is_read_and_said(run, command, count, first, warning):
    done = run("delhier", "-q", *command.split(), cwd=FILES)
    found = vertices(done.stdout)
    assert (len(found), found[0]) == (count, pytest.approx(first, rel=1e-15))
    assert warning in done.stderr and done.stderr.count("\n") == bool(warning)


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("pne-from-100.csv", "column 1 may be x or the row's number"),
        ("surface.xml", "this is LandXML"),
        ("box.poly --max-area 1e-12", "--max-area calls for more vertices"),
    ],
)
def test_refusals(run, command, message):
    done = run("delhier", *command.split(), cwd=FILES)
    assert (done.returncode, done.stdout) == (1, "")
    assert message in done.stderr


def test_the_advice_for_landxml_works(run, bin_dir):
    advice = run("delhier", "surface.xml", cwd=FILES).stderr.split("surface: ")[1]
    command = advice.replace("FILE", "surface.xml").replace("delhier", f"'{bin_dir}/delhier'")
    found = vertices(subprocess.check_output(command, shell=True, cwd=FILES, text=True))
    assert (len(found), found[0]) == (6, [*UTM, 108.61])


def test_a_budget_of_vertices_is_spread_over_the_domain(run):
    done = run("delhier", "box.poly", "--max-area", 100, "--max-new-vertices", 1000, cwd=FILES)
    counts, *_ = np.histogram2d(*np.array(vertices(done.stdout)).T[:2], bins=3)
    assert counts.sum() == 1004 and counts.min() > 80
