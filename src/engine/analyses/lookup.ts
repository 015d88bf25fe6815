import { z } from 'zod';
import { InputError } from '../errors';
import { defineAnalysis, type Job } from '../job/job';
import { countText } from '../notice';
import { withoutMain } from '../position/declare';
import { type Column, floatColumn, typeOf } from '../table/column';
import { type Field, isFloat } from '../table/field';
import { pack } from '../table/reshape';
import { numbersOf, validityOf } from '../table/values';
import { type Addition, settleAll, writeWith } from './lookup/added-columns';
import {
  checkRanking,
  credibleLevels,
  noteTotal,
  probabilityOf,
  type Ranking,
  rankingOf,
} from './lookup/credible';
import { locateRows, NO_POSITION } from './lookup/locate';
import { areasOfMap, mapOf, usualColumn } from './lookup/map-table';
import { type HeldMap, mapRowsOf, NO_ROW, readMap, takeMapRows } from './lookup/read-map';

export interface LookupSummary {
  rows: number;
  /** The rows at which the first of the columns has a value. */
  found: number;
  offSky: number;
}

const params = z.strictObject({
  columns: z
    .array(z.string())
    .min(1)
    .optional()
    .describe('the columns of the map to add (its first)'),
  credibleLevel: z
    .boolean()
    .default(false)
    .describe('for a probability map: add credible_level, from 0 at its peak to 1'),
});

type Params = z.output<typeof params>;

const CREDIBLE_LEVEL: Field = {
  name: 'credible_level',
  type: 'float64',
  ucd: 'stat.probability',
  description: 'The probability in the smallest credible region that holds the position',
};

/** For one chunk: the map's row at each row, and the rows that have no position. */
type Found = { mapRows: Uint32Array; offSky: Uint32Array };

function columnsOf(map: Job, { columns }: Params): string[] {
  const usual = usualColumn(map.fields, areasOfMap(map));
  if (columns ?? usual) return columns ?? [usual as string];
  throw new InputError({
    file: map.name,
    cause: 'This map lists pixels, but has no column of numbers.',
    remedy: 'Name the column to add, or keep the rows within it as a region.',
  });
}

/** 1 where there is a value. A NaN is none. */
function presenceOf(column: Column): Uint8Array {
  const present = validityOf(column) ?? new Uint8Array(column.length).fill(1);
  if (!isFloat(typeOf(column))) return present;
  const numbers = column.values as Float64Array;
  return present.map((_, row) => Number(!Number.isNaN(numbers[row])));
}

/** The map's columns at some rows. What a MOC does not cover is 0, and not unknown. */
function valuesAt(map: Job, held: HeldMap, { mapRows, offSky }: Found): Column[] {
  const { fields, columns } = takeMapRows(held, mapRows);
  return columns.map((column, at) => {
    if (!map.healpix?.isCoverage || fields[at].name !== map.healpix.value)
      return isFloat(typeOf(column)) ? floatColumn(column.values, presenceOf(column)) : column;
    const valid = new Uint8Array(mapRows.length).fill(1);
    for (const row of offSky) valid[row] = 0;
    return floatColumn(
      numbersOf(column).map((share, row) => (mapRows[row] === NO_ROW ? 0 : share)),
      valid,
    );
  });
}

async function search(
  job: Job,
  held: HeldMap,
  onChunk?: (chunk: number, found: Found) => void,
): Promise<LookupSummary> {
  const map = mapOf(job);
  const summary = { rows: 0, found: 0, offSky: 0 };
  for await (const located of locateRows(job, held.index)) {
    const offSky: number[] = [];
    located.ranges.forEach((range, row) => range === NO_POSITION && offSky.push(row));
    const found = { mapRows: mapRowsOf(held, located), offSky: Uint32Array.from(offSky) };
    const [first] = valuesAt(map, held, found);
    summary.rows += first.length;
    summary.found += first.length - first.nullCount;
    summary.offSky += offSky.length;
    onChunk?.(located.chunk, found);
  }
  const blank = summary.rows - summary.found - summary.offSky;
  if (blank > 0)
    job.notice({
      message: `Rows that get no value because ${map.name} is blank there: ${countText(blank)}.`,
    });
  if (summary.offSky > 0)
    job.notice({
      message: `Rows that get no value because they have no position: ${countText(summary.offSky)}.`,
    });
  return summary;
}

/** Checks the map, and reads it. Credible levels are those of the first of the columns. */
async function prepare(
  job: Job,
  given: Params,
): Promise<{ map: Job; held: HeldMap; ranking?: Ranking }> {
  const map = mapOf(job);
  const [areas, values] = [areasOfMap(map), columnsOf(map, given)];
  const held = await readMap(map, areas, values);
  if (!given.credibleLevel) return { map, held };
  const ranking = await rankingOf(map, probabilityOf(map, areas, values[0]));
  checkRanking(map, ranking);
  noteTotal(job, map, values[0], ranking.total);
  return { map, held, ranking };
}

export const analysis = defineAnalysis({
  kind: 'lookup',
  summary: 'the rows, with the values of a HEALPix map at their positions',
  params,
  needsOther: true,
  run: async (job: Job<LookupSummary>, given) => search(job, (await prepare(job, given)).held),
  async save(job, given, target) {
    await settleAll(job);
    const { map, held, ranking } = await prepare(job, given);
    const levels = ranking && (await credibleLevels(map, ranking));
    const byChunk = new Map<number, Found>();
    await search(job, held, (chunk, found) => byChunk.set(chunk, found));
    function columnsAt(found: Found): Column[] {
      const columns = valuesAt(map, held, found);
      if (!levels) return columns;
      const own = new Float64Array(found.mapRows).map((row) => levels[row]);
      return [...columns, floatColumn(own, validityOf(columns[0]))];
    }
    const fields = [...held.pieces[0].fields.map(withoutMain), ...(levels ? [CREDIBLE_LEVEL] : [])];
    const addition = (chunk: number): Addition => ({
      columns: columnsAt(byChunk.get(chunk) as Found).map(pack),
    });
    return writeWith(job, fields, addition, target);
  },
});
