import { BookmarkPlus } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { messageOf } from '../../../engine/errors';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import { withFiltersAsSubset } from '../../../engine/recipe/subsets';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { currentDoc, editSheet, useDoc, useHasRows } from '../state/doc';
import { isAbort } from '../state/store';
import { subsetMessages } from './messages';
import { NameField } from './NameField';
import { freshName, nameRefusal } from './names';
import './subsets.css';

interface KeepFormProps {
  /** The filters that become the subset. */
  picks(step: Step): boolean;
  onDone(): void;
}

/** Asks for a name, and turns some filters into a subset of that name. */
export function KeepForm({ picks, onDone }: KeepFormProps): ReactElement {
  const words = useText(subsetMessages);
  const [typed, setTyped] = useState(() => freshName(currentDoc(), words));
  const [error, setError] = useState<string>();
  function submit(event: FormEvent): void {
    event.preventDefault();
    const [name, doc] = [typed.trim(), currentDoc()];
    const refusal = nameRefusal(name, doc, words);
    if (refusal) return setError(refusal);
    editSheet((sheet) => withFiltersAsSubset(sheet, doc.table.fields, picks, name)).then(
      onDone,
      (fault) => isAbort(fault) || setError(messageOf(fault)),
    );
  }
  return (
    <form className="stack keep-form" onSubmit={submit}>
      <div className="name-row">
        <NameField value={typed} onChange={setTyped} autoFocus />
        <Button type="submit" look="primary">
          {words.keep}
        </Button>
      </div>
      {error ? <Alert message={error} /> : <p className="hint">{words.keepHint}</p>}
    </form>
  );
}

/** While rows are selected in the view `from`, or in any view, a button that names them. */
export function KeepSubset({ from }: { from?: string }): ReactElement | null {
  const words = useText(subsetMessages);
  const picks = (step: Step): boolean =>
    isFilter(step) && step.from !== undefined && (from === undefined || step.from === from);
  const selected = useDoc((doc) => doc.sheet.steps.some(picks));
  if (!useHasRows() || !selected) return null;
  return (
    <Popover
      button={{
        icon: BookmarkPlus,
        className: 'keep-subset',
        title: words.keepAsSubset,
        children: <span>{words.keepAsSubset}</span>,
        'data-testid': from === undefined ? 'keep-subset' : `keep-subset-${from}`,
      }}
    >
      {(close) => <KeepForm picks={picks} onDone={close} />}
    </Popover>
  );
}
