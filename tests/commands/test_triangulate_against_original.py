"""libdelhier_triangle and the original, on the same inputs, with the switch strings in use."""

import ctypes
import gzip
import os
import re
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from triangulate_calls import call, call_in_child
from triangulate_checks import (
    areas_and_angles,
    check_consistent,
    check_same_domain,
    check_same_fields,
    check_same_mesh,
    exact_center,
    is_near_segment,
)

# N stands for an area.
IN_USE = [
    "zQB",
    "zIQBv",
    "zneQB",
    "Qzn",
    "pzQYY",
    "pqezQ",
    "pqezQra",
    "pQzDq30iaN",
    "praqzBPY",
    "pzjqNQAaNu",
    "pczYYAen",
    "pczBPNIOQY",
    "Qpzqnev",
    "-Qpc-e-v",
    "-Q-Y-q30.0-D-aN",
    "Qzero2",
    "Qz{pq30}",
    "zpYYQaNq20",
    "eznCQ",
]
OTHERS = ["Qce", "QpjAeno2v", "QpAaqe", "Qpse", "QprenvE", "Qrj", "QpqS7"]
# The largest files take minutes.
MOST_POINTS = 10**9 if os.environ.get("DELHIER_THOROUGH") else 10**4


@pytest.fixture(scope="module")
def libraries(lib_dir):
    (original,) = Path(find_spec("triangle").origin).parent.glob("core*.so")
    ours = lib_dir / "libdelhier_triangle.so"
    return ctypes.CDLL(ours), ctypes.CDLL(original)


def with_numbers(switches, points):
    """Fills in N, which is an area only after `a`, and an angle only after `q`."""
    area = np.format_float_positional(
        max(np.ptp(points, axis=0).prod() / 300, 1e-30), 4, False, False
    )
    return switches.replace("aN", "a" + area).replace("qN", "q25"), float(area)


def read_data_file(path):
    text = gzip.decompress(path.read_bytes()).decode() if path.suffix == ".gz" else path.read_text()
    lines = [words for line in text.splitlines() if (words := line.partition("#")[0].split())]
    if ".xy" in path.suffixes:
        return {"pointlist": np.array(lines, float)}
    case = {}
    for name, kind in ("pointlist", float), ("segmentlist", int), ("holelist", float):
        count = int(lines[0][0])
        case[name] = np.array([words[1:3] for words in lines[1 : count + 1]], kind).reshape(-1, 2)
        lines = lines[count + 1 :]
    case["segmentmarkerlist"] = np.arange(len(case["segmentlist"])) % 5 - 1
    return case


def random_outline(seed):
    """A ring with a hole and an island, a chord or two, loose points, and duplicates."""
    random = np.random.default_rng(seed)

    def ring(center, radius, count):
        angles = (np.arange(count) + random.uniform(-0.3, 0.3, count)) * 2 * np.pi / count
        radii = radius * random.uniform(0.8, 1, count)
        return center + np.c_[np.cos(angles), np.sin(angles)] * radii[:, None]

    rings = [ring([0, 0], 10, random.integers(9, 30)), ring([-3, 0], 2, 7), ring([3, 1], 2, 5)]
    segments, first = [], 0
    for points in rings:
        segments += [(first + at, first + (at + 1) % len(points)) for at in range(len(points))]
        first += len(points)
    points = np.concatenate([*rings, random.uniform(-11, 11, (30, 2))])
    segments += [segments[2][::-1], (0, len(points) + 9), (4, 4)]
    segments += [random.choice(len(points), 2, replace=False) for _ in range(seed % 3)]
    copies = np.r_[: len(points), : seed % 4]
    points, markers = points[copies], random.choice([0, 0, 0, 9], len(points))[copies]
    return {
        "pointlist": points,
        "pointattributelist": points @ [[2, 0.5], [-1, 3]] + 1,
        "pointmarkerlist": markers,
        "segmentlist": np.array(segments),
        "segmentmarkerlist": random.choice([0, 0, -4, 2, 7], len(segments)),
        "holelist": [[-3, 0], [50, 50]],
        "regionlist": [[3, 1, 5, 2], [0, -5, 8, 0], [3.1, 1, 6, 0.1]],
    }


def as_given_mesh(library, case):
    """The case, triangulated, as the input of `r`."""
    out = call(library, "zQpj" if "holelist" in case else "zQc", case)
    areas = areas_and_angles(out)[0]
    names = ["pointlist", "pointattributelist", "trianglelist", "segmentlist", "segmentmarkerlist"]
    mesh = {name: getattr(out, name) for name in names if getattr(out, name) is not None}
    limits = np.where(np.arange(len(areas)) % 7 == 0, areas / 3, -1)
    return mesh | {"trianglearealist": limits, "triangleattributelist": np.ones((len(areas), 1))}


def compare(libraries, template, case, is_well_rounded=True):
    """Returns whether the original gave an answer to compare with."""
    if "r" in template:
        case = as_given_mesh(libraries[0], case)
        if len(case["trianglelist"]) == 0:
            return False
    switches, area = with_numbers(template, case["pointlist"])
    ours = call(libraries[0], switches, case)
    assert libraries[0].delhier_triangle_status() == 0
    theirs = call_in_child(libraries[1], switches, case)
    adds = bool(re.search("[qaDus]", switches))
    if theirs is not None:
        check_same_fields(ours, theirs, counts=not adds and is_well_rounded)
    if re.search("[NE]", switches):
        return compare(libraries, re.sub("(?<![aq])[NE]", "", template), case, is_well_rounded)

    check_consistent(ours)
    if "j" not in switches:
        assert_array_equal(ours.pointlist[: len(case["pointlist"])], case["pointlist"])
    if ours.pointattributelist is not None:
        for out in filter(lambda out: out.pointlist is not None, (ours, ours.dual)):
            expected = out.pointlist @ [[2, 0.5], [-1, 3]] + 1
            assert_allclose(out.pointattributelist, expected, 1e-7, 1e-7)
    if ours.dual.pointlist is not None:
        for corners, center in zip(
            ours.pointlist[ours.trianglelist[:50, :3]], ours.dual.pointlist[:50], strict=True
        ):
            exact = np.array(exact_center(corners), float)
            assert_allclose(center, exact, 1e-15, 1e-11 * np.abs(exact - corners[0]).max())
    if theirs is None or not is_well_rounded or ours.numberoftriangles == 0:
        return False

    check_consistent(theirs)
    if adds:
        check_same_domain(ours, theirs, by_attribute="A" in switches or "r" in switches)
        check_same_bounds(ours, theirs, switches, area)
    else:
        check_same_mesh(ours, theirs)
    if "r" in switches and not adds:
        for name in "trianglelist", "neighborlist", "pointmarkerlist", "segmentmarkerlist":
            assert_array_equal(getattr(ours, name), getattr(theirs, name))
    return True


def check_same_bounds(ours, theirs, switches, area):
    (areas, angles), (their_areas, their_angles) = map(areas_and_angles, (ours, theirs))
    if "S" in switches:
        return
    if re.search(r"a[\d.]", switches) and {"q", "Y"} <= set(switches):
        # Beside a protected segment both keep the angle, and not the area. Elsewhere that is met.
        assert is_near_segment(ours, areas > area * (1 + 1e-9)).all()
    elif re.search(r"a[\d.]", switches):
        assert areas.max() <= max(area, their_areas.max()) * (1 + 1e-9)
    if (bound := re.search(r"q([\d.]*)", switches)) and "Y" not in switches:
        least = float(bound[1] or 20) - 1e-6
        # Only sharp corners of the input leave thin triangles, so both have some or neither.
        assert ((angles >= least) | is_at_precision_limit(ours)).all() or their_angles.min() < least


def is_at_precision_limit(out):
    """Refinement makes nothing narrower than 512 roundings of the coordinates."""
    corners = out.pointlist[out.trianglelist[:, :3]]
    longest = np.linalg.norm(corners - np.roll(corners, 1, 1), axis=2).max(axis=1)
    return 2 * areas_and_angles(out)[0] <= longest * np.abs(corners).max(axis=(1, 2)) * 2.0**-43


@pytest.mark.parametrize("template", IN_USE + OTHERS)
def test_random_outlines(libraries, template):
    compared = sum(compare(libraries, template, random_outline(seed)) for seed in range(12))
    assert compared >= 10


def lobed_outline(seed, count):
    random = np.random.default_rng(seed)
    angles = (np.arange(count) + random.uniform(0, 0.8, count)) * 2 * np.pi / count
    radii = 1 + sum(0.5 / k * np.sin(k * angles + random.uniform(0, 7)) for k in (2, 3, 5, 9))
    points = np.c_[np.cos(angles), np.sin(angles)] * radii[:, None]
    return {"pointlist": points, "segmentlist": np.c_[:count, np.roll(range(count), -1)]}


@pytest.mark.parametrize(("angle", "most"), [(30, 0.8), (33, 0.72)])
def test_far_fewer_triangles_than_the_original(libraries, angle, most):
    ratios = []
    for seed in range(8):
        case = lobed_outline(seed, 100 * 10 ** (seed % 2))
        ours, theirs = (call_in_child(library, f"pzQq{angle}", case) for library in libraries)
        assert areas_and_angles(ours)[1].min() >= angle - 1e-6
        ratios.append(ours.numberoftriangles / theirs.numberoftriangles)
    assert np.exp(np.log(ratios).mean()) <= most


@pytest.fixture(scope="module")
def data_cases(shared_data):
    paths = [
        path
        for path in sorted(shared_data.glob("*/*"))
        if {".xy", ".poly"} & set(path.suffixes) and path.stat().st_size < 60 * MOST_POINTS
    ]
    return {path.name: read_data_file(path) for path in paths}


# Crossings within rounding of other vertices, which the interface leaves open.
ILL_ROUNDED = ("two-close-crossings.poly",)


@pytest.mark.parametrize("template", IN_USE)
def test_data_files(libraries, data_cases, template):
    compared = 0
    for name, case in data_cases.items():
        print(name)
        compared += compare(libraries, template, case, name not in ILL_ROUNDED)
    assert compared >= 8


def test_segments_keep_their_order_and_run_clockwise(libraries):
    square = {"pointlist": np.array([[0, 0], [4, 0], [4, 4], [0, 4], [1, 2.0]])}
    outline = square | {"segmentlist": [[2, 3], [0, 1], [3, 0], [2, 1]]}
    given = square | {"trianglelist": [[3, 0, 4], [4, 1, 2], [1, 4, 0], [4, 2, 3]]}
    listed = given | {"segmentlist": [[0, 2], [0, 1], [4, 1], [3, 2]]}
    for switches, case in ("zQc", square), ("zQp", outline), ("zQrc", given), ("zQrp", listed):
        ours, theirs = (call_in_child(library, switches, case) for library in libraries)
        count = 4 if case is not given else 0
        assert_array_equal(ours.segmentlist[:count], theirs.segmentlist[:count], switches)
        assert sorted(ours.segmentlist.tolist()) == sorted(theirs.segmentlist.tolist()), switches
