"""Every function of delhier.h, with each argument in turn made hostile, on meshes in several
states. The functions come from the header, so a new one is covered from the start."""

import ctypes
import math
import re
from ctypes import byref, c_double, c_int32, c_size_t, c_uint32, c_void_p

import pytest
from headers import CALLBACKS, CONSTANTS, FUNCTIONS

STATUS = {
    int(value): name.split("ERROR_")[-1] for name, value in CONSTANTS.items() if "_ERROR_" in name
} | {0: "OK", 1: "DONE"}
SCALARS = {
    "uint32_t": c_uint32,
    "delhier_status": c_uint32,
    "int32_t": c_int32,
    "uint64_t": ctypes.c_uint64,
    "size_t": c_size_t,
    "double": c_double,
    "void": None,
}
OURS = {
    name: parameters
    for name, (_, parameters) in FUNCTIONS.items()
    if name.startswith("delhier_") and name != "delhier_triangle_status"
}
# Those of Triangle's interface take its structs, and a part needs ranks. c_tests tries both.
SWEPT = [name for name in OURS if not re.search("triangulate|_part_|destroy$", name)]
ON_MESHES = [
    name for name in SWEPT if any(kind.endswith("delhier_mesh *") for kind, _ in OURS[name])
]

SIZE_MAX = 2**64 - 1
ROOM = 4096
POINTS = [(0, 0), (8, 0), (8, 8), (0, 8), (3, 4), (5, 2), (6, 6)]
DEAD = 5
IDS = ["vertex", "from", "to", "triangle", "segment", "polygon", "hint"]
CHOICES = ["method", "descent", "tie_rule", "crossings", "fill", "protect", "scheme"]
LENGTHS = ["count", "stride", "k", "columns", "rows", "value_count", "total"]
LENGTHS += ["ring_count", "polygon_count", "row_count", "box_count"]
TAME = {"count": 2, "stride": 8, "capacity": ROOM, "value_count": 100, "to": 2, "vertex": 4}


@pytest.fixture(scope="module")
def lib(lib_dir):
    library = ctypes.CDLL(lib_dir / "libdelhier.so")
    for name, parameters in OURS.items():
        function = getattr(library, name)
        function.argtypes = [SCALARS.get(kind, c_void_p) for kind, _ in parameters]
        function.restype = SCALARS.get(FUNCTIONS[name][0], c_void_p)
    return library


def make(create, *arguments):
    handle = c_void_p()
    assert create(*arguments, byref(handle)) == 0
    return handle


def new_mesh(lib, kernel, state):
    mesh = make(getattr(lib, f"delhier_create_{kernel}"), None)
    points = {"empty": [], "flat": [(x, x) for x in range(7)]}.get(state, POINTS)
    for x, y in points:
        assert getattr(lib, f"delhier_insert_{kernel}")(mesh, x, y, None, None) == 0
    assert not points or lib.delhier_remove(mesh, DEAD) == 0
    if state == "constrained":
        assert lib.delhier_insert_segment(mesh, 0, 4, 0, 0, None, None) == 0
        assert lib.delhier_track_changes(mesh, 1) == 0
    return mesh


def tame_value(kind, name, handles):
    if kind in CALLBACKS:
        return None
    if kind in SCALARS:
        return TAME.get(name, 0 if name in IDS + CHOICES or name.startswith("min_") else 2)
    if (handle := handles.get(kind.removeprefix("const "))) is not None:
        return handle
    room = (c_uint32 * (16 * ROOM))()
    if kind == "const uint32_t *":
        room[:4] = 4, 6, 0, 1
    return room


def hostile_values(kind, name):
    """Each with whether it must be refused."""
    if kind not in SCALARS:
        return [(None, False)]
    if kind == "size_t":
        return [(huge, name in LENGTHS) for huge in (SIZE_MAX, 2**63, 2**62 + 1)] + [(0, False)]
    if kind == "double":
        return [
            (math.nan, name != "outside"),
            (math.inf, False),
            (-1.7e308, False),
            (5e-324, False),
        ]
    if kind == "int32_t":
        return [
            (value, name not in ("marker", "label")) for value in (2**31 - 1, -(2**31), 2**24 + 1)
        ]
    is_checked = name in IDS + CHOICES
    return [
        (DEAD, name in ("vertex", "hint", "from", "to")),
        (2**31, is_checked),
        (2**32 - 1, is_checked and name != "hint"),
    ]


def contents(lib, mesh):
    corners = (c_uint32 * ROOM)()
    assert lib.delhier_triangles(mesh, corners, ROOM // 3, None) == 0
    return bytes(corners), lib.delhier_vertex_count(mesh), lib.delhier_segment_count(mesh)


def attempt(lib, name, state, place=None, value=None):
    """The status, or "OK" for a function that has none."""
    mesh = new_mesh(lib, "i32" if name.endswith("i32") else "f64", state)
    options, goals = make(lib.delhier_options_create), make(lib.delhier_goals_create)
    handles = {"delhier_mesh *": mesh, "delhier_options *": options, "delhier_goals *": goals}
    arguments = [tame_value(kind, label, handles) for kind, label in OURS[name]]
    if name == "delhier_cursor_next":
        assert lib.delhier_cursor_start(mesh, arguments[1]) == 0
    if place is not None:
        arguments[place] = value
    before, result = contents(lib, mesh), getattr(lib, name)(*arguments)
    status = STATUS[result] if FUNCTIONS[name][0] == "delhier_status" else "OK"
    assert status not in ("INTERNAL", "INVALID_MESH") and lib.delhier_validate(mesh, None) == 0
    assert status == "OK" or contents(lib, mesh) == before
    # What a setter let through must be safe to use.
    lib.delhier_goals_set_budget(goals, 50)
    assert STATUS[lib.delhier_refine(mesh, goals, None)] != "INTERNAL"
    for kind, handle in handles.items():
        getattr(lib, kind.replace("_mesh", "").replace(" *", "_destroy"))(handle)
    return status


@pytest.mark.parametrize("name", SWEPT)
def test_each_argument_in_turn(lib, name):
    for state in ["plain", "constrained", "flat", "empty"] if name in ON_MESHES else ["plain"]:
        attempt(lib, name, state)
        for place, (kind, label) in enumerate(OURS[name]):
            for value, is_wrong in hostile_values(kind, label):
                status = attempt(lib, name, state, place, value)
                assert not (is_wrong and status == "OK"), (state, label, value)
                if kind.endswith("delhier_mesh *") and FUNCTIONS[name][0] == "delhier_status":
                    assert status == "NULL_ARGUMENT"


def test_a_callback_finds_every_function_busy(lib):
    mesh, goals, answers = new_mesh(lib, "f64", "plain"), make(lib.delhier_goals_create), {}

    @ctypes.CFUNCTYPE(ctypes.c_int, c_void_p, c_size_t, c_size_t)
    def call_everything(_user, _added, _waiting):
        handles = {"delhier_mesh *": mesh, "delhier_goals *": goals}
        for name in ON_MESHES:
            answers[name] = getattr(lib, name)(*(tame_value(*it, handles) for it in OURS[name]))
        return 0

    assert lib.delhier_goals_set_progress_function(goals, call_everything, None) == 0
    assert lib.delhier_refine(mesh, goals, None) == 0
    busy = int(CONSTANTS["DELHIER_ERROR_BUSY"])
    assert answers == {name: busy * (FUNCTIONS[name][0] == "delhier_status") for name in ON_MESHES}
    assert len(answers) > 80 and lib.delhier_validate(mesh, None) == 0


def test_every_change_ends_cursors_and_no_reading_does(lib):
    for name in ON_MESHES:
        mesh, cursor = new_mesh(lib, "f64", "constrained"), (c_uint32 * 4)()
        assert lib.delhier_cursor_start(mesh, cursor) == 0
        before = contents(lib, mesh)
        handles = {"delhier_mesh *": mesh, "delhier_goals *": make(lib.delhier_goals_create)}
        getattr(lib, name)(*(tame_value(*parameter, handles) for parameter in OURS[name]))
        status = STATUS[lib.delhier_cursor_next(mesh, cursor, None, None)]
        if contents(lib, mesh) != before:
            assert status == "STALE_CURSOR", name
        elif OURS[name][0][0].startswith("const"):
            assert status == "OK", name
