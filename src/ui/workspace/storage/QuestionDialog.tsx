import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';
import { storageMessages } from './messages';
import { offerWorkspaceFile, type Question } from './state';

/** Asks before work is deleted or dropped. */
export function QuestionDialog(props: Question & { answer(agreed: boolean): void }): ReactElement {
  const [words, { cancel }] = [useText(storageMessages), useText(common)];
  const { kind, answer } = props;
  const why =
    kind === 'delete'
      ? `${words.deleteWhy(props.name)} ${props.isOpen ? words.deleteOpen : ''}`
      : kind === 'storeNothing'
        ? words.storeNothingWhy(props.count)
        : words.leaveWhy;
  return (
    <Dialog title={words[`${kind}Title`]} onClose={() => answer(false)}>
      <p className="storage-question">{why}</p>
      <div className="row storage-actions">
        <Button onClick={() => answer(false)}>{cancel}</Button>
        {kind === 'leave' && <Button onClick={offerWorkspaceFile}>{words.save}…</Button>}
        <Button look="primary" data-testid="confirm" onClick={() => answer(true)}>
          {words[`${kind}Yes`]}
        </Button>
      </div>
    </Dialog>
  );
}
