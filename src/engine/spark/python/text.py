"""Text and lists."""

from pyspark.sql import Column
from pyspark.sql import functions as F

from .rows import Rows, double


def float_texts(rows: Rows, *values: Column) -> Column:
    """An array of floats as Skysift prints them: 12000000 and 1e-7 for Spark's 1.2E7 and 1.0E-7."""

    def parts_of(value: Column) -> Column:
        java = F.split(F.regexp_replace(F.abs(value).cast("string"), r"\.0(?!\d)", ""), "E")
        return F.concat(F.array(F.when(value < 0, "-").otherwise("")), java)

    def text_of(parts: Column) -> Column:
        mantissa, power = parts[1], parts[2].cast("int")
        digits = F.translate(mantissa, ".", "")
        size = (
            F.when(power.isNull(), mantissa)
            .when(power < -6, F.concat(mantissa, F.lit("e"), parts[2]))
            .when(power < 0, F.concat(F.lit("0."), F.repeat(F.lit("0"), -power - 1), digits))
            .when(power > 20, F.concat(mantissa, F.lit("e+"), parts[2]))
            .when(F.length(digits) > power + 1, F.overlay(digits, F.lit("."), power + 2, 0))
            .otherwise(F.concat(digits, F.repeat(F.lit("0"), power + 1 - F.length(digits))))
        )
        return F.concat(parts[0], size)

    return rows.let(F.transform(F.transform(F.array(*map(double, values)), parts_of), text_of))


def time_text(time: Column) -> Column:
    """ISO 8601, with only the decimals that are not zero."""
    text = F.date_format(time, "yyyy-MM-dd'T'HH:mm:ss.SSSSSS")
    return F.regexp_replace(text, r"(\.000)?000$", "")


def place_of(rows: Rows, number: Column) -> Column:
    """A number as a place in a text or a list, kept within what Spark can count."""
    number = rows.let(double(number))
    return F.when(F.abs(number) > 1e9, F.signum(number) * 1e9).otherwise(number).cast("int")


def substring(rows: Rows, text: Column, start: Column, length: Column) -> Column:
    return text.substr(place_of(rows, start), place_of(rows, length))


def split_part(rows: Rows, text: Column, separator: Column, n: Column) -> Column:
    """Spark fails at piece 0; there is nothing there, as past the end."""
    place = rows.let(place_of(rows, n))
    return F.split_part(text, separator, F.when(place == 0, 10**9).otherwise(place))


def item_of(rows: Rows, items: Column, n: Column) -> Column:
    return F.try_element_at(items, F.nullif(place_of(rows, n), F.lit(0)))
