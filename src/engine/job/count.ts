import { defineFold, type Reads } from './pass';

/** Counts rows. What it is told to read is decoded on the way, which settles its types. */
export const countPass = defineFold<Reads, number>({
  id: 'count rows',
  reads: (reads) => reads,
  partial: (rows, _, sofar = 0) => sofar + rows.count,
  merge: (a, b) => a + b,
  anyOrder: () => true,
});
