"""The HEALPix cells in which a row's neighbours on the sky can lie.

A row looks in its own cell, and in the three others at that cell's nearest corner. It is at most
half a cell from the corner along either axis of the grid, so the four cells hold every point that
is within another half. An axis of the grid passes at most 1.452 * nside cells in a radian, which
is sqrt(3/2 + 6/pi^2) and is reached at the poles; between the caps it passes 1.021 * nside. So the
four cells hold all that is within 0.344 / nside radians of the row.
"""

import math

from pyspark.sql import Column
from pyspark.sql import functions as F

from .rows import Rows

# Rows are placed at this order, 0.013 arcseconds. A cell of a lower one is a shift away.
FINEST_ORDER = 24

# Stands for an order where the radius is too large for any: a row then looks in all 12 faces.
WHOLE_SKY = -1


def order_within(radius_arcsec: float) -> int:
    """The highest order whose four cells hold all that is within the radius."""
    radians = math.radians(radius_arcsec / 3600)
    return max((k for k in range(FINEST_ORDER) if radians <= 0.34 / 2**k), default=WHOLE_SKY)


def square_at(square: Column, order: Column) -> Column:
    return F.call_function("shiftright", square, FINEST_ORDER - order)


def cell_key(face: Column, x: Column, y: Column) -> Column:
    """Tells the cells of one order apart, which is all that a join needs of a pixel number."""
    return F.shiftleft(face, 2 * FINEST_ORDER) + F.shiftleft(x, FINEST_ORDER) + y


def own_cell(order: Column, face: Column, x: Column, y: Column) -> Column:
    level = F.greatest(order, F.lit(0))
    return cell_key(face, square_at(x, level), square_at(y, level))


def cell_beyond(rows: Rows, nside: Column, face: Column, x: Column, y: Column) -> Column:
    """The cell (x, y), which may be one step off its face. Null where only three faces meet.

    In a face, x grows to the north-east and y to the north-west.
    """
    last, row = nside - 1, F.shiftright(face, 2)
    over_x, over_y = rows.let_all(
        *(F.when(at < 0, -1).when(at > last, 1).otherwise(0) for at in (x, y))
    )
    east, north = over_x - over_y, over_x + over_y
    # Outside the caps the faces lie like diamonds in three rows, each half a face from the next.
    eighths = 2 * (face % 4) + (row != 1).cast("long") + east
    diamond = 4 * (row - north) + F.shiftright(F.pmod(eighths, 8), 1)
    plain = F.when(diamond.between(0, 11), cell_key(diamond, F.pmod(x, nside), F.pmod(y, nside)))
    # The four faces of a cap meet at the pole, so each is a quarter turn from the next.
    pole = F.when(row == 0, last).otherwise(0)
    beyond_x, beyond_y = over_x == 1 - row, over_y == 1 - row
    turns = F.when(beyond_x & beyond_y, 2).otherwise(east)
    across = cell_key(
        4 * row + F.pmod(face + turns, 4),
        F.when(beyond_y, pole).otherwise(y),
        F.when(beyond_x, pole).otherwise(x),
    )
    in_cap = (row != 1) & (beyond_x | beyond_y)
    return F.when(in_cap, F.when(north != 0, across)).otherwise(plain)


def cells_around(rows: Rows, order: Column, face: Column, x: Column, y: Column) -> Column:
    """Gives each row once for each cell that it must look in, and that cell."""
    n = rows.let(F.explode(F.sequence(F.lit(0), F.when(order == WHOLE_SKY, 11).otherwise(3))))

    def stepped(square: Column, steps: Column) -> Column:
        towards_corner = 2 * (square_at(square, order + 1) % 2) - 1
        return square_at(square, order) + steps * towards_corner

    nside = F.call_function("shiftleft", F.lit(1), F.greatest(order, F.lit(0)))
    nside, x, y = rows.let_all(nside, stepped(x, n % 2), stepped(y, F.shiftright(n, 1)))
    whole_face = cell_key(n.cast("long"), F.lit(0), F.lit(0))
    beyond = cell_beyond(rows, nside, face, x, y)
    return rows.let(F.when(order == WHOLE_SKY, whole_face).otherwise(beyond))
