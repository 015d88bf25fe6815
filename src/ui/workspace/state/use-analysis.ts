import { useRef } from 'react';
import type { z } from 'zod';
import type { Analysis } from '../../../engine/job/job';
import type { Notice } from '../../../engine/notice';
import { preparationOf, type Scope } from '../../../engine/recipe/sheet';
import type { RunOptions } from '../../../engine/views/shared/source';
import type { Finished } from '../../../workers/engine';
import type { Subject } from '../../../workers/prepare';
import { useDoc } from './doc';
import { ask, keyOf, remembered } from './requests';
import type { Doc } from './store';
import { useWork, type WorkState } from './use-work';

export interface AnalysisOptions extends Omit<RunOptions, 'onPreview' | 'with'> {
  other?: Subject;
}

export interface AnalysisState<Result> extends WorkState<Result> {
  /** Of this job alone: those of the table are shown with the table. */
  notices: Notice[];
  pruning?: Finished<Result>['pruning'];
}

/** After the filters change, a lazy job leaves the processor to the map and charts this long. */
const YIELD_MS = 120;

/** The current table as one analysis sees it. */
export function subjectOf({ table, sheet }: Pick<Doc, 'table' | 'sheet'>, scope?: Scope): Subject {
  return { table, preparation: preparationOf(sheet, scope) };
}

/** The notices that are not those of the table, which are shown with the table. */
export function useOwnNotices(notices: Notice[] = []): Notice[] {
  const [table, known] = [useDoc((doc) => doc.table), useDoc((doc) => doc.description)];
  if (notices.length === 0) return notices;
  const general = new Set([...table.notices(), ...known.notices].map(({ message }) => message));
  return notices.filter(({ message }) => !general.has(message));
}

/** Runs an analysis on the current table, and again when `params` or the steps change. With null it does nothing. */
export function useAnalysis<Schema extends z.ZodObject, Result>(
  analysis: Analysis<Schema, Result>,
  params: z.input<Schema> | null,
  options: AnalysisOptions = {},
): AnalysisState<Result> {
  const { other, first, lazy } = options;
  const table = useDoc((doc) => doc.table);
  const mayStart = useDoc((doc) => !doc.stored && (doc.loaded || first === true));
  // As text, so that the component renders again only when what the job depends on has changed.
  const prepared = useDoc((doc) => JSON.stringify(subjectOf(doc, options).preparation));
  const subject = { table, preparation: JSON.parse(prepared) as Subject['preparation'] };
  const request = params && { subject, analysis, params, other, first, lazy };
  const key = request && keyOf(request);
  const known = key === null ? undefined : remembered<Result>(table, key);
  const lastPrepared = useRef(prepared);
  const state = useWork<Partial<Finished<Result>>>(mayStart ? key : null, async (signal, show) => {
    const yields = lazy && !known && lastPrepared.current !== prepared;
    lastPrepared.current = prepared;
    if (yields) await new Promise((resolve) => setTimeout(resolve, YIELD_MS));
    const onPreview = first ? (result: Result): void => show({ result }) : undefined;
    return ask({ ...(request as NonNullable<typeof request>), onPreview }, signal);
  });
  const { result: finished, ...status } = known ? { result: known, current: true } : state;
  const notices = useOwnNotices(finished?.notices);
  return { ...status, result: finished?.result, notices, pruning: finished?.pruning };
}
