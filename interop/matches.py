"""Writes two catalogs into a folder, and prints astropy's matches of them as JSON."""

import json
import sys
from pathlib import Path

import astropy.units as u
import numpy as np
from astropy.coordinates import SkyCoord, search_around_sky
from astropy.table import Table

ROWS = 3000
RADIUS_ARCSEC = 4.0
# The shift that Skysift reports for this radius and a field as wide as the sky.
SHIFT_ARCSEC = 30.0
CENTRES = np.array([[0, 0], [0, 90], [0, -90], [123, 45]])

Pair = tuple[int, int, float]

random = np.random.default_rng(13)


def scattered(around: SkyCoord, arcsec: float) -> SkyCoord:
    angles = random.uniform(0, 360, len(around)) * u.deg
    return around.directional_offset_by(
        angles, arcsec * random.random(len(around)) ** 0.5 * u.arcsec
    )


def listed(first: np.ndarray, second: np.ndarray, arcsec: np.ndarray) -> list[Pair]:
    pairs = zip(first.tolist(), second.tolist(), arcsec.tolist(), strict=True)
    return sorted(pairs, key=lambda pair: (pair[0], pair[2], pair[1]))


def nearest(a: SkyCoord, b: SkyCoord, nth: int = 1) -> list[Pair]:
    second, angle, _ = a.match_to_catalog_sky(b, nthneighbor=nth)
    first = np.flatnonzero(angle.arcsec <= RADIUS_ARCSEC)
    return listed(first, second[first], angle.arcsec[first])


def within(a: SkyCoord, b: SkyCoord, arcsec: float = RADIUS_ARCSEC) -> list[Pair]:
    first, second, angle, _ = search_around_sky(a, b, arcsec * u.arcsec)
    return listed(first, second, angle.arcsec)


def one_to_one(pairs: list[Pair]) -> list[Pair]:
    taken: dict[int, Pair] = {}
    used: set[int] = set()
    for pair in sorted(pairs, key=lambda pair: pair[2]):
        if pair[0] not in taken and pair[1] not in used:
            taken[pair[0]] = pair
            used.add(pair[1])
    return sorted(taken.values())


def main() -> None:
    folder = Path(sys.argv[1])
    centres = SkyCoord(*CENTRES[random.integers(len(CENTRES), size=ROWS)].T, unit="deg")
    a = scattered(centres, 150)
    b = scattered(a[random.integers(ROWS, size=ROWS)], 5)
    error = random.exponential(1, ROWS) / 3600 * u.deg
    size = random.exponential(2, ROWS)
    ids = np.arange(ROWS)
    Table({"a": ids, "ra": a.ra, "dec": a.dec, "error": error}).write(folder / "a.fits")
    galactic = {"glon": b.galactic.l, "glat": b.galactic.b}
    Table({"b": ids, **galactic, "size": size}).write(folder / "b.fits")

    radii = error.to_value(u.arcsec)
    wide = within(a, b, radii.max() + size.max())
    shifted = a.directional_offset_by(0 * u.deg, SHIFT_ARCSEC * u.arcsec)
    expected = {
        "nearest": nearest(a, b),
        "all": within(a, b),
        "oneToOne": one_to_one(within(a, b)),
        "self": nearest(a, a, nth=2),
        "once": [pair for pair in within(a, a) if pair[0] < pair[1]],
        "radii": [(i, j, arcsec) for i, j, arcsec in wide if arcsec <= radii[i] + size[j] / 2],
        "chance": nearest(shifted, b),
    }
    print(json.dumps(expected))


if __name__ == "__main__":
    main()
