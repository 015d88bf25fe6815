"""Joins on keys, which compare exactly. A null key matches nothing."""

from decimal import Decimal
from functools import reduce
from typing import NamedTuple

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from .fields import SPARK_TYPES
from .job import Job, Result
from .pairs import FIRST, SECOND, Side, paired_result, stored_side
from .rows import OWN, col, double


class KeyPart(NamedTuple):
    """One table's side of one key."""

    name: str
    type: str
    compared_as: str


def comparable(value: Column, part: KeyPart) -> Column:
    """A value that nothing of the type it is compared as can equal becomes null."""
    kind = SPARK_TYPES[part.compared_as]
    if "int" not in part.compared_as or part.type == part.compared_as:
        return value.cast(kind)
    if part.type == "text":
        digits = F.regexp_extract(value, r"^ *([+-]?\d+)(\.0*)? *\z", 1)
        whole = F.regexp_replace(digits, r"^([+-]?)0+(?=\d)", "$1").try_cast("decimal(21,0)")
    elif part.type.startswith("float"):
        # A cast to a decimal goes through the shortest text, so each half is cast to a long.
        value = double(value)
        high = F.floor(value / 2**32)
        exact = high.cast("decimal(11,0)") * 2**32 + (value - high * 2.0**32).cast("long")
        whole = F.when((F.abs(value) < 2.0**64) & (value % 1 == 0), exact)
    else:
        whole = value
    least, most = (0, 2**64 - 1) if part.compared_as == "uint64" else (-(2**63), 2**63 - 1)
    ends = [F.lit(str(end)).cast("decimal(21,0)") for end in (least, most)]
    return F.when(whole.between(*ends), whole.cast(kind))


def example_text(value: object) -> str:
    is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e21
    return f"{Decimal(repr(value)):.0f}" if is_whole else str(value)[:40]


def key_notices(
    table: DataFrame, name: str, place: str, values: list[Column], parts: list[KeyPart]
) -> dict[str, int]:
    """What explains the rows of one table that can match nothing."""
    cases: dict[str, tuple[Column, Column]] = {}
    for value, part in zip(values, parts, strict=True):
        column = f'"{part.name}" of {name}'
        rounded = (
            f"Ids in {column} seem to have lost digits, as in a spreadsheet, and may match no row "
            "or the wrong one (rows: {count}, such as {example}). "
            "Export the ids again as text or as 64-bit integers."
        )
        unlike = (
            f"Values of {column} that match nothing because they are not integers that the other "
            "column can hold: {count}, such as {example}."
        )
        if part.type.startswith("float"):
            beyond = F.abs(value) > 2.0 ** (24 if part.type == "float32" else 53)
            cases[rounded] = value, beyond & (F.abs(value) < float("inf"))
        elif part.type == "text" != part.compared_as:
            cases[rounded] = value, value.rlike(r"(?i)^ *[+-]?\d([.,]\d+)?e\+?(1[1-9]|2\d) *\z")
        cases[unlike] = value, value.isNotNull() & comparable(value, part).isNull()
    empty = f"Rows of {name} that cannot match because their key is empty: {{count}}."
    cases[empty] = F.lit(0), reduce(Column.__or__, (value.isNull() for value in values))
    found = table.agg(
        *(
            F.struct(F.count_if(holds), F.min_by(value, F.when(holds, col(place))))
            for value, holds in cases.values()
        )
    ).collect()[0]
    return {
        text.replace("{example}", example_text(example)): count
        for text, (count, example) in zip(cases, found, strict=True)
    }


def join_on_keys(
    job: Job, first: Side, second: Side, parts: list[list[KeyPart]], keep: str = "matched"
) -> Result:
    """`parts` tells, for each table, what the columns that it is paired by are."""
    keys = [f"{OWN}key {i}" for i in range(len(first.by))]
    tables, notices = [], {}
    for side, place, own in zip((first, second), (FIRST, SECOND), parts, strict=True):
        table, values = stored_side(job, side, place)
        notices.update(key_notices(table, side.name, place, values, own))
        tables.append(table.withColumns(dict(zip(keys, map(comparable, values, own), strict=True))))
    left, right = tables
    times = col(f"{OWN}times")
    repeats = right.groupBy(*map(col, keys)).agg(F.count("*").alias(f"{OWN}times"))
    counted = left.join(repeats, keys, "left").agg(F.count("*"), F.count(times), F.sum(times))
    rows, matched, pairs = counted.collect()[0]
    notices[f"Rows of {first.name} with a match in {second.name}: {matched:,} of {rows:,}."] = 1
    if keep == "unmatched":
        return paired_result(left.join(right, keys, "anti"), [FIRST], rows, notices)
    if matched and pairs > matched:
        notices[f"Keys repeat in {second.name}, so the matched rows make {{count}} pairs."] = pairs
    table = left.join(right, keys, "left" if keep == "all" else "inner")
    return paired_result(table, [FIRST, SECOND], rows, notices)
