"""Calls `triangulate` in any library that exports it, with NumPy arrays in and out."""

import ctypes
import faulthandler
import multiprocessing
import os
import resource
from types import SimpleNamespace

import numpy as np

REALS, INTS = ctypes.POINTER(ctypes.c_double), ctypes.POINTER(ctypes.c_int)
LAYOUT = """
    pointlist:R pointattributelist:R pointmarkerlist:I numberofpoints numberofpointattributes
    trianglelist:I triangleattributelist:R trianglearealist:R neighborlist:I
    numberoftriangles numberofcorners numberoftriangleattributes
    segmentlist:I segmentmarkerlist:I numberofsegments holelist:R numberofholes
    regionlist:R numberofregions edgelist:I edgemarkerlist:I normlist:R numberofedges
"""
FIELDS = [
    (name, {"R": REALS, "I": INTS, "": ctypes.c_int}[kind])
    for name, _, kind in (word.partition(":") for word in LAYOUT.split())
]
# Rows and columns of each array: a count's name, or a number.
SHAPES = {
    "pointlist": ("numberofpoints", 2),
    "pointattributelist": ("numberofpoints", "numberofpointattributes"),
    "pointmarkerlist": ("numberofpoints",),
    "trianglelist": ("numberoftriangles", "numberofcorners"),
    "triangleattributelist": ("numberoftriangles", "numberoftriangleattributes"),
    "trianglearealist": ("numberoftriangles",),
    "neighborlist": ("numberoftriangles", 3),
    "segmentlist": ("numberofsegments", 2),
    "segmentmarkerlist": ("numberofsegments",),
    "holelist": ("numberofholes", 2),
    "regionlist": ("numberofregions", 4),
    "edgelist": ("numberofedges", 2),
    "edgemarkerlist": ("numberofedges",),
    "normlist": ("numberofedges", 2),
}
NUMBERED = ("trianglelist", "neighborlist", "segmentlist", "edgelist")


class Io(ctypes.Structure):
    _fields_ = FIELDS


def pack(arrays, base):
    io, kept = Io(), []
    for name, values in arrays.items():
        kind = dict(FIELDS)[name]
        array = np.array(values, dtype=kind._type_, order="C")
        array += base if name in NUMBERED else 0
        kept.append(array)
        setattr(io, name, array.ctypes.data_as(kind))
        for count, size in zip(SHAPES[name], array.shape, strict=True):
            if isinstance(count, str):
                setattr(io, count, size)
    return io, kept


def unpack(io, base):
    """Every field: a count, an array numbered from 0, or None for NULL."""
    fields = {name: getattr(io, name) for name, _ in FIELDS}
    for name, sizes in SHAPES.items():
        shape = [fields.get(size, size) for size in sizes]
        array = np.ctypeslib.as_array(fields[name], shape).copy() if fields[name] else None
        if array is not None and name in NUMBERED:
            array[array != -1] -= base
        fields[name] = array
    return SimpleNamespace(**fields)


def call(library, switches, arrays):
    """The output, with the Voronoi output as its `dual`. `arrays` are numbered from 0."""
    base = 0 if "z" in switches else 1
    (given, _kept), output, dual = pack(arrays, base), Io(), Io()
    library.triangulate(switches.encode(), *map(ctypes.byref, (given, output, dual)))
    result = unpack(output, base)
    result.dual = unpack(dual, base)
    return result


def call_in_child(library, switches, arrays):
    """As `call`, or None if the library crashes, exits or runs away."""

    def work():
        faulthandler.disable()
        # Given duplicate points, the original crashes unless malloc returns zeros (M_PERTURB).
        ctypes.CDLL(None).mallopt(-6, 0xFF)
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        seconds = 1 + len(arrays["pointlist"]) // 10_000
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        sender.send(call(library, switches, arrays))

    receiver, sender = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.get_context("fork").Process(target=work)
    child.start()
    sender.close()
    try:
        result = receiver.recv()
        # The wheel's build returns with nothing set, where the stock one exits.
        return result if result.numberofcorners else None
    except (EOFError, OSError):
        return None
    finally:
        child.join()
