"""What astropy declares of a table's columns, and what it learns from Skysift's files.

declarations.py write FOLDER   writes a table of coordinates, times, masks and arrays
declarations.py read FILE...   prints what astropy finds in each copy of it, as JSON
"""

import io
import json
import sys
import warnings
from pathlib import Path

import astropy.units as u
import numpy as np
import pyarrow.parquet
from astropy.coordinates import SkyCoord
from astropy.io import fits, votable
from astropy.table import MaskedColumn, QTable, Table
from astropy.time import Time
from astropy.utils.masked import Masked


def write(folder: Path) -> None:
    table = QTable()
    table["c"] = SkyCoord([10, 20] * u.deg, [30, 40] * u.deg, frame="fk4", equinox="B1900")
    table["t"] = Time([50000.25, 50001.5], format="mjd", scale="tt")
    table["flux"] = Masked([1.5, -99] * u.Jy, [False, True])
    table["n"] = MaskedColumn([-99, 2], mask=[True, False])
    table["cube"] = np.arange(20.0).reshape(2, 5, 2)
    with_masks = {"flux": "data_mask", "n": "data_mask"}
    for ending in ("ecsv", "fits"):
        table.write(folder / f"mixins.{ending}", serialize_method=with_masks)
    table.write(folder / "mixins.parquet")


def from_fits(path: Path) -> dict:
    with fits.open(path) as hdus:
        hdus.verify("exception")
        header = hdus[1].header
    table = Table.read(path)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that the file names no observatory
        time = Table.read(path, astropy_native=True)["t"]
    return {
        "system": [header["RADESYS"], header["EQUINOX"]],
        "ucd": header["TUCD1"],
        "time": [time.scale, time.mjd.tolist()],
        "cube": table["cube"][1].tolist(),
    }


def from_votable(source: Path | io.BytesIO) -> dict:
    document = votable.parse(source, verify="exception")
    first = document.get_first_table()
    ra, time = (first.get_field_by_id_or_name(name) for name in ("c.ra", "t"))
    coosys, timesys = document.get_coosys_by_id(ra.ref), document.get_timesys_by_id(time.ref)
    return {
        "system": [coosys.system, coosys.equinox],
        "ucd": ra.ucd,
        "time": [timesys.timescale, timesys.timeorigin, str(time.unit)],
        "cube": first.array["cube"][1].tolist() if len(first.array) else None,
    }


def read(path: Path) -> dict:
    if path.suffix == ".fits":
        return from_fits(path)
    if path.suffix == ".vot":
        return from_votable(path)
    metadata = pyarrow.parquet.read_schema(path).metadata
    return from_votable(io.BytesIO(metadata[b"IVOA.VOTable-Parquet.content"]))


if __name__ == "__main__":
    command, *paths = sys.argv[1:]
    if command == "write":
        write(Path(paths[0]))
    else:
        print(json.dumps([read(Path(path)) for path in paths]))
