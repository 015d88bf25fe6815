"""Writes maps and catalogs, and checks what Skysift made of them against healpy and numpy.

`write FOLDER` makes the inputs. `check FOLDER` reads Skysift's results there, and prints for each
the pixels that are blank on one side only and the greatest error, as a share of the greatest value.
"""

import json
import sys
from pathlib import Path

import astropy.units as u
import healpy as hp
import numpy as np
from astropy.coordinates import SkyCoord
from astropy.io import fits
from astropy.table import Table
from mocpy import MOC
from numpy.typing import NDArray

Values = NDArray[np.float64]
Pixels = NDArray[np.int64]

DEEP_NSIDE = 2**14


def smoothed(values: Values, pixels: Pixels, nside: int, fwhm_deg: float) -> Values:
    """The normalised Gaussian of the angle between all these RING pixels, with no cut-off."""
    known = ~np.isnan(values)
    centres = np.array(hp.pix2vec(nside, pixels[known])).T
    sigma = np.radians(fwhm_deg) / np.sqrt(8 * np.log(2))
    means = []
    for some in np.array_split(centres, len(centres) // 500 + 1):
        weights = np.exp(-0.5 * (np.arccos(np.clip(some @ centres.T, -1, 1)) / sigma) ** 2)
        means.append(weights @ values[known] / weights.sum(axis=1))
    result = np.full(len(values), np.nan)
    result[known] = np.concatenate(means)
    return result


def smoothed_sky(values: Values, fwhm_deg: float) -> Values:
    return smoothed(values, np.arange(len(values)), hp.npix2nside(len(values)), fwhm_deg)


def blanked(values: Values) -> Values:
    return np.where(np.isclose(values, hp.UNSEEN), np.nan, values)


def read(path: Path) -> Values:
    return blanked(hp.read_map(path, dtype=np.float64))


def regraded(values: Values, nside: int) -> Values:
    return blanked(hp.ud_grade(np.nan_to_num(values, nan=hp.UNSEEN), nside))


def pixels_of(path: Path, nside: int, frame: str = "icrs") -> Pixels:
    table = Table.read(path)
    sky = SkyCoord(table["ra"], table["dec"], unit="deg").transform_to(frame).spherical
    return np.asarray(hp.ang2pix(nside, sky.lon.deg, sky.lat.deg, lonlat=True))


def counts_of(path: Path, nside: int, frame: str = "icrs") -> Values:
    return np.bincount(pixels_of(path, nside, frame), minlength=12 * nside**2).astype(float)


def write(folder: Path) -> None:
    rng = np.random.default_rng(7)

    def save(name: str, values: Values, unit: str, nest: bool = False) -> None:
        stored = np.nan_to_num(hp.reorder(values, r2n=True) if nest else values, nan=hp.UNSEEN)
        names = {"column_names": ["T"], "column_units": [unit]}
        hp.write_map(folder / name, stored, nest=nest, coord="G", dtype=np.float64, **names)

    holed = rng.normal(5, 2, 12 * 16**2)
    holed[hp.query_disc(16, hp.ang2vec(40, 50, lonlat=True), 0.4)] = np.nan
    save("holed.fits", holed, "mK")
    save("coarse.fits", rng.integers(0, 4, 12 * 8**2).astype(float), "km / s", nest=True)
    alm = rng.normal(size=hp.Alm.getsize(60)) * (1 + 1j)
    save("waves.fits", hp.alm2map(alm, 128), "K")
    all_sky = {
        "ra": rng.uniform(0, 360, 400),
        "dec": np.degrees(np.arcsin(rng.uniform(-1, 1, 400))),
    }
    Table(all_sky).write(folder / "sky.fits")
    polar = {"ra": rng.uniform(0, 360, 30), "dec": 90 - rng.uniform(0, 0.02, 30)}
    Table(polar).write(folder / "pole.fits")
    cone = MOC.from_cone(10 * u.deg, 20 * u.deg, radius=40 * u.deg, max_depth=6)
    cone.save(folder / "cone.fits")


def in_cone(folder: Path, nside: int) -> NDArray[np.bool_]:
    covered = np.zeros(12 * 64**2)
    covered[MOC.load(folder / "cone.fits").flatten().astype(int)] = 1
    return np.asarray(hp.ud_grade(covered, nside, order_in="NESTED", order_out="RING") >= 0.5)


def compare(found: Values, expected: Values) -> dict[str, float]:
    error = np.nanmax(np.abs(found - expected)) / np.nanmax(np.abs(expected))
    return {"misplaced": int(np.sum(np.isnan(found) != np.isnan(expected))), "error": float(error)}


def check_deep_field(folder: Path) -> dict[str, float]:
    around = hp.query_disc(DEEP_NSIDE, (0, 0, 1), np.radians(0.12))
    pixels = pixels_of(folder / "pole.fits", DEEP_NSIDE)
    counts = np.bincount(pixels, minlength=len(around)).astype(float)
    table = Table.read(folder / "deep.out.fits")
    found = np.zeros(len(around))
    found[table["PIXEL"]] = table["count"]
    return compare(found, smoothed(counts, around, DEEP_NSIDE, 0.02))


def check(folder: Path) -> dict[str, object]:
    holed, coarse, waves = (read(folder / f"{name}.fits") for name in ("holed", "coarse", "waves"))
    counts = counts_of(folder / "sky.fits", 16)
    galactic = counts_of(folder / "sky.fits", 16, "galactic")
    in_plane = np.abs(hp.pix2ang(16, np.arange(len(holed)), lonlat=True)[1]) < 20
    fine = regraded(coarse, 16)
    inside = in_cone(folder, 16)
    expected = {
        "narrow": smoothed_sky(holed, 5),
        "wide": smoothed_sky(holed, 70),
        "masked": smoothed_sky(np.where(in_plane, np.nan, holed), 15),
        "counts": smoothed_sky(counts, 30),
        "harmonic": hp.smoothing(waves, fwhm=np.radians(4)),
        "sum": regraded(holed, 8) + coarse,
        "difference": holed - regraded(waves, 16),
        "product": holed * galactic,
        "ratio": smoothed_sky(holed, 5) / np.where(fine == 0, np.nan, fine),
        "nonzero": np.where(fine != 0, holed, np.nan),
        "inside": np.where(inside, counts, np.nan),
        "outside": np.where(inside, np.nan, counts),
    }
    results: dict[str, object] = {
        name: compare(read(folder / f"{name}.out.fits"), values)
        for name, values in expected.items()
    }
    unit = u.Unit(fits.getval(folder / "ratio.out.fits", "TUNIT1", 1))
    return {**results, "deep": check_deep_field(folder), "isRatioUnit": unit == u.mK * u.s / u.km}


if __name__ == "__main__":
    if sys.argv[1] == "write":
        write(Path(sys.argv[2]))
    else:
        print(json.dumps(check(Path(sys.argv[2]))))
