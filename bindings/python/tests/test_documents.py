"""The manual's samples and the example run."""

import doctest
import os
import re
import subprocess
import sys

import numpy as np
from matplotlib.image import imread
from support import ROOT

import delhier

MANUAL = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")


def test_the_samples_give_what_the_manual_shows():
    samples = "\n".join(re.findall(r"(?s)```pycon\n(.*?)```", MANUAL))
    test = doctest.DocTestParser().get_doctest(samples, {}, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert failed == 0 < attempted


def test_the_manual_names_every_member():
    members = {name for kind in (delhier.Mesh, delhier.Delaunay) for name in dir(kind)}
    errors = {name for name in delhier.__all__ if name.endswith("Error")}
    public = {name for name in members | errors if not name.startswith("_")}
    assert public - set(re.findall(r"\w+", MANUAL)) == set()


def test_the_example_fills_three_panels(tmp_path):
    example, picture = ROOT / "bindings/python/examples/plot_mesh.py", tmp_path / "mesh.png"
    environment = os.environ | {"MPLBACKEND": "agg"}
    subprocess.run([sys.executable, example, picture], env=environment, check=True)
    is_coloured = np.ptp(imread(picture)[..., :3], axis=2) > 0.1
    assert all(panel.mean() > 0.03 for panel in np.array_split(is_coloured, 3, axis=1))
