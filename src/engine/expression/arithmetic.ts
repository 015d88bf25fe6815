import { type Column, floatColumn } from '../table/column';
import type { ColumnType } from '../table/field';
import { numbersOf } from '../table/values';
import type { ArithmeticOperator } from './tree';
import { bigintAt, lengthOf, stepOf, wideIntegers } from './vectors';

type Operator = ArithmeticOperator | 'div';

/** A switch on a value that the loop never changes costs far less than a call for each row. */
function floatResults(operator: Operator, xs: Float64Array, ys: Float64Array): Float64Array {
  const [xStep, yStep] = [stepOf(xs), stepOf(ys)];
  const results = new Float64Array(lengthOf([xs, ys]));
  for (let i = 0; i < results.length; i++) {
    const x = xs[i & xStep];
    const y = ys[i & yStep];
    if (operator === '+') results[i] = x + y;
    else if (operator === '-') results[i] = x - y;
    else if (operator === '*') results[i] = x * y;
    else if (operator === '/') results[i] = y === 0 ? NaN : x / y;
    else if (operator === '%') results[i] = x % y;
    else if (operator === 'div') results[i] = (x - (x % y)) / y;
    // JavaScript has NaN ** 0 = 1, but null must stay null.
    else results[i] = x === x ? x ** y : NaN;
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
