/** The two tables as maps of one frame and one resolution. */
import { InputError } from '../../errors';
import { quoteName } from '../../expression/quote';
import type { Job } from '../../job/job';
import type { Frame } from '../../sky/frame-names';
import { pixelWidthDeg } from '../../sky/healpix';
import { type HealpixMap, MAX_MAP_ORDER, pixelsWhere } from '../../sky/healpix-map';
import type { Cone } from '../../sky/regions';
import { type MapRequest, makeMap, unsmoothedMap } from '../map/make';
import { coneAround } from '../map/resolution';
import { REACH } from '../map/smoothing/gaussian';
import { mapValueOf, usualValue } from '../map/value';
import { type Zeros, zerosOf } from '../map/zeros';
import type { CombineParams } from './params';

/** A pixel is in a mask when this share of it is, less what a sum of shares may lose by rounding. */
const HALF = 0.5 - 1e-9;
/** Around a first map that is smaller than this, only a part of the second is made. */
const SMALL_FIELD_DEG = 30;
/** Up to this order, a whole sky is small enough to make for a part of it. */
const SMALL_SKY_ORDER = 9;

export interface Side {
  name: string;
  map: HealpixMap;
  zeros?: Zeros;
}

interface Input {
  job: Job;
  value: string;
  smooth?: number;
}

/** A table whose errors and notices say that they are about it, and which offers no previews. */
function inputOf(job: Job, value = usualValue(job.healpix), smooth?: number): Input {
  try {
    mapValueOf(job, value);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError({ ...error.problem, file: job.name })
      : error;
  }
  if (!job.position) {
    throw new InputError({
      file: job.name,
      cause: 'This table has no position on the sky, so it makes no map.',
      remedy:
        'Name its columns: under Data in the page, or with --lon and --lat (for the second table, --other-lon and --other-lat).',
    });
  }
  const notice: Job['notice'] = ({ message }) => job.notice({ message: `${job.name}: ${message}` });
  return { job: { ...job, notice, preview() {} }, value, smooth };
}

/** The resolution that a table's map has when none is asked for. */
async function ownOrder({ job, value, smooth }: Input, frame: Frame): Promise<number> {
  const { healpix } = job;
  if (healpix && healpix.ordering !== 'nuniq') return Math.min(healpix.order ?? 0, MAX_MAP_ORDER);
  const request = { frame: healpix?.frame ?? frame, value, smooth };
  const zeros = zerosOf(job, mapValueOf(job, value));
  return (await unsmoothedMap({ ...job, notice() {} }, request, { zeros })).map.order;
}

/** The coarser of the two. A mask, and a MOC beside a map, take the resolution of the other side. */
async function commonOrder(inputs: Input[], frame: Frame, isMask: boolean): Promise<number> {
  const maps = inputs.filter(({ job }) => !job.healpix?.isCoverage);
  const deciding = isMask ? [maps[0] ?? inputs[0]] : maps.length > 0 ? maps : inputs;
  const orders = [];
  for (const input of deciding) orders.push(await ownOrder(input, frame));
  return Math.min(...orders);
}

async function sideOf({ job, value, smooth }: Input, request: MapRequest): Promise<Side> {
  const zeros = zerosOf(job, mapValueOf(job, value));
  const { map } = await makeMap(job, { ...request, value, smooth }, { zeros, keepsOrder: true });
  const quantity = map.title ?? map.label;
  const label = / [+−×/*-] |, /.test(quantity) ? `(${quantity})` : quantity;
  return {
    name: job.name,
    map: { ...map, label: smooth ? `${label} (FWHM ${smooth}°)` : label },
    zeros,
  };
}

/** The pixels that are in a mask: those of which at least half has a value other than 0. */
async function maskOf(input: Input, request: MapRequest): Promise<Side> {
  const { job, smooth } = input;
  const { name, of } = mapValueOf(job, input.value);
  const zeros = { maskedPlaneDeg: 0 };
  if (!job.healpix || name !== 'mean' || !of) {
    const side = await sideOf(input, request);
    return { ...side, map: pixelsWhere(side.map, (value) => value !== 0), zeros };
  }
  const { name: column, type } = job.field(of.value);
  const isShare = job.healpix.isCoverage && column === job.healpix.value;
  const operand = job.fields.some((one) => one.name === of.value) ? quoteName(of.value) : of.value;
  const isInside = type === 'bool' ? operand : `(${operand}) != 0`;
  const value = isShare ? input.value : `mean(if(${isInside}, 1, 0))`;
  const { map } = await makeMap(job, { ...request, value, smooth }, { zeros, keepsOrder: true });
  return { name: job.name, map: pixelsWhere(map, (share) => share >= HALF), zeros };
}

/** The only part of a second map file that can count, when the first is a small field. */
function partNeeded({ map, zeros }: Side, second: Input, isMask: boolean): Cone | undefined {
  if (!second.job.healpix || map.order <= SMALL_SKY_ORDER || map.pixels.length === 0)
    return undefined;
  if (zeros && !isMask) return undefined;
  const cone = coneAround(map.pixels, map.order);
  const radiusDeg = cone.radiusDeg + REACH * (second.smooth ?? 0) + pixelWidthDeg(map.order);
  return radiusDeg < SMALL_FIELD_DEG ? { ...cone, radiusDeg } : undefined;
}

export async function sidesOf(job: Job, other: Job, params: CombineParams): Promise<[Side, Side]> {
  const first = inputOf(job, params.value, params.smooth);
  const second = inputOf(other, params.otherValue, params.otherSmooth);
  const isMask = params.op === 'mask';
  const frame = params.frame ?? job.healpix?.frame ?? other.healpix?.frame ?? 'icrs';
  const nside = params.nside ?? 2 ** (await commonOrder([first, second], frame, isMask));
  const request = { frame, nside, forDisplay: params.forDisplay };
  const side = await sideOf(first, request);
  const near = partNeeded(side, second, isMask);
  return [side, await (isMask ? maskOf : sideOf)(second, { ...request, near })];
}
