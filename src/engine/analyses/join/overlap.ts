/** How many values two tables' columns share, from a bounded part of each. */
import { median } from 'd3-array';
import type { Job } from '../../job/job';
import { definePass } from '../../job/pass';
import { textsOf } from '../../table/cell-text';
import type { Column } from '../../table/column';
import { type Field, isFloat } from '../../table/field';
import { concat, pack, type PackedColumn, take, unpack } from '../../table/reshape';
import { numberRows, presenceOf } from '../group/keys';
import { joinParts } from '../table/order';
import { sampleOf } from '../table/sample';
import { comparable } from './comparable';
import { type KeyType, keyTypeOf } from './keys';
import { numberBoth } from './read-keys';

const SAMPLE_ROWS = 1000;
/** A search stops after this many cells or chunks, whatever the size of the table. */
const SEARCHED_CELLS = 8_000_000;
const SEARCHED_CHUNKS = 24;

export interface ColumnSample {
  field: Field;
  /** The value of each sampled row. All columns of a table have the same rows. */
  texts: (string | null)[];
  /** Each value once. */
  values: Column;
  distinct: number;
  /** The share of the sampled rows that have a value. */
  fill: number;
  /** `distinct` as a share of those rows. */
  uniqueness: number;
  /** The usual length of the values, if most are whole numbers, in whatever type. */
  digits?: number;
}

const samplePass = definePass<{ values: string[] }, PackedColumn[]>({
  id: 'sample possible keys',
  reads: ({ values }) => ({ values }),
  partial: (rows, { values }) =>
    sampleOf(rows, Math.floor(rows.count / SAMPLE_ROWS) || 1)
      .batch(values)
      .columns.map(pack),
});

function describe(field: Field, column: Column): ColumnSample {
  const present = presenceOf(column);
  const texts = textsOf(column).map((text, row) => (present?.[row] === 0 ? null : text));
  const filled = texts.filter((text) => text !== null);
  const firsts = numberRows([column], column.length).firsts.filter((row) => texts[row] !== null);
  const whole = filled.filter((text) => /^-?\d+$/.test(text));
  const isWhole = whole.length > filled.length * (isFloat(field.type) ? 0.99 : 0.5);
  return {
    field,
    texts,
    values: take(column, firsts),
    distinct: firsts.length,
    fill: filled.length / Math.max(1, texts.length),
    uniqueness: firsts.length / Math.max(1, filled.length),
    digits: isWhole ? median(whole, (text) => text.length) : undefined,
  };
}

export async function samplesOf(job: Job, fields: readonly Field[]): Promise<ColumnSample[]> {
  if (fields.length === 0) return [];
  const parts: PackedColumn[][] = [];
  let rows = 0;
  const values = fields.map(({ name }) => name);
  for await (const part of job.scan(samplePass, { values }, { ahead: 1 })) {
    parts.push(part);
    rows += unpack(part[0]).length;
    if (rows >= SAMPLE_ROWS || parts.length === SEARCHED_CHUNKS) break;
  }
  return joinParts(parts).map((column, at) => describe(fields[at], column));
}

/** One column, and the sampled values of some columns of the other table, end to end. */
interface Search {
  value: string;
  as: KeyType;
  wanted: PackedColumn;
}

const searchPass = definePass<Search[], { rows: number; found: Uint8Array[] }>({
  id: 'look for shared values',
  reads: (searches) => ({ values: searches.map(({ value }) => value) }),
  partial: (rows, searches) => ({
    rows: rows.count,
    found: searches.map(({ value, as, wanted }) => {
      const own = comparable(rows.column(value), as);
      const { ids, count } = numberBoth([own], [unpack(wanted)]);
      const [isHere, present] = [new Uint8Array(count), presenceOf(own)];
      for (let row = 0; row < own.length; row++) isHere[ids[0][row]] = present?.[row] ?? 1;
      return Uint8Array.from(ids[1], (id) => isHere[id]);
    }),
  }),
});

/** For each of a table's `own` columns, the share of each of `theirs`' values that it holds. */
export async function overlapsOf(
  job: Job,
  own: readonly ColumnSample[],
  theirs: readonly ColumnSample[],
): Promise<number[][]> {
  const plans = own.flatMap(({ field }, column) => {
    const types = theirs.map((other) => keyTypeOf(field.type, other.field.type));
    return [...new Set(types)].flatMap((as) => {
      if (!as) return [];
      const others = [...theirs.keys()].filter((other) => types[other] === as);
      const wanted = concat(others.map((other) => comparable(theirs[other].values, as)));
      const search = { value: field.name, as, wanted: pack(wanted) };
      return [{ column, others, search, found: new Uint8Array(wanted.length) }];
    });
  });
  const searches = plans.map(({ search }) => search);
  let [cells, chunks] = [0, 0];
  for await (const part of plans.length > 0 ? job.scan(searchPass, searches) : []) {
    plans.forEach(({ found }, at) => part.found[at].forEach((flag, row) => (found[row] |= flag)));
    cells += part.rows * plans.length;
    if (cells >= SEARCHED_CELLS || ++chunks === SEARCHED_CHUNKS) break;
  }
  const shares = own.map(() => theirs.map(() => 0));
  for (const { column, others, found } of plans) {
    let start = 0;
    for (const other of others) {
      const flags = found.subarray(start, (start += theirs[other].distinct));
      shares[column][other] = flags.reduce((sum, flag) => sum + flag, 0) / (flags.length || 1);
    }
  }
  return shares;
}
