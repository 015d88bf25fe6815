/** The map of a table, whether its rows are points or areas. */
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { countText } from '../../notice';
import type { Frame } from '../../sky/frame-names';
import { type HealpixMap, MAX_MAP_ORDER } from '../../sky/healpix-map';
import type { Cone } from '../../sky/regions';
import type { Measure } from '../group/measures';
import { offSkyNotice } from '../shared/off-sky';
import { areaMap } from './area-map';
import { type Binned, type Binning, pixelPass, sumsOf } from './bin-rows';
import { coarsen, totalOf } from './pixel-sums';
import { bestOrder, finestOrder, orderForSmoothing, SURVEY_ORDER } from './resolution';
import { smoothed } from './smooth';
import { pixelStatistics, shellOfStatistics } from './statistic';
import { mapOf, type MapValue, mapValueOf, usualValue, valuelessReason } from './value';
import { withoutPlane, type Zeros } from './zeros';

export interface SkyMapResult {
  map: HealpixMap;
  /** The rows in the map. */
  rows: number;
  offSky: number;
}

/** As the parameters of the analysis `map`. */
export interface MapRequest {
  nside?: number;
  frame?: Frame;
  value?: string;
  smooth?: number;
  near?: Cone;
  forDisplay?: boolean;
}

interface Use {
  /** Given when an empty pixel counts as 0, in a mean of areas and in the smoothing. */
  zeros?: Zeros;
  /** Even for display, make the nside that is asked for. A map that is smoothed always does. */
  keepsOrder?: boolean;
}

/** A file that is itself a HEALPix map is shown as it is, unless told otherwise. */
export function withDefaults(
  { healpix }: Job,
  given: MapRequest,
): MapRequest & Required<Pick<MapRequest, 'frame' | 'value'>> {
  return {
    ...given,
    frame: given.frame ?? healpix?.frame ?? 'icrs',
    value: given.value ?? usualValue(healpix),
  };
}

const PIXELS_AS_POINTS = {
  message:
    'HEALPix pixels are areas only in ICRS, galactic or J2000 ecliptic coordinates. These are mapped as points at their centres, which may leave holes.',
};

export const isDeep = (nside = 1): boolean => nside > 2 ** MAX_MAP_ORDER;

export function noteLeftOut(
  job: Job,
  value: MapValue,
  { given, rows, offSky }: Record<'given' | 'rows' | 'offSky', number>,
): void {
  const valueless = given - offSky - rows;
  if (offSky > 0) job.notice(offSkyNotice(offSky));
  if (valueless > 0)
    job.notice({
      message: `Rows left off the map because ${valuelessReason(value)}: ${countText(valueless)}.`,
    });
}

/** The map before it is smoothed, at a resolution that suits the smoothing. */
export async function unsmoothedMap(
  job: Job<SkyMapResult>,
  given: MapRequest,
  use: Use,
): Promise<SkyMapResult> {
  const { zeros, keepsOrder = Boolean(given.smooth) } = use;
  const { nside, frame, near, forDisplay, smooth, value: valueText } = withDefaults(job, given);
  const offer: typeof job.preview = smooth ? () => undefined : job.preview;
  if (isDeep(nside) && job.healpix) {
    throw new InputError({
      cause: `A HEALPix map or a MOC can be rebinned to nside ${2 ** MAX_MAP_ORDER} at most.`,
      remedy: 'Choose a smaller nside.',
    });
  }
  if (isDeep(nside)) {
    throw new InputError({
      cause: `A map finer than nside ${2 ** MAX_MAP_ORDER} can only be listed, not drawn, smoothed or saved as FITS.`,
      remedy: 'Choose a smaller nside, or print it or save it as CSV, Parquet, VOTable or Arrow.',
    });
  }
  const value = mapValueOf(job, valueText);
  if (job.healpix) {
    const request = { order: nside && Math.log2(nside), frame, value, near, forDisplay };
    const how = { keepsOrder, emptyIsZero: zeros !== undefined };
    const result = await areaMap(job, job.healpix, { ...request, ...how }, offer);
    noteLeftOut(job, value, result);
    // Cells outside a mask reach into it, and would narrow it in another frame or resolution.
    return { ...result, map: withoutPlane(result.map, job.maskedPlaneDeg) };
  }
  if (job.fields.some(({ healpix }) => healpix)) job.notice(PIXELS_AS_POINTS);
  const { measure } = value;
  const reduction = value.of?.reduction;

  async function mapStatistic(order: number, measure: Measure): Promise<SkyMapResult> {
    const found = await pixelStatistics(job, { order, frame, near, measure });
    noteLeftOut(job, value, found);
    const map = mapOf(shellOfStatistics(found), order, frame, value);
    return { map, rows: found.rows, offSky: found.offSky };
  }
  if (measure && nside) return mapStatistic(Math.log2(nside), measure);

  function finish(binned: Binned, order: number): SkyMapResult {
    const fine = sumsOf(binned, reduction);
    const chosen = nside ? order : bestOrder(fine, order);
    const sums = chosen === order ? fine : coarsen(fine, order - chosen, reduction);
    return {
      map: mapOf(sums, chosen, frame, value),
      rows: totalOf(sums),
      offSky: binned.offSky,
    };
  }

  // Without an nside, a small field is binned again, finer, until its size is known.
  for (let order = nside ? Math.log2(nside) : SURVEY_ORDER; ;) {
    const binning: Binning = { order, frame, of: value.of, near };
    const preview = (sofar: Binned): void => offer(() => finish(sofar, binning.order));
    const binned = await job.fold(pixelPass, binning, measure ? undefined : preview);
    const finest = nside ? order : finestOrder(sumsOf(binned, reduction), order);
    if (finest > order) {
      order = finest;
      continue;
    }
    if (smooth && zeros && !nside) {
      const chosen = orderForSmoothing(sumsOf(binned), order, smooth);
      return unsmoothedMap(job, { ...given, nside: 2 ** chosen }, use);
    }
    const result = finish(binned, order);
    if (measure) return mapStatistic(result.map.order, measure);
    noteLeftOut(job, value, { ...result, given: binned.rows });
    return result;
  }
}

export async function makeMap(
  job: Job<SkyMapResult>,
  given: MapRequest,
  use: Use,
): Promise<SkyMapResult> {
  const { smooth: fwhmDeg, forDisplay } = given;
  const result = await unsmoothedMap(job, given, use);
  if (!fwhmDeg) return result;
  return {
    ...result,
    map: await smoothed(job, result.map, { fwhmDeg, zeros: use.zeros, forDisplay }),
  };
}
