import { z } from 'zod';
import { InputError } from '../errors';
import { defineAnalysis, type Job } from '../job/job';
import { countText } from '../notice';
import { withoutMain } from '../position/declare';
import { type Column, floatColumn, typeOf } from '../table/column';
import { type Field, isFloat } from '../table/field';
import { pack } from '../table/reshape';
import { numbersOf, validityOf } from '../table/values';
import { type Addition, writeWith } from './lookup/added-columns';
import {
  checkRanking,
  credibleLevels,
  noteTotal,
  probabilityOf,
  type Ranking,
  rankingOf,
} from './lookup/credible';
import { type Located, locateRows, NO_POSITION, NOT_COVERED } from './lookup/locate';
import { areasOfMap, mapOf, usualColumn } from './lookup/map-table';
import { type HeldMap, mapRowsOf, readMap, takeMapRows } from './lookup/read-map';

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
function valuesAt(map: Job, held: HeldMap, mapRows: Uint32Array, { ranges }: Located): Column[] {
  const { fields, columns } = takeMapRows(held, mapRows);
  return columns.map((column, at) => {
    if (!map.healpix?.isCoverage || fields[at].name !== map.healpix.value)
      return isFloat(typeOf(column)) ? floatColumn(column.values, presenceOf(column)) : column;
    const shares = numbersOf(column).map((share, row) => (ranges[row] === NOT_COVERED ? 0 : share));
    return floatColumn(
      shares,
      new Uint8Array(ranges.length).map((_, row) => Number(!Number.isNaN(shares[row]))),
    );
  });
}

/** Adds each chunk's rows to the counts of `summary`, and then notes those that got no value. */
async function* search(
  job: Job,
  held: HeldMap,
  summary: LookupSummary = { rows: 0, found: 0, offSky: 0 },
): AsyncGenerator<{ chunk: number; mapRows: Uint32Array; columns: Column[] }> {
  const map = mapOf(job);
  for await (const located of locateRows(job, held.index)) {
    const mapRows = mapRowsOf(held, located);
    const columns = valuesAt(map, held, mapRows, located);
    summary.rows += mapRows.length;
    summary.found += mapRows.length - columns[0].nullCount;
    for (const range of located.ranges) if (range === NO_POSITION) summary.offSky++;
    yield { chunk: located.chunk, mapRows, columns };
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
  async run(job: Job<LookupSummary>, given) {
    const { held } = await prepare(job, given);
    const summary = { rows: 0, found: 0, offSky: 0 };
    for await (const _ of search(job, held, summary)) continue;
    return summary;
  },
  async save(job, given, target) {
    const { map, held, ranking } = await prepare(job, given);
    const levels = ranking && (await credibleLevels(map, ranking));
    async function* additions(): AsyncGenerator<Addition> {
      for await (const { chunk, mapRows, columns } of search(job, held)) {
        const own = levels && new Float64Array(mapRows).map((row) => levels[row]);
        if (own) columns.push(floatColumn(own, validityOf(columns[0])));
        yield { chunk, columns: columns.map(pack) };
      }
    }
    const fields = [...held.pieces[0].fields.map(withoutMain), ...(levels ? [CREDIBLE_LEVEL] : [])];
    return writeWith(job, fields, additions(), target);
  },
});
