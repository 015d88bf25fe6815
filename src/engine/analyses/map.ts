import { z } from 'zod';
import { InputError } from '../errors';
import { quoteName } from '../expression/quote';
import { defineAnalysis, type Job } from '../job/job';
import { writeBatch } from '../job/write';
import { countText } from '../notice';
import { coneSchema } from '../recipe/steps';
import { type HealpixMap, MAX_MAP_ORDER } from '../sky/healpix-map';
import { FINEST_ORDER } from '../sky/healpix64';
import type { Measure } from './group/measures';
import { areaMap } from './map/area-map';
import { type Binned, type Binning, pixelPass, sumsOf } from './map/bin-rows';
import { deepMap } from './map/deep';
import { fwhmDegSchema, mapParams, nsideUpTo } from './map/params';
import { coarsen, totalOf } from './map/pixel-sums';
import { bestOrder, finestOrder, SURVEY_ORDER } from './map/resolution';
import { pixelStatistics, shellOfStatistics } from './map/statistic';
import { mapTable } from './map/table';
import { mapOf, type MapValue, mapValueOf, valuelessReason } from './map/value';
import { offSkyNotice } from './shared/off-sky';

export interface SkyMapResult {
  map: HealpixMap;
  /** The rows in the map. */
  rows: number;
  offSky: number;
}

const params = z.strictObject({
  ...mapParams,
  nside: nsideUpTo(FINEST_ORDER),
  smooth: fwhmDegSchema.describe('smooth with a Gaussian of this FWHM, in degrees'),
  /** For a zoomed view: map only the rows in and around this cone, given in the map's frame. */
  near: coneSchema.optional(),
  /** For the page: rows that are areas are cut no finer than it takes to draw them. */
  forDisplay: z.boolean().optional(),
});

type Params = z.output<typeof params>;

/** A file that is itself a HEALPix map is shown as it is, unless told otherwise. */
function withDefaults(
  { healpix }: Job,
  given: Params,
): Params & Required<Pick<Params, 'frame' | 'value'>> {
  return {
    ...given,
    frame: given.frame ?? healpix?.frame ?? 'icrs',
    value: given.value ?? (healpix?.value ? `mean(${quoteName(healpix.value)})` : 'count'),
  };
}

const PIXELS_AS_POINTS = {
  message:
    'HEALPix pixels are areas only in ICRS, galactic or J2000 ecliptic coordinates. These are mapped as points at their centres, which may leave holes.',
};

const isDeep = (nside = 1): boolean => nside > 2 ** MAX_MAP_ORDER;

function noteLeftOut(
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

async function run(job: Job<SkyMapResult>, given: Params): Promise<SkyMapResult> {
  const { nside, frame, near, forDisplay, value: valueText } = withDefaults(job, given);
  if (isDeep(nside) && job.healpix) {
    throw new InputError({
      cause: `A HEALPix map or a MOC can be rebinned to nside ${2 ** MAX_MAP_ORDER} at most.`,
      remedy: 'Choose a smaller nside.',
    });
  }
  if (isDeep(nside)) {
    throw new InputError({
      cause: `A map finer than nside ${2 ** MAX_MAP_ORDER} can only be listed, not drawn or saved as FITS.`,
      remedy: 'Choose a smaller nside, or print it or save it as CSV, Parquet, VOTable or Arrow.',
    });
  }
  const value = mapValueOf(job, valueText);
  if (job.healpix) {
    const request = { order: nside && Math.log2(nside), frame, value, near, forDisplay };
    const result = await areaMap(job, job.healpix, request, job.preview);
    noteLeftOut(job, value, result);
    return result;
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
    const preview = (sofar: Binned): void => job.preview(() => finish(sofar, binning.order));
    const binned = await job.fold(pixelPass, binning, measure ? undefined : preview);
    const finest = nside ? order : finestOrder(sumsOf(binned, reduction), order);
    if (finest > order) {
      order = finest;
      continue;
    }
    const result = finish(binned, order);
    if (measure) return mapStatistic(result.map.order, measure);
    noteLeftOut(job, value, { ...result, given: binned.rows });
    return result;
  }
}

export const analysis = defineAnalysis({
  kind: 'map',
  summary: 'a HEALPix map of the rows',
  params,
  run,
  async save(job, given, target) {
    const { nside, frame, order, value: valueText } = withDefaults(job, given);
    const isListed = target.format !== 'moc' && target.format !== 'fits';
    if (nside && isDeep(nside) && isListed && !job.healpix) {
      const value = mapValueOf(job, valueText);
      const { table, counts } = await deepMap(job, Math.log2(nside), frame, value, order);
      noteLeftOut(job, value, counts);
      return writeBatch(job, table, target);
    }
    // A MOC is in ICRS by definition.
    const { map } = await run(job, target.format === 'moc' ? { ...given, frame: 'icrs' } : given);
    if (!given.nside)
      job.notice({ message: `The map has nside ${2 ** map.order}, in the ${map.frame} frame.` });
    if (target.format === 'moc') return (await import('../formats/fits/moc-writer')).mocFits(map);
    if (target.format !== 'fits') return writeBatch(job, mapTable(map, given.order), target);
    return (await import('../formats/fits/healpix-writer')).healpixFits(map, given.order);
  },
});
