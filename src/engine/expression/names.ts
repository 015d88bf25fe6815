import { InputError } from '../errors';
import { type Token, tokensOf } from './tokens';

/** The tokens that name columns. Text that is no expression has none. */
function columnTokens(text: string): Token[] {
  try {
    const isCall = (next: Token): boolean => next.kind === 'symbol' && next.value === '(';
    return tokensOf(text).filter(({ kind }, at, all) => kind === 'name' && !isCall(all[at + 1]));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export function columnsIn(expression: string): string[] {
  return columnTokens(expression).map((token) => token.value);
}

/** The columns that a value may stand for: itself, or those in it as an expression. */
export function namesIn(value: string): string[] {
  return [value, ...columnsIn(value)];
}

/** The expression with other text for each column that `replace` gives some for. All else stays as typed. */
export function withNamesReplaced(
  expression: string,
  replace: (name: string) => string | undefined,
): string {
  return columnTokens(expression).reduceRight((text, { value, offset }) => {
    const isQuoted = text[offset] === '`';
    const end = offset + (isQuoted ? value.replaceAll('`', '``').length + 2 : value.length);
    const given = replace(value);
    if (given === undefined) return text;
    // Backticks need no space around them, as in not`a b`, but a plain name does.
    const [before, after] = [text.slice(0, offset), text.slice(end)];
    const gap = (beside: string): string => (/[\p{L}\p{N}_.`]/u.test(beside) ? ' ' : '');
    return before + gap(before.slice(-1)) + given + gap(after.slice(0, 1)) + after;
  }, expression);
}
