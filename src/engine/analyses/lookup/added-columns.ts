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
import { toBlock } from '../shared/blocks';
import { thenDiscard } from '../shared/paired-rows';
import { type Block, readShare, type Share, shuffle } from '../shared/shuffle';

/** What one chunk gets. Both lists have an entry for each of its rows that pass the filters. */
export interface Addition {
  chunk: number;
  /** 1 for the rows to write, where that is not all of them. There are then no `columns`. */
  kept?: Uint8Array;
  columns?: PackedColumn[];
}

interface Writing {
  values: string[];
  fields: Field[];
  /** Where each chunk's addition is. A worker is sent only its own. */
  shares: Share[];
}

const additionPass = definePass<Writing, Batch>({
  id: 'add columns',
  reads: ({ values }) => ({ values, sky: true, streams: true }),
  byChunk: (args) => (chunk) => [
    { ...args, shares: args.shares.filter(({ bucket }) => bucket === chunk) },
  ],
  async partial(all, { values, fields, shares: [share] }) {
    const [{ kept, columns = [] }] = await readShare<Addition>(all.store, share);
    const listed = kept && (all.selection ?? rowRange(0, all.count)).filter((_, at) => kept[at]);
    const own = (listed ? all.only(listed) : all).batch(values);
    return { fields, columns: [...own.columns, ...columns.map(unpack)], rows: own.rows };
  },
});

const namesOf = ({ fields }: Job): string[] => fields.map(({ name }) => name);

async function* blocksOf(additions: AsyncIterable<Addition>): AsyncGenerator<Block[]> {
  for await (const one of additions) yield [{ bucket: one.chunk, rows: 1, bytes: toBlock(one) }];
}

function fieldsWith(job: Job, added: Field[]): Field[] {
  const all = [...job.fields, ...added];
  const { names } = uniqueNames(all.map(({ name }) => name));
  const renamed = names.filter((name, at) => name !== all[at].name);
  if (renamed.length > 0)
    job.notice({ message: `Columns whose name was taken got a number: ${renamed.join(', ')}.` });
  return all.map((field, at) => ({ ...field, name: names[at] }));
}

/** The additions wait in a temporary file, so memory does not grow with the rows. */
export async function writeWith(
  given: Job,
  added: Field[],
  additions: AsyncIterable<Addition>,
  target: Target,
): Promise<Stream> {
  // A column that turned out wider later on would undo the search.
  await given.settle({ values: namesOf(given), streams: true });
  const job = await keepingPosition(given, target);
  const fields = fieldsWith(job, added);
  const spill = await shuffle(job.store, blocksOf(additions));
  const args = { values: namesOf(job), fields, shares: spill.shares };
  try {
    return thenDiscard(await writeRows(job, { pass: additionPass, args, fields }, target), spill);
  } catch (error) {
    await spill.discard();
    throw error;
  }
}
