import { createContext, useContext, useState } from 'react';
import type { Sheet } from '../../engine/recipe/sheet';
import type { Results } from '../../engine/share/results';
import type { Doc } from '../workspace/state/store';

/** What the dialog shares: an open table, or results that came without their rows. */
export type Shared = {
  sheet: Sheet;
  table: string;
  edit(change: (sheet: Sheet) => Sheet): void;
} & ({ doc: Doc; stored?: undefined } | { stored: Results; doc?: undefined });

export const SharedContext = createContext<Shared | null>(null);

export function useShared(): Shared {
  return useContext(SharedContext) as Shared;
}

/** As `useShared`, but the same object while only the title changes, since no result depends on that. */
export function useSharedWork(): Shared {
  const shared = useShared();
  const key = JSON.stringify({ ...shared.sheet, title: undefined });
  const [held, setHeld] = useState({ key, shared });
  if (held.key !== key) setHeld({ key, shared });
  return held.shared;
}
