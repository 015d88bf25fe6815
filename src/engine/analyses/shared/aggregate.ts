import { InputError } from '../../errors';
import { quoteName } from '../../expression/quote';
import { splitList } from '../../expression/split-list';

/** The aggregates that groups and maps both compute by grouping the rows. */
export const STATISTICS = ['median', 'quantile', 'stddev', 'sem', 'mad', 'wmean'] as const;
export type Statistic = (typeof STATISTICS)[number];

export const isStatistic = (name: string): name is Statistic =>
  (STATISTICS as readonly string[]).includes(name);

export interface Aggregate<Name extends string = string> {
  name: Name;
  /** A column's name or an expression. */
  value: string;
  /** Of `quantile`, from 0 to 1. */
  fraction?: number;
  /** Of `wmean`: a column's name or an expression. */
  weight?: string;
}

const PAIRS = new Map([
  ['quantile', { form: 'quantile(COLUMN,Q)', example: 'quantile(mag,0.16)' }],
  ['wmean', { form: 'wmean(COLUMN,WEIGHT)', example: 'wmean(flux,1/flux_error^2)' }],
]);

function parseFraction(text: string, typed: string): number {
  const fraction = Number(typed);
  if (fraction >= 0 && fraction <= 1) return fraction;
  throw new InputError({
    cause: `In "${text}", the quantile ${typed} is not a number from 0 to 1.`,
    remedy: 'Give it as a fraction, such as 0.16 for the 16th percentile.',
  });
}

/** Splits text such as `mean(z)` into its function, one of `names`, and what is inside. */
export function parseAggregate<Name extends string>(
  text: string,
  names: readonly Name[],
  otherwise: readonly string[] = [],
): Aggregate<Name> {
  const [, typed = '', inside] = /^\s*(\w+)\s*\((.+)\)\s*$/s.exec(text) ?? [];
  const name = names.find((known) => known === typed.toLowerCase());
  if (!name) {
    const forms = names.map((known) => PAIRS.get(known)?.form ?? `${known}(COLUMN)`);
    throw new InputError({
      cause: `"${text}" is not a value that can be computed here.`,
      remedy: `Use one of: ${[...otherwise, ...forms].join(', ')}.`,
    });
  }
  const pair = PAIRS.get(name);
  if (!pair) return { name, value: inside.trim() };
  const parts = splitList(inside);
  if (parts.length !== 2) {
    throw new InputError({
      cause: `"${text}" needs two arguments, and has ${parts.length}.`,
      remedy: `Write it as ${pair.form}, such as ${pair.example}.`,
    });
  }
  const [value, second] = parts;
  return name === 'wmean'
    ? { name, value, weight: second }
    : { name, value, fraction: parseFraction(text, second) };
}

/** A column's name with a comma or an open bracket would swallow, or pass for, a second argument. */
const asArgument = (value: string): string =>
  splitList(`${value},${value}`)[0] === value ? value : quoteName(value);

/** The text that `parseAggregate` reads. It has the fraction or the weight only if that is used. */
export function aggregateText({ name, value, fraction, weight = '1' }: Aggregate): string {
  if (!PAIRS.has(name)) return `${name}(${value})`;
  return `${name}(${asArgument(value)},${name === 'wmean' ? asArgument(weight) : fraction})`;
}
