import { type Column, floatColumn } from '../table/column';
import type { ColumnType } from '../table/field';
import { numbersOf } from '../table/values';
import type { ArithmeticOperator } from './tree';
import { bigintAt, lengthOf, stepOf, wideIntegers } from './vectors';

type Operator = ArithmeticOperator | 'div';

const SLOWER = {
  '%': (x: number, y: number) => x % y,
  div: (x: number, y: number) => (x - (x % y)) / y,
  // JavaScript has NaN ** 0 = 1, but null must stay null.
  '^': (x: number, y: number) => (Number.isNaN(x) ? NaN : x ** y),
};

/** The common operators have a loop each, which costs far less than a call for each row. */
function floatResults(operator: Operator, xs: Float64Array, ys: Float64Array): Float64Array {
  const xStep = stepOf(xs);
  const yStep = stepOf(ys);
  const rows = lengthOf([xs, ys]);
  const results = new Float64Array(rows);
  switch (operator) {
    case '+':
      for (let i = 0; i < rows; i++) results[i] = xs[i & xStep] + ys[i & yStep];
      break;
    case '-':
      for (let i = 0; i < rows; i++) results[i] = xs[i & xStep] - ys[i & yStep];
      break;
    case '*':
      for (let i = 0; i < rows; i++) results[i] = xs[i & xStep] * ys[i & yStep];
      break;
    case '/':
      for (let i = 0; i < rows; i++) results[i] = xs[i & xStep] / (ys[i & yStep] || NaN);
      break;
    default: {
      const compute = SLOWER[operator];
      for (let i = 0; i < rows; i++) results[i] = compute(xs[i & xStep], ys[i & yStep]);
    }
  }
  return results;
}

const EXACT: Partial<Record<Operator, (x: bigint, y: bigint) => bigint>> = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '%': (x, y) => x % y,
  div: (x, y) => x / y,
};

/** `type` is that of the result. Integers go through bigint only in the rows that need it. */
export function calculate(operator: Operator, [left, right]: Column[], type: ColumnType): Column {
  const [xs, ys] = [numbersOf(left), numbersOf(right)];
  const results = floatResults(operator, xs, ys);
  const exact = EXACT[operator];
  if (type === 'float64' || !exact) return floatColumn(results);
  const [xStep, yStep] = [stepOf(xs), stepOf(ys)];
  for (let i = 0; i < results.length; i++) {
    // A small result of large operands is as inexact as they are.
    const large = Math.abs(xs[i & xStep]) >= 2 ** 53 || Math.abs(ys[i & yStep]) >= 2 ** 53;
    if (large && !Number.isNaN(results[i])) results[i] = Infinity;
  }
  return wideIntegers(type, results, (row) => exact(bigintAt(left, row), bigintAt(right, row)));
}
