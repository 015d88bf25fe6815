"""Crossmatches: a join on HEALPix cells, which keeps the pairs that are close enough."""

import math
from functools import reduce
from typing import NamedTuple

from pyspark.sql import Column, DataFrame, Window
from pyspark.sql import functions as F

from .cells import FINEST_ORDER, cells_around, order_within, own_cell
from .healpix import healpix_cell
from .job import Job, Result
from .pairs import FIRST, SECOND, Side, paired_result, stored_side
from .rows import Rows, Sky, col, small_table
from .sky import DEG_PER_RAD, RAD_PER_DEG

HALF_TURN_ARCSEC = 648_000.0

# The square of the chord between a pair's unit vectors. It keeps its digits at tiny angles.
SQUARED = "~~squared"

# With no more candidates than this, one task goes down the list of them.
FEW_PAIRS = 5000

# Tables that make no more pairs than this in all are searched at their full radius at once.
SMALL_SEARCH = 1_000_000


class Radius(NamedTuple):
    """A radius that varies by row. Its values follow the position in `Side.by`."""

    name: str
    arcsec_per_unit: float
    is_sole: bool  # so a row without it matches nothing. Beside another radius, it counts as 0.


class Points(NamedTuple):
    """The rows of one table that can match."""

    table: DataFrame
    rows: int
    # Rows are classed by their radius, so that a few large ones do not make every cell large.
    widest: dict[int, float]  # the greatest radius in each class


def portable(function: str, radians: Column) -> Column:
    """A sine or a cosine with the last bit that Skysift gets, so that ties break the same way."""
    text = F.reflect(F.lit("java.lang.StrictMath"), F.lit(function), radians)
    return F.when(radians.isNotNull(), text.cast("double"))


def located(
    job: Job, side: Side, place: str, radius: Radius | None
) -> tuple[DataFrame, Points, dict[str, int]]:
    """The stored table, its points, and the notices of the rows that cannot match."""
    rows, (lon, lat, *given) = side.rows, side.by
    own, is_missing = F.lit(0.0), F.lit(False)
    if radius:
        value = rows.let(given[0])
        is_missing = value.isNull() | (value < 0)
        arcsec = F.least(value * radius.arcsec_per_unit, F.lit(HALF_TURN_ARCSEC))
        own = F.when(~is_missing, arcsec).otherwise(None if radius.is_sole else 0.0)
    turns = (portable(one, x * RAD_PER_DEG) for x in (lon, lat) for one in ("cos", "sin"))
    cos_lon, sin_lon, cos_lat, sin_lat = rows.let_all(*turns)
    cell = healpix_cell(rows, Sky(lon, lat, "icrs"), FINEST_ORDER)
    by = [is_missing, own, cos_lat * cos_lon, cos_lat * sin_lon, sin_lat, *cell]
    table, (is_missing, own, *point) = stored_side(job, side._replace(by=by), place)

    is_off = point[0].isNull()
    size = F.when(~is_off & own.isNotNull(), F.ceil(F.log2(F.greatest(own, F.lit(1.0))) / 3))
    counts = F.count("*"), F.count_if(is_off), F.count_if(is_missing), F.max(own)
    found = table.groupBy(size).agg(*counts).collect()
    usable = [row for row in found if row[0] is not None]
    whose = f"Rows of {side.name}"
    off_sky = f"{whose} that cannot match because they have no position: {{count}}."
    notices = {off_sky: sum(row[2] for row in found)}
    if radius:
        fate = "that cannot match" if radius.is_sole else "whose radius counts as 0"
        without = f"{whose} {fate} because {radius.name} is null or negative: {{count}}."
        notices[without] = sum(row[3] for row in found)
    parts = zip(["x", "y", "z", "face", "column", "row"], point, strict=True)
    named = [size.alias("size"), own.alias("radius"), *(one.alias(name) for name, one in parts)]
    points = table.where(size.isNotNull()).select(col(place), F.struct(*named).alias(f"{place} at"))
    widest = {row[0]: row[4] for row in usable}
    return table, Points(points, sum(row[1] for row in usable), widest), notices


def is_within(arcsec: Column) -> Column:
    chord = 2 * F.sin(arcsec / 3600 * RAD_PER_DEG / 2)
    return (arcsec >= HALF_TURN_ARCSEC) | (col(SQUARED) <= chord * chord)


def pairs_within(job: Job, first: Points, second: Points, fixed: float, most: float) -> DataFrame:
    """The pairs within `fixed` plus their two radii, and within `most`. All are in arcseconds."""
    # Each class of one table meets each of the other's, in cells that suit the two of them.
    meetings = [
        {"meeting": 100 * i + j, "one": i, "other": j, "order": order}
        for i, radius in first.widest.items()
        for j, other_radius in second.widest.items()
        for order in [order_within(min(most, fixed + radius + other_radius))]
    ]
    plan = F.broadcast(
        small_table(job.spark, meetings, "meeting int, one long, other long, order int")
    )
    a, b, order = col(f"{FIRST} at"), col(f"{SECOND} at"), F.col("order")
    rows = Rows(first.table.join(plan, a["size"] == F.col("one")))
    cell = cells_around(rows, order, a["face"], a["column"], a["row"])
    left = rows.table.select(col(FIRST), a, "meeting", cell.alias("cell"))
    right = second.table.join(plan, b["size"] == F.col("other"))
    cell = own_cell(order, b["face"], b["column"], b["row"])
    right = right.select(col(SECOND), b, "meeting", cell.alias("cell"))
    dx, dy, dz = (b[axis] - a[axis] for axis in "xyz")
    pairs = left.join(right, ["meeting", "cell"]).withColumn(SQUARED, dx * dx + dy * dy + dz * dz)
    varies = any([*first.widest.values(), *second.widest.values()])
    reach = fixed + (a["radius"] + b["radius"]) if varies else F.lit(fixed)
    return pairs.where(is_within(F.least(reach, F.lit(most)))).select(FIRST, SECOND, SQUARED)


def is_best(own: str, other: str) -> Column:
    """Whether a pair is the closest of its `own` row. Among equals the earlier row wins."""
    return F.row_number().over(Window.partitionBy(own).orderBy(SQUARED, other)) == 1


def closest_first(pairs: DataFrame) -> DataFrame:
    """Goes down a short list of pairs, and takes those whose rows are both still free."""

    def consider(taken: Column, pair: Column) -> Column:
        is_used = F.array_contains(taken[FIRST], pair[FIRST])
        is_used |= F.array_contains(taken[SECOND], pair[SECOND])
        return F.when(is_used, taken).otherwise(F.array_append(taken, pair))

    listed = pairs.agg(F.sort_array(F.collect_list(F.struct(SQUARED, FIRST, SECOND))).alias("all"))
    nothing = F.array().cast(f"array<struct<`{SQUARED}` double, `{FIRST}` long, `{SECOND}` long>>")
    return listed.select(F.inline(F.aggregate("all", nothing, consider)))


def one_to_one(job: Job, pairs: DataFrame) -> DataFrame:
    """What taking the closest pairs first gives, in rounds.

    A pair that is the best of both its rows is taken whatever else is. Each round takes all of
    those, and drops the other pairs of their rows.
    """
    rounds = []
    while (pairs := job.stored(pairs)).count() > FEW_PAIRS:
        is_mutual = is_best(FIRST, SECOND) & is_best(SECOND, FIRST)
        rounds.append(job.stored(pairs.withColumn("best", is_mutual).where("best").drop("best")))
        for place in (FIRST, SECOND):
            pairs = pairs.join(rounds[-1].select(place), place, "anti")
    return reduce(lambda taken, more: taken.unionByName(more), rounds, closest_first(pairs))


def find_pairs(
    job: Job, first: Points, second: Points, fixed: float, pick: str, is_self: bool
) -> DataFrame:
    """Unless all pairs are wanted, the search widens in steps, for the rows that still lack one."""
    widest = fixed + sum(max(one.widest.values(), default=0) for one in (first, second))
    is_stepped = pick != "all" and first.rows * second.rows > SMALL_SEARCH
    steps = [8.0**n for n in range(1, 7) if is_stepped and 2 * 8**n < widest]
    found = []
    for most in [*steps, math.inf]:
        pairs = pairs_within(job, first, second, fixed, most)
        if is_self:
            pairs = pairs.where(col(FIRST) != col(SECOND))
        if pick == "nearest":
            pairs = pairs.withColumn("best", is_best(FIRST, SECOND)).where("best").drop("best")
        found.append(job.stored(one_to_one(job, pairs) if pick == "one-to-one" else pairs))
        first = first._replace(table=first.table.join(found[-1].select(FIRST), FIRST, "anti"))
        if pick == "one-to-one":
            free = second.table.join(found[-1].select(SECOND), SECOND, "anti")
            second = second._replace(table=free)
        if most in steps and first.table.isEmpty():
            break
    return reduce(lambda pairs, more: pairs.unionByName(more), found)


def crossmatch(
    job: Job,
    first: Side,
    second: Side,
    arcsec: float,
    radii: tuple[Radius | None, Radius | None] = (None, None),
    pick: str = "nearest",  # or "all", or "one-to-one"
    keep: str = "matched",
    is_self: bool = False,
    once: bool = False,
) -> Result:
    """Pairs rows within `arcsec` plus their own radii. `by` starts with the position, in ICRS."""
    left, points, notices = located(job, first, FIRST, radii[0])
    right, other_points, more = located(job, second, SECOND, radii[1])
    pairs = find_pairs(job, points, other_points, arcsec, pick, is_self)
    if once:
        pairs = pairs.where(col(FIRST) < col(SECOND))
    rows, matched = left.count(), pairs.select(FIRST).distinct().count()
    within = "the radius" if any(radii) else f"{str(arcsec).removesuffix('.0')}″"
    found = "later row" if once else "match"
    outcome = f"Rows of {first.name} with a {found} within {within}: {matched:,} of {rows:,}."
    notices = {**notices, **more, outcome: 1}
    if keep == "unmatched":
        return paired_result(left.join(pairs, FIRST, "anti"), [FIRST], rows, notices)
    table = left.join(pairs.join(right, SECOND), FIRST, "left" if keep == "all" else "inner")
    half_chord = F.sqrt(SQUARED) / 2
    angle = 2 * F.asin(F.when(half_chord > 1, 1.0).otherwise(half_chord)) * DEG_PER_RAD * 3600
    order = [FIRST, "separation", SECOND]
    return paired_result(table.withColumn("separation", angle), order, rows, notices)
