import type { Frame } from '../sky/frame-names';
import { rotationMatrix } from '../sky/frames';
import { nestedPixel } from '../sky/healpix';
import { MAX_MAP_ORDER } from '../sky/healpix-map';
import type { Projection } from '../sky/projection';
import { RAD_PER_DEG, type Vector } from '../sky/vector';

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
function viewToMap({ axes }: Projection, frame: Frame, mapFrame: Frame): Float64Array {
  const turn = rotationMatrix(frame, mapFrame);
  return Float64Array.from({ length: 9 }, (_, i) => {
    const [row, axis] = [i - (i % 3), 3 * (i % 3)];
    return turn[row] * axes[axis] + turn[row + 1] * axes[axis + 1] + turn[row + 2] * axes[axis + 2];
  });
}

/** An empty lookup with `density` samples per screen pixel along each side. */
export function createLookup(
  view: Projection,
  frame: Frame,
  mapFrame: Frame,
  density: number,
): Lookup {
  const { formula, width, height } = view;
  const columns = Math.max(1, Math.round(width * density));
  const rows = Math.max(1, Math.round(height * density));
  const finePixels = new Float64Array(columns * rows);
  const m = viewToMap(view, frame, mapFrame);
  // Samples run a little over the outline, which is then cut smoothly whatever their size.
  const reach = 1 + 2 / (density * formula.halfHeight * view.scaleY);
  const seen: Vector = [0.5, 0.5, 0.5];

  function fillRow(row: number): void {
    const planeY = (view.originY - ((row + 0.5) * height) / rows) / view.scaleY;
    for (let column = 0, at = row * columns; column < columns; column++, at++) {
      const planeX = (width / 2 - ((column + 0.5) * width) / columns) / view.scaleX;
      if (formula.reach(planeX, planeY) > reach) {
        finePixels[at] = -1;
        continue;
      }
      formula.inverse(planeX, planeY, seen);
      const x = m[0] * seen[0] + m[1] * seen[1] + m[2] * seen[2];
      const y = m[3] * seen[0] + m[4] * seen[1] + m[5] * seen[2];
      const z = m[6] * seen[0] + m[7] * seen[1] + m[8] * seen[2];
      const latDeg = Math.atan2(z, Math.sqrt(x * x + y * y)) / RAD_PER_DEG;
      finePixels[at] = nestedPixel(MAX_MAP_ORDER, Math.atan2(y, x) / RAD_PER_DEG, latDeg);
    }
  }

  const lookup: Lookup = {
    columns,
    rows,
    finePixels,
    filled: 0,
    fill(rowCount) {
      const end = Math.min(rows, lookup.filled + rowCount);
      while (lookup.filled < end) fillRow(lookup.filled++);
    },
  };
  return lookup;
}
