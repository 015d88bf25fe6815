"""Writes one awkward table as Parquet, CSV and FITS, for both engines to read: FOLDER."""

import csv
import sys
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
from astropy.table import MaskedColumn, Table

folder = Path(sys.argv[1])
random = np.random.default_rng(7)

# A grid puts rows on the poles, on RA 0 and 360, and on the borders of pixels and cells.
edges = [(ra, dec) for ra in np.arange(0, 361, 22.5) for dec in range(-90, 91, 15)]
edges += [(-10.0, 5.0), (725.0, -0.5), (-1e-20, 41.8), (10.0, 90.5), (np.nan, 1.0), (1.0, np.nan)]
spread = zip(
    random.uniform(0, 360, 900), np.degrees(np.arcsin(random.uniform(-1, 1, 900))), strict=True
)
cluster = zip(random.normal(56.75, 0.3, 400), random.normal(24.1, 0.3, 400), strict=True)
ra, dec = np.array([*edges, *spread, *cluster]).T
rows = len(ra)


def cycle(*values):
    return [values[row % len(values)] for row in range(rows)]


def gaps(values, every):
    return [None if row % every == 3 else value for row, value in enumerate(values.tolist())]


def sexagesimal(value, sign):
    if np.isnan(value):
        return None
    minutes, seconds = divmod(round(abs(value) * 3600, 3), 60)
    return f"{'-' if value < 0 else sign}{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"


seconds = random.integers(1_671_000_000, 1_675_000_000, rows)
columns = {
    "id": list(range(rows)),
    "ra": ra.tolist(),
    "dec": dec.tolist(),
    "z": gaps(random.uniform(0, 2, rows).round(2), 11),
    "Z": gaps(random.normal(1e6, 1, rows), 7),
    "B-V.x `y`": gaps(random.lognormal(0, 1, rows), 13),
    'it\'s "q" ${x} \\n': cycle("a", "b, c", None, 'say "hi"', "é🌌", "NULL", " pad "),
    "big": cycle(2**63 - 1, -(2**63), 2**53 + 1, -1, 0, None, 7, -7),
    "flag": cycle(True, False, None),
    "pl_name": [None if row % 50 == 1 else f"P {row % 97}" for row in range(rows)],
    "pl_rade": gaps(random.lognormal(0, 0.6, rows), 5),
    "pl_radj": gaps(random.lognormal(-2.4, 0.6, rows), 4),
    "pl_insol": gaps(random.normal(1.5, 1, rows), 9),
    "default_flag": [int(row % 41 == 0) for row in range(rows)],
    "pl_pubdate": cycle("2016-05", "2020-08-14", None, "2020-08", "2020-03-01 12:00", "2019-00"),
    "hours": [sexagesimal(one % 360 / 15, "") for one in ra],
    "degrees": [sexagesimal(one, "+") for one in dec],
}

# fmt: off
only_parquet = {
    "start": pa.array(gaps(seconds * 10**9 + 120_000_000, 17), pa.timestamp("ns")),
    "instant": pa.array(gaps(1_700_000_000_999_950 + np.arange(rows) % 101, 9), pa.timestamp("us")),
    "nanos": gaps(-1_700_000_000_000_000_000 + np.arange(rows) % 101, 9),
    "top": pa.array(cycle(2**64 - 1, 2**64 - 4, None, 2**64 - 2), pa.uint64()),
    "close": cycle(1.0, 1 + 2**-52, 1 + 2**-51),
    "day": pa.array(cycle(19358, 19359, None, -1, 17532), pa.date32()),
    "small": pa.array(cycle(2**31 - 1, -(2**31), 0, 1, -1, 2, None, -3, 30), pa.int32()),
    "huge": pa.array(cycle(2**64 - 1, 2**63, 0, 5, None), pa.uint64()),
    "single": pa.array(cycle(12.3, np.nan, None, -0.0, 2.5), pa.float32()),
    "x": cycle(
        0.0, -0.0, 0.5, -0.5, 2.5, -1.0, 1.0, np.nan, None, np.inf, -np.inf, 1e300, 1.25e-7,
        3e-5, 12e6, 12345678.9, 1e21, 2.0**63, 100.0,
    ),
    "items": cycle([1.5, np.nan, 3.0], [], None, [None, 2.0]),
    "nest": cycle({"a": 1}, None, {"a": None}),
    "word": cycle(
        "12", " -3.5e2 ", "5d", "NaN", "", None, "9223372036854775807", "1e30", "ÉßΣ a_b_c",
        "-00:30:00", "12h20m42.91s", "187°30′", "12 30.5", "45s.67", "10h20m45s.67", "25:00:00",
        "1.5 30", "12:61:00", "12:", "−5 30 00,5", "2024-02-30", "2024-01-31 22:30:00.1234567",
        "2023-01-01T00:00:00Z", "2024/1/5 3:04 pm +02:00", "01/02/2024", "13/02/24", "2/13/2024",
        "1.2.10", "Tue, 3 Sept 2019 23:59:60", "1er août 1999", "March 4, 2001", "3 jui 2020",
        "2020-Dec-01",
    ),
    "pair": cycle(
        "12 30 00 -00 30 00", "05:35:17.3,+05:23:28", "10.5 20.25", "1 2 3 4 5 6", None, "none",
        "23h59m59s -89d59m", "10,5 -3,25",
    ),
}
# fmt: on
(folder / "parquet").mkdir()
table = pa.table({**columns, **only_parquet})
for part in range(2):
    (folder / f"parquet/half=h{part}").mkdir()
    path = folder / f"parquet/half=h{part}/part-0.parquet"
    pq.write_table(table.slice(part * 800, 800), path, row_group_size=300)
(folder / "parquet/_SUCCESS").touch()
(folder / "parquet/README.md").write_text("Not a table.")

with (folder / "it's [a] $table.csv").open("w", newline="", encoding="utf-8") as file:
    file.write("# A comment, with a comma\n")
    writer = csv.writer(file)
    writer.writerow([*columns, "start"])
    for row, cells in enumerate(zip(*columns.values(), strict=True)):
        start = "NULL" if row % 17 == 3 else np.datetime64(int(seconds[row]), "s")
        writer.writerow([*cells, start])
        if row == 900:
            file.write("\n# another\n1,2,3\n")

fits = Table()
for name in ["id", "ra", "dec", "z", "Z", "B-V.x `y`"]:
    fits[name] = [np.nan if value is None else value for value in columns[name]]
fits["single"] = np.array(cycle(12.3, np.nan, 2.5), "f4")
fits["huge"] = np.array(cycle(2**64 - 1, 3), "u8")
fits["short"] = np.array(cycle(65535, 3), "u2")
fits["masked"] = MaskedColumn(cycle(1, 2, 3), mask=cycle(False, True, False), dtype="i2")
fits["flag"] = cycle(True, False)
fits["name"] = cycle("a  ", " b", "", "long name")
fits["vector"] = random.uniform(size=(rows, 3))
fits.write(folder / "table.fits")
