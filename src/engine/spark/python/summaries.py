"""Statistics, histograms and planets. Executors reduce their rows, and only totals travel."""

import math
from decimal import Decimal
from typing import Any, NamedTuple

from pyspark.sql import Column
from pyspark.sql import functions as F

from .job import Result
from .numeric import similarity
from .rows import JobError, Rows, bisect, constants, small_table


def number_text(number: Any) -> str | None:
    """A number as Skysift prints it."""
    if number is None or not isinstance(number, float):
        return None if number is None else str(number)
    if number == 0 or 1e-6 <= abs(number) < 1e21:
        return f"{Decimal(repr(number + 0.0)).normalize():f}"
    return repr(number).replace("e-0", "e-").replace("inf", "Infinity")


def statistics(rows: Rows, columns: list[tuple[str, Column, bool]]) -> Result:
    """Each column comes with its name, and whether it holds numbers or is only counted."""
    values = rows.let_all(*(value for _, value, _ in columns))
    wanted = []
    for value, (_, _, is_number) in zip(values, columns, strict=True):
        parts = {"count": F.count(value)}
        if is_number:
            parts["mean"], parts["stddev"] = F.avg(value.cast("double")), F.stddev_samp(value)
            parts["min"], parts["max"] = F.min(value), F.max(value)
        wanted.append(F.struct([part.alias(name) for name, part in parts.items()]))
    total, *found = rows.table.agg(F.count("*"), *wanted).collect()[0]
    lines = [
        {"column": name, "nulls": total - one["count"], "place": place, **one.asDict()}
        for place, ((name, _, _), one) in enumerate(zip(columns, found, strict=True))
    ]
    schema = "place int, column string, count long, nulls long, mean double, stddev double"
    for end in ("min", "max"):
        ends = [line[end] for line in lines if line.get(end) is not None]
        # Only text holds both the floats of some columns and the 64-bit ids of others.
        as_text = any(not isinstance(one, float) and abs(one) >= 2**53 for one in ends)
        schema += f", {end} {'string' if as_text else 'double'}"
        for line in lines:
            if line.get(end) is not None:
                line[end] = number_text(line[end]) if as_text else float(line[end])
    table = small_table(rows.table.sparkSession, lines, schema)
    return Result(table, [F.col("place")], total, {}, hidden=["place"])


class Axis(NamedTuple):
    bins: int
    low: float | None = None
    high: float | None = None
    log: bool = False


def edges_of(rows: Rows, value: Column, axis: Axis) -> list[float]:
    """Equal bins, as numpy.histogram cuts them. An end that is not given takes a pass to find."""
    bins, low, high, log = axis
    if low is None or high is None:
        finite = F.when((value > (0 if log else -math.inf)) & (value < math.inf), value)
        least, most = rows.table.agg(F.min(finite), F.max(finite)).collect()[0]
        if least is None:
            least, most = (1.0, 10.0) if log else (0.0, 1.0)
        low = min(least, math.inf if high is None else high) if low is None else low
        high = max(most, low) if high is None else high
    if low > high or (log and low <= 0):
        remedy = f"Give a minimum that is below the maximum{' and above 0' if log else ''}."
        raise JobError(f"The range from {low} to {high} cannot be cut into bins. {remedy}")
    if low == high:
        low, high = (low / 2, high * 2) if log else (low - 0.5, high + 0.5)
    start, stop = (math.log10(low), math.log10(high)) if log else (low, high)
    step = (stop - start) / bins if math.isfinite(stop - start) else stop / bins - start / bins
    inner = [i * step + start for i in range(1, bins)]
    return [float(low), *(10**edge if log else edge for edge in inner), float(high)]


def bin_of(rows: Rows, value: Column, edges: list[float]) -> Column:
    """A bin includes its low edge, and the last one its high edge too. Null outside them all."""
    passed = bisect(rows, constants(edges[1:-1]), len(edges) - 2, value)
    return F.when(value.between(edges[0], edges[-1]), passed)


def histogram(rows: Rows, name: str, value: Column, axis: Axis) -> Result:
    value = rows.let(value)
    edges = edges_of(rows, value, axis)
    found = rows.select(bin=bin_of(rows, value, edges)).groupBy("bin").count().collect()
    counts = {row["bin"]: row["count"] for row in found}
    left_out = counts.pop(None, 0)
    lines = [
        {"low": edges[i], "high": edges[i + 1], "count": counts.get(i, 0), "bin": i}
        for i in range(axis.bins)
    ]
    schema = "bin int, low double, high double, count long"
    table = small_table(rows.table.sparkSession, lines, schema)
    notice = f'Rows left out of the histogram because "{name}" is missing or outside its range: '
    notices = {notice + "{count}.": left_out}
    return Result(table, [F.col("bin")], sum(counts.values()), notices, hidden=["bin"])


def planets(
    rows: Rows, name: Column, flux: Column, radius: Column, above: float, filter_first: bool = False
) -> Result:
    """Planets by their mean Earth Similarity Index, from a flux and a radius in Earth units."""
    scores = rows.select(planet=name, score=similarity(rows, flux, radius))
    score = F.col("score")
    counted = F.when(score > above, score) if filter_first else score
    means = (
        scores.groupBy(F.when(score.isNotNull(), F.col("planet")).alias("planet"))
        .agg(F.avg(counted).alias("esi"), F.count(counted).alias("rows"), F.count("*").alias("all"))
        .localCheckpoint()
    )
    named = F.col("planet").isNotNull()
    sums = F.sum(F.when(named, F.col("rows"))), F.sum(F.when(~named, F.col("all")))
    used, dropped = means.agg(*sums).collect()[0]
    notice = "Rows left out of the ESI for lack of a name, or a positive flux and radius: {count}."
    ranked = means.where(named & (F.col("esi") > above)).drop("all")
    return Result(ranked, [F.desc("esi"), F.col("planet")], used or 0, {notice: dropped})
