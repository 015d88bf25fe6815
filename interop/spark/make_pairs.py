"""Writes two tables that are hard to crossmatch and to join, for both engines to read: FOLDER."""

import sys
from pathlib import Path

import healpy
import numpy as np
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet as pq
from astropy.table import Table

folder = Path(sys.argv[1])
random = np.random.default_rng(13)
ARCSEC = 1 / 3600

# The corners and the edges' middles of the 12 faces, which include the poles and points on RA 0.
# Further points on the edges of faces, and corners of small cells, are borders at many orders.
faces = np.hstack([healpy.boundaries(1, face, step=4) for face in range(12)])
small = [healpy.boundaries(2**14, int(p)) for p in random.integers(0, 12 * 4**14, 15)]
borders = np.unique(np.hstack([faces, *small]).T.round(14) + 0.0, axis=0)


def around(centres, each, arcsec):
    points = np.repeat(centres, each, axis=0)
    points = points + random.normal(0, np.radians(arcsec * ARCSEC), points.shape)
    return np.column_stack(healpy.vec2ang(points, lonlat=True))


def positions(exact):
    """Clumps of three sizes on every border, a few rows anywhere, and the `exact` ones."""
    clumps = [around(borders, 5, arcsec) for arcsec in (0.8, 40, 3000)]
    anywhere = around(np.zeros((1, 3)), 200, 1)
    off_sky = [(np.nan, 1), (10, 95), (-999, 0)]
    return random.permutation(np.vstack([*clumps, anywhere, off_sky, exact])).T


# Rows on one spot tie exactly. On a grid they tie but for rounding, or lie just on the radius.
grid = [(120 + i * 2 * ARCSEC, -30 + j * 2 * ARCSEC) for i in range(6) for j in range(6)]
stacks = [(0, 90), (180, 90), (0, -90), (0, 0), (360, 0), (-1e-20, 0), *[(33, 3)] * 9]
first = positions([*grid, *stacks, *[(ra + ARCSEC, dec) for ra, dec in grid]])
second = positions([*grid[::2], *stacks, *[(ra, dec + 2 * ARCSEC) for ra, dec in grid]])


def cycle(rows, *values):
    return [values[row % len(values)] for row in range(rows)]


def gaps(values, every):
    return [None if row % every == 3 else value for row, value in enumerate(values.tolist())]


def table(ra, dec, **more):
    rows = len(ra)
    return pa.table(
        {
            "id": gaps(2**62 + random.integers(0, rows, rows), 50),
            "ra": ra,
            "dec": dec,
            "band": cycle(rows, "g", "r", None, "G"),
            "error": gaps(random.lognormal(0, 1.7, rows) - 0.05, 13),
            "pmra": gaps(random.normal(0, 60, rows), 9),
            "pmdec": random.normal(0, 60, rows),
            **more,
        }
    )


rows = first.shape[1]
stars = table(
    *first,
    ref_epoch=cycle(rows, 2016.0, 2015.5, None),
    n=pa.array(np.arange(rows) - 5, pa.int32()),
    huge=pa.array(cycle(rows, 2**64 - 1, 2**63, 7, None, *range(100, 900)), pa.uint64()),
    x=cycle(rows, 0.0, np.nan, None, 0.5, *np.arange(1.0, 700)),
    seen=pa.array(cycle(rows, 1_700_000_000_000_001, None), pa.timestamp("us")),
    day=pa.array(cycle(rows, 19358, None, -1), pa.date32()),
    single=pa.array(cycle(rows, 12.3, None), pa.float32()),
    flag=cycle(rows, True, False, None),
    items=cycle(rows, [1.5, None], [], None),
    separation=cycle(rows, "taken"),
)
units = {"ra": "deg", "dec": "deg", "error": "arcsec"}
stars = stars.cast(
    pa.schema(
        field.with_metadata({"unit": units[field.name]}) if field.name in units else field
        for field in stars.schema
    )
)
# The later files are larger, and so Spark reads them first.
(folder / "stars").mkdir()
for part, start, end in [(2, 0, 300), (10, 300, 1200), (11, 1200, rows)]:
    pq.write_table(stars[start:end], folder / f"stars/part {part}+.parquet", row_group_size=400)

rows = second.shape[1]
spellings = ["7", "007", "+7.00", "-0", "-3", "n/a", "1.5", "6.41293E+16", "9" * 30, "1e2"]
sources = table(
    *second,
    label=[*spellings, str(2**64 - 1), str(2**63), *map(str, range(rows - 12))],
    y=[-0.0, 0.5, 2.0**63, 2.0**64, None, *(np.arange(rows - 5) / 2)],
)
pyarrow.csv.write_csv(sources, folder / "sources.csv")

regions = Table({"GLON": second[0][:300], "GLAT": second[1][:300]})
regions["size"] = random.lognormal(0, 1.5, 300)
regions["size"].unit = "deg"
regions["n"] = np.arange(300)
regions.write(folder / "regions.fits")
