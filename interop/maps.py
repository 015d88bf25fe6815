"""HEALPix maps and MOCs, as healpy and mocpy write and read them.

maps.py write FOLDER   writes a catalog and maps of it, and prints their pixels as JSON
maps.py read FILE...   prints the header and pixels of each file
maps.py areas FOLDER   writes a map and a MOC, and prints them at other resolutions and frames
"""

import json
import sys
from pathlib import Path

import astropy.units as u
import healpy as hp
import numpy as np
from astropy.coordinates import SkyCoord
from astropy.table import Table
from mocpy import MOC

NSIDE = 32
FINE_NSIDE = 1024


def pairs(pixels: np.ndarray, values: np.ndarray) -> list:
    return [[int(pixel), float(value)] for pixel, value in zip(pixels, values, strict=True)]


def count_map(lon: np.ndarray, lat: np.ndarray, nside: int, nest: bool) -> tuple:
    return np.unique(hp.ang2pix(nside, lon, lat, nest=nest, lonlat=True), return_counts=True)


def write(folder: Path) -> dict:
    """The catalog has a dense clump, so that its MOC has cells of several orders."""
    random = np.random.default_rng(1)
    ra = np.concatenate([random.uniform(0, 360, 500), random.uniform(50, 65, 2000)])
    dec = np.concatenate([random.uniform(-90, 90, 500), random.uniform(15, 30, 2000)])
    Table({"ra": ra * u.deg, "dec": dec * u.deg}).write(folder / "catalog.fits")
    galactic = SkyCoord(ra, dec, unit="deg").galactic
    maps = {
        "ring": count_map(ra, dec, NSIDE, nest=False),
        "nested": count_map(ra, dec, NSIDE, nest=True),
        "galactic": count_map(galactic.l.deg, galactic.b.deg, NSIDE, nest=False),
        "fine": count_map(ra, dec, FINE_NSIDE, nest=False),
    }
    for name, options in {"ring": {}, "nested": {"nest": True, "partial": True}}.items():
        sky = np.full(hp.nside2npix(NSIDE), hp.UNSEEN, np.float32)
        sky[maps[name][0]] = maps[name][1]
        path = str(folder / f"healpy-{name}.fits")
        hp.write_map(path, sky, coord="C", dtype=np.float32, column_names=["n"], **options)
    moc = MOC.from_lonlat(ra * u.deg, dec * u.deg, max_norder=hp.nside2order(NSIDE))
    moc.save(folder / "mocpy-ranges.fits")
    moc.save(folder / "mocpy-nuniq.fits", v1_compatible=True)
    centres = hp.pix2ang(NSIDE, maps["nested"][0], nest=True, lonlat=True)
    return {
        **{name: pairs(*found) for name, found in maps.items()},
        "centres": np.transpose(centres).tolist(),
        "uniq": sorted(moc.uniq_hpx.tolist()),
    }


def sub_pixels(nside: int, frame: str) -> SkyCoord:
    """The centres of 1,024 equal parts of each NESTED pixel."""
    fine = 32 * nside
    lon, lat = hp.pix2ang(fine, np.arange(hp.nside2npix(fine)), nest=True, lonlat=True)
    return SkyCoord(lon, lat, unit="deg", frame=frame)


def filled(sky: np.ndarray, blank: float) -> list:
    pixels = np.flatnonzero(sky != blank)
    return pairs(pixels, sky[pixels])


def areas(folder: Path) -> dict:
    """All that is printed is NESTED. The map is noise, which no misplaced pixel would match."""
    sky = np.random.default_rng(2).uniform(0, 1, hp.nside2npix(8))
    hp.write_map(str(folder / "noise.fits"), sky, coord="G", dtype=float, column_names=["T"])
    masked = np.where(sky < 0.6, hp.UNSEEN, sky)
    hp.write_map(str(folder / "masked.fits"), masked, coord="G", dtype=float, column_names=["T"])
    galactic = sub_pixels(8, "icrs").galactic
    rotated = sky[hp.ang2pix(8, galactic.l.deg, galactic.b.deg, lonlat=True)]

    moc = MOC.from_cone(lon=40 * u.deg, lat=60 * u.deg, radius=25 * u.deg, max_depth=13)
    moc.save(folder / "cone.fits")
    starts, ends = moc.to_depth29_ranges.astype(np.int64).T
    size = 4 ** (29 - 3)
    shares = [
        (np.clip(ends, low, low + size) - np.clip(starts, low, low + size)).sum() / size
        for low in range(0, 768 * size, size)
    ]
    inside = moc.contains_skycoords(sub_pixels(8, "galactic"))
    return {
        "coarser": filled(hp.ud_grade(masked, 4, order_out="NESTED"), hp.UNSEEN),
        "finer": filled(hp.ud_grade(masked, 16, order_out="NESTED"), hp.UNSEEN),
        "sum": filled(hp.ud_grade(sky, 16, order_out="NESTED", power=-2), hp.UNSEEN),
        "rotated": rotated.reshape(768, -1).mean(axis=1).tolist(),
        "shares": filled(np.array(shares), 0),
        "rotatedShares": inside.reshape(768, -1).mean(axis=1).tolist(),
    }


def read(path: str) -> dict:
    if path.endswith(".moc.fits"):
        moc = MOC.load(path)
        stored = Table.read(path)["UNIQ"].tolist()
        return {"order": int(moc.max_order), "pixels": moc.flatten().tolist(), "uniq": stored}
    sky, header = hp.read_map(path, nest=None, h=True)
    pixels = np.flatnonzero(sky != hp.UNSEEN)
    return {"header": dict(header), "pixels": pairs(pixels, sky[pixels])}


if __name__ == "__main__":
    command, *paths = sys.argv[1:]
    if command == "read":
        print(json.dumps([read(path) for path in paths]))
    else:
        print(json.dumps({"write": write, "areas": areas}[command](Path(paths[0]))))
