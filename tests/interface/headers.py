"""What the C headers declare."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HEADERS = [ROOT / "include/delhier.h", ROOT / "include/delhier_triangle/triangle.h"]
# Comments, and the inline part of triangle.h, which programs do not name.
LEFT_OUT = r"/\* The rest lets the library find.*|/\*.*?\*/|//.*?$"
SOURCE = "\n".join(re.sub(LEFT_OUT, "", path.read_text(), flags=re.S | re.M) for path in HEADERS)
CODE = " ".join(re.sub(r'^(#|extern "C").*', "", SOURCE, flags=re.M).split())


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
FUNCTIONS = {
    name: (result.strip(), typed_names(parameters, ","))
    for result, name, parameters in re.findall(r"(?<=[;}] )([\w ]+?[ *]+)(\w+)\((.*?)\);", CODE)
}
