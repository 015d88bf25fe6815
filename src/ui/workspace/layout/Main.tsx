import { type ReactElement, useEffect } from 'react';
import { FilterBar } from '../filters/FilterBar';
import { editLayout, useDoc } from '../state/doc';
import { tableName } from '../state/store';
import { PositionNote } from '../tables/PositionNote';
import { Drawer } from './Drawer';
import { Questions } from './Questions';
import { RowCount } from './RowCount';
import { SidePanel } from './SidePanel';
import { fullViewOf, Tiles } from './Tiles';
import './workspace.css';

function Heading(): ReactElement {
  return <h1 className="visually-hidden">{useDoc(tableName)}</h1>;
}

/** Escape leaves the full window, unless it was meant for a field, a menu, a dialog or a selection. */
function leaveOnEscape({ key, defaultPrevented, target }: KeyboardEvent): void {
  const isTaken =
    defaultPrevented ||
    target instanceof HTMLInputElement ||
    document.querySelector(':popover-open, dialog[open]');
  if (key === 'Escape' && !isTaken) editLayout({ full: undefined });
}

/** The views in the middle, and the panels around them. Skysift and a saved page each put a header above. */
export function Main(): ReactElement {
  const isFull = useDoc((doc) => fullViewOf(doc) !== undefined);
  useEffect(() => {
    if (isFull) addEventListener('keydown', leaveOnEscape);
    return () => removeEventListener('keydown', leaveOnEscape);
  }, [isFull]);
  return (
    <main className="workspace" data-full={isFull}>
      <Heading />
      <div className="centre">
        <div className="status-bar">
          <FilterBar />
          <RowCount />
        </div>
        <PositionNote />
        <Questions />
        <Tiles />
      </div>
      {!isFull && <SidePanel />}
      {!isFull && <Drawer />}
    </main>
  );
}
