import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { definePass, type Rows } from '../../job/pass';
import { type Column, columnOf } from '../../table/column';
import { commonType, type Field } from '../../table/field';
import {
  concat,
  pack,
  type PackedColumn,
  rowRange,
  take,
  unpack,
  widen,
} from '../../table/reshape';
import { keyField } from '../group/measures';

/** How the rows of a table are edges. */
export interface Edges {
  from: string;
  to: string;
  /** The type that holds the nodes of both ends. */
  type: Field['type'];
  /** Set when edges join consecutive rows: for each chunk, the node of the row before it. */
  before?: (PackedColumn | undefined)[];
}

const lastPass = definePass<{ from: string }, { chunk: number; last?: PackedColumn }>({
  id: 'find the last row of each chunk',
  reads: ({ from }) => ({ values: [from] }),
  partial: (rows, { from }) => ({
    chunk: rows.chunk,
    last: rows.count > 0 ? pack(take(rows.column(from), [rows.count - 1])) : undefined,
  }),
});

async function nodesBefore(job: Job, from: string): Promise<Edges['before']> {
  const before: Edges['before'] = [];
  let latest: PackedColumn | undefined;
  for await (const { chunk, last } of job.scan(lastPass, { from })) {
    before[chunk] = latest;
    latest = last ?? latest;
  }
  return before;
}

export async function findEdges(
  job: Job,
  { from, to, consecutive }: { from: string; to?: string; consecutive: boolean },
): Promise<Edges> {
  const { type } = keyField(job, from);
  if (consecutive === (to !== undefined)) {
    throw new InputError({
      cause: `An edge needs one place to go to, and ${consecutive ? 'two were' : 'none was'} given.`,
      remedy: 'Give either --to, a column, or --consecutive, which goes to the next row.',
    });
  }
  if (to === undefined) return { from, to: from, type, before: await nodesBefore(job, from) };
  return { from, to, type: commonType(type, keyField(job, to).type) };
}

/** The two ends of a chunk's edges. They line up with its last rows: the first of all has none. */
export function endsOf(rows: Rows, { from, to, type, before }: Edges): Column[] {
  if (!before) return [from, to].map((value) => widen(rows.column(value), { type }));
  const lead = before[rows.chunk];
  const path = concat([lead ? unpack(lead) : columnOf({ type }, []), rows.column(from)]);
  return [rowRange(0, path.length - 1), rowRange(1, path.length)].map((some) => take(path, some));
}
