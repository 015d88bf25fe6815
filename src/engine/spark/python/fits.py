"""FITS binary tables. Rows have a fixed size, so each task can read a range of them by itself.

Spark has no FITS reader. NumPy decodes whole blocks of rows, and Arrow hands them to the JVM.
"""

import importlib.util
import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from pyspark.sql import DataFrame
from pyspark.sql import functions as F

from .fields import Field, typed, without_nan
from .job import Job
from .rows import PLACE, JobError

FITS_BLOCK = 2880
FITS_TASK_BYTES = 32 << 20
FITS_BITS = dict(L=8, X=1, B=8, I=16, J=32, K=64, A=8, E=32, D=64, C=64, M=128, P=64, Q=128)  # noqa: C408
FITS_DTYPES = {"L": "S1", "B": "u1", "I": ">i2", "J": ">i4", "K": ">i8", "E": ">f4", "D": ">f8"}


class FitsColumn(NamedTuple):
    offset: int  # in the row
    repeat: int
    code: str
    scale: float
    zero: float
    null: str | None


def fits_header(job: Job, uri: str, start: int) -> tuple[dict[str, str], int]:
    """The cards of the header at `start`, and where its data begin."""
    cards: dict[str, str] = {}
    while block := job.files.read(uri, start, FITS_BLOCK).decode("latin-1"):
        start += FITS_BLOCK
        for card in re.findall("(?s).{80}", block):
            if card.rstrip() == "END":
                return cards, start
            if value := re.match(r"= *(?:'((?:[^']|'')*)'|([^/]*))", card[8:]):
                text = value[2] if value[1] is None else value[1].replace("''", "'")
                cards[card[:8].strip()] = text.strip()
        if "BITPIX" not in cards:
            break
    raise JobError(f"{uri}: This is not plain FITS with the sample's HDU. Is it compressed?")


def fits_table(job: Job, uri: str, hdu: int) -> tuple[dict[str, str], int]:
    cards, start = fits_header(job, uri, 0)
    for _ in range(hdu):
        axes = [int(cards[f"NAXIS{n + 1}"]) for n in range(int(cards["NAXIS"]))]
        values = (math.prod(axes) if axes else 0) + int(cards.get("PCOUNT", 0))
        blocks = math.ceil(values * abs(int(cards["BITPIX"])) / 8 / FITS_BLOCK)
        cards, start = fits_header(job, uri, start + blocks * FITS_BLOCK)
    if cards.get("XTENSION") != "BINTABLE":
        raise JobError(f"{uri}: HDU {hdu} is not a binary table. Give files like the sample.")
    return cards, start


def fits_columns(uri: str, cards: dict[str, str], fields: list[Field]) -> list[FitsColumn]:
    columns: dict[str, FitsColumn] = {}
    offset = 0
    for n in range(1, int(cards["TFIELDS"]) + 1):
        digits, code = re.findall(r"^(\d*)(.)", cards[f"TFORM{n}"].upper())[0]
        scale = float(cards.get(f"TSCAL{n}", "1").upper().replace("D", "E"))
        zero = float(cards.get(f"TZERO{n}", "0").upper().replace("D", "E"))
        column = FitsColumn(offset, int(digits or 1), code, scale, zero, cards.get(f"TNULL{n}"))
        offset += math.ceil(column.repeat * FITS_BITS[code] / 8)
        if code == "A" or code in FITS_DTYPES:
            columns.setdefault(cards.get(f"TTYPE{n}", ""), column)
    try:
        return [columns[(field.stored or [field.name])[0]] for field in fields]
    except KeyError as name:
        raise JobError(f"{uri}: It has no column {name}. Give files like the sample.") from None


def fits_array(data: Any, shape: tuple[int, int], column: FitsColumn, field: Field) -> Any:
    """One column of a block of rows, as an Arrow array."""
    import numpy as np
    import pyarrow as pa
    import pyarrow.compute as pc

    rows, row_bytes = shape
    if column.code == "A":
        cells = np.ndarray(rows, f"S{column.repeat}", data, column.offset, row_bytes)
        texts = pc.replace_substring_regex(pa.array(cells, pa.binary()), r"(?s) *(\x00.*)?$", "")
        try:
            texts = texts.cast(pa.string())
        except pa.ArrowInvalid:  # FITS allows only ASCII, but real files hold Latin-1 too.
            texts = pa.array([text.decode("latin-1") for text in texts.to_pylist()])
        return pc.if_else(pc.equal(texts, ""), None, texts)
    dtype = np.dtype(FITS_DTYPES[column.code])
    strides = row_bytes, dtype.itemsize
    stored = np.ndarray((rows, column.repeat), dtype, data, column.offset, strides).ravel()
    values: Any = stored.astype(dtype.newbyteorder("="))
    missing = values == int(column.null) if column.null and column.code in "BIJK" else None
    is_scaled = column.scale != 1 or not column.zero.is_integer()
    if column.code == "L":
        values, missing = values == b"T", (values != b"T") & (values != b"F")
    elif field.type == "uint64":
        values = values.view("u8") + np.uint64(column.zero)
    elif field.type.startswith("float") or column.code in "ED" or is_scaled:
        values = column.zero + column.scale * values.astype("f8")
    else:
        values = values.astype("i8") + int(column.zero)
    array = pa.array(values, mask=missing)
    array = array.cast(pa.decimal128(20, 0)) if field.type == "uint64" else array
    if not field.is_list:
        return array
    return pa.ListArray.from_arrays(np.arange(rows + 1, dtype="i4") * column.repeat, array)


def read_fits(job: Job, hdu: int, fields: list[Field]) -> DataFrame:
    if not all(map(importlib.util.find_spec, ["numpy", "pyarrow", "pandas"])):
        raise JobError('FITS needs NumPy and Arrow on every machine: pip install "pyspark[sql]".')
    tasks = []
    for uri in job.inputs:
        cards, start = fits_table(job, uri, hdu)
        # A broadcast can hold only plain data, not this file's classes.
        columns = [tuple(column) for column in fits_columns(uri, cards, fields)]
        rows, row_bytes = int(cards["NAXIS2"]), int(cards["NAXIS1"])
        shared = math.ceil(rows / job.spark.sparkContext.defaultParallelism)
        step = max(1, min(shared, FITS_TASK_BYTES // row_bytes))
        for first in range(0, rows, step):
            shape = min(step, rows - first), row_bytes
            tasks.append((uri, start + first * row_bytes, shape, columns))
    wide = {"boo": "boolean", "int": "bigint", "uin": "decimal(20,0)", "flo": "double"}
    kinds = [wide.get(field.type[:3], "string") for field in fields]
    names = [f"c{i}" for i in range(len(fields))]
    shared_tasks = job.spark.sparkContext.broadcast(tasks)

    def decode(batches: Any) -> Iterator[Any]:
        import pyarrow as pa
        import pyarrow.fs

        for index in (index for batch in batches for index in batch["id"].to_pylist()):
            uri, start, shape, columns = shared_tasks.value[index]
            system, path = pyarrow.fs.FileSystem.from_uri(re.sub("^file:|(?<=^s3)a", "", uri))
            with system.open_input_file(path) as file:
                data = file.read_at(shape[0] * shape[1], start)
            if len(data) < shape[0] * shape[1]:
                raise JobError(f"{uri}: The file is truncated. Copy it again.")
            arrays = [
                fits_array(data, shape, FitsColumn(*columns[i]), f) for i, f in enumerate(fields)
            ]
            yield pa.record_batch(arrays, names)

    schema = ", ".join(
        f"{name} array<{kind}>" if field.is_list else f"{name} {kind}"
        for name, kind, field in zip(names, kinds, fields, strict=True)
    )
    numbers = job.spark.range(len(tasks), numPartitions=max(1, len(tasks)))
    table = numbers.mapInArrow(decode, schema)
    values = [typed(job, table, f._replace(stored=[names[i]])) for i, f in enumerate(fields)]
    # The tasks are in the order of the rows.
    place = [F.monotonically_increasing_id().alias(PLACE)] if job.in_order else []
    return without_nan(table.select(*values, *place), remember=False)
