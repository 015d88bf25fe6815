"""Writes a table to FILE, and prints numpy's statistics of it by key and by pixel, as JSON."""

import json
import sys

import healpy as hp
import numpy as np
from astropy.table import Table
from numpy.typing import NDArray

Numbers = NDArray[np.float64]

# The largest group has more values than a worker sorts at once.
ROWS = 1_500_000
random = np.random.default_rng(12)
ra, dec = random.uniform(0, 360, ROWS), random.uniform(-90, 90, ROWS)
key = np.where(random.random(ROWS) < 0.9, 0, random.integers(1, 500, ROWS))
x = np.where(random.random(ROWS) < 0.02, np.nan, random.standard_cauchy(ROWS) + 3)
w = np.where(random.random(ROWS) < 0.02, np.nan, random.uniform(0.1, 2, ROWS))
Table({"ra": ra, "dec": dec, "key": key, "x": x, "w": w}).write(sys.argv[1])


def statistics(values: Numbers, weights: Numbers) -> dict[str, float]:
    both = ~np.isnan(values + weights)
    known = values[~np.isnan(values)]
    median = np.quantile(known, 0.5)
    return {
        "median(x)": median,
        "quantile(x,0.16)": np.quantile(known, 0.16),
        "quantile(x,0.999)": np.quantile(known, 0.999),
        "mad(x)": np.quantile(np.abs(known - median), 0.5),
        "stddev(x)": np.std(known, ddof=1),
        "sem(x)": np.std(known, ddof=1) / np.sqrt(len(known)),
        "wmean(x,w)": np.average(values[both], weights=weights[both]),
    }


def by(labels: NDArray[np.int64]) -> dict[int, dict[str, float]]:
    return {int(one): statistics(x[labels == one], w[labels == one]) for one in np.unique(labels)}


pixel = hp.ang2pix(2, ra, dec, lonlat=True)
print(json.dumps({"all": statistics(x, w), "key": by(key), "pixel": by(pixel)}))
