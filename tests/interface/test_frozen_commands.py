"""The commands' flags only gain. Each is found by running the command, as a script would."""

import re
import string

from frozen import check_only_gains

# Spellings that `delhier --help` does not list.
ALIASES = ["--x 1", "--y 2", "--z 3", "--input-format tab", "--input-format pts"]
ALIASES += ["--format gmsh", "--format json", "--format triangle"]
ALIASES += [f"--input-format {name}" for name in ("json", "geojsonl", "geojsons", "shp", "laz")]
ALIASES += ["--repeated-z min", "--repeated-z max", "--classes ground", "--columns PNEZD"]
ALIASES += [f"--delimiter {name}" for name in ("tab", r"\t", "space", ";")]
ALIASES += [f"--decimal {name}" for name in ("point", ".", "comma", ",")]

# Two regions, a hole, a notch and a vertex outside, so that most switches change the result.
POLY = """15 2 0 0
1 0 0\n2 20 0\n3 20 9\n4 10 7\n5 0 9\n6 10 0\n7 2 2\n8 5 2\n9 3 5\n10 30 30
11 10.2 3\n12 9.7 3.1\n13 15 0.3\n14 15 5\n15 17 8
10 0
1 1 6\n2 6 2\n3 2 3\n4 3 4\n5 4 5\n6 5 1\n7 6 4\n8 7 8\n9 8 9\n10 9 7
1\n1 3 3
1\n1 15 3 7 0.5
"""


def delhier_facts(run):
    options, _ = run("delhier", "--help").stdout.split("Examples:")
    for entry in re.split(r"\n(?= +-)", options)[1:]:
        short, long, value = re.match(r" +(-\w)?,? *(--[\w-]+)( <\w+>)?", entry).groups()
        yield from (f"{flag} VALUE" if value else flag for flag in (short, long) if flag)
        for choices in re.findall(r"possible values: (.*?)]", " ".join(entry.split())):
            yield from (f"{long} {choice}" for choice in choices.split(", "))
    # Arguments are read from the left, so a bad one is refused before --version is reached.
    yield from (it for it in ALIASES if run("delhier", *it.split(), "--version").returncode == 0)


def triangle_facts(run, folder):
    """Unknown switches are skipped in silence, so each must be seen to have an effect."""

    def result(switches):
        for file in folder.iterdir():
            file.unlink()
        (folder / "a.poly").write_text(POLY)
        (folder / "a.node").write_text("3 2 0 0\n0 0 0\n1 1 0\n2 0 1\n")
        # The first vertex's label overrules z, unless it is neither 0 nor 1.
        (folder / "b.node").write_text("3 2 0 0\n7 0 0\n8 1 0\n9 0 1\n")
        done = run("delhier-triangle", *switches.split(), cwd=folder)
        files = {it.name: it.read_text().split("# Generated")[0] for it in folder.iterdir()}
        return done.returncode, done.stdout, files

    settings = ["-p{} a", "-pq{} a", "-pQ{} a", "-{} a", "-{} b"]
    plain = {setting: result(setting.format("")) for setting in settings}
    for switch in [*string.ascii_letters, "?", "q30", "a0.5", "S1", "o2"]:
        if any(result(setting.format(switch)) != plain[setting] for setting in settings):
            yield f"-{switch}"
    if result("-pqY a") != result("-pqYY a"):
        yield "-YY"


def qdelaunay_facts(run, folder):
    points = "2 4 0 0 3 0 0 2 4 5"
    (folder / "in").write_text(points)
    words = [prefix + letter for prefix in ("", *"FPQT") for letter in string.ascii_letters]
    words += ["Q12", "QJ0.001", "TI in", "TO out", "--help", "--version", "-h", "-?", "-V"]
    for word in words:
        if run("delhier-qdelaunay", *word.split(), stdin=points, cwd=folder).returncode == 0:
            yield word


def test_the_commands_only_gain(run, tmp_path):
    facts = [f"delhier {flag}" for flag in delhier_facts(run)]
    facts += [f"delhier-triangle {flag}" for flag in triangle_facts(run, tmp_path)]
    facts += [f"delhier-qdelaunay {flag}" for flag in qdelaunay_facts(run, tmp_path)]
    check_only_gains("frozen_commands.txt", facts)
