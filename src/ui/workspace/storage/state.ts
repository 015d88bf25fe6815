// This module is part of the first screen, so it imports nothing of the engine but types.
import { create } from 'zustand';
import type { FileChange, FileFacts } from '../../../engine/share/file-facts';
import type { SavedTable } from '../../../engine/share/workspace';
import type { NamedFile } from '../state/open';

/** A table of the workspace that is not open yet. Its work is stored with the others' all the same. */
export interface Unopened {
  table: SavedTable;
  /** Its place among the tables. */
  place: number;
  isShown: boolean;
  /** Set once opening it has been tried: the error, or '' if the user stopped it. */
  failure?: string;
}

/** Files that only the user can bring back. */
export interface Need {
  key: string;
  files: FileFacts[];
  /** The browser will hand them over, if the user allows it. */
  handles?: FileSystemHandle[];
  /** What was found in their place, and how it differs. */
  offer?: { files: NamedFile[]; change: FileChange };
  /** The browser's copy of them as they were. */
  copy?: NamedFile[];
}

export type Question =
  | { kind: 'delete'; name: string; isOpen: boolean }
  | { kind: 'storeNothing'; count: number }
  | { kind: 'leave' };

export type Trouble = 'full' | 'forbidden';

interface StorageState {
  storesNothing: boolean;
  /** Why the workspace could not be stored. */
  trouble?: Trouble;
  isTroubleSeen?: boolean;
  /** Something to know that takes no answer. */
  note?: { kind: 'uncopied'; name: string } | { kind: 'openElsewhere' };
  unopened: Unopened[];
  needs: Need[];
  question?: Question & { answer(agreed: boolean): void };
  /** Whether the dialog that saves the workspace as a file is open. */
  isSavingFile: boolean;
  /** Counts changes to what is stored, so that the list of it can follow. */
  changes: number;
}

const SETTING_KEY = 'skysift-stores-nothing';
const [PARAMETER, NOTHING] = ['store', 'nothing'];

function isSetToStoreNothing(): boolean {
  if (new URLSearchParams(location.search).get(PARAMETER) === NOTHING) return true;
  try {
    return localStorage.getItem(SETTING_KEY) !== null;
  } catch {
    return false;
  }
}

export const useStorage = create<StorageState>(() => ({
  storesNothing: isSetToStoreNothing(),
  unopened: [],
  needs: [],
  isSavingFile: false,
  changes: 0,
}));

addEventListener('storage', ({ key }) => {
  if (key === SETTING_KEY) useStorage.setState({ storesNothing: isSetToStoreNothing() });
});

/** Changes the setting for every tab. It deletes nothing. */
export function setStoresNothing(storesNothing: boolean): void {
  const address = new URL(location.href);
  if (!storesNothing && address.searchParams.has(PARAMETER)) {
    address.searchParams.delete(PARAMETER);
    history.replaceState(history.state, '', address);
  }
  try {
    if (storesNothing) localStorage.setItem(SETTING_KEY, 'true');
    else localStorage.removeItem(SETTING_KEY);
  } catch {
    // Where storage is forbidden, the setting lasts as long as the page.
  }
  useStorage.setState({ storesNothing, trouble: undefined });
}

export function noteChange(): void {
  useStorage.setState(({ changes }) => ({ changes: changes + 1 }));
}

export function ask(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (agreed: boolean): void => {
      useStorage.setState({ question: undefined });
      resolve(agreed);
    };
    useStorage.setState({ question: { ...question, answer } });
  });
}

export function offerWorkspaceFile(): void {
  useStorage.setState({ isSavingFile: true });
}
