"""frozen.txt lists all that programs depend on. No line of it may ever go or change.

DELHIER_FREEZE=1 appends what is new.
"""

import os
import subprocess
from pathlib import Path

from headers import CALLBACKS, CONSTANTS, FUNCTIONS, HEADERS, STRUCTS

FROZEN = Path(__file__).with_name("frozen.txt")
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
    for kind, table in ("callback", CALLBACKS), ("function", FUNCTIONS):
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
    current, frozen = current_facts(lib_dir, tmp_path), FROZEN.read_text().splitlines()
    assert [line for line in frozen if line not in current] == [], "this breaks programs"
    gained = [line for line in current if line not in frozen]
    if os.environ.get("DELHIER_FREEZE"):
        FROZEN.write_text("".join(line + "\n" for line in frozen + gained))
    else:
        assert gained == [], "run again with DELHIER_FREEZE=1 to promise these too"
