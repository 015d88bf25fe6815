"""Writes the seeded catalogs of the benchmark: generate.py STEM KIND SIZE [SOURCE]."""

import shutil
import sys
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
from astropy.io import fits
from astropy.table import Table

SEED = 20_000_101
FITS_BLOCK = 2880
WORDS = np.array(["spiral, barred", "elliptical", 'the "red" one', "star, double", "quasar"])


def catalog(rows: int) -> pa.Table:
    """Uniform on the sky, with positions to 8 decimals."""
    random = np.random.default_rng(SEED)
    return pa.table(
        {
            "id": 4_000_000_000_000_000_000 + np.arange(rows) * 1009,
            "ra": random.uniform(0, 360, rows).round(8),
            "dec": np.degrees(np.arcsin(random.uniform(-1, 1, rows))).round(8),
            "mag": random.normal(20, 1.5, rows).round(3),
            "z": random.gamma(3, 0.15, rows).round(5),
        }
    )


def write_csv(table: pa.Table, path: Path) -> None:
    duckdb.from_arrow(table).write_csv(str(path))


def write_narrow(stem: Path, rows: int) -> None:
    table = catalog(rows)
    write_csv(table, stem.with_suffix(".csv"))
    Table(table.to_pandas().to_records(index=False)).write(stem.with_suffix(".fits"))
    for codec in ("snappy", "zstd"):
        pq.write_table(table, stem.with_suffix(f".{codec}.parquet"), compression=codec)


def write_wide(stem: Path, rows: int) -> None:
    """100 columns, every fifth of them text that needs quotes, with the position in the middle."""
    random = np.random.default_rng(SEED + 1)
    narrow = catalog(rows)
    columns = {
        f"c{i}": random.choice(WORDS, rows) if i % 5 == 0 else random.normal(0, 9, rows).round(4)
        for i in range(95)
    }
    table = pa.table(columns)
    for name in narrow.column_names:
        table = table.add_column(50, name, narrow[name])
    write_csv(table, stem.with_suffix(".csv"))


def write_repeated(stem: Path, source: Path, times: int) -> None:
    """The rows of `source`, several times over, so that the right map is known."""
    with source.with_suffix(".csv").open("rb") as rows, stem.with_suffix(".csv").open("wb") as out:
        out.write(rows.readline())
        start = rows.tell()
        for _ in range(times):
            rows.seek(start)
            shutil.copyfileobj(rows, out)
    with (
        fits.open(source.with_suffix(".fits")) as hdus,
        stem.with_suffix(".fits").open("wb") as out,
    ):
        header = hdus[1].header.copy()
        header["NAXIS2"] *= times
        out.write((hdus[0].header.tostring() + header.tostring()).encode())
        body = np.asarray(hdus[1].data).tobytes()
        for _ in range(times):
            out.write(body)
        out.write(bytes(-out.tell() % FITS_BLOCK))


def write_counterparts(stem: Path, rows: int) -> None:
    """A second survey of the catalog: shuffled, 0.2 arcseconds off, and a tenth of it unrelated."""
    random = np.random.default_rng(SEED + 2)
    table = catalog(rows).to_pandas().iloc[random.permutation(rows)]
    east, north = random.normal(0, 0.2 / 3600, (2, rows))
    unrelated = random.uniform(0, 360, rows) * (random.random(rows) < 0.1)
    table["ra"] = (table["ra"] + east / np.cos(np.radians(table["dec"])) + unrelated) % 360
    table["dec"] = (table["dec"] + north).clip(-90, 90)
    Table(table.to_records(index=False)).write(stem.with_suffix(".fits"))


def main() -> None:
    stem, kind, size = Path(sys.argv[1]), sys.argv[2], int(sys.argv[3])
    if kind == "narrow":
        write_narrow(stem, size)
    elif kind == "wide":
        write_wide(stem, size)
    elif kind == "counterparts":
        write_counterparts(stem, size)
    else:
        write_repeated(stem, Path(sys.argv[4]), size)


if __name__ == "__main__":
    main()
