/**
 * The browser's store of workspaces and their files. A record is only ever written by the page that
 * made up its id, so no tab can overwrite another's. Whoever resumes one writes a new record, which
 * then takes the place of the old.
 */
import { type DBSchema, deleteDB, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { requireVersion } from '../../../engine/share/check';
import { sizeOfAll } from '../../../engine/share/file-facts';
import {
  fileSetsOf,
  type SavedTable,
  validateWorkspace,
  type Workspace,
  WORKSPACE_VERSION,
} from '../../../engine/share/workspace';

const NAME = 'skysift';
const FILE = 'The stored workspace';
const RECORD_VERSION = 1;

/** A table's files are copied if they come to no more than this. */
export const MAX_COPY_BYTES = 32 << 20;
export const MAX_COPIED_FILES = 200;
/** Past this, the copies that were used longest ago make room. */
export const MAX_COPIES_BYTES = 512 << 20;

export interface RecordRef {
  id: string;
  /** It grows with each write. */
  revision: number;
}

/** Later versions keep all members but `workspace`, so that this one can list them and spare their files. */
export interface WorkspaceRecord extends RecordRef {
  version: number;
  savedMs: number;
  /** The keys of its sets of files. */
  files: string[];
  workspace: unknown;
}

/** The ways back to one set of files, shared by all workspaces that use it. */
export interface KeptFiles {
  key: string;
  copies?: Blob[];
  /** The files or folders that the user gave. */
  handles?: FileSystemHandle[];
  /** There is no file on disk to ask for, so the copy never makes room for others. */
  isOnlyCopy?: boolean;
}

interface Schema extends DBSchema {
  workspaces: { key: string; value: WorkspaceRecord };
  files: { key: string; value: KeptFiles };
}

type Database = IDBPDatabase<Schema>;
type Change = IDBPTransaction<Schema, ['workspaces', 'files'], 'readwrite'>;

export function isNewer({ version, workspace }: WorkspaceRecord): boolean {
  return version > RECORD_VERSION || Object(workspace).skysiftWorkspace > WORKSPACE_VERSION;
}

/** It throws on a record that is newer or damaged. */
export function workspaceIn({ version, workspace }: WorkspaceRecord): Workspace {
  requireVersion(version, RECORD_VERSION, FILE);
  return validateWorkspace(workspace, FILE);
}

function tablesIn(record: WorkspaceRecord): SavedTable[] {
  try {
    return workspaceIn(record).tables;
  } catch {
    return [];
  }
}

let opened: Promise<Database> | undefined;

function disconnect(): void {
  void opened?.then((database) => database.close()).catch(() => undefined);
  opened = undefined;
}

async function connect(): Promise<Database> {
  // With no version asked for, a database that a later release has upgraded opens as it is.
  opened ??= openDB<Schema>(NAME, undefined, {
    upgrade(database) {
      database.createObjectStore('workspaces', { keyPath: 'id' });
      database.createObjectStore('files', { keyPath: 'key' });
    },
    blocking: disconnect,
    terminated: disconnect,
  });
  return opened.catch((error: unknown) => {
    disconnect();
    throw error;
  });
}

/** Reading must not create the database: the page may be set to store nothing. */
async function existing(): Promise<Database | undefined> {
  const all = opened ? undefined : await indexedDB.databases?.();
  return !all || all.some(({ name }) => name === NAME) ? connect() : undefined;
}

async function change(work: (transaction: Change) => Promise<unknown>): Promise<void> {
  const transaction = (await connect()).transaction(['workspaces', 'files'], 'readwrite');
  await Promise.all([work(transaction), transaction.done]);
}

/** Newest first. Where storage is forbidden there are none. */
export async function listRecords(): Promise<WorkspaceRecord[]> {
  const database = await existing().catch(() => undefined);
  const all = (await database?.getAll('workspaces')) ?? [];
  return all.sort((a, b) => b.savedMs - a.savedMs);
}

/** It waits for no answer before it commits, so it also works while the tab closes. */
export function putWorkspace({ id, revision }: RecordRef, workspace: Workspace): Promise<void> {
  const files = [...fileSetsOf(workspace.tables).keys()];
  const record = { version: RECORD_VERSION, id, revision, savedMs: Date.now(), files, workspace };
  return change((transaction) => {
    const put = transaction.objectStore('workspaces').put(record);
    transaction.commit();
    return put;
  });
}

async function freeUnusedFiles(transaction: Change): Promise<void> {
  const records = await transaction.objectStore('workspaces').getAll();
  const used = new Set(records.flatMap(({ files }) => files));
  const files = transaction.objectStore('files');
  for (const key of await files.getAllKeys()) if (!used.has(key)) await files.delete(key);
}

export function deleteWorkspace(id: string): Promise<void> {
  return change(async (transaction) => {
    await transaction.objectStore('workspaces').delete(id);
    await freeUnusedFiles(transaction);
  });
}

/** It leaves out the views, which the page chooses by itself for a table that was only opened. */
function identityOf(table: SavedTable): string {
  const { tables, title, lesson } = table.recipe;
  return JSON.stringify([tables, title, lesson, [...fileSetsOf([table]).keys()]]);
}

/**
 * Deletes what the record `id` makes needless: the one that it goes on from, unless that has changed
 * since, and those that only opened some of the same tables. Records that are `inUse` stay.
 */
export function tidyAfter(id: string, base: RecordRef | undefined, inUse: string[]): Promise<void> {
  return change(async (transaction) => {
    const workspaces = transaction.objectStore('workspaces');
    const all = await workspaces.getAll();
    const own = all.find((record) => record.id === id);
    if (!own) return;
    const here = new Set(tablesIn(own).map(identityOf));
    const isRepeated = (table: SavedTable): boolean =>
      !table.isEdited && here.has(identityOf(table));
    for (const record of all) {
      const tables = record === own || inUse.includes(record.id) ? [] : tablesIn(record);
      const isNeedless =
        record.id === base?.id ? record.revision <= base.revision : tables.every(isRepeated);
      if (tables.length > 0 && isNeedless) await workspaces.delete(record.id);
    }
    await freeUnusedFiles(transaction);
  });
}

export async function getFiles(key: string): Promise<KeptFiles | undefined> {
  return (await existing())?.get('files', key);
}

/** Keeps a way back to some files, if a workspace uses them. Older copies make room. */
export function putFiles(kept: KeptFiles): Promise<void> {
  return change(async (transaction) => {
    const files = transaction.objectStore('files');
    const others = (await files.getAll()).filter(({ key }) => key !== kept.key);
    const records = await transaction.objectStore('workspaces').getAll();
    const usedMs = ({ key }: KeptFiles): number =>
      Math.max(0, ...records.filter((one) => one.files.includes(key)).map((one) => one.savedMs));
    let bytes = sizeOfAll([kept, ...others].flatMap(({ copies = [] }) => copies));
    for (const { copies, ...rest } of others.sort((a, b) => usedMs(a) - usedMs(b))) {
      if (bytes <= MAX_COPIES_BYTES || !copies || rest.isOnlyCopy) continue;
      bytes -= sizeOfAll(copies);
      await files.put(rest);
    }
    await files.put(kept);
    await freeUnusedFiles(transaction);
  });
}

export async function deleteEverything(): Promise<void> {
  if (!(await existing().catch(() => undefined))) return;
  disconnect();
  await deleteDB(NAME);
}
