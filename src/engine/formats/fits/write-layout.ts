import { InputError } from '../../errors';
import { countText } from '../../notice';
import { type Field, isInteger, isTime, type ScalarType } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { NO_EXTENT } from '../extents';
import { nullMarker, signedRange } from '../null-marker';
import { withStandardLabels } from '../standard-labels';
import type { ColumnExtent, WritePlan } from '../writer';
import { VALUE_BYTES, type ValueCode } from './layout';
import { type HeaderColumn, headerText } from './write-header';

export interface WrittenColumn extends HeaderColumn {
  code: ValueCode;
  /** Values in a cell: 1, or as many as the longest list has. */
  slots: number;
  slotBytes: number;
  /** TZERO: 2^63 for unsigned integers, else 0. */
  zero: bigint;
  /** TNULL, as it is stored. */
  marker?: bigint;
}

const MOST_COLUMNS = 999;
/** What one card holds. astropy refuses a name that goes on in the next. */
const NAME_CHARS = 68;
/** A name that is cut leaves room for the number that makes it unique. */
const CUT_NAME_CHARS = 64;
const UNSIGNED_ZERO = 2n ** 63n;

const CODES: Record<ScalarType, ValueCode> = {
  bool: 'L',
  int32: 'J',
  int64: 'K',
  uint64: 'K',
  float32: 'E',
  float64: 'D',
  text: 'A',
  date: 'A',
  timestamp: 'A',
};

/** Room for ISO 8601 with a year of six digits and a sign. */
const TIME_CHARS = { date: 13, timestamp: 29 };

function slotBytesOf(field: Field, type: ScalarType, extent: ColumnExtent): number {
  if (type === 'date' || type === 'timestamp') return TIME_CHARS[type];
  if (type !== 'text') return VALUE_BYTES[CODES[type]];
  return Math.max(1, field.type === 'list' ? extent.maxItemLength : extent.maxLength);
}

function integerStorage(
  type: ScalarType,
  extent: ColumnExtent,
  nullable: boolean,
): Pick<WrittenColumn, 'zero' | 'marker'> {
  // astropy misses the nulls of an unsigned column, so one is written only where it must be.
  const unsigned = type === 'uint64' && (!nullable || (extent.max ?? 0n) >= UNSIGNED_ZERO);
  const zero = unsigned ? UNSIGNED_ZERO : 0n;
  if (!nullable || !isInteger(type)) return { zero };
  const { min, max } = signedRange(type === 'int32' ? 32 : 64);
  // It also refuses a negative TNULL on one, so the search starts from the top.
  if (unsigned && extent.max !== max + zero) return { zero, marker: max };
  if (unsigned) return { zero, marker: max - 987_654_321n };
  return { zero, marker: nullMarker(extent, { min, max }) };
}

/** The axes of a list's cell, the fastest first: its shape if every list fits that. */
function axesOf({ shape = [] }: Field, { maxLength }: ColumnExtent): number[] {
  const size = shape.reduce((count, length) => count * length, 1);
  const fits = shape.length > 0 && size > 0 && size === maxLength;
  return fits ? shape.toReversed() : [Math.max(1, maxLength)];
}

function writtenColumn(field: Field, name: string, extent: ColumnExtent): WrittenColumn {
  const list = field.type === 'list';
  const type = field.type === 'list' ? (field.item ?? 'float64') : field.type;
  const code = CODES[type];
  const slots = list ? Math.max(1, extent.maxLength) : 1;
  const slotBytes = slotBytesOf(field, type, extent);
  const bytes = slots * slotBytes;
  const { zero, marker } = integerStorage(type, extent, list || extent.nulls > 0);
  const shape = `(${[...(code === 'A' ? [slotBytes] : []), ...axesOf(field, extent)].join()})`;
  const form = code === 'A' ? `${bytes}A` : `${list ? slots : ''}${code}`;
  const cards = Object.entries({
    TDIM: list ? shape : undefined,
    TZERO: zero || undefined,
    TNULL: marker,
    TUNIT: field.unit?.replace(/[\u00c5\u212b]/g, 'Angstrom'),
    TUCD: field.ucd,
    TCOMM: field.description,
  });
  return { name, form, bytes, cards, code, slots, slotBytes, zero, marker };
}

function cardName(name: string): string {
  let text = headerText(name);
  const charsIn = (some: string): number => some.replaceAll("'", "''").length;
  if (charsIn(text) <= NAME_CHARS) return text;
  text = text.slice(0, CUT_NAME_CHARS);
  while (charsIn(text) > CUT_NAME_CHARS) text = text.slice(0, -1);
  return text.trimEnd();
}

function writtenNames(fields: readonly Field[]): string[] {
  return uniqueNames(fields.map(({ name }) => cardName(name))).names;
}

export function writtenColumns({ fields, extents }: WritePlan): WrittenColumn[] {
  if (fields.length > MOST_COLUMNS) {
    throw new InputError({
      cause: `A FITS table holds at most ${MOST_COLUMNS} columns, and this one has ${countText(fields.length)}.`,
      remedy: 'Select fewer columns, or write Parquet or VOTable.',
    });
  }
  const names = writtenNames(fields);
  return fields.map((field, i) =>
    writtenColumn(withStandardLabels(field), names[i], extents?.columns[i] ?? NO_EXTENT),
  );
}

export function lossesOf({ fields, extents }: WritePlan): string[] {
  const names = writtenNames(fields);
  return fields.flatMap(({ name, type, item }, index) => {
    const { nulls, minLength, maxLength, nonAscii = false } = extents?.columns[index] ?? NO_EXTENT;
    const rule = cardName(name) === headerText(name) ? 'ASCII' : `at most ${NAME_CHARS} characters`;
    const ragged = type === 'list' && (nulls > 0 || minLength < Math.max(1, maxLength));
    return [
      names[index] !== name && `FITS names are ${rule}: "${name}" is written as "${names[index]}".`,
      isTime(item ?? type) && `FITS has no time type: "${name}" is written as ISO 8601 text.`,
      type === 'text' && minLength === 0 && `FITS cannot tell empty text from null in "${name}".`,
      nonAscii && `FITS text is ASCII: "${name}" is written as UTF-8, which some programs garble.`,
      ragged && `The lists in "${name}" are padded with nulls to the length of the longest.`,
    ].filter((loss) => loss !== false);
  });
}
