"""CSV and its kin.

Spark's own CSV reader cannot pass over titles or units, tell "NULL" from NULL, or say that a row
has too many cells. So the lines are read as text, and cut into cells by column expressions.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from .fields import SPARK_TYPES, loaded, misfit, with_places
from .job import IRREGULAR, Job
from .rows import OWN, JobError, Rows, col, no_nan, say

MALFORMED = IRREGULAR + "a row has the wrong number of cells."
OPEN_QUOTE = IRREGULAR + "a quote is never closed. Correct the file."
COUNTED = "The malformed rows have been counted."


class Dialect(NamedTuple):
    separator: str  # one character, or "whitespace"
    quote: str
    comment: str
    cells: int
    heading: list[str]  # the lines before the first row
    nulls: list[str]  # missing values in any column
    value_nulls: list[str]  # and in those that are not text
    encoding: str = "utf-8"
    ragged: bool = False  # a row may leave out empty cells at its end
    multiline: bool = False  # a quoted cell may hold line breaks
    backslash: bool = False  # escapes the next character, as in MySQL's dumps
    quotes_all: bool = False  # so quotes do not keep a null from being one


class Cell(NamedTuple):
    name: str
    type: str
    place: int  # in the row, from 0
    origin: str = "sample"  # of the type. What does not fit a "forced" one is null.
    decimal: str = "."
    null: str = ""
    parse: Callable[..., Column] | None = None  # for dates and times
    date_order: str | None = None


def cell_patterns(dialect: Dialect) -> tuple[str, str, str]:
    """Regular expressions for a separator, a quoted cell up to its last quote, and any cell."""
    quote = dialect.quote or r"\uffff"
    gap = r"\t " if dialect.separator == "whitespace" else re.escape(dialect.separator)
    padding = rf"[\t &&[^{gap}]]*+" if dialect.separator != "whitespace" else ""

    def other_than(ends: str) -> str:
        return rf"[^{ends}\\]++|\\[\s\S]?" if dialect.backslash else f"[^{ends}]++"

    opened = f"{padding}{quote}(?:{other_than(quote)}|{quote}{quote})*+"
    bare = "(?:" + other_than(gap + r"\r\n") + ")*+"
    return f"[{gap}]", opened, rf"(?:{opened}{quote}{padding}(?![^{gap}\r\n])|{bare})"


def records_of(job: Job, dialect: Dialect) -> DataFrame:
    """The text of each row, as `value`."""
    gap, _, cell = cell_patterns(dialect)
    # Where a cell may hold a line break, only reading from the file's start finds the rows.
    whole = dialect.multiline or OPEN_QUOTE + job.whose in job.irregular
    table = loaded(job.inputs, job.spark.read.format("text").option("wholetext", whole))
    text = F.col("value")
    if dialect.encoding != "utf-8":
        table = table.withColumn("value", F.decode(text.cast("binary"), dialect.encoding))
    if whole:
        comment = rf"{re.escape(dialect.comment)}[^\r\n]*+|" if dialect.comment else ""
        record = F.lit(rf"\ufeff?+({comment}{cell}(?:{gap}{cell})*+)")
        table = table.withColumn("value", F.explode(F.regexp_extract_all(text, record, 1)))
    if dialect.comment:
        table = table.where(~F.ltrim(text).startswith(dialect.comment))
    table = table.where(F.btrim(text, F.lit(" \t\x1a")) != "")
    if dialect.heading and not {row.value for row in table.take(1000)} & set(dialect.heading):
        raise JobError(
            f'The input does not start as the sample did, with "{dialect.heading[0][:80]}". '
            f"Make the job again, from a sample of these files.{job.whose}"
        )
    return table.where(~text.isin(dialect.heading))


def cells_of(job: Job, text: Column, dialect: Dialect) -> Column:
    """The cells of a row, with their quotes still on."""
    gap, opened, cell = cell_patterns(dialect)
    if dialect.separator == "whitespace":
        plain = careful = F.regexp_extract_all(text, F.lit(rf"(?=\S){cell}"), 0)
    else:
        plain = F.split(text, re.escape(dialect.separator))
        ended = F.concat(text, F.lit(dialect.separator))
        careful = F.regexp_extract_all(ended, F.lit(f"({cell}){gap}"), 1)
    is_simple = ~text.contains(dialect.quote) if dialect.quote else F.lit(True)
    is_open = text.rlike(rf"^(?:(?!{opened}\z){cell}{gap})*+{opened}\z")
    if dialect.backslash:
        is_simple &= ~text.rlike(r"\\(?!N)")
        is_open |= text.rlike(r"(?<!\\)(\\\\)*+\\\z")
    stop = F.raise_error(OPEN_QUOTE + job.whose)
    return F.when(is_simple, plain).when(is_open, stop).otherwise(careful)


def keep_well_formed(job: Job, rows: Rows, cells: Column, dialect: Dialect) -> None:
    """Malformed rows are rare, so only once one is met does a pass go to counting them."""
    text, count = F.col("value"), F.size(cells)
    extra = F.trim(F.array_join(F.slice(cells, dialect.cells + 1, count), ""))
    remark = extra.startswith("#") & F.lit(dialect.separator == "whitespace")
    fits = F.when(count > dialect.cells, (extra == "") | remark).otherwise(
        (count == dialect.cells) | F.lit(dialect.ragged)
    )
    if dialect.separator != "whitespace":
        fits &= F.btrim(text, F.lit(f" {dialect.separator}")) != ""
    is_rule = text.rlike(r"^(?=.*[-=]{3})[-=+|:;,\s]+$")
    verdict = F.when(fits, True).when(is_rule, False)
    if MALFORMED + job.whose not in job.irregular:
        verdict = verdict.otherwise(F.raise_error(MALFORMED + job.whose))
    elif COUNTED + job.whose not in job.irregular:
        bad = F.when(verdict.isNull(), F.left(text, F.lit(80)))
        total, example = rows.table.agg(F.count(bad), F.min(bad)).collect()[0]
        notice = f'Malformed or empty rows left out: {total:,}, such as "{example}".'
        say("notice", notice + job.whose)
        job.irregular.add(COUNTED + job.whose)
    rows.keep(verdict)


def present(raw: Column, cell: Cell, dialect: Dialect) -> Column:
    """The text of a cell without its quotes, or null for a missing value."""
    quote, is_text = dialect.quote, cell.type == "text"
    words = {"", cell.null, *dialect.nulls, *([] if is_text else dialect.value_nulls)}
    plain = F.when(~raw.isin(sorted(words)), raw)
    if not quote:
        return plain
    inner = F.replace(raw.substr(F.lit(2), F.length(raw) - 2), F.lit(quote * 2), F.lit(quote))
    inner = inner if is_text else F.trim(inner)
    if dialect.quotes_all or not is_text:
        inner = F.when(~inner.isin(sorted(words)), inner)
    return F.when(raw.startswith(quote) & raw.endswith(quote), inner).otherwise(plain)


def unescaped(text: Column) -> Column:
    """A backslash before a letter other than n, r or t stays, as in a LaTeX command."""
    # Escaped backslashes stand aside, as U+FFFF, so that they escape nothing.
    steps = {r"\\\\": "\uffff", r"\\n": "\n", r"\\r": "\r", r"\\t": "\t", r"\\0": "\0"}
    for old, new in {**steps, r"\\([^a-zA-Z1-9])": "$1", "\uffff": r"\\"}.items():
        text = F.regexp_replace(text, old, new)
    return text


def number_of(text: Column, cell: Cell) -> Column:
    """Null for a text that is no number of the cell's type."""
    kind, mark = SPARK_TYPES[cell.type], cell.decimal
    groups = rf"[{',' if mark == '.' else '.'} '’\u00a0\u2009\u202f]"
    grouped = rf"^\D?[1-9]\d{{0,2}}({groups}\d{{3}})+([{mark}]\d*)?$"
    plain = F.when(text.rlike(grouped), F.regexp_replace(text, groups, "")).otherwise(text)
    plain = F.translate(plain, f"−–—‐‑‒dD{mark}{',' if mark == '.' else '.'}", "------ee.?")
    if cell.type.startswith("float"):
        # A cast would also take "5d" and "5f" for 5.
        usual = F.when(F.right(text, F.lit(1)) <= "9", text) if mark == "." else F.lit(None)
        spelled = F.when(~text.rlike("(?i)[^n]f$|^\\W?\\d+d\\d"), plain)
        return no_nan(F.coalesce(usual.try_cast("double"), spelled.try_cast("double"))).cast(kind)
    if cell.origin == "forced":
        plain = F.regexp_replace(plain, r"\.0*$", "")
    if cell.type == "uint64":
        return F.when(plain.rlike(r"^\+?\d+$"), plain.try_cast(kind))
    whole = F.coalesce(text.try_cast(kind), plain.try_cast(kind))
    # 007 is a code, and -00 the start of a declination: an integer would spoil both.
    return F.when(~text.rlike(r"^(0\d\d|-0+$)"), whole) if cell.origin == "sample" else whole


def value_of(job: Job, rows: Rows, text: Column, cell: Cell) -> Column:
    if cell.type == "text":
        return text
    if cell.parse:
        value = cell.parse(rows, text, cell.date_order)
        if cell.type == "date":
            value = rows.let(value)
            value = F.when(value == value.cast("date"), value.cast("date"))
    elif cell.type == "bool":
        stated = F.lit(cell.origin != "sample") | F.lower(text).isin("true", "false")
        value = F.when(stated, text.try_cast("boolean"))
    else:
        value = number_of(text, cell)
    if cell.origin == "forced":
        return value
    return F.when(
        text.isNotNull(), F.coalesce(value, misfit(cell.name, cell.type, text, job.whose))
    )


def read_delimited(job: Job, dialect: Dialect, wanted: list[Cell], *more: Column) -> DataFrame:
    records, place = with_places(job, records_of(job, dialect))
    rows = Rows(records)
    cells = rows.let(cells_of(job, F.col("value"), dialect))
    keep_well_formed(job, rows, cells, dialect)
    raws = rows.let_all(*(F.btrim(F.get(cells, cell.place), F.lit(" \t")) for cell in wanted))
    texts = rows.let_all(*(present(raws[i], cell, dialect) for i, cell in enumerate(wanted)))
    if dialect.backslash:
        texts = [unescaped(t) if wanted[i].type == "text" else t for i, t in enumerate(texts)]
    values = [value_of(job, rows, texts[i], cell).alias(cell.name) for i, cell in enumerate(wanted)]
    # This column keeps later filters from being moved in among the steps above; see Rows.keep.
    task = F.spark_partition_id().alias(f"{OWN}task")
    return rows.table.select(*values, *more, *place, task).where(col(f"{OWN}task") >= 0)
