import { ChevronDown, Download, FolderOpen, Pencil, X } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { Button } from '../../kit/Button';
import { Field } from '../../kit/inputs';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { currentOf, type Doc, showDoc, tableName, useStore } from '../state/store';
import { offerWorkspaceFile } from '../storage/state';
import { shellMessages } from './messages';

const MAX_NAME_CHARACTERS = 200;

function RenameForm({ doc, onDone }: { doc: Doc; onDone(): void }): ReactElement {
  const words = useText(shellMessages);
  const [name, setName] = useState(tableName(doc));
  function submit(event: FormEvent): void {
    event.preventDefault();
    void import('../state/doc').then(({ renameTable }) => renameTable(name));
    onDone();
  }
  return (
    <form className="stack" onSubmit={submit}>
      <Field label={words.tableName}>
        {(id) => (
          <input
            id={id}
            type="text"
            autoFocus
            autoComplete="off"
            spellCheck={false}
            maxLength={MAX_NAME_CHARACTERS}
            placeholder={doc.table.name}
            value={name}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setName(target.value)}
          />
        )}
      </Field>
      <Button type="submit" look="primary">
        {words.rename}
      </Button>
    </form>
  );
}

function TableList({ close }: { close(): void }): ReactElement {
  const words = useText(shellMessages);
  const [docs, current] = [useStore((state) => state.docs), useStore(currentOf)];
  const [renaming, setRenaming] = useState(false);
  if (renaming && current) return <RenameForm doc={current} onDone={close} />;
  return (
    <div className="menu">
      {docs.map((doc) => (
        <div key={doc.id} className="table-entry">
          <Button
            look="quiet"
            aria-pressed={doc === current}
            onClick={() => (close(), showDoc(doc.id))}
          >
            <span>{tableName(doc)}</span>
          </Button>
          <Button
            icon={X}
            label={words.closeTable(tableName(doc))}
            onClick={() => void import('../state/open').then(({ closeDoc }) => closeDoc(doc.id))}
          />
        </div>
      ))}
      <hr />
      {current && (
        <Button look="quiet" icon={Pencil} onClick={() => setRenaming(true)}>
          {words.rename}…
        </Button>
      )}
      <Button look="quiet" icon={Download} onClick={() => (close(), offerWorkspaceFile())}>
        {words.saveWorkspace}…
      </Button>
      <Button look="quiet" icon={FolderOpen} onClick={() => (close(), showDoc(null))}>
        {words.open}…
      </Button>
    </div>
  );
}

/** The name of the current table, and under it the open tables. */
export function TableMenu(): ReactElement | null {
  const words = useText(shellMessages);
  const anyOpen = useStore(({ docs }) => docs.length > 0);
  const name = useStore((state) => {
    const doc = currentOf(state);
    return doc && tableName(doc);
  });
  if (!anyOpen) return null;
  const title = (
    <>
      <span>{name ?? words.tables}</span>
      <ChevronDown aria-hidden />
    </>
  );
  return (
    <Popover
      button={{ look: 'quiet', className: 'table-name', children: title, 'data-testid': 'tables' }}
    >
      {(close) => <TableList close={close} />}
    </Popover>
  );
}
