import { type FormEvent, useState } from 'react';
import { messageOf } from '../../../engine/errors';
import type { Sheet } from '../../../engine/recipe/sheet';
import { cycleOf, type Subset } from '../../../engine/recipe/subsets';
import type { Field } from '../../../engine/table/field';
import { useText } from '../../kit/text';
import { currentDoc } from '../state/doc';
import { isAbort } from '../state/store';
import { changeSubsets } from './change-subsets';
import { subsetMessages } from './messages';
import { freshName, nameRefusal } from './names';

interface Naming {
  name: string;
  setName(typed: string): void;
  /** Why the last try was refused. */
  error?: string;
  submit(event: FormEvent): void;
}

/**
 * The state of a form that names a new subset, or the subset `own`. `change` gives the sheet with
 * the subset under that name.
 */
export function useNaming(
  change: (sheet: Sheet, stored: readonly Field[], name: string) => Sheet,
  onDone: () => void,
  own?: Subset,
): Naming {
  const words = useText(subsetMessages);
  const [typed, setTyped] = useState(() => own?.name ?? freshName(currentDoc(), words));
  const [error, setError] = useState<string>();
  async function apply(): Promise<void> {
    const [name, doc] = [typed.trim(), currentDoc()];
    const refusal = name === own?.name ? undefined : nameRefusal(name, doc, words, own);
    if (refusal) return setError(refusal);
    const cycle = cycleOf(doc.table.fields, change(doc.sheet, doc.table.fields, name));
    if (cycle) return setError(words.cycle(cycle.join(' → ')));
    await changeSubsets((sheet, stored) => change(sheet, stored, name));
    onDone();
  }
  return {
    name: typed,
    setName: (text) => (setTyped(text), setError(undefined)),
    error,
    submit(event) {
      event.preventDefault();
      apply().catch((fault) => isAbort(fault) || setError(messageOf(fault)));
    },
  };
}
