"""Positions at another epoch."""

import math
from collections.abc import Callable
from typing import NamedTuple

from pyspark.sql import Column
from pyspark.sql import functions as F

from .job import Job
from .rows import JobError, Rows, Sky, say
from .sky import DEG_PER_RAD, RAD_PER_DEG, wrapped


class Motion(NamedTuple):
    east: Column  # in degrees a year
    north: Column
    start: Column  # the Julian year of the positions as they are written
    end: float
    is_bare: bool = False  # `east` is the rate of the longitude itself, without cos(latitude)


def shifts_of(motion: Motion) -> list[Column]:
    """How far each row goes to the east and to the north, in radians."""
    return [rate * RAD_PER_DEG * (motion.end - motion.start) for rate in motion[:2]]


def is_moving(motion: Motion) -> Column:
    east, north = shifts_of(motion)
    return F.coalesce(F.abs(east + north) < math.inf, F.lit(False))


def note_staying(
    job: Job, rows: Rows, motion_of: Callable[[], Motion], epoch_column: str = "", whose: str = ""
) -> None:
    """Counts, once in a job, the rows that cannot be moved."""
    if motion_of in job.counted:
        return
    motion = motion_of()
    odd = F.min(F.when(~motion.start.between(1000, 3000), motion.start))
    found = rows.table.agg(F.count("*"), F.count_if(~is_moving(motion)), odd)
    total, staying, odd_year = found.collect()[0]
    if epoch_column and odd_year is not None:
        cause = f'Column "{epoch_column}" holds {odd_year}, and that is not a year.'
        raise JobError(f"{whose}{cause} Give the year, with --input-epoch.")
    if staying:
        lack = "proper motion or epoch" if epoch_column else "proper motion"
        counts = f"{staying:,} of {total:,}."
        say("notice", f"{whose}Rows with no {lack}, which stay where they are: {counts}")
    job.counted.add(motion_of)


def either_sky(rows: Rows, condition: Column, sky: Sky, otherwise: Sky) -> Sky:
    condition = rows.let(condition)
    lon, lat = rows.let_all(*(F.when(condition, sky[i]).otherwise(otherwise[i]) for i in (0, 1)))
    return Sky(lon, lat, sky.frame)


def moved(rows: Rows, sky: Sky, motion: Motion) -> Sky:
    """Adds the shifts along each position's east and north unit vectors, and normalises."""
    lat = sky.lat * RAD_PER_DEG
    east, north, cos, sin = rows.let_all(*shifts_of(motion), F.cos(lat), F.sin(lat))
    # In axes turned so that the row is at longitude 0.
    x, y = rows.let_all(cos - north * sin, east * cos if motion.is_bare else east)
    lon = wrapped(sky.lon + F.atan2(y, x) * DEG_PER_RAD)
    lat = F.atan2(sin + north * cos, F.sqrt(x * x + y * y)) * DEG_PER_RAD
    moves = is_moving(motion) & ((east != 0) | (north != 0))
    return either_sky(rows, moves, Sky(lon, lat, sky.frame), sky)
