import type { Batch } from '../../table/batch';
import { wordsIn } from './split';

export interface FoundWord {
  /** As it is counted: "Whale," is "whale". */
  word: string;
  count: number;
  /** From 1; undefined when the text does not have it. */
  rank?: number;
}

/** Looks in a ranking for what was typed. Undefined unless that is exactly one word. */
export function findWord({ columns, rows }: Batch, typed: string): FoundWord | undefined {
  const [word, more] = wordsIn(typed);
  if (!word || more) return undefined;
  const wanted = new TextEncoder().encode(word);
  const [{ valueOffsets: offsets, values: bytes }, counts] = columns;
  for (let row = 0; row < rows; row++) {
    if (offsets[row + 1] - offsets[row] !== wanted.length) continue;
    let same = 0;
    while (same < wanted.length && bytes[offsets[row] + same] === wanted[same]) same++;
    if (same === wanted.length) return { word, count: Number(counts.values[row]), rank: row + 1 };
  }
  return { word, count: 0 };
}
