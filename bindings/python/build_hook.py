"""Adds the package `_delhier_native` to a wheel: the C library, and its header as cffi reads it.

The library is built with cargo, unless the variable DELHIER_LIBRARY names one to take.
DELHIER_NOTICES may name a file of licences to put beside it.
"""

import json
import os
import re
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

import cffi
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Apart from `delhier`, so that an editable install finds it too.
PACKAGE = "_delhier_native"
LIBRARY_NAMES = ("libdelhier.so", "libdelhier.dylib", "delhier.dll")


class NativeLibraryHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        ready_made = os.environ.get("DELHIER_LIBRARY")
        library = Path(ready_made).absolute() if ready_made else build_library(root)
        if library.name not in LIBRARY_NAMES:
            raise ValueError(f"DELHIER_LIBRARY must end in one of {', '.join(LIBRARY_NAMES)}")

        self.scratch = tempfile.TemporaryDirectory()
        package = Path(self.scratch.name)
        shutil.copy(library, package / library.name)
        if notices := os.environ.get("DELHIER_NOTICES"):
            shutil.copy(notices, package)
        write_module(root / "include" / "delhier.h", library.name, package / "__init__.py")

        build_data["force_include"][str(package)] = PACKAGE
        build_data["pure_python"] = False
        build_data["tag"] = "py3-none-" + re.sub(r"\W", "_", sysconfig.get_platform())

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()


def build_library(root: Path) -> Path:
    cargo_home = Path(os.environ.get("CARGO_HOME") or Path.home() / ".cargo")
    cargo = shutil.which("cargo") or shutil.which("cargo", path=cargo_home / "bin")
    if cargo is None:
        raise RuntimeError("building delhier needs cargo: install Rust from https://rustup.rs")
    command = [cargo, "rustc", "--locked", "--lib", "--release", "--crate-type", "cdylib"]
    command += ["--features", "huge-pages", "--message-format=json-render-diagnostics"]
    output = subprocess.run(command, cwd=root, check=True, stdout=subprocess.PIPE).stdout
    # Cargo's own settings decide where it builds, so it is asked.
    messages = (json.loads(line) for line in output.splitlines() if line.startswith(b"{"))
    products = (Path(name) for message in messages for name in message.get("filenames", ()))
    return next(product for product in products if product.name in LIBRARY_NAMES)


def write_module(header: Path, library_name: str, module: Path) -> None:
    """cffi has no preprocessor: it takes only declarations, and defines of plain numbers."""
    text = header.read_text(encoding="utf-8").replace("UINT32_MAX", str(2**32 - 1))
    text = re.sub(r"(?ms)^#ifdef __cplusplus.*?^#endif.*?$", "", text)
    text = re.sub(r"(?m)^#(?!define \w+ \d+$).*$", "", text)
    declarations = cffi.FFI()
    declarations.cdef(text)
    declarations.set_source(PACKAGE, None)
    declarations.emit_python_code(str(module))
    with module.open("a", encoding="utf-8") as file:
        file.write(f"LIBRARY_NAME = {library_name!r}\n")
