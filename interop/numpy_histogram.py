"""Writes a table of values and weights, and prints numpy's weighted histogram of it."""

import json
import sys

import numpy as np
from astropy.table import Table

random = np.random.default_rng(5)
x, w = random.normal(size=300_000), random.normal(1, 2, size=300_000)
x[::97], w[::89], w[::1013] = np.nan, np.nan, np.inf
Table({"x": x, "w": w}).write(sys.argv[1])

usable = np.isfinite(x) & np.isfinite(w)
counts, edges = np.histogram(x[usable], 25, (-2, 3))
sums, _ = np.histogram(x[usable], 25, (-2, 3), weights=w[usable])
print(json.dumps({"low": edges[:-1].tolist(), "count": counts.tolist(), "weight": sums.tolist()}))
