"""Statistics within groups. Quantiles come from a sort, which spills to disk, so they are exact."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pyspark.sql import Column, Window
from pyspark.sql import functions as F

from .rows import Rows, no_nan


class Statistic(NamedTuple):
    """The quantile, mad, stddev, sem, wmean or wmean_error of a value."""

    function: str
    value: Column
    fraction: float = 0.5
    weight: Column | None = None


def neighbours(rows: Rows, keys: Sequence[Column], value: Column, fraction: float) -> list[Column]:
    """A row's value if it is just below the quantile; if just above; and the share between."""
    ordered = Window.partitionBy(*keys).orderBy(value.asc_nulls_last())
    whole = ordered.rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing)
    rank, count = rows.let_all(F.row_number().over(ordered) - 1, F.count(value).over(whole))
    place = (count - 1) * float(fraction)
    sides = (F.when(rank == end, value) for end in (F.floor(place), F.ceil(place)))
    return rows.let_all(*sides, place - F.floor(place))


def interpolated(low: Column, high: Column, share: Column) -> Column:
    """As numpy does it, but an infinite neighbour gives infinity. F.percentile rounds otherwise."""
    step = high - low
    return no_nan(
        F.when(low == high, low)
        .when(step == math.inf, low * (1 - share) + high * share)
        .when(share < 0.5, low + step * share)
        .otherwise(high - step * (1 - share))
        + 0.0
    )


def aggregate_of(rows: Rows, keys: Sequence[Column], statistic: Statistic) -> Column:
    """The aggregate for `rows.table.groupBy(keys)`. It may add columns to that table."""
    function, value, fraction, weight = statistic
    value = rows.let(value)
    if weight is not None:
        total = F.sum(F.when(value.isNotNull(), weight))
        mean = no_nan(F.try_divide(F.sum(weight * value), total))
        error = F.when(mean.isNotNull(), no_nan(1 / F.sqrt(total)))
        return mean if function == "wmean" else error
    if function in ("stddev", "sem"):
        spread = no_nan(F.stddev_samp(value))
        return spread / F.sqrt(F.count(value)) if function == "sem" else spread
    if function == "mad":
        group = Window.partitionBy(*keys)
        around = rows.let_all(
            *(F.max(one).over(group) for one in neighbours(rows, keys, value, 0.5))
        )
        median = interpolated(*around)
        value = rows.let(F.when(F.abs(median) < math.inf, F.abs(value - median)))
    return interpolated(*(F.max(one) for one in neighbours(rows, keys, value, fraction)))
