/**
 * Traces the border of a coverage. Every cell lays its four edges on the lines of the pixel grid,
 * and what is laid twice is between two cells, so only what is laid once remains.
 */
import { type FaceCell, cellOfHalves, LOW_BITS } from '../../sky/healpix-cells';
import type { OutlineLine } from '../../sky/healpix-outline';
import { bitsBelow, type Ranges } from '../lookup/cells';

/** A line of the grid has a fixed `x` or a fixed `y`. */
const [FIXED_X, FIXED_Y] = [0, 1];

/** The face and the axis under which a side of a face is kept, and whether it is that face's far side. */
type Side = [face: number, axis: number, isFar: boolean];

/** Two faces share each side, and count along it in the same direction. One of them keeps it. */
function sharedSide(face: number, axis: number, isFar: boolean): Side {
  const [row, column] = [face >> 2, face & 3];
  const [east, west] = [(column + 1) & 3, (column + 3) & 3];
  if (row === 0) return isFar && axis === FIXED_X ? [east, FIXED_Y, true] : [face, axis, isFar];
  if (row === 1)
    return isFar ? [axis === FIXED_X ? column : west, axis, false] : [face, axis, false];
  if (isFar) return [4 + (axis === FIXED_X ? east : column), axis, false];
  return axis === FIXED_Y ? [8 + east, FIXED_X, false] : [face, axis, false];
}

/** The largest cells that make up a coverage of whole pixels of `order`, with their width in pixels. */
function* cellsOf({ starts, ends }: Ranges, order: number): Generator<[FaceCell, number]> {
  for (let range = 0; range < starts.length; range++) {
    const end = Number(ends[range] >> bitsBelow(order));
    for (let at = Number(starts[range] >> bitsBelow(order)); at < end;) {
      let width = 1;
      const fits = (pixels: number): boolean => at % pixels === 0 && at + pixels <= end;
      while (width < 2 ** order && fits(4 * width * width)) width *= 2;
      const high = Math.floor(at / 2 ** LOW_BITS);
      yield [cellOfHalves(order, high, at - high * 2 ** LOW_BITS), width];
      at += width * width;
    }
  }
}

/** The numbers that occur an odd number of times, ascending. */
function unpaired(numbers: number[]): number[] {
  const left: number[] = [];
  for (const number of Float64Array.from(numbers).sort()) {
    if (left.at(-1) === number) left.pop();
    else left.push(number);
  }
  return left;
}

/**
 * Joins the straight stretches of one face end to end. A corner is `x * span + y`. No corner ends
 * two stretches of one axis, so a line takes the axes in turn.
 */
function chained(face: number, ends: number[][], span: number): OutlineLine[] {
  const partners = ends.map((corners) => new Map(corners.map((one, at) => [one, corners[at ^ 1]])));
  const lines: OutlineLine[] = [];
  function follow(first: number, firstAxis: number): void {
    const corners = [Math.floor(first / span), first % span];
    for (let [at, axis] = [first, firstAxis]; partners[axis].has(at); axis ^= 1) {
      const next = partners[axis].get(at) as number;
      partners[axis].delete(at);
      partners[axis].delete(next);
      corners.push(Math.floor(next / span), next % span);
      at = next;
    }
    lines.push({ face, corners });
  }
  // Lines that go on in another face come first, so that they are followed from an end.
  for (const axis of [FIXED_X, FIXED_Y])
    for (const corner of partners[axis].keys())
      if (!partners[axis ^ 1].has(corner)) follow(corner, axis);
  for (const corner of partners[FIXED_X].keys()) follow(corner, FIXED_X);
  return lines;
}

/** The coverage must be of whole pixels of `order`, which is at most 24. */
export function traceOutline(coverage: Ranges, order: number): OutlineLine[] {
  const [nside, span] = [2 ** order, 2 ** order + 1];
  // For each face and axis, the ends of the edges, as the fixed coordinate * span + the other.
  const laid = Array.from({ length: 12 }, (): number[][] => [[], []]);
  function lay(face: number, axis: number, fixed: number, from: number, width: number): void {
    const side = fixed % nside === 0 ? sharedSide(face, axis, fixed > 0) : undefined;
    const start = (side ? Number(side[2]) * nside : fixed) * span + from;
    laid[side?.[0] ?? face][side?.[1] ?? axis].push(start, start + width);
  }
  for (const [{ face, x, y }, width] of cellsOf(coverage, order)) {
    for (const step of [0, width]) {
      lay(face, FIXED_X, x + step, y, width);
      lay(face, FIXED_Y, y + step, x, width);
    }
  }
  const swapped = (corner: number): number => (corner % span) * span + Math.floor(corner / span);
  return laid.flatMap(([ofX, ofY], face) =>
    chained(face, [unpaired(ofX), unpaired(ofY).map(swapped)], span),
  );
}
