import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { writeBatch } from '../job/write';
import { coneSchema } from '../recipe/steps';
import { FINEST_ORDER } from '../sky/healpix64';
import { deepMap } from './map/deep';
import { isDeep, makeMap, noteLeftOut, type SkyMapResult, withDefaults } from './map/make';
import { fwhmDegSchema, mapParams, nsideUpTo } from './map/params';
import { saveMap } from './map/save';
import { mapValueOf } from './map/value';
import { type Zeros, zerosOf } from './map/zeros';

export type { SkyMapResult };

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

/** A map file that is only rebinned keeps its blanks out of each mean, whatever it holds. */
function zerosIn(job: Job, given: Params): Zeros | undefined {
  const value = mapValueOf(job, withDefaults(job, given).value);
  return given.smooth || !value.of ? zerosOf(job, value) : undefined;
}

function run(job: Job<SkyMapResult>, given: Params): Promise<SkyMapResult> {
  return makeMap(job, given, { zeros: zerosIn(job, given) });
}

export const analysis = defineAnalysis({
  kind: 'map',
  summary: 'a HEALPix map of the rows',
  params,
  run,
  async save(job, given, target) {
    const { order } = given;
    const { nside, frame, value: valueText } = withDefaults(job, given);
    const isListed = target.format !== 'moc' && target.format !== 'fits';
    if (nside && isDeep(nside) && isListed && !job.healpix && !given.smooth) {
      const value = mapValueOf(job, valueText);
      const { table, counts } = await deepMap(job, Math.log2(nside), frame, value, order);
      noteLeftOut(job, value, counts);
      return writeBatch(job, table, target);
    }
    const isMoc = target.format === 'moc';
    if (isMoc && given.smooth)
      job.notice({
        message: 'A MOC says where the rows are, so it is not smoothed.',
        isLoss: true,
      });
    // A MOC is in ICRS by definition.
    const { map } = await run(job, isMoc ? { ...given, frame: 'icrs', smooth: 0 } : given);
    if (!given.nside)
      job.notice({ message: `The map has nside ${2 ** map.order}, in the ${map.frame} frame.` });
    return saveMap(job, { map, zeros: zerosIn(job, given) }, order, target);
  },
});
