"""Planets by their Earth Similarity Index."""

import math

from pyspark.sql import Column
from pyspark.sql import functions as F

from .job import Result
from .numeric import similarity
from .rows import PLACE, Rows, col

NAMED_IN_NOTICE = 5


def precedence(flag: Column | None = None, date: Column | None = None) -> Column:
    """Least for the default solution, then for the latest by year and month, then for the first."""
    parts = []
    if flag is not None:
        parts.append(F.when(flag.rlike(r"(?i)^\s*(1|true)\s*$"), 0).otherwise(1).alias("flag"))
    if date is not None:
        for group, name in enumerate(["year", "month"], 1):
            digits = F.regexp_extract(date, r"^\s*(\d{4})(?:[-/](\d\d?))?", group)
            parts.append((-F.coalesce(digits.try_cast("int"), F.lit(0))).alias(name))
    return F.struct(*parts, col(PLACE).alias("place"))


def planets(
    rows: Rows,
    name: Column,
    flux: Column,
    radius: Column,
    above: float,
    rule: str,
    filter_first: bool = False,
    choose_by: Column | None = None,
    unscored: bool = False,
) -> Result:
    """Flux and radius are in Earth units. A planet's ESI is the mean over its rows, or else that
    of the row with the least `choose_by`. `rule` says which, in words.
    """
    name, flux, radius = rows.let_all(name, flux, radius)
    score = rows.let(similarity(rows, flux, radius))
    if choose_by is None:
        counted = F.when(score > above, score) if filter_first else score
        esi, used_rows = F.avg(counted), F.count(counted)
    else:
        esi = F.min_by(score, F.when(score.isNotNull(), rows.let(choose_by)))
        used_rows = F.least(F.count(score), F.lit(1))
    has_flux, has_radius = (F.count_if((one > 0) & (one < math.inf)) > 0 for one in (flux, radius))
    lacks = (
        F.when(has_flux & has_radius, "radius and flux in one row")
        .when(has_flux, "radius")
        .when(has_radius, "flux")
        .otherwise("radius and flux")
    )
    found = (
        rows.table.groupBy(name.alias("planet"))
        .agg(
            esi.alias("esi"),
            used_rows.alias("rows"),
            F.when(F.count(score) == 0, lacks).alias("lacks"),
            F.count_if(score.isNull() | name.isNull()).alias("dropped"),
        )
        .localCheckpoint()
    )
    planet = F.col("planet")
    named = planet.isNotNull()
    is_lacking = named & F.col("lacks").isNotNull()
    totals = F.sum(F.when(named, F.col("rows"))), F.sum("dropped"), F.count_if(is_lacking)
    used, dropped, missing = found.agg(*totals).collect()[0]
    notice = "Rows left out of the ESI for lack of a name, or a positive flux and radius: {count}."
    lacking = found.where(is_lacking).select(planet, "lacks", F.col("dropped").alias("rows"))
    if unscored:
        return Result(lacking, [planet], used or 0, {notice: dropped})
    first = lacking.orderBy(planet).take(NAMED_IN_NOTICE)
    names = ", ".join(f"{one.planet} (lacks {one.lacks})" for one in first)
    more = ", …" if missing > len(first) else ""
    listed = (
        f"Planets that cannot be scored: {missing:,}. {names}{more}; --unscored lists them all."
    )
    ranked = found.where(named & (F.col("esi") > above)).select(planet, "esi", "rows")
    notices = {rule: 1, listed: missing, notice: dropped}
    return Result(ranked, [F.desc("esi"), planet], used or 0, notices)
