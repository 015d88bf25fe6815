import { greatest, sum } from 'd3-array';
import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { writeBatch } from '../job/write';
import { countText } from '../notice';
import type { HealpixMap } from '../sky/healpix-map';
import { type Batch, batchOf, concatBatches, takeRows } from '../table/batch';
import type { Field } from '../table/field';
import type { Measure } from './group/measures';
import { sumsOf } from './map/bin-rows';
import { mapParams } from './map/params';
import { coarsen, mergeSparse, type SparseSums } from './map/pixel-sums';
import { bestOrder, finestOrder, SURVEY_ORDER } from './map/resolution';
import { pixelStatistics, shellOfStatistics } from './map/statistic';
import { mapTable } from './map/table';
import { mapOf, mapValueOf, valuelessReason } from './map/value';
import { edgesOf, resolveAxis } from './shared/bins';
import { numericField } from './shared/numeric';
import { offSkyNotice } from './shared/off-sky';
import { shellPass, type Slicing } from './tomography/shells';

export const MAX_SHELLS = 64;
export const USUAL_SHELLS = 6;
/** Shells are drawn small, side by side, so a small field is refined this many orders less. */
const COARSER_ORDERS = 1;

export interface Shell {
  low: number;
  high: number;
  /** The rows in its map. */
  rows: number;
  map: HealpixMap;
}

export interface Tomography {
  field: Field;
  shells: Shell[];
  /** The rows in no shell; of the rest, those with no position; and then those with no value to map. */
  leftOut: Record<'outside' | 'offSky' | 'valueless', number>;
}

const params = z.strictObject({
  column: z.string().describe('the column or expression to slice by, such as the redshift'),
  shells: z
    .int()
    .min(1)
    .max(MAX_SHELLS)
    .default(USUAL_SHELLS)
    .describe('how many shells of equal width'),
  min: z.number().optional().describe('the low edge of the first shell (the least value)'),
  max: z.number().optional().describe('the high edge of the last shell (the greatest value)'),
  edges: z
    .array(z.number())
    .min(2)
    .max(MAX_SHELLS + 1)
    .refine(
      (edges) => edges.every((edge, i) => i === 0 || edge > edges[i - 1]),
      'Each edge must be above the one before',
    )
    .optional()
    .describe('the edges of the shells, in place of equal ones'),
  ...mapParams,
});

type Params = z.output<typeof params>;

async function edgesFor(
  job: Job,
  { column, shells: bins, min, max, edges }: Params,
): Promise<number[]> {
  return edges ?? [...edgesOf(await resolveAxis(job, { column, bins, min, max, log: false }))];
}

interface Binned {
  /** The rows that were given; those in no shell; and those of the rest with no position. */
  given: number;
  outside: number;
  offSky: number;
  order: number;
  sums: SparseSums[];
}

async function binShells(job: Job, slicing: Slicing): Promise<Binned> {
  const { order, of } = slicing.binning;
  const { shells, outside } = await job.fold(shellPass, slicing);
  return {
    given: outside + sum(shells, ({ rows }) => rows),
    outside,
    offSky: sum(shells, ({ offSky }) => offSky),
    order,
    sums: shells.map((shell) => sumsOf(shell, of?.reduction)),
  };
}

/** One resolution for all shells: a small field is binned again, finer, and a sparse one coarsened. */
async function binToSuit(job: Job, slicing: Slicing): Promise<Binned> {
  const binned = await binShells(job, slicing);
  const { order, sums } = binned;
  const whole = sums.reduce((a, b) => mergeSparse(a, b));
  const finest = finestOrder(whole, order) - COARSER_ORDERS;
  if (finest > order)
    return binToSuit(job, { ...slicing, binning: { ...slicing.binning, order: finest } });
  const fullest = greatest(sums, ({ counts }) => sum(counts)) ?? whole;
  const chosen = bestOrder(fullest, order);
  return {
    ...binned,
    order: chosen,
    sums: sums.map((one) => coarsen(one, order - chosen, slicing.binning.of?.reduction)),
  };
}

async function binStatistic(
  job: Job,
  slicing: Slicing,
  measure: Measure,
  toSuit: boolean,
): Promise<Binned> {
  const { binning, ...shells } = slicing;
  const { order } = toSuit ? await binToSuit(job, slicing) : binning;
  const found = await pixelStatistics(job, { order, frame: binning.frame, measure, shells });
  const sums = shells.edges.slice(1).map((_, shell) => shellOfStatistics(found, shell));
  return { ...found, order, sums };
}

async function run(job: Job<Tomography>, given: Params): Promise<Tomography> {
  const { column, nside, frame = 'icrs' } = given;
  const field = numericField(job, column);
  const value = mapValueOf(job, given.value ?? 'count');
  const edges = await edgesFor(job, given);
  const binning = { order: nside ? Math.log2(nside) : SURVEY_ORDER, frame, of: value.of };
  const slicing = { column, edges, binning };
  const binned = value.measure
    ? await binStatistic(job, slicing, value.measure, !nside)
    : await (nside ? binShells : binToSuit)(job, slicing);
  const shells = binned.sums.map((sums, i): Shell => ({
    low: edges[i],
    high: edges[i + 1],
    rows: sum(sums.counts),
    map: mapOf(sums, binned.order, frame, value),
  }));
  const { offSky } = binned;
  const valueless = binned.given - binned.outside - offSky - sum(shells, ({ rows }) => rows);
  if (offSky > 0) job.notice(offSkyNotice(offSky));
  if (binned.outside > 0) {
    job.notice({
      message: `Rows in no shell because "${field.name}" is missing or outside their range: ${countText(binned.outside)}.`,
    });
  }
  if (valueless > 0)
    job.notice({
      message: `Rows left off the shells because ${valuelessReason(value)}: ${countText(valueless)}.`,
    });
  return { field, shells, leftOut: { outside: binned.outside, offSky, valueless } };
}

function shellTable(
  { low, high, map }: Shell,
  shell: number,
  { unit }: Field,
  ordering: Params['order'],
): Batch {
  const { fields, columns, rows } = mapTable(map, ordering);
  const heading = batchOf([
    [{ name: 'shell', type: 'int32' }, [shell]],
    [{ name: 'low', type: 'float64', unit }, [low]],
    [{ name: 'high', type: 'float64', unit }, [high]],
  ]);
  const repeated = takeRows(heading, new Uint32Array(rows));
  return {
    fields: [...repeated.fields, ...fields],
    columns: [...repeated.columns, ...columns],
    rows,
  };
}

export const analysis = defineAnalysis({
  kind: 'tomography',
  summary: 'a HEALPix map for each shell of a column, such as the redshift',
  params,
  run,
  async save(job, given, target) {
    const { field, shells } = await run(job, given);
    const { order, frame } = shells[0].map;
    if (!given.nside)
      job.notice({ message: `The maps have nside ${2 ** order}, in the ${frame} frame.` });
    return writeBatch(
      job,
      concatBatches(shells.map((shell, i) => shellTable(shell, i, field, given.order))),
      target,
    );
  },
});
