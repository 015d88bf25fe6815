import type { Job } from '../../job/job';
import { defineFold, type Rows } from '../../job/pass';
import { randomKey, uniform } from '../../random';

/** A chunk's index, and how many of its rows pass the filters. */
export type ChunkCount = [chunk: number, rows: number];

const chunkCountPass = defineFold<null, ChunkCount[]>({
  id: 'count rows by chunk',
  reads: () => ({}),
  partial: ({ chunk, count }, _, sofar = []) => (count > 0 ? [...sofar, [chunk, count]] : sofar),
  merge: (a, b) => (a.push(...b), a),
  anyOrder: () => true,
});

/** The chunks that have any rows, in order, and the rows of all. */
export function countByChunk(job: Job): Promise<{ chunks: ChunkCount[]; total: number }> {
  return job.memo('rows by chunk', async () => {
    const chunks = (await job.fold(chunkCountPass, null)).sort(([a], [b]) => a - b);
    return { chunks, total: chunks.reduce((total, [, rows]) => total + rows, 0) };
  });
}

/** One row at random from each run of `stride`: even, yet not fooled by data that repeats. */
export function sampleOf(rows: Rows, stride: number): Rows {
  const key = randomKey(rows.chunk, 'sample');
  const picked: number[] = [];
  for (let start = 0; start < rows.count; start += stride) {
    const row = start + Math.floor(uniform(key, start) * stride);
    if (row < rows.count) picked.push(rows.selection ? rows.selection[row] : row);
  }
  return rows.only(Uint32Array.from(picked));
}
