"""Checks that delhier is installed whole under the folder given, and works. Needs no pytest."""

import importlib.metadata
import sys
from pathlib import Path

import delhier

package = Path(delhier.__file__).resolve().parent
assert package.is_relative_to(Path(sys.argv[1]).resolve()), package
assert (package / "py.typed").exists()

distribution = importlib.metadata.distribution("delhier")
assert distribution.version == delhier.__version__
wheel = distribution.read_text("WHEEL")
assert "Tag: py3-none-" in wheel and "none-any" not in wheel, wheel

square = [(0, 0), (1, 0), (1, 1), (0, 1)]
assert delhier.Delaunay(square).simplices.shape == (2, 3)
assert delhier.Mesh(square).refine(max_area=0.1).added > 0
assert len(delhier.triangle.triangulate({"vertices": square}, "qa0.1")["triangles"]) >= 10
print(f"delhier {delhier.__version__} works")
