import { faultAt } from './fault';

export interface Token {
  kind: 'number' | 'text' | 'name' | 'symbol' | 'end';
  /** Text and names without their quotes; symbols and keywords in their one standard spelling. */
  value: string;
  offset: number;
}

const KEYWORDS = new Set(['and', 'or', 'not', 'is', 'in', 'between', 'null', 'true', 'false']);
const SPELLINGS: Record<string, string> = {
  '&&': 'and',
  '||': 'or',
  '!': 'not',
  '==': '=',
  '<>': '!=',
  '**': '^',
  '−': '-',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
};

const SPACE = /\s*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_.]*/uy;
const SYMBOL = /&&|\|\||==|!=|<>|<=|>=|\*\*|[-+*/%^=<>!(),−≤≥≠]/y;

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

/** Whether a name can be written without backticks. */
export function isPlainName(name: string): boolean {
  return name !== '' && matchAt(WORD, name, 0) === name && !KEYWORDS.has(name.toLowerCase());
}

/** As in SQL, a doubled quote stands for the quote itself, and a backslash is just a character. */
function quotedAt(text: string, offset: number): [Token, number] {
  const quote = text[offset];
  let close = text.indexOf(quote, offset + 1);
  while (close >= 0 && text[close + 1] === quote) close = text.indexOf(quote, close + 2);
  if (close < 0) throw faultAt(offset, `This ${quote} is never closed.`, `Add a closing ${quote}.`);
  const value = text.slice(offset + 1, close).replaceAll(quote + quote, quote);
  return [{ kind: quote === '`' ? 'name' : 'text', value, offset }, close + 1 - offset];
}

/** The token at `offset`, and its length. */
function tokenAt(text: string, offset: number): [Token, number] {
  if ('\'"`'.includes(text[offset])) return quotedAt(text, offset);
  const number = matchAt(NUMBER, text, offset);
  if (number) return [{ kind: 'number', value: number, offset }, number.length];
  const word = matchAt(WORD, text, offset);
  if (isPlainName(word)) return [{ kind: 'name', value: word, offset }, word.length];
  const symbol = word.toLowerCase() || matchAt(SYMBOL, text, offset);
  if (symbol) {
    return [{ kind: 'symbol', value: SPELLINGS[symbol] ?? symbol, offset }, symbol.length];
  }
  const [character] = text.slice(offset, offset + 2);
  throw faultAt(
    offset,
    `"${character}" has no meaning in an expression.`,
    '&|'.includes(character)
      ? 'Join conditions with "and" or "or".'
      : "Put text in straight 'single quotes', and an odd column name in `backticks`.",
  );
}

/** The last token is always the `end`. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let offset = matchAt(SPACE, text, 0).length;
  while (offset < text.length) {
    const [token, length] = tokenAt(text, offset);
    tokens.push(token);
    offset += length + matchAt(SPACE, text, offset + length).length;
  }
  tokens.push({ kind: 'end', value: '', offset });
  return tokens;
}
