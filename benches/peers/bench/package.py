"""The Python package, for the sections that call the library from this process."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from functools import cache

from .settings import BUILD, ROOT, log


@cache
def install_package() -> None:
    """Installs the checkout as a user would, sharing cargo's work with the other sections."""
    folder = BUILD / "python"
    shutil.rmtree(folder, ignore_errors=True)
    log("installing the Python package")
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run(
        [*pip, "--no-deps", "--target", str(folder), str(ROOT)],
        env=os.environ | {"CARGO_TARGET_DIR": str(ROOT / "target")},
        stdout=sys.stderr,
        check=True,
    )
    sys.path.insert(0, str(folder))


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start
