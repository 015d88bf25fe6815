/** What the values of one side of a key are like, for the notices that explain missing matches. */
import { readableTextsOf } from '../../table/cell-text';
import { type Column, typeOf } from '../../table/column';
import { isFloat } from '../../table/field';
import { take } from '../../table/reshape';
import { numbersOf, validityOf } from '../../table/values';
import { presenceOf } from '../group/keys';

/** Some rows, and the value of the first. */
export interface Cases {
  rows: number;
  example?: string;
}

export interface Census {
  /** Values that nothing on the other side can equal, such as "n/a" or 1.5 against integers. */
  unlike: Cases;
  /** Floats too large to hold every digit of an id, and text such as 6.41293E+16. */
  rounded: Cases;
  /** Integers of 17 digits or more with only zeros after the 15th, as a spreadsheet leaves them. */
  zeroed: Cases;
  /** Whether any integer that long has other digits there. */
  hasFullIds: boolean;
}

const SCIENTIFIC = /^ *[+-]?\d([.,]\d+)?e\+?(1[1-9]|2\d) *$/i;
/** The most that is read of a chunk's texts to see whether they are in that notation. */
const TEXTS_READ = 10_000;

function casesOf(column: Column, rows: readonly number[]): Cases {
  const [example] = readableTextsOf(take(column, rows.slice(0, 1)));
  return { rows: rows.length, example: example?.slice(0, 40) };
}

function roundedFloats(column: Column): number[] {
  const limit = typeOf(column) === 'float32' ? 2 ** 24 : 2 ** 53;
  const numbers = numbersOf(column);
  const rows: number[] = [];
  for (let row = 0; row < numbers.length; row++)
    if (Math.abs(numbers[row]) > limit && Math.abs(numbers[row]) < Infinity) rows.push(row);
  return rows;
}

function scientificTexts(column: Column, unlike: readonly number[]): number[] {
  const rows = unlike.slice(0, TEXTS_READ);
  const texts = readableTextsOf(take(column, rows));
  return rows.filter((_, at) => SCIENTIFIC.test(texts[at] as string));
}

/** Undefined as soon as one long integer has all its digits. */
function zeroedIntegers(column: Column): number[] | undefined {
  const { buffer, byteOffset } = column.values as BigInt64Array;
  const halves = new Int32Array(buffer, byteOffset, 2 * column.length);
  const valid = validityOf(column);
  const rows: number[] = [];
  for (let row = 0; row < column.length; row++) {
    if (Math.abs(halves[2 * row + 1]) < 1e16 / 2 ** 32 || valid?.[row] === 0) continue;
    if (!/^-?\d{15}0+$/.test(String(column.values[row]))) return undefined;
    rows.push(row);
  }
  return rows;
}

/** `compared` is what `comparable` made of `column`. */
export function censusOf(column: Column, compared: Column): Census {
  const type = typeOf(column);
  const unlike: number[] = [];
  if (compared !== column) {
    const [before, after] = [presenceOf(column), presenceOf(compared)];
    for (let row = 0; after && row < after.length; row++)
      if (!after[row] && before?.[row] !== 0) unlike.push(row);
  }
  const isId = !isFloat(type) && ['int64', 'uint64'].includes(typeOf(compared));
  const zeroed = isId ? zeroedIntegers(compared) : [];
  const inText = type === 'text' ? scientificTexts(column, unlike) : [];
  return {
    unlike: casesOf(column, unlike),
    rounded: casesOf(column, isFloat(type) ? roundedFloats(column) : inText),
    zeroed: casesOf(column, zeroed ?? []),
    hasFullIds: !zeroed,
  };
}

export function mergeCensus(a: Census, b: Census): Census {
  const both = (name: 'unlike' | 'rounded' | 'zeroed'): Cases => ({
    rows: a[name].rows + b[name].rows,
    example: a[name].example ?? b[name].example,
  });
  return {
    unlike: both('unlike'),
    rounded: both('rounded'),
    zeroed: both('zeroed'),
    hasFullIds: a.hasFullIds || b.hasFullIds,
  };
}
