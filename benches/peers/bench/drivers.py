"""Installs the peers and builds one timing driver for each library."""

import importlib.metadata
import os
import shutil
import subprocess
from collections.abc import Callable, Iterable
from pathlib import Path

from .settings import BUILD, ROOT, SOURCES, log

COMPILER = os.environ.get("CXX", "c++")
FLAGS = ("-std=c++20", "-O3", "-DNDEBUG", "-Wall", "-Wextra", "-Werror")
APT_PACKAGES = {"cgal": "libcgal-dev", "qhull": "libqhull-dev"}
CGAL6_PREFIX = BUILD / "cgal6"
# Peers that share another's adapter.
ADAPTERS = {"cgal6": "cgal"}

# What a driver needs on its compiler's command line. A change to a Path rebuilds the driver.
Inputs = list[str | Path]


def driver_path(library: str) -> Path:
    return BUILD / "bin" / library


def installable(libraries: list[str]) -> list[str]:
    if "cgal6" in libraries and not cgal6_record() and not shutil.which("micromamba"):
        log("skipping cgal6: micromamba, which installs it, is not on the PATH")
        return [library for library in libraries if library != "cgal6"]
    return libraries


def build_driver(library: str) -> None:
    link_driver(library, ADAPTERS.get(library, library), INPUTS[library]())


def link_driver(name: str, adapter: str, inputs: Inputs) -> None:
    shared = [compile_shared(source) for source in sorted(SOURCES.glob("driver/*.cpp"))]
    source = SOURCES / "adapters" / f"{adapter}.cpp"
    compile_if_stale(driver_path(name), [source, *shared, *inputs])


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def compile_shared(source: Path) -> Path:
    target = BUILD / "objects" / f"{source.stem}.o"
    compile_if_stale(target, ["-c", source])
    return target


def is_stale(target: Path, sources: Iterable[Path]) -> bool:
    return not target.exists() or any(
        source.stat().st_mtime > target.stat().st_mtime for source in sources
    )


def compile_if_stale(target: Path, inputs: Inputs) -> None:
    files = [item for item in inputs if isinstance(item, Path)]
    if is_stale(target, [*files, *SOURCES.glob("driver/*.h"), Path(__file__)]):
        log(f"compiling {target.name}")
        target.parent.mkdir(parents=True, exist_ok=True)
        output_of(COMPILER, *FLAGS, f"-I{SOURCES / 'driver'}", "-o", target, *inputs)


def install_if_missing(library: str, header: str) -> None:
    probe = subprocess.run(
        [COMPILER, "-E", "-x", "c++", "-"],
        input=f"#include <{header}>".encode(),
        capture_output=True,
    )
    if probe.returncode != 0:
        install_package(APT_PACKAGES[library])


def install_package(package: str) -> None:
    log(f"installing {package}")
    apt = ["apt-get"] if os.geteuid() == 0 else ["sudo", "apt-get"]
    output_of(*apt, "update")
    output_of(*apt, "install", "--yes", "--no-install-recommends", package)


def build_with_cmake(target: str) -> Path:
    """Builds a target as it ships, and returns the folder of the artefacts."""
    script = """root=$1; . "$root/scripts/lib/setup.sh"
        build_with_cmake --target "$2"; echo "$artefacts" """
    return Path(output_of("sh", "-euc", script, "sh", ROOT, target))


def cargo(crate: Path, target: Path, *arguments: str) -> Path:
    """Builds in release mode, and returns the folder of the products."""
    manifest = crate / "Cargo.toml"
    output_of(
        "cargo",
        *arguments,
        "--quiet",
        "--release",
        "--manifest-path",
        manifest,
        "--target-dir",
        target,
    )
    return target / "release"


def delhier_inputs() -> Inputs:
    options = ("--lib", "--features", "huge-pages", "--crate-type", "cdylib")
    products = cargo(ROOT, ROOT / "target", "rustc", *options)
    # A copy, so that building the library again does not change a run that is under way.
    library = BUILD / "libdelhier.so"
    if is_stale(library, [products / library.name]):
        library.unlink(missing_ok=True)
        shutil.copy(products / library.name, library)
    return [f"-I{ROOT / 'include'}", library]


def cgal_inputs() -> Inputs:
    install_if_missing("cgal", "CGAL/version.h")
    return ["-frounding-math", "-lmpfr", "-lgmp"]


def cgal6_record() -> Path | None:
    """The package manager's record of CGAL 6, if it is installed."""
    return next(CGAL6_PREFIX.glob("conda-meta/cgal-cpp-*.json"), None)


def cgal6_inputs() -> Inputs:
    if not cgal6_record():
        log("installing cgal-cpp")
        channel = ("--override-channels", "--channel", "conda-forge")
        output_of("micromamba", "create", "--yes", "--prefix", CGAL6_PREFIX, *channel, "cgal-cpp=6")
    # Headers only: both versions run on the system's libraries, so nothing else differs.
    return ["-isystem", str(CGAL6_PREFIX / "include"), *cgal_inputs()]


def qhull_inputs() -> Inputs:
    install_if_missing("qhull", "libqhull_r/qhull_ra.h")
    return ["-lqhullstatic_r"]


def rust_inputs() -> Inputs:
    products = cargo(SOURCES / "rust", BUILD / "rust", "build", "--locked")
    return [products / "librust_peers.a", "-pthread", "-ldl"]


def triangle_inputs() -> Inputs:
    files = importlib.metadata.files("triangle") or []
    module = next(Path(file.locate()) for file in files if file.match("triangle/core*.so"))
    # The module names Python's symbols, but `triangulate` uses none: placeholders let it load.
    placeholders = BUILD / "python_placeholders.cpp"
    if is_stale(placeholders, [module]):
        symbols = output_of("nm", "--dynamic", "--undefined-only", module).split()
        names = [name for name in symbols if name.startswith(("Py", "_Py"))]
        placeholders.write_text("".join(f"char {name};\n" for name in names))
    return [placeholders, module]


INPUTS: dict[str, Callable[[], Inputs]] = {
    "delhier": delhier_inputs,
    "cgal": cgal_inputs,
    "cgal6": cgal6_inputs,
    "spade": rust_inputs,
    "triangle": triangle_inputs,
    "delaunator": rust_inputs,
    "qhull": qhull_inputs,
}
