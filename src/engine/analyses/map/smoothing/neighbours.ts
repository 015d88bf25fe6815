/** Finds the pixels of a list that are near each pixel, by descending the HEALPix tree. */
import { pixelCentre } from '../../../sky/healpix';
import { PIXEL_REACH_DEG } from '../../../sky/regions';
import { directionOf, RAD_PER_DEG, type Vector } from '../../../sky/vector';

export interface Parents {
  /** NESTED, ascending. */
  pixels: Float64Array;
  /** Where the children of each start in the finer list, and last where that list ends. */
  starts: Uint32Array;
}

export function countParents(pixels: Float64Array, levels: number): number {
  const span = 4 ** levels;
  let count = 0;
  for (let i = 0, end = 0; i < pixels.length; i++) {
    if (pixels[i] < end) continue;
    end = (Math.floor(pixels[i] / span) + 1) * span;
    count++;
  }
  return count;
}

/** The pixels, `levels` orders coarser, that hold these ascending ones. */
export function parentsOf(children: Float64Array, levels: number): Parents {
  const pixels = new Float64Array(countParents(children, levels));
  const starts = new Uint32Array(pixels.length + 1).fill(children.length);
  const factor = 4 ** -levels;
  for (let i = 0, count = 0; i < children.length; i++) {
    const parent = Math.floor(children[i] * factor);
    if (count > 0 && pixels[count - 1] === parent) continue;
    pixels[count] = parent;
    starts[count++] = i;
  }
  return { pixels, starts };
}

function centreOf(order: number, pixel: number): Vector {
  const [lonDeg, latDeg] = pixelCentre(order, pixel);
  return directionOf(lonDeg, latDeg);
}

/** The unit vectors towards the centres of pixels, as x, y and z for each in turn. */
export function centresOf(order: number, pixels: Float64Array): Float64Array {
  const centres = new Float64Array(3 * pixels.length);
  for (let i = 0; i < pixels.length; i++) {
    const [x, y, z] = centreOf(order, pixels[i]);
    centres[3 * i] = x;
    centres[3 * i + 1] = y;
    centres[3 * i + 2] = z;
  }
  return centres;
}

/** The first `count` of `indexes` are places in the list, ascending. It is reused after each visit. */
export interface Near {
  count: number;
  indexes: Uint32Array;
  /** The square of the straight distance to each, on a sphere of radius 1. */
  chords2: Float64Array;
}

export interface Search {
  order: number;
  /** NESTED, ascending. */
  pixels: Float64Array;
  /** The greatest angle between the centres of two pixels that are near. */
  radiusRad: number;
  /** The entries of `pixels` to visit. Left out, it is every pixel of the sky that has one near. */
  own?: { start: number; end: number };
  /** Stop after this many visits. */
  most?: number;
}

/** No point of a pixel is further from its centre. */
export const pixelReachRad = (order: number): number =>
  (PIXEL_REACH_DEG * RAD_PER_DEG) / 2 ** order;

interface Level {
  centres: Float64Array;
  /** Where the children of each pixel of the level above start. */
  starts: Uint32Array;
  mostChord2: number;
  /** How many of the finest pixels one pixel holds. */
  span: number;
  near: Near;
}

function levelsOf({ order, pixels, radiusRad }: Search): Level[] {
  const levels: Level[] = [];
  for (let level = order, listed = pixels; level >= 0; level--) {
    const parents = parentsOf(listed, level > 0 ? 1 : 2);
    const angleRad = radiusRad + (level < order ? 2 * pixelReachRad(level) : 0);
    const { length } = listed;
    levels[level] = {
      centres: centresOf(level, listed),
      starts: parents.starts,
      mostChord2: angleRad < Math.PI ? (2 * Math.sin(angleRad / 2)) ** 2 : Infinity,
      span: 4 ** (order - level),
      near: { count: 0, indexes: new Uint32Array(length), chords2: new Float64Array(length) },
    };
    listed = parents.pixels;
  }
  return levels;
}

/** Keeps in the level's `near` those children of the pixels `above` that are near a direction. */
function narrow({ centres, starts, mostChord2, near }: Level, above: Near, towards: Vector): void {
  const [x, y, z] = towards;
  const { indexes, chords2 } = near;
  let count = 0;
  for (let i = 0; i < above.count; i++) {
    const end = starts[above.indexes[i] + 1];
    for (let child = starts[above.indexes[i]]; child < end; child++) {
      const dx = centres[3 * child] - x;
      const dy = centres[3 * child + 1] - y;
      const dz = centres[3 * child + 2] - z;
      const chord2 = dx * dx + dy * dy + dz * dz;
      indexes[count] = child;
      chords2[count] = chord2;
      count += +(chord2 <= mostChord2);
    }
  }
  near.count = count;
}

/** Visits pixels in ascending order, each with the entries of the list that are near it. */
export function eachNear(search: Search, visit: (pixel: number, near: Near) => void): void {
  const { order, pixels, own, most = Infinity } = search;
  if (pixels.length === 0) return;
  const levels = levelsOf(search);
  const start = own?.start ?? 0;
  let next = start;
  function descend(depth: number, first: number, end: number, above: Near): void {
    const level = levels[depth];
    for (let pixel = first; pixel < end && next - start < most; pixel++) {
      if (own && (next >= own.end || pixels[next] >= (pixel + 1) * level.span)) continue;
      narrow(level, above, centreOf(depth, pixel));
      if (level.near.count === 0) continue;
      if (depth < order) descend(depth + 1, 4 * pixel, 4 * pixel + 4, level.near);
      else {
        visit(pixel, level.near);
        next++;
      }
    }
  }
  descend(0, 0, 12, { count: 1, indexes: Uint32Array.of(0), chords2: Float64Array.of(0) });
}
