"""Writes a table of stars and galaxies, and prints what astropy makes of each expression on it."""

import json
import sys
from typing import Any

import astropy.units as u
import numpy as np
from astropy.coordinates import Distance, SkyCoord
from astropy.cosmology import FlatLambdaCDM, LambdaCDM, Planck18
from astropy.table import Table

ROWS = 500
random = np.random.default_rng(7)
ra, dec = random.uniform(0, 360, ROWS), np.degrees(np.arcsin(random.uniform(-1, 1, ROWS)))
ra[:4], dec[:4] = [0, 359.9999, 77, 192.86], [0, 89.9999, -89.9999, 27.13]
pmra, pmdec = random.normal(0, 50, (2, ROWS))
mag, parallax = random.uniform(-2, 28, ROWS), 10 ** random.uniform(-3, 3, ROWS)
flux, z = 10 ** random.uniform(-9, 4, ROWS), np.geomspace(1e-6, 1e6, ROWS)

distance = Distance(parallax=parallax * u.mas)
stars = SkyCoord(
    ra * u.deg,
    dec * u.deg,
    distance,
    pm_ra_cosdec=pmra * u.mas / u.yr,
    pm_dec=pmdec * u.mas / u.yr,
)
places = SkyCoord(ra * u.deg, dec * u.deg)
others = places.directional_offset_by(
    random.uniform(1, 359, ROWS) * u.deg, 10 ** random.uniform(-3, 2.2, ROWS) * u.deg
)
columns = {"ra": ra, "dec": dec, "pmra": pmra, "pmdec": pmdec, "mag": mag, "parallax": parallax}
more = {"flux": flux, "z": z, "ra2": others.ra.deg, "dec2": others.dec.deg}
Table(columns | more).write(sys.argv[1])

expected: dict[str, Any] = {
    "hypot(pmra, pmdec)": np.hypot(pmra, pmdec),
    "hypot(pmra, pmdec, mag)": np.linalg.norm([pmra, pmdec, mag], axis=0),
    "abs_mag(mag, parallax)": mag - distance.distmod.value,
    "abs_mag_distance(mag, 1000 / parallax)": mag - distance.distmod.value,
    "distmod(1000 / parallax)": distance.distmod.value,
    "mag_to_flux(mag)": (mag * u.ABmag).to_value(u.Jy),
    "mag_to_flux(mag, 23.9)": (mag * u.ABmag).to_value(u.uJy),
    "flux_to_mag(flux)": (flux * u.Jy).to_value(u.ABmag),
    "flux_to_mag(flux, 23.9)": (flux * u.uJy).to_value(u.ABmag),
    "position_angle(ra, dec, ra2, dec2)": places.position_angle(others).deg,
    "pm_l(ra, dec, pmra, pmdec)": stars.galactic.pm_l_cosb.value,
    "pm_b(ra, dec, pmra, pmdec)": stars.galactic.pm_b.value,
}
for axis, along in zip("xyz", stars.cartesian.xyz.to_value(u.pc), strict=True):
    expected[f"cartesian_{axis}(ra, dec, 1000 / parallax)"] = along

for given, cosmology in {
    "": Planck18,
    ", 70, 0.3": FlatLambdaCDM(70, 0.3),
    ", 70, 1": FlatLambdaCDM(70, 1),
    ", 65, 0.3, 0": LambdaCDM(65, 0.3, 0),
    ", 72, 0.4, 0.8": LambdaCDM(72, 0.4, 0.8),
}.items():
    expected[f"comoving_distance(z{given})"] = cosmology.comoving_distance(z).value
    expected[f"luminosity_distance(z{given})"] = cosmology.luminosity_distance(z).value

# An offset frame's rotation is the position angle of its pole, as seen from its origin.
origin, rotation = SkyCoord(150 * u.deg, 35 * u.deg), 50 * u.deg
pole = origin.directional_offset_by(rotation, 90 * u.deg)
offset = places.transform_to(origin.skyoffset_frame(rotation=rotation))
for start in origin, origin.directional_offset_by(rotation, 20 * u.deg):
    angles = f"{pole.ra.deg}, {pole.dec.deg}, {start.ra.deg}, {start.dec.deg}"
    expected[f"phi1({angles})"] = offset.lon.deg
    expected[f"phi2({angles})"] = offset.lat.deg
expected["phi1(0, 90, 0, 0, 'galactic')"] = places.galactic.l.wrap_at(180 * u.deg).deg

print(json.dumps({text: values.tolist() for text, values in expected.items()}))
