"""Statistics and histograms. Executors reduce their rows, and only totals travel."""

import copy
import math
import sys
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple

from pyspark.sql import Column
from pyspark.sql import functions as F

from .job import Result
from .quantiles import Statistic, aggregate_of
from .rows import JobError, Rows, bisect, constants, say, small_table


def number_text(number: Any) -> str | None:
    """A number as Skysift prints it."""
    if number is None or not isinstance(number, float):
        return None if number is None else str(number)
    if number == 0 or 1e-6 <= abs(number) < 1e21:
        return f"{Decimal(repr(number + 0.0)).normalize():f}"
    return repr(number).replace("e-0", "e-").replace("inf", "Infinity")


def true_stddev(rows: Rows, value: Column, line: dict[str, Any]) -> Any:
    """Values that agree in their first digits are measured again, from the least of them."""
    low, high = line["min"], line["max"]
    if low is None or not 0 < high - low < 1e-6 * abs(float(low)):
        return line["stddev"]
    return rows.table.agg(F.stddev_samp(value - F.lit(low))).collect()[0][0]


def summary_lines(
    rows: Rows,
    columns: list[tuple[str, Column, bool]],
    further: Callable[[Column], dict[str, Statistic]],
) -> tuple[int, list[dict[str, Any]]]:
    """How many rows there are, and a line for each column."""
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
    for line, value, (_, _, is_number) in zip(lines, values, columns, strict=True):
        if is_number:
            line["stddev"] = true_stddev(rows, value, line)
        if is_number and (more := further(value.cast("double"))):
            own = copy.copy(rows)  # so that one plan does not sort every column
            totals = [aggregate_of(own, [], one).alias(name) for name, one in more.items()]
            line.update(own.table.agg(*totals).collect()[0].asDict())
    return total, lines


def statistics(
    rows: Rows,
    columns: list[tuple[str, Column, bool]],
    further: Callable[[Column], dict[str, Statistic]] = lambda _: {},
    compare: Sequence[tuple[str, Column | None]] = (),
) -> Result:
    """Each column comes with its name, and whether it holds numbers or is only counted.

    `further` names more statistics of a column of numbers. `compare` names the parts of the table
    to summarise side by side, each with its condition. The first has none: it is the whole.
    """
    totals, lines = [], []
    for part, (subset, condition) in enumerate(compare or [("", None)]):
        own = copy.copy(rows)
        if condition is not None:
            own.keep(condition)
        total, found = summary_lines(own, columns, further)
        totals.append(total)
        lines += [{**line, "part": part, "subset": subset} for line in found]
    schema = f"place int, part int, column string, {'subset string, ' if compare else ''}"
    schema += "count long, nulls long, mean double, stddev double"
    for end in ("min", "max"):
        ends = [line[end] for line in lines if line.get(end) is not None]
        # Only text holds both the floats of some columns and the 64-bit ids of others.
        as_text = any(not isinstance(one, float) and abs(one) >= 2**53 for one in ends)
        schema += f", {end} {'string' if as_text else 'double'}"
        for line in lines:
            if line.get(end) is not None:
                line[end] = number_text(line[end]) if as_text else float(line[end])
    schema += "".join(f", `{name}` double" for name in further(F.lit(0.0)))
    table = small_table(rows.table.sparkSession, lines, schema)
    return Result(table, [F.col("place"), F.col("part")], totals[0], {}, hidden=["place", "part"])


class Axis(NamedTuple):
    bins: int
    low: float | None = None
    high: float | None = None
    log: bool = False


def range_error(low: object, high: object, log: bool = False) -> JobError:
    remedy = f"Give a minimum that is below the maximum{' and above 0' if log else ''}."
    return JobError(f"The range from {low} to {high} cannot be cut into bins. {remedy}")


def range_of(rows: Rows, value: Column, axis: Axis) -> tuple[float, float]:
    """An end that is not given takes a pass to find."""
    _, low, high, log = axis
    if low is None or high is None:
        finite = F.when((value > (0 if log else -math.inf)) & (value < math.inf), value)
        least, most = rows.table.agg(F.min(finite), F.max(finite)).collect()[0]
        if least is None:
            least, most = (1.0, 10.0) if log else (0.0, 1.0)
        low = min(least, math.inf if high is None else high) if low is None else low
        high = max(most, low) if high is None else high
    if low > high or (log and low <= 0):
        raise range_error(low, high, log)
    return low, high


def spaced(bins: int, low: float, high: float, log: bool) -> list[float]:
    start, stop = (math.log10(low), math.log10(high)) if log else (low, high)
    step = (stop - start) / bins if math.isfinite(stop - start) else stop / bins - start / bins
    inner = [i * step + start for i in range(1, bins)]
    return [float(low), *(10**edge if log else edge for edge in inner), float(high)]


def edges_of(rows: Rows, name: str, value: Column, axis: Axis) -> list[float]:
    """Equal bins, as numpy.histogram cuts them, but widened where their edges would not differ."""
    bins, log = axis.bins, axis.log
    low, high = range_of(rows, value, axis)
    if low == high:
        low, high = (low / 2, high * 2) if log else (low - 0.5, high + 0.5)
    edges = spaced(bins, low, high, log)
    if edges == sorted(set(edges)):
        return edges
    narrow = f'The range of "{name}" is too narrow for {bins:,} bins in floating point'
    say("notice", f"{narrow}, so it was widened.")
    size, tiny, most = max(abs(low), abs(high)), math.ulp(0), sys.float_info.max
    roundings = 4 * max(1, math.ceil(abs(math.log(size)))) if log else 1
    margin = bins * roundings * max(size * math.ulp(1), tiny)
    return spaced(bins, max(low - margin, tiny if log else -most), min(high + margin, most), log)


def bin_of(rows: Rows, value: Column, edges: list[float]) -> Column:
    """A bin includes its low edge, and the last one its high edge too. Null outside them all."""
    passed = bisect(rows, constants(edges[1:-1]), len(edges) - 2, value)
    return F.when(value.between(edges[0], edges[-1]), passed)


def bin_counts(
    rows: Rows,
    name: str,
    index: Column,
    edges: Sequence[float | str],
    weight: tuple[str, Column] | None = None,
) -> Result:
    """`weight` is a name and a value to sum. A row counts only if that is finite."""
    weight_name, value = weight or ("", F.lit(1.0))
    binned = rows.select(bin=index, weight=F.when(F.abs(value) < math.inf, value))
    found = binned.groupBy("bin").agg(F.count("*"), F.count("weight"), F.sum("weight")).collect()
    counts = {place: count for place, _, count, _ in found}
    sums = {place: total or 0.0 for place, _, _, total in found}
    unweighed = sum(seen - count for _, seen, count, _ in found)
    left_out = counts.pop(None, 0)
    lines = [
        {"low": low, "high": high, "count": counts.get(i, 0), "weight": sums.get(i, 0.0), "bin": i}
        for i, (low, high) in enumerate(pairwise(edges))
    ]
    kind = "string" if isinstance(edges[0], str) else "double"
    schema = f"bin int, low {kind}, high {kind}, count long{', weight double' if weight else ''}"
    table = small_table(rows.table.sparkSession, lines, schema)
    because = "Rows left out of the histogram because"
    notices = {
        f'{because} "{name}" is missing or outside its range: ' + "{count}.": left_out,
        f'{because} their weight "{weight_name}" is missing or infinite: ' + "{count}.": unweighed,
    }
    return Result(table, [F.col("bin")], sum(counts.values()), notices, hidden=["bin"])


def histogram(
    rows: Rows, name: str, value: Column, axis: Axis, weight: tuple[str, Column] | None = None
) -> Result:
    value = rows.let(value)
    edges = edges_of(rows, name, value, axis)
    return bin_counts(rows, name, bin_of(rows, value, edges), edges, weight)


def whole_histogram(
    rows: Rows,
    name: str,
    value: Column,
    axis: Axis,
    origin: int | None = None,
    time: bool = False,
    weight: tuple[str, Column] | None = None,
) -> Result:
    """Of integers or times, which are binned in fixed point where doubles are too coarse.

    The ends of the axis count from `origin`.
    """
    stored = rows.let(F.unix_micros(value.cast("timestamp")) if time else value)
    if origin is None:
        number = stored / 1e6 if time else stored.cast("double")
        start, stop = range_of(rows, number, axis)
        size = max(abs(start), abs(stop))
        close_times = (stop - start or 1) / axis.bins < 1e-3
        close_integers = size >= 2**50 and (stop - start) / axis.bins < size / 2**28
        if not (close_times if time else close_integers):
            return histogram(rows, name, number, axis._replace(low=start, high=stop), weight)
    decimals, unit = 12 if time else 6, 10**6
    one: int = 10**decimals
    base = (origin or 0) * one

    def fixed(end: float) -> int:
        return base + (int(end) * one if end % 1 == 0 else int(Decimal(repr(end)) * one))

    def text(edge: int) -> str:
        return f"{Decimal(f'{edge}e-{decimals}'):f}".rstrip("0").rstrip(".")

    least, most = rows.table.agg(F.min(stored), F.max(stored)).collect()[0]
    least, most = (base, base + one) if least is None else (int(least) * unit, int(most) * unit)
    top = None if axis.high is None else fixed(axis.high)
    low = min(least, least if top is None else top) if axis.low is None else fixed(axis.low)
    high = max(most, low) if top is None else top
    if low == high:
        low, high = low - one // 2, high + one // 2
    if high - low < axis.bins:
        raise range_error(text(low), text(high))
    edges = [low - (-i * (high - low) // axis.bins) for i in range(axis.bins + 1)]
    # The least stored value of each bin, and the least one past them all.
    firsts = [*(-(-edge // unit) for edge in edges[:-1]), high // unit + 1]
    cuts = F.split(F.lit(",".join(map(str, firsts))), ",").cast("array<decimal(38,0)>")
    passed = bisect(rows, cuts, len(firsts), stored)
    index = F.when(passed.between(1, axis.bins), passed - 1)
    return bin_counts(rows, name, index, [text(edge) for edge in edges], weight)
