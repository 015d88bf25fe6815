"""Arithmetic where Spark's own differs from Skysift's."""

from pyspark.sql import Column
from pyspark.sql import functions as F

from .rows import Rows, double, no_nan

# Spark has no unsigned integers.
UINT64 = "decimal(20,0)"


def unsigned(rows: Rows, value: Column) -> Column:
    """Null where the value does not fit an unsigned 64-bit integer."""
    value = rows.let(value)
    return F.when(value.between(0, F.lit(str(2**64 - 1)).cast(UINT64)), value.cast(UINT64))


def quotient(rows: Rows, left: Column, right: Column) -> Column:
    """Exact division of integers, without the remainder. Spark's / gives a float."""
    left, right = rows.let_all(left.cast(UINT64), right.cast(UINT64))
    return (left - left % right) / right


def magnitude(rows: Rows, value: Column) -> Column:
    """The least 64-bit integer has no opposite, so it gives null."""
    value = rows.let(value)
    return F.try_multiply(value, F.signum(value).cast("long"))


def round_down(rows: Rows, value: Column) -> Column:
    """F.floor gives a 64-bit integer, which cannot hold every float."""
    value = rows.let(value)
    return F.when(F.abs(value) < 2.0**53, double(F.floor(value))).otherwise(value)


def round_up(rows: Rows, value: Column) -> Column:
    return 0.0 - round_down(rows, -value)


def nearest(value: Column) -> Column:
    """The nearest integer, with halves going up."""
    return F.floor(value) + (value - F.floor(value) >= 0.5).cast("long")


def rounded(rows: Rows, value: Column, digits: Column) -> Column:
    """Scales, rounds halves away from zero, and scales back."""
    value, digits = rows.let_all(value, digits)
    scale = F.pow(10.0, F.abs(digits.cast("long")))
    scaled = rows.let(F.when(digits < 0, F.abs(value) / scale).otherwise(F.abs(value) * scale))
    whole = rows.let(F.when(~F.isnan(scaled), nearest(scaled)))
    back = F.when(digits < 0, whole * scale).otherwise(whole / scale)
    return F.when(no_nan(scaled) >= 2.0**53, value).otherwise(no_nan(F.signum(value) * back + 0.0))


def truncated(rows: Rows, value: Column) -> Column:
    value = rows.let(value)
    return F.when((value >= -(2.0**63)) & (value < 2.0**63), value.cast("long"))


def number_in(rows: Rows, text: Column) -> Column:
    """A cast alone would also take 'NaN', and '5d' for 5."""
    text = rows.let(text)
    return F.when(text.rlike(r"^\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\s*$"), double(text))


def integer_in(rows: Rows, text: Column) -> Column:
    text = rows.let(text)
    inexact = truncated(rows, number_in(rows, text))
    return F.when(text.rlike(r"^\s*[-+]?\d+\s*$"), text.try_cast("long")).otherwise(inexact)


def similarity(rows: Rows, flux: Column, radius: Column) -> Column:
    """The Earth Similarity Index, from a flux and a radius in Earth units."""
    flux, radius = rows.let_all(flux, radius)
    squares = ((flux - 1) / (flux + 1)) ** 2 + ((radius - 1) / (radius + 1)) ** 2
    return F.when((flux > 0) & (radius > 0), no_nan(1 - F.sqrt(squares / 2)))


def inside(rows: Rows, x: Column, y: Column, corners: list[Column]) -> Column:
    """The even-odd rule, for corners given as x1, y1, x2, y2 and so on."""
    x, y, ring = rows.let_all(x, y, F.array(*corners, *corners[:2]))

    def cross(odd: Column, at: Column) -> Column:
        x1, y1, x2, y2 = (F.get(ring, at + i) for i in range(4))
        crossing = no_nan((x2 - x1) * (y - y1) / (y2 - y1) + x1)
        return F.when(((y1 > y) != (y2 > y)) & (x < crossing), ~odd).otherwise(odd)

    edges = F.sequence(F.lit(0), F.lit(len(corners) - 2), F.lit(2))
    known = x.isNotNull() & y.isNotNull() & F.forall(ring, lambda one: one.isNotNull())
    return rows.let(F.when(known, F.aggregate(edges, F.lit(False), cross)))
