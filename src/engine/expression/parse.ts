import type { InputError } from '../errors';
import { checkDepth, faultAt } from './fault';
import { type Token, tokensOf } from './tokens';

/** An expression as written. `offset` is where its name, operator or value stands. */
export interface Syntax {
  kind: 'number' | 'text' | 'keyword' | 'name' | 'operator' | 'call';
  value: string;
  offset: number;
  args: Syntax[];
}

const NOT = 3;
const COMPARISON = 4;
const SIGN = 7;

/** How tightly each operator that follows a value binds. It is SQL's order, with powers on top. */
const BINDINGS = new Map<string, number>([
  ['or', 1],
  ['and', 2],
  ...['=', '!=', '<', '<=', '>', '>=', 'is', 'in', 'between', 'not'].map(
    (operator) => [operator, COMPARISON] as const,
  ),
  ['+', 5],
  ['-', 5],
  ['*', 6],
  ['/', 6],
  ['%', 6],
  ['^', 8],
]);

interface Cursor {
  tokens: Token[];
  next: number;
  depth: number;
}

function peek(cursor: Cursor): Token {
  return cursor.tokens[cursor.next];
}

function accept(cursor: Cursor, symbol: string): boolean {
  const found = peek(cursor).kind === 'symbol' && peek(cursor).value === symbol;
  if (found) cursor.next++;
  return found;
}

function unexpected({ kind, value, offset }: Token, wanted: string): InputError {
  const cause = kind === 'end' ? 'The expression ends too soon.' : `"${value}" cannot stand here.`;
  const isLike = value.toLowerCase() === 'like';
  const remedy = isLike ? 'Use contains, starts_with or ends_with.' : `Put ${wanted} here.`;
  return faultAt(offset, cause, remedy);
}

function expect(cursor: Cursor, symbol: string, wanted = `"${symbol}"`): void {
  if (!accept(cursor, symbol)) throw unexpected(peek(cursor), wanted);
}

function operation(value: string, { offset }: Token, args: Syntax[]): Syntax {
  return { kind: 'operator', value, offset, args };
}

/** One value or more, up to and including the closing parenthesis. */
function parseList(cursor: Cursor): Syntax[] {
  const items = [parseAbove(cursor, 0)];
  while (accept(cursor, ',')) items.push(parseAbove(cursor, 0));
  expect(cursor, ')', 'a comma or ")"');
  return items;
}

function parseOperand(cursor: Cursor): Syntax {
  const token = peek(cursor);
  const { kind, value, offset } = token;
  if (accept(cursor, 'not')) return operation('not', token, [parseAbove(cursor, NOT)]);
  if (accept(cursor, '-')) return operation('-', token, [parseAbove(cursor, SIGN)]);
  if (accept(cursor, '+')) return parseAbove(cursor, SIGN);
  if (accept(cursor, '(')) {
    const inner = parseAbove(cursor, 0);
    expect(cursor, ')');
    return inner;
  }
  if (['null', 'true', 'false'].some((keyword) => accept(cursor, keyword))) {
    return { kind: 'keyword', value, offset, args: [] };
  }
  if (kind === 'symbol' || kind === 'end') throw unexpected(token, 'a column, a number or text');
  cursor.next++;
  if (kind !== 'name' || !accept(cursor, '(')) return { kind, value, offset, args: [] };
  return { kind: 'call', value, offset, args: accept(cursor, ')') ? [] : parseList(cursor) };
}

function parseComparison(cursor: Cursor, left: Syntax): Syntax {
  const token = peek(cursor);
  if (accept(cursor, 'is')) {
    const operator = accept(cursor, 'not') ? 'is not null' : 'is null';
    expect(cursor, 'null');
    return operation(operator, token, [left]);
  }
  if (accept(cursor, 'not')) {
    if (['in', 'between'].includes(peek(cursor).value) && peek(cursor).kind === 'symbol') {
      return operation('not', token, [parseComparison(cursor, left)]);
    }
    throw unexpected(peek(cursor), '"in" or "between"');
  }
  if (accept(cursor, 'in')) {
    expect(cursor, '(');
    return operation('in', token, [left, ...parseList(cursor)]);
  }
  cursor.next++;
  const args = [left, parseAbove(cursor, COMPARISON)];
  if (token.value === 'between') {
    expect(cursor, 'and');
    args.push(parseAbove(cursor, COMPARISON));
  }
  return operation(token.value, token, args);
}

function bindingOf({ kind, value }: Token): number {
  return (kind === 'symbol' && BINDINGS.get(value)) || 0;
}

function parseOperation(cursor: Cursor, left: Syntax): Syntax {
  const token = peek(cursor);
  const binding = bindingOf(token);
  if (binding === COMPARISON) {
    const comparison = parseComparison(cursor, left);
    if (bindingOf(peek(cursor)) !== COMPARISON) return comparison;
    const remedy = 'Join them with "and", or write "x between 1 and 2".';
    throw faultAt(peek(cursor).offset, 'One comparison cannot follow another.', remedy);
  }
  cursor.next++;
  const args = [left, parseAbove(cursor, token.value === '^' ? SIGN : binding)];
  // A run of "and" or of "or" is one node, so that its length does not count as depth.
  while (binding < NOT && accept(cursor, token.value)) args.push(parseAbove(cursor, binding));
  return operation(token.value, token, args);
}

/** Precedence climbing: reads on for as long as the operators bind tighter than `binding`. */
function parseAbove(cursor: Cursor, binding: number): Syntax {
  checkDepth(++cursor.depth, peek(cursor).offset);
  let left = parseOperand(cursor);
  while (bindingOf(peek(cursor)) > binding) left = parseOperation(cursor, left);
  cursor.depth--;
  return left;
}

export function parse(text: string): Syntax {
  const cursor = { tokens: tokensOf(text), next: 0, depth: 0 };
  const syntax = parseAbove(cursor, 0);
  if (peek(cursor).kind !== 'end') throw unexpected(peek(cursor), 'an operator');
  return syntax;
}
