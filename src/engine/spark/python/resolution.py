"""Choosing the resolution of a map that has no nside, from its counts, as the page does."""

import math
from collections import Counter
from collections.abc import Callable

from .maps import Binned, filled, pixel_area_deg2
from .sky import DEG_PER_RAD, direction, dot

Counts = Counter[tuple[int, int, int]]  # by face, x and y


def coarser(counts: Counts, levels: int) -> Counts:
    merged: Counts = Counter()
    for (face, x, y), count in counts.items():
        merged[face, x >> levels, y >> levels] += count
    return merged


def cell_centre(order: int, face: int, x: int, y: int) -> list[float]:
    u, v = (x + 0.5) / 2**order, (y + 0.5) / 2**order
    depth = face // 4 + 2 - u - v
    width = min(1, depth, 4 - depth)
    lon_deg = 45 * (2 * (face % 4) + (face // 4 != 1) + (u - v) / width)
    z = (2 - depth) * 2 / 3 if width == 1 else math.copysign(1 - width**2 / 3, 2 - depth)
    return direction(lon_deg, math.asin(z) * DEG_PER_RAD)


def finest_order(counts: Counts, order: int) -> int:
    """The order at which the data is about 200 pixels in radius."""
    if not counts:
        return order
    while len(counts) > 2000:
        counts, order = coarser(counts, 1), order - 1
    centres = [cell_centre(order, *cell) for cell in counts]
    middle = [sum(axis) for axis in zip(*centres, strict=True)]
    cosine = min(dot(middle, centre) for centre in centres) / (math.hypot(*middle) or 1)
    farthest_deg = math.acos(max(-1, min(1, cosine))) * DEG_PER_RAD
    radius_deg = min(180, farthest_deg + math.sqrt(pixel_area_deg2(order)))
    return max(6, min(14, math.floor(math.log2(math.sqrt(pixel_area_deg2(0)) * 200 / radius_deg))))


def to_suit(bin_at: Callable[[int], Binned], less: int = 0) -> tuple[Binned, int]:
    """A small field is binned again, finer; a sparse one is coarsened, by two orders at most."""
    order = 6
    while True:
        binned = bin_at(order)
        shells: dict[int, Counts] = {}
        for shell, face, x, y, _, count, _ in filled(binned).orderBy("shell").collect():
            shells.setdefault(shell, Counter())[face, x, y] = count
        finest = finest_order(sum(shells.values(), Counter()), order) - less
        if finest <= order:
            break
        order = finest
    fullest = max(shells.values(), key=Counter.total, default=Counter())
    finest = min(order, finest_order(fullest, order))
    for tried in (finest, finest - 1):
        counts = coarser(fullest, order - tried).values()
        if 2 * sum(count >= 6 for count in counts) > len(counts):
            return binned, tried
    return binned, finest - 2


def to_suit_shells(bin_at: Callable[[int], Binned]) -> tuple[Binned, int]:
    """Shells are drawn small, side by side."""
    return to_suit(bin_at, less=1)
