/** The stored workspaces, as the first screen lists them. */
import { validateWorkspace, type Workspace } from '../../../engine/share/workspace';
import { showDoc, useStore } from '../state/store';
import { openRecordId, saveNow } from './autosave';
import {
  deleteEverything,
  deleteWorkspace,
  listRecords,
  tidyAfter,
  isNewer,
  workspaceIn,
  type WorkspaceRecord,
} from './database';
import { inUseElsewhere } from './in-use';
import { closeWorkspace, resume } from './resume';
import { snapshot } from './snapshot';
import { ask, noteChange, setStoresNothing, useStorage } from './state';
import type { TabState } from './tab';

export interface Recent {
  record: WorkspaceRecord;
  workspace?: Workspace;
  /** Why there is no `workspace`. Such a record is left as it is. */
  fault?: 'newer' | 'damaged';
  openIn?: 'here' | 'elsewhere';
}

export async function listRecent(): Promise<Recent[]> {
  const records = await listRecords();
  const elsewhere = records.length > 0 ? await inUseElsewhere() : [];
  return records.map((record): Recent => {
    const isHere = record.id === openRecordId();
    const openIn = isHere ? 'here' : elsewhere.includes(record.id) ? 'elsewhere' : undefined;
    try {
      return { record, openIn, workspace: workspaceIn(record) };
    } catch {
      return { record, openIn, fault: isNewer(record) ? 'newer' : 'damaged' };
    }
  });
}

export function hostsOf({ tables }: Workspace): string[] {
  const all = new Set(tables.flatMap(({ hosts }) => hosts));
  return [...all].filter((host) => host !== location.host);
}

/** The list names the hosts that a workspace asks, so the click is consent to asking them. */
export async function resumeRecent({ record: listed, workspace, openIn }: Recent): Promise<void> {
  if (openIn === 'here') {
    const { docs } = useStore.getState();
    return showDoc((docs[snapshot()?.shown ?? 0] ?? docs.at(-1))?.id ?? null);
  }
  // Another tab may have gone on with it since it was listed.
  const record = (await listRecords()).find(({ id }) => id === listed.id) ?? listed;
  const { id, revision } = record;
  const hosts = workspace && hostsOf(workspace);
  const isResumed = await resume(workspaceIn(record), { record: { id, revision }, hosts });
  if (isResumed && (await inUseElsewhere()).includes(id))
    useStorage.setState({ note: { kind: 'openElsewhere' } });
}

/** Brings back the tables that this tab had before a reload. */
export async function resumeTab({
  workspace,
  record,
  replaces,
  isAtStart,
}: TabState): Promise<void> {
  if (!workspace && !record) return;
  const stored = (await listRecords()).find(({ id }) => id === record?.id);
  const own = workspace
    ? validateWorkspace(workspace, 'The work kept from before the reload')
    : stored && workspaceIn(stored);
  // A write that the reload cut short is made again.
  const isStored = stored !== undefined && stored.revision >= (record?.revision ?? 0);
  if (stored && replaces)
    await tidyAfter(stored.id, replaces, await inUseElsewhere()).catch(() => undefined);
  if (own) await resume(own, { record, isStored, isAtStart });
}

export async function deleteRecent({ record, openIn }: Recent, name: string): Promise<void> {
  const isOpen = openIn === 'here';
  if (!(await ask({ kind: 'delete', name, isOpen }))) return;
  await saveNow();
  const id = (isOpen && openRecordId()) || record.id;
  if (isOpen) await closeWorkspace();
  // Another tab may have opened it since it was listed, and the list then says so.
  if (!(await inUseElsewhere()).includes(id)) await deleteWorkspace(id);
  noteChange();
  // What found no room before may fit now.
  await saveNow();
}

/** Turns the setting on, and deletes what is stored once the user has agreed to that. */
export async function storeNothing(): Promise<void> {
  const count = (await listRecords()).length;
  if (count > 0 && !(await ask({ kind: 'storeNothing', count }))) return;
  setStoresNothing(true);
  // A copy that is under way would bring the database back.
  await saveNow();
  await deleteEverything();
  noteChange();
}
