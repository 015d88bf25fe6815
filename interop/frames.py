"""Prints, as JSON, where astropy puts the rows of tables: `frames.py FILE...`.

A FITS file or a VOTable is read by what it declares in the standard way. `FILE:FRAME:EQUINOX`
takes the columns ra and dec to be in that system.
"""

import json
import sys
from typing import Any

from astropy.coordinates import SkyCoord
from astropy.io import fits, votable
from astropy.table import Table

ECLIPTIC = "barycentricmeanecliptic"
FRAMES = {"ecliptic": ECLIPTIC, "fk4-no-e": "fk4noeterms"}
FITS_AXES = {"GLON": "galactic", "ELON": ECLIPTIC, "SLON": "supergalactic"}


def placed(table: Table, frame: str, equinox: Any = None) -> SkyCoord:
    dated = {"equinox": equinox} if equinox and frame not in ("icrs", "galactic") else {}
    unit = [table[name].unit or "deg" for name in ("ra", "dec")]
    return SkyCoord(list(table["ra"]), list(table["dec"]), unit=unit, frame=frame, **dated)


def from_fits(path: str) -> SkyCoord:
    header, table = fits.getheader(path, 1), Table.read(path)
    column = table.colnames.index("ra") + 1
    system = header.get(f"RADE{column}", header.get("RADESYS", "ICRS")).lower()
    frame = FITS_AXES.get(header.get(f"TCTYP{column}", "")[:4], FRAMES.get(system, system))
    year = header.get(f"EQUI{column}", header.get("EQUINOX"))
    return placed(table, frame, year and f"{'B' if system.startswith('fk4') else 'J'}{year}")


def from_votable(path: str) -> SkyCoord:
    document = votable.parse(path)
    first = document.get_first_table()
    system = document.get_coosys_by_id(first.get_field_by_id_or_name("ra").ref)
    table = first.to_table(use_names_over_ids=True)
    if system.system.startswith("ecl"):
        return placed(table, ECLIPTIC, system.equinox)
    frame = system.to_astropy_frame()
    return placed(table, frame.name, getattr(frame, "equinox", None))


def read(argument: str) -> list[list[float]]:
    path, *system = argument.split(":")
    if system:
        sky = placed(Table.read(path), FRAMES.get(system[0], system[0]), *system[1:])
    else:
        sky = from_fits(path) if path.endswith(".fits") else from_votable(path)
    return [[float(one.ra.deg), float(one.dec.deg)] for one in sky.icrs]


if __name__ == "__main__":
    print(json.dumps([read(argument) for argument in sys.argv[1:]]))
