/** Writes the rows of a table, or some of them, with columns that were worked out on this thread. */
import type { Stream } from '../../bytes';
import type { Job, Target } from '../../job/job';
import { keepingPosition } from '../../job/keep-position';
import { definePass } from '../../job/pass';
import { writeRows } from '../../job/write';
import type { Batch } from '../../table/batch';
import type { Field } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { type PackedColumn, rowRange, unpack } from '../../table/reshape';

/** What one chunk gets. Both have an entry for each of its rows that pass the filters. */
export interface Addition {
  /** 1 for the rows to write, where that is not all of them. There are then no `columns`. */
  kept?: Uint8Array;
  columns?: PackedColumn[];
}

interface Writing {
  values: string[];
  fields: Field[];
  /** On the main thread, the way to each chunk's addition; in a worker, that addition. */
  addition: Addition | ((chunk: number) => Addition);
}

const additionPass = definePass<Writing, Batch>({
  id: 'add columns',
  reads: ({ values }) => ({ values, sky: true }),
  byChunk: ({ addition, ...rest }) =>
    typeof addition === 'function'
      ? (chunk) => ({ ...rest, addition: addition(chunk) })
      : undefined,
  partial(all, { values, fields, addition }) {
    const { kept, columns = [] } = addition as Addition;
    const listed = kept && (all.selection ?? rowRange(0, all.count)).filter((_, at) => kept[at]);
    const own = (listed ? all.only(listed) : all).batch(values);
    return { fields, columns: [...own.columns, ...columns.map(unpack)], rows: own.rows };
  },
});

const namesOf = ({ fields }: Job): string[] => fields.map(({ name }) => name);

/** Call this first, so that a column which turns out to be wider does not undo the search. */
export function settleAll(job: Job): Promise<void> {
  return job.settle({ values: namesOf(job) });
}

export async function writeWith(
  given: Job,
  added: Field[],
  addition: (chunk: number) => Addition,
  target: Target,
): Promise<Stream> {
  const job = await keepingPosition(given, target);
  const all = [...job.fields, ...added];
  const { names } = uniqueNames(all.map(({ name }) => name));
  const renamed = names.filter((name, at) => name !== all[at].name);
  if (renamed.length > 0)
    job.notice({ message: `Columns whose name was taken got a number: ${renamed.join(', ')}.` });
  const fields = all.map((field, at) => ({ ...field, name: names[at] }));
  const args = { values: namesOf(job), fields, addition };
  return writeRows(job, { pass: additionPass, args, fields }, target);
}
