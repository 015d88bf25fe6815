import type { Cell } from '../../table/field';
import { parseTime } from '../../table/parse-time';
import type { CellFormat, ParsedCell } from './cell-format';

type Parser = (text: string) => ParsedCell;

const INTEGER = /^([+-]?\d+|0x[\da-f]+)$/i;
/** In a column that is not of text. IRSA writes a dash. */
const NULL_WORD = /^(null|[+-]?nan|-+)$/i;

function parseBool(text: string): ParsedCell {
  if (/^(t|true|1)$/i.test(text)) return true;
  if (/^(f|false|0)$/i.test(text)) return false;
  return text === '?' ? null : undefined;
}

function parseInt32(text: string): ParsedCell {
  if (!INTEGER.test(text)) return undefined;
  const value = Number(text);
  // Hexadecimal gives the bits, sign and all.
  const fits = (value | 0) === value || (/x/i.test(text) && value < 2 ** 32);
  return fits ? value | 0 : undefined;
}

function parseInt64(text: string): ParsedCell {
  if (text.length > 40 || !INTEGER.test(text)) return undefined;
  const value = BigInt(text);
  const signed = BigInt.asIntN(64, value);
  return signed === value || (/x/i.test(text) && value < 2n ** 64n) ? signed : undefined;
}

function parseFloat64(text: string): ParsedCell {
  const value = Number(text);
  if (!Number.isNaN(value)) return value;
  if (!/^[+-]?inf(inity)?$/i.test(text)) return undefined;
  return text.startsWith('-') ? -Infinity : Infinity;
}

const PARSERS: Partial<Record<CellFormat['type'], Parser>> = {
  bool: parseBool,
  int32: parseInt32,
  int64: parseInt64,
  float32: (text) => {
    const value = parseFloat64(text);
    return value === undefined ? value : Math.fround(value as number);
  },
  float64: parseFloat64,
  timestamp: (text) => parseTime(text)?.unixMicros,
};

/** The value that VALUES declares to mean null. */
export function nullCellOf({ type, nullValue }: CellFormat): ParsedCell {
  return nullValue === undefined ? undefined : (PARSERS[type] ?? String)(nullValue);
}

function valueParser(format: CellFormat): Parser {
  const parse = PARSERS[format.type] ?? String;
  const nullCell = nullCellOf(format);
  return (text) => {
    if (text === '' || text === format.nullValue) return null;
    const value = parse(text);
    if (value === undefined) return NULL_WORD.test(text) ? null : undefined;
    return value === nullCell ? null : value;
  };
}

function itemTexts(text: string, { primitive, itemChars }: CellFormat): string[] {
  if (itemChars) {
    return Array.from({ length: Math.ceil(text.length / itemChars) }, (_, i) =>
      text
        .slice(i * itemChars, (i + 1) * itemChars)
        .split('\0')[0]
        .trim(),
    );
  }
  return primitive === 'bit' ? [...text.replace(/\s/g, '')] : text.trim().split(/[\s,]+/);
}

/** Reads the text of a TD, or a string from a stream. Space around a value is not part of it. */
export function textParser(format: CellFormat): Parser {
  const parse = valueParser(format);
  if (!format.list) return (text) => parse(text.trim());
  return (text) => {
    if (text.trim() === '') return null;
    const items = itemTexts(text, format).map(parse);
    return items.includes(undefined) ? undefined : (items as Cell[]);
  };
}
