"""Any layout and numeric type goes in, and nothing is rounded on the way."""

import tracemalloc
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from support import SQUARE, random_points

import delhier

POINTS = np.array([*SQUARE, (1, 2)])
both_kinds = pytest.mark.parametrize("dtype", [np.float64, np.int32])


def in_packed_structs(points):
    records = np.zeros(len(points), [("flag", "u1"), ("xy", points.dtype, 2)])
    records["xy"] = points
    return records["xy"]


def read_only(points):
    points.flags.writeable = False
    return points


LAYOUTS = {
    "columns": np.asfortranarray,
    "rows backwards": lambda points: points[::-1].copy()[::-1],
    "axes backwards": lambda points: points[:, ::-1].copy()[:, ::-1],
    "every other": lambda points: points.repeat(2, 0).repeat(2, 1)[::2, ::2],
    "other byte order": lambda points: points.astype(points.dtype.newbyteorder()),
    "unaligned": in_packed_structs,
    "read only": read_only,
    "nested": lambda points: points.reshape(1, -1, 2),
    "nothing masked": np.ma.array,
    "lists": np.ndarray.tolist,
    "buffer": memoryview,
    "fractions": lambda points: [(Fraction(x), Decimal(y)) for x, y in points.tolist()],
}


@both_kinds
@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(dtype, layout):
    mesh = delhier.Mesh(LAYOUTS[layout](POINTS.astype(dtype)), dtype=dtype)
    assert_array_equal(mesh.points(), POINTS.astype(dtype), strict=True)


@both_kinds
@pytest.mark.parametrize("code", "bBhHiIlLqQefdgO")
def test_numeric_types(dtype, code):
    points = POINTS.astype(code)
    mesh = delhier.Mesh(points, dtype=dtype)
    assert_array_equal(mesh.points(), POINTS)
    assert mesh.nearest(*points[4]) == 4
    assert_array_equal(mesh.interpolate(points[:, 0], points), POINTS[:, 0])
    mesh.remove_many(np.array([1, 3], code))
    assert mesh.vertices().tolist() == [0, 2, 4]


def test_one_point_repeated_by_broadcasting():
    assert delhier.Mesh().insert_many(np.broadcast_to([1.0, 2.0], (3, 2))).tolist() == [0, 0, 0]


@pytest.mark.parametrize("layout", ["columns", "every other", "unaligned", "read only"])
def test_points_are_not_copied(layout):
    mesh, queries = delhier.Mesh(SQUARE), LAYOUTS[layout](random_points(50_000))
    tracemalloc.start()
    try:
        found = mesh.nearest_many(queries)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert found.nbytes <= peak < queries.nbytes


@pytest.mark.parametrize(
    "number",
    [2**53 + 1, np.int64(2**63 - 1), np.uint64(2**64 - 1), 10**400, Fraction(1, 3), Decimal("0.1")],
    ids=lambda number: str(number)[:20],
)
def test_doubles_are_never_rounded(number):
    mesh = delhier.Mesh()
    for points in (np.array([(number, number)]), [(number, 0.5)]):
        with pytest.raises(delhier.InexactError):
            mesh.insert_many(points)
    with pytest.raises(delhier.InexactError):
        mesh.insert(number, 0)
    assert mesh.vertex_count == 0


@pytest.mark.skipif(np.finfo(np.longdouble).nmant == 52, reason="long doubles are doubles here")
@pytest.mark.parametrize("digits", ["0.1", "1e400", "1e-400"])
def test_long_doubles_are_never_rounded(digits):
    number = np.longdouble(digits)
    with pytest.raises(delhier.InexactError):
        delhier.Mesh([(number, number)])
    with pytest.raises(delhier.InexactError):
        delhier.Mesh().insert(number, 0)


def test_large_integers_that_are_doubles_go_in():
    for points in (np.array([(2**60, -(2**63))]), [(2**70, 0.5)], [(2**60, 0.5)]):
        assert delhier.Mesh(points).vertex_point(0) == tuple(points[0])


@pytest.mark.parametrize(
    ("number", "error"),
    [
        (0.5, delhier.InexactError),
        (2**24 + 1, delhier.CoordinateError),
        (2**32 + 1, delhier.CoordinateError),
        (np.uint32(2**32 - 1), delhier.CoordinateError),
        (np.nan, delhier.CoordinateError),
        (-np.inf, delhier.CoordinateError),
    ],
)
def test_integers_neither_round_nor_wrap(number, error):
    mesh = delhier.Mesh(dtype=np.int32)
    with pytest.raises(error):
        mesh.insert(number, 0)
    with pytest.raises(error):
        mesh.insert_many(np.array([(number, number)]))


@pytest.mark.parametrize("vertex", [-1, 4, 2**32, 2**32 + 1, -(2**32), 2**64])
def test_ids_do_not_wrap(vertex):
    mesh = delhier.Mesh(SQUARE)
    for misuse in (
        lambda: mesh.remove(vertex),
        lambda: mesh.remove_many([vertex]),
        lambda: mesh.insert_segments([(2, vertex)]),
        lambda: mesh.locate(1, 1, hint=vertex),
    ):
        with pytest.raises(delhier.NoSuchIdError):
            misuse()


def test_masks_and_fractions_are_not_ids():
    mesh = delhier.Mesh(SQUARE)
    for misuse in (lambda: mesh.remove_many([True, False]), lambda: mesh.remove(1.5)):
        with pytest.raises(delhier.ArgumentTypeError):
            misuse()
    with pytest.raises(delhier.InexactError):
        mesh.remove_many([1.5])


@pytest.mark.parametrize(
    ("points", "error"),
    [
        (np.ma.masked_equal(POINTS, 2), ValueError),
        (list(np.ma.masked_equal(POINTS, 2)), ValueError),
        ([(1, 2), (3,)], ValueError),
        (POINTS.T, ValueError),
        (1.0, ValueError),
        (POINTS + 1j, TypeError),
        ([("1", "2")], TypeError),
        ([(None, 1)], TypeError),
        (iter(SQUARE), ValueError),
    ],
)
def test_what_is_not_points(points, error):
    with pytest.raises(error) as caught:
        delhier.Mesh(points)
    assert isinstance(caught.value, delhier.Error)


def test_the_bad_point_is_named():
    with pytest.raises(delhier.CoordinateError, match="index 2") as caught:
        delhier.Mesh([(0, 0), (1, 1), (2, np.inf)])
    assert caught.value.index == 2


@pytest.mark.parametrize(
    "call",
    [
        lambda: delhier.Mesh(dtype="no such type"),
        lambda: delhier.Mesh(alpha=10**400),
        lambda: delhier.Mesh(alpha=np.ones(3)),
        lambda: delhier.Mesh(method=np.array(["auto", "walk"])),
        lambda: delhier.Mesh(SQUARE).k_nearest(0, 0, 2**62),
        lambda: delhier.Mesh(SQUARE).k_nearest_many(SQUARE, 2**55),
    ],
)
def test_absurd_arguments_raise_our_errors(call):
    with pytest.raises(delhier.Error):
        call()
