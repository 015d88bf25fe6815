/** Opens the tables of a workspace again, each as soon as its files are at hand. */
import { InputError, messageOf } from '../../../engine/errors';
import { addressOf, isSameOrigin, originsBehind } from '../../../engine/recipe/origins';
import type { Sheet } from '../../../engine/recipe/sheet';
import { type FileFacts, keyOf } from '../../../engine/share/file-facts';
import { hasResults, parsePayload } from '../../../engine/share/payload';
import { fileSetsOf, type SavedTable, type Workspace } from '../../../engine/share/workspace';
import { showResults, useReceived, waitForData } from '../../share/received';
import { mayRead } from '../../sources/handles';
import { fetchSource, mayOpen } from '../state/fetch';
import { heldBy, heldFor } from '../state/held';
import { cancelAll, closeDoc, type NamedFile, openOrigin, sourcesOfFiles } from '../state/open';
import { currentOf, type Doc, type Held, isAbort, showDoc, useStore } from '../state/store';
import { beginSession, discarding, hasUnsavedWork, saveNow, setAside } from './autosave';
import type { RecordRef } from './database';
import { filesOfSources } from './kept-files';
import { matchFiles } from './match-files';
import { accept, find, found, isChanged, offer, offerFromHandles } from './needs';
import { editedBefore, placeOf, resultFiles, resumed } from './snapshot';
import { ask, type Need, type Unopened, useStorage } from './state';

export interface ResumeOptions {
  /** The record that holds the workspace. */
  record?: RecordRef;
  /** False if the record is behind the workspace. */
  isStored?: boolean;
  /** Files that came with it, by key. */
  data?: ReadonlyMap<string, NamedFile[]>;
  /** The hosts that the user has agreed to ask. */
  hosts?: string[];
  /** Open the tables behind the first screen. */
  isAtStart?: boolean;
}

let agreedHosts: string[] = [];
/** Addresses that the user has refused. Further tables that need them wait without asking. */
const declined = new Set<string | undefined>();
let allFiles: FileFacts[] = [];
/** Tables open one after another, since a result is quicker made from inputs that are open. */
let opening = Promise.resolve();

/** Results are shown without the files of their rows. */
const keysNeededBy = ({ held, results }: SavedTable): string[] =>
  results ? [] : held.map(({ files }) => keyOf(files));

function heldOf({ held }: SavedTable): Held[] {
  const open = useStore.getState().docs.flatMap(heldBy);
  return held.flatMap(({ origin, files: facts }) => {
    const files = found.get(keyOf(facts));
    const isIt = (one: Held): boolean =>
      isSameOrigin(one.origin, origin) &&
      filesOfSources(one.sources).some(({ file }) => file === files?.[0].file);
    return files ? [open.find(isIt) ?? { origin, sources: sourcesOfFiles(files) }] : [];
  });
}

/** Undefined if the user will not have another host asked. */
async function fetchedFor({ origin }: Sheet): Promise<Held[] | undefined> {
  const held: Held[] = [];
  for (const one of originsBehind(origin).filter(({ kind }) => kind !== 'files')) {
    const [address, open] = [addressOf(one), heldFor(one)];
    const isAgreed = address !== undefined && agreedHosts.includes(new URL(address).host);
    if (!open && !isAgreed && (declined.has(address) || !(await mayOpen(one))))
      return void declined.add(address);
    const source = !open && (await fetchSource(one));
    held.push(open ?? { origin: one, sources: source ? [source] : [] });
  }
  return held;
}

async function openResults(table: SavedTable, sheet: Sheet): Promise<Doc | undefined> {
  const { files: facts = [], only } = table.results ?? {};
  const files = found.get(keyOf(facts));
  const stored = files && (await parsePayload(await files[0].file.text(), table.name));
  if (!stored || !hasResults(stored)) {
    leaveOut([table]);
    return void waitForData({ sheet, only, held: heldOf(table) });
  }
  const results = { ...stored, sheet };
  resultFiles.set(results, files);
  await showResults(results, only, heldOf(table));
  return currentOf(useStore.getState());
}

async function open(table: SavedTable): Promise<Doc | undefined> {
  const sheet = (await parsePayload(JSON.stringify(table.recipe), table.name)) as Sheet;
  if (table.results) return openResults(table, sheet);
  const fetched = await fetchedFor(sheet);
  if (!fetched) return undefined;
  const { origin = table.held[0]?.origin ?? { kind: 'files', name: table.name } } = sheet;
  const earlier = useStore.getState().failure;
  const [doc] = await openOrigin(origin, {
    // Among several tables, a recipe goes to the one that its origin names.
    sheet: table.member ? { ...sheet, origin: { kind: 'files', name: table.member } } : sheet,
    held: [...heldOf(table), ...fetched],
    background: true,
  });
  const { failure } = useStore.getState();
  if (doc || !failure || failure === earlier) return doc;
  // The error is shown beside the table's name instead.
  useStore.setState({ failure: earlier });
  throw new Error(failure.message);
}

function replace(entry: Unopened, next: Unopened[]): void {
  useStorage.setState(({ unopened }) => ({
    unopened: unopened.flatMap((one) => (one === entry ? next : [one])),
  }));
}

function nextToOpen(): Unopened | undefined {
  const ready = useStorage
    .getState()
    .unopened.filter(
      ({ table, failure }) =>
        failure === undefined && keysNeededBy(table).every((key) => found.has(key)),
    );
  // Results without rows close when another table is shown, so they come last.
  return ready.find(({ table }) => !table.results) ?? ready[0];
}

async function openAllReady(mayShow: boolean): Promise<void> {
  let [toShow, isChosen]: [Doc | undefined, boolean] = [undefined, false];
  for (let entry = nextToOpen(); entry; entry = nextToOpen()) {
    let failure = '';
    const doc = await open(entry.table).catch((error: unknown) => {
      if (!isAbort(error)) failure = messageOf(error);
    });
    replace(entry, doc ? [] : [{ ...entry, failure }]);
    if (!doc) continue;
    resumed.set(doc.id, entry);
    if (entry.table.isEdited) editedBefore.add(doc.id);
    useStore.setState(({ docs }) => ({ docs: docs.toSorted((a, b) => placeOf(a) - placeOf(b)) }));
    if (!isChosen) [toShow, isChosen] = [doc, entry.isShown];
  }
  const isIdle = useStore.getState().currentId === null && !useReceived.getState().waiting;
  if (toShow && mayShow && (isChosen || isIdle)) showDoc(toShow.id);
}

function openReady(mayShow = true): Promise<void> {
  return (opening = opening.then(() => openAllReady(mayShow)));
}

/** Closes every table, and leaves what is stored of them as it is. */
export async function closeWorkspace(): Promise<void> {
  useStorage.setState({ unopened: [], needs: [], note: undefined });
  const closeAll = (): void => {
    cancelAll();
    for (const { id } of useStore.getState().docs) closeDoc(id);
  };
  discarding(closeAll);
  // A table that was just about to open goes too.
  await opening;
  discarding(closeAll);
  useReceived.setState({ waiting: undefined });
  found.clear();
}

/** Puts a workspace in place of the open one. It says whether the user let it. */
export async function resume(workspace: Workspace, options: ResumeOptions = {}): Promise<boolean> {
  const { record, isStored = true, data, hosts = [], isAtStart = false } = options;
  if (useStore.getState().docs.length + useStorage.getState().unopened.length > 0) {
    await saveNow();
    if (hasUnsavedWork() && !(await ask({ kind: 'leave' }))) return false;
    await closeWorkspace();
  }
  found.clear();
  declined.clear();
  beginSession(record, isStored ? record && workspace : undefined);
  const sets = fileSetsOf(workspace.tables);
  [agreedHosts, allFiles] = [hosts, [...sets.values()].flat()];
  const unopened = workspace.tables.map((table, place) => {
    return { table, place, isShown: place === workspace.shown && !isAtStart };
  });
  useStore.setState({ failure: null });
  useReceived.setState({ waiting: undefined });
  useStorage.setState({ unopened, needs: [] });
  for (const [key, files] of sets) {
    const given = data?.get(key);
    await (given ? offer({ key, files }, given) : find(key, files, allFiles));
  }
  dropUnneeded();
  await openReady(!isAtStart);
  return true;
}

function dropUnneeded(): void {
  const { needs, unopened } = useStorage.getState();
  const keys = unopened.flatMap(({ table }) => keysNeededBy(table));
  useStorage.setState({ needs: needs.filter(({ key }) => keys.includes(key)) });
}

/** The tables that wait for these files. */
export function tablesNeeding({ key }: Need): SavedTable[] {
  const tables = useStorage.getState().unopened.map(({ table }) => table);
  return tables.filter((table) => keysNeededBy(table).includes(key));
}

/** Goes on without these tables. Their work stays among the recent workspaces. */
export function leaveOut(tables: SavedTable[]): void {
  const unopened = useStorage.getState().unopened.filter(({ table }) => !tables.includes(table));
  if (unopened.length + useStore.getState().docs.length === 0) beginSession();
  else for (const table of tables) setAside({ ...table, isEdited: true });
  useStorage.setState({ unopened });
  dropUnneeded();
}

/** Asks for the tables' files anew, since the fault may lie in those that were given. */
export async function tryAgain(entries: Unopened[]): Promise<void> {
  const tables = entries.map(({ table }) => table);
  const inUse = useStore.getState().docs.flatMap(({ id }) => resumed.get(id)?.table ?? []);
  const sets = [...fileSetsOf(tables)].filter(([key]) => !fileSetsOf(inUse).has(key));
  for (const [key, files] of sets) {
    const given = found.get(key);
    if (given && !(await isChanged(files, given))) continue;
    found.delete(key);
    await find(key, files, allFiles);
  }
  declined.clear();
  for (const entry of entries) replace(entry, [{ ...entry, failure: undefined }]);
  dropUnneeded();
  await openReady();
}

export async function goOnWith({ key }: Pick<Need, 'key'>, files: NamedFile[]): Promise<void> {
  accept(key, files);
  await openReady();
}

export async function allowAccess(need: Need): Promise<void> {
  if (await mayRead(need.handles ?? [], true)) await offerFromHandles(need, allFiles);
  await openReady();
}

/**
 * Hands files to the tables that wait for their names, and gives back the rest. What was picked for
 * one need is taken for it, whatever its name.
 */
export async function supplyFiles(given: NamedFile[], pickedFor?: Need): Promise<NamedFile[]> {
  const taken = new Set<NamedFile>();
  const { needs } = useStorage.getState();
  const namesakes = (need: Need): Need[] =>
    needs.filter(({ files }) => files[0].name === need.files[0].name);
  for (const need of needs) {
    let matched = matchFiles(need.files, given, allFiles);
    const isPicked = need.key === pickedFor?.key;
    if (isPicked && matched.length === 0 && given.length === 1 && need.files.length === 1)
      matched = [{ name: need.files[0].name, given: given[0] }];
    const files = matched.map(({ name, given: { file } }) => ({ name, file }));
    if (files.length === 0) continue;
    // Of two files with one name, it is the one that it equals.
    if (!isPicked && namesakes(need).length > 1 && (await isChanged(need.files, files))) continue;
    for (const one of matched) taken.add(one.given);
    await offer(need, files);
  }
  await openReady();
  return given.filter((one) => !taken.has(one));
}

export async function supplyPicked(need: Need, picked: NamedFile[]): Promise<void> {
  if ((await supplyFiles(picked, need)).length < picked.length) return;
  throw new InputError({
    cause: `None of these files is ${need.files[0].name}.`,
    remedy: 'Choose the files that the workspace was made with.',
  });
}
