import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { countText } from '../notice';
import { boolColumn } from '../table/column';
import type { Field } from '../table/field';
import { pack } from '../table/reshape';
import { type Addition, settleAll, writeWith } from './lookup/added-columns';
import { noteTotal } from './lookup/credible';
import { locateRows, nestedIndex, NO_POSITION, NOT_COVERED } from './lookup/locate';
import { mapOf } from './lookup/map-table';
import { factsOf, percentSchema, type RegionFacts, regionOf } from './within/region';

export const REGION_KEEPS = ['inside', 'outside', 'all'] as const;

export interface WithinSummary extends RegionFacts {
  rows: number;
  inside: number;
  /** The rows with no position, which are neither inside nor outside. */
  offSky: number;
}

const params = z.strictObject({
  level: percentSchema
    .optional()
    .describe('for a probability map: the credible level, in percent (90)'),
  column: z
    .string()
    .optional()
    .describe("the column of the map to use, or a condition such as 'EBV < 0.1' (its first)"),
  keep: z
    .enum(REGION_KEEPS)
    .default('inside')
    .describe('the rows to keep; all gets a true or false column, in_region'),
});

type Params = z.output<typeof params>;

const PLACES = { outside: 0, inside: 1, offSky: 2 };

/** `onChunk` gets one of `PLACES` for each row. */
async function search(
  job: Job,
  choice: Params,
  onChunk?: (chunk: number, places: Uint8Array) => void,
): Promise<WithinSummary> {
  const map = mapOf(job);
  const region = await regionOf(map, choice);
  const summary = { ...factsOf(region), rows: 0, inside: 0, offSky: 0 };
  const index = nestedIndex(region.coverage, region.frame);
  for await (const { chunk, ranges } of locateRows(job, index)) {
    const places = new Uint8Array(ranges.length);
    ranges.forEach((range, row) => {
      if (range === NOT_COVERED) return;
      const place = range === NO_POSITION ? 'offSky' : 'inside';
      places[row] = PLACES[place];
      summary[place]++;
    });
    summary.rows += ranges.length;
    onChunk?.(chunk, places);
  }
  const { column = '', total = 1, levelPercent = 100, areaDeg2, offSky } = summary;
  noteTotal(job, map, column, total);
  if (levelPercent < 1)
    job.notice({ message: `The level is in percent: ${levelPercent} means ${levelPercent}%.` });
  if (areaDeg2 === 0 && summary.kind === 'credible')
    job.notice({
      message: `The region is empty: the densest cell alone holds more than ${levelPercent}% of the probability.`,
    });
  if (offSky > 0)
    job.notice({
      message: `Rows with no position, which are neither inside nor outside: ${countText(offSky)}.`,
    });
  return summary;
}

function regionText({ kind, column, levelPercent }: RegionFacts, { name }: Job): string {
  if (kind === 'credible') return `the ${levelPercent}% credible region of ${name}`;
  if (kind === 'moc' || column === undefined) return name;
  return `the pixels of ${name} where "${column}" is neither 0 nor blank`;
}

function additionOf(places: Uint8Array, keep: Params['keep']): Addition {
  const are = (wanted: number): Uint8Array => places.map((place) => Number(place === wanted));
  if (keep !== 'all') return { kept: are(PLACES[keep]) };
  const valid = places.map((place) => Number(place !== PLACES.offSky));
  return { columns: [pack(boolColumn(are(PLACES.inside), valid))] };
}

export const analysis = defineAnalysis({
  kind: 'within',
  summary: 'the rows inside a MOC, a mask or a credible region',
  params,
  needsOther: true,
  run: (job: Job<WithinSummary>, given) => search(job, given),
  async save(job, given, target) {
    await settleAll(job);
    const places = new Map<number, Uint8Array>();
    const summary = await search(job, given, (chunk, some) => places.set(chunk, some));
    const { inside, rows, areaDeg2 } = summary;
    const region = regionText(summary, mapOf(job));
    job.notice({
      message: `Rows inside ${region} (${Number(areaDeg2.toPrecision(6))} deg²): ${countText(inside)} of ${countText(rows)}.`,
    });
    const flag: Field = { name: 'in_region', type: 'bool', description: `Inside ${region}` };
    const addition = (chunk: number): Addition =>
      additionOf(places.get(chunk) ?? new Uint8Array(), given.keep);
    return writeWith(job, given.keep === 'all' ? [flag] : [], addition, target);
  },
});
