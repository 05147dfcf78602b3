"""A mesh as bytes and as a pickle, and the format as docs/saving.md gives it."""

import doctest
import multiprocessing
import pickle
import re
import struct
import zlib
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from support import ROOT, box, random_points

import delhier

SAMPLES = ROOT / "tests" / "rust" / "saving"


class Named(delhier.Mesh):
    def __init__(self, name):
        super().__init__(random_points(10))
        self.name = name


@pytest.fixture(params=[np.float64, np.int32])
def mesh(request):
    mesh = delhier.Mesh((random_points(200) * 1e6).round(), dtype=request.param)
    mesh.insert_polygons([[box(1e5, 1e5, 6e5, 6e5)], [box(2e5, 2e5, 1e5, 1e5)]], labels=[4, 5])
    mesh.remove_many([8, 3])
    return mesh


def mended(data):
    return data[:-4] + struct.pack("<I", zlib.crc32(data[:-4]))


@pytest.mark.parametrize("protocol", [0, pickle.HIGHEST_PROTOCOL])
def test_a_pickle_keeps_ids_and_rows(mesh, protocol):
    twin = pickle.loads(pickle.dumps(mesh, protocol))
    twin.validate()
    assert twin.dtype == mesh.dtype
    for name in ("points", "triangles", "triangle_ids", "triangle_labels", "segments", "polygons"):
        assert_array_equal(getattr(twin, name)(), getattr(mesh, name)())
    assert [twin.insert(x, 5) for x in (1, 2, 3)] == [mesh.insert(x, 5) for x in (1, 2, 3)]


def test_a_subclass_keeps_its_type_and_its_attributes():
    twin = pickle.loads(pickle.dumps(Named("north")))
    assert (type(twin), twin.name, twin.vertex_count) == (Named, "north", 10)


def test_a_worker_finds_the_same_triangles():
    mesh, queries = delhier.Mesh(random_points(500)), random_points(50) * 0.9
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        found = pool.submit(delhier.Mesh.locate_many, mesh, queries).result()
    assert_array_equal(found.triangle_ids, mesh.locate_many(queries).triangle_ids)


def test_any_buffer_will_do(mesh):
    data = mesh.to_bytes()
    spaced = np.frombuffer(data, np.uint8).repeat(2)[::2]
    for buffer in (bytearray(data), memoryview(b"x" + data)[1:], np.frombuffer(data, "i4"), spaced):
        assert delhier.Mesh.from_bytes(buffer).to_bytes() == data


def test_refusals(mesh):
    data = mesh.to_bytes()
    for bad in (b"", data[:-1], data + b"\0", data[:300] + b"?!" + data[302:], pickle.dumps(mesh)):
        with pytest.raises(delhier.BadBytesError, match="damaged"):
            delhier.Mesh.from_bytes(bad)
    with pytest.raises(delhier.NewerFormatError, match="later version"):
        delhier.Mesh.from_bytes(mended(data[:16] + b"\2" + data[17:]))
    for wrong in ("mesh.delhier", 5, None):
        with pytest.raises(delhier.ArgumentTypeError, match="bytes"):
            delhier.Mesh.from_bytes(wrong)
    mesh.close()
    with pytest.raises(delhier.ClosedError):
        pickle.dumps(mesh)


def test_the_options_are_where_the_manual_says():
    options = {"method": "hierarchy_msz", "descent": "nearest_vertex", "threads": 0}
    options |= {"tie_rule": "by_insertion_order", "max_levels": 3, "alpha": 2.5, "beta": 1.5}
    options |= {"min_hierarchy_size": 5, "min_msz_size": 6, "seed": 2**40 + 7, "simd": False}
    expected = (b"OPTS", 72, 4, 1, 1, 0, 0, 3, 5, 6, 2.5, 1.5, 2**40 + 7, 0, 1, 0)
    sample = (SAMPLES / "version-1-integers.delhier").read_bytes()
    for data in (delhier.Mesh(**options).to_bytes(), sample):
        assert struct.unpack_from("<4sQ8I2dQ3I", data, 24) == expected


def test_the_samples_give_what_the_manual_shows():
    manual = (ROOT / "docs" / "saving.md").read_text(encoding="utf-8")
    samples = "\n".join(re.findall(r"(?s)```pycon\n(.*?)```", manual))
    test = doctest.DocTestParser().get_doctest(samples, {}, "saving.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert failed == 0 < attempted
