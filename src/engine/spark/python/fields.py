"""The table's columns, with the types that the recipe was written for."""

import math
import re
from functools import reduce
from typing import NamedTuple

from pyspark.sql import Column, DataFrame, DataFrameReader
from pyspark.sql import functions as F

from .files import as_pattern
from .job import Job
from .numeric import UINT64
from .rows import OWN, PLACE, JobError, col, no_nan, small_table

SPARK_TYPES = {
    "bool": "boolean",
    "int32": "int",
    "int64": "bigint",
    "uint64": UINT64,
    "float32": "float",
    "float64": "double",
    "text": "string",
    "date": "date",
    "timestamp": "timestamp",
}

# The types in a file that each type of Skysift's can be read from.
STORED_AS = {
    "bool": "boolean",
    "int": r"\w*int|decimal\(\d+,0\)",
    "uint": r"\w*int|decimal\(\d+,0\)",
    "float": r"\w*int|decimal.*|float|double",
    "text": r"string|binary|\w*int|decimal\(\d+,0\)",
    "date": "date",
    "timestamp": "date|timestamp.*|bigint",
}


class Field(NamedTuple):
    name: str
    type: str
    stored: list[str] | None = None  # where it is in the file, if not under its name
    is_list: bool = False
    second: str | None = None  # the rest of a Julian Date in two parts, whose MJD is the column
    masked: bool = True  # whether NAME.mask, in a Parquet file that has it, is astropy's mask


def misfit(name: str, kind: str, value: Column, whose: str = "") -> Column:
    """Stops the job. Left to itself, Spark would turn such a value into null."""
    remedy = "Give the column a wider type, or add the value to the nulls."
    before, after = f'Column "{name}" holds "', f'", which is not {kind}. {remedy}{whose}'
    return F.raise_error(F.concat(F.lit(before), value.cast("string"), F.lit(after)))


def converted(value: Column, field: Field, found: str, whose: str) -> Column:
    if not re.fullmatch(f"void|{STORED_AS[field.type.rstrip('2346')]}", found):
        raise JobError(
            f'Column "{field.name}" is {found} here, and was {field.type} when the job was made. '
            f"Make the job again, from a sample of these files.{whose}"
        )
    if (field.type, found) == ("timestamp", "bigint"):  # nanoseconds, which Spark has no type for
        micros = F.call_function("div", value - F.pmod(value, 1000), F.lit(1000))
        return F.timestamp_micros(micros)
    wanted = SPARK_TYPES[field.type]
    if found == wanted or "int" not in field.type:
        return value.cast(wanted)
    fitted = F.coalesce(value.try_cast(wanted), misfit(field.name, field.type, value, whose))
    return F.when(value.isNotNull(), fitted)


def typed(job: Job, table: DataFrame, field: Field) -> Column:
    """A column of a file that states its own types."""
    path = field.stored or [field.name]
    if path[0] not in table.columns:
        remedy = f"Give files like the sample.{job.whose}"
        raise JobError(f'The input has no column "{path[0]}". {remedy}')
    value = col(*path)
    schema = table.select(value).schema[0] if len(path) > 1 else table.schema[path[0]]
    found = schema.dataType.simpleString()
    if field.is_list and found.startswith("array<"):
        value = F.transform(value, lambda item: converted(item, field, found[6:-1], job.whose))
    else:
        value = converted(value, field, found, job.whose)
    return value.alias(field.name)


def without_nan(table: DataFrame, remember: bool) -> DataFrame:
    """NaN as null. It can `remember` each column as it was, for `as_stored`."""
    changed = {}
    for name, kind in table.dtypes:
        if re.fullmatch("(array<)?(float|double)>?", kind):
            changed[name] = F.transform(col(name), no_nan) if "<" in kind else no_nan(col(name))
            if remember:
                changed[f"{OWN}stored {name}"] = col(name)
    return table.withColumns(changed)


def as_stored(table: DataFrame, name: str) -> Column:
    """A column to pass on, with any NaN that its file has."""
    return col(f"{OWN}stored {name}" if f"{OWN}stored {name}" in table.columns else name)


def loaded(uris: list[str], reader: DataFrameReader) -> DataFrame:
    """These files, with the path that each row came from, and where its block starts."""
    table = reader.load([as_pattern(uri) for uri in uris])
    if len(table.inputFiles()) < len(set(uris)):
        raise JobError("Spark passes over files whose names start with _ or a dot. Rename them.")
    source = table.metadataColumn("_metadata")
    own = {f"{OWN}path": source["file_path"], f"{OWN}block": source["file_block_start"]}
    return table.withColumns(own)


def url_decoded(text: Column) -> Column:
    return F.url_decode(F.replace(text, F.lit("+"), F.lit("%2B")))


def with_places(job: Job, table: DataFrame) -> tuple[DataFrame, list[Column]]:
    """The loaded rows and, if their order matters, their PLACE. Spark reads large files first.

    The high 30 bits tell where the row's block lies in the whole input. The low 33 count the rows
    of the task, which reads a block from its start to its end.
    """
    if not job.in_order:
        return table, []
    if len(set(job.inputs)) < len(job.inputs):
        raise JobError(f"A file is given twice. Give each file of a table once.{job.whose}")
    unit_bytes = math.ceil(sum(job.files.sizes[uri] for uri in job.inputs) / 2**29)
    scheme, units, starts = r"^\w+:/+", 0, []
    for uri in job.inputs:
        starts.append({f"{OWN}file": re.sub(scheme, "", uri), f"{OWN}start": units})
        units += math.ceil(job.files.sizes[uri] / unit_bytes)
    files = small_table(job.spark, starts, f"`{OWN}file` string, `{OWN}start` long")
    file = F.regexp_replace(url_decoded(col(f"{OWN}path")), scheme, "")
    table = table.withColumns({f"{OWN}file": file, PLACE: F.monotonically_increasing_id()})
    block = col(f"{OWN}start") + F.floor(col(f"{OWN}block") / unit_bytes)
    place = F.shiftleft(block, 33) + col(PLACE).bitwiseAND(2**33 - 1)
    known = F.coalesce(place, F.raise_error(F.concat(F.lit("This is no input: "), file)))
    return table.join(F.broadcast(files), f"{OWN}file", "left"), [known.alias(PLACE)]


def from_path(field: Field) -> Column:
    """A column that is kept in the names of folders, as in year=2020/."""
    pattern = f"/{re.escape((field.stored or [field.name])[0])}=([^/]*)/"
    text = url_decoded(F.regexp_substr(url_decoded(col(f"{OWN}path")), F.lit(pattern)))
    text = F.nullif(F.regexp_extract(text, "=(.*)/", 1), F.lit("__HIVE_DEFAULT_PARTITION__"))
    fitted = F.coalesce(
        text.try_cast(SPARK_TYPES[field.type]), misfit(field.name, field.type, text)
    )
    return F.when(text.isNotNull(), fitted).alias(field.name)


def parquet_column(job: Job, table: DataFrame, field: Field) -> Column:
    """astropy writes no nulls but a mask, and only in a file where some value is missing."""
    value = typed(job, table, field)
    if field.second:
        value = value - 2400000.5 + typed(job, table, Field(field.second, field.type))
    mask = f"{(field.stored or [field.name])[0]}.mask"
    has_mask = field.masked and mask in table.columns
    kind = table.schema[mask].dataType.simpleString() if has_mask else None
    if kind == "boolean":
        value = F.when(col(mask), None).otherwise(value)
    elif kind == "array<boolean>":
        items = F.zip_with(value, col(mask), lambda item, gap: F.when(gap, None).otherwise(item))
        value = F.coalesce(items, value)
    return value.alias(field.name)


def parquet_parts(job: Job) -> list[DataFrame]:
    """The input as one table or, if its files differ in a column's type, one for each schema."""
    reader = job.spark.read.format("parquet").option("mergeSchema", len(job.inputs) > 1)
    try:
        return [loaded(job.inputs, reader)]
    except Exception as error:  # Its class depends on where in Spark the schemas meet.
        if "CANNOT_MERGE" not in str(error):
            raise
    alike: dict[str, list[str]] = {}
    for uri in job.inputs:
        alike.setdefault(loaded([uri], reader).schema.json(), []).append(uri)
    return [loaded(uris, reader) for uris in alike.values()]


def read_parquet(job: Job, fields: list[Field], *more: Column) -> DataFrame:
    parts = [
        part.select(*(parquet_column(job, part, field) for field in fields), *more, *place)
        for part, place in (with_places(job, one) for one in parquet_parts(job))
    ]
    return without_nan(reduce(lambda table, part: table.union(part), parts), job.in_order)
