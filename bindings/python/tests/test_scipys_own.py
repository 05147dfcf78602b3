"""Runs the tests in SciPy's wheel, with our classes in place of its own."""

import importlib
import inspect
import itertools
import re
import warnings
from contextlib import nullcontext
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import delhier

SUITES = [
    ("interpolate.tests.test_interpnd", "TestLinearNDInterpolation"),
    ("interpolate.tests.test_ndgriddata", "TestGriddata"),
    ("spatial.tests.test_qhull", "TestDelaunay"),
    ("spatial.tests.test_qhull", "TestUtilities"),
    ("spatial.tests.test_qhull", "TestVertexNeighborVertices"),
]
# Those that fail, as the manual explains, and how.
DIFFERENCES = [
    (r"cubic", delhier.ArgumentError, "method"),
    (r"test_1d|[3-8]d-chunk|_nd_simplex|more_barycentric", delhier.ArgumentError, "shape"),
    (r"furthest_site", delhier.ArgumentError, "furthest"),
    (r"2d_square|convex_hull|find_simplex|joggle", AssertionError, "not equal"),
    (r"degenerate_barycentric", AssertionError, "^31$"),
    (r"plane_distance", AttributeError, "lift_points"),
]


def scipys_module(name):
    # It has marks of its own.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", pytest.PytestUnknownMarkWarning)
        return importlib.import_module(f"scipy.{name}")


def cases():
    for module_name, suite in SUITES:
        module = scipys_module(module_name)
        for name, test in inspect.getmembers(getattr(module, suite), inspect.isfunction):
            # Those of volumes and areas are about ConvexHull.
            if not name.startswith("test_") or "volume_area" in name:
                continue
            marks = [it.args for it in getattr(test, "pytestmark", ()) if it.name == "parametrize"]
            for values in itertools.product(*(values for _, values in marks)):
                arguments = dict(zip((name for name, _ in marks), values, strict=True))
                label = "-".join([name, *map(str, values)])
                yield pytest.param(module, suite, name, arguments, id=label)


@pytest.mark.parametrize(("module", "suite", "name", "arguments"), list(cases()))
def test_scipys_test(request, monkeypatch, module, suite, name, arguments):
    for attribute, ours in {
        "griddata": delhier.griddata,
        "interpnd": SimpleNamespace(LinearNDInterpolator=delhier.LinearNDInterpolator),
        "qhull": SimpleNamespace(Delaunay=delhier.Delaunay),
    }.items():
        monkeypatch.setattr(module, attribute, ours, raising=False)
    known = [it for it in DIFFERENCES if re.search(it[0], request.node.callspec.id)]
    with pytest.raises(known[0][1], match=known[0][2]) if known else nullcontext():
        getattr(getattr(module, suite)(), name)(**arguments)


def test_the_rest_of_its_test_of_degenerate_transforms():
    module = scipys_module("spatial.tests.test_qhull")
    with np.load(Path(module.__file__).parent / "data" / "degenerate_pointset.npz") as data:
        module.TestUtilities()._check_barycentric_transforms(delhier.Delaunay(data["c"]))
