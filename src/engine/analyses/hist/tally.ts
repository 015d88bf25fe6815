/** Counts or weighs the rows of a chunk, or some of them, in the bins of a histogram. */
import type { Job } from '../../job/job';
import type { Rows } from '../../job/pass';
import { allBits, inBoth, listRows, maskBits, type RowBits } from '../../job/selection';
import type { ColumnType, Field } from '../../table/field';
import { type Axis, type AxisRequest, binsOf, resolveAxis } from '../shared/bins';
import { numericField } from '../shared/numeric';
import { addCounts } from '../shared/slot-counts';
import { exactBinsOf, resolveExactAxis } from './exact-bins';

/** With an `origin`, the ends count from that. */
export type HistogramAxis = Axis & { origin?: string };

export interface Binning {
  axis: HistogramAxis;
  type: ColumnType;
  weight?: string;
}

export async function resolveBinning(
  job: Job,
  request: AxisRequest & { origin?: string; weight?: string },
): Promise<{ field: Field; weightField?: Field; binning: Binning }> {
  const { column, weight } = request;
  const field = numericField(job, column);
  const weightField = weight === undefined ? undefined : numericField(job, weight);
  const axis = (await resolveExactAxis(job, field, request)) ?? (await resolveAxis(job, request));
  return { field, weightField, binning: { axis, type: field.type, weight } };
}

export function valuesBinned({ axis, weight }: Binning): string[] {
  return weight === undefined ? [axis.column] : [axis.column, weight];
}

/** The rows of a whole chunk in which a value is a finite number. */
export function finiteBits(whole: Rows, value: string): RowBits {
  return whole.cached(value, 'finite rows', (numbers) => {
    const mask = new Uint8Array(numbers.length);
    for (let row = 0; row < mask.length; row++) mask[row] = Number.isFinite(numbers[row]) ? 1 : 0;
    return maskBits(mask);
  });
}

/** The bin of each row of a whole chunk, or `axis.bins` for one that is missing or outside. */
export function slotsOf(whole: Rows, { axis, type }: Binning): Uint16Array {
  const { origin } = axis;
  return origin === undefined ? binsOf(whole, axis) : exactBinsOf(whole, { ...axis, origin }, type);
}

/** Each has an entry for every bin, and a last one for the rows that are in none. */
export interface BinSums {
  counts: Float64Array;
  /** Rows with no finite weight are in neither. */
  weights?: Float64Array;
}

/** The sums of the rows in `bits`, or of all for null. */
export function binSums(
  whole: Rows,
  bits: RowBits | null,
  slots: Uint16Array,
  { axis, weight }: Binning,
): BinSums {
  const counts = new Uint32Array(axis.bins + 1);
  if (weight === undefined) {
    addCounts({ bits }, slots, 0, counts);
    return { counts: Float64Array.from(counts) };
  }
  const [values, weights] = [whole.numbers(weight), new Float64Array(counts.length)];
  const rows = listRows(inBoth(bits ?? allBits(whole.count), finiteBits(whole, weight)));
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    counts[slots[row]]++;
    weights[slots[row]] += values[row];
  }
  return { counts: Float64Array.from(counts), weights };
}

export function mergeSums(a: BinSums, b: BinSums): BinSums {
  const { weights } = b;
  return {
    counts: a.counts.map((count, bin) => count + b.counts[bin]),
    ...(weights && { weights: a.weights?.map((sum, bin) => sum + weights[bin]) }),
  };
}
