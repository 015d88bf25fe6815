import type { Stream } from '../../bytes';
import type { Job, Target } from '../../job/job';
import { definePass } from '../../job/pass';
import { writeRows } from '../../job/write';
import { withoutMain } from '../../position/declare';
import {
  type Batch,
  concatBatches,
  type PackedBatch,
  packBatch,
  takeRows,
  unpackBatch,
} from '../../table/batch';
import { floatColumn } from '../../table/column';
import type { Field } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { gather, rowRange } from '../../table/reshape';
import { collect } from '../shared/tasks';
import type { Indexed } from './index-table';
import type { Pairs } from './pairs';

export interface Matches {
  /** By chunk of the first table. */
  pairs: Map<number, Pairs>;
  /** 1 for each row of the second table that is in a pair. */
  used: Uint8Array;
  spans: Indexed['spans'];
}

const SEPARATION: Field = {
  name: 'separation',
  type: 'float64',
  unit: 'arcsec',
  ucd: 'pos.angDistance',
  description: 'The angle between the two positions',
};

const namesOf = ({ fields }: Job): string[] => fields.map(({ name }) => name);

/** Only the rows of the second table that matched are taken from the workers. */
const counterpartPass = definePass<
  { values: string[]; used: Map<number, Uint8Array> },
  PackedBatch
>({
  id: 'take the counterparts',
  reads: ({ values }) => ({ values }),
  partial(rows, { values, used }) {
    const flags = used.get(rows.chunk);
    const kept = (rows.selection ?? rowRange(0, rows.count)).filter((_, i) => flags?.[i]);
    return packBatch(rows.only(kept).batch(values));
  },
});

/** The pairs of one chunk of the first table, and for each its row of the second. */
interface Part {
  pairs: Pairs;
  counterparts: PackedBatch;
}

interface Join {
  values: string[];
  fields: Field[];
  /** On the main thread, the way to each chunk's part; in a worker, that part. */
  part: Part | ((chunk: number) => Part);
}

const joinPass = definePass<Join, Batch>({
  id: 'join the pairs',
  reads: ({ values }) => ({ values }),
  byChunk: ({ part, ...join }) =>
    typeof part === 'function' ? (chunk) => ({ ...join, part: part(chunk) }) : undefined,
  partial(rows, join) {
    const { pairs, counterparts } = join.part as Part;
    const own = rows.only(pairs.rows).batch(join.values);
    const other = unpackBatch(counterparts);
    const columns = [...own.columns, ...other.columns, floatColumn(pairs.separationsArcsec)];
    return { fields: join.fields, columns, rows: own.rows };
  },
});

/** A repeated name gets a number. `separation` is promised, so it goes first; then the first table. */
function joinedFields(job: Job, other: Job): Field[] {
  const fields = [...job.fields, ...other.fields.map(withoutMain)];
  const [, ...names] = uniqueNames([SEPARATION, ...fields].map(({ name }) => name)).names;
  const renamed = names.filter((name, i) => name !== fields[i].name);
  if (renamed.length > 0) {
    const some = renamed.slice(0, 5).join(', ') + (renamed.length > 5 ? ', …' : '');
    job.notice({ message: `Columns whose name was taken got a number: ${some}.` });
  }
  return [...fields.map((field, i) => ({ ...field, name: names[i] })), SEPARATION];
}

function placesOf(used: Uint8Array): Uint32Array {
  const places = new Uint32Array(used.length);
  for (let id = 1; id < used.length; id++) places[id] = places[id - 1] + used[id - 1];
  return places;
}

/** Settles the types of all columns first, so that a wider one does not undo the search. */
export async function settleBoth(job: Job, other: Job): Promise<void> {
  for (const one of [job, other]) await one.settle({ values: namesOf(one) });
}

export async function writeMatches(
  job: Job,
  other: Job,
  { pairs, used, spans }: Matches,
  target: Target,
): Promise<Stream> {
  const usedByChunk = new Map(
    spans.map(({ chunk, start, end }) => [chunk, used.subarray(start, end)]),
  );
  const taken = other.scan(counterpartPass, { values: namesOf(other), used: usedByChunk });
  const counterparts = concatBatches((await collect(taken)).map(unpackBatch));
  const places = placesOf(used);
  function part(chunk: number): Part {
    const own = pairs.get(chunk) as Pairs;
    return { pairs: own, counterparts: packBatch(takeRows(counterparts, gather(places, own.ids))) };
  }
  const fields = joinedFields(job, other);
  const args = { values: namesOf(job), fields, part };
  return writeRows(job, { pass: joinPass, args, fields }, target);
}
