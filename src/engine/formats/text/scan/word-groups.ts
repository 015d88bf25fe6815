import type { WordGroups } from '../dialect';
import { looksLikeValue, looksNull } from '../detect/looks';

/** An angle, two angles or a time: figures, with a sign only at the start of a whole angle. */
const RUN = /^(?:[+−-] ?)?\d\S*(?: \d\S*)+(?: [+−-] ?\d\S*(?: \d\S*)+)?$/;
/** Candidate planets have names such as "TOI 700.01". */
const NUMBERED_IN_FRACTIONS = /^[KT]OI$/i;

function leastWords({ sizes }: WordGroups): number {
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** The index of the first word of each cell, and after them the count of words. */
export function startsOf({ sizes, loose }: WordGroups, further: number): number[] {
  const starts = [0];
  sizes.forEach((size, cell) => {
    starts.push(starts[cell] + size + (cell === loose?.cell ? further : 0));
  });
  return starts;
}

/**
 * Where each cell starts among `count` words, and then where the last ends. Undefined when the
 * words do not make a row, as when a word too many is a value and no part of a name.
 */
export function cellStarts(
  groups: WordGroups,
  count: number,
  wordAt: (index: number) => string,
): number[] | undefined {
  const { loose } = groups;
  const further = count - leastWords(groups);
  if (further < 0 || (further > 0 && !loose)) return undefined;
  const starts = startsOf(groups, further);
  const isRun = (size: number, cell: number): boolean => {
    if (size === 1) return true;
    const words = Array.from({ length: size }, (_, i) => wordAt(starts[cell] + i));
    return words.every(looksNull) || RUN.test(words.join(' '));
  };
  if (!groups.sizes.every(isRun)) return undefined;
  if (further === 0 || !loose) return starts;
  const fits = loose.valueCells
    .map((cell) => wordAt(starts[cell]))
    .every((word) => looksNull(word) || looksLikeValue(word));
  const words = Array.from({ length: further + 1 }, (_, i) => wordAt(starts[loose.cell] + i));
  const hasFraction = words.some(
    (word, i) =>
      i > 0 && /^[+-]?\d*[.,]\d+$/.test(word) && !NUMBERED_IN_FRACTIONS.test(words[i - 1]),
  );
  const isText = !words.every((word) => looksNull(word) || looksLikeValue(word));
  return fits && isText && !hasFraction ? starts : undefined;
}
