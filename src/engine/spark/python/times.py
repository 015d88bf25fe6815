"""Times, all in UTC."""

from datetime import datetime

from pyspark.sql import Column
from pyspark.sql import functions as F

from .numeric import nearest
from .rows import Rows, bisect, constants


def unix_seconds(time: Column) -> Column:
    return F.unix_micros(time.cast("timestamp")) / 1e6


def from_seconds(rows: Rows, seconds: Column) -> Column:
    """Null outside the years 1 to 9999."""
    seconds = rows.let(seconds)
    in_calendar = (seconds >= -62_135_596_800) & (seconds < 253_402_300_800)
    return F.when(in_calendar, F.timestamp_micros(nearest(seconds * 1e6)))


# The months that began just after a leap second.
LEAP_MONTHS = """
    1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01
    1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07
    1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01"""


def month_start(month: str) -> float:
    return datetime.fromisoformat(f"{month}-01T00:00+00:00").timestamp()


def ahead_of_tai(seconds: Column, system: str) -> Column:
    centuries = (seconds - 946_728_000) / (36_525 * 86_400)
    tdb_minus_tt = (
        0.001657 * F.sin(628.3076 * centuries + 6.2401)
        + 0.000022 * F.sin(575.3385 * centuries + 4.297)
        + 0.000014 * F.sin(1256.6152 * centuries + 6.1969)
    )
    since_1977 = seconds - (month_start("1977-01") + 32.184)
    return {
        "TAI": F.lit(0.0),
        "GPS": F.lit(-19.0),
        "TT": F.lit(32.184),
        "TCG": 32.184 + 6.969290134e-10 * since_1977,
        "TDB": 32.184 + tdb_minus_tt,
        "TCB": 32.184 + tdb_minus_tt + 1.550519768e-8 * since_1977 + 6.55e-5,
    }[system]


def to_utc(rows: Rows, seconds: Column, system: str) -> Column:
    """Seconds since 1970 in another time system as Unix time. A leap second repeats 23:59:59."""
    seconds = rows.let(seconds)
    tai = rows.let(seconds - ahead_of_tai(seconds, system))
    leaps = [month_start(month) + 10 + earlier for earlier, month in enumerate(LEAP_MONTHS.split())]
    passed = bisect(rows, constants(leaps), len(leaps), tai)
    start, end = month_start("1960-01"), month_start("1972-01")
    drift = 10 * F.greatest(F.lit(0.0), tai - start) / (end - start)
    return tai - F.when(tai >= end, 10 + passed).otherwise(drift)


def week_year(time: Column) -> Column:
    """A week belongs to the year that its Monday is in."""
    return F.year(F.trunc(time, "week"))


def week_of(time: Column) -> Column:
    """Week 0 starts on the year's first Monday. These are not the ISO weeks of F.weekofyear."""
    return ((F.dayofyear(F.trunc(time, "week")) - 1) / 7).cast("int")


MONTH_NAMES = [
    "january enero janvier",
    "february febrero fevrier",
    "march marzo mars",
    "april abril avril",
    "may mayo mai",
    "june junio juin",
    "july julio juillet",
    "august agosto aout",
    "september septiembre setiembre septembre",
    "october octubre octobre",
    "november noviembre novembre",
    "december diciembre decembre",
]

DAY_NAME = r"(?i)^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"

# Each spelling of a date, and how to rewrite it as year|month|day|doubt|clock. With a + for
# the doubt, the day is that of the year.
DATE_SPELLINGS = {
    r"^(\d{4}):(\d{3}):(?=\d\d:)": "$1|1|$2|+|T",
    r"^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)": "$1|$3|$4||",
    r"^(?!\d+-\d+-\d\d(?!\d)|(?:\d\.\d+|\d+\.\d)\.\d\d(?!\d))"
    r"(\d\d?)([-/.])(\d\d?)\2([12]\d{3}|\d\d)(?!\d)": "$4|$3|$1|?|",
    DAY_NAME + r"(\d\d?)(?:st|nd|rd|th|er|\.)?(?: de |[-/ ])(\p{L}{3,10})\.?"
    r"(?: de |, |[-/ ])(\d{4}|\d\d)(?![\d:])": "$3|$2|$1||",
    DAY_NAME
    + r"(\p{L}{3,10})\.?[- ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(\d{4})(?!\d)": "$3|$1|$2||",
    DAY_NAME + r"(\d{4})[-/ ](\p{L}{3,10})\.?[-/ ](\d\d?)(?![\d:])": "$1|$2|$3||",
}

CLOCK = (
    r"(?i)^(?:T|,? +)(\d\d?):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\.?)? ?"
    r"(?:Z|UTC?|GMT)?(?:([+-])(0\d|1[0-8])(?::?([0-5]\d))?)?$"
)


def month_named(word: Column) -> Column:
    """Three letters or more of a name stand for it, unless two months start that way."""
    stems: dict[str, set[int]] = {}
    for month, names in enumerate(MONTH_NAMES, 1):
        for name in names.split():
            for length in range(3, len(name) + 1):
                stems.setdefault(name[:length], set()).add(month)
    known = ",".join(f"{stem}:{min(months)}" for stem, months in stems.items() if len(months) == 1)
    return F.str_to_map(F.lit(known))[F.translate(F.lower(word), "éû", "eu")].cast("int")


def clock_micros(rows: Rows, text: Column) -> Column:
    """Microseconds from midnight UTC."""
    marked = F.regexp_replace(text, CLOCK, "$1|$2|0$3|$4|$5|$6|0$7|0$8")
    parts = rows.let(F.when(text.rlike(CLOCK), F.split(F.lower(marked), r"\|")))
    hour, minute, second, zone_hour, zone_minute = (parts[i].cast("long") for i in (0, 1, 2, 6, 7))
    of_12 = hour % 12 + F.when(parts[4] == "p", 12).otherwise(0)
    hours = F.when((parts[4] == "") & (hour <= 23), hour).when(hour <= 12, of_12)
    zone = (zone_hour * 60 + zone_minute) * F.when(parts[5] == "-", -1).otherwise(1)
    micros = ((hours * 60 + minute - zone) * 60 + second) * 10**6
    return F.when(text == "", 0).otherwise(micros + F.rpad(parts[3], 6, "0").cast("long"))


def time_in(rows: Rows, text: Column, order: str | None = None) -> Column:
    """Text as a time. `order` is dmy or mdy; without it, a date like 01/02/2024 is null."""
    text = rows.let(F.trim(text))
    iso = r"^\d{4}-\d\d-\d\d([T ]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,6})?Z?)?$"
    usual = rows.let(F.when(text.rlike(iso), text.try_cast("timestamp")))
    spelled = (
        F.when(text.rlike(pattern), F.regexp_replace(text, pattern, parts))
        for pattern, parts in DATE_SPELLINGS.items()
    )
    parts = rows.let(F.when(usual.isNull(), F.split(F.coalesce(*spelled), r"\|", 5)))
    year, day = parts[0].cast("int"), parts[2].cast("int")
    century = F.when(F.length(parts[0]) > 2, 0).when(year < 69, 2000).otherwise(1900)
    month = rows.let(F.coalesce(parts[1].try_cast("int"), month_named(parts[1])))
    as_written, swapped = (F.make_date(year + century, *md) for md in [(month, day), (day, month)])
    if order:
        doubted = as_written if order == "dmy" else swapped
    else:
        doubted = F.when((day > 12) | (day == month), as_written).when(month > 12, swapped)
    date = F.when(parts[3] == "?", doubted).otherwise(as_written)
    of_year = F.date_add(F.make_date(year, month, month), day - 1)
    date = F.when(parts[3] == "+", F.when(F.year(of_year) == year, of_year)).otherwise(date)
    micros = F.unix_micros(date.cast("timestamp")) + clock_micros(rows, parts[4])
    return F.coalesce(usual, F.timestamp_micros(micros))
