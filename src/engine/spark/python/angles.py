"""Angles that are written as text, such as -00:30:00 or 12h20m42.9s."""

import math

from pyspark.sql import Column
from pyspark.sql import functions as F

from .rows import Rows, double

GAP = r"[\s\u00a0\u2002\u2003\u2009\u202f]*+"
SIGN = r"[-+NS\u2010-\u2014\u2212]"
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
    """Rewrites 12.30.45.6 with colons, and 45s.67, as printed catalogs have it, as 45.67s."""
    marks = "|".join([SECOND_MARK, MINUTE_MARK, DEGREE_MARK, HOUR_MARK])
    text = F.regexp_replace(text, r"(?<![\d.])(\d+)\.(\d\d)\.(?=\d\d)", "$1:$2:")
    return F.regexp_replace(text, rf"(?<=\d)({marks})(\.\d+)", "$2$1")


def hemisphere(rows: Rows, text: Column) -> tuple[Column, Column]:
    """The text without the N or S that closes it, and that letter as a capital, if there is one."""
    text = rows.let(F.rtrim(text))
    seconds = text.rlike(r"(?:m[^a-z]*s|M[^A-Z]*S|[-+−][^a-z]*s|min[^a-z]*s)$")
    closed = rows.let(text.rlike(r"[\d\s.°'\"′″ms][NnSs]$") & ~seconds)
    bare = F.when(closed, F.regexp_replace(text, ".$", "")).otherwise(text)
    return bare, F.when(closed, F.upper(F.substring(text, -1, 1)))


def with_hemisphere(rows: Rows, text: Column, letter: Column) -> Column:
    """A minus sign beside an N is no angle."""
    text, letter = rows.let_all(text, letter)
    south = F.concat(F.lit("-"), F.regexp_replace(text, f"^{GAP}{SIGN}", ""))
    north = F.when(~text.rlike(f"^{GAP}(?![+N]){SIGN}"), text)
    return F.when(letter == "S", south).when(letter == "N", north).otherwise(text)


def signed_latitude(rows: Rows, text: Column) -> Column:
    return with_hemisphere(rows, *hemisphere(rows, text))


def unpacked(rows: Rows, number: Column, packing: str) -> Column:
    """Whole hours or degrees, from 53432.0 (packed), 534.5 (hhmm) or 5.3432 (dotted)."""
    size = F.abs(number)
    size = rows.let(F.round(size * 1e10) / 1e6 if packing == "dotted" else size)
    hhmm, seconds = (size, F.lit(0.0)) if packing == "hhmm" else (F.floor(size / 100), size % 100)
    joined = F.floor(hhmm / 100) + hhmm % 100 / 60 + seconds / 3600
    return F.when((hhmm % 100 <= 60) & (seconds <= 60), F.signum(number) * joined)


def joined_angle(
    rows: Rows,
    whole: Column,
    deg_per_whole: int,
    parts: list[tuple[Column, int]],
    sign: Column | None = None,
) -> Column:
    """Degrees. `parts` has each column with how many of it make one. One minus sign covers all."""

    def is_south(column: Column) -> Column:
        # As text, -0.0 still has its sign.
        return F.coalesce(column.cast("string").rlike(r"^\s*[-−–sS]"), F.lit(False))

    whole = rows.let(whole)
    size, south = F.abs(whole), is_south(whole)
    for column, per in parts:
        part = rows.let(F.coalesce(F.abs(double(column)), F.lit(0.0)))
        limit = per if per < 3600 else per / 60
        size = size + F.when(part <= limit, part / per * deg_per_whole)
        south = south | is_south(column)
    return size * F.when(south if sign is None else south | is_south(sign), -1).otherwise(1)


def angle_in(rows: Rows, text: Column, unit: str, packing: str = "") -> Column:
    """Degrees. `unit`, such as deg or hour, is that of a text with no h, d or ° of its own."""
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
    value = rows.let(size * F.when(sign.isin("", "+", "N"), 1).otherwise(-1))
    if packing:
        is_bare = (minutes == "") & (hour_mark == "") & (degree_mark == "")
        value = rows.let(F.when(is_bare, unpacked(rows, value, packing)).otherwise(value))
    hours = F.when(F.abs(value) <= 24, value * 15)
    scales = {"rad": 180 / math.pi, "arcmin": 1 / 60, "arcsec": 1 / 3600, "mas": 1 / 3_600_000}
    scaled = F.when(minutes == "", value * scales.get(unit, 1))
    unmarked = {"deg": value, "hour": hours}.get(unit, scaled)
    return F.when(hour_mark != "", hours).when(degree_mark != "", value).otherwise(unmarked)


def angle_pair(rows: Rows, text: Column) -> tuple[Column, Column]:
    """The longitude and the latitude in one text, each still as text."""
    text, letter = hemisphere(rows, F.regexp_replace(text, "^J", ""))
    text = rows.let(F.regexp_replace(marks_last(text), r"^([^M]*?)S(?= ?\d)", "$1-"))
    # The latitude starts at a separator or a sign or, with neither, half way through the parts.
    shapes = [(None, f"{GAP}(?:[,;/]|(?={SIGN}))"), (1, ""), (2, ""), (3, "")]
    tries = []
    for decimal in (".", ".,"):
        for parts, between in shapes:
            one = angle_pattern(decimal, parts, "(?:")
            pattern = f"^{GAP}({one}){between}{GAP}({one}){GAP}$"
            tries.append(F.when(text.rlike(pattern), F.regexp_replace(text, pattern, "$1|$2")))
    halves = rows.let(F.split(F.coalesce(*tries), r"\|"))
    return halves[0], with_hemisphere(rows, halves[1], letter)
