"""Files, through Hadoop's file systems, so that a path may be any URI that Spark reads."""

import re
from collections.abc import Iterator
from typing import Any, cast

from pyspark.sql import SparkSession

from .rows import JobError, say

BOOKKEEPING = re.compile(
    r"/(\.|~\$|_SUCCESS|_(common_)?metadata$|_(started|committed)_|_partitions\.json$)"
    r"|/(_temporary|_delta_log|_spark_metadata|__MACOSX)/"
    r"|/(read_?me|licen[cs]e|copying|changelog)(\.\w+)?$"
    r"|\.(crc|md5|sha\d*|md|pdf|html?|png|jpe?g|py|ipynb|sql|schema)$|/(thumbs\.db|desktop\.ini)$",
    re.IGNORECASE,
)


def as_pattern(uri: str) -> str:
    """Spark takes each path for a pattern. This one fits only the path itself."""
    return re.sub(r"[][{}*?\\]", r"\\\g<0>", uri)


class Files:
    """PySpark has no API for files, so this calls the Java classes that come with Spark."""

    def __init__(self, spark: SparkSession) -> None:
        self.java = cast(Any, spark._jvm)
        self.settings = spark._jsparkSession.sessionState().newHadoopConf()
        self.path = self.java.org.apache.hadoop.fs.Path
        self.sizes: dict[str, int] = {}  # of the files that `walk` has come by

    def system(self, uri: str) -> Any:
        system = self.path(uri).getFileSystem(self.settings)
        # The usual local file system leaves a checksum beside each file.
        return system.getRawFileSystem() if system.getUri().getScheme() == "file" else system

    def exists(self, uri: str) -> bool:
        return bool(self.system(uri).exists(self.path(uri)))

    def matches(self, uri: str) -> list[Any]:
        """The file or folder of this name or, if there is none, those that fit it as a pattern."""
        if self.exists(uri):
            return [self.system(uri).getFileStatus(self.path(uri))]
        return list(self.system(uri).globStatus(self.path(uri)) or [])

    def walk(self, status: Any) -> Iterator[tuple[str, int]]:
        """The URI and size of each file at or under a match."""
        uri = status.getPath().toString()
        if not status.isDirectory():
            self.sizes[uri] = status.getLen()
            yield uri, self.sizes[uri]
            return
        for inner in self.system(uri).listStatus(status.getPath()):
            yield from self.walk(inner)

    def read(self, uri: str, start: int, length: int) -> bytes:
        stream = self.system(uri).open(self.path(uri))
        try:
            stream.seek(start)
            return bytes(stream.readNBytes(length))
        finally:
            stream.close()

    def write(self, uri: str, text: str) -> None:
        stream = self.system(uri).create(self.path(uri))
        stream.write(text.encode())
        stream.close()

    def move(self, source: str, target: str) -> None:
        here, there = self.system(source), self.system(target)
        old, new = self.path(source), self.path(target)
        there.mkdirs(new.getParent())
        there.delete(new, False)
        if not (here.equals(there) and here.rename(old, new)):
            self.java.org.apache.hadoop.fs.FileUtil.copy(here, old, there, new, True, self.settings)

    def remove(self, uri: str) -> None:
        self.system(uri).delete(self.path(uri), True)


def hats_leaves(files: Files, root: str, names: list[str]) -> list[str]:
    """The files of a HATS catalog that hold its rows. Margins and indexes only repeat them."""
    repeats = tuple(
        name.rpartition("/")[0] + "/"
        for name in names
        if re.search(r"./(hats\.)?properties$", name)
        and re.search(rb"dataproduct_type\s*=\s*(margin|index)", files.read(root + name, 0, 2**20))
    )
    leaf = re.compile(r"/Norder=\d+/Dir=\d+/Npix=\d+[./]|/no-position/")
    return [name for name in names if leaf.search(name) and not name.startswith(repeats)]


def table_files(files: Files, root: str, names: list[str]) -> list[str]:
    """Of the files in a folder, those that hold the table, with each row once."""
    if any(name.endswith("/_INCOMPLETE") for name in names):
        raise JobError(f"{root}: The writing of this folder did not finish. Write it again.")
    if any("/Norder=" in name for name in names):
        names = hats_leaves(files, root, names)
    # A partition by week has each row in its week's file and in its year's.
    years = {
        re.sub(r"/weeks(/[^/]+)_\d+\.parquet$", r"\1.parquet", n) for n in names if "/weeks/" in n
    }
    repeated = {name for name in years if "/weeks/" not in name}
    return [name for name in names if name not in repeated and not BOOKKEEPING.search(name)]


def find_inputs(files: Files, inputs: list[str]) -> list[str]:
    found: list[str] = []
    for given in inputs:
        matches = files.matches(given)
        if not matches:
            raise JobError(f"{given}: There is no such file or folder. Check the path.")
        for match in matches:
            root = match.getPath().toString()
            is_aside = match.isFile() and BOOKKEEPING.search(root[root.rindex("/") :])
            if is_aside and len(inputs) * len(matches) > 1:
                say("notice", f"Passed over, as not a table: {root}.")
                continue
            names = [uri[len(root) :] for uri, size in files.walk(match) if size > 0]
            names.sort(key=lambda name: re.sub(r"\d+", lambda n: n[0].zfill(30), name.lower()))
            found += [root + name for name in table_files(files, root, names)]
    if not found:
        raise JobError(f"{inputs[0]}: There is no file with rows here. Check the path.")
    return found
