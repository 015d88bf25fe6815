import { create } from 'zustand';
import type { Sheet } from '../../../engine/recipe/sheet';
import type { Results } from '../../../engine/share/results';
import { useStore } from '../../workspace/state/store';

/** The page's `currentId` while it shows stored results, and no table. */
export const RESULTS_ID = -1;

/** A recipe that waits for its data. */
export interface Waiting {
  sheet: Sheet;
  /** The recipe file that it came from. Every analysis in such a one must suit the table. */
  file?: string;
  /** It is meant for files of these names, and others open without it. Absent: it is for any. */
  only?: string[];
}

interface Received {
  results?: Results;
  waiting?: Waiting;
  /** An address that will be fetched if the user agrees. */
  asking?: { url: string; answer(agreed: boolean): void };
}

// This module is part of the first screen, so it imports nothing of the engine but types.
export const useReceived = create<Received>(() => ({}));

useStore.subscribe(({ currentId }, before) => {
  if (currentId !== before.currentId)
    useReceived.setState({ results: undefined, waiting: undefined });
});

/** Shows results without their rows. Files named in `only` are taken to be those rows. */
export function showResults(results: Results, only?: string[]): void {
  useStore.setState({ currentId: RESULTS_ID, failure: null });
  useReceived.setState({ results, waiting: { sheet: results.sheet, only } });
}

/** Turns to the first screen, and asks there for the recipe's data. */
export function waitForData(waiting: Waiting): void {
  useStore.setState({ currentId: null });
  useReceived.setState({ waiting });
}
