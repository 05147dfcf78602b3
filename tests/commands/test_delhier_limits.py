"""delhier: files beyond its limits, too little memory, and signals."""

import gzip
import os
import resource
import signal
import subprocess
import sys

import pytest

TRIANGLE = b"0 0 0\n1000 0 1\n0 1000 2\n"

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it sets limits as Linux has them")


@pytest.fixture
def capped(bin_dir, tmp_path):
    """Runs in 200 MiB of address space. The run must fail, with one line and no file."""

    def fail(contents, *args):
        (tmp_path / "in").write_bytes(contents)
        done = subprocess.run(
            [bin_dir / "delhier", "in", "-o", "out.ply", *args],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20)),
        )
        assert (done.returncode, done.stderr.count("\n")) == (1, 1), done.stderr
        assert os.listdir(tmp_path) == ["in"]
        return done.stderr

    return fail


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (gzip.compress(b"1 2\n" * 2**20) * 1000, "64 MiB and 200 times its size"),
        (gzip.compress(b"1 2\n") + gzip.compress(b"1" * 2**20) * 1000, ":2: the line passes the"),
        (gzip.compress(TRIANGLE * 100)[:-9], "cut short"),
        (b"1," * 2**20, "the limit of 100000 columns"),
        (b"GEOMETRYCOLLECTION(" * 10**5, "128 nested brackets"),
        (b'{"type":"Point","coordinates":' + b"[" * 10**5 + b"]" * 10**5 + b"}", "128 nested"),
        (b"OFF\n4000000000 0 0\n0 0 0\n", "are declared"),
        (b"ncols 1e9\nnrows 1e9\nxllcorner 0\nyllcorner 0\ncellsize 1\n5", "but there are 1"),
        (b"ply\nformat ascii 1.0\nelement a 9999999999\nproperty int b\nend_header\n", "too short"),
    ],
    ids=range(9),
)
def test_a_file_beyond_a_limit_is_refused_in_little_memory(capped, contents, message):
    assert message in capped(contents)


@pytest.mark.parametrize(
    ("contents", "args", "message"),
    [
        (b"1 2\n" * 12_000_000, "", "while reading"),
        (TRIANGLE, "--max-area 0.1", "while refining: see --max-area"),
        (TRIANGLE, "-o out.asc --cell-size 0.1", "while making the grid: see --cell-size"),
    ],
    ids=range(3),
)
def test_running_out_of_memory_is_a_message(capped, contents, args, message):
    assert f"delhier: error: out of memory {message}" in capped(contents, *args.split())


def start_writing(bin_dir, folder, **options):
    """Returns once a file is drafted. The run then waits for its standard output to be read."""
    (folder / "in").write_bytes(TRIANGLE)
    (folder / "out.ply").write_text("old")
    command = [bin_dir / "delhier", "in", "-q", "--max-area", "20", "-o", "out.ply", "-o", "-"]
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, **options)
    process.stdout.readline()
    assert len(os.listdir(folder)) == 3
    return process


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_leaves_no_partial_file(bin_dir, tmp_path, number):
    with start_writing(
        bin_dir, tmp_path, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)
    ) as process:
        process.send_signal(number)
        assert process.wait(60) == -number
    assert sorted(os.listdir(tmp_path)) == ["in", "out.ply"]
    assert (tmp_path / "out.ply").read_text() == "old"


def test_a_signal_that_the_caller_ignores_stays_ignored(bin_dir, tmp_path):
    def as_nohup():
        signal.signal(signal.SIGHUP, signal.SIG_IGN)

    with start_writing(bin_dir, tmp_path, preexec_fn=as_nohup) as process:
        process.send_signal(signal.SIGHUP)
        process.communicate()
    assert process.returncode == 0
    assert (tmp_path / "out.ply").read_text().startswith("ply")
