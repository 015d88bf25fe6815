import type { Cell, ColumnType, Field, ScalarType } from '../../../table/field';
import { parseTime } from '../../../table/parse-time';
import type { AnglePart, ColumnStyle } from '../dialect';
import { plainNumber } from './numbers';

export type ValueStyle = Omit<ColumnStyle, 'cell'>;
type Shape = Pick<Field, 'type' | 'item'>;

const INTEGER = /^[+-]?\d+$/;
/** Two digits, as in 05, are more often a month or an hour than an id. */
const ZERO_PADDED = /^0\d{2,}$/;
const WHOLE = /^[+-]?\d+(?:\.0*)?$/;
const INFINITY = /^([+-]?)inf(?:inity)?$/i;
const LONGEST_INTEGER = 40;
const LIST_ITEM = /"(?:[^"\\]|\\.)*"|[^\s,[\]]+/g;

const RANGES = {
  int32: [-(2n ** 31n), 2n ** 31n - 1n],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
};

function parseBool(text: string, { origin }: ValueStyle): boolean | undefined {
  const stated = origin === 'declared' || origin === 'forced';
  if (/^true$/i.test(text) || (stated && /^(t|y|yes|1)$/i.test(text))) return true;
  if (/^false$/i.test(text) || (stated && /^(f|n|no|0)$/i.test(text))) return false;
  return undefined;
}

function parseInteger(
  text: string,
  type: keyof typeof RANGES,
  style: ValueStyle,
): Cell | undefined {
  let plain = plainNumber(text, style.decimal) ?? '';
  if (style.origin === 'forced' || isLongInteger(plain)) plain = plain.replace(/\.0*$/, '');
  // In -00 30 00, split over three columns, only a float keeps the sign.
  else if (/^-0+$/.test(plain)) return undefined;
  else if (style.origin !== 'declared' && ZERO_PADDED.test(plain)) return undefined;
  if (plain.length > LONGEST_INTEGER || !INTEGER.test(plain)) return undefined;
  const value = BigInt(plain);
  if (value < RANGES[type][0] || value > RANGES[type][1]) return undefined;
  return type === 'int32' ? Number(value) : value;
}

/** Whether the text is a whole number too long for a float to be sure to keep. */
export function isLongInteger(text: string): boolean {
  return text.length > 15 && WHOLE.test(text) && !Number.isSafeInteger(Number(text));
}

function parseReal(text: string, { decimal, firstType, origin }: ValueStyle): number | undefined {
  const plain = plainNumber(text, decimal);
  if (plain === undefined) {
    const infinite = INFINITY.exec(text);
    return infinite ? Number(`${infinite[1]}Infinity`) : undefined;
  }
  // A column that began as whole numbers may hold ids, and must not turn them into floats.
  if (origin !== 'forced' && !firstType.startsWith('float')) {
    if (isLongInteger(plain) || (origin !== 'declared' && ZERO_PADDED.test(plain)))
      return undefined;
  }
  const value = Number(plain);
  return Number.isFinite(value) ? value : undefined;
}

function parseDate(text: string, type: ScalarType, style: ValueStyle): bigint | undefined {
  const time = parseTime(text, style.dateOrder);
  return time && (time.dateOnly || type === 'timestamp') ? time.unixMicros : undefined;
}

function parseString(json: string): string | undefined {
  try {
    return String(JSON.parse(json));
  } catch {
    return undefined;
  }
}

/** A JSON array, flattened. Its numbers are read from the text, to keep 64-bit integers exact. */
function parseList(text: string, item: ScalarType, style: ValueStyle): Cell[] | undefined {
  if (!text.startsWith('[') || !text.endsWith(']')) return undefined;
  const items = (text.match(LIST_ITEM) ?? []).map((one) => {
    if (item === 'text' && !/^(null|nan)$/i.test(one)) return parseString(one);
    // The Gaia archive quotes the items of some lists: ["True","False"].
    const bare = one.replace(/^"(.*)"$/, '$1');
    if (/^(null|nan)$/i.test(bare)) return null;
    return parseValue(bare, { type: item }, { ...style, firstType: item });
  });
  return items.includes(undefined) ? undefined : (items as Cell[]);
}

/** The value of a text that is not a null word; undefined when it does not fit the type. */
export function parseValue(text: string, shape: Shape, style: ValueStyle): Cell | undefined {
  switch (shape.type) {
    case 'text':
      return text;
    case 'bool':
      return parseBool(text, style);
    case 'float32':
    case 'float64':
      return parseReal(text, style);
    case 'date':
    case 'timestamp':
      return parseDate(text, shape.type, style);
    case 'list':
      return parseList(text, shape.item ?? 'float64', style);
    default:
      return parseInteger(text, shape.type, style);
  }
}

/** The first of `types` that holds all the texts, or else text. */
export function narrowestType(
  texts: readonly string[],
  types: readonly ColumnType[],
  style: ValueStyle,
): ColumnType {
  const fits = (type: ColumnType): boolean =>
    texts.every((text) => parseValue(text, { type }, style) !== undefined);
  return types.find(fits) ?? 'text';
}

/** The types to try, in order, for a column that has outgrown `type`. */
export function widerTypes(type: ColumnType, { origin }: ValueStyle): ColumnType[] {
  if (type === 'int32') return ['int64', 'float64'];
  if (type === 'int64' && origin === 'empty') return ['float64', 'bool', 'date', 'timestamp'];
  if (type === 'int64' || type === 'uint64') return ['float64'];
  return type === 'date' ? ['timestamp'] : [];
}

/** Degrees from an untrimmed cell, in which a minus sign, or an S for south, covers all the parts. */
export function parseAngleParts(raw: string, parts: AnglePart[]): number | null {
  const texts = parts.map(({ span, nullText }) => {
    const text = raw.slice(...span).trim();
    return text === nullText ? '' : text;
  });
  const degrees = parts.reduce(
    (sum, { degreesPerUnit }, i) => sum + Math.abs(Number(texts[i])) * degreesPerUnit,
    0,
  );
  if (texts[0] === '' || Number.isNaN(degrees)) return null;
  return /^\s*[-S]/.test(raw) ? -degrees : degrees;
}
