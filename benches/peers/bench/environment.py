"""Describes the hardware and the versions that a run measured."""

import importlib.metadata
import json
import os
import platform
import re
import subprocess
import tomllib
from pathlib import Path

from .drivers import APT_PACKAGES, COMPILER, cgal6_record, output_of
from .settings import OURS, ROOT, SOURCES, Settings


def describe(settings: Settings) -> dict[str, str]:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return {
        "CPU": model[1] if model else platform.machine(),
        "cores": str(os.cpu_count()),
        "points": str(settings.points),
        "rounds": str(settings.rounds),
        "pages": "warm" if settings.warm_pages else "as found",
        "C++": answer_of(COMPILER, "--version"),
        "Rust": answer_of("rustc", "--version"),
        **{library: version_of(library) for library in settings.libraries},
    }


def version_of(library: str) -> str:
    if library == OURS:
        return answer_of("git", "-C", str(ROOT), "describe", "--always", "--dirty")
    if library in APT_PACKAGES:
        return answer_of("dpkg-query", "--show", "--showformat=${Version}", APT_PACKAGES[library])
    if library == "cgal6" and (record := cgal6_record()):
        return str(json.loads(record.read_text())["version"])
    if library == "triangle":
        return importlib.metadata.version(library)
    crates = tomllib.loads((SOURCES / "rust" / "Cargo.lock").read_text())["package"]
    return next(str(crate["version"]) for crate in crates if crate["name"] == library)


def answer_of(*command: str) -> str:
    try:
        return output_of(*command).partition("\n")[0]
    except (OSError, subprocess.CalledProcessError):
        return "unknown"
