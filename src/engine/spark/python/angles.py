"""Angles that are written as text, such as -00:30:00 or 12h20m42.9s."""

import math

from pyspark.sql import Column
from pyspark.sql import functions as F

from .rows import Rows, double

GAP = r"[\s\u00a0\u2002\u2003\u2009\u202f]*+"
SIGN = r"[-+\u2010-\u2014\u2212]"
HOUR_MARK = "hr|[hHʰ]"
DEGREE_MARK = "deg|[dD°º˚]"
MINUTE_MARK = "min|[mMᵐ'′’´]"
SECOND_MARK = "sec|['′’´]{2}|[sSˢ\"″”]"


def angle_pattern(decimal: str = ".,", parts: int | None = None, group: str = "(") -> str:
    """Its groups are the sign, the first number, the mark of hours and of degrees, and the rest."""
    number = rf"{group}(?>\d+[{decimal}]\d+|\d+\.?|\.\d+)(?:[eE][-+]?\d+)?+){GAP}"
    first = f"{group}{SIGN}?){GAP}{number}(?:{group}{HOUR_MARK})|{group}{DEGREE_MARK}))?"
    minutes = f":?{GAP}{number}(?:{MINUTE_MARK})?"
    seconds = f":?{GAP}{number}(?:{SECOND_MARK})?"
    if parts:
        return "".join([first, minutes, seconds][:parts])
    return f"{first}(?:{minutes}(?:{seconds})?)?"


def marks_last(text: Column) -> Column:
    """Printed catalogs put the mark before the decimals: 45s.67."""
    marks = "|".join([SECOND_MARK, MINUTE_MARK, DEGREE_MARK, HOUR_MARK])
    return F.regexp_replace(text, rf"(?<=\d)({marks})(\.\d+)", "$2$1")


def angle_in(rows: Rows, text: Column, unit: str) -> Column:
    """Degrees. `unit` (deg, hour or rad) is that of a text with no h, d or ° of its own."""
    # One match rewrites the text as its parts; any other text becomes empty ones.
    pattern = f"(?s)^(?:{GAP}{angle_pattern()}{GAP}$|.*)"
    marked = F.regexp_replace(marks_last(text), pattern, "$1|$2|$3|$4|$5|$6")
    parts = rows.let(F.split(F.translate(marked, ",", "."), r"\|"))
    sign, first, hour_mark, degree_mark, minutes, seconds = (parts[i] for i in range(6))

    def part_of(whole: Column, part: Column) -> Column:
        fits = whole.try_cast("long").isNotNull() & (double(part) <= 60)
        return F.when(part == "", 0.0).when(fits, double(part))

    size = double(first) + part_of(first, minutes) / 60 + part_of(minutes, seconds) / 3600
    # The sign covers all the parts: -00:30:00 is -0.5.
    value = rows.let(size * F.when(sign.isin("", "+"), 1).otherwise(-1))
    hours = F.when(F.abs(value) <= 24, value * 15)
    radians = F.when(minutes == "", value * (180 / math.pi))
    unmarked = {"deg": value, "hour": hours, "rad": radians}[unit]
    return F.when(hour_mark != "", hours).when(degree_mark != "", value).otherwise(unmarked)


def angle_pair(rows: Rows, text: Column) -> tuple[Column, Column]:
    """The longitude and the latitude in one text, each still as text."""
    text = rows.let(marks_last(text))
    # The latitude starts at a separator or a sign or, with neither, half way through the parts.
    shapes = [(None, f"{GAP}(?:[,;/]|(?={SIGN}))"), (1, ""), (2, ""), (3, "")]
    tries = []
    for decimal in (".", ".,"):
        for parts, between in shapes:
            one = angle_pattern(decimal, parts, "(?:")
            pattern = f"^{GAP}({one}){between}{GAP}({one}){GAP}$"
            tries.append(F.when(text.rlike(pattern), F.regexp_replace(text, pattern, "$1|$2")))
    halves = rows.let(F.split(F.coalesce(*tries), r"\|"))
    return halves[0], halves[1]
