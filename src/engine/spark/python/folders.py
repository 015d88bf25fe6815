"""Writing a partitioned folder, with the index by which Skysift opens it again."""

import json
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from pyspark.sql import Column
from pyspark.sql import functions as F

from .job import Job, Result, new_folder
from .rows import OWN, PLACE, JobError, Rows, col, small_table
from .text import float_texts, time_text

MOST_PARTITIONS = 100_000


class Folder(NamedTuple):
    """What to write. The folder is named after the analysis, beside its result."""

    contents: dict[str, Any]  # as the index has it: name, format, header, columns and position
    stem: str  # the table's name, made safe for file names
    line: Callable[..., Column] | None = None  # for CSV, the text of a row
    header: str | None = None


def check_count(partitions: float) -> None:
    if partitions > MOST_PARTITIONS:
        raise JobError(
            f"This would make more than {MOST_PARTITIONS:,} partitions. "
            "Raise the target, or filter the rows."
        )


def csv_cell(text: Column) -> Column:
    """Text in quotes, where a reader might split it, trim it, skip it or take it for a null."""
    risky = r"""(?U)[",;|\t\r\n]|^[\s#'%(]|^//|\s$|^(|NULL|null|\\N)$"""
    quoted = F.concat(F.lit('"'), F.replace(text, F.lit('"'), F.lit('""')), F.lit('"'))
    return F.when(text.rlike(risky), quoted).otherwise(text)


def csv_line(rows: Rows, columns: list[dict[str, Any]]) -> Column:
    kinds = {column["name"]: column["type"] for column in columns}
    floats = [name for name, kind in kinds.items() if kind.startswith("float")]
    texts = float_texts(rows, *map(col, floats)) if floats else F.array()

    def cell(name: str) -> Column:
        if name in floats:
            return texts[floats.index(name)]
        write = {"text": csv_cell, "timestamp": time_text}.get(kinds[name])
        return write(col(name)) if write else col(name).cast("string")

    line = rows.let(F.array_join(F.array(*map(cell, kinds)), ",", ""))
    # Readers skip a row with nothing in it. Outside a column of text, "" is null too.
    filler = next((name for name in kinds if kinds[name] != "text"), columns[0]["name"])
    empty = ",".join('""' if name == filler else "" for name in kinds)
    return F.when(F.length(line) < len(kinds), empty).otherwise(line)


def write_files(
    job: Job,
    rows: Rows,
    folder: Folder,
    key: Column,
    paths: dict[str, str],
    by: Column | None = None,
) -> dict[str, int]:
    """Writes the rows of each key, sorted `by` a column, to its path. Gives the files' sizes."""
    own = [F.coalesce(key, F.lit("none")), F.lit(0) if by is None else by, col(PLACE)]
    names = [f"{OWN}key", f"{OWN}by", PLACE]
    if folder.line:
        written = [folder.line(rows, folder.contents["columns"]).alias("line")]
    else:
        written = [col(column["name"]) for column in folder.contents["columns"]]
    table = rows.table.select(*(own[i].alias(name) for i, name in enumerate(names)), *written)
    if folder.header is not None:
        keys = small_table(job.spark, [{"key": one} for one in paths], "key string")
        table = table.union(keys.select("key", F.lit(0), F.lit(-1), F.lit(folder.header)))
    # One shuffle brings the rows of a key to one task, which writes them as one file.
    table = table.repartition(col(names[0])).sortWithinPartitions(*map(col, names))
    scratch = job.scratch_folder()
    writer = table.drop(*names[1:]).write.partitionBy(names[0])
    writer.format("text" if folder.line else "parquet").save(scratch)
    sizes = {}
    for part, size in job.parts_in(scratch).items():
        path = paths[re.findall(r"key=([^/]+)/[^/]+$", part)[0]]
        job.files.move(part, f"{job.output}/{job.analysis}/{path}")
        sizes[path] = size
    if len(sizes) < len(paths):
        raise JobError("Some partitions were not written. Give --scratch a shared folder.")
    return sizes


class Cut(NamedTuple):
    """How the rows divide."""

    by: str
    key: Column  # text that names each row's partition; null if it has no position or time
    partitions: dict[str, dict[str, Any]]  # by key: the path, the count and the bounds
    unplaced: int
    schema: str  # of the result
    sort: Column | None = None


def write_folder(
    job: Job, rows: Rows, cut: Cut, folder: Folder, more: Callable[[str], None]
) -> None:
    """Writes the partitions, `more` files, and the index. Until then the folder is marked."""
    if not cut.partitions:
        need = "time" if cut.by == "week" else "position"
        raise JobError(f"No row has a {need}, so there are no partitions. Check the filters.")
    root = new_folder(job)
    apart = f"{apart_folder(cut)}/part-00000.{folder.contents['format']}"
    entries = {key: dict(one) for key, one in cut.partitions.items()}
    if cut.unplaced:
        entries["none"] = {"count": cut.unplaced, "path": apart}
    paths = {key: entry["path"] for key, entry in entries.items()}
    sizes = write_files(job, rows, folder, cut.key, paths, cut.sort)
    for entry in entries.values():
        entry["bytes"] = sizes[entry["path"]]
    more(root)
    index = {"skysiftPartitions": 1, **folder.contents, "unplaced": entries.pop("none", None)}
    index.update(by=cut.by, partitions=list(entries.values()))
    job.files.write(f"{root}/_partitions.json", json.dumps(index, indent=2) + "\n")
    job.files.remove(f"{root}/_INCOMPLETE")


def apart_folder(cut: Cut) -> str:
    return "no-time" if cut.by == "week" else "no-position"


def partition_result(job: Job, cut: Cut, target: int | None = None) -> Result:
    lines = [{**one, "place": place} for place, one in enumerate(cut.partitions.values())]
    counts = [line["count"] for line in lines] or [0]
    need = "readable time" if cut.by == "week" else "position on the sky"
    notices = {
        f"Rows with no {need}: {{count}}. They go apart, in {apart_folder(cut)}/.": cut.unplaced
    }
    if target:
        balance = (
            f"Partitions: {len(lines):,}, of {min(counts):,} to {max(counts):,} rows. "
            f"The largest is {max(counts) / target:.2f} times the target of {target:,}. "
            f"Above the target: {sum(count > target for count in counts):,}."
        )
        notices[balance] = 1
    table = small_table(job.spark, lines, f"place int, {cut.schema}")
    return Result(table, [F.col("place")], sum(counts), notices, hidden=["place"])
