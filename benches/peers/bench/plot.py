"""Draws the ratios against their floors as an SVG: a panel for each row, a bar for each set."""

import math
from html import escape

from .report import Cell, Table

PANELS_ACROSS = 3
LABEL_WIDTH = 84
BAR_WIDTH = 160
PANEL_WIDTH = LABEL_WIDTH + BAR_WIDTH + 46
LINE_HEIGHT = 16
MARGIN = 14
# The ends of the logarithmic scale. Longer bars stop at the end, and keep their figure.
LOWEST, HIGHEST = 0.5, 64.0

STYLE = (
    "text{font:11px sans-serif;fill:#222}.title{font-weight:bold}.label{text-anchor:end}"
    ".met{fill:#4c86b8}.short{fill:#e08a3c}path{stroke:#222;stroke-width:2}"
)
CAPTION = (
    "The fastest peer's time over delhier's, on a logarithmic scale. "
    "The black mark is the floor; an orange bar is short of it."
)


def draw(tables: list[Table]) -> str:
    panels = [
        (label, cells)
        for table in tables
        for label, cells in table.rows.items()
        if any(cell.floor is not None for cell in cells.values())
    ]
    if not panels:
        raise ValueError("the results hold no ratios: run delhier with at least one peer first")
    panel_height = (max(len(cells) for _, cells in panels) + 2) * LINE_HEIGHT
    top = MARGIN + 2 * LINE_HEIGHT
    width = 2 * MARGIN + PANELS_ACROSS * PANEL_WIDTH
    height = top + math.ceil(len(panels) / PANELS_ACROSS) * panel_height

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}">',
        f'<style>{STYLE}</style><rect width="{width}" height="{height}" fill="#fff"/>',
        f'<text x="{MARGIN}" y="{MARGIN + 6}">{CAPTION}</text>',
    ]
    for index, (label, cells) in enumerate(panels):
        down, across = divmod(index, PANELS_ACROSS)
        x, y = MARGIN + across * PANEL_WIDTH, top + down * panel_height
        parts.append(
            f'<g transform="translate({x} {y})"><text class="title">{escape(label)}</text>'
        )
        for line, (name, cell) in enumerate(cells.items(), start=1):
            parts.append(draw_bar(name, cell, line * LINE_HEIGHT))
        parts.append("</g>")
    return "\n".join([*parts, "</svg>\n"])


def draw_bar(name: str, cell: Cell, baseline: int) -> str:
    length, floor = length_of(cell.value), length_of(cell.floor)
    end = LABEL_WIDTH + max(length, floor)
    return (
        f'<text class="label" x="{LABEL_WIDTH - 6}" y="{baseline}">{escape(name)}</text>'
        f'<rect class="{"short" if cell.misses_target else "met"}" x="{LABEL_WIDTH}" '
        f'y="{baseline - 9}" width="{length}" height="10"/>'
        f'<path d="M{LABEL_WIDTH + floor} {baseline - 11}v14"/>'
        f'<text x="{end + 5}" y="{baseline}">{escape(cell.text)}</text>'
    )


def length_of(ratio: float | None) -> int:
    shown = min(max(ratio or LOWEST, LOWEST), HIGHEST)
    return round(BAR_WIDTH * math.log(shown / LOWEST, HIGHEST / LOWEST))
