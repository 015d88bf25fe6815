"""Writes the HEALPix and frame test vectors in src/engine/sky/fixtures, from healpy and astropy."""

import json
from collections.abc import Sequence
from pathlib import Path

import healpy as hp
import numpy as np
from astropy.coordinates import SkyCoord

FIXTURES = Path(__file__).resolve().parent.parent / "src/engine/sky/fixtures"
FRAMES = {"icrs": "icrs", "galactic": "galactic", "ecliptic": "barycentricmeanecliptic"}
CAP_EDGE_DEG = float(np.degrees(np.arcsin(2 / 3)))

Point = tuple[float, float]
Row = Sequence[object]

rng = np.random.default_rng(2005)


def random_points(count: int) -> list[Point]:
    lons = rng.uniform(0, 360, count).round(6)
    lats = np.degrees(np.arcsin(rng.uniform(-1, 1, count))).round(6)
    return list(zip(lons.tolist(), lats.tolist(), strict=True))


def hard_points() -> list[Point]:
    """The poles, longitudes 0 and 360, and the corners and borders of the faces."""
    lons = [0, 1e-13, 22.5, 45, 90, 135, 180, 270, 315, 359.99999999999994, 360, -45]
    lats = [1e-13, 30, CAP_EDGE_DEG, 60, 89.5, 89.9999999, 90]
    return [(lon, lat) for lon in lons for lat in [0, *lats, *(-lat for lat in lats)]]


def corner_points() -> list[Point]:
    """Pixel corners on a ring where the last bit of a cosine decides the side."""
    lons, lats = hp.pix2ang(32, np.arange(6848, 6976), lonlat=True)
    return list(zip(lons.tolist(), lats.tolist(), strict=True))[:40]


def position_rows() -> list[Row]:
    """Longitude, latitude and NESTED pixel at order 29, which gives that of every other order."""
    rows: list[Row] = []
    for lon, lat in hard_points() + corner_points() + random_points(40):
        pixels = [int(hp.ang2pix(2**order, lon, lat, True, True)) for order in range(30)]
        assert all(pixel == pixels[29] >> 2 * (29 - order) for order, pixel in enumerate(pixels))
        rows.append([lon, lat, str(pixels[29])])
    return rows


def pixel_rows() -> list[Row]:
    """Order, RING pixel, NESTED pixel and centre, mostly at the ends of rings and caps."""
    rows: list[Row] = []
    for order in range(30):
        nside = 2**order
        count, cap = 12 * nside**2, 2 * nside * (nside - 1)
        ends = [0, cap - 4 * (nside - 1), cap, count // 2, count - cap]
        pixels = {(end + step) % count for end in ends for step in (-1, 0)}
        for ring in sorted(pixels | set(rng.integers(0, count, 3).tolist())):
            lon, lat = hp.pix2ang(nside, ring, lonlat=True)
            nested = hp.ring2nest(nside, ring)
            rows.append([order, str(ring), str(nested), round(lon, 11), round(lat, 11)])
    return rows


def boundary_rows() -> list[Row]:
    """Order, NESTED pixel and its outline at two steps a side."""
    rows: list[Row] = []
    for order, pixel in [(0, 0), (0, 4), (0, 11), (3, 63), (3, 277), (10, 9_000_000)]:
        lons, lats = hp.vec2ang(hp.boundaries(2**order, pixel, 2, nest=True).T, lonlat=True)
        rows.append([order, pixel, np.column_stack([lons, lats]).round(11).tolist()])
    return rows


def convert(point: Point, source: str, target: str) -> list[float]:
    moved = SkyCoord(*point, unit="deg", frame=source).transform_to(target).spherical
    return [float(moved.lon.deg), float(moved.lat.deg)]


def frame_rows() -> list[Row]:
    """The two frames, a position in the first and the same in the second."""
    names = {**FRAMES, "fk4": "fk4"}
    routes = [(a, b) for a in FRAMES for b in FRAMES if a != b] + [("fk4", "icrs")]
    rows: list[Row] = []
    for source, target in routes:
        lon, lat = convert((10, 89.9999999), names[target], names[source])
        for point in [(0, 0), (360, 0), (0, 90), (123, -90), (lon, lat), *random_points(8)]:
            rows.append([source, target, point, convert(point, names[source], names[target])])
    return rows


def system_rows() -> list[Row]:
    """A system that a table may be in, a position in it and the same in ICRS."""
    names = {**FRAMES, "fk4-no-e": "fk4noeterms"}
    years = {
        "fk4": ["B1855", "B1900", "B1975", "J2000"],
        "fk4-no-e": ["B1950", "B1875"],
        "fk5": ["B1950", "J1975", "J2025.5", "J2300"],
        "ecliptic": ["B1950", "J2050"],
    }
    systems = [{"frame": frame, "equinox": year} for frame in years for year in years[frame]]
    systems += [{"frame": "fk4", "epoch": "J1983.5"}, {"frame": "supergalactic"}]
    rows: list[Row] = []
    for system in systems:
        dates = {"equinox": system.get("equinox"), "obstime": system.get("epoch")}
        given = {key: year for key, year in dates.items() if year}
        for point in [(0, 90), *random_points(3)]:
            frame = names.get(system["frame"], system["frame"])
            icrs = SkyCoord(*point, unit="deg", frame=frame, **given).icrs
            rows.append([system, point, [float(icrs.ra.deg), float(icrs.dec.deg)]])
    return rows


def write(name: str, rows: list[Row]) -> None:
    lines = ",\n".join(f"  {json.dumps(row)}" for row in rows)
    (FIXTURES / f"{name}.json").write_text(f"[\n{lines}\n]\n")


if __name__ == "__main__":
    write("positions", position_rows())
    write("pixels", pixel_rows())
    write("boundaries", boundary_rows())
    write("frames", frame_rows())
    write("systems", system_rows())
