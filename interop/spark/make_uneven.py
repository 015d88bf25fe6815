"""Writes Parquet files that differ in their masks, and others in their types too: FOLDER."""

import sys
from pathlib import Path

import numpy as np
from astropy.table import MaskedColumn, Table
from astropy.time import Time

folder = Path(sys.argv[1])


def write(name: str, part: int, floats: str, integers: str) -> None:
    """Only the second part has missing values, and so only it has masks."""
    gaps = [False, part == 1, False]
    table = Table()
    table["flux"] = MaskedColumn([1.5, -99, 3 + part], mask=gaps, dtype=floats)
    table["pair"] = MaskedColumn(np.ones((3, 2)), mask=np.transpose([gaps, gaps[::-1]]))
    table["n"] = np.array([1, 2, 3 + part], integers)
    table["t"] = Time([50000.25, 50001.5, 50002 + part], format="mjd")
    (folder / name).mkdir(exist_ok=True)
    table.write(folder / name / f"part-{part}.parquet", overwrite=True)


for part, (floats, integers) in enumerate([("f4", "i4"), ("f8", "i8"), ("i8", "i4")]):
    write("masks", part, "f8", "i8")
    write("types", part, floats, integers)
