/** The open tables, and those still to be opened, as a workspace that can be stored. */
import { addressOf, originsBehind } from '../../../engine/recipe/origins';
import { recipeOf } from '../../../engine/recipe/sheet';
import { keyOf } from '../../../engine/share/file-facts';
import { valuesIn } from '../../../engine/share/packed';
import { type Results, resultsText } from '../../../engine/share/results';
import {
  type SavedTable,
  type Workspace,
  WORKSPACE_VERSION,
} from '../../../engine/share/workspace';
import { useReceived, type Waiting } from '../../share/received';
import { heldBy } from '../state/held';
import type { NamedFile } from '../state/open';
import { type Doc, type Held, tableName, useStore } from '../state/store';
import { factsNow, filesOfSources } from './kept-files';
import { type Unopened, useStorage } from './state';

/** Larger results would stall the page while they are written out. */
const MAX_KEPT_VALUES = 2_000_000;

/** What the tables that were resumed had before, by their id. */
export const resumed = new Map<number, Unopened>();
/** The ids of tables with work on them that is older than their undo history. */
export const editedBefore = new Set<number>();
/** Results without rows are written out once, and kept like a file. */
export const resultFiles = new WeakMap<Results, NamedFile[]>();

/** The data that results wait for. It is known only while they are on screen, so it is noted here. */
const awaited = new Map<number, Waiting>();
useReceived.subscribe(({ waiting }) => {
  const { currentId } = useStore.getState();
  if (waiting && currentId !== null) awaited.set(currentId, waiting);
});

let lastShownId: number | undefined;
useStore.subscribe(({ currentId }) => (lastShownId = currentId ?? lastShownId));

function filesOfResults({ stored }: Doc): NamedFile[] {
  if (!stored) return [];
  const { results } = stored;
  if (!resultFiles.has(results)) {
    const isSmall = valuesIn([results.results, results.firstRows]) <= MAX_KEPT_VALUES;
    const file = isSmall && new Blob([resultsText(results)]);
    resultFiles.set(results, file ? [{ name: 'results.json', file }] : []);
  }
  return resultFiles.get(results) ?? [];
}

function ownFiles(doc: Doc): { origin: Held['origin'] & { kind: 'files' }; files: NamedFile[] }[] {
  const held = doc.stored ? (awaited.get(doc.id)?.held ?? []) : heldBy(doc);
  return held.flatMap(({ origin, sources }) =>
    origin.kind === 'files' ? [{ origin, files: filesOfSources(sources) }] : [],
  );
}

export interface FileSet {
  files: NamedFile[];
  /** They hold results without rows, and are no file of the user's. */
  isResults: boolean;
}

/** The files behind the open tables, by key. */
export function openFileSets(docs = useStore.getState().docs): Map<string, FileSet> {
  const sets = docs.flatMap((doc) => [
    ...ownFiles(doc).map(({ files }) => ({ files, isResults: false })),
    { files: filesOfResults(doc), isResults: true },
  ]);
  const filled = sets.filter(({ files }) => files.length > 0);
  return new Map(filled.map((set) => [keyOf(factsNow(set.files)), set]));
}

export function savedTable(doc: Doc): SavedTable {
  const { id, sheet, table, stored, past, future } = doc;
  const addresses = stored
    ? []
    : originsBehind(sheet.origin).flatMap((one) => addressOf(one) ?? []);
  return {
    name: tableName(doc),
    recipe: recipeOf(sheet),
    held: ownFiles(doc).map(({ origin, files }) => ({ origin, files: factsNow(files) })),
    member: sheet.origin?.kind === 'url' ? table.name : undefined,
    hosts: [...new Set(addresses.map((address) => new URL(address).host))],
    isEdited: past.length + future.length > 0 || editedBefore.has(id),
    results: stored && { files: factsNow(filesOfResults(doc)), only: awaited.get(id)?.only },
  };
}

/** Tables that were opened since resuming come last. */
export function placeOf({ id }: Doc): number {
  return resumed.get(id)?.place ?? Number.MAX_SAFE_INTEGER;
}

export function workspaceOf(tables: SavedTable[], shown = 0): Workspace {
  return { skysiftWorkspace: WORKSPACE_VERSION, tables, shown };
}

/** Undefined when there is no table. */
export function snapshot(
  docs = useStore.getState().docs,
  unopened = useStorage.getState().unopened,
): Workspace | undefined {
  const isAwaited = unopened.some(({ isShown }) => isShown);
  const all = docs
    .map((doc): Unopened => {
      const isShown = !isAwaited && doc.id === lastShownId;
      return { table: savedTable(doc), place: placeOf(doc), isShown };
    })
    .concat(unopened)
    .sort((a, b) => a.place - b.place);
  if (all.length === 0) return undefined;
  const shown = all.findIndex(({ isShown }) => isShown);
  return workspaceOf(
    all.map(({ table }) => table),
    shown < 0 ? all.length - 1 : shown,
  );
}

/** A sample or a lesson that was only looked at is one click away in any case. */
export function isWorthKeeping({ tables }: Workspace): boolean {
  const isMade = ({ recipe }: SavedTable): boolean => Object.keys(Object(recipe.tables)).length > 1;
  return tables.some(
    (table) =>
      table.isEdited ||
      table.results ||
      table.held.length + table.hosts.length > 0 ||
      isMade(table),
  );
}
