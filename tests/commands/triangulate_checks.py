"""What Triangle's interface promises of one output, and of two for the same input."""

from fractions import Fraction

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from triangulate_calls import FIELDS, SHAPES


def keys(ends):
    return ends[:, 0].astype(np.int64) << 32 | ends[:, 1]


def sides(out):
    """The side that faces each corner, triangle by triangle."""
    return out.trianglelist[:, [1, 2, 2, 0, 0, 1]].reshape(-1, 2)


def side_with(out, ends):
    """The index among `sides` of each directed edge, or -1."""
    have, wanted = keys(sides(out)), keys(ends)
    order = np.argsort(have)
    found = order[np.searchsorted(have, wanted, sorter=order).clip(max=len(have) - 1)]
    return np.where(have[found] == wanted, found, -1)


def is_near_segment(out, chosen):
    """Whether each chosen triangle is within twice its length of a subsegment's diametral disk."""
    pieces = sides(out)[side_with(out, sides(out)[:, ::-1]) < 0]
    if out.segmentlist is not None:
        pieces = np.r_[pieces, out.segmentlist]
    points = out.pointlist @ [1, 1j]
    (starts, ends), corners = points[pieces.T], points[out.trianglelist[chosen, :3]]
    gaps = abs(corners.mean(axis=1)[:, None] - (starts + ends) / 2) - abs(ends - starts) / 2
    return gaps.min(axis=1) <= 2 * abs(corners - np.roll(corners, 1, 1)).max(axis=1)


def areas_and_angles(out):
    corners = out.pointlist[out.trianglelist[:, :3]] @ [1, 1j]
    turns = (np.roll(corners, -2, 1) - corners) * (np.roll(corners, -1, 1) - corners).conj()
    return turns[:, 0].imag / 2, np.degrees(np.abs(np.angle(turns)).min(axis=1))


def check_consistent(out):
    """Edges, neighbours, midpoints and the dual all follow from the triangles."""
    if out.numberoftriangles == 0:
        return
    twins = side_with(out, sides(out)[:, ::-1])
    assert 2 * out.numberofedges == len(twins) + (twins < 0).sum()
    if out.neighborlist is not None:
        assert_array_equal(out.neighborlist.ravel(), twins // 3)
    if out.edgelist is None:
        return
    left = side_with(out, out.edgelist)
    assert (left >= 0).all()
    assert len(np.unique(keys(np.sort(out.edgelist)))) == out.numberofedges
    starts, ends = out.pointlist[out.edgelist.T]
    if out.numberofcorners == 6:
        middles = np.arange(out.numberofpoints - out.numberofedges, out.numberofpoints)
        assert_array_equal(out.trianglelist[:, 3:].ravel()[left], middles)
        inner = twins[left] >= 0
        assert_array_equal(out.trianglelist[:, 3:].ravel()[twins[left][inner]], middles[inner])
        assert_array_equal(out.pointlist[middles], (starts + ends) / 2)
    if out.dual.edgelist is not None:
        assert_array_equal(out.dual.edgelist, np.c_[left // 3, twins[left] // 3])
        outward = (ends - starts)[:, ::-1] * [1, -1]
        assert_array_equal(out.dual.normlist, outward * (twins[left] < 0)[:, None])


def check_same_fields(ours, theirs, counts):
    for a, b in (ours, theirs), (ours.dual, theirs.dual):
        for name, _ in FIELDS:
            if name in SHAPES:
                assert (getattr(a, name) is None) == (getattr(b, name) is None), name
            elif counts or name[8:] not in ("points", "triangles", "segments", "edges"):
                assert getattr(a, name) == getattr(b, name), name


def exact_center(corners):
    (ax, ay), (bx, by), (cx, cy) = ([Fraction(value) for value in point] for point in corners)
    bx, by, cx, cy = bx - ax, by - ay, cx - ax, cy - ay
    to_b, to_c, scale = bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)
    return ax + (cy * to_b - by * to_c) / scale, ay + (bx * to_c - cx * to_b) / scale


def places(out, reference):
    """For each vertex, the first of `reference` at that point or, for a crossing, the nearest."""
    known, first = np.unique(reference.pointlist @ [1, 1j], return_index=True)
    points = out.pointlist @ [1, 1j]
    found = np.searchsorted(known, points).clip(max=len(known) - 1)
    for index in np.flatnonzero(known[found] != points):
        found[index] = np.abs(known - points[index]).argmin()
        assert abs(known[found[index]] - points[index]) <= 1e-9 * np.abs(known).max()
    return first[found]


def rows(table):
    return set(map(tuple, table.tolist()))


def check_same_mesh(ours, theirs):
    """All is equal but for order, cocircular ties, and which copy of a point is used."""
    facts = []
    for out in ours, theirs:
        place = places(out, theirs)
        corners = place[out.trianglelist[:, :3]]
        turned = (corners.argmin(axis=1)[:, None] + range(3)) % 3
        triangles = np.take_along_axis(corners, turned, 1)
        if out.triangleattributelist is not None:
            triangles = np.c_[triangles, out.triangleattributelist]
        fact = {"triangles": rows(triangles)}
        if out.segmentmarkerlist is not None:
            fact["pieces"] = rows(np.c_[np.sort(place[out.segmentlist]), out.segmentmarkerlist])
        if out.edgemarkerlist is not None:
            marked = np.c_[np.sort(place[out.edgelist]), out.edgemarkerlist]
            fact["edges"] = rows(marked[out.edgemarkerlist != 0])
        if out.pointmarkerlist is not None:
            used = np.unique(out.trianglelist)
            used = used[np.bincount(place)[place[used]] == 1]
            fact["markers"] = rows(np.c_[place[used], out.pointmarkerlist[used]])
        facts.append(fact)

    a, b = (fact.pop("triangles") for fact in facts)
    circles = [
        sorted((exact_center(theirs.pointlist[list(map(int, row[:3]))]), row[3:]) for row in own)
        for own in (a - b, b - a)
    ]
    assert circles[0] == circles[1]
    assert facts[0] == facts[1]


def totals(labels, amounts):
    return {label: amounts[labels == label].sum() for label in np.unique(labels).tolist()}


def check_same_domain(ours, theirs, by_attribute):
    """Two refinements cover the same area, and give the same lengths to each marker."""
    facts = []
    for out in ours, theirs:
        areas = areas_and_angles(out)[0]
        fact = {"area": {0: areas.sum()}}
        if by_attribute and out.triangleattributelist is not None:
            fact["area"] = totals(out.triangleattributelist[:, 0], areas)
        for kind in "segment", "edge":
            ends, markers = getattr(out, kind + "list"), getattr(out, kind + "markerlist")
            if markers is not None:
                starts, ends = out.pointlist[ends[markers != 0].T]
                fact[kind] = totals(markers[markers != 0], np.hypot(*(ends - starts).T))
        facts.append(fact)
    size = np.abs(theirs.pointlist).max()
    for kind, expected in facts[1].items():
        assert list(facts[0][kind]) == list(expected), kind
        slack = 1e-12 * size ** (2 if kind == "area" else 1)
        assert_allclose(list(facts[0][kind].values()), list(expected.values()), 1e-7, slack)
