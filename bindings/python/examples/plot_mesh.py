"""Draws a quality mesh, Voronoi cells and an interpolated field.

Usage: python plot_mesh.py [picture.png]. Without a file name it opens a window.
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from numpy.typing import NDArray

import delhier


def add_ring(mesh: delhier.Mesh, angles: NDArray[np.float64], radii: NDArray[np.float64]) -> None:
    ring = mesh.insert_many(np.column_stack([radii * np.cos(angles), radii * np.sin(angles)]))
    mesh.insert_segments(np.column_stack([ring, np.roll(ring, -1)]))


def draw_quality_mesh(axes: Axes) -> None:
    mesh = delhier.Mesh()
    angles = np.linspace(0, 2 * np.pi, 120, endpoint=False, dtype=np.float64)
    add_ring(mesh, angles, 0.8 + 0.18 * np.cos(5 * angles))
    add_ring(mesh, angles[::2], np.full(60, 0.2))
    mesh.mark_regions("enclosed", holes=[(0, 0)])
    mesh.refine(min_angle=30, max_area=0.01)

    axes.triplot(mesh.to_matplotlib(), linewidth=0.6)
    axes.set_title(f"{mesh.triangle_count} triangles, no angle under 30°")


def draw_cells(axes: Axes, mesh: delhier.Mesh) -> None:
    box = -1, -1, 1, 1
    cells = PolyCollection(list(mesh.voronoi_cells(*box)), edgecolors="white", cmap="cividis")
    cells.set_array(mesh.voronoi_areas(*box))
    axes.add_collection(cells)
    axes.plot(*mesh.points().T, ".", color="white", markersize=3)
    axes.set_title("Voronoi cells, by area")


def draw_field(axes: Axes, mesh: delhier.Mesh) -> None:
    x, y = mesh.points().T
    heights = np.sin(3 * x) * np.cos(3 * y)
    ticks = np.linspace(-1, 1, 300)
    grid = mesh.interpolate_grid(heights, ticks, ticks, scheme="natural_neighbor")
    axes.contourf(ticks, ticks, grid, levels=14, cmap="RdBu_r")
    axes.plot(x, y, ".", color="black", markersize=3)
    axes.set_title("Natural-neighbor interpolation")


def main() -> None:
    samples = delhier.Mesh(np.random.default_rng(1).uniform(-1, 1, (150, 2)))
    figure, panels = plt.subplots(1, 3, figsize=(12, 4.5), layout="constrained")
    draw_quality_mesh(panels[0])
    draw_cells(panels[1], samples)
    draw_field(panels[2], samples)
    for axes in panels:
        axes.set(aspect="equal", xlim=(-1, 1), ylim=(-1, 1), xticks=[], yticks=[])
    if len(sys.argv) > 1:
        figure.savefig(sys.argv[1])
    else:
        plt.show()


if __name__ == "__main__":
    main()
