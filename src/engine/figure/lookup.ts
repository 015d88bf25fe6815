import type { DisplayFrame, Frame } from '../sky/frame-names';
import { rotationMatrix } from '../sky/frames';
import { cellAt, LOW_BITS, nestedHigh, nestedLow, type FaceCell } from '../sky/healpix-cells';
import { MAX_MAP_ORDER } from '../sky/healpix-map';
import type { Projection } from '../sky/projection';
import { lonLatOf, transform, type Vector } from '../sky/vector';
import { pixelSizeDeg } from './map-index';

/** Samples between two that are always worked out exactly. */
const RUN = 16;
/** How far, in samples, a run may bow and still be taken as two straight halves. */
const TOLERANCE = 0.2;
const OFF_SKY: FaceCell = { face: -1, x: 0, y: 0 };
const HIGH_STEP = 2 ** LOW_BITS;

/**
 * The HEALPix pixel under each sample of the screen. It depends on the camera and not on the map,
 * so a new map, at any resolution, only needs new colours.
 */
export interface Lookup {
  columns: number;
  rows: number;
  /** NESTED at `MAX_MAP_ORDER`, row by row; -1 off the sky. */
  finePixels: Float64Array;
  /** How many rows are filled in so far. */
  filled: number;
  /** Fills in some more rows. */
  fill(rowCount: number): void;
}

/** The rotation from what the viewer sees to the frame of the map. */
function viewToMap({ axes }: Projection, frame: DisplayFrame, mapFrame: Frame): number[] {
  const turn = rotationMatrix(frame, mapFrame);
  return Array.from({ length: 9 }, (_, i) => {
    const [row, axis] = [i - (i % 3), 3 * (i % 3)];
    return turn[row] * axes[axis] + turn[row + 1] * axes[axis + 1] + turn[row + 2] * axes[axis + 2];
  });
}

/** Writes the pixels from `start` up to `end` along a straight line in one face. */
function fillStraight(
  out: Float64Array,
  start: number,
  end: number,
  from: FaceCell,
  to: FaceCell,
): void {
  if (from.face < 0) return void out.fill(-1, start, end);
  const [stepX, stepY] = [(to.x - from.x) / (end - start), (to.y - from.y) / (end - start)];
  const cell = { face: from.face, x: 0, y: 0 };
  for (let i = 0; i < end - start; i++) {
    cell.x = (from.x + i * stepX) | 0;
    cell.y = (from.y + i * stepY) | 0;
    out[start + i] = nestedHigh(MAX_MAP_ORDER, cell) * HIGH_STEP + nestedLow(MAX_MAP_ORDER, cell);
  }
}

/**
 * Within a face, HEALPix coordinates change smoothly along a row of the screen. So a run is halved
 * only until it is straight, which spares most of the trigonometry.
 */
function fillRow(out: Float64Array, cellOf: (column: number) => FaceCell, tolerance: number): void {
  const fillRun = (start: number, end: number, from: FaceCell, to: FaceCell): void => {
    if (end - start === 1) return fillStraight(out, start, end, from, from);
    const half = (start + end) >> 1;
    const share = (half - start) / (end - start);
    const middle = cellOf(half);
    const straight =
      from.face === middle.face &&
      to.face === middle.face &&
      Math.abs(from.x + share * (to.x - from.x) - middle.x) < tolerance &&
      Math.abs(from.y + share * (to.y - from.y) - middle.y) < tolerance;
    if (straight) {
      fillStraight(out, start, half, from, middle);
      fillStraight(out, half, end, middle, to);
    } else {
      fillRun(start, half, from, middle);
      fillRun(half, end, middle, to);
    }
  };
  for (let start = 0, from = cellOf(0); start < out.length; start += RUN) {
    const end = Math.min(out.length, start + RUN);
    const to = cellOf(end);
    fillRun(start, end, from, to);
    from = to;
  }
}

/** An empty lookup with `density` samples per screen pixel along each side. */
export function createLookup(
  view: Projection,
  frame: DisplayFrame,
  mapFrame: Frame,
  density: number,
): Lookup {
  const { formula, width, height } = view;
  const columns = Math.max(1, Math.round(width * density));
  const rows = Math.max(1, Math.round(height * density));
  const finePixels = new Float64Array(columns * rows);
  const toMap = viewToMap(view, frame, mapFrame);
  // Samples run a little over the outline, which is then cut smoothly whatever their size.
  const reach = 1 + 2 / (density * formula.halfHeight * view.scaleY);
  const seen: Vector = [0.5, 0.5, 0.5];

  const sampleDeg = view.degPerPixel / density;
  const tolerance = Math.max(1, (TOLERANCE * sampleDeg) / pixelSizeDeg(MAX_MAP_ORDER));

  function cellOf(column: number, row: number): FaceCell {
    const planeX = (width / 2 - ((column + 0.5) * width) / columns) / view.scaleX;
    const planeY = (view.originY - ((row + 0.5) * height) / rows) / view.scaleY;
    if (formula.reach(planeX, planeY) > reach) return OFF_SKY;
    formula.inverse(planeX, planeY, seen);
    const at = lonLatOf(transform(toMap, seen));
    return cellAt(MAX_MAP_ORDER, at[0], at[1]);
  }

  const lookup: Lookup = {
    columns,
    rows,
    finePixels,
    filled: 0,
    fill(rowCount) {
      const end = Math.min(rows, lookup.filled + rowCount);
      for (let row = lookup.filled; row < end; row++) {
        const out = finePixels.subarray(row * columns, (row + 1) * columns);
        fillRow(out, (column) => cellOf(column, row), tolerance);
      }
      lookup.filled = end;
    },
  };
  return lookup;
}
