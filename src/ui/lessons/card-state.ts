import { create } from 'zustand';

type Mode = 'reading' | 'editing' | 'closed';

/**
 * How each table's lesson card is shown, by the table's id. It is kept out of the recipe, so that a
 * lesson which arrives from someone else is always there to be read.
 */
export const useCardModes = create<Partial<Record<number, Mode>>>(() => ({}));

export function setCardMode(docId: number, mode: Mode): void {
  useCardModes.setState({ [docId]: mode });
}
