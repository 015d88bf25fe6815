import { createContext, useContext } from 'react';
import type { Recipe } from '../../engine/recipe/recipe';
import type { Results } from '../../engine/share/results';
import type { Doc } from '../state/store';

/** What the dialog shares: an open table, or results that came without their rows. */
export type Shared = {
  recipe: Recipe;
  table: string;
  edit(change: (recipe: Recipe) => Recipe): void;
} & ({ doc: Doc; stored?: undefined } | { stored: Results; doc?: undefined });

export const SharedContext = createContext<Shared | null>(null);

export function useShared(): Shared {
  return useContext(SharedContext) as Shared;
}
