import type { z } from 'zod';
import { useShallow } from 'zustand/shallow';
import type { Analysis } from '../../../engine/job/job';
import { type FilterStep, isFilter } from '../../../engine/recipe/steps';
import { useDoc } from '../../workspace/state/doc';
import { type AnalysisState, useAnalysis, useIsNarrowed } from '../../workspace/state/use-analysis';

interface Linked<Params, Result> {
  /** Of the rows that other views select. */
  shown: AnalysisState<Result>;
  /** Of the rows before any selection. */
  whole?: Result;
  /** `whole`, when it differs from what is shown. */
  behind?: Result;
  /** The parameters with the axes of the whole, which stay put under a moving brush. */
  fixed: Params;
}

/** Runs a chart's analysis for the whole, and again on its axes for what other views select. */
export function useLinked<Schema extends z.ZodObject, Result>(
  id: string,
  analysis: Analysis<Schema, Result>,
  params: z.input<Schema>,
  axesOf: (result: Result) => z.input<Schema>,
): Linked<z.input<Schema>, Result> {
  const all = useAnalysis(analysis, params, { whole: true });
  const narrowed = useIsNarrowed(id);
  const whole = all.result;
  const fixed = all.current && whole ? axesOf(whole) : params;
  const part = useAnalysis(analysis, narrowed && all.current ? fixed : null, { id });
  if (!narrowed || !all.current || !whole) return { shown: all, whole, fixed };
  // A result that is still for the last move of a brush will do; one for other axes will not.
  const fits = part.result && JSON.stringify(axesOf(part.result)) === JSON.stringify(fixed);
  return {
    shown: fits ? part : { ...part, result: whole, current: false },
    whole,
    behind: whole,
    fixed,
  };
}

/** The steps that were selected in one chart. */
export function useSelection(id: string): FilterStep[] {
  return useDoc(
    useShallow(({ sheet }) => sheet.steps.filter(isFilter).filter(({ from }) => from === id)),
  );
}
