import type { Notice } from '../../../notice';
import type { ColumnType } from '../../../table/field';
import type { ReadOptions } from '../../read-options';
import { plainNumber } from '../cells/numbers';
import { narrowestType, parseValue, type ValueStyle, widerTypes } from '../cells/values';
import type { DeclaredColumn } from '../layouts/layout';
import { countOf } from './looks';

const GUESSES: ColumnType[] = ['int64', 'uint64', 'float64', 'bool', 'date', 'timestamp'];

const SIGN_NAME = /-$|si?gn$|^si?gn[_ ]?de|^DE-/i;

type Spelling = Pick<ValueStyle, 'decimal' | 'dateOrder'>;
export type Typing = Pick<ValueStyle, 'firstType' | 'origin'>;

function guessType(texts: string[], spelling: Spelling): Typing {
  if (texts.length === 0) return { firstType: 'int64', origin: 'empty' };
  const strict: ValueStyle = { ...spelling, firstType: 'int64', origin: 'sample' };
  const type = narrowestType(texts, GUESSES, strict);
  if (type !== 'text') return { firstType: type, origin: 'sample' };
  // A few long or zero-padded whole numbers among fractions are measurements too, not ids.
  const loose = narrowestType(texts, ['float64'], { ...strict, firstType: 'float64' });
  const isFraction = (text: string): boolean =>
    parseValue(text, { type: 'float64' }, strict) !== undefined && /\d\D/.test(text);
  const measured = loose === 'float64' && 2 * countOf(texts, isFraction) >= texts.length;
  return { firstType: measured ? 'float64' : 'text', origin: 'sample' };
}

/** Whether a column has angles such as 05.10.30, which only its name tells from dates. */
export function holdsDottedAngles(name: string, texts: string[]): boolean {
  const isCoordinate =
    /^_?(r\.?a\.?|de[c.]?l?|alpha|delta|right.asc\w*|declination)(?![ac-ik-z])/i.test(name);
  return isCoordinate && texts.some((text) => /^\d\d?\.\d\d\.\d\d$/.test(text));
}

/** The declared type if the sampled texts fit it, else the narrowest that they do fit. */
export function typeColumn(
  { name, type }: DeclaredColumn,
  texts: string[],
  spelling: Spelling,
): Typing {
  // In a southern catalog the sign of the declination is all dashes, which are not missing values.
  if (!type && texts.length === 0 && SIGN_NAME.test(name))
    return { firstType: 'text', origin: 'sample' };
  if (!type) return guessType(texts, spelling);
  const style: ValueStyle = { ...spelling, firstType: type, origin: 'declared' };
  const types = [
    type,
    ...(type === 'int64' ? ['uint64' as const] : []),
    ...widerTypes(type, style),
  ];
  return {
    firstType: type === 'list' ? type : narrowestType(texts, types, style),
    origin: 'declared',
  };
}

/** For a column of text that is mostly measurements: the word that spoils it, and a way out. */
export function strayWordNotices(
  name: string,
  texts: string[],
  { decimal }: Spelling,
  lineOf: (text: string) => number | undefined,
  { types }: ReadOptions,
): Notice[] {
  const word = texts.find((text) => plainNumber(text, decimal) === undefined);
  const numbers = texts.filter((text) => plainNumber(text, decimal) !== undefined);
  // Whole numbers beside words are more often names or codes.
  const share = numbers.some((text) => text.includes(decimal)) ? 0.5 : 0.8;
  if (word === undefined || numbers.length < share * texts.length) return [];
  const type = numbers.every((text) => /^[+-]?\d+$/.test(text)) ? 'int64' : 'float64';
  const line = lineOf(word);
  return [
    {
      message: `Column "${name}" is read as text, because of "${word.slice(0, 60)}" (${line ? `line ${line}` : 'near the end'}).`,
      choices: [{ label: 'Keep only the numbers', read: { types: { ...types, [name]: type } } }],
    },
  ];
}
