"""Writes stars with proper motions in several forms, and prints where astropy moves them."""

import json
import sys
import warnings
from pathlib import Path

import astropy.units as u
import numpy as np
from astropy.coordinates import SkyCoord
from astropy.io.votable import from_table
from astropy.io.votable.tree import CooSys
from astropy.table import Table
from astropy.time import Time

ROWS = 200
MEASURED = 2016.0


def make_stars() -> SkyCoord:
    random = np.random.default_rng(7)
    ra = random.uniform(0, 360, ROWS)
    dec = np.degrees(np.arcsin(random.uniform(-1, 1, ROWS)))
    ra[:4], dec[:4] = [0.00001, 359.99999, 40, 220], [0, 10, 89.9999, -89.9999]
    east, north = random.normal(0, 500, (2, ROWS)) * u.mas / u.yr
    when = Time(MEASURED, format="jyear")
    return SkyCoord(ra * u.deg, dec * u.deg, pm_ra_cosdec=east, pm_dec=north, obstime=when)


def write_forms(stars: SkyCoord, folder: Path) -> None:
    rates = {"pmra": stars.pm_ra_cosdec, "pmdec": stars.pm_dec}
    epoch = {"ref_epoch": np.full(ROWS, MEASURED)}
    place = {"ra": stars.ra.deg * u.deg, "dec": stars.dec.deg * u.deg}
    Table(place | rates | epoch).write(folder / "column.fits")
    in_arcsec = {name: rate.to(u.arcsec / u.yr) for name, rate in rates.items()}
    votable = from_table(Table(place | in_arcsec))
    votable.resources[0].coordinate_systems.append(
        CooSys(ID="sky", system="ICRS", epoch=f"J{MEASURED}")
    )
    for field in votable.get_first_table().fields[:2]:
        field.ref = "sky"
    votable.to_xml(str(folder / "coosys.vot"))
    galactic = stars.galactic
    lb = {"l": galactic.l.deg * u.deg, "b": galactic.b.deg * u.deg}
    own_rates = {"pm_l_cosb": galactic.pm_l_cosb, "pm_b": galactic.pm_b}
    Table(lb | own_rates | epoch).write(folder / "galactic.ecsv")
    Table(lb | rates | epoch).write(folder / "mixed.ecsv")


def main(folder: Path, year: float) -> None:
    stars = make_stars()
    write_forms(stars, folder)
    with warnings.catch_warnings():
        # ERFA says that it takes stars without a parallax to be far away.
        warnings.simplefilter("ignore")
        moved = stars.apply_space_motion(Time(year, format="jyear"))
    Table({"ra": moved.ra.deg, "dec": moved.dec.deg}).write(folder / "moved.csv")
    print(json.dumps(np.column_stack([moved.ra.deg, moved.dec.deg]).tolist()))


if __name__ == "__main__":
    main(Path(sys.argv[1]), float(sys.argv[2]))
