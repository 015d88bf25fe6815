import type { ReactElement, ReactNode } from 'react';
import { useText } from '../../kit/text';
import { CurrentLesson, LessonsButton } from '../../lessons/HeaderParts';
import { showDoc } from '../state/store';
import { NotSavedButton, StorageMessages, StoreNothingSetting } from '../storage/HeaderParts';
import { SettingsMenu } from './SettingsMenu';
import { TableMenu } from './TableMenu';
import { shellMessages } from './messages';

/** The bar at the top, and the lesson under it. The workspace puts what belongs to the current table into it. */
export function Header({ children }: { children?: ReactNode }): ReactElement {
  const words = useText(shellMessages);
  return (
    <>
      <header className="header">
        <button
          type="button"
          className="brand"
          aria-label={words.home}
          title={words.home}
          onClick={() => showDoc(null)}
        >
          <img src="icon.svg" alt="" />
          <span>Skysift</span>
        </button>
        <TableMenu />
        <div className="header-actions">
          <NotSavedButton />
          {children}
          <LessonsButton />
          <SettingsMenu>
            <StoreNothingSetting />
          </SettingsMenu>
        </div>
      </header>
      <StorageMessages />
      {children && <CurrentLesson />}
    </>
  );
}
