"""Prints the Fortran module for a copy of delhier.h. From the root of the checkout:

    python3 bindings/fortran/generate.py include/delhier.h > bindings/fortran/delhier.f90

It stops at any declaration that it does not understand, so that none is left out or guessed at.
"""

from __future__ import annotations

import re
import sys
import textwrap
from dataclasses import dataclass
from pathlib import Path

TYPES = {
    "char": "character(kind=c_char)",
    "delhier_status": "integer(c_int32_t)",
    "double": "real(c_double)",
    "float": "real(c_float)",
    "int": "integer(c_int)",
    "int32_t": "integer(c_int32_t)",
    "size_t": "integer(c_size_t)",
    "uint8_t": "integer(c_int8_t)",
    "uint32_t": "integer(c_int32_t)",
    "uint64_t": "integer(c_int64_t)",
}
OPAQUE = {
    "delhier_goals",
    "delhier_mesh",
    "delhier_options",
    "delhier_part",
    "triangulateio",
    "void",
}

# C does not say whether a pointer that is written through has one item or many. Its name does.
SCALARS = re.compile(
    r"area|bad_index|count|cursor|fault|is_\w+|location|marker|region|report|segment|triangle"
    "|(ring_)?total|vertex|x|y"
)
ARRAYS = re.compile(r"\w+s|message|xy")
# Scalars that are read, or that success leaves alone.
KEPT = {"bad_index", "cursor", "fault"}

# What may be NULL everywhere, as may an array that has a capacity; and what may in one function.
ALWAYS_OPTIONAL = {"bad_index", "count", "fault", "ring_total", "total"}
OPTIONAL = {
    "delhier_boundary": {"chosen"},
    "delhier_cursor_next": {"triangle", "corners"},
    "delhier_edge_triangles": {"is_edge"},
    "delhier_insert": {"vertex", "is_new"},
    "delhier_insert_many": {"vertices"},
    "delhier_insert_polygons": {"labels", "polygons"},
    "delhier_insert_segment": {"segment"},
    "delhier_insert_segments": {"markers", "segments"},
    "delhier_insert_snapped_segments": {"markers", "segments"},
    "delhier_mark_regions": {"x", "y", "regions"},
    "delhier_part_vertices": {"ids", "xy"},
    "delhier_refine": {"report"},
    "delhier_validate": {"defect"},
    "delhier_voronoi_cell": {"area"},
}
# The library keeps this pointer, and Fortran might pass a temporary copy. So it takes c_loc().
RETAINED = {
    ("delhier_goals_set_edge_lengths", "lengths"),
    ("delhier_goals_set_triangle_areas", "areas"),
}


@dataclass(frozen=True)
class Variable:
    """A field, a parameter or a function's name, with its C type."""

    name: str
    base: str
    is_const: bool
    stars: int
    length: str | None

    @staticmethod
    def parse(text: str) -> Variable:
        match = re.fullmatch(r"(const )?(?:struct )?(\w+) (\**)(\w+)(?:\[(\d+)\])?", text.strip())
        if match is None:
            raise ValueError(f"cannot read '{text}'")
        return Variable(match[4], match[2], bool(match[1]), len(match[3]), match[5])

    def item_type(self) -> str:
        return TYPES.get(self.base, f"type({self.base})")


def declare_parameter(function: str, parameter: Variable, has_capacity: bool) -> str:
    name = parameter.name
    stem = re.sub(r"_[if]\d\d$", "", function)
    is_optional = has_capacity or name in ALWAYS_OPTIONAL | OPTIONAL.get(stem, set())
    optional = ", optional" if is_optional else ""
    if "_function" in parameter.base:
        return f"procedure({parameter.base}), optional :: {name}"
    if parameter.stars == 0:
        return f"{parameter.item_type()}, value :: {name}"
    if parameter.stars == 2:
        return f"type(c_ptr), intent(out){optional} :: {name}"
    if (parameter.base, name) == ("void", "bytes"):
        intent = "in" if parameter.is_const else "inout"
        return f"type(*), intent({intent}){optional} :: {name}(*)"
    if parameter.base in OPAQUE or (function, name) in RETAINED:
        return f"type(c_ptr), value :: {name}"
    if parameter.base == "delhier_query_options":
        return f"{parameter.item_type()}, intent(in), optional :: {name}"
    if parameter.base == "delhier_refine_report" and parameter.is_const:
        return f"{parameter.item_type()}, intent(in) :: {name}"
    if parameter.is_const:
        return f"{parameter.item_type()}, intent(in){optional} :: {name}(*)"
    if ARRAYS.fullmatch(name):
        return f"{parameter.item_type()}, intent(inout){optional} :: {name}(*)"
    if SCALARS.fullmatch(name):
        intent = "inout" if name in KEPT else "out"
        return f"{parameter.item_type()}, intent({intent}){optional} :: {name}"
    raise ValueError(f"is '{name}' of {function} a scalar or an array?")


def declare_procedure(head: str, parameter_list: str) -> str:
    result = Variable.parse(head)
    parameters = [Variable.parse(text) for text in parameter_list.split(",") if text != "void"]
    names = [parameter.name for parameter in parameters]
    kind = "subroutine" if result.base == "void" else "function"
    opening = textwrap.wrap(f"{kind} {result.name}({', '.join(names)}) bind(c)", 88)

    body = ["import"]
    for index, parameter in enumerate(parameters):
        has_capacity = names[index + 1 : index + 2] in (["capacity"], ["ring_capacity"])
        body.append(declare_parameter(result.name, parameter, has_capacity))
    if kind == "function":
        body.append(f"{'type(c_ptr)' if result.stars else result.item_type()} :: {result.name}")
    return block(" &\n    ".join(opening), "\n".join(body), f"end {kind}")


def declare_struct(name: str, field_list: str) -> str:
    lines = []
    for field in map(Variable.parse, field_list.split(";")[:-1]):
        shape = f"({field.length})" if field.length else ""
        lines.append(
            f"{'type(c_ptr)' if field.stars else field.item_type()} :: {field.name}{shape}"
        )
    return block(f"type, bind(c) :: {name}", "\n".join(lines), "end type")


def declare_constant(name: str, value: str) -> str:
    return (
        f"integer(c_int32_t), parameter :: {name} = {-1 if value == 'UINT32_MAX' else int(value)}"
    )


def block(opening: str, body: str, closing: str) -> str:
    return f"{opening}\n{textwrap.indent(body, '  ')}\n{closing}"


def statements(code: str) -> list[str]:
    """The C declarations, each on one line and without its semicolon."""
    code = re.sub(r"#ifdef __cplusplus.*?#endif", "", code, flags=re.DOTALL)
    code = " ".join(re.sub(r"#.*", "", code).split())
    return [text.strip() for text in re.findall(r"((?:[^;{]|\{[^}]*\})+);", code)]


def translate(header: str) -> str:
    code = re.sub(r"/\*.*?\*/|//[^\n]*", "", header, flags=re.DOTALL)
    constants = [declare_constant(*found) for found in re.findall(r"#define (\w+) +(\S.*)", code)]
    structs, callbacks, functions = [], [], []
    for statement in statements(code):
        if match := re.fullmatch(r"typedef struct (\w+) \{(.*)\} \1", statement):
            structs.append(declare_struct(match[1], match[2]))
        elif match := re.fullmatch(r"typedef (\w+) \(\*(\w+)\)\((.*)\)", statement):
            callbacks.append(declare_procedure(f"{match[1]} {match[2]}", match[3]))
        elif match := re.fullmatch(r"([^(]+)\((.*)\)", statement):
            functions.append(declare_procedure(match[1], match[2]))
        elif statement != "typedef uint32_t delhier_status" and statement.split()[-1] not in OPAQUE:
            raise ValueError(f"cannot read '{statement}'")

    parts = [
        "\n".join(constants),
        *structs,
        block("abstract interface", "\n\n".join(callbacks), "end interface"),
        block("interface", "\n\n".join(functions), "end interface"),
    ]
    template = Path(__file__).with_name("delhier.f90.in").read_text()
    return template.replace("@DECLARATIONS@", textwrap.indent("\n\n".join(parts), "  "))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.stdout.write(translate(Path(sys.argv[1]).read_text()))
