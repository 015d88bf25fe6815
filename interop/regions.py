"""Lookups and regions, as healpy and mocpy have them.

regions.py FOLDER   writes a catalog, maps and a MOC, and prints what each row should get as JSON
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

SKY_DEG2 = 4 * np.pi * np.degrees(1) ** 2


def catalog(random: np.random.Generator) -> SkyCoord:
    """The whole sky, with its poles and its seam."""
    ra = [0, 0, 0, 359.999999, *random.uniform(0, 360, 4000)]
    dec = [90, -90, 0.1, 0.1, *np.degrees(np.arcsin(random.uniform(-1, 1, 4000)))]
    return SkyCoord(ra, dec, unit="deg")


def pixels_of(sky: SkyCoord, order: int, *, nest: bool) -> np.ndarray:
    at = sky.spherical
    return hp.ang2pix(2**order, at.lon.deg, at.lat.deg, nest=nest, lonlat=True)


def listed(values: np.ndarray) -> list:
    return [None if value == hp.UNSEEN else float(value) for value in values]


def flat_maps(folder: Path, sky: SkyCoord, random: np.random.Generator) -> dict:
    values = random.normal(size=hp.nside2npix(64))
    values[random.random(values.size) < 0.2] = hp.UNSEEN
    ecliptic = sky.barycentricmeanecliptic
    expected = {}
    for name, frame, at, options in [
        ("ring", "G", sky.galactic, {}),
        ("nested", "E", ecliptic, {"nest": True}),
        ("partial", "C", sky, {"partial": True}),
    ]:
        columns = {"column_names": ["EBV"], "column_units": "mag", "dtype": np.float64}
        hp.write_map(folder / f"{name}.fits", values, coord=frame, **columns, **options)
        expected[name] = listed(values[pixels_of(at, 6, nest=name == "nested")])
    return expected


def density_at(order: int, pixels: np.ndarray) -> np.ndarray:
    """An arc, brighter towards one end, that crosses longitude 0."""
    directions = np.array(hp.pix2vec(2**order, pixels, nest=True))
    angles = np.degrees(np.arccos(hp.ang2vec(10.3, 61.7, lonlat=True) @ directions))
    along = hp.ang2vec(351.1, 5.3, lonlat=True) @ directions
    return np.exp(3 * along - ((angles - 50) / 8) ** 2 / 2)


def greedy_levels(density: np.ndarray, probability: np.ndarray) -> np.ndarray:
    ranked = np.argsort(-density)
    levels = np.empty(density.size)
    levels[ranked] = np.cumsum(probability[ranked])
    return levels


def flat_probability(folder: Path, sky: SkyCoord) -> dict:
    probability = hp.reorder(density_at(6, np.arange(hp.nside2npix(64))), n2r=True)
    probability /= probability.sum()
    hp.write_map(folder / "flat.fits", probability, coord="C", column_names=["PROB"], dtype=float)
    levels = greedy_levels(probability, probability)
    own = levels[pixels_of(sky, 6, nest=False)]
    area = (levels <= 0.9).mean() * SKY_DEG2
    return {"levels": own.tolist(), "inside": np.flatnonzero(own <= 0.9).tolist(), "area": area}


def multi_order(folder: Path, sky: SkyCoord) -> dict:
    """Splits the densest quarter of its pixels again and again, as BAYESTAR does."""
    pixels = np.arange(hp.nside2npix(16))
    parts = []
    for order in range(4, 9):
        density = density_at(order, pixels)
        kept, split = np.split(np.argsort(density), [pixels.size if order == 8 else -768])
        parts.append((np.full(kept.size, order), pixels[kept], density[kept]))
        pixels = (4 * pixels[split, None] + np.arange(4)).ravel()
    orders, cells, density = (np.concatenate(part) for part in zip(*parts, strict=True))
    uniq, areas = 4 ** (orders + 1) + cells, hp.nside2pixarea(2**orders)
    density /= (density * areas).sum()
    meta = {"PIXTYPE": "HEALPIX", "ORDERING": "NUNIQ", "COORDSYS": "C"}
    Table({"UNIQ": uniq, "PROBDENSITY": density / u.sr}, meta=meta).write(folder / "multi.fits")
    starts = cells << 2 * (8 - orders)
    by_start = np.argsort(starts)
    rows = by_start[np.searchsorted(starts[by_start], pixels_of(sky, 8, nest=True), "right") - 1]
    region = MOC.from_valued_healpix_cells(uniq, density * areas, max_depth=8, cumul_to=0.9)
    return {"levels": greedy_levels(density, density * areas)[rows].tolist(), **of_moc(region, sky)}


def of_moc(moc: MOC, sky: SkyCoord) -> dict:
    inside = np.flatnonzero(moc.contains_skycoords(sky))
    return {"inside": inside.tolist(), "area": moc.sky_fraction * SKY_DEG2}


def deep_moc(folder: Path, sky: SkyCoord) -> dict:
    """A cone over a pole, and cells of order 29: at some rows, and just beside others."""
    cells = pixels_of(sky[100:300], 29, nest=True) + np.arange(200) % 2
    cone = MOC.from_cone(lon=0 * u.deg, lat=70 * u.deg, radius=30 * u.deg, max_depth=9)
    moc = cone + MOC.from_healpix_cells(cells, 29, max_depth=29)
    moc.save(folder / "deep.fits")
    return of_moc(moc, sky)


def main(folder: Path) -> dict:
    random = np.random.default_rng(13)
    sky = catalog(random)
    Table({"id": np.arange(len(sky)), "ra": sky.ra, "dec": sky.dec}).write(folder / "catalog.fits")
    return {
        "values": flat_maps(folder, sky, random),
        "flat": flat_probability(folder, sky),
        "multi": multi_order(folder, sky),
        "deep": deep_moc(folder, sky),
    }


if __name__ == "__main__":
    print(json.dumps(main(Path(sys.argv[1]))))
