"""Where things live, and what a run was asked to do."""

import sys
from dataclasses import dataclass
from pathlib import Path

SOURCES = Path(__file__).resolve().parents[1]
ROOT = SOURCES.parents[1]
BUILD = ROOT / "build" / "bench"
SHARED_DATA = ROOT.parent / "shared" / "data"

OURS = "delhier"
# The usually fastest go first, since a peer's time limit depends on those before it.
PEERS = ("cgal", "cgal6", "spade", "triangle", "delaunator", "qhull")
DYNAMIC_PEERS = ("cgal", "cgal6", "spade")
CONSTRAINING_PEERS = ("cgal", "cgal6", "spade", "triangle")
REFINING_PEER = "triangle"


@dataclass(frozen=True)
class Settings:
    """The command line, as the sections need it."""

    libraries: list[str]
    sets: list[str]
    rows: list[str]
    points: int
    rounds: int
    limit: float
    query_limit: float
    patience: float
    removed_share: float
    huge: bool
    warm_pages: bool

    def chosen(self, libraries: tuple[str, ...]) -> list[str]:
        """Those of `libraries` that take part in this run."""
        return [library for library in libraries if library in self.libraries]


def log(message: str) -> None:
    """Reports progress, away from the tables on standard output."""
    print(message, file=sys.stderr, flush=True)
