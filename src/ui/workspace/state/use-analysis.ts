import { useEffect, useRef, useState } from 'react';
import type { z } from 'zod';
import { messageOf } from '../../../engine/errors';
import type { Analysis } from '../../../engine/job/job';
import type { Notice } from '../../../engine/notice';
import { isFilter, type Step, stepsFor } from '../../../engine/recipe/steps';
import type { Finished } from '../../../workers/engine';
import type { Subject } from '../../../workers/prepare';
import type { Table } from '../../../workers/table';
import { track } from './activity';
import { catchUp, useDoc } from './doc';
import { engine } from './engine';
import { type Doc, isAbort } from './store';

export interface AnalysisOptions {
  /** The analysis's id in the recipe. What is selected in its own view does not filter it. */
  id?: string;
  /** Ignore every selection: for the whole that is shown faintly behind. */
  whole?: boolean;
  /** Run during the first pass over the file, ahead of all else, and give partial results. */
  first?: boolean;
  /** Run when nothing more urgent is waiting. */
  lazy?: boolean;
  other?: Subject;
}

export interface AnalysisState<Result> {
  /** The newest there is: partial, or for earlier parameters, unless `current` is true. */
  result?: Result;
  current: boolean;
  error?: string;
  /** Set when the user cancelled the job. It starts the job again. */
  resume?(): void;
  /** Of this job alone: those of the table are shown with the table. */
  notices: Notice[];
  pruning?: Finished<Result>['pruning'];
}

/** A job that a newer one replaces gets this long to finish, so a moving brush shows results. */
const GRACE_MS = 150;
/** After the filters change, a lazy job leaves the processor to the map and charts this long. */
const YIELD_MS = 120;
const MAX_KEPT = 24;
const kept = new WeakMap<Table, Map<string, Finished<unknown>>>();

function keep(table: Table, key: string, finished: Finished<unknown>): void {
  const results = kept.get(table) ?? new Map<string, Finished<unknown>>();
  kept.set(table, results);
  results.delete(key);
  results.set(key, finished);
  if (results.size > MAX_KEPT) results.delete(results.keys().next().value as string);
}

/** The current table as one analysis sees it. */
export function subjectOf(
  { table, recipe }: Pick<Doc, 'table' | 'recipe'>,
  { id, whole }: AnalysisOptions = {},
): Subject {
  const { name, position, seed } = recipe;
  const unselected = (step: Step): boolean => !isFilter(step) || step.from === undefined;
  const steps = whole
    ? recipe.steps.filter(unselected)
    : id
      ? stepsFor(recipe.steps, id)
      : recipe.steps;
  return { table, preparation: { name, position, seed, steps } };
}

/** Whether a selection made in some other view narrows this one. */
export function useIsNarrowed(id?: string): boolean {
  return useDoc(({ recipe }) =>
    recipe.steps.some((step) => isFilter(step) && step.from !== undefined && step.from !== id),
  );
}

interface Shown<Result> extends Partial<Finished<Result>> {
  key?: string;
  error?: string;
  cancelled?: boolean;
}

/**
 * Runs an analysis on the current table, and again when `params` or the recipe's steps change.
 * With null it does nothing. One job runs at a time, and only the newest waits.
 */
export function useAnalysis<Schema extends z.ZodObject, Result>(
  analysis: Analysis<Schema, Result>,
  params: z.input<Schema> | null,
  options: AnalysisOptions = {},
): AnalysisState<Result> {
  const table = useDoc((doc) => doc.table);
  const mayStart = useDoc((doc) => doc.loaded || options.first === true);
  const known = useDoc((doc) => doc.description);
  const { other, first, lazy } = options;
  // As text, so that the component renders again only when what the job depends on has changed.
  const prepared = useDoc((doc) => {
    const { preparation } = subjectOf(doc, options);
    // Only the notices of a job on two tables name them, so no other job is repeated on a rename.
    return JSON.stringify(other ? preparation : { ...preparation, name: undefined });
  });
  const key =
    params &&
    JSON.stringify([
      analysis.kind,
      table.key,
      prepared,
      params,
      other?.table.key,
      other?.preparation,
    ]);
  const [shown, setShown] = useState<Shown<Result>>({});
  const [tries, setTries] = useState(0);
  const running = useRef<Promise<unknown>>(Promise.resolve());
  const lastPrepared = useRef(prepared);
  const latest = useRef({ params, other });
  latest.current = { params, other };

  useEffect(() => {
    if (!key || !mayStart) return undefined;
    const remembered = kept.get(table)?.get(key) as Finished<Result> | undefined;
    if (remembered) {
      keep(table, key, remembered);
      setShown({ ...remembered, key });
      return undefined;
    }
    const control = new AbortController();
    const given = latest.current;
    const yields = lazy && lastPrepared.current !== prepared;
    lastPrepared.current = prepared;
    let replaced = false;
    let ended = false;
    let startedMs = Infinity;
    const run = async (): Promise<void> => {
      if (yields) await new Promise((resolve) => setTimeout(resolve, YIELD_MS));
      if (replaced) return;
      startedMs = performance.now();
      const subject = { table, preparation: JSON.parse(prepared) as Subject['preparation'] };
      const onPreview = first ? (result: Result): void => setShown({ result }) : undefined;
      const priority = first ? 0 : lazy ? 2 : 1;
      try {
        const finished = await track(
          undefined,
          (tracking) =>
            engine.run(subject, analysis, given.params as z.input<Schema>, {
              ...tracking,
              priority,
              onPreview,
              other: given.other,
            }),
          control,
        );
        keep(table, key, finished);
        setShown({ ...finished, key });
      } catch (error) {
        if (!replaced)
          setShown(isAbort(error) ? { key, cancelled: true } : { key, error: messageOf(error) });
      } finally {
        ended = true;
        catchUp(table);
      }
    };
    running.current = running.current.then(run);
    return () => {
      replaced = true;
      if (ended || startedMs === Infinity) return;
      setTimeout(
        () => control.abort(),
        Math.max(0, Math.min(GRACE_MS, startedMs + GRACE_MS - performance.now())),
      );
    };
  }, [analysis, table, key, prepared, mayStart, first, lazy, tries]);

  if (!key) return { current: false, notices: [] };
  const remembered = kept.get(table)?.get(key) as Finished<Result> | undefined;
  const now: Shown<Result> = remembered ? { ...remembered, key } : shown;
  const mine = now.key === key;
  const general = new Set(
    now.notices?.length ? [...table.notices(), ...known.notices].map(({ message }) => message) : [],
  );
  return {
    result: now.result,
    current: mine && now.result !== undefined,
    error: mine ? now.error : undefined,
    resume: mine && now.cancelled ? () => (setShown({}), setTries(tries + 1)) : undefined,
    notices: now.notices?.filter(({ message }) => !general.has(message)) ?? [],
    pruning: now.pruning,
  };
}
