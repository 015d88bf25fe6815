import type { z } from 'zod';
import { analysis } from '../../analyses/match';
import type { MatchSummary } from '../../analyses/match/summary';
import type { View } from '../../recipe/recipe';
import type { Source } from '../shared/source';

export type MatchParams = z.input<typeof analysis.params>;

/** What is run to show a crossmatch. The panel, its pictures and the sky all ask this, and so share one job. */
export function summaryParams({ keep: _, ...params }: MatchParams): MatchParams {
  return { ...params, chance: true };
}

/** The summary of a view's crossmatch, and the name of its second table. */
export async function summaryOf(
  source: Source,
  view: Pick<View, 'id' | 'with'> & { params: MatchParams },
  lazy?: boolean,
): Promise<{ summary: MatchSummary; other: string }> {
  const { id, params } = view;
  const second = params.self ? undefined : view.with;
  const summary = await source.run(analysis, summaryParams(params), { id, with: second, lazy });
  return {
    summary,
    other: second === undefined ? source.name : (source.other(second)?.name ?? ''),
  };
}
