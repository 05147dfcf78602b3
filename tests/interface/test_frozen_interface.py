"""The C interface only gains: its constants, layouts, functions and exported symbols."""

import os
import subprocess

from frozen import check_only_gains
from headers import CALLBACKS, CONSTANTS, FUNCTIONS, HEADERS, MPI_FUNCTIONS, STRUCTS

LIBRARIES = ["libdelhier.so", "libdelhier_triangle.so", "libdelhier_triangle_float.so"]


def output_of(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()


def compiled_facts(folder):
    """Values and layouts, as the compiler sees them on a 64-bit system."""
    rows = [(f"constant {name} =", name) for name in CONSTANTS]
    rows.append(("type delhier_status size", "sizeof(delhier_status)"))
    for name, fields in STRUCTS.items():
        rows.append((f"struct {name} size", f"sizeof(struct {name})"))
        rows += [
            (f"field {name}.{field}: {kind} at", f"offsetof(struct {name}, {field})")
            for kind, field in fields
        ]
    includes = "".join(f'#include "{header}"\n' for header in HEADERS)
    prints = "".join(f'printf("{text} %lld\\n", (long long)({value}));\n' for text, value in rows)
    (folder / "facts.c").write_text(
        f"#include <stdio.h>\n{includes}int main(void) {{\n{prints}}}\n"
    )
    output_of(os.environ.get("CC", "cc"), folder / "facts.c", "-o", folder / "facts")
    return output_of(folder / "facts")


def current_facts(lib_dir, folder):
    facts = compiled_facts(folder)
    for kind, table in ("callback", CALLBACKS), ("function", FUNCTIONS | MPI_FUNCTIONS):
        for name, (result, parameters) in table.items():
            listed = ", ".join(f"{kind} {name}".replace("* ", "*") for kind, name in parameters)
            facts.append(f"{kind} {name}({listed}) -> {result}")
    for library in LIBRARIES:
        symbols = output_of("nm", "--dynamic", "--defined-only", lib_dir / library)
        facts += [f"export {library} {line.split()[-1]}" for line in symbols]
        dynamic = output_of("readelf", "--dynamic", lib_dir / library)
        facts += [f"soname {library} {line.split()[-1]}" for line in dynamic if "SONAME" in line]
    return facts


def test_the_interface_only_gains(lib_dir, tmp_path):
    check_only_gains("frozen.txt", current_facts(lib_dir, tmp_path))
