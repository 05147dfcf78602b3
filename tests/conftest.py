"""Fixtures for the tests in Python. scripts/test sets the variables that they read."""

import os
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


def find_tool(name: str) -> str:
    """The path of someone else's program. CI installs them all, so there none may be missing."""
    path = shutil.which(name)
    if path is None:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up(f"{name} is not installed")
    return path


@pytest.fixture(scope="session")
def tool() -> Callable[[str], str]:
    return find_tool


@pytest.fixture(scope="session")
def bin_dir() -> Path:
    if "DELHIER_BIN_DIR" not in os.environ:
        pytest.fail("set DELHIER_BIN_DIR to the folder of the commands, or run scripts/test")
    return Path(os.environ["DELHIER_BIN_DIR"]).resolve()


@pytest.fixture(scope="session")
def lib_dir() -> Path:
    return Path(os.environ["DELHIER_LIB_DIR"]).resolve()


@pytest.fixture(scope="session")
def run(bin_dir: Path) -> Callable[..., subprocess.CompletedProcess[str]]:
    """Runs one of our commands by name, or any program by its absolute path.

    Standard input is text or bytes; the output comes back as text, line ends untouched.
    """

    def run_command(
        name: str | Path, *args: object, stdin: str | bytes | None = None, cwd: Path | None = None
    ) -> subprocess.CompletedProcess[str]:
        command = [str(bin_dir / name), *map(str, args)]
        data = stdin.encode() if isinstance(stdin, str) else stdin or b""
        done = subprocess.run(command, input=data, cwd=cwd, capture_output=True, timeout=300)
        stdout, stderr = (text.decode(errors="replace") for text in (done.stdout, done.stderr))
        return subprocess.CompletedProcess(command, done.returncode, stdout, stderr)

    return run_command


@pytest.fixture(scope="session")
def shared_data() -> Path:
    folder = Path(os.environ.get("DELHIER_SHARED_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip(f"{folder} is absent")
    return folder.resolve()


@pytest.fixture
def delhier(run: Callable, tmp_path: Path) -> Callable[..., subprocess.CompletedProcess[str]]:
    """Runs `delhier` in the test's folder, on a standard input. It must succeed."""

    def succeed(text: str | bytes, *args: object) -> subprocess.CompletedProcess[str]:
        done = run("delhier", *args, stdin=text, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        return done

    return succeed
