"""The session, the arguments and the result files."""

import argparse
import copy
import json
import re
import sys
import time
import uuid
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from pyspark.sql import Column, DataFrame, SparkSession

from .files import Files, as_pattern, find_inputs
from .rows import JobError, say

SETTINGS = {
    # As in Skysift: `B` and `b` are two columns, times are UTC, and x / 0 is null, not an error.
    "spark.sql.caseSensitive": "true",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.ansi.enabled": "false",
    "spark.sql.parquet.inferTimestampNTZ.enabled": "false",
    "spark.sql.parquet.outputTimestampType": "TIMESTAMP_MICROS",
    "spark.sql.legacy.parquet.nanosAsLong": "true",
    "spark.sql.legacy.javaCharsets": "true",
    # With many intermediate columns, these two take longer than they are worth.
    "spark.sql.constraintPropagation.enabled": "false",
    "spark.python.sql.dataFrameDebugging.enabled": "false",
    # The JVM never compiles a longer method to machine code.
    "spark.sql.codegen.hugeMethodLimit": "8000",
}

# Starts an error that tells a reader to try again, more slowly and with more care.
IRREGULAR = "Irregular text: "


class Result(NamedTuple):
    table: DataFrame
    order: list[Column]  # the columns to sort it by
    rows: int  # of the input, that went into it
    notices: dict[str, int]  # what to say of the rows left out, and how many they are
    chosen: dict[str, Any] | None = None  # parameters that were found from the data
    hidden: list[str] | None = None  # columns that serve only to sort it
    is_large: bool = False  # it has the rows of the input, and not a summary of them


class Job:
    """What an analysis needs to know of this run."""

    def __init__(
        self, spark: SparkSession, tables: dict[str, list[str]], output: str, scratch: str
    ) -> None:
        self.spark = spark
        self.files = Files(spark)
        self.tables = {name: find_inputs(self.files, inputs) for name, inputs in tables.items()}
        self.output = output
        self.scratch = f"{scratch}/_scratch-{uuid.uuid4().hex}"
        self.analysis = ""
        self.irregular: set[str] = set()
        self.counted: set[object] = set()  # what a notice has told of already
        self.made: dict[Callable[[Job], Result], Result] = {}
        # What a reader is to read, and what its messages end with. See `table` and `ordered`.
        self.inputs = self.tables[""]
        self.whose = ""
        self.in_order = False

    def table(self, name: str) -> "Job":
        """The job as it is for a table that --with names."""
        job = copy.copy(self)
        job.inputs, job.whose = self.tables[name], f' This is in the table "{name}".'
        return job

    def ordered(self) -> "Job":
        """The job as it is for an analysis that needs the PLACE of each row."""
        job = copy.copy(self)
        job.in_order = True
        return job

    def scratch_folder(self) -> str:
        return f"{self.scratch}/{uuid.uuid4().hex}"

    def parts_in(self, folder: str) -> dict[str, int]:
        """The files that Spark wrote to a folder, and their sizes."""
        found = (file for match in self.files.matches(folder) for file in self.files.walk(match))
        parts = {uri: size for uri, size in found if re.search(r"/part-[^/]*$", uri)}
        if not parts:
            raise JobError(
                f"The driver cannot see what the executors wrote to {self.scratch}. "
                "Give --scratch a folder or URI that all machines share."
            )
        return parts

    def stored(self, table: DataFrame) -> DataFrame:
        """Has the executors write the rows down, so that they are computed only once."""
        folder = self.scratch_folder()
        table.write.parquet(folder)
        self.parts_in(folder)
        return self.spark.read.schema(table.schema).parquet(as_pattern(folder))


def new_folder(job: Job) -> str:
    """The folder named after the analysis, with a mark that stays until it is complete."""
    root = f"{job.output}/{job.analysis}"
    if job.files.exists(root) and not job.files.exists(f"{root}/_INCOMPLETE"):
        raise JobError(f"{root}: This exists already. Remove it, or choose another output.")
    job.files.remove(root)
    job.files.write(f"{root}/_INCOMPLETE", "Skysift has not finished writing this folder.\n")
    return root


def save_large(job: Job, result: Result) -> None:
    """The executors sort the rows and write them as a folder, whose files are in order by name."""
    folder, root = job.scratch_folder(), new_folder(job)
    ordered = result.table.orderBy(*result.order).drop(*result.hidden or [])
    # A reader takes a row group at a time, so this bounds its memory.
    ordered.write.option("parquet.block.size", 16 << 20).parquet(folder)
    parts = sorted(job.parts_in(folder), key=lambda uri: int(re.findall(r"/part-(\d+)", uri)[-1]))
    for number, part in enumerate(parts):
        job.files.move(part, f"{root}/part-{number:06}.parquet")
    job.files.remove(f"{root}/_INCOMPLETE")


def save(job: Job, result: Result, about: dict[str, Any]) -> None:
    """Writes one Parquet file that carries its recipe, so that the page can show it."""
    folder = job.scratch_folder()
    ordered = result.table.repartition(1).sortWithinPartitions(*result.order)
    ordered.drop(*result.hidden or []).write.parquet(folder)
    part, draft = max(job.parts_in(folder)), f"{folder}/result"
    # Spark cannot add metadata, but its Parquet library can, while it copies the rows.
    path, settings = job.files.path, job.files.settings
    parquet = job.files.java.org.apache.parquet.hadoop
    reader = parquet.ParquetFileReader.open(settings, path(part))
    writer = parquet.ParquetFileWriter(settings, reader.getFileMetaData().getSchema(), path(draft))
    writer.start()
    reader.appendTo(writer)
    writer.end({"skysift.result": json.dumps(about)})
    reader.close()
    job.files.move(draft, f"{job.output}/{job.analysis}.parquet")


def cause_of(error: Exception) -> str:
    """What went wrong, out of the chain of exceptions that Spark wraps around it."""
    java = getattr(error, "java_exception", None) or getattr(error, "_origin", None)
    messages = [] if java else [str(error)]
    while java:
        messages.append(java.getMessage() or java.toString())
        java = java.getCause()
    root = messages[-1].strip()
    if ours := re.search(r"\[USER_RAISED_EXCEPTION\] (.*?) SQLSTATE", root, re.DOTALL):
        return ours[1]
    if in_python := re.findall(r"^[\w.]*(?:Error|Exception): (.*)", root, re.MULTILINE):
        return str(in_python[-1])
    ends = dict.fromkeys(text.strip().partition("\n")[0] for text in (messages[0], root))
    return " ".join(text for text in ends if not text.startswith("Job aborted") or len(ends) == 1)


def tell(notices: dict[str, int]) -> None:
    for text, count in notices.items():
        if count:
            say("notice", text.replace("{count}", f"{count:,}"))


def carry_out(job: Job, analysis: Callable[[Job], Result], about: dict[str, Any]) -> None:
    while True:
        try:
            result = analysis(job)
            break
        except Exception as error:
            cause = cause_of(error)
            if not cause.startswith(IRREGULAR) or cause in job.irregular:
                raise
            job.irregular.add(cause)
    tell(result.notices)
    if result.is_large:
        save_large(job, result)
        return
    for spec in about["recipe"]["views"]:
        if spec["id"] == job.analysis:
            spec["params"].update(result.chosen or {})
    save(job, result, {**about, "analysis": job.analysis, "rows": result.rows})


def arguments(others: Sequence[str]) -> argparse.Namespace:
    """`tables` has the inputs of the `others` by their names, and those of the first under ""."""
    parser = argparse.ArgumentParser(description="Runs a Skysift recipe on Spark.")
    parser.add_argument("inputs", nargs="+", help="files, folders or patterns that make one table")
    parser.add_argument("--output", required=True, help="the folder for the results")
    parser.add_argument("--scratch", help="a folder that all machines share (the output)")
    if others:
        about = f"an input of another table, repeatable. TABLE is one of: {', '.join(others)}"
        parser.add_argument(
            "--with", dest="more", action="append", required=True, metavar="TABLE=INPUT", help=about
        )
    given = parser.parse_args()
    given.tables = {"": given.inputs}
    for text in given.more if others else []:
        table, _, path = text.partition("=")
        if table not in others and len(others) > 1:
            parser.error(f"--with {text}: Start it with one of: {'=, '.join(others)}=")
        table, path = (table, path) if table in others else (others[0], text)
        given.tables.setdefault(table, []).append(path)
    for table in others:
        if table not in given.tables:
            parser.error(f'The table "{table}" has no input. Add --with {table}=INPUT')
    return given


def main(
    analyses: dict[str, Callable[[Job], Result]], about: dict[str, Any], others: Sequence[str] = ()
) -> None:
    given = arguments(others)
    job = None
    try:
        spark = SparkSession.builder.appName("Skysift").config(map={**SETTINGS}).getOrCreate()
        spark.sparkContext.setLogLevel("WARN")
        job = Job(spark, given.tables, given.output, given.scratch or given.output)
        for name, analysis in analyses.items():
            job.analysis = name
            say("running", name)
            start = time.monotonic()
            carry_out(job, analysis, about)
            say("done", f"{name} took {time.monotonic() - start:.1f} s")
    except Exception as error:
        say("error", cause_of(error))
        sys.exit(1)
    finally:
        if job:
            job.files.remove(job.scratch)
            job.spark.stop()
