"""Counts and aggregates for each value of some keys."""

import math
from collections.abc import Mapping

from pyspark.sql import Column, Window
from pyspark.sql import functions as F

from .job import Result
from .quantiles import Statistic, aggregate_of
from .rows import OWN, Rows, Sky, col
from .sky import off_sky_notice


def integer_sum(value: Column) -> Column:
    """A sum of 64-bit integers may overflow them, silently."""
    return F.sum(value.cast("decimal(38,0)"))


def groups(
    rows: Rows,
    keys: dict[str, Column],
    measures: Mapping[str, Column | Statistic],
    rank_by: str | None = None,
    top: int | None = None,
    per_outer: bool = False,
    needed: str | None = None,
) -> Result:
    """The largest groups first. With `per_outer`, `top` applies within the keys but the last.

    Groups in which the key `needed` is null are those of rows off the sky, and are left out.
    """
    values = rows.let_all(*keys.values())
    totals = [F.count("*").alias("count")]
    for name, one in measures.items():
        total = aggregate_of(rows, values, one) if isinstance(one, Statistic) else one
        totals.append(total.alias(name))
    grouped = rows.table.groupBy([key.alias(name) for name, key in zip(keys, values, strict=True)])
    table = grouped.agg(*totals).localCheckpoint()  # computed once, and used twice
    kept = col(needed).isNotNull() if needed else F.lit(True)
    sums = [name for name, kind in table.dtypes if kind == "decimal(38,0)"]
    counts = (F.sum(F.when(which, col("count"))) for which in (kept, ~kept))
    fits = (F.every(col(name).isNull() | col(name).try_cast("long").isNotNull()) for name in sums)
    used, off_sky, *fit = table.agg(*counts, *fits).collect()[0]

    by_key = [col(name).asc_nulls_last() for name in keys]
    outer = list(keys)[:-1] if per_outer else []
    order = [*by_key[: len(outer)], col(rank_by or "count").desc_nulls_last(), *by_key]
    table = table.where(kept & (col("count") > 0))  # With no keys, even no rows make a group.
    if top and not outer:
        table = table.orderBy(order).limit(top)
    elif top:
        ranking = Window.partitionBy([col(name) for name in outer]).orderBy(order)
        table = table.withColumn(OWN, F.row_number().over(ranking)).where(col(OWN) <= top)
    # Past 64 bits, only text keeps every digit of a sum.
    kinds = {name: "string" if ok is False else "long" for name, ok in zip(sums, fit, strict=True)}
    table = table.withColumn(OWN, col(rank_by or "count"))
    table = table.withColumns({name: col(name).cast(kind) for name, kind in kinds.items()})
    order[len(outer)] = col(OWN).desc_nulls_last()
    return Result(table, order, used or 0, off_sky_notice(off_sky), hidden=[OWN])


def grid(
    rows: Rows, sky: Sky, size_deg: float, by: dict[str, Column], measures: dict[str, Column]
) -> Result:
    """Groups by cell, named by its centre. Latitude 90 belongs to the top one."""

    def centre(angle: Column, end_deg: float) -> Column:
        index = F.least(F.floor(angle / size_deg), F.lit(math.ceil(end_deg / size_deg) - 1))
        return F.when(angle.isNotNull(), index * float(size_deg) + size_deg / 2)

    keys = {"lon": centre(sky.lon, 360), "lat": centre(sky.lat, 90), **by}
    return groups(rows, keys, measures, needed="lon")
