import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { definePass } from '../job/pass';
import { textsOf } from '../table/cell-text';
import type { Column } from '../table/column';
import type { Field } from '../table/field';
import { concatNumbers, pack, type PackedColumn } from '../table/reshape';
import { numbersOf } from '../table/values';
import { presenceOf } from './group/keys';
import { collect } from './shared/tasks';
import { joinParts } from './table/order';
import { countByChunk, sampleOf } from './table/sample';

/** What a sample of the rows says of one value. */
export interface Profile {
  field: Field;
  sampled: number;
  /** Of the sampled rows: those with a value, their different values, and the commonest's rows. */
  present: number;
  distinct: number;
  commonest: number;
  /** The finite numbers of the sample, ascending. */
  numbers: Float64Array;
  /** The finite extremes of every row that was read, sampled or not. */
  min: number;
  max: number;
}

interface Sampled {
  columns: PackedColumn[];
  extremes: Float64Array[];
}

const SAMPLE_ROWS = 4000;
const GLANCE_ROWS = 500;

function extremesOf(values: Float64Array): Float64Array {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min && values[i] > -Infinity) min = values[i];
    if (values[i] > max && values[i] < Infinity) max = values[i];
  }
  return min <= max ? Float64Array.of(min, max) : new Float64Array();
}

const samplePass = definePass<{ values: string[]; stride: number }, Sampled>({
  id: 'sample columns',
  reads: ({ values }) => ({ values }),
  partial: (rows, { values, stride }) => ({
    columns: sampleOf(rows, stride).batch(values).columns.map(pack),
    extremes: values.map((value) => extremesOf(rows.numbers(value))),
  }),
});

function profileOf(field: Field, sample: Column, extremes: Float64Array): Profile {
  const present = presenceOf(sample);
  const texts = textsOf(sample).filter((text, row) => text && (present?.[row] ?? true));
  const counts = new Map<string | null, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  const [min = NaN, max = NaN] = extremesOf(extremes);
  return {
    field,
    sampled: sample.length,
    present: texts.length,
    distinct: counts.size,
    commonest: Math.max(0, ...counts.values()),
    numbers: numbersOf(sample).filter(Number.isFinite).sort(),
    min,
    max,
  };
}

/** A quick look at some values, from which the page chooses charts and their first ranges. */
export const analysis = defineAnalysis({
  kind: 'profile',
  params: z.strictObject({
    select: z.array(z.string()),
    /** Read only the middle chunk, which is enough to choose among many columns. */
    glance: z.boolean().default(false),
  }),
  async run(job, { select: values, glance }): Promise<Profile[]> {
    const { chunks, total } = await countByChunk(job);
    const middle = glance ? chunks.at(chunks.length >> 1) : undefined;
    const stride = Math.ceil(middle ? middle[1] / GLANCE_ROWS : total / SAMPLE_ROWS) || 1;
    const parts = await collect(
      job.scan(samplePass, { values, stride }, { chunks: middle && [middle[0]] }),
    );
    const samples = joinParts(parts.map(({ columns }) => columns));
    return values.map((value, index) =>
      profileOf(
        job.field(value),
        samples[index],
        concatNumbers(parts.map(({ extremes }) => extremes[index])),
      ),
    );
  },
});
