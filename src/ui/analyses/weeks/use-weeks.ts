import { useEffect } from 'react';
import { analysis } from '../../../engine/analyses/partition';
import type { WeekPartitioning } from '../../../engine/analyses/partition/by-week';
import { findTimeField } from '../../../engine/table/find-time';
import type { Params } from '../partition/save';
import { useDoc } from '../../workspace/state/doc';
import { type AnalysisState, useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';

interface Weeks {
  /** Null until the table has a column for the time. */
  params: Params | null;
  set(change: Pick<Params, 'time' | 'scale'>): void;
  state: AnalysisState<WeekPartitioning>;
}

export function useWeeks(): Weeks {
  const found = useDoc((doc) => findTimeField(doc.description.fields)?.name);
  const [stored, store] = useParams('weeks', analysis, null);
  const time = stored?.time ?? found;
  const params: Params | null =
    time === undefined ? null : { by: 'week', time, scale: stored?.scale };
  const state = useAnalysis(analysis, params) as AnalysisState<WeekPartitioning>;
  // A name alone may mislead, so a guess joins the recipe only once its values have read as times.
  const proven = !stored && state.current;
  useEffect(() => {
    if (proven) store({ by: 'week', time }, { gesture: 'quiet' });
  });
  return {
    params: !stored && state.error ? null : params,
    set: (change) => store({ by: 'week', time, ...change }),
    state,
  };
}
