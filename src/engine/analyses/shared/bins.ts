import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { defineFold, type Rows } from '../../job/pass';
import { countText } from '../../notice';

export const MAX_BINS = 65_535;

/** Bins along one axis. `column` is a column's name or an expression. */
export interface Axis {
  column: string;
  bins: number;
  min: number;
  max: number;
  /** The bins are equal in the logarithm. */
  log: boolean;
}

/** The finite extremes of a value; of its positive part only, for a logarithmic axis. */
const rangePass = defineFold<{ column: string; log: boolean }, [number, number]>({
  id: 'find the range',
  reads: ({ column }) => ({ values: [column] }),
  partial(rows, { column, log }, [min, max] = [Infinity, -Infinity]) {
    const values = rows.numbers(column);
    const floor = log ? 0 : -Infinity;
    for (let i = 0; i < values.length; i++) {
      if (values[i] < min && values[i] > floor) min = values[i];
      if (values[i] > max && values[i] > floor && values[i] < Infinity) max = values[i];
    }
    return [min, max];
  },
  merge: (a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])],
  anyOrder: () => true,
});

export type AxisRequest = Omit<Axis, 'min' | 'max'> & Partial<Axis>;

/** The ends that were given, and the value's own extremes for those that were not. */
export async function rangeOf(
  job: Job,
  { column, log, min: low, max: high }: AxisRequest,
): Promise<[min: number, max: number]> {
  const seen =
    low !== undefined && high !== undefined
      ? [low, high]
      : await job.memo(`range ${log} ${column}`, () => job.fold(rangePass, { column, log }));
  const found = seen[0] <= seen[1] ? seen : log ? [1, 10] : [0, 1];
  const min = low ?? Math.min(found[0], high ?? Infinity);
  const max = high ?? Math.max(found[1], min);
  if (min > max || (log && min <= 0)) throw rangeError(min, max, log);
  return [min, max];
}

export function rangeError(min: number | string, max: number | string, log = false): InputError {
  return new InputError({
    cause: `The range from ${min} to ${max} cannot be cut into ${log ? 'logarithmic ' : ''}bins.`,
    remedy: `Give a minimum that is below the maximum${log ? ' and above 0' : ''}.`,
  });
}

/** The axis with just enough added at each end for doubles to tell all its edges apart. */
function widened(axis: Axis): Axis {
  const { bins, min, max, log } = axis;
  const size = Math.max(Math.abs(min), Math.abs(max));
  // A logarithm is rounded to its own size, which the power then magnifies.
  const roundings = log ? 4 * Math.max(1, Math.ceil(Math.abs(Math.log(size)))) : 1;
  const margin = bins * roundings * Math.max(size * Number.EPSILON, Number.MIN_VALUE);
  return {
    ...axis,
    min: Math.max(min - margin, log ? Number.MIN_VALUE : -Number.MAX_VALUE),
    max: Math.min(max + margin, Number.MAX_VALUE),
  };
}

/** Fills in the ends that were not given, as `numpy.histogram` does. Every bin has some width. */
export async function resolveAxis(job: Job, request: AxisRequest): Promise<Axis> {
  const { column, bins, log } = request;
  const [low, high] = await rangeOf(job, request);
  const [min, max] = low < high ? [low, high] : log ? [low / 2, high * 2] : [low - 0.5, high + 0.5];
  const axis = { column, bins, log, min, max };
  if (edgesOf(axis).every((edge, i, edges) => i === 0 || edge > edges[i - 1])) return axis;
  job.notice({
    message: `The range of "${job.field(column).name}" is too narrow for ${countText(bins)} bins in floating point, so it was widened.`,
  });
  return widened(axis);
}

/** The `bins + 1` edges, computed as `numpy.linspace` does so that they agree to the last bit. */
export function edgesOf({ bins, min, max, log }: Axis): Float64Array {
  const [start, stop] = log ? [Math.log10(min), Math.log10(max)] : [min, max];
  const step = Number.isFinite(stop - start) ? (stop - start) / bins : stop / bins - start / bins;
  const edges = Float64Array.from({ length: bins + 1 }, (_, i) => i * step + start);
  if (log) edges.forEach((edge, i) => (edges[i] = 10 ** edge));
  [edges[0], edges[bins]] = [min, max];
  return edges;
}

function binIndexes(values: Float64Array, axis: Axis): Uint16Array {
  const { bins, min, max, log } = axis;
  const edges = edgesOf(axis);
  const scale = bins / (log ? Math.log(max / min) : max - min);
  const indexes = new Uint16Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    let bin = bins;
    if (value >= min && value <= max) {
      bin = Math.min(bins - 1, ((log ? Math.log(value / min) : value - min) * scale) | 0);
      // Rounding can put a value one bin out, so the edges have the last word.
      while (value < edges[bin]) bin--;
      while (bin < bins - 1 && value >= edges[bin + 1]) bin++;
    }
    indexes[i] = bin;
  }
  return indexes;
}

/** The bin of each row, or `axis.bins` for one that is missing or outside. Kept for brushing. */
export function binsOf(rows: Rows, axis: Axis): Uint16Array {
  const name = `bins ${axis.bins} ${axis.min} ${axis.max} ${axis.log}`;
  return rows.cached(axis.column, name, (values) => binIndexes(values, axis));
}
