import { type FunctionInfo, FUNCTIONS } from '../../../engine/expression/functions';
import { quoteName } from '../../../engine/expression/quote';
import type { Field } from '../../../engine/table/field';

export interface Suggestion {
  kind: 'column' | 'function';
  name: string;
  title: string;
  detail: string;
  /** What goes into the expression. */
  insert: string;
}

/** What may replace the text in [start, end). */
export interface Completion {
  start: number;
  end: number;
  suggestions: Suggestion[];
}

const MAX_SUGGESTIONS = 200;
/** From so many letters on, a function is also found by the words that describe it. */
const LEAST_SEARCH = 4;
/** Quoted pieces, closed or not, then numbers and words. */
const PIECE = /`(?:[^`]|``)*`?|'[^']*'?|"[^"]*"?|[\p{L}\p{M}\p{N}_.]+/gu;
const KEYWORD = /^(and|or|not|is|in|between|null|true|false)$/;

function suggestionsFor(fields: readonly Field[]): Suggestion[] {
  return [
    ...fields.map(({ name, unit, type, description }): Suggestion => {
      const detail = [unit ?? type, description].filter(Boolean).join(' · ');
      return { kind: 'column', name, title: name, detail, insert: quoteName(name) };
    }),
    ...FUNCTIONS.map(({ name, signature, summary }): Suggestion => {
      const insert = signature.endsWith('()') ? signature : `${name}(`;
      return { kind: 'function', name, title: signature, detail: summary, insert };
    }),
  ];
}

/** Lower is better; -1 is no match. */
function rankOf({ kind, name, detail }: Suggestion, typed: string): number {
  const lower = name.toLowerCase();
  if (lower === typed) return 0;
  if (lower.startsWith(typed)) return kind === 'column' ? 1 : 2;
  if (kind === 'column') return lower.includes(typed) ? 3 : -1;
  const words = `${name} ${detail}`.toLowerCase().split(/[^a-z]+/);
  return typed.length >= LEAST_SEARCH && words.some((word) => word.startsWith(typed)) ? 4 : -1;
}

/** The columns and functions that suit the word at the caret; all of them where there is none. */
export function complete(text: string, caret: number, fields: readonly Field[]): Completion {
  const piece = [...text.matchAll(PIECE)].find(
    (match) => match.index < caret && caret <= match.index + match[0].length,
  );
  const start = piece?.index ?? caret;
  const word = text.slice(start, caret).toLowerCase();
  // A backtick that is not closed takes in the rest of the expression, which must stay.
  const open = word.startsWith('`') && !/.`$/s.test(piece?.[0] ?? '');
  const end = open ? caret : start + (piece?.[0].length ?? 0);
  if (/^['"\d.]/.test(word) || KEYWORD.test(word)) return { start, end, suggestions: [] };
  const typed = word.replace(/^`|`$/g, '');
  const suggestions = suggestionsFor(fields)
    .map((suggestion) => ({ suggestion, rank: rankOf(suggestion, typed) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ suggestion }) => suggestion);
  return { start, end, suggestions };
}

/** The innermost function whose bracket is still open at the end of the text. */
export function openFunction(text: string): FunctionInfo | undefined {
  const open: string[] = [];
  const unquoted = text.replace(/`[^`]*`?|'[^']*'?|"[^"]*"?/g, ' ');
  for (const [piece, name] of unquoted.matchAll(/(\w*)\(|\)/g)) {
    if (piece === ')') open.pop();
    else open.push(name.toLowerCase());
  }
  return open.flatMap((one) => FUNCTIONS.filter(({ name }) => name === one)).at(-1);
}
