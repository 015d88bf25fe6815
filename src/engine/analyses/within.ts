import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { countText } from '../notice';
import { boolColumn } from '../table/column';
import type { Field } from '../table/field';
import { pack } from '../table/reshape';
import { type Addition, writeWith } from './lookup/added-columns';
import { noteTotal } from './lookup/credible';
import { type Located, locateRows, nestedIndex, NO_POSITION, NOT_COVERED } from './lookup/locate';
import { mapOf } from './lookup/map-table';
import { factsOf, percentSchema, type Region, type RegionFacts, regionOf } from './within/region';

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

/** Adds each chunk's rows to the counts of `summary`, and then says what there is to say of them. */
async function* search(job: Job, region: Region, summary: WithinSummary): AsyncGenerator<Located> {
  for await (const located of locateRows(job, nestedIndex(region.coverage, region.frame))) {
    summary.rows += located.ranges.length;
    for (const range of located.ranges) {
      if (range >= 0) summary.inside++;
      else if (range === NO_POSITION) summary.offSky++;
    }
    yield located;
  }
  const { column = '', total = 1, levelPercent = 100, areaDeg2, offSky } = summary;
  noteTotal(job, mapOf(job), column, total);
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
}

function emptySummary(region: Region): WithinSummary {
  return { ...factsOf(region), rows: 0, inside: 0, offSky: 0 };
}

function regionText({ kind, column, levelPercent }: RegionFacts, { name }: Job): string {
  if (kind === 'credible') return `the ${levelPercent}% credible region of ${name}`;
  if (kind === 'moc' || column === undefined) return name;
  return `the pixels of ${name} where "${column}" is neither 0 nor blank`;
}

function additionOf({ chunk, ranges }: Located, keep: Params['keep']): Addition {
  const flags = (test: (range: number) => boolean): Uint8Array =>
    new Uint8Array(ranges.length).map((_, row) => Number(test(ranges[row])));
  if (keep === 'outside') return { chunk, kept: flags((range) => range === NOT_COVERED) };
  const inside = flags((range) => range >= 0);
  if (keep === 'inside') return { chunk, kept: inside };
  const valid = flags((range) => range !== NO_POSITION);
  return { chunk, columns: [pack(boolColumn(inside, valid))] };
}

export const analysis = defineAnalysis({
  kind: 'within',
  summary: 'the rows inside a MOC, a mask or a credible region',
  params,
  needsOther: true,
  async run(job: Job<WithinSummary>, given) {
    const region = await regionOf(mapOf(job), given);
    const summary = emptySummary(region);
    for await (const _ of search(job, region, summary)) continue;
    return summary;
  },
  async save(job, given, target) {
    const region = await regionOf(mapOf(job), given);
    const name = regionText(region, mapOf(job));
    async function* additions(): AsyncGenerator<Addition> {
      const summary = emptySummary(region);
      for await (const located of search(job, region, summary))
        yield additionOf(located, given.keep);
      const { inside, rows, areaDeg2 } = summary;
      job.notice({
        message: `Rows inside ${name} (${Number(areaDeg2.toPrecision(6))} deg²): ${countText(inside)} of ${countText(rows)}.`,
      });
    }
    const flag: Field = { name: 'in_region', type: 'bool', description: `Inside ${name}` };
    return writeWith(job, given.keep === 'all' ? [flag] : [], additions(), target);
  },
});
