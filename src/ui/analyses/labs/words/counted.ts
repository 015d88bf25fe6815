import { useMemo } from 'react';
import { z } from 'zod';
import { create } from 'zustand';
import type { WordCount } from '../../../../engine/analyses/words';
import { findWord, type FoundWord } from '../../../../engine/analyses/words/find';
import { takeRows } from '../../../../engine/table/batch';
import type { Field } from '../../../../engine/table/field';
import { rowRange } from '../../../../engine/table/reshape';
import { cellsOf } from '../../../../engine/table/values';
import type { AnalysisState } from '../../../workspace/state/use-analysis';
import { useLook } from '../../../workspace/state/use-params';

export const ID = 'words';

/** The panel runs the job and the stage reads it from here, so the text is counted once. */
export const useCounted = create<AnalysisState<WordCount>>(() => ({ current: false, notices: [] }));

export const isText = ({ type }: Field): boolean => type === 'text';

export function topWords({ ranking }: WordCount, most: number): Required<FoundWord>[] {
  const top = takeRows(ranking, rowRange(0, Math.min(most, ranking.rows)));
  const [words, counts] = top.columns.map(cellsOf);
  return words.map((word, i) => ({ word: word as string, count: Number(counts[i]), rank: i + 1 }));
}

const viewSchema = z.object({ word: z.string().default('') });

/** The word that is looked up. It is part of the view, since changing it needs no new count. */
export function useWord({ ranking }: WordCount): {
  typed: string;
  found?: FoundWord;
  choose(word: string): void;
} {
  const [{ word: typed }, setView] = useLook(ID, viewSchema);
  const found = useMemo(() => findWord(ranking, typed), [ranking, typed]);
  return { typed, found, choose: (word) => setView({ word }) };
}
