import { customOfName, customRotation, isCustom } from './custom-frame';
import type { DisplayFrame, Frame } from './frame-names';
import { type Matrix, product, transposed } from './matrix';
import {
  directionOf,
  type LonLat,
  lonLatOf,
  type SkyPositions,
  transform,
  wrapLongitude,
} from './vector';

/** As astropy has them. The ecliptic is the barycentric mean one of J2000. */
// prettier-ignore
const FROM_ICRS: Record<Frame, Matrix> = {
  icrs: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  galactic: [
    -0.05487565771259163, -0.8734370519556159, -0.48383507361671546,
    0.4941094371927268, -0.44482972122329517, 0.7469821839866676,
    -0.8676661375596576, -0.19807633727300059, 0.45598381368730156,
  ],
  ecliptic: [
    0.9999999999999941, -7.078368954848322e-8, 8.05621398373642e-8,
    3.2897004077419646e-8, 0.9174821299149584, 0.39777699944404793,
    -1.0207044725484355e-7, -0.39777699944404304, 0.9174821299149556,
  ],
};

const MOST_MATRICES = 100;
const matrices = new Map<string, Matrix>();

/** The schemas of recipes and stored results refuse a custom frame that has no rotation. */
function fromIcrs(frame: DisplayFrame): Matrix {
  return isCustom(frame) ? (customRotation(customOfName(frame)) as Matrix) : FROM_ICRS[frame];
}

/** The matrix, row by row, that takes a unit vector in `from` to the same direction in `to`. */
export function rotationMatrix(from: DisplayFrame, to: DisplayFrame): Matrix {
  if (from === to) return FROM_ICRS.icrs;
  if (from === 'icrs' && !isCustom(to)) return FROM_ICRS[to];
  const key = from + to;
  let matrix = matrices.get(key);
  if (!matrix) {
    if (matrices.size >= MOST_MATRICES) matrices.clear();
    matrix = product(fromIcrs(to), transposed(fromIcrs(from)));
    matrices.set(key, matrix);
  }
  return matrix;
}

/** The longitude comes back in [0, 360). */
export function convertPoint(
  lonDeg: number,
  latDeg: number,
  from: DisplayFrame,
  to: DisplayFrame,
): LonLat {
  if (from === to) return [wrapLongitude(lonDeg), latDeg];
  return lonLatOf(transform(rotationMatrix(from, to), directionOf(lonDeg, latDeg)));
}

/** Each position through `convert`, in new arrays. */
export function mapPositions(
  sky: SkyPositions,
  convert: (lonDeg: number, latDeg: number) => LonLat,
): SkyPositions {
  const lonDeg = new Float64Array(sky.lonDeg.length);
  const latDeg = new Float64Array(lonDeg.length);
  for (let row = 0; row < lonDeg.length; row++) {
    const point = convert(sky.lonDeg[row], sky.latDeg[row]);
    lonDeg[row] = point[0];
    latDeg[row] = point[1];
  }
  return { lonDeg, latDeg };
}

/** Gives `sky` itself when the frames are the same. Rows off the sky stay NaN. */
export function rotate(sky: SkyPositions, from: Frame, to: Frame): SkyPositions {
  if (from === to) return sky;
  const matrix = rotationMatrix(from, to);
  return mapPositions(sky, (lon, lat) => lonLatOf(transform(matrix, directionOf(lon, lat))));
}
