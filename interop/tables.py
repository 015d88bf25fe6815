"""One table, as astropy and pyarrow write and read it.

tables.py write FOLDER   writes it in every format, and prints it as JSON
tables.py read FILE...   prints what each file holds, in the same form
tables.py astropy FILE   the same for one file, as astropy's Table.read gives it
"""

import json
import sys
import warnings
from pathlib import Path

import astropy.units as u
import numpy as np
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet
from astropy.io import fits, votable
from astropy.table import MaskedColumn, Table

COLUMNS = {
    "source_id": ("i8", None, [5853498713190525699, -9007199254740993, 7]),
    "ra": ("f8", "deg", [0.1 + 0.2, 359.99999999999994, 83.63308333]),
    "dec": ("f8", "deg", [-0.5, 89.999, -62.68]),
    "parallax": ("f8", "mas", [768.0665, None, -1.25]),
    "mag": ("f4", "mag", [11.125, -1.5, None]),
    "visits": ("i4", None, [None, -7, 2147483647]),
    "partner_id": ("i8", None, [4472832130942575873, None, 0]),
    "name": ("U20", None, ["Barnard's Star", 'a <b> & "c", d', None]),
    "variable": ("?", None, [True, False, True]),
    "flux": ("f8", "Jy", [[1.5, 2.5], [0.0, -1e-300], [1e300, 3.0]]),
    "hash": ("u8", None, [2**64 - 1, 2**63, 0]),
}


def reference(*left_out: str) -> Table:
    table = Table()
    for name, (dtype, unit, values) in COLUMNS.items():
        if name not in left_out:
            filled = np.array([0 if value is None else value for value in values], dtype)
            mask = [value is None for value in values]
            table[name] = MaskedColumn(filled, mask=mask) if any(mask) else filled
            table[name].unit = unit
    return table


def arrow_reference() -> pa.Table:
    fields = []
    for name, (dtype, unit, values) in COLUMNS.items():
        kind = pa.from_numpy_dtype(np.dtype(dtype))
        kind = pa.list_(kind) if isinstance(values[0], list) else kind
        fields.append(pa.field(name, kind, metadata={"unit": unit} if unit else None))
    return pa.table([values for _, _, values in COLUMNS.values()], schema=pa.schema(fields))


def write_ascii_fits(path: Path) -> None:
    forms = {"source_id": "I20", "ra": "D25.17", "dec": "D25.17"}
    columns = [
        fits.Column(name, form, COLUMNS[name][1], array=COLUMNS[name][2], ascii=True)
        for name, form in forms.items()
    ]
    fits.TableHDU.from_columns(columns).writeto(path)


def write(folder: Path) -> dict:
    reference().write(folder / "astropy.fits")
    reference().write(folder / "astropy.ecsv")
    reference().write(folder / "astropy.parquet")
    for serialization in ("tabledata", "binary2"):
        path = folder / f"{serialization}.vot"
        reference("hash").write(path, format="votable", tabledata_format=serialization)
    flat = ("flux", "hash", "variable")
    reference(*flat).write(folder / "ipac.tbl", format="ascii.ipac")
    # astropy cannot write a masked float32 as MRT, and gives `visits` too narrow a column.
    reference(*flat, "mag", "visits").write(folder / "astropy.mrt", format="ascii.mrt")
    write_ascii_fits(folder / "ascii.fits")
    Table({"cube": np.arange(10).reshape(1, 5, 2)}).write(folder / "cube.fits")

    table = arrow_reference()
    pyarrow.parquet.write_table(table, folder / "pyarrow.parquet")
    pyarrow.csv.write_csv(table.drop_columns("flux"), folder / "pyarrow.csv")
    with pa.ipc.new_file(folder / "pyarrow.arrow", table.schema) as sink:
        sink.write(table)
    return from_arrow(table)


def column_json(values: list, unit: object) -> dict:
    """Numbers become text, since JSON readers round 64-bit integers."""

    def cell(value: object) -> object:
        if isinstance(value, list):
            return [cell(item) for item in value]
        if isinstance(value, bytes):
            value = value.decode()
        return None if value is None or value == "" else str(value)

    return {"unit": str(u.Unit(unit)) if unit else None, "values": cell(values)}


def from_arrow(table: pa.Table) -> dict:
    return {
        field.name: column_json(table[field.name].to_pylist(), (field.metadata or {}).get(b"unit"))
        for field in table.schema
    }


def from_astropy(table: Table) -> dict:
    def plain(value: object) -> object:
        return value.tolist() if isinstance(value, np.ndarray) else value

    return {
        name: column_json([plain(value) for value in column.tolist()], column.unit)
        for name, column in table.columns.items()
    }


def read(path: Path) -> dict:
    if path.suffix == ".arrow":
        return from_arrow(pa.ipc.open_file(path).read_all())
    if path.suffix == ".parquet":
        return from_arrow(pyarrow.parquet.read_table(path))
    if path.suffix == ".csv":
        options = pyarrow.csv.ConvertOptions(column_types={"hash": pa.uint64()})
        return from_arrow(pyarrow.csv.read_csv(path, convert_options=options))
    if path.suffix == ".vot":
        first = votable.parse(path, verify="exception").get_first_table()
        return from_astropy(first.to_table(use_names_over_ids=True))
    with fits.open(path) as hdus:
        hdus.verify("exception")
    return from_astropy(Table.read(path))


if __name__ == "__main__":
    command, *paths = sys.argv[1:]
    if command == "write":
        print(json.dumps(write(Path(paths[0]))))
    elif command == "astropy":
        warnings.simplefilter("error")
        print(json.dumps(from_astropy(Table.read(paths[0]))))
    else:
        warnings.simplefilter("error")
        print(json.dumps({Path(path).name: read(Path(path)) for path in paths}))
