"""delhier-qdelaunay against Qhull's, in everything that does not hang on the order of regions."""

import gzip
import re
from collections import Counter
from itertools import islice

import numpy as np
import pytest

BLOCKS = ("i", "Fv", "Fn", "Fx", "o", "p", "FN", "Fa", "Fc")
INTEGER_ROW = r"-?\d+( -?\d+)*"


class Output:
    """Every block of one run, read with its layout checked."""

    def __init__(self, result):
        assert result.returncode == 0, result.stderr
        self.lines = iter(result.stdout.splitlines())
        self.cycles = [from_least(row) for row in self.block(ending=" ")]
        self.vertices, self.neighbors = self.counted_block(), self.counted_block()
        self.hull = {vertex for (vertex,) in self.block()}
        assert next(self.lines) == "3"
        self.off_header = self.integers()
        self.off_points = self.reals(self.off_header[0])
        off_rows = [self.integers(" ") for _ in range(self.off_header[1])]
        assert [from_least(without_count(row)) for row in off_rows] == self.cycles
        assert next(self.lines) == "3"
        self.points = self.reals(*self.integers())
        self.fans = self.counted_block()
        self.areas = self.reals(*self.integers())[:, 0]
        self.duplicates = self.counted_block()
        assert next(self.lines, None) is None
        assert [sorted(row) for row in self.vertices] == [sorted(row) for row in self.cycles]
        counts = re.findall(r"^  Number of (.*): (\d+)$", result.stderr.split("Stat")[0], re.M)
        self.summary = dict(counts)

    def integers(self, ending=""):
        line = next(self.lines)
        assert re.fullmatch(INTEGER_ROW + ending, line)
        return [int(word) for word in line.split()]

    def block(self, ending=""):
        return [self.integers(ending) for _ in range(*self.integers())]

    def counted_block(self):
        return [without_count(row) for row in self.block()]

    def reals(self, count):
        lines = list(islice(self.lines, count))
        words = [line.split() for line in lines]
        assert lines == ["".join(f"{word:>6} " for word in row) for row in words]
        return np.array(words, dtype=float)

    def by_position(self, points):
        """The answers, with regions named by their vertices and vertices by their first copy."""
        firsts = {}
        first = [firsts.setdefault(tuple(point), i) for i, point in enumerate(points.tolist())]
        names = [from_least([first[vertex] for vertex in row]) for row in self.cycles]

        def named(regions):
            return [names[region] if region >= 0 else None for region in regions]

        def adjacency(vertices, regions):
            if len(vertices) > 3:
                return Counter(named(regions))
            return dict(zip((first[vertex] for vertex in vertices), named(regions), strict=True))

        used = {vertex for row in self.cycles for vertex in row}
        assert all(len(self.fans[point]) == 1 for point in set(range(len(points))) - used)
        return (
            {
                "regions": sorted(names),
                "neighbors": dict(
                    zip(names, map(adjacency, self.vertices, self.neighbors), strict=True)
                ),
                "fans": {first[vertex]: set(named(self.fans[vertex])) for vertex in used},
                "artificial fans": self.fans[len(points) :],
                "duplicates": sorted(first[point] for row in self.duplicates for point in row),
                "header": self.off_header,
                "summary": self.summary,
            },
            self.areas[sorted(range(len(names)), key=names.__getitem__)],
            {first[v] for v in self.hull},
        )


def from_least(row):
    start = row.index(min(row))
    return (*row[start:], *row[:start])


def without_count(row):
    assert row[0] == len(row) - 1
    return row[1:]


def as_input(points):
    return f"2\n{len(points)}\n" + "".join(f"{x!r} {y!r}\n" for x, y in points.tolist())


@pytest.fixture
def both(run, tool):
    """Runs ours and then the original on the same points."""
    commands = ("delhier-qdelaunay", tool("qdelaunay"))
    return lambda points, *options: [run(c, *options, stdin=as_input(points)) for c in commands]


def assert_same(both, points, *options):
    ours, theirs = map(Output, both(points, *options, "s", *BLOCKS))
    our_answers, our_areas, our_hull = ours.by_position(points)
    their_answers, their_areas, their_hull = theirs.by_position(points)
    for subject, answer in our_answers.items():
        assert answer == their_answers[subject], subject
    assert our_hull == their_hull
    size = np.abs(points).max()
    np.testing.assert_allclose(our_areas, their_areas, rtol=1e-9, atol=1e-13 * size**2)
    assert np.array_equal(ours.points[:, :2], theirs.points[:, :2])
    np.testing.assert_allclose(ours.points, theirs.points, rtol=0, atol=1e-12 * size)
    np.testing.assert_allclose(ours.off_points, theirs.off_points, rtol=0, atol=1e-12 * size)


def scattered(seed):
    random = np.random.default_rng(seed)
    points = random.normal(size=(random.integers(5, 400), 2)) + random.uniform(-3, 3, 2)
    return points * 10.0 ** random.integers(-6, 7)


def on_lattice(seed):
    """Rich in duplicates, cocircular points, and points along the hull."""
    random = np.random.default_rng(seed)
    side = random.integers(5, 20)
    return random.integers(-3, side, (random.integers(15, 250), 2)).astype(float)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("options", [(), ("Qt",), ("Qt", "Qz")])
def test_scattered_points(both, seed, options):
    assert_same(both, scattered(seed), *options)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("options", [(), ("Qz",)])
def test_lattice_points(both, seed, options):
    assert_same(both, on_lattice(seed), *options)


def test_one_large_polygon(both):
    ring = [(x, y) for x in range(-65, 66) for y in range(-65, 66) if x * x + y * y == 65**2]
    assert_same(both, np.array(ring, dtype=float) + 7, "Qz")


@pytest.mark.parametrize("seed", range(6))
def test_cut_polygons_differ_only_in_their_diagonals(both, seed):
    points = np.unique(on_lattice(seed), axis=0)
    ours, theirs = map(Output, both(points, "Qt", "s", *BLOCKS))
    assert (ours.summary, ours.off_header) == (theirs.summary, theirs.off_header)
    assert ours.areas.sum() == pytest.approx(theirs.areas.sum())
    polygons = [set(row) for row in Output(both(points, *BLOCKS)[1]).cycles]
    assert all(any(polygon >= set(row) for polygon in polygons) for row in ours.cycles)


@pytest.mark.parametrize("seed", range(4))
def test_joggle_keeps_the_triangles_of_scattered_points(both, seed):
    points = scattered(seed)
    ours, theirs = map(Output, both(points / np.abs(points).max(), "QJ", *BLOCKS))
    assert sorted(ours.cycles) == sorted(theirs.cycles)
    np.testing.assert_allclose(ours.points, theirs.points, rtol=0, atol=1e-8)


def test_reals_are_spelt_alike(both):
    random = np.random.default_rng(0)
    points = random.normal(size=(2000, 2)) * 10.0 ** random.integers(-25, 20, (2000, 2))
    points[::3] = points[::3].round(2)
    ours, theirs = (
        [line.split()[:2] for line in result.stdout.splitlines()] for result in both(points, "p")
    )
    assert len(ours) == 2002
    assert ours == theirs


@pytest.mark.parametrize(
    "options", ["zz", "io", "Qbb", "Qw Qc", "Qx", "d", "TO", "QJ-1", "Qw Qy", "Q12 Qs Pp Tv", "Qtz"]
)
def test_options_end_alike(both, options):
    ours, theirs = both(scattered(0), "i", *options.split())
    assert ours.returncode == theirs.returncode
    assert ours.stdout.split()[:1] == theirs.stdout.split()[:1]


@pytest.mark.parametrize("options", ["Qt", "Qz", "QJ"])
@pytest.mark.parametrize("count", [2, 6])
def test_points_on_a_line_end_alike(both, count, options):
    ours, theirs = both(np.arange(2.0 * count).reshape(-1, 2), "i", options)
    assert ours.returncode == theirs.returncode
    assert bool(ours.stdout) == bool(theirs.stdout)


@pytest.mark.parametrize("name", ["lake-superior", "ukraine", "field-2828"])
def test_real_points(both, shared_data, name):
    assert_same(both, np.loadtxt(shared_data / "points" / f"{name}.xy"))


def test_exact_counts_where_the_original_rounds(run, shared_data):
    """On most of these files Qhull merges or drops points, so exact counts are the reference."""
    header, *rows = map(str.split, (shared_data / "expected.tsv").read_text().splitlines())
    files = [dict(zip(header, row, strict=True)) for row in rows if ".xy" in row[0]]
    assert files
    for file in files:
        path = shared_data / file["file"]
        text = (gzip.open if path.suffix == ".gz" else open)(path, "rt").read()
        result = run("delhier-qdelaunay", "Qt", "Qa", "Fx", "s", stdin="2 0\n" + text)
        assert result.stdout.split()[0] == file["on_hull"], path
        assert f"sites: {file['distinct']}\n" in result.stderr, path
        assert f"regions: {file['triangles']}\n" in result.stderr, path


@pytest.mark.parametrize("options", ["Qt", "Qz", "QJ"])
@pytest.mark.parametrize(
    "points", ["0 0 0 1 0 2 0 3", "0 0 1 0 2 0 3 0", "0 0 1 1 2 2 3 3", "0 0 0 0 0 0 0 0"]
)
def test_degenerate_input_gives_the_same_status(run, tool, options, points):
    commands = "delhier-qdelaunay", tool("qdelaunay")
    ours, theirs = (run(it, options, "i", stdin=f"2 4 {points}\n") for it in commands)
    assert ours.returncode == theirs.returncode
