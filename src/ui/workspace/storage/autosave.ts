/** Stores the workspace as it changes. */
import { isSameOrigin } from '../../../engine/recipe/origins';
import { payloadText } from '../../../engine/share/payload';
import type { SavedTable, Workspace } from '../../../engine/share/workspace';
import { useReceived } from '../../share/received';
import { currentOf, type Doc, type State, useStore } from '../state/store';
import { tidyAddress } from './address';
import { putWorkspace, type RecordRef, tidyAfter } from './database';
import { inUseElsewhere, markInUse } from './in-use';
import { keepFiles, learnFacts } from './kept-files';
import {
  editedBefore,
  isWorthKeeping,
  openFileSets,
  savedTable,
  snapshot,
  workspaceOf,
} from './snapshot';
import { noteChange, type Trouble, useStorage } from './state';
import { writeTab } from './tab';

/** A change is saved at once, unless the last save was as recent as this. */
const PAUSE_MS = 200;
/** A workspace of thousands of files pauses longer, so that saving takes no more of the page's time. */
const MOST_TIME_SHARE = 0.05;

/** The tab's work on one workspace, from its first table to its last. */
interface Session {
  /** The record that it was resumed from, until its own has taken that one's place. */
  base?: RecordRef;
  /** The record that it writes, from its first change on. */
  own?: RecordRef;
  /** The workspace as it was last handed to the database, and last saved as a file. */
  storedText?: string;
  fileText?: string;
  /** The keys of the files that have been seen to. */
  keptKeys?: string;
  /** Results on screen whose copy is stored. */
  hasResults?: boolean;
}

let session: Session = {};
let timer: number | undefined;
let nextSaveMs = 0;
/** Work on the files, one round after another. */
let keeping = Promise.resolve();

const newRecord = (): RecordRef => ({
  id: `${Date.now().toString(36)}-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`,
  revision: 0,
});

const troubleOf = (error: unknown): Trouble =>
  (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'forbidden';

/** The id of the record that this tab has open. */
export function openRecordId(): string | undefined {
  return (session.own ?? session.base)?.id;
}

/** Leaves the stored workspace as it is, and goes on with none, or with one that is resumed. */
export function beginSession(base?: RecordRef, stored?: Workspace): void {
  session = { base, storedText: stored && JSON.stringify(stored) };
  markInUse(base?.id);
  noteChange();
}

async function keepAllFiles(of: Session, docs: Doc[]): Promise<void> {
  // A file that cannot be read gets its message from the table that reads it.
  const learnt = [...openFileSets(docs).values()].map(({ files }) =>
    learnFacts(files).catch(() => false),
  );
  if ((await Promise.all(learnt)).includes(true))
    await store(of, of === session ? useStore.getState().docs : docs);
  const sets = openFileSets(docs);
  const keys = [of.own?.id, ...sets.keys()].join();
  if (keys === of.keptKeys || useStorage.getState().storesNothing) return;
  of.keptKeys = keys;
  if (of.own) {
    await tidyAfter(of.own.id, of.base, await inUseElsewhere());
    of.base = undefined;
  }
  for (const { files, isResults } of sets.values()) {
    try {
      await keepFiles(files, isResults);
      of.hasResults ||= isResults;
    } catch (error) {
      const note = { kind: 'uncopied', name: files[0].name.split('/')[0] } as const;
      if (isResults) of.keptKeys = undefined;
      useStorage.setState(isResults ? { trouble: troubleOf(error) } : { note });
    }
  }
  if (of === session) saveForReload(snapshot());
  noteChange();
}

async function store(of: Session, docs: Doc[]): Promise<void> {
  const workspace = snapshot(docs, of === session ? undefined : []);
  const text = JSON.stringify(workspace);
  if (!workspace || useStorage.getState().storesNothing) return;
  const isNew = text !== of.storedText && Boolean(of.own ?? isWorthKeeping(workspace));
  if (isNew) {
    const { id, revision } = of.own ?? newRecord();
    of.own = { id, revision: revision + 1 };
    of.storedText = text;
  }
  if (of === session) {
    markInUse(openRecordId());
    saveForReload(workspace);
  }
  if (!isNew || !of.own) return;
  try {
    await putWorkspace(of.own, workspace);
    if (useStorage.getState().trouble)
      useStorage.setState({ trouble: undefined, isTroubleSeen: false });
    noteChange();
  } catch (error) {
    of.storedText = of.keptKeys = undefined;
    useStorage.setState({ trouble: troubleOf(error) });
  }
}

function saveForReload(workspace: Workspace | undefined): void {
  const doc = currentOf(useStore.getState());
  const { waiting } = useReceived.getState();
  const asked = waiting && !doc && { payload: payloadText(waiting.sheet), only: waiting.only };
  const isAtStart = !doc && !useStorage.getState().unopened.some(({ isShown }) => isShown);
  const { own, base } = session;
  const state = { record: own ?? base, replaces: own && base, isAtStart, ...asked };
  const isEmpty = !workspace && !asked;
  const isKept =
    !useStorage.getState().storesNothing &&
    (writeTab(isEmpty ? undefined : { ...state, workspace }) || writeTab(state));
  // Until all that a link brought is stored, the address is what a reload has to go by.
  const needsLink = doc?.stored ? !session.hasResults : asked && waiting.held?.length;
  if (isEmpty || (isKept && !needsLink)) tidyAddress();
}

function save(docs = useStore.getState().docs): void {
  clearTimeout(timer);
  timer = undefined;
  if (docs.length + useStorage.getState().unopened.length === 0) return saveForReload(undefined);
  const of = session;
  const stored = store(of, docs);
  // The first pass over a file has the disk and the cores to itself.
  if (currentOf(useStore.getState())?.loaded === false) return;
  keeping = Promise.all([keeping, stored])
    .then(() => (useStorage.getState().trouble ? undefined : keepAllFiles(of, docs)))
    .catch(() => undefined);
}

function saveWhenDue(): void {
  const startMs = performance.now();
  const doc = currentOf(useStore.getState());
  // Setting up the database would slow the first map, and there is no work to lose yet.
  const isTooEarly = doc?.loaded === false && doc.past.length === 0 && !openRecordId();
  if (isTooEarly) saveForReload(snapshot());
  else save();
  const endMs = performance.now();
  nextSaveMs = endMs + Math.max(PAUSE_MS, (endMs - startMs) / MOST_TIME_SHARE);
  if (isTooEarly) timer = window.setTimeout(saveWhenDue, nextSaveMs - endMs);
}

function saveSoon(isUrgent = false): void {
  if (timer !== undefined && !isUrgent) return;
  clearTimeout(timer);
  timer = window.setTimeout(saveWhenDue, isUrgent ? 0 : nextSaveMs - performance.now());
}

/** Stores what has changed, and ends when that is done. */
export async function saveNow(): Promise<void> {
  const { docs } = useStore.getState();
  await store(session, docs);
  if (!useStorage.getState().trouble) save(docs);
  await keeping;
}

/** Whether closing the tab now would lose something. */
export function hasUnsavedWork(): boolean {
  const { storesNothing, trouble } = useStorage.getState();
  const workspace = storesNothing || trouble ? snapshot() : undefined;
  return Boolean(workspace && isWorthKeeping(workspace) && workOf(workspace) !== session.fileText);
}

const workOf = ({ tables }: Workspace): string =>
  JSON.stringify(tables.map(({ recipe }) => recipe));

export function noteSavedAsFile(workspace: Workspace): void {
  session.fileText = workOf(workspace);
}

/** A table that leaves the workspace with work on it becomes a recent workspace of its own. */
export function setAside(table: SavedTable): void {
  if (!table.isEdited || useStorage.getState().storesNothing) return;
  putWorkspace(newRecord(), workspaceOf([table])).then(noteChange, (error: unknown) =>
    useStorage.setState({ trouble: troubleOf(error) }),
  );
}

let isDiscarding = false;

/** Runs something that closes tables whose work is stored, or is meant to go. */
export function discarding(close: () => void): void {
  isDiscarding = true;
  close();
  isDiscarding = false;
  beginSession();
}

function onTablesChanged(now: State, before: State): void {
  const closed = before.docs.filter(({ id }) => !now.docs.some((doc) => doc.id === id));
  if (closed.length > 0 && !isDiscarding) {
    if (now.docs.length + useStorage.getState().unopened.length === 0) {
      // The last table stays behind in the stored workspace, and the next one starts another.
      save(before.docs);
      beginSession();
    } else {
      for (const doc of closed) {
        const table = savedTable(doc);
        // Results that give way to their own rows have passed their work on.
        const heir = now.docs.findLast((one) => isSameOrigin(one.sheet.origin, doc.sheet.origin));
        if (!doc.stored || !heir || heir.stored) setAside(table);
        else if (table.isEdited) editedBefore.add(heir.id);
      }
    }
  }
  if (closed.some(({ stored }) => stored)) session.hasResults = false;
  const isLoading = (state: State): boolean => currentOf(state)?.loaded === false;
  saveSoon(now.docs.length !== before.docs.length || isLoading(now) !== isLoading(before));
}

function flush(): void {
  if (timer !== undefined) save();
}

/** From now on the workspace is stored as it changes, or else closing the tab brings a warning. */
export function startAutosave(): void {
  useStore.subscribe((now, before) => {
    if (now.docs !== before.docs || now.currentId !== before.currentId)
      onTablesChanged(now, before);
  });
  useReceived.subscribe((now, before) => now.waiting !== before.waiting && saveSoon());
  useStorage.subscribe((now, before) => {
    if (now.unopened !== before.unopened) saveSoon();
    if (now.storesNothing === before.storesNothing) return;
    beginSession();
    if (now.storesNothing) writeTab(undefined);
    else saveSoon();
  });
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', flush);
  addEventListener('beforeunload', (event) => {
    flush();
    if (hasUnsavedWork()) event.preventDefault();
  });
  if (useStore.getState().docs.length > 0) saveSoon();
}
