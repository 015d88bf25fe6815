import { InputError } from '../../../errors';
import type { Job } from '../../../job/job';
import { definePass } from '../../../job/pass';
import { concatNumbers, gather } from '../../../table/reshape';

/** Pairs of rows of two tables. Rows are numbered from 0 in their table's order, after its filters. */
export interface Pairs {
  first: Uint32Array;
  second: Uint32Array;
  /** A number for each pair, such as a separation. */
  measures?: Float64Array;
}

const MAX_ROWS = 2 ** 32 - 1;

const countPass = definePass<null, [chunk: number, rows: number]>({
  id: 'number the rows',
  reads: () => ({ streams: true }),
  partial: ({ chunk, count }) => [chunk, count],
});

/** The number of the first row of each chunk, by `rows.chunk`, and last the number of rows. */
export function rowStarts(job: Job): Promise<number[]> {
  return job.memo('row starts', async () => {
    const starts = [0];
    for await (const [chunk, rows] of job.scan(countPass, null)) {
      while (starts.length <= chunk) starts.push(starts[starts.length - 1]);
      starts.push(starts[chunk] + rows);
    }
    if (starts[starts.length - 1] <= MAX_ROWS) return starts;
    throw new InputError({
      file: job.name,
      cause: 'A table of more than 4 billion rows cannot be paired on one machine.',
      remedy: 'Filter it first, or run the job on Spark.',
    });
  });
}

/** For each row, the last of the ranges that start at or before it. */
export function rangesOf(rows: Uint32Array, starts: readonly number[]): Uint32Array {
  const ranges = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= rows[i]) low = middle;
      else high = middle;
    }
    ranges[i] = low;
  }
  return ranges;
}

export function takePairs({ first, second, measures }: Pairs, places: Uint32Array): Pairs {
  return {
    first: gather(first, places),
    second: gather(second, places),
    measures: measures && gather(measures, places),
  };
}

export function concatPairs(parts: readonly Pairs[]): Pairs {
  return {
    first: concatNumbers([new Uint32Array(), ...parts.map(({ first }) => first)]),
    second: concatNumbers([new Uint32Array(), ...parts.map(({ second }) => second)]),
    measures: concatNumbers([
      new Float64Array(),
      ...parts.flatMap(({ measures }) => measures ?? []),
    ]),
  };
}
