/** Values that agree in their first digits, such as times in nanoseconds, are measured from a near origin. */
import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import { type Column, typeOf } from '../../table/column';
import { numbersOf } from '../../table/values';
import { mergeMoments, type Moments, momentsOf } from '../shared/moments';

function offsetsOf(column: Column, origin: number): Float64Array {
  const isWide = ['int64', 'uint64'].includes(typeOf(column));
  const exact = isWide ? BigInt(origin) : 0n;
  return numbersOf(column).map((value, row) =>
    isWide && !Number.isNaN(value)
      ? Number((column.values[row] as bigint) - exact)
      : value - origin,
  );
}

const offsetPass = defineFold<{ value: string; origin: number }, Moments>({
  id: 'measure close values',
  reads: ({ value }) => ({ values: [value] }),
  partial: (rows, { value, origin }) => momentsOf(offsetsOf(rows.column(value), origin)),
  merge: mergeMoments,
});

/** `moments`, with its squares summed again if rounding may have swamped them. */
export async function withTrueSquares(job: Job, value: string, moments: Moments): Promise<Moments> {
  const { min, max } = moments;
  const isClose = max - min < 1e-6 * Math.abs(min) && (max > min || Math.abs(min) >= 2 ** 53);
  if (moments.count === 0 || !isClose) return moments;
  return { ...moments, squares: (await job.fold(offsetPass, { value, origin: min })).squares };
}
