/**
 * The last stage of a join or a crossmatch: from pairs of row numbers to the joined rows. The pairs
 * are shuffled to the second table's chunks, and with those rows' cells to the first's, so neither
 * they nor a table has to fit in memory.
 */
import { group, sum } from 'd3-array';
import type { Stream } from '../../bytes';
import type { Job, Target } from '../../job/job';
import { keepingPosition } from '../../job/keep-position';
import { writeRows } from '../../job/write';
import { withoutMain } from '../../position/declare';
import type { Field } from '../../table/field';
import { uniqueNames } from '../../table/names';
import type { Keep } from './keep';
import { type Pairs, rangesOf, rowStarts, takePairs } from './paired-rows/pairs';
import { counterpartPass, joinPass, unmatchedPass } from './paired-rows/passes';
import { Slicer } from './paired-rows/slices';
import { addRows, newRowSet } from './row-set';
import { type Block, deal, type Shuffled, shuffle } from './shuffle';

export interface Pairing {
  /**
   * In any order, and in batches of up to a million or so. They are read once, after the types of
   * both tables are settled. For `unmatched`, one pair of each matched row is enough.
   */
  pairs: AsyncIterable<Pairs>;
  keep: Keep;
  /** The names of the second table's columns to add; all when left out. */
  otherColumns?: string[];
  /** A float64 field for the pairs' `measures`: the last column, by which a row's pairs are sorted. */
  measure?: Field;
  /** The cells that a worker joins at a time, which bounds the memory. */
  sliceCells?: number;
}

const SLICE_CELLS = 2_500_000;
const CELLS_PER_LIST = 50;

const namesOf = ({ fields }: Job): string[] => fields.map(({ name }) => name);

/** A repeated name gets a number. The measure's name is promised, so it goes first; then the first table. */
export function joinedFields(job: Job, added: Field[], measure: Field[]): Field[] {
  // The position is the first table's, or the second's if the first has none.
  const fields = job.position
    ? [...job.fields, ...added.map(withoutMain)]
    : [...job.fields.map(withoutMain), ...added];
  const names = uniqueNames([...measure, ...fields].map(({ name }) => name)).names.slice(
    measure.length,
  );
  const renamed = names.filter((name, i) => name !== fields[i].name);
  if (renamed.length > 0) {
    const some = renamed.slice(0, 5).join(', ') + (renamed.length > 5 ? ', …' : '');
    job.notice({ message: `Columns whose name was taken got a number: ${some}.` });
  }
  return [...fields.map((field, i) => ({ ...field, name: names[i] })), ...measure];
}

async function writeUnmatched(job: Job, { pairs }: Pairing, target: Target): Promise<Stream> {
  const starts = await rowStarts(job);
  const matched = newRowSet(starts[starts.length - 1]);
  for await (const { first } of pairs) addRows(matched, first);
  const partsOf = (chunk: number): { matched: Uint8Array; offset: number }[] => [
    {
      matched: matched.slice(starts[chunk] >>> 3, Math.ceil(starts[chunk + 1] / 8)),
      offset: starts[chunk] & 7,
    },
  ];
  const args = { values: namesOf(job), partsOf };
  return writeRows(job, { pass: unmatchedPass, args, fields: job.fields }, target);
}

/** The pairs with the cells of the second table, in one share for each slice of the first. */
async function takeCounterparts(
  other: Job,
  values: string[],
  { pairs, keep }: Pairing,
  slicer: Slicer,
  maxRows: number,
): Promise<{ taken: Shuffled; slices: ReturnType<Slicer['cut']> }> {
  const starts = await rowStarts(other);
  async function* byChunk(): AsyncGenerator<Block[]> {
    for await (const some of pairs) {
      slicer.count(some.first);
      yield deal(
        rangesOf(some.second, starts),
        starts.length,
        (at) => takePairs(some, at),
        maxRows,
      );
    }
  }
  const wanted = await shuffle(other.store, byChunk(), maxRows);
  try {
    const slices = slicer.cut(maxRows, keep === 'all' ? 1 : 0);
    const sharesOf = group(wanted.shares, ({ bucket }) => bucket);
    const args = {
      values,
      sliceStarts: slices.starts,
      partsOf: (chunk: number) =>
        sharesOf.get(chunk)?.map((share) => ({ share, chunkStart: starts[chunk] })) ?? [null],
    };
    const chunks = [...sharesOf.keys()].sort((a, b) => a - b);
    const taken = await shuffle(other.store, other.scan(counterpartPass, args, { chunks }));
    return { taken, slices };
  } finally {
    await wanted.discard();
  }
}

/**
 * Writes the first table's rows in order, each beside its counterparts: by their measure, and then
 * in the second table's order. `rowStarts` tells how rows are numbered.
 */
export async function writePairedRows(
  given: Job,
  other: Job,
  pairing: Pairing,
  target: Target,
): Promise<Stream> {
  const { keep, measure, otherColumns = namesOf(other), sliceCells = SLICE_CELLS } = pairing;
  // A column that turned out wider later on would undo the search for pairs.
  await given.settle({ values: namesOf(given), streams: true });
  const job = await keepingPosition(given, target);
  if (keep === 'unmatched') return writeUnmatched(job, pairing, target);
  await other.settle({ values: otherColumns, streams: true });
  const added = otherColumns.map(
    (name) => other.fields.find((field) => field.name === name) as Field,
  );
  const width = sum([...job.fields, ...added], ({ type }) =>
    type === 'list' ? CELLS_PER_LIST : 1,
  );
  const starts = await rowStarts(job);
  const maxRows = Math.ceil(sliceCells / width);
  const { taken, slices } = await takeCounterparts(
    other,
    otherColumns,
    pairing,
    new Slicer(starts),
    maxRows,
  );
  const shareOf = new Map(taken.shares.map((share) => [share.bucket, share]));
  const fields = joinedFields(job, added, measure ? [measure] : []);
  const args = {
    values: namesOf(job),
    fields,
    hasMeasure: measure !== undefined,
    keepsAll: keep === 'all',
    partsOf: (chunk: number) =>
      slices.byChunk[chunk].map((slice) => ({
        start: slices.starts[slice],
        end: slices.starts[slice + 1],
        chunkStart: starts[chunk],
        share: shareOf.get(slice),
      })),
  };
  try {
    return thenDiscard(await writeRows(job, { pass: joinPass, args, fields }, target), taken);
  } catch (error) {
    await taken.discard();
    throw error;
  }
}

export async function* thenDiscard(bytes: Stream, spill: Shuffled): AsyncGenerator<Uint8Array> {
  try {
    yield* bytes;
  } finally {
    await spill.discard();
  }
}
