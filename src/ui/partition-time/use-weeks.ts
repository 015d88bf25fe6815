import { analysis } from '../../engine/analyses/partition';
import type { WeekPartitioning } from '../../engine/analyses/partition/by-week';
import { findTimeField } from '../../engine/table/find-time';
import type { Params } from '../partition/save';
import { useDoc } from '../state/doc';
import { type AnalysisState, useAnalysis } from '../state/use-analysis';
import { useParams } from '../state/use-params';

interface Weeks {
  /** Null until the table has a column for the time. */
  params: Params | null;
  set(change: Pick<Params, 'time' | 'scale'>): void;
  state: AnalysisState<WeekPartitioning>;
}

export function useWeeks(): Weeks {
  const found = useDoc((doc) => findTimeField(doc.description.fields)?.name);
  const initial: Params | null = found === undefined ? null : { by: 'week', time: found };
  const [stored, set] = useParams('weeks', analysis, initial);
  const params: Params | null = stored && {
    by: 'week',
    time: stored.time ?? found,
    scale: stored.scale,
  };
  const state = useAnalysis(analysis, params) as AnalysisState<WeekPartitioning>;
  return { params, set: (change) => set({ by: 'week', ...change }), state };
}
