import { InputError } from '../errors';
import { defineAnalysis, type Job } from '../job/job';
import { countText } from '../notice';
import { pixelsWhere } from '../sky/healpix-map';
import { type Blanks, type Combined, combined } from './combine/arithmetic';
import { type CombineParams, combineParams } from './combine/params';
import { type Side, sidesOf } from './combine/sides';
import { unitsClash } from './combine/units';
import { saveMap } from './map/save';

function noteBlanks(job: Job, [first, second]: Side[], blanks: Blanks): void {
  const reasons: Record<keyof Blanks, string> = {
    inFirst: `the first map, ${first.name}, has no value there`,
    inSecond: `the second map, ${second.name}, has no value there`,
    byZero: 'they would be divided by zero',
    masked: 'they are masked',
  };
  for (const [key, reason] of Object.entries(reasons)) {
    const count = blanks[key as keyof Blanks];
    const message = `Pixels left blank because ${reason}: ${countText(count)}.`;
    if (count > 0) job.notice({ message, isOnMap: true });
  }
}

async function run(job: Job<Combined>, params: CombineParams): Promise<Combined> {
  const { op, invert } = params;
  if (!job.other) {
    throw new InputError({
      cause: 'Combining maps needs a second one.',
      remedy: 'Open the other map, MOC or catalog.',
    });
  }
  if (invert && op !== 'mask') {
    throw new InputError({
      cause: `Only a mask can be inverted, and the operation is ${op}.`,
      remedy: 'Leave out --invert, or use --op mask.',
    });
  }
  const sides = await sidesOf(job, job.other, params);
  const result = combined(...sides, params);
  const units = sides.map(({ map }) => map.unit);
  if (unitsClash(op, ...units)) {
    const [first, second] = units.map((unit) => (unit ? `is in ${unit}` : 'has no unit'));
    job.notice({
      message: `The first map ${first} and the second ${second}. Nothing was converted, and the result has no unit.`,
    });
  }
  noteBlanks(job, sides, result.blanks);
  return result;
}

export const analysis = defineAnalysis({
  kind: 'combine',
  summary: 'add, subtract, multiply, divide or mask two maps',
  params: combineParams,
  needsOther: true,
  run,
  async save(job, given, target) {
    // A MOC is in ICRS by definition, and covers what is neither blank nor 0.
    const isMoc = target.format === 'moc';
    const { map, zeros } = await run(job, isMoc ? { ...given, frame: 'icrs' } : given);
    job.notice({ message: `The result has nside ${2 ** map.order}, in the ${map.frame} frame.` });
    const saved = isMoc ? pixelsWhere(map, (value) => value !== 0) : map;
    return saveMap(job, { map: saved, zeros }, given.order, target);
  },
});
