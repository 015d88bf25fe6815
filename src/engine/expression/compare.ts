import { type Column, typeOf } from '../table/column';
import { type Cell, isFloat, isInteger, isTime } from '../table/field';
import { cellsOf, numbersOf } from '../table/values';
import { combine, FALSE, fromFlags, TRUE, type Truths, UNKNOWN } from './logic';
import type { ComparisonOperator } from './tree';
import { bigintAt, lengthOf, presenceOf, stepOf } from './vectors';

/** The answer when the left side is less than, equal to and greater than the right. */
type Answers = [less: number, equal: number, greater: number];

const ANSWERS: Record<ComparisonOperator, Answers> = {
  '=': [FALSE, TRUE, FALSE],
  '!=': [TRUE, FALSE, TRUE],
  '<': [TRUE, FALSE, FALSE],
  '<=': [TRUE, TRUE, FALSE],
  '>': [FALSE, FALSE, TRUE],
  '>=': [FALSE, TRUE, TRUE],
};

/** The loop has no branch, since one on unsorted data would be unpredictable. */
function compareNumbers(xs: Float64Array, ys: Float64Array, answers: Answers): Truths {
  // Two bits for each outcome of (x <= y, x >= y). Neither holds when there is a NaN.
  const table = UNKNOWN | (answers[0] << 2) | (answers[2] << 4) | (answers[1] << 6);
  const [xStep, yStep] = [stepOf(xs), stepOf(ys)];
  const truths = new Uint8Array(lengthOf([xs, ys]));
  for (let i = 0; i < truths.length; i++) {
    const x = xs[i & xStep];
    const y = ys[i & yStep];
    truths[i] = (table >> ((+(x <= y) << 1) | (+(x >= y) << 2))) & 3;
  }
  return truths;
}

/** Rounding to doubles keeps the order, so only the ties need a second look. */
function compareExactly(left: Column, right: Column, answers: Answers): Truths {
  const [xs, ys] = [numbersOf(left), numbersOf(right)];
  const truths = compareNumbers(xs, ys, answers);
  // Times come as seconds, whose doubles tell microseconds apart up to 2^32.
  const trusted = isTime(typeOf(left)) ? 2 ** 32 : 2 ** 53;
  const [xStep, yStep] = [stepOf(xs), stepOf(ys)];
  for (let row = 0; row < truths.length; row++) {
    const x = xs[row & xStep];
    if (x !== ys[row & yStep] || Math.abs(x) < trusted) continue;
    truths[row] = answers[1 + Math.sign(Number(bigintAt(left, row) - bigintAt(right, row)))];
  }
  return truths;
}

/** UTF-8 bytes sort as their code points do, so nothing is decoded. */
function compareTexts(left: Column, right: Column, answers: Answers): Truths {
  const [xs, ys]: Uint8Array[] = [left.values, right.values];
  const [xOffsets, yOffsets]: Int32Array[] = [left.valueOffsets, right.valueOffsets];
  const [xPresent, yPresent] = [presenceOf(left), presenceOf(right)];
  const [xStep, yStep] = [stepOf(left), stepOf(right)];
  const truths = new Uint8Array(lengthOf([left, right]));
  for (let row = 0; row < truths.length; row++) {
    const xRow = row & xStep;
    const yRow = row & yStep;
    const xEnd = xOffsets[xRow + 1];
    const yEnd = yOffsets[yRow + 1];
    let x = xOffsets[xRow];
    let y = yOffsets[yRow];
    for (; x < xEnd && y < yEnd && xs[x] === ys[y]; x++) y++;
    const order = (x < xEnd ? xs[x] : -1) - (y < yEnd ? ys[y] : -1);
    truths[row] = xPresent[xRow] && yPresent[yRow] ? answers[1 + Math.sign(order)] : UNKNOWN;
  }
  return truths;
}

/** The columns are of one family: both numbers, both text, both times or both conditions. */
export function compare(operator: ComparisonOperator, left: Column, right: Column): Truths {
  const answers = ANSWERS[operator];
  const types = [typeOf(left), typeOf(right)];
  if (types[0] === 'text') return compareTexts(left, right, answers);
  if (types.every((type) => isInteger(type) || isTime(type))) {
    return compareExactly(left, right, answers);
  }
  return compareNumbers(numbersOf(left), numbersOf(right), answers);
}

/** Up to this many items, one pass for each is faster than looking rows up in a set. */
const SHORT_LIST = 8;

/** Cells such that equal values are the same key in a set. */
function keysOf(column: Column, asFloats: boolean): Cell[] {
  if (asFloats) return Array.from(numbersOf(column));
  const cells = cellsOf(column);
  if (typeOf(column) !== 'int32') return cells;
  return cells.map((cell) => (cell === null ? null : BigInt(cell as number)));
}

function isInSet(value: Column, constants: Column[], asFloats: boolean): Truths {
  const set = new Set(constants.map((constant) => keysOf(constant, asFloats)[0]));
  const found = Uint8Array.from(keysOf(value, asFloats), (key) => +set.has(key));
  const truths = fromFlags(found, presenceOf(value));
  const hasNull = set.has(null) || set.has(NaN);
  return hasNull ? combine('or', truths, Uint8Array.of(UNKNOWN)) : truths;
}

/** `value in (items)`, which means `value = item or ...`, nulls included. */
export function isIn(value: Column, items: Column[]): Truths {
  let truths: Truths = Uint8Array.of(FALSE);
  if (items.length <= SHORT_LIST || items.some(({ length }) => length !== 1)) {
    for (const item of items) truths = combine('or', truths, compare('=', value, item));
    return truths;
  }
  for (const asFloats of [false, true]) {
    const alike = items.filter((item) => [value, item].map(typeOf).some(isFloat) === asFloats);
    if (alike.length > 0) truths = combine('or', truths, isInSet(value, alike, asFloats));
  }
  return truths;
}
