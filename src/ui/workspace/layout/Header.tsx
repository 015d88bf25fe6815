import { ChevronDown, FolderOpen, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { Button } from '../../kit/Button';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { CurrentLesson, LessonsButton } from '../../lessons/HeaderParts';
import { currentOf, useStore } from '../state/store';
import { SettingsMenu } from './SettingsMenu';
import { shellMessages } from './messages';

const show = (currentId: number | null): void => useStore.setState({ currentId });

function TableList({ close }: { close(): void }): ReactElement {
  const words = useText(shellMessages);
  const { docs, currentId } = useStore(useShallow(({ docs, currentId }) => ({ docs, currentId })));
  return (
    <div className="menu">
      {docs.map(({ id, table: { name } }) => (
        <div key={id} className="table-entry">
          <Button look="quiet" aria-pressed={id === currentId} onClick={() => (close(), show(id))}>
            <span>{name}</span>
          </Button>
          <Button
            icon={X}
            label={words.closeTable(name)}
            onClick={() => void import('../state/open').then(({ closeDoc }) => closeDoc(id))}
          />
        </div>
      ))}
      <hr />
      <Button look="quiet" icon={FolderOpen} onClick={() => (close(), show(null))}>
        {words.open}…
      </Button>
    </div>
  );
}

/** The bar at the top, and the lesson under it. The workspace puts what belongs to the current table into it. */
export function Header({ children }: { children?: ReactNode }): ReactElement {
  const words = useText(shellMessages);
  const anyOpen = useStore(({ docs }) => docs.length > 0);
  const name = useStore((state) => currentOf(state)?.table.name);
  const title = (
    <>
      <span>{name ?? words.tables}</span>
      <ChevronDown aria-hidden />
    </>
  );
  return (
    <>
      <header className="header">
        <button
          type="button"
          className="brand"
          aria-label={words.home}
          title={words.home}
          onClick={() => show(null)}
        >
          <img src="icon.svg" alt="" />
          <span>Skysift</span>
        </button>
        {anyOpen && (
          <Popover
            button={{
              look: 'quiet',
              className: 'table-name',
              children: title,
              'data-testid': 'tables',
            }}
          >
            {(close) => <TableList close={close} />}
          </Popover>
        )}
        <div className="header-actions">
          {children}
          <LessonsButton />
          <SettingsMenu />
        </div>
      </header>
      {children && <CurrentLesson />}
    </>
  );
}
