import { create } from 'zustand';
import type { FigureChoices } from '../../../engine/views/shared/figure';

interface Choices extends Omit<FigureChoices, 'language' | 'credit'> {
  /** What the user wrote in place of each usual credit. A recipe is for other data too, so not there. */
  credits: ReadonlyMap<string, string>;
}

/** They hold from one figure to the next. To begin with they are those of the command. */
export const useChoices = create<Choices>(() => ({
  size: 'two-column',
  theme: 'light',
  hasTitle: true,
  hasCaption: true,
  credits: new Map(),
}));
