import type { Field, ScalarType } from '../../table/field';
import { narrowestType, parseValue, type ValueStyle } from '../text/cells/values';
import { Members, type Value } from './value';

/** What the values of one column have been so far: enough to choose its type at the end. */
export interface TypeEvidence {
  kinds: Set<'bool' | 'whole' | 'real' | 'text' | 'list' | 'object'>;
  /** The extremes of its whole numbers. */
  min: bigint;
  max: bigint;
  /** The first texts, and each later one that ruled a reading out. They stand for all its texts. */
  witnesses: string[];
  /** The readings that all its texts allow. */
  readings: readonly Reading[];
  /** Of the items of its lists. */
  items?: TypeEvidence;
}

interface Reading {
  type: ScalarType;
  style: ValueStyle;
}

const FIRST_TEXTS = 50;
const NUMBER_TYPES = ['int64', 'uint64', 'float64'] as const;
const TIME_TYPES = ['date', 'timestamp'] as const;
export const GUESSING: ValueStyle = { firstType: 'int64', origin: 'sample', decimal: '.' };

const READINGS: Reading[] = [
  { type: 'bool', style: GUESSING },
  ...NUMBER_TYPES.flatMap((type) =>
    (['.', ','] as const).map((decimal) => ({ type, style: { ...GUESSING, decimal } })),
  ),
  ...TIME_TYPES.flatMap((type) =>
    (['dmy', 'mdy'] as const).map((dateOrder) => ({ type, style: { ...GUESSING, dateOrder } })),
  ),
];

export function newEvidence(readings: readonly Reading[] = READINGS): TypeEvidence {
  return { kinds: new Set(), min: 0n, max: 0n, witnesses: [], readings };
}

function addText(evidence: TypeEvidence, text: string): void {
  const { readings, witnesses } = evidence;
  if (readings.length === 0) return;
  evidence.readings = readings.filter(
    (reading) => parseValue(text, reading, reading.style) !== undefined,
  );
  if (evidence.readings.length < readings.length || witnesses.length < FIRST_TEXTS)
    witnesses.push(text);
}

/** `nullWords` are the texts that a column of any type but text takes as missing values. */
export function addValue(
  evidence: TypeEvidence,
  value: Value,
  nullWords: ReadonlySet<string>,
): void {
  const { kinds } = evidence;
  if (typeof value === 'number') kinds.add('real');
  else if (typeof value === 'bigint') {
    kinds.add('whole');
    if (value < evidence.min) evidence.min = value;
    else if (value > evidence.max) evidence.max = value;
  } else if (typeof value === 'string') {
    kinds.add('text');
    if (!nullWords.has(value.trim())) addText(evidence, value.trim());
  } else if (typeof value === 'boolean') kinds.add('bool');
  else if (value instanceof Members) kinds.add('object');
  else if (value) {
    kinds.add('list');
    evidence.items ??= newEvidence([]);
    for (const item of value) addValue(evidence.items, item, nullWords);
  }
}

function itemType(items: TypeEvidence): ScalarType | undefined {
  if (items.kinds.has('list') || items.kinds.has('object')) return undefined;
  return items.kinds.has('text') ? 'text' : (typeOfEvidence(items, GUESSING).type as ScalarType);
}

/** The narrowest type that holds every value that was added. */
export function typeOfEvidence(
  evidence: TypeEvidence,
  style: ValueStyle,
): Pick<Field, 'type' | 'item'> {
  const { kinds, witnesses, items } = evidence;
  if (kinds.size === 0) return { type: 'float64' };
  const onlyLists = [...kinds].every(
    (kind) => kind === 'list' || (kind === 'text' && witnesses.length === 0),
  );
  const item = items && onlyLists ? itemType(items) : undefined;
  if (item) return { type: 'list', item };
  const texts = [...witnesses];
  if (kinds.has('bool')) texts.push('true');
  // Beside fractions, a long whole number is a measurement, not an id whose digits must be kept.
  if (kinds.has('real')) texts.push(`0${style.decimal}5`);
  else if (kinds.has('whole')) texts.push(String(evidence.min), String(evidence.max));
  if (items || kinds.has('object') || texts.length === 0) return { type: 'text' };
  return { type: narrowestType(texts, [...NUMBER_TYPES, 'bool', ...TIME_TYPES], style) };
}
