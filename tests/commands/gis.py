"""Making and reading files with GDAL, for the tests of delhier."""

import numpy as np
import pyogrio.raw
import shapely

ORIGIN = np.array([512000.1, 4181000.7])


def turned(points):
    """The same figure, turned by 0.3 radians and at a UTM offset."""
    moved = (np.asarray(points)[..., :2] @ [1, 1j]) * np.exp(0.3j)
    return np.stack([moved.real, moved.imag], axis=-1) + ORIGIN


def plane(points):
    return (np.asarray(points)[..., :2] - ORIGIN) @ [0.5, -0.25] + 100


def lifted(points):
    return np.column_stack([points, plane(points)])


def table(points):
    return "".join(" ".join(map(repr, point)) + "\n" for point in np.asarray(points).tolist())


def write_features(path, geometries, fields=None, **options):
    path.unlink(missing_ok=True)
    kind = geometries[0].geom_type + (" Z" if geometries[0].has_z else "")
    columns = [
        np.array(it, object if isinstance(it[0], str) else None) for it in (fields or {}).values()
    ]
    wkb = shapely.to_wkb(np.array(geometries))
    pyogrio.raw.write(
        path, wkb, columns, list(fields or {}), geometry_type=kind, crs="EPSG:32615", **options
    )


def read_features(path):
    """The geometries, and each field by its name."""
    about, _, wkb, columns = pyogrio.raw.read(path)
    return shapely.from_wkb(wkb), dict(zip(about["fields"], columns, strict=True))
