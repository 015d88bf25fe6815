"""HEALPix maps. Each executor totals its rows by pixel, and only those totals are shuffled."""

import math
from collections.abc import Callable
from typing import NamedTuple

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from .healpix import healpix_cell, nested_pixel, ring_pixel
from .job import Result
from .quantiles import Statistic, aggregate_of
from .rows import Rows, Sky, constants, double
from .sky import DEG_PER_RAD, off_sky_notice
from .summaries import Axis, bin_of, edges_of


class Shown(NamedTuple):
    """What a map shows: count, density, or the sum, mean, min, max or a statistic of a value."""

    function: str = "count"
    value: Column | None = None
    label: str = ""
    statistic: Statistic | None = None


class Binned(NamedTuple):
    """For each shell, face, x and y: its rows, the count of those with a value, and their total."""

    cells: DataFrame
    order: int


def pixel_area_deg2(order: int) -> float:
    return float(4 * math.pi * DEG_PER_RAD**2 / (12 * 4**order))


def total_of(shown: Shown) -> Column:
    return {"min": F.min, "max": F.max}.get(shown.function, F.sum)("value").alias("value")


def bin_rows(rows: Rows, sky: Sky, shown: Shown, shell: Column, order: int) -> Binned:
    face, x, y = healpix_cell(rows, sky, order)
    value = F.lit(1) if shown.value is None else shown.value
    cells = (
        rows.select(shell=shell, face=face, x=x, y=y, value=value)
        .groupBy("shell", "face", "x", "y")
        .agg(F.count("*").alias("rows"), F.count("value").alias("count"), total_of(shown))
    )
    return Binned(cells.localCheckpoint(), order)  # computed once, and used several times


def bin_statistic(rows: Rows, sky: Sky, statistic: Statistic, shell: Column, order: int) -> Binned:
    """A pixel in which the statistic is undefined counts no rows."""
    keys = rows.let_all(shell, *healpix_cell(rows, sky, order))
    value = aggregate_of(rows, keys, statistic)
    used = statistic.value if statistic.weight is None else statistic.value + statistic.weight
    count = F.when(value.isNotNull(), F.count(used)).otherwise(0)
    named = [key.alias(name) for key, name in zip(keys, ("shell", "face", "x", "y"), strict=True)]
    totals = F.count("*").alias("rows"), count.alias("count"), value.alias("value")
    return Binned(rows.table.groupBy(named).agg(*totals).localCheckpoint(), order)


def valueless_reason(shown: Shown) -> str:
    who = "they" if shown.statistic is None else "they, or their pixels,"
    return f"{who} have no value for {shown.label}"


def filled(binned: Binned) -> DataFrame:
    return binned.cells.dropna(subset=["shell", "face"]).where(F.col("count") > 0)


# An order, or a function that bins the rows at the orders it likes and picks one.
Resolution = int | Callable[[Callable[[int], Binned]], tuple[Binned, int]]


def pixel_table(
    rows: Rows, sky: Sky, shown: Shown, shell: Column, resolution: Resolution, nested: bool
) -> tuple[DataFrame, int, list[int]]:
    """The pixels; their order; and the rows in the map, in no shell, off the sky and in all."""

    def bin_at(order: int) -> Binned:
        return bin_rows(rows, sky, shown, shell, order)

    if shown.statistic is not None:
        # Finer pixels cannot be added up to give a statistic, so the order is settled first.
        order = resolution if isinstance(resolution, int) else resolution(bin_at)[1]
        binned = bin_statistic(rows, sky, shown.statistic, shell, order)
    elif isinstance(resolution, int):
        binned, order = bin_at(resolution), resolution
    else:
        binned, order = resolution(bin_at)
    x, y = (F.shiftright(axis, binned.order - order) for axis in "xy")
    pixel = (nested_pixel if nested else ring_pixel)(order, F.col("face"), x, y)
    value = {
        "mean": F.col("value") / F.col("count"),
        "density": F.col("count") / pixel_area_deg2(order),
    }.get(shown.function, F.col("value"))
    table = (
        filled(binned)
        .groupBy("shell", pixel.alias("pixel"))
        .agg(F.sum("count").alias("count"), total_of(shown))
        .select("shell", "pixel", double(value).alias("value"))
    )
    in_shell, placed = F.col("shell").isNotNull(), F.col("face").isNotNull()
    counts = binned.cells.agg(
        F.sum(F.when(in_shell & placed, F.col("count"))),
        F.sum(F.when(~in_shell, F.col("rows"))),
        F.sum(F.when(in_shell & ~placed, F.col("rows"))),
        F.sum("rows"),
    )
    return table, order, [count or 0 for count in counts.collect()[0]]


def sky_map(rows: Rows, sky: Sky, shown: Shown, order: Resolution, nested: bool = False) -> Result:
    table, order, counts = pixel_table(rows, sky, shown, F.lit(0), order, nested)
    used, _, off_sky, total = counts
    valueless = f"Rows left off the map because {valueless_reason(shown)}: {{count}}."
    notices = {**off_sky_notice(off_sky), valueless: total - off_sky - used}
    return Result(table.drop("shell"), [F.col("pixel")], used, notices, {"nside": 2**order})


def tomography(
    rows: Rows,
    sky: Sky,
    shown: Shown,
    order: Resolution,
    *,
    name: str,
    value: Column,
    shells: Axis | list[float],
    nested: bool = False,
) -> Result:
    """A map for each shell of a value, such as the redshift."""
    value = rows.let(value)
    edges = edges_of(rows, name, value, shells) if isinstance(shells, Axis) else shells
    table, order, counts = pixel_table(rows, sky, shown, bin_of(rows, value, edges), order, nested)
    used, outside, off_sky, total = counts
    shell = F.col("shell")
    low, high = constants(edges)[shell].alias("low"), constants(edges)[shell + 1].alias("high")
    valueless = f"Rows left off the shells because {valueless_reason(shown)}: {{count}}."
    notices = {
        **off_sky_notice(off_sky),
        f'Rows in no shell because "{name}" is missing or outside their range: {{count}}.': outside,
        valueless: total - outside - off_sky - used,
    }
    table = table.select(shell, low, high, "pixel", "value")
    return Result(table, [shell, F.col("pixel")], used, notices, {"nside": 2**order})
