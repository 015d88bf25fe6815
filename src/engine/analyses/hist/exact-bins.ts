/**
 * Bins for 64-bit integers and times that are too close together for doubles. The arithmetic is in
 * fixed point, with six more decimals than the values have, so an edge may lie between two values.
 */
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { defineFold, type Rows } from '../../job/pass';
import { type ColumnType, type Field, isInteger, isTime } from '../../table/field';
import { cellsOf } from '../../table/values';
import { type Axis, type AxisRequest, rangeError, rangeOf } from '../shared/bins';

/** `min` and `max` count from `origin`: a whole number in digits, and Unix seconds for times. */
export interface ExactAxis extends Axis {
  origin: string;
}

/** The types with more digits than a double has. */
export const WIDE_TYPES: ColumnType[] = ['int64', 'uint64', 'timestamp'];

const EXTRA_DECIMALS = 6;
const PER_STORED_UNIT = 10n ** BigInt(EXTRA_DECIMALS);

/** Times are stored in microseconds and binned in seconds. */
const decimalsOf = (type: ColumnType): number => EXTRA_DECIMALS + (isTime(type) ? 6 : 0);
const oneOf = (type: ColumnType): bigint => 10n ** BigInt(decimalsOf(type));

/** From the digits that the number is printed with, which are those that were typed. */
function fixedPoint(value: number, type: ColumnType): bigint {
  if (Number.isInteger(value)) return BigInt(value) * oneOf(type);
  const decimals = decimalsOf(type);
  const text = Math.abs(value) < 1e-6 ? value.toFixed(decimals) : String(value);
  const [whole, fraction] = text.split('.');
  return BigInt(whole + fraction.padEnd(decimals, '0').slice(0, decimals));
}

function decimalText(fixed: bigint, type: ColumnType): string {
  const decimals = decimalsOf(type);
  const digits = String(fixed < 0n ? -fixed : fixed).padStart(decimals + 1, '0');
  const fraction = `.${digits.slice(-decimals)}`.replace(/\.?0*$/, '');
  return `${fixed < 0n ? '-' : ''}${digits.slice(0, -decimals)}${fraction}`;
}

function fixedValues(rows: Rows, column: string): (bigint | null)[] {
  const cells = cellsOf(rows.column(column)) as (number | bigint | null)[];
  return cells.map((cell) => (cell === null ? null : BigInt(cell) * PER_STORED_UNIT));
}

function extremesOf(values: (bigint | null)[]): bigint[] {
  const present = values.filter((value) => value !== null);
  if (present.length === 0) return [];
  return [present.reduce((a, b) => (b < a ? b : a)), present.reduce((a, b) => (b > a ? b : a))];
}

const extremesPass = defineFold<string, bigint[]>({
  id: 'find the exact range',
  reads: (column) => ({ values: [column] }),
  partial: (rows, column) => extremesOf(fixedValues(rows, column)),
  merge: (a, b) => extremesOf([...a, ...b]),
});

/** Whether rounding to doubles would move a noticeable share of the values to another bin. */
async function outdoesDoubles(job: Job, { type }: Field, request: AxisRequest): Promise<boolean> {
  if (request.log || !WIDE_TYPES.includes(type)) return false;
  const [min, max] = await rangeOf(job, request);
  if (type === 'timestamp') return (max - min || 1) / request.bins < 1e-3;
  const size = Math.max(Math.abs(min), Math.abs(max));
  return size >= 2 ** 50 && (max - min) / request.bins < size / 2 ** 28;
}

export function checkOrigin(
  { name, type }: Field,
  { origin, log }: { origin?: string; log: boolean },
): void {
  if (origin === undefined || (!log && (isInteger(type) || isTime(type)))) return;
  throw new InputError({
    cause: `An origin is for equal bins of integers or times, and ${log ? 'these are logarithmic' : `"${name}" is ${type}`}.`,
    remedy: 'Leave the origin out.',
  });
}

/** The axis with the ends that were not given, or undefined where doubles will do. */
export async function resolveExactAxis(
  job: Job,
  field: Field,
  request: AxisRequest & { origin?: string },
): Promise<ExactAxis | undefined> {
  checkOrigin(field, request);
  if (request.origin === undefined && !(await outdoesDoubles(job, field, request)))
    return undefined;
  const [{ column, bins }, { type }] = [request, field];
  const one = oneOf(type);
  const base = BigInt(request.origin ?? 0) * one;
  const given = [request.min, request.max].map((end) => {
    if (end === undefined) return undefined;
    if (Math.abs(end) > Number.MAX_SAFE_INTEGER) {
      job.notice({
        message: `An end of the range was read as ${BigInt(end)}, and may have been rounded. For an exact one, count it from an --origin.`,
      });
    }
    return base + fixedPoint(end, type);
  });
  const [least = base, most = base + one] = given.includes(undefined)
    ? await job.memo(`exact range ${column}`, () => job.fold(extremesPass, column))
    : [];
  let low = given[0] ?? extremesOf([least, given[1] ?? null])[0];
  let high = given[1] ?? extremesOf([most, low])[1];
  const origin = request.origin === undefined ? low - (((low % one) + one) % one) : base;
  if (low === high) [low, high] = [low - one / 2n, high + one / 2n];
  if (high - low < bins) throw rangeError(decimalText(low, type), decimalText(high, type));
  const [min, max] = [low, high].map((end) => Number(decimalText(end - origin, type)));
  if (Math.max(-min, max) > Number.MAX_SAFE_INTEGER) {
    throw new InputError({
      cause: `The range of "${field.name}" is too far from the origin ${origin / one}.`,
      remedy: 'Give a nearer origin, or none.',
    });
  }
  return { column, bins, log: false, origin: String(origin / one), min, max };
}

function endsOf({ origin, min, max }: ExactAxis, type: ColumnType): bigint[] {
  return [min, max].map((end) => BigInt(origin) * oneOf(type) + fixedPoint(end, type));
}

/** The `bins + 1` edges in digits. Each is rounded up, which moves it past no value. */
export function exactEdges(axis: ExactAxis, type: ColumnType): string[] {
  const [[low, high], bins] = [endsOf(axis, type), BigInt(axis.bins)];
  return Array.from({ length: axis.bins + 1 }, (_, i) =>
    decimalText(low + (BigInt(i) * (high - low) + bins - 1n) / bins, type),
  );
}

/** The bin of each row of a whole chunk, or `axis.bins` for one that is missing or outside. */
export function exactBinsOf(whole: Rows, axis: ExactAxis, type: ColumnType): Uint16Array {
  const { column, bins } = axis;
  const [[low, high], count] = [endsOf(axis, type), BigInt(bins)];
  return whole.cached(column, `exact bins ${bins} ${low} ${high}`, () =>
    Uint16Array.from(fixedValues(whole, column), (value) =>
      value === null || value < low || value > high
        ? bins
        : Math.min(bins - 1, Number(((value - low) * count) / (high - low))),
    ),
  );
}
