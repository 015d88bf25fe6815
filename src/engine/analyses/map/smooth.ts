/** A normalised Gaussian of the angle between the centres of pixels. */
import { sum } from 'd3-array';
import { InputError } from '../../errors';
import { formatValue } from '../../figure/number-text';
import type { Job } from '../../job/job';
import { defineTask } from '../../job/pass';
import { countText } from '../../notice';
import { pixelCount, pixelWidthDeg } from '../../sky/healpix';
import { type HealpixMap, pixelsWhere, valuesAt } from '../../sky/healpix-map';
import { rowRange } from '../../table/reshape';
import { computeOne } from '../shared/tasks';
import { childrenOf } from './area-cells';
import { MOST_PIXELS } from './area-map';
import { smoothByPairs } from './smoothing/by-pairs';
import { type Gaussian, gaussianOf, type Patch, REACH } from './smoothing/gaussian';
import { eachNear, parentsOf, pixelReachRad, type Search } from './smoothing/neighbours';
import { smoothOnGrid } from './smoothing/on-grid';
import {
  cutOut,
  lengthOf,
  orderOfWidth,
  ownIn,
  planPatches,
  widthRadOf,
} from './smoothing/patches';
import { knownBeyondDeg, withoutPlane, type Zeros } from './zeros';

/** A pixel is read once for each patch that it reaches into: this many times the most pixels in all. */
const MOST_READINGS = 3;
/** Zeros are added in cells at least this many pixels wide. */
const LEAST_CELL_PIXELS = 4;
/** Of too many cells, at least this many are found, to tell how much coarser the map must be. */
const ENOUGH_TO_ESTIMATE = 100_000;

export interface Smoothing {
  fwhmDeg: number;
  /** Given when an empty pixel is 0. Otherwise it takes no part, and stays empty. */
  zeros?: Zeros;
  forDisplay?: boolean;
}

const smoothTask = defineTask<Patch & { byPairs: boolean }, Float64Array>({
  id: 'smooth a patch of the map',
  run: (patch) => (patch.byPairs ? smoothByPairs(patch) : smoothOnGrid(patch)),
});

/** `total` is how many there are, or an estimate if the search stopped short of them. */
const surroundTask = defineTask<Search, { found: Float64Array; total: number }>({
  id: 'find the pixels around a map',
  run(search) {
    const found: number[] = [];
    const isReached = new Uint8Array(search.pixels.length);
    eachNear(search, (pixel, { count, indexes }) => {
      found.push(pixel);
      for (let i = 0; i < count; i++) isReached[indexes[i]] = 1;
    });
    const total = found.length && (found.length * isReached.length) / sum(isReached);
    return { found: Float64Array.from(found), total };
  },
});

function refuseTooLarge(share: number, { order }: HealpixMap, { fwhmDeg }: Smoothing): void {
  if (share <= 1) return;
  const fitting = Math.max(0, order - Math.ceil(Math.log2(share) / 2));
  const enough = Math.max(0, Math.ceil(Math.log2((4 * pixelWidthDeg(0)) / fwhmDeg)));
  const hint = enough < fitting ? ` (${2 ** enough} is fine enough for this width)` : '';
  throw new InputError({
    cause: `Smoothing this map by ${fwhmDeg}° at nside ${2 ** order} would take too long.`,
    remedy: `Choose an nside of ${2 ** fitting} or less${hint}, or filter it down to a part of the sky.`,
  });
}

const mostPixels = ({ forDisplay }: Smoothing): number =>
  forDisplay ? MOST_PIXELS.drawn : MOST_PIXELS.saved;

/** The map with a 0 in each empty pixel that will get a value, and in each within reach of those. */
async function withZerosAround(job: Job, map: HealpixMap, how: Smoothing): Promise<HealpixMap> {
  const { reachRad } = gaussianOf(how.fwhmDeg);
  const cellRad = Math.max(reachRad / 2, LEAST_CELL_PIXELS * widthRadOf(map.order));
  const order = orderOfWidth(cellRad, map.order);
  const levels = map.order - order;
  const filled = parentsOf(map.pixels, levels).pixels;
  const most = mostPixels(how) / 4 ** levels;
  const radiusRad = 2 * reachRad + 2 * pixelReachRad(order);
  const search = { order, pixels: filled, radiusRad, most: Math.max(most, ENOUGH_TO_ESTIMATE) + 1 };
  const { found, total } =
    2 * filled.length > pixelCount(order)
      ? { found: rowRange(0, pixelCount(order)), total: pixelCount(order) }
      : await computeOne(job, surroundTask, search);
  refuseTooLarge(total / most, map, how);
  const [pixels] = childrenOf(found, levels);
  return { ...map, pixels, values: valuesAt(map, pixels, 0) };
}

async function smoothValues(job: Job, map: HealpixMap, how: Smoothing): Promise<Float64Array> {
  const { order } = map;
  const gaussian = gaussianOf(how.fwhmDeg);
  const { byPairs, cuts } = planPatches(order, map.pixels, gaussian);
  const readings = sum(cuts, ({ runs }) => lengthOf(runs));
  refuseTooLarge(readings / (MOST_READINGS * mostPixels(how)), map, how);
  function* patches(): Generator<Patch & { byPairs: boolean }> {
    for (const cut of cuts) {
      const [pixels, values] = [cutOut(map.pixels, cut), cutOut(map.values, cut)];
      yield { ...gaussian, ...ownIn(cut), order, pixels, values, byPairs };
    }
  }
  const smoothed = new Float64Array(map.pixels.length);
  let at = 0;
  for await (const some of job.compute(smoothTask, patches())) {
    smoothed.set(some, at);
    at += some.length;
  }
  return smoothed;
}

/** A little less than the faintest pixel gives at the edge of its reach. Anything under it is 0. */
function floorOf({ order, values }: HealpixMap, { sigmaRad }: Gaussian): number {
  const faintest = values.reduce((least, one) => Math.min(least, Math.abs(one) || least), Infinity);
  const weights = 1 + 2 * Math.PI * (sigmaRad / widthRadOf(order)) ** 2;
  return (0.5 * faintest * 16 ** -(REACH ** 2)) / weights;
}

export async function smoothed(job: Job, given: HealpixMap, how: Smoothing): Promise<HealpixMap> {
  const { fwhmDeg, zeros } = how;
  const widthDeg = pixelWidthDeg(given.order);
  if (fwhmDeg < widthDeg) {
    job.notice({
      message: `The smoothing, of ${fwhmDeg}°, is narrower than a pixel, of ${formatValue(widthDeg, 2)}°, and so changes little. Choose a larger width or a larger nside.`,
    });
  }
  const { isCoverage: _, ...finite } = pixelsWhere(given, Number.isFinite);
  const infinite = given.pixels.length - finite.pixels.length;
  if (infinite > 0) {
    job.notice({
      message: `Pixels taken as empty in the smoothing because they are not finite: ${countText(infinite)}.`,
    });
  }
  if (!zeros) return { ...finite, values: await smoothValues(job, finite, how), fwhmDeg };
  const map = withoutPlane(await withZerosAround(job, finite, how), knownBeyondDeg(finite, zeros));
  const floor = floorOf(finite, gaussianOf(fwhmDeg));
  const values = await smoothValues(job, map, how);
  return pixelsWhere({ ...map, values, fwhmDeg }, (value) => Math.abs(value) > floor);
}
