"""The parts of the benchmark. Each takes the settings and adds its tables to the report."""

from collections.abc import Callable

from ..report import Report
from ..settings import Settings
from . import (
    cliffs,
    costs,
    edits,
    floors,
    memory,
    meshing,
    python,
    quality,
    replacements,
    scaling,
    small,
    twins,
)

SECTIONS: dict[str, Callable[[Settings, Report], None]] = {
    "floors": floors.run,
    "small": small.run,
    "edits": edits.run,
    "memory": memory.run,
    "scaling": scaling.run,
    "cliffs": cliffs.run,
    "twins": twins.run,
    "costs": costs.run,
    "meshing": meshing.run,
    "quality": quality.run,
    "replacements": replacements.run,
    "python": python.run,
}
