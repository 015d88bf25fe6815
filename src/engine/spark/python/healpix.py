"""HEALPix (Gorski et al. 2005), with healpy's pixel numbers."""

import math

from pyspark.sql import Column
from pyspark.sql import functions as F

from .rows import Rows, Sky
from .sky import RAD_PER_DEG


def healpix_cell(rows: Rows, sky: Sky, order: int) -> list[Column]:
    """Which of the 12 faces holds each row, and which square (x, y) of that face.

    Each step rounds as healpy's does, so that a row on a border takes the same side.
    """
    nside, last = 2**order, 2**order - 1
    colatitude = math.pi / 2 - sky.lat * RAD_PER_DEG
    z, quarters = rows.let_all(F.cos(colatitude), sky.lon * RAD_PER_DEG * (2 / math.pi) % 4)
    in_belt, quarter = F.abs(z) <= 2 / 3, F.floor(quarters)
    # Close to a pole 1 - z has lost its digits, and the sine has kept them.
    at_pole = (colatitude < 0.01) | (colatitude > 3.14159 - 0.01)
    width = rows.let(
        F.when(at_pole, nside * F.sin(colatitude) / F.sqrt((1 + F.abs(z)) / 3)).otherwise(
            nside * F.sqrt(3 * (1 - F.abs(z)))
        )
    )
    # The pixel edges that lie before the row, in each of the two directions that they run.
    along = quarters - quarter
    a, b = rows.let_all(
        F.floor(F.when(in_belt, nside * (0.5 + quarters - z * 0.75)).otherwise(along * width)),
        F.floor(
            F.when(in_belt, nside * (0.5 + quarters + z * 0.75)).otherwise((1 - along) * width)
        ),
    )
    east, west = F.shiftright(a, order), F.shiftright(b, order)
    belt_face = F.when(east == west, east.bitwiseOR(4)).when(east < west, east).otherwise(west + 8)
    cap_a, cap_b = F.least(a, F.lit(last)), F.least(b, F.lit(last))
    north, south = z > 0, z < 0
    return rows.let_all(
        F.when(in_belt, belt_face).when(north, quarter).when(south, quarter + 8),
        F.when(in_belt, b.bitwiseAND(last)).when(north, last - cap_b).when(south, cap_a),
        F.when(in_belt, last - a.bitwiseAND(last)).when(north, last - cap_a).when(south, cap_b),
    )


def nested_pixel(order: int, face: Column, x: Column, y: Column) -> Column:
    """The bits of x and y, interleaved. Reading binary digits in base 4 spreads them out."""
    even, odd = (F.conv(F.bin(bits), 4, 10).cast("long") for bits in (x, y))
    return F.shiftleft(face, 2 * order) + even + 2 * odd


def ring_pixel(order: int, face: Column, x: Column, y: Column) -> Column:
    """Pixels counted eastwards along each ring of latitude, from the north pole."""
    nside = 2**order
    row = F.shiftright(face, 2)
    ring = (row + 2) * nside - x - y - 1
    from_south = 4 * nside - ring
    length = F.least(ring, F.lit(nside), from_south)  # of a quarter of the ring
    shift = F.when(length < nside, 1).otherwise(1 - (ring - nside) % 2)
    column = 2 * (face % 4) + (row != 1).cast("long")
    start = (
        F.when(ring <= nside, 2 * ring * (ring - 1))
        .when(ring <= 3 * nside, 2 * nside * (2 * ring - nside - 1))
        .otherwise(12 * nside**2 - 2 * from_south * (from_south + 1))
    )
    return start + F.pmod(F.shiftright(column * length + x - y - shift, 1), 4 * length)


def healpix(rows: Rows, sky: Sky, order: int) -> Column:
    return nested_pixel(order, *healpix_cell(rows, sky, order))
