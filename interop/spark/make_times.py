"""Writes a FITS table of times in one system, each with astropy's UTC: SYSTEM FILE."""

import sys

import erfa
import numpy as np
from astropy import units as u
from astropy.table import Table
from astropy.time import Time
from astropy.utils import iers

iers.conf.auto_download = False
leaps = Time([f"{y}-{m}-01" for y, m, lag in erfa.leap_seconds.get() if lag > 10])
# 2016-01-18 was a Monday.
times = (Time([*leaps, Time("2016-01-18")])[:, None] + [-1.25, 0.25] * u.s).ravel()

scale, path = sys.argv[1:]
counts = (getattr(times, scale) - Time(50814, format="mjd", scale=scale)).sec
table = Table({"TIME": counts * u.s, "utc": np.array(times.isot)})
table.meta.update(TIMESYS=scale.upper(), MJDREF=50814.0)
table.write(path)
