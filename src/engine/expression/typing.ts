import { type ColumnType, commonType, isInteger, isNumeric, isTime } from '../table/field';
import { parseTime } from '../table/parse-time';
import { countsTime, declaredTime } from './declared-times';
import { faultAt } from './fault';
import type { Expression, Literal } from './tree';

/** A checked expression, and where to point if it does not suit its place. */
export interface Operand {
  expression: Expression;
  offset: number;
}

export type Family = 'number' | 'text' | 'time' | 'bool' | 'list';

const FAMILIES: Record<Family, { noun: string; nullType: ColumnType; remedy: string }> = {
  number: { noun: 'a number', nullType: 'float64', remedy: 'Convert it with number(…).' },
  text: { noun: 'text', nullType: 'text', remedy: 'Put it in quotes, or use text(…).' },
  time: {
    noun: 'a time',
    nullType: 'timestamp',
    remedy: "Write a date as '2024-01-31', or use from_mjd(…), from_jd(…) or from_unix(…).",
  },
  bool: { noun: 'a condition', nullType: 'bool', remedy: 'Compare it, as in "mag < 6".' },
  list: { noun: 'a list', nullType: 'list', remedy: 'Name a column of lists.' },
};

function familyOf(type: ColumnType): Family {
  if (isNumeric(type)) return 'number';
  return isTime(type) ? 'time' : (type as Family);
}

export function literal(type: ColumnType, value: Literal['value']): Literal {
  return { kind: 'literal', type, value };
}

function isNull(expression: Expression): boolean {
  return expression.kind === 'literal' && expression.value === null;
}

/** A number as written. An integer takes the narrowest type that holds it exactly. */
export function numberLiteral(text: string): Literal {
  if (!/^-?\d{1,20}$/.test(text)) return literal('float64', Number(text));
  const value = BigInt(text);
  if (value === BigInt.asIntN(32, value)) return literal('int32', Number(value));
  if (value === BigInt.asIntN(64, value)) return literal('int64', value);
  if (value === BigInt.asUintN(64, value)) return literal('uint64', value);
  return literal('float64', Number(text));
}

/** The type of exact arithmetic on these, or float64 unless all are integers. */
export function arithmeticType(operands: readonly Expression[]): ColumnType {
  if (!operands.every(({ type }) => isInteger(type))) return 'float64';
  return operands.some(({ type }) => type === 'uint64') ? 'uint64' : 'int64';
}

function textAsTime({ expression, offset }: Operand): Expression {
  if (expression.kind !== 'literal') {
    return { kind: 'call', type: 'timestamp', name: 'timestamp', args: [expression] };
  }
  const time = parseTime(String(expression.value));
  if (time) return literal(time.dateOnly ? 'date' : 'timestamp', time.unixMicros);
  const cause = `'${expression.value}' is not a date, or could be more than one.`;
  throw faultAt(offset, cause, "Write it as '2024-01-31' or '2024-01-31 22:30:00'.");
}

function remedyFor(expression: Expression, wanted: Family): string {
  const found = familyOf(expression.type);
  if (found === 'list') return 'Pick one of its items with item(list, n).';
  if (found === 'time' && wanted === 'number') return 'Convert it with unix(…), mjd(…) or year(…).';
  if (found === 'text' && wanted === 'number') {
    return expression.kind === 'literal'
      ? "Leave out the quotes; a column's name goes in `backticks`."
      : 'Read text as a number with number(…), or join texts with concat(…).';
  }
  return FAMILIES[wanted].remedy;
}

/**
 * The operand, which must be of one of the families. Null suits any. Text serves as a time, and so
 * do numbers with a declared origin.
 */
export function requireFamily(operand: Operand, ...families: Family[]): Expression {
  const { expression, offset } = operand;
  const [wanted] = families;
  const found = familyOf(expression.type);
  if (isNull(expression) && wanted !== 'list') return literal(FAMILIES[wanted].nullType, null);
  if (families.includes(found)) return expression;
  const declared = wanted === 'time' && declaredTime(expression);
  if (declared) return declared;
  if (found === 'text' && wanted === 'time') return textAsTime(operand);
  const subject = expression.kind === 'column' ? `Column "${expression.name}"` : 'This';
  const needed = families.map((family) => FAMILIES[family].noun).join(' or ');
  const cause = `${subject} is ${FAMILIES[found].noun}, where ${needed} is needed.`;
  throw faultAt(offset, cause, remedyFor(expression, wanted));
}

/** Operands that are compared or chosen among, and so must be of one family. */
export function requireAlike(operands: readonly Operand[]): Expression[] {
  const families = operands
    .filter(({ expression }) => !isNull(expression))
    .map(({ expression }) => familyOf(expression.type));
  const areTimes =
    families.includes('time') ||
    (families.includes('text') && operands.some(({ expression }) => countsTime(expression)));
  const family = areTimes ? 'time' : families.find((one) => one !== 'list');
  return operands.map((operand) => requireFamily(operand, family ?? 'number'));
}

/** The type that holds the values of all these, which are of one family. */
export function sharedType(choices: readonly Expression[], offset: number): ColumnType {
  const unsigned = choices.some(({ type }) => type === 'uint64');
  const fitsAnyway = (choice: Expression): boolean =>
    isNull(choice) ||
    (unsigned && choice.kind === 'literal' && choice.type !== 'uint64' && isCount(choice));
  const types = choices.filter((choice) => !fitsAnyway(choice)).map(({ type }) => type);
  const type = types.reduce(commonType, types[0] ?? choices[0].type);
  if (familyOf(type) === familyOf(choices[0].type)) return type;
  const cause = 'No type holds both signed and unsigned 64-bit integers.';
  throw faultAt(offset, cause, 'Convert them with integer(…) or text(…).');
}

function isCount({ type, value }: Literal): boolean {
  return isInteger(type) && Number(value) >= 0;
}
