"""What joins and crossmatches share. Neither their tables nor their results reach the driver."""

from collections.abc import Callable
from typing import NamedTuple

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from .fields import as_stored, without_nan
from .job import Job, Result, tell
from .rows import OWN, PLACE, Rows, col

# The PLACE of a pair's row in each table.
FIRST = "~~first"

SECOND = "~~second"


class Side(NamedTuple):
    """One of the two tables."""

    name: str
    rows: Rows
    by: list[Column]  # what its rows are paired by
    columns: dict[str, str]  # by their names in the result, the columns that it gives


def stored_side(job: Job, side: Side, place: str) -> tuple[DataFrame, list[Column]]:
    """The table, read once for all the passes to come, and the columns that it is paired by."""
    # Spark would send a table that looks small to its executors, by way of the driver's memory.
    job.spark.conf.set("spark.sql.autoBroadcastJoinThreshold", -1)
    by = {f"{place} {i}": value for i, value in enumerate(side.by)}
    given = {name: as_stored(side.rows.table, own) for name, own in side.columns.items()}
    columns = {place: col(PLACE), **by, **given}
    selected = side.rows.table.select([value.alias(name) for name, value in columns.items()])
    return job.stored(selected), [col(name) for name in by]


def paired_result(table: DataFrame, order: list[str], rows: int, notices: dict[str, int]) -> Result:
    hidden = [name for name in table.columns if name.startswith(OWN)]
    return Result(table, list(map(col, order)), rows, notices, hidden=hidden, is_large=True)


def read_result(job: Job, make: Callable[[Job], Result]) -> DataFrame:
    """The result of a join or a crossmatch as a table. It is made once, for all the analyses."""
    if make not in job.made:
        result = make(job)
        tell(result.notices)
        job.made[make] = result._replace(table=job.stored(result.table))
    result = job.made[make]
    table = result.table.orderBy(*result.order) if job.in_order else result.table
    table = table.drop(*result.hidden or [])
    if job.in_order:
        table = job.stored(table.withColumn(PLACE, F.monotonically_increasing_id()))
    return without_nan(table, job.in_order)
