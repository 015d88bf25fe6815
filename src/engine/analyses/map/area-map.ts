import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { countText } from '../../notice';
import type { Frame } from '../../sky/frame-names';
import { convertPoint } from '../../sky/frames';
import { pixelAreaDeg2 } from '../../sky/healpix';
import { type HealpixMap, MAX_MAP_ORDER, USUAL_MOST_PIXELS } from '../../sky/healpix-map';
import type { Cone } from '../../sky/regions';
import type { Areas } from '../../table/areas';
import {
  cellPass,
  clipped,
  flatten,
  type Gathered,
  type Layer,
  layersOf,
  noFinerThan,
  pixelsWorth,
  type Weighting,
  windowOf,
} from './area-cells';
import { type Grid, rotated } from './area-rotation';
import type { SparseSums } from './pixel-sums';
import { mapOf, type MapValue } from './value';

/** The most pixels that cells are cut into: a little over the whole sky at nside 2048, or 1024. */
export const MOST_PIXELS = { saved: 2 ** 26, drawn: 2 ** 24 };
/** A change of frame takes up to this many samples, or more where that leaves a pixel too few. */
const SAMPLES = 2 ** 22;
/** A whole sky of this order is small enough to gather for any coarser map. */
const SMALL_ORDER = 9;

export interface AreaRequest {
  /** Left out, it is the file's own, or as fine as suits cells of many sizes. */
  order?: number;
  frame: Frame;
  value: MapValue;
  near?: Cone;
  /** Stop at the order past which the map would look the same, or be too large to draw. */
  forDisplay?: boolean;
  /** Even for display, make the order that is asked for. */
  keepsOrder?: boolean;
  /** In a mean, what no cell covers counts as 0. */
  emptyIsZero?: boolean;
}

export interface AreaMap extends Omit<Gathered, 'runs'> {
  map: HealpixMap;
}

function usualOrder(layers: readonly Layer[], areas: Areas): number {
  if (areas.ordering !== 'nuniq') return Math.min(areas.order ?? 0, MAX_MAP_ORDER);
  let order = layers.at(-1)?.order ?? 0;
  while (order > 0 && pixelsWorth(layers, order) > USUAL_MOST_PIXELS) order--;
  return order;
}

function refuseTooMany(pixels: number, order: number, most: number): void {
  if (pixels <= most) return;
  const fitting = Math.max(0, order - Math.ceil(Math.log2(pixels / most) / 2));
  const [wanted, limit] = [pixels, most].map((one) => countText(Math.round(one)));
  throw new InputError({
    cause: `At nside ${2 ** order} this map would have about ${wanted} pixels; the limit is ${limit}.`,
    remedy: `Choose an nside of ${2 ** fitting} or less, or filter it down to a part of the sky.`,
  });
}

/** The cone in the cells' own frame, wide enough for all that new pixels near it are made of. */
function coneAround(near: Cone, to: Grid, frame: Frame): Cone {
  if (to.frame === frame) return near;
  const [lonDeg, latDeg] = convertPoint(near.lonDeg, near.latDeg, to.frame, frame);
  const radiusDeg = 1.3 * near.radiusDeg + 3 * Math.sqrt(pixelAreaDeg2(to.order));
  return { lonDeg, latDeg, radiusDeg: Math.min(180, radiusDeg) };
}

/** The finest cells that a map needs told apart. A whole sky of them must fit in memory. */
function finestNeeded(areas: Areas, { order = MAX_MAP_ORDER, frame }: AreaRequest): number {
  if (areas.ordering === 'nuniq' || areas.isCoverage) return MAX_MAP_ORDER;
  return frame === areas.frame ? order : Math.min(MAX_MAP_ORDER, Math.max(order + 1, SMALL_ORDER));
}

/** Each of the new `pixels` gets 4^depth samples: more where the cells are `levels` orders finer. */
function samplingDepth(pixels: number, levels: number): number {
  if (pixels > SAMPLES) return 1;
  const afforded = Math.floor(Math.log2(SAMPLES / pixels) / 2);
  return Math.max(2, Math.min(afforded, 4 + Math.max(0, levels), 6));
}

/** A map of rows that are areas. `preview` is offered the map of the rows so far. */
export async function areaMap(
  job: Job,
  areas: Areas,
  request: AreaRequest,
  preview: (make: () => AreaMap) => void,
): Promise<AreaMap> {
  const { frame, value, near, forDisplay } = request;
  const isAmount = ['count', 'density', 'sum'].includes(value.name);
  const weighting: Weighting = { of: value.of, isAmount };
  const isShare =
    areas.isCoverage &&
    value.name === 'mean' &&
    job.field(value.of?.value ?? '').name === areas.value;
  const most = forDisplay ? MOST_PIXELS.drawn : MOST_PIXELS.saved;
  const cone = near && coneAround(near, { order: request.order ?? 0, frame }, areas.frame);

  function cutTo(layers: readonly Layer[], order: number): readonly Layer[] {
    const window = cone && windowOf(cone, order);
    return window ? layers.map((layer) => clipped(layer, window, weighting)) : layers;
  }

  function plan(gathered: Gathered): { layers: Layer[]; order: number } {
    const layers = layersOf(gathered, weighting);
    const usual = usualOrder(layers, areas);
    let order = request.order ?? usual;
    if (forDisplay && !isAmount && !request.keepsOrder)
      order = Math.min(order, near ? (layers.at(-1)?.order ?? 0) : usual);
    const pixels = pixelsWorth(cutTo(layers, order), order);
    if (pixels > gathered.rows) refuseTooMany(pixels, order, most);
    return { layers, order };
  }

  function finish(sums: SparseSums, order: number, { given, offSky, rows }: Gathered): AreaMap {
    const map = mapOf(sums, order, frame, value);
    if (!isShare) {
      const values = request.emptyIsZero && value.name === 'mean' ? sums.values : undefined;
      return { map: values ? { ...map, values } : map, given, offSky, rows };
    }
    const values = (sums.values as Float64Array).map((share) => Math.min(1, share));
    return { map: { ...map, values, isCoverage: true }, given, offSky, rows };
  }

  function inOwnFrame(gathered: Gathered): AreaMap {
    const { layers, order } = plan(gathered);
    return finish(flatten(cutTo(layers, order), order, weighting), order, gathered);
  }

  async function inOtherFrame(gathered: Gathered): Promise<AreaMap> {
    const { layers, order } = plan(gathered);
    const window = near && windowOf(near, order);
    const coarse = layers.map((layer) => noFinerThan(layer, order, weighting));
    const pixels = window
      ? window.pixels.length * 4 ** (order - window.order)
      : pixelsWorth(coarse, order);
    if (window) refuseTooMany(pixels, order, most);
    const finest = layers.at(-1)?.order ?? 0;
    const depth = samplingDepth(pixels, finest - order);
    // Cells are kept finer than the new pixels, and coarser than the samples.
    const own = Math.min(finest, order + (depth >> 1));
    const sums = flatten(cutTo(layers, own), own, weighting);
    const source = { sums, order: own, frame: areas.frame };
    const rotation = { ...weighting, to: { order, frame }, depth, window };
    return finish(await rotated(job, source, rotation), order, gathered);
  }

  const gathering = {
    ...weighting,
    areas,
    finest: finestNeeded(areas, request),
    window: cone && windowOf(cone, request.order ?? 0),
  };
  if (frame !== areas.frame) return inOtherFrame(await job.fold(cellPass, gathering));
  return inOwnFrame(
    await job.fold(cellPass, gathering, (sofar) => preview(() => inOwnFrame(sofar))),
  );
}
