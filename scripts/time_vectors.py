"""Writes src/engine/table/fixtures/times.json: instants in each time system, from astropy."""

import json
import warnings
from datetime import datetime
from pathlib import Path

import erfa
import numpy as np
from astropy import units as u
from astropy.time import Time
from astropy.utils import iers

FIXTURE = Path(__file__).resolve().parent.parent / "src/engine/table/fixtures/times.json"
SCALES = ["utc", "tai", "tt", "tdb", "tcb", "tcg"]


def seconds_shown(time: Time) -> float:
    shown: datetime = time.datetime
    return round((shown - datetime(1970, 1, 1)).total_seconds(), 6)


def row(time: Time) -> dict[str, float]:
    shown = {scale.upper(): seconds_shown(getattr(time, scale)) for scale in SCALES}
    return {**shown, "GPS": round(time.gps + seconds_shown(Time("1980-01-06")), 6)}


def instants() -> list[Time]:
    """Either side of each leap second, and some others from 1950 on."""
    leaps = [Time(f"{y}-{m}-01") for y, m, lag in erfa.leap_seconds.get() if lag > 10]
    days = np.random.default_rng(1972).uniform(33_282, 61_400, 40)
    near = [leap + seconds * u.s for leap in leaps for seconds in (-1.25, 0.25)]
    return [*near, *(Time(day, format="mjd") for day in sorted(days))]


if __name__ == "__main__":
    iers.conf.auto_download = False
    warnings.simplefilter("ignore", erfa.ErfaWarning)
    lines = ",\n".join(f"  {json.dumps(row(time))}" for time in instants())
    FIXTURE.write_text(f"[\n{lines}\n]\n")
