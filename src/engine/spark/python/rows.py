"""Columns and rows. Nothing here computes: it builds a plan, which Spark compiles and runs."""

import json
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F

# Starts the name of each column that is the job's own, and not the table's.
OWN = "~~"

# Where the order of the rows matters: a number that is each row's own, and grows down the table.
PLACE = "~~place"


class JobError(Exception):
    """A fault in the input, to be shown with no stack trace."""


def say(kind: str, text: str) -> None:
    print(f"{kind}: {' '.join(text.splitlines())}", flush=True)


def col(*path: str) -> Column:
    """The column of exactly this name. F.col alone gives dots and backticks a meaning."""
    return F.col(".".join("`" + name.replace("`", "``") + "`" for name in path))


def no_nan(value: Column) -> Column:
    """NaN as null. To Spark, NaN is a value that is greater than all others."""
    return F.nanvl(value, F.lit(None))


def double(value: Column) -> Column:
    return value.cast("double")


class Sky(NamedTuple):
    """Positions in degrees. Both columns are null for a row that is off the sky."""

    lon: Column
    lat: Column
    frame: str


class Rows:
    """A DataFrame that grows by intermediate columns.

    A Column is a formula, and each use copies it: nested formulas would make a plan of
    exponential size. `let` computes one once for each row, like a variable.
    """

    def __init__(self, table: DataFrame, locate: Callable[["Rows"], Sky] | None = None) -> None:
        self.table = table
        self.locate = locate
        self.skies: dict[str, Sky] = {}
        self.added = 0

    def let_all(self, *values: Column) -> list[Column]:
        names = [f"{OWN}{self.added + i}" for i in range(len(values))]
        self.added += len(values)
        self.table = self.table.withColumns(dict(zip(names, values, strict=True)))
        return [col(name) for name in names]

    def let(self, value: Column) -> Column:
        return self.let_all(value)[0]

    def add(self, name: str, value: Column) -> None:
        self.added += 1
        self.table = self.table.withColumn(name, value)

    def keep(self, condition: Column) -> None:
        """Keeps the rows where the condition is true."""
        if self.added:
            # Spark would move the filter ahead of the intermediate columns, and paste their
            # formulas into it. It moves nothing past a column that depends on the task.
            condition = self.let(F.when(F.spark_partition_id() >= 0, condition))
        self.table = self.table.where(condition)

    def select(self, **columns: Column) -> DataFrame:
        return self.table.select([value.alias(name) for name, value in columns.items()])


def small_table(spark: SparkSession, rows: Sequence[dict[str, Any]], schema: str) -> DataFrame:
    """A table from the driver's own numbers. Unlike createDataFrame, it starts no Python worker."""
    parsed = F.from_json(F.lit(json.dumps(rows)), f"array<struct<{schema}>>")
    return spark.range(1, numPartitions=1).select(F.inline(parsed))


def constants(numbers: Sequence[float]) -> Column:
    """An array of numbers, sent to the JVM in one piece."""
    return F.split(F.lit(",".join(map(repr, numbers))), ",").cast("array<double>")


def bisect(rows: Rows, cuts: Column, most: int, value: Column) -> Column:
    """How many of the ascending cuts, `most` at most, the value has reached: a binary search."""
    passed = F.lit(0)
    for power in reversed(range(most.bit_length())):
        reached = F.get(cuts, passed + (2**power - 1)) <= value
        passed = rows.let(F.when(reached, passed + 2**power).otherwise(passed))
    return passed
