import { BookmarkPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import { withFiltersAsSubset } from '../../../engine/recipe/subsets';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { useDoc, useHasRows } from '../state/doc';
import { subsetMessages } from './messages';
import { NameField } from './NameField';
import './subsets.css';
import { useNaming } from './use-naming';

interface KeepFormProps {
  /** The filters that become the subset. */
  picks(step: Step): boolean;
  onDone(): void;
}

/** Asks for a name, and turns some filters into a subset of that name. */
export function KeepForm({ picks, onDone }: KeepFormProps): ReactElement {
  const words = useText(subsetMessages);
  const { name, setName, error, submit } = useNaming(
    (sheet, stored, given) => withFiltersAsSubset(sheet, stored, picks, given),
    onDone,
  );
  return (
    <form className="stack keep-form" onSubmit={submit}>
      <div className="name-row">
        <NameField value={name} onChange={setName} autoFocus />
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
        label: words.keepAsSubset,
        children: <span>{words.keepAsSubset}</span>,
        'data-testid': from === undefined ? 'keep-subset' : `keep-subset-${from}`,
      }}
    >
      {(close) => <KeepForm picks={picks} onDone={close} />}
    </Popover>
  );
}
