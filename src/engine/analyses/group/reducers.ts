import {
  type Column,
  floatColumn,
  intColumn,
  listColumn,
  textColumn,
  typeOf,
} from '../../table/column';
import { gather, rowRange, take } from '../../table/reshape';
import { numbersOf } from '../../table/values';
import { STATISTICS } from '../shared/aggregate';
import { addTo, valueOf } from '../shared/moments';
import { rowsById } from '../shared/ordering';
import { type Numbering, numberRows, presenceOf } from './keys';
import { valueOrder } from './order';

/**
 * An aggregate's running state is a few columns with a row for each group. A row of the table is
 * a group of one, so the same `reduce` serves within a chunk and between chunks.
 */
interface Reducer {
  start(column: Column, weight?: Column): Column[];
  reduce(state: Column[], numbering: Numbering): Column[];
  finish(state: Column[]): Column;
}

const floats = (...all: Float64Array[]): Column[] => all.map((values) => floatColumn(values));

/** 1 for each row that has a value. */
function onesOf(column: Column): Float64Array {
  const present = presenceOf(column);
  return present ? new Float64Array(present) : new Float64Array(column.length).fill(1);
}

/** The total of `weights` in each group; without them, its number of rows. */
export function totalsOf({ ids, firsts }: Numbering, weights?: Float64Array): Float64Array {
  const totals = new Float64Array(firsts.length);
  for (let row = 0; row < ids.length; row++) totals[ids[row]] += weights ? weights[row] : 1;
  return totals;
}

/** Whole numbers from 0 to 2^53 as int64, written as halves to make no bigint. */
export function countColumn(counts: Float64Array): Column {
  const halves = new Uint32Array(2 * counts.length);
  for (let i = 0; i < counts.length; i++) {
    halves[2 * i] = counts[i];
    halves[2 * i + 1] = counts[i] / 2 ** 32;
  }
  return intColumn(new BigInt64Array(halves.buffer));
}

const count: Reducer = {
  start: (column) => floats(onesOf(column)),
  reduce: ([counts], numbering) => floats(totalsOf(numbering, counts.values)),
  finish: ([counts]) => countColumn(counts.values),
};

/** Compensated, so that where the chunks are cut does not show in the result. */
function floatSum(result: (sum: number, count: number) => number): Reducer {
  return {
    start: (column) => floats(onesOf(column), numbersOf(column), new Float64Array(column.length)),
    reduce(state, numbering) {
      const [counts, values, shed] = state.map(numbersOf);
      const { ids, firsts } = numbering;
      const [sums, errors] = [new Float64Array(firsts.length), new Float64Array(firsts.length)];
      const total = { sum: 0, error: 0 };
      for (let row = 0; row < ids.length; row++) {
        if (counts[row] === 0) continue;
        total.sum = sums[ids[row]];
        total.error = errors[ids[row]] + shed[row];
        addTo(total, values[row]);
        sums[ids[row]] = total.sum;
        errors[ids[row]] = total.error;
      }
      return floats(totalsOf(numbering, counts), sums, errors);
    },
    finish(state) {
      const [counts, sums, errors] = state.map(numbersOf);
      const results = sums.map((sum, i) => result(valueOf({ sum, error: errors[i] }), counts[i]));
      const valid = new Uint8Array(results.length).map((_, i) =>
        Number(counts[i] > 0 && !Number.isNaN(results[i])),
      );
      return floatColumn(results, valid);
    },
  };
}

const SUM = floatSum((sum) => sum);
const MEAN = floatSum((sum, values) => sum / values);

/** The state is that of a mean, and the sum of squared deviations from that mean. */
function spread(result: (variance: number, count: number) => number): Reducer {
  return {
    start: (column) => [...MEAN.start(column), ...floats(new Float64Array(column.length))],
    reduce(state, numbering) {
      const { ids, firsts } = numbering;
      const [counts, sums, errors, own] = state.map(numbersOf);
      const merged = MEAN.reduce(state.slice(0, 3), numbering);
      const means = numbersOf(MEAN.finish(merged));
      const squares = new Float64Array(firsts.length);
      for (let row = 0; row < ids.length; row++) {
        if (counts[row] === 0) continue;
        const shift = (sums[row] + errors[row]) / counts[row] - means[ids[row]];
        squares[ids[row]] += own[row] + counts[row] * shift * shift;
      }
      return [...merged, ...floats(squares)];
    },
    finish(state) {
      const [counts, , , squares] = state.map(numbersOf);
      const results = counts.map((n, i) => (n > 1 ? result(squares[i] / (n - 1), n) : NaN));
      return nanAsNull(floatColumn(results));
    },
  };
}

/** The state is that of two sums, of weight times value and of weight, over rows that have both. */
const weightedMean: Reducer = {
  start(column, weight) {
    const [values, weights] = [column, weight as Column].map(numbersOf);
    const both = values.map((value, i) =>
      Number(!Number.isNaN(value) && !Number.isNaN(weights[i])),
    );
    const products = values.map((value, i) => value * weights[i]);
    const noErrors = new Float64Array(column.length);
    return floats(both, products, noErrors, both, weights, noErrors);
  },
  reduce: (state, numbering) =>
    [state.slice(0, 3), state.slice(3)].flatMap((sum) => SUM.reduce(sum, numbering)),
  finish(state) {
    const [products, weights] = [state.slice(0, 3), state.slice(3)].map((sum) =>
      numbersOf(SUM.finish(sum)),
    );
    return nanAsNull(
      floatColumn(products.map((sum, i) => (weights[i] === 0 ? NaN : sum / weights[i]))),
    );
  },
};

const LOW_BITS = 48;
const LOW_RANGE = 2 ** LOW_BITS;

/** Each integer as `high * 2^48 + low`. Doubles add such parts exactly for 2^37 rows. */
function partsOf(column: Column): [high: Float64Array, low: Float64Array] {
  const high = new Float64Array(column.length);
  const { values } = column;
  if (values.BYTES_PER_ELEMENT !== 8) return [high, numbersOf(column)];
  const low = new Float64Array(column.length);
  const words = new Uint32Array(values.buffer, values.byteOffset, 2 * column.length);
  const signed = typeOf(column) === 'int64';
  for (let row = 0; row < low.length; row++) {
    const upper = words[2 * row + 1];
    high[row] = signed ? upper >> 16 : upper >>> 16;
    low[row] = (upper & 0xffff) * 2 ** 32 + words[2 * row];
  }
  return [high, low];
}

const integerSum: Reducer = {
  start: (column) => floats(onesOf(column), ...partsOf(column)),
  reduce(state, numbering) {
    const [counts, high, low] = state.map(numbersOf);
    const { ids, firsts } = numbering;
    const [highs, lows] = [new Float64Array(firsts.length), new Float64Array(firsts.length)];
    for (let row = 0; row < ids.length; row++) {
      if (counts[row] === 0) continue;
      const sum = lows[ids[row]] + low[row];
      const carry = Math.floor(sum / LOW_RANGE);
      lows[ids[row]] = sum - carry * LOW_RANGE;
      highs[ids[row]] += high[row] + carry;
    }
    return floats(totalsOf(numbering, counts), highs, lows);
  },
  finish(state) {
    const [counts, highs, lows] = state.map(numbersOf);
    const sumAt = (i: number): bigint => (BigInt(highs[i]) << BigInt(LOW_BITS)) + BigInt(lows[i]);
    // Past 64 bits, only text keeps every digit.
    if (highs.some((high) => high >= 2 ** 15 || high < -(2 ** 15))) {
      return textColumn(Array.from(counts, (n, i) => (n > 0 ? String(sumAt(i)) : null)));
    }
    const valid = new Uint8Array(counts.length).map((_, i) => Number(counts[i] > 0));
    return intColumn(
      new BigInt64Array(counts.length).map((_, i) => sumAt(i)),
      valid,
    );
  },
};

/** The least (-1) or greatest (1) value, in the column's own type. */
function extreme(sign: 1 | -1): Reducer {
  return {
    start: (column) => [column],
    reduce([column], { ids, firsts }) {
      const [order, present, best] = [valueOrder(column), presenceOf(column), firsts.slice()];
      for (let row = 0; row < ids.length; row++) {
        if (present?.[row] === 0) continue;
        const held = best[ids[row]];
        if (present?.[held] === 0 || sign * order(row, held) > 0) best[ids[row]] = row;
      }
      return [take(column, best)];
    },
    finish: ([column]) => nanAsNull(column),
  };
}

export function nanAsNull(column: Column): Column {
  const type = typeOf(column);
  return type === 'float32' || type === 'float64'
    ? floatColumn(column.values.slice(), presenceOf(column))
    : column;
}

function listsOfOne(column: Column): Column {
  return listColumn(new Int32Array(rowRange(0, column.length + 1).buffer), column);
}

/** The group of each item of the lists. */
function ownersOf(lists: Column, ids: Uint32Array): Uint32Array {
  const offsets: Int32Array = lists.valueOffsets;
  const owners = new Uint32Array(lists.children[0].length);
  for (let row = 0; row < ids.length; row++) {
    for (let item = offsets[row]; item < offsets[row + 1]; item++) owners[item] = ids[row];
  }
  return owners;
}

/** Each group's list of all its values, as doubles, from which quantiles are found. */
const values: Reducer = {
  start: (column) => [listsOfOne(floatColumn(numbersOf(column)))],
  reduce([lists], { ids, firsts }) {
    const { starts, rows } = rowsById(ownersOf(lists, ids), firsts.length);
    return [listColumn(starts, take(lists.children[0], rows))];
  },
  finish: ([lists]) => lists,
};

/** The state is each group's list of distinct values. */
const distinct: Reducer = {
  start: (column) => [listsOfOne(column)],
  reduce([lists], { ids, firsts }) {
    const [items] = lists.children;
    const owners = ownersOf(lists, ids);
    const pairs = numberRows(
      [intColumn(new Int32Array(owners.buffer)), items],
      items.length,
    ).firsts;
    const present = presenceOf(items);
    const kept = present ? pairs.filter((item) => present[item]) : pairs;
    const { starts, rows } = rowsById(gather(owners, kept), firsts.length);
    return [listColumn(starts, take(items, gather(kept, rows)))];
  },
  finish: ([{ valueOffsets, length }]) =>
    countColumn(new Float64Array(length).map((_, i) => valueOffsets[i + 1] - valueOffsets[i])),
};

export const REDUCERS = {
  count,
  sum: SUM,
  integerSum,
  mean: MEAN,
  stddev: spread(Math.sqrt),
  sem: spread((variance, count) => Math.sqrt(variance) / Math.sqrt(count)),
  wmean: weightedMean,
  min: extreme(-1),
  max: extreme(1),
  distinct,
  values,
};

export type ReducerName = keyof typeof REDUCERS;

export const GROUP_FUNCTIONS = [
  'count',
  'sum',
  'mean',
  'min',
  'max',
  'distinct',
  ...STATISTICS,
] as const;
export type GroupFunction = (typeof GROUP_FUNCTIONS)[number];
