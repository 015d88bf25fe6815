import { create } from 'zustand';
import type { OutsideOrigin } from '../../engine/recipe/origins';
import type { Sheet } from '../../engine/recipe/sheet';
import type { Results } from '../../engine/share/results';
import { currentOf, type Held, useStore } from '../workspace/state/store';

/** A recipe that waits for its data. */
export interface Waiting {
  sheet: Sheet;
  /** The recipe file that it came from. Every analysis in such a one must suit the table. */
  file?: string;
  /** It is meant for files of these names or of its table's name, and others open without it. Absent: it is for any. */
  only?: string[];
  /** The files that are at hand so far, of the several that a result is made from. */
  held?: Held[];
  /** Which of those the user has gone to pick. */
  next?: OutsideOrigin;
}

interface Received {
  waiting?: Waiting;
  /** An address that will be fetched if the user agrees. */
  asking?: { url: string; answer(agreed: boolean): void };
}

// This module is part of the first screen, so it imports nothing of the engine but types.
export const useReceived = create<Received>(() => ({}));

// Stored results wait for their data for as long as they are on screen, and close when they leave it.
useStore.subscribe((now, before) => {
  const [shown, { waiting }] = [currentOf(now), useReceived.getState()];
  if (now.currentId !== before.currentId) {
    useReceived.setState({ waiting: undefined });
    const docs = now.docs.filter((doc) => !doc.stored || doc === shown);
    if (docs.length < now.docs.length) useStore.setState({ docs });
  } else if (shown?.stored && waiting && waiting.sheet !== shown.sheet) {
    useReceived.setState({ waiting: { ...waiting, sheet: shown.sheet } });
  }
});

/** Shows results without their rows. Files named in `only` are taken to be those rows. */
export async function showResults(results: Results, only?: string[], held?: Held[]): Promise<void> {
  const { storedDoc } = await import('../workspace/state/stored-doc');
  const doc = await storedDoc(results);
  useStore.setState(({ docs }) => ({ docs: [...docs, doc], currentId: doc.id, failure: null }));
  useReceived.setState({ waiting: { sheet: doc.sheet, only, held } });
}

/** Turns to the first screen, and asks there for the recipe's data. */
export function waitForData(waiting: Waiting): void {
  useStore.setState({ currentId: null });
  useReceived.setState({ waiting });
}
