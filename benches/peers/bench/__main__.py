"""Times delhier against CGAL, spade, Triangle, delaunator and Qhull.

Method
  One C++ driver times every library, each in a child process. delhier is the shipped
  libdelhier.so, called through its C interface with default options. Nothing is built for the
  native CPU. The clock covers creating the structure, but not reading files or converting to a
  library's input type.

  Libraries take turns, and a figure is the median of the rounds. A peer's measurement is not
  repeated if it failed, lasted over 3 s, or took over --patience times the best peer's; a peer's
  batch is also stopped at that multiple. Loops stop at their limit and report what they reached.

  A virtual machine may give free memory back to its host, and then pay up to 2 ms a megabyte to use
  it again. That falls on whichever library asks next. --warm-pages spares all of them this cost.

  Triangle counts, counts of queries inside the hull and sums of squared nearest distances are
  compared with CGAL's. A peer that differs is noted and its time still counts. If delhier
  differs, crashes or times out, the exit status is 1. A missed floor is only marked.

Peers
  Batches: CGAL's range insert with exact predicates, spade's bulk_load, Triangle's "zQNBP",
  delaunator, and Qhull's "d Qt Qbb Qz Q12", all on one thread. Dynamic rows: CGAL's
  Triangulation_hierarchy_2 and spade with its HierarchyHintGenerator. Removal is by handle, in
  random order; handles are worked out off the clock.

  Queries and removals are measured twice. First on delhier's batch-built mesh, and on those two
  hierarchies filled by range insert and by bulk_load. Then, in the rows "edited", on the structures
  that inserting one by one left, in the same process. If that loop stopped at its limit, it is
  finished off the clock. A peer's edited rows are repeated only when its insertion is. Building
  off the clock gets six times --limit.

  CGAL runs twice from the same code: "cgal" is Debian's, and "cgal6", which removes faster, is
  conda-forge's. micromamba installs that into build/bench; without micromamba it is skipped.

Floors
  Batches have the lower floor on the curves: ellipse, ellipse2, circle and parabola. The other rows
  have the higher floor on the even sets: random, grid and turned-grid.

Data
  Seeded, shuffled, distinct 24-bit points. The doubles are the same shapes unrounded and divided
  by 10,000. The ellipse is twice as wide as high. turned-grid is the grid turned by 0.3 radians.
  world-towns has at most its own 234,792 points. Queries are fresh points from the set's
  distribution (grids: uniform in their square; towns: a town plus jitter), or uniform in the
  bounding box for the rows "in the box". Single-query loops take 200,000 of them, and batch locate
  as many as --points.

Edits
  delhier against itself. All points move, as doubles, each in a random direction, for eight
  successive steps. After each step the same process creates a mesh of the moved points in a batch,
  and the triangle counts must agree. The ratio is of the total times. A point's spacing is worked
  out once, off the clock: sqrt(area / points) in the even sets, and in the others its mean distance
  to its six nearest neighbours, which among random points comes to the same within 3%.

  Batches into a filled mesh take integers, and count the time for each point added. Clearing and
  filling again is set against a fresh build in a new process. The scalar path is simd = 0. The
  longest call is among all single insertions of the random integers, by the wall clock: by default,
  and with auto_reorder = 0 after delhier_reserve. Their mean comes from a second run, which ends
  with one delhier_reorder. Counts must agree between the variants.

Memory
  The growth of a new process's resident set and of its peak, from the moment when the driver's own
  arrays are filled. A move is one step of a fiftieth of a spacing or of ten, on a batch-built mesh,
  and its peak includes the build. Integers are rounded, and those that would meet stay in place.

Meshing
  The clock runs from points and segments in memory, as doubles, to the finished structure, with
  crossings split. No library exports arrays. The constrained triangulation covers the hull:
  CGAL's insert_constraints with Exact_predicates_tag, spade's try_bulk_load_cdt and then
  add_constraint_and_split for the segments it left out, and Triangle's "pc". Refinement covers
  what the segments enclose, against Triangle's "pq". The square has an area of --points, and is
  refined to 20 degrees and areas of 1. The circle and the lobed ring have a tenth as many corners
  as --points, and the small ring a 300th. Triangle counts are shown, and need not agree.

  Single segments go into finished grids of --points and of a quarter as many. In the larger they
  cross twice the edges, so linear time grows by 2 and quadratic time by 4.

  The quality section counts triangles, and those over 1e-6 degrees short of the angle, in each
  library's output. It fails if delhier covers another area than Triangle. Real outlines come from
  ../shared/data, and are skipped without it; the others are seeded. The mean is geometric. Triangle
  does not end at 38 or 40 degrees, and is not run there. These meshes get six times --limit.

Replacements
  One driver calls triangulate("zQ"), linked once to Triangle and once to libdelhier_triangle. The
  commands qdelaunay and delhier-qdelaunay run "Qt i" from a text file to a text file, timed from
  start to exit. Both rows take random doubles, get six times --limit, repeat the original in every
  round, and fail if the triangle counts differ.

Python
  The package, installed by pip, and SciPy take turns in one process and on one thread, on random
  doubles and as many queries. Building is Delaunay(points) and reading its simplices and neighbors.
  The other rows time queries alone, on finished structures, against LinearNDInterpolator and
  cKDTree.query. SciPy walks from each query to the next, so scattered ones are its worst case, and
  stop at --limit; a grid is its best. Sums of the answers must agree.

Hard shapes
  "twins" times each hard case and an easy one of the same size in turn. "costs" times the calls of
  the header on fans, wheels, combs, strips, convex curves and stacked segments, and takes the best
  of the rounds. Both call the Python package, with a fiftieth and a fifth of --points, in processor
  time. Queries are even in the bounding box, and those of "costs" start without an index.

The paper
  `scripts/bench --paper` instead rebuilds the table and checks the cost model of Devillers' paper.

Profiling
  A run leaves its drivers and data in build/bench. A driver without arguments lists its own:
    cd build/bench
    perf record bin/delhier data/random-1000000.integers batch
    perf record bin/delhier data/random-1000000.doubles move=0.02
    perf record bin/delhier data/countries-10m.doubles refine=30
    perf record bin/delhier data/circle-1000000.integers \\
        nearest=data/circle-1000000-queries.integers
"""

import argparse
import subprocess
import sys
from collections.abc import Callable, Iterable
from dataclasses import fields
from pathlib import Path

from . import environment, plot
from .drivers import build_driver, installable
from .point_sets import STANDARD_SETS, available
from .report import Report, load_tables
from .sections import SECTIONS
from .sections.floors import ROWS
from .settings import BUILD, OURS, PEERS, Settings


def add_filter(parser: argparse.ArgumentParser, flag: str, choices: Iterable[str]) -> None:
    known = list(choices)

    def names(text: str) -> list[str]:
        chosen = text.split(",")
        if unknown := [name for name in chosen if name not in known]:
            raise argparse.ArgumentTypeError(f"{unknown[0]!r} is none of {', '.join(known)}")
        return [name for name in known if name in chosen]

    parser.add_argument(flag, type=names, default=known, metavar="A,B", help=", ".join(known))


def at_least(lowest: float) -> Callable[[str], float]:
    """Parses a number of the same type as `lowest`."""

    def number(text: str) -> float:
        value = type(lowest)(text)
        if not value >= lowest:
            raise argparse.ArgumentTypeError(f"must be at least {lowest}")
        return value

    return number


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "scripts/bench", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add_filter(parser, "--sections", SECTIONS)
    add_filter(parser, "--sets", STANDARD_SETS)
    add_filter(parser, "--rows", ROWS)
    add_filter(parser, "--libraries", (OURS, *PEERS))
    for flag, default, lowest, meaning in (
        ("--points", 1_000_000, 100, "points in a set"),
        ("--rounds", 3, 1, "turns for each library"),
        ("--limit", 10.0, 0.01, "seconds for a measured phase"),
        ("--query-limit", 0.5, 0.01, "seconds for a loop of single queries"),
        ("--patience", 3.0, 1.0, "how far a peer may trail the best; inf waits for all"),
        ("--removed-share", 0.2, 0.01, "share of the points that the remove row removes"),
    ):
        text = f"{meaning} (default {default})"
        parser.add_argument(flag, type=at_least(lowest), default=default, metavar="N", help=text)
    parser.add_argument("--huge", action="store_true", help="scaling also runs 100 times --points")
    parser.add_argument(
        "--warm-pages", action="store_true", help="use and free memory before each child process"
    )
    parser.add_argument(
        "--json",
        type=Path,
        default=BUILD / "results.json",
        metavar="FILE",
        help="where the results go (default build/bench/results.json)",
    )
    parser.add_argument(
        "--plot", type=Path, metavar="FILE.svg", help="measure nothing; draw the ratios in --json"
    )
    return parser.parse_args()


def run_benchmark(arguments: argparse.Namespace) -> Report:
    arguments.sets = available(arguments.sets)
    arguments.libraries = installable(arguments.libraries)
    settings = Settings(**{field.name: vars(arguments)[field.name] for field in fields(Settings)})
    for library in settings.libraries:
        build_driver(library)
    report = Report(environment.describe(settings))
    for section in arguments.sections:
        SECTIONS[section](settings, report)
        report.save(arguments.json)
    print(report.summary())
    return report


def main() -> None:
    arguments = parse_arguments()
    try:
        if arguments.plot:
            arguments.plot.write_text(plot.draw(load_tables(arguments.json)))
        elif run_benchmark(arguments).failures:
            sys.exit(1)
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        sys.exit(f"scripts/bench: {error}")


if __name__ == "__main__":
    main()
