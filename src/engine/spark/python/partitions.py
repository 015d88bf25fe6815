"""Three ways to cut a table into files. Counting passes find the cuts, and a last pass writes."""

import math
import re
from collections import Counter
from typing import Any

from pyspark.sql import Column, DataFrame, Window
from pyspark.sql import functions as F

from .folders import Cut, Folder, check_count, partition_result, write_files, write_folder
from .healpix import healpix
from .job import Job, Result
from .rows import Rows, Sky, bisect, col, constants, small_table
from .times import week_of, week_year


def usual_target(rows: int) -> int:
    """A round number of rows that gives about a hundred partitions."""
    share = max(10, rows / 100)
    power = 10 ** math.floor(math.log10(share))
    return next(int(digit * power) for digit in (1, 2, 5, 10) if digit * power >= share)


def extents(table: DataFrame, *keys: str) -> list[dict[str, Any]]:
    """The count and the bounds of the `ra` and `decl` in each group."""
    ends = {"min": F.min, "max": F.max}
    bounds = [ends[end](axis).alias(f"{axis}_{end}") for axis in ("ra", "decl") for end in ends]
    found = table.groupBy(*keys).agg(F.count("*").alias("count"), *bounds)
    return [row.asDict() for row in sorted(found.where(F.col("ra_min").isNotNull()).collect())]


def quantiles(table: DataFrame, ranks: dict[int, list[int]]) -> dict[tuple[int, int], float]:
    """The exact `value` at each rank, from 0, of each `band`, with no one task sorting them all.

    One pass counts the rows in narrow buckets. Another sorts only the buckets that hold a rank.
    """
    pairs = [{"band": band, "rank": rank} for band, some in ranks.items() for rank in set(some)]
    wanted = small_table(table.sparkSession, pairs, "band int, rank long")
    table = table.dropna().withColumn("bucket", F.floor(F.col("value") * 10))
    count, place = F.col("count"), F.col("rank") - F.col("below")
    up_to = F.sum(count).over(Window.partitionBy("band").orderBy("bucket"))
    buckets = table.groupBy("band", "bucket").count().withColumn("below", up_to - count)
    held = buckets.join(F.broadcast(wanted), "band").where(place.between(0, count - 1))
    held = held.select("band", "bucket", "rank", place.alias("place")).localCheckpoint()
    in_order = F.row_number().over(Window.partitionBy("band", "bucket").orderBy("value")) - 1
    inside = table.join(F.broadcast(held), ["band", "bucket"], "semi").withColumn("place", in_order)
    found = inside.join(F.broadcast(held), ["band", "bucket", "place"])
    return {(row["band"], row["rank"]): row["value"] for row in found.collect()}


def interval_of(
    rows: Rows,
    band: Column,
    value: Column,
    cuts: dict[int, tuple[int, float, float, int]],
    even: bool,
) -> Column:
    """Each row's interval in its band. `cuts` has each band's rows, range and count of intervals.

    The intervals are `even` in their counts of rows, or else in their widths.
    """
    all_bands = [cuts.get(i, (0, 0.0, 0.0, 1)) for i in range(max(cuts, default=0) + 1)]
    if not even:
        low, high, count = (constants([one[i] for one in all_bands])[band] for i in (1, 2, 3))
        equal = F.least(count - 1, F.floor((value - low) / (high - low) * count))
        return rows.let(
            F.when(value.isNotNull(), F.when(high > low, equal).otherwise(0)).cast("int")
        )
    ranks = {i: [k * one[0] // one[3] for k in range(1, one[3])] for i, one in cuts.items()}
    at = quantiles(rows.select(band=band, value=value), ranks)
    lists = [[at[i, rank] for rank in ranks.get(i, [])] for i in range(len(all_bands))]
    own = F.array(*map(constants, lists))[band]
    return rows.let(F.when(value.isNotNull(), bisect(rows, own, max(map(len, lists)), value)))


def partition_by_sky(
    job: Job,
    rows: Rows,
    sky: Sky,
    folder: Folder | None,
    bands: int | None = None,
    target: int | None = None,
    even: bool = False,
) -> Result:
    """Bands of declination, each cut into as many rectangles as its rows call for."""
    survey = F.count("*"), F.count(sky.lat), F.min(sky.lat), F.max(sky.lat)
    total, placed, south, north = rows.table.agg(*survey).collect()[0]
    target = target or usual_target(placed)
    check_count(placed / target)
    bands = bands or max(1, math.floor(math.sqrt(placed / target / 2) + 0.5))
    whole = {0: (placed, south, north, bands)} if placed else {}
    band = interval_of(rows, F.lit(0), sky.lat, whole, even)
    in_bands = {
        one["band"]: (one["count"], one["ra_min"], one["ra_max"], math.ceil(one["count"] / target))
        for one in extents(rows.select(band=band, ra=sky.lon, decl=sky.lat), "band")
    }
    rectangle = interval_of(rows, band, sky.lon, in_bands, even)
    table = rows.select(part_decl=band, part_ra=rectangle, ra=sky.lon, decl=sky.lat)
    ending = folder.contents["format"] if folder else ""
    partitions = {}
    for one in extents(table, "part_decl", "part_ra"):
        name = f"{one['part_decl']}-{one['part_ra']}"
        partitions[name] = {**one, "path": f"{name}/part-00000.{ending}"}
    schema = (
        "part_decl long, part_ra long, count long, "
        "ra_min double, ra_max double, decl_min double, decl_max double"
    )
    cut = Cut("sky", F.concat(band, F.lit("-"), rectangle), partitions, total - placed, schema)
    if folder:
        write_folder(job, rows, cut, folder, lambda _: None)
    return partition_result(job, cut, target)


def partition_by_week(job: Job, rows: Rows, time: Column, folder: Folder | None) -> Result:
    """A file for each week, and one for each year."""
    time = rows.let(time)
    time = rows.let(F.when(F.year(time).between(1, 9999), time))
    year, week = rows.let_all(week_year(time), week_of(time))
    found = rows.select(year=year, week=week).groupBy("year", "week").count().collect()
    weeks = sorted(row for row in found if row["year"] is not None)
    check_count(len(weeks))
    stem = folder.stem if folder else ""
    partitions = {
        f"{y}-{w}": {"year": y, "week": w, "count": n, "path": f"{y}/weeks/{stem}_{y}_{w}.parquet"}
        for y, w, n in weeks
    }
    unplaced = sum(row["count"] for row in found if row["year"] is None)
    key = F.concat(year, F.lit("-"), week)
    cut = Cut("week", key, partitions, unplaced, "year long, week long, count long")

    def write_years(_: str) -> None:
        assert folder
        rows.keep(year.isNotNull())
        paths = {str(y): f"{y}/{stem}_{y}.parquet" for y, _, _ in weeks}
        write_files(job, rows, folder, year.cast("string"), paths, week)

    if folder:
        write_folder(job, rows, cut, folder, write_years)
    return partition_result(job, cut)


# Splitting stops here, at 0.013 arcseconds, so that many rows on one spot stay together.
DEEPEST_ORDER = 24


def hats_pixels(rows: Rows, index: Column, target: int) -> list[tuple[int, int, int]]:
    """The order, pixel and count of each leaf. A pixel over the target splits in four."""
    leaves: list[tuple[int, int, int]] = []
    order, crowded = 0, set(range(12))
    while crowded:
        # A pass goes down as many orders as the driver can comfortably hold counts for.
        last = min(DEEPEST_ORDER, order + max(1, int(math.log2(2**18 / len(crowded)) / 2)))
        parent, pixel = (F.shiftright(index, 2 * (29 - level)) for level in (order, last))
        parents = small_table(
            rows.table.sparkSession, [{"parent": p} for p in crowded], "parent long"
        )
        inside = rows.select(parent=parent, pixel=pixel).join(F.broadcast(parents), "parent")
        found = inside.groupBy("pixel").count().collect()
        for level in range(order, last + 1):
            counts: Counter[int] = Counter()
            for fine, count in found:
                counts[fine >> 2 * (last - level)] += count
            crowded = {p for p, count in counts.items() if count > target and level < DEEPEST_ORDER}
            leaves += [(level, p, count) for p, count in counts.items() if p not in crowded]
            found = [row for row in found if row[0] >> 2 * (last - level) in crowded]
        order = last
        check_count(len(leaves) + len(crowded))
    return sorted(leaves, key=lambda leaf: leaf[1] * 4 ** (DEEPEST_ORDER - leaf[0]))


def write_hats_files(
    job: Job, rows: Rows, cut: Cut, folder: Folder, names: list[str], root: str
) -> None:
    """What a HATS catalog has besides its rows. `names` are its columns of RA and declination."""
    scratch = job.scratch_folder()
    columns = [col(column["name"]) for column in folder.contents["columns"]]
    rows.table.select(columns).limit(0).write.parquet(scratch)
    job.files.move(max(job.parts_in(scratch)), f"{root}/dataset/_common_metadata")
    leaves = cut.partitions.values()
    listed = "".join(f"{leaf['order']},{leaf['pixel']}\n" for leaf in leaves)
    job.files.write(f"{root}/partition_info.csv", f"Norder,Npix\n{listed}")
    properties = {
        "obs_collection": folder.stem,
        "dataproduct_type": "object",
        "hats_nrows": sum(leaf["count"] for leaf in leaves),
        "hats_col_ra": names[0],
        "hats_col_dec": names[1],
        "hats_col_healpix": "_healpix_29",
        "hats_col_healpix_order": 29,
        "hats_npix_suffix": ".parquet",
        "hats_order": max(leaf["order"] for leaf in leaves),
        "hats_max_rows": max(leaf["count"] for leaf in leaves),
        "hats_builder": "Skysift",
    }

    def escaped(found: re.Match[str]) -> str:
        return re.sub("....", r"\\u\g<0>", found[0].encode("utf-16-be").hex())

    lines = [
        f"{key}=" + re.sub(r"[^!-\[\]-~]", escaped, str(one)) for key, one in properties.items()
    ]
    for name in ("properties", "hats.properties"):
        job.files.write(f"{root}/{name}", "\n".join(lines) + "\n")


def partition_by_healpix(
    job: Job,
    rows: Rows,
    sky: Sky,
    folder: Folder | None,
    names: list[str],
    target: int | None = None,
) -> Result:
    """A HATS catalog, as LSDB reads it. If the table lacks the columns `names`, it gets them."""
    index = rows.let(healpix(rows, sky, 29))
    total, placed = rows.table.agg(F.count("*"), F.count(sky.lat)).collect()[0]
    target = target or usual_target(placed)
    leaves = hats_pixels(rows, index, target)
    partitions = {
        str(place): {
            "order": order,
            "pixel": pixel,
            "count": count,
            "path": f"dataset/Norder={order}/Dir={pixel - pixel % 10_000}/Npix={pixel}.parquet",
        }
        for place, (order, pixel, count) in enumerate(leaves)
    }
    starts = [pixel * 4 ** (DEEPEST_ORDER - order) for order, pixel, _ in leaves[1:]]
    place = bisect(
        rows, constants(starts), len(starts), F.shiftright(index, 2 * (29 - DEEPEST_ORDER))
    )
    key = F.when(index.isNotNull(), place.cast("string"))
    cut = Cut(
        "healpix", key, partitions, total - placed, "order long, pixel long, count long", index
    )
    if folder:
        rows.add("_healpix_29", index)
        for name, degrees in zip(names, (sky.lon, sky.lat), strict=True):
            if name not in rows.table.columns:
                rows.add(name, degrees)
        write_folder(
            job,
            rows,
            cut,
            folder,
            lambda root: write_hats_files(job, rows, cut, folder, names, root),
        )
    return partition_result(job, cut, target)
