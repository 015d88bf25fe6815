"""Makes tables in FOLDER or, given CASES as JSON, holds joins and stacks of them to pandas.

For each case it prints the number of rows, or else how the result differs.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

random = np.random.default_rng(13)


def with_nulls(values: object, rows: int, share: float = 0.02) -> pa.Array:
    return pa.array(values, mask=random.random(rows) < share)


def catalog(rows: int, value: str) -> pa.Table:
    """Neighbouring ids are one float, so a comparison that is not exact finds false matches."""
    ids = 2**62 + random.integers(0, 300_000, rows)
    return pa.table(
        {
            "id": with_nulls(ids, rows),
            f"{value}_unsigned": with_nulls(ids.astype(np.uint64), rows),
            f"{value}_text": with_nulls(np.char.zfill(ids.astype(str), 21), rows),
            "plate": with_nulls(random.integers(0, 40_000, rows).astype(np.int32), rows),
            "band": with_nulls(random.choice(["u", "g", "r", "í", "z"], rows), rows),
            value: with_nulls(random.normal(size=rows), rows),
            f"{value}_flag": with_nulls(random.random(rows) < 0.5, rows),
        }
    )


def make(folder: Path) -> None:
    """The tables have several chunks each, but for the small one."""
    for name, rows in [("first", 120_000), ("large", 110_000), ("small", 3000)]:
        table = catalog(rows, name)
        if name == "small":
            table = table.set_column(3, "plate", table["plate"].cast(pa.float64()))
        parts = folder / name
        parts.mkdir()
        for start in range(0, rows, 45_000):
            pq.write_table(table.slice(start, 45_000), parts / f"part-{start:06}.parquet")


def read(path: str) -> pd.DataFrame:
    return pq.read_table(path).to_pandas(types_mapper=pd.ArrowDtype)


def as_key(column: pd.Series) -> pd.Series:
    is_text = pa.types.is_string(column.dtype.pyarrow_dtype)
    return column if is_text and column.name == "band" else column.astype("int64[pyarrow]")


def merged(first: pd.DataFrame, second: pd.DataFrame, keep: str, on: list[str]) -> pd.DataFrame:
    pairs = [key.split("=") for key in on]
    keys = [f"key{n}" for n in range(len(pairs))]
    left = first.assign(**{k: as_key(first[a]) for k, (a, _) in zip(keys, pairs, strict=True)})
    right = second.assign(**{k: as_key(second[b]) for k, (_, b) in zip(keys, pairs, strict=True)})
    shared = [a for a, b in pairs if a == b and first[a].dtype == second[b].dtype]
    # In pandas, unlike SQL, null matches null.
    right = right.dropna(subset=keys).drop(columns=shared)
    both = left.merge(right, on=keys, how="left", suffixes=("", "_2"), indicator=True)
    if keep == "unmatched":
        return both.loc[both["_merge"] == "left_only", first.columns]
    kept = both if keep == "all" else both[both["_merge"] == "both"]
    return kept.drop(columns=[*keys, "_merge"])


def stacked(paths: list[str]) -> pd.DataFrame:
    whole = pd.concat([read(one).assign(table=Path(one).name) for one in paths])
    whole["table"] = whole.pop("table").astype(pd.ArrowDtype(pa.string()))
    return whole


def verdict(result: str, tables: list[str], keep: str = "", on: str = "") -> int | str:
    if on:
        expected = merged(read(tables[0]), read(tables[1]), keep, on.split(","))
    else:
        expected = stacked(tables)
    found, expected = read(result), expected.reset_index(drop=True)
    if found.equals(expected):
        return len(found)
    return f"Skysift:\n{found}\n{found.dtypes}\npandas:\n{expected}\n{expected.dtypes}"


if len(sys.argv) == 2:
    make(Path(sys.argv[1]))
else:
    print(json.dumps([verdict(**case) for case in json.loads(sys.argv[2])]))
