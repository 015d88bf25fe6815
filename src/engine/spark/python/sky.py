"""Positions, frames and regions on the sky."""

import math
from collections.abc import Sequence
from typing import Any

from pyspark.sql import Column
from pyspark.sql import functions as F

from .rows import Rows, Sky, constants, no_nan

RAD_PER_DEG = math.pi / 180
DEG_PER_RAD = 180 / math.pi


def wrapped(lon: Column) -> Column:
    """Into [0, 360). A tiny negative angle rounds up to 360, which pmod takes for 0."""
    return F.pmod(lon, 360.0)


def on_sky(rows: Rows, lon: Column, lat: Column, frame: str, slack_deg: float = 0) -> Sky:
    """A row with a missing coordinate, or a filler such as -999, is off the sky."""
    lon, lat = rows.let_all(lon, lat)
    usable = lon.between(-360, 720) & (F.abs(lat) <= 90 + slack_deg)
    lat = F.greatest(F.lit(-90.0), F.least(F.lit(90.0), lat)) if slack_deg else lat
    lon, lat = rows.let_all(F.when(usable, wrapped(lon)), F.when(usable, lat))
    return Sky(lon, lat, frame)


def dot(a: Sequence[Any], b: Sequence[Any]) -> Any:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def unit_vector(rows: Rows, sky: Sky) -> list[Column]:
    lon, lat = sky.lon * RAD_PER_DEG, sky.lat * RAD_PER_DEG
    cos_lat = rows.let(F.cos(lat))
    return rows.let_all(cos_lat * F.cos(lon), cos_lat * F.sin(lon), F.sin(lat))


def turned(rows: Rows, vector: list[Column], matrix: list[list[float]], frame: str) -> Sky:
    """The position of a vector after a rotation. Unlike asin, atan2 keeps its digits at a pole."""
    x, y, z = rows.let_all(*(dot(vector, row) for row in matrix))
    lon, lat = F.atan2(y, x) * DEG_PER_RAD, F.atan2(z, F.sqrt(x * x + y * y)) * DEG_PER_RAD
    lon, lat = rows.let_all(wrapped(lon), lat)
    return Sky(lon, lat, frame)


def converted_to_icrs(rows: Rows, sky: Sky, matrix: list[list[float]], e_terms: list[float]) -> Sky:
    """From another equinox or system: any E-terms of aberration go, and then the axes turn."""
    seen = unit_vector(rows, sky)
    scale = dot(seen, e_terms) + 1
    mean = rows.let_all(*(part * scale - term for part, term in zip(seen, e_terms, strict=True)))
    return turned(rows, mean, matrix, "icrs")


def own_sky(rows: Rows) -> Sky:
    """The rows' positions, in the table's own frame."""
    if "own" not in rows.skies:
        assert rows.locate
        rows.skies["own"] = rows.locate(rows)
    return rows.skies["own"]


def rotated_sky(rows: Rows, frame: str, matrix: list[list[float]]) -> Sky:
    """The rows' positions in another frame, to which the matrix takes them."""
    if frame not in rows.skies:
        rows.skies[frame] = turned(rows, unit_vector(rows, own_sky(rows)), matrix, frame)
    return rows.skies[frame]


def separation(rows: Rows, *angles: Column) -> Column:
    """Degrees from (lon1, lat1) to (lon2, lat2), by haversines, which keep every digit."""
    lon1, lat1, lon2, lat2 = rows.let_all(*angles)
    half = RAD_PER_DEG / 2
    across, half_lon = F.cos(lat1 * RAD_PER_DEG) * F.cos(lat2 * RAD_PER_DEG), (lon2 - lon1) * half
    near = rows.let(F.sin((lat2 - lat1) * half) ** 2 + across * F.sin(half_lon) ** 2)
    opposite = F.sin((lat2 + lat1) * half) ** 2 + across * F.cos(half_lon) ** 2
    far = F.when(near < 0.5, 1 - near).otherwise(opposite)
    return no_nan(2 * F.atan2(F.sqrt(near), F.sqrt(far)) * DEG_PER_RAD)


def in_cone(rows: Rows, sky: Sky, lon: float, lat: float, radius_deg: float) -> Column:
    return separation(rows, F.lit(lon), F.lit(lat), sky.lon, sky.lat) <= radius_deg


def in_box(sky: Sky, west: float, east: float, south: float, north: float) -> Column:
    """A box runs east from its western edge, and so may cross longitude 0."""
    west, east = (0, 360) if east - west >= 360 else (west % 360, east % 360)
    after, before = sky.lon >= west, sky.lon <= east
    return (after & before if west <= east else after | before) & sky.lat.between(south, north)


def direction(lon_deg: float, lat_deg: float) -> list[float]:
    lon, lat = lon_deg * RAD_PER_DEG, lat_deg * RAD_PER_DEG
    return [math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)]


def in_polygon(rows: Rows, sky: Sky, corners: list[list[float]]) -> Column:
    """Whether a row is on the smaller side of an outline with great-circle edges.

    The triangles from the row's antipode to each edge add up to the side that the row is not on.
    """
    vectors = [direction(*corner) for corner in corners]
    axes = [constants([vector[axis] for vector in [*vectors, vectors[0]]]) for axis in range(3)]
    point = unit_vector(rows, sky)

    def add_triangle(area: Column, edge: Column) -> Column:
        a, b = ([axes[i][corner] - point[i] for i in range(3)] for corner in (edge, edge + 1))
        normal = [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]
        return area + 2 * F.atan2(dot(point, normal), dot(a, b))

    area = F.aggregate(F.sequence(F.lit(0), F.lit(len(corners) - 1)), F.lit(0.0), add_triangle)
    inside = F.round(F.abs(area) / (4 * math.pi)) % 2 == 1
    # Most rows are further from the first corner than any other corner is, and need no sum.
    reach = min(dot(vectors[0], vector) for vector in vectors) - 1e-9
    far = dot(point, vectors[0]) < (reach if reach > 0 else -2)
    return rows.let(F.when(far, False).otherwise(inside))


def off_sky_notice(count: int) -> dict[str, int]:
    subject = "1 row has" if count == 1 else "{count} rows have"
    rest = "no position, or one out of range: kept in the table, left off the sky."
    return {f"{subject} {rest}": count}
