/**
 * Work on whole columns. A constant is a column of one row: it is never stretched to the length of
 * the chunk, and what is computed from constants alone is computed once.
 */
import { type Column, columnOf, floatColumn, intColumn, typeOf } from '../table/column';
import { type Cell, type ColumnType, isFloat } from '../table/field';
import { cellsOf, numbersOf, validityOf } from '../table/values';

interface Sized {
  length: number;
}

/** The length of a result computed from these. */
export function lengthOf(inputs: readonly Sized[]): number {
  return inputs.find(({ length }) => length !== 1)?.length ?? 1;
}

/** A mask such that `row & stepOf(input)` is the row to read: itself, or 0 for a constant. */
export function stepOf({ length }: Sized): number {
  return length === 1 ? 0 : -1;
}

/** One byte a row: 1 where the value is neither null nor NaN. */
export function presenceOf(column: Column): Uint8Array {
  if (isFloat(typeOf(column))) return presenceOfNumbers(numbersOf(column));
  return validityOf(column) ?? new Uint8Array(column.length).fill(1);
}

export function presenceOfNumbers(numbers: Float64Array): Uint8Array {
  const present = new Uint8Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) present[i] = +(numbers[i] === numbers[i]);
  return present;
}

/** A function of one or two numbers over columns. It gets NaN for null, and gives NaN for it. */
export function mapNumbers(
  args: Column[],
  compute: (x: number, y: number) => number,
): Float64Array {
  const [xs, ys = Float64Array.of(0)] = args.map(numbersOf);
  const [xStep, yStep] = [stepOf(xs), stepOf(ys)];
  const results = new Float64Array(lengthOf([xs, ys]));
  for (let i = 0; i < results.length; i++) results[i] = compute(xs[i & xStep], ys[i & yStep]);
  return results;
}

/** The same, as a function from columns to a column of floats. */
export function floatFunction(
  compute: (x: number, y: number) => number,
): (args: Column[]) => Column {
  return (args) => floatColumn(mapNumbers(args, compute));
}

/** Like `floatFunction`, for up to four numbers. */
export function floatFunctionOfFour(
  compute: (a: number, b: number, c: number, d: number) => number,
): (args: Column[]) => Column {
  return (args) => {
    const [a, b, c = a, d = a] = args.map(numbersOf);
    const [aStep, bStep, cStep, dStep] = [a, b, c, d].map(stepOf);
    const results = new Float64Array(lengthOf(args));
    for (let i = 0; i < results.length; i++) {
      results[i] = compute(a[i & aStep], b[i & bStep], c[i & cStep], d[i & dStep]);
    }
    return floatColumn(results);
  };
}

/** A function of cells over columns, called only for the rows in which none is null or NaN. */
export function mapCells<Cells extends Cell[]>(
  args: Column[],
  type: ColumnType,
  compute: (cells: Cells) => Cell,
): Column {
  const inputs = args.map(cellsOf);
  const results = Array.from({ length: lengthOf(args) }, (_, row) => {
    const cells = inputs.map((input) => input[row & stepOf(input)]);
    const missing = cells.some((cell) => cell === null || Number.isNaN(cell));
    return missing ? null : compute(cells as Cells);
  });
  return columnOf({ type }, results);
}

/**
 * A 64-bit column from whole doubles, NaN for null. Where a double is too large to be trusted,
 * `exact` gives the row's value. What the type cannot hold is null.
 */
export function wideIntegers(
  type: ColumnType,
  numbers: Float64Array,
  exact: (row: number) => bigint | null,
): Column {
  const unsigned = type === 'uint64';
  const values = new (unsigned ? BigUint64Array : BigInt64Array)(numbers.length);
  // Writing the two halves is many times faster than making a bigint for each row.
  const halves = new Int32Array(values.buffer);
  const valid = new Uint8Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row];
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) {
      halves[2 * row] = number;
      halves[2 * row + 1] = Math.floor(number / 2 ** 32);
      valid[row] = +(!unsigned || number >= 0);
    } else if (!Number.isNaN(number)) {
      const value = exact(row);
      values[row] = value ?? 0n;
      valid[row] = +(values[row] === value);
    }
  }
  return intColumn(values, valid);
}

/** The exact value of an integer or a time, in a row that is not null. */
export function bigintAt(column: Column, row: number): bigint {
  return BigInt(column.values[row & stepOf(column)]);
}
