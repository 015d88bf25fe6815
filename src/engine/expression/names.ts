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

/** The columns that a value may stand for: itself, or those in it as an expression. */
export function namesIn(value: string): string[] {
  return [value, ...columnTokens(value).map((token) => token.value)];
}
