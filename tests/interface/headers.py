"""What the C headers declare."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HEADERS = [ROOT / "include/delhier.h", ROOT / "include/delhier_triangle/triangle.h"]
# Comments, and the inline part of triangle.h, which programs do not name.
LEFT_OUT = r"/\* The rest lets the library find.*|/\*.*?\*/|//.*?$"


def source_of(*paths):
    return "\n".join(re.sub(LEFT_OUT, "", path.read_text(), flags=re.S | re.M) for path in paths)


def code_of(source):
    return " ".join(re.sub(r'^(#|extern "C").*', "", source, flags=re.M).split())


SOURCE = source_of(*HEADERS)
CODE = code_of(SOURCE)


def typed_names(text, separator):
    """(type, name) for each parameter or field. An array's length goes with its type."""
    pattern = r"\s*(.*?) ?(\w+)(\[\d+\])?\s*"
    parts = [
        re.fullmatch(pattern, part)
        for part in text.split(separator)
        if part.strip() not in ("", "void")
    ]
    return [(part[1].replace("struct ", "") + (part[3] or ""), part[2]) for part in parts]


CONSTANTS = dict(re.findall(r"^#define (DELHIER_\w+) (\S+)$", SOURCE, flags=re.M))
STRUCTS = {
    name: typed_names(body, ";") for name, body in re.findall(r"struct (\w+) \{(.*?)\}", CODE)
}
CALLBACKS = {
    name: (result, typed_names(parameters, ","))
    for result, name, parameters in re.findall(r"typedef (\w+) \(\*(\w+)\)\((.*?)\);", CODE)
}


def functions_of(code):
    found = re.findall(r"(?<=[;}] )([\w ]+?[ *]+)(\w+)\((.*?)\);", code)
    return {name: (result.strip(), typed_names(parts, ",")) for result, name, parts in found}


FUNCTIONS = functions_of(CODE)
# Apart, since this header compiles only where there is an MPI.
MPI_FUNCTIONS = functions_of(code_of(source_of(ROOT / "include/delhier_mpi.h")))
