import type { Span, Syntax } from '../dialect';
import { HASH, isBlank, lineEnd } from '../scan/ascii';
import { type Head, type SampleRow } from './head';
import { looksLikeValue, usualCount } from './looks';

const WIDEST_ALIGNED = 1 << 16;

type Placed = Pick<SampleRow, 'byte' | 'count'>;

/** The runs of positions at which any of the rows has a character, other than a leading `#`. */
export function occupiedSpans({ bytes, offset }: Head, rows: readonly { byte: number }[]): Span[] {
  const occupied: boolean[] = [];
  for (const { byte } of rows) {
    const start = byte - offset;
    const end = Math.min(lineEnd(bytes, start), start + WIDEST_ALIGNED);
    for (let at = start; at < end; at++)
      occupied[at - start] ||= !isBlank(bytes[at]) && (at > start || bytes[at] !== HASH);
  }
  const spans: Span[] = [];
  occupied.forEach((used, at) => {
    if (used && occupied[at - 1]) spans[spans.length - 1][1]++;
    else if (used) spans.push([at, at + 1]);
  });
  return spans;
}

/** Joins each span with no name over it, such as the minutes of an angle, to its nearer neighbour. */
export function joinUnnamed(spans: Span[], names: Span[]): Span[] {
  const joined: Span[] = [];
  let start: number | undefined;
  let name = 0;
  spans.forEach(([from, to], i) => {
    while (name < names.length && names[name][1] <= from) name++;
    const before = joined.at(-1);
    const gapAfter = (spans[i + 1]?.[0] ?? Infinity) - to;
    if (names[name]?.[0] < to) {
      joined.push([start ?? from, to]);
      start = undefined;
    } else if (before && start === undefined && from - before[1] <= gapAfter) before[1] = to;
    else start ??= from;
  });
  return start === undefined ? joined : [...joined, [start, spans[spans.length - 1][1]]];
}

/**
 * Adds the places of the columns to a `whitespace` syntax when its rows line up. They then say
 * where a blank cell is, and which words share a cell. `commented` is a header in a comment.
 */
export function withAlignment(
  head: Head,
  syntax: Syntax,
  rows: readonly SampleRow[],
  commented?: Placed,
): Syntax {
  const count = usualCount(rows);
  const first = rows.findIndex((row) => row.count >= count - 1 && row.cells.some(looksLikeValue));
  const data = rows.slice(Math.max(0, first));
  const spans = occupiedSpans(head, data);
  const header =
    rows.slice(0, Math.max(0, first)).findLast((row) => /\p{L}/u.test(row.cells.join(''))) ??
    commented;
  const even = data.every((row) => row.count === count);
  if (header && !(even && header.count === count)) {
    const named = joinUnnamed(
      occupiedSpans(head, [header, ...data]),
      occupiedSpans(head, [header]),
    );
    const fits = even ? header.count < count : header.count <= spans.length;
    if (fits && named.length > 1 && named.length === header.count) {
      return { ...syntax, separator: 'aligned', spans: named };
    }
  }
  if (spans.length !== count || data.length < 3) return syntax;
  return { ...syntax, spans };
}
