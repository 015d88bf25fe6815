"""Magnitudes, motions and distances."""

import math
from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

from pyspark.sql import Column
from pyspark.sql import functions as F

from .rows import Rows, Sky, constants, no_nan
from .sky import DEG_PER_RAD, RAD_PER_DEG, turned, unit_vector, wrapped

# The AB magnitude of 1 Jy.
AB_ZERO_POINT = 8.9


def hypot(*sides: Column) -> Column:
    return reduce(lambda total, side: F.hypot(total, side), sides)


def distance_modulus(distance_pc: Column) -> Column:
    return 5 * F.log10(distance_pc) - 5


def absolute_by_parallax(mag: Column, parallax_mas: Column) -> Column:
    return no_nan(mag + 5 * F.log10(parallax_mas) - 10)


def absolute_by_distance(mag: Column, distance_pc: Column) -> Column:
    return no_nan(mag - distance_modulus(distance_pc))


def flux_of(mag: Column, zero_point: Column | float = AB_ZERO_POINT) -> Column:
    return no_nan(F.pow(10.0, (zero_point - mag) / 2.5))


def magnitude_of(flux: Column, zero_point: Column | float = AB_ZERO_POINT) -> Column:
    return no_nan(zero_point - 2.5 * F.log10(flux))


def position_angle(rows: Rows, *angles: Column) -> Column:
    """Degrees east of north from (lon1, lat1) to (lon2, lat2). A close pair keeps its digits."""
    lon1, lat1, lon2, lat2 = rows.let_all(*angles)
    lon, cos_lat = (lon2 - lon1) * RAD_PER_DEG, F.cos(lat2 * RAD_PER_DEG)
    bend = 2 * F.sin(lat1 * RAD_PER_DEG) * cos_lat * F.sin(lon / 2) ** 2
    angle = F.atan2(F.sin(lon) * cos_lat, F.sin((lat2 - lat1) * RAD_PER_DEG) + bend)
    return F.when((F.abs(lat1) <= 90) & (F.abs(lat2) <= 90), no_nan(wrapped(angle * DEG_PER_RAD)))


def galactic_motion(rows: Rows, pole: list[float], *values: Column) -> list[Column]:
    """From (ra, dec, pmra, pmdec), the motion in l and in b. `pole` is the Galaxy's, in ICRS."""
    ra, dec, east, north = rows.let_all(*values)
    cos_ra, sin_ra, lat = F.cos(ra * RAD_PER_DEG), F.sin(ra * RAD_PER_DEG), dec * RAD_PER_DEG
    pole_east, pole_north = rows.let_all(
        pole[1] * cos_ra - pole[0] * sin_ra,
        pole[2] * F.cos(lat) - (pole[0] * cos_ra + pole[1] * sin_ra) * F.sin(lat),
    )
    length = F.when(F.abs(dec) <= 90, F.hypot(pole_east, pole_north))
    motion = east * pole_north - north * pole_east, east * pole_east + north * pole_north
    return [no_nan(part / length) for part in motion]


def cartesian(rows: Rows, lon: Column, lat: Column, distance: Column | None = None) -> list[Column]:
    lon, lat, length = rows.let_all(lon, lat, F.lit(1.0) if distance is None else distance)
    usable = (length >= 0) & (F.abs(lat) <= 90) & (F.abs(lon) < math.inf)
    return [F.when(usable, no_nan(length * x)) for x in unit_vector(rows, Sky(lon, lat, ""))]


def custom_angles(rows: Rows, sky: Sky, matrix: list[list[float]]) -> list[Column]:
    """phi1, from -180 to 180, and phi2, in the frame to which the matrix takes the rows."""
    lon, lat, _ = turned(rows, unit_vector(rows, sky), matrix, "custom")
    return [F.when(lon >= 180, lon - 360).otherwise(lon), lat]


class Cosmology(NamedTuple):
    """Densities are today's, as shares of the critical density."""

    hubble: float  # in km/s/Mpc
    matter: float
    dark_energy: float
    curvature: float
    radiation: Callable[[float], float] | None = None  # at a redshift, apart from its (1 + z)^4


def planck_radiation(z: float) -> float:
    """Photons, and 3.046 species of neutrino of which a third has 0.06 eV, as astropy has them."""
    mass_over_kt = 0.06 / (8.617333262e-5 * 2.7255 * math.pow(4 / 11, 1 / 3))
    massive = math.pow(1 + math.pow(0.3173 * mass_over_kt / (1 + z), 1.83), 1 / 1.83)
    return 5.402015137139353e-5 * (1 + 7 / 8 * math.pow(4 / 11, 4 / 3) * 3.046 / 3 * (2 + massive))


def comoving_distance(rows: Rows, z: Column, cosmos: Cosmology) -> Column:
    """In Mpc. Simpson's rule makes a table in steps of ln(1 + z), and a cubic goes between them."""
    step, most_z = 1 / 128, 1e6

    def rise_at(steps: float) -> float:
        a = math.exp(steps * step)
        radiation = cosmos.radiation(a - 1) if cosmos.radiation else 0
        rate = a * a * ((radiation * a + cosmos.matter) * a + cosmos.curvature) + cosmos.dark_energy
        return step * a / math.sqrt(rate) if rate > 0 else math.nan

    rises, sums = [rise_at(0)], [0.0]
    for n in range(math.ceil(math.log1p(most_z) / step)):
        rises.append(rise_at(n + 1))
        sums.append(sums[n] + (rises[n] + 4 * rise_at(n + 0.5) + rises[n + 1]) / 6)
    z = rows.let(z)
    steps = rows.let(F.when(z.between(0, most_z), F.log1p(z) / step))
    i = F.floor(steps).cast("int")
    ends = (F.get(table, i + n) for table in (constants(sums), constants(rises)) for n in (0, 1))
    t, start, end, rise, next_rise = rows.let_all(steps - i, *ends)
    cubic = rise + next_rise - 2 * (end - start)
    along = start + t * (rise + t * (end - start - rise - cubic + t * cubic))
    return no_nan(along * (299_792.458 / cosmos.hubble))


def luminosity_distance(rows: Rows, z: Column, cosmos: Cosmology) -> Column:
    z = rows.let(z)
    across = comoving_distance(rows, z, cosmos)
    if cosmos.curvature:
        radius = 299_792.458 / cosmos.hubble / math.sqrt(abs(cosmos.curvature))
        across = radius * (F.sinh if cosmos.curvature > 0 else F.sin)(across / radius)
    return no_nan((1 + z) * across)
