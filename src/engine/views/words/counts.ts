import { range } from 'd3-array';
import { z } from 'zod';
import type { WordCount } from '../../analyses/words';
import type { FoundWord } from '../../analyses/words/find';
import { wordsIn } from '../../analyses/words/split';
import { labelsSchema } from '../../figure/labels';
import { takeRows } from '../../table/batch';
import { rowRange } from '../../table/reshape';
import { cellsOf } from '../../table/values';
import { rankingSchema } from '../shared/ranking';

const CURVE_POINTS = 400;

export const wordsLook = labelsSchema.extend({
  /** The word that is looked up, as it was typed. */
  word: z.string().default(''),
});

export type WordsLook = z.output<typeof wordsLook>;

const fromOne = z.number().min(1);

export const countsSchema = z.object({
  ranking: rankingSchema,
  /** Ranks, evenly spread on a log axis, each with its count. */
  curve: z.array(z.tuple([fromOne, fromOne])).max(CURVE_POINTS + 1),
  /** The word that was looked up, which may be far down the ranking. */
  found: z.object({ word: z.string(), rank: fromOne, count: fromOne }).optional(),
});

export type Counts = z.output<typeof countsSchema>;

export function curveOf(words: number, countAt: (row: number) => number): Counts['curve'] {
  if (words === 0) return [];
  const ranks = range(CURVE_POINTS + 1).map((at) => Math.round(words ** (at / CURVE_POINTS)));
  return Array.from(new Set(ranks), (rank) => [rank, countAt(rank - 1)]);
}

export function topWords({ ranking }: WordCount, most: number): Required<FoundWord>[] {
  const top = takeRows(ranking, rowRange(0, Math.min(most, ranking.rows)));
  const [words, counts] = top.columns.map(cellsOf);
  return words.map((word, i) => ({ word: word as string, count: Number(counts[i]), rank: i + 1 }));
}

/** The word of the look, if the data know where it ranks. */
export function chosenWord({ ranking, found }: Counts, look: WordsLook): Counts['found'] {
  const [word, more] = wordsIn(look.word);
  if (more) return undefined;
  const at = ranking.findIndex(({ name }) => name === word);
  if (at >= 0) return { word, rank: at + 1, count: ranking[at].value };
  return found?.word === word ? found : undefined;
}
