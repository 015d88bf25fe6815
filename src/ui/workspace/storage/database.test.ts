import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { afterEach, expect, test, vi } from 'vitest';
import { keyOf } from '../../../engine/share/file-facts';
import type { Workspace } from '../../../engine/share/workspace';
import {
  deleteEverything,
  deleteWorkspace,
  getFiles,
  isNewer,
  listRecords,
  MAX_COPIES_BYTES,
  putFiles,
  putWorkspace,
  tidyAfter,
  workspaceIn,
  type WorkspaceRecord,
} from './database';

const RELEASED = JSON.parse(
  readFileSync('src/engine/share/fixtures/workspace-1/record.json', 'utf8'),
) as WorkspaceRecord;

const keyFor = (name: string) => keyOf([{ name, size: 1 }]);
const ids = async () => (await listRecords()).map(({ id }) => id).sort();

function workspaceOf(names: string[], isEdited = true): Workspace {
  const tables = names.map((name) => ({
    name,
    recipe: {},
    held: [{ origin: { kind: 'files' as const, name }, files: [{ name, size: 1 }] }],
    hosts: [],
    isEdited,
  }));
  return { skysiftWorkspace: 1, tables, shown: 0 };
}

const put = (id: string, names: string[], { revision = 1, isEdited = true } = {}) =>
  putWorkspace({ id, revision }, workspaceOf(names, isEdited));

/** Writes a record as another release would. */
async function putRaw(record: WorkspaceRecord) {
  const database = await openDB('skysift');
  await database.put('workspaces', record);
  database.close();
}

afterEach(async () => {
  vi.restoreAllMocks();
  await deleteEverything();
});

test('looking for workspaces or files leaves no database behind', async () => {
  expect([await listRecords(), await getFiles('any')]).toEqual([[], undefined]);
  expect(await indexedDB.databases()).toEqual([]);
});

test('a record of version 1 opens, and its files have the keys that they were stored under', async () => {
  const workspace = workspaceIn(RELEASED);
  expect(workspace.tables.map(({ name }) => name)).toEqual(['seen stars', 'stars', 'seen']);
  await putWorkspace(RELEASED, workspace);
  expect(await listRecords()).toEqual([{ ...RELEASED, savedMs: expect.any(Number) }]);
});

test('a record of a newer version is refused, and keeps its contents and its files', async () => {
  await put('own', ['a']);
  const newer = { ...RELEASED, version: 2, files: ['theirs'], workspace: { tables: [7] } };
  await putRaw(newer);
  await putFiles({ key: 'theirs', copies: [] });
  await tidyAfter('own', newer, []);
  await deleteWorkspace('own');
  expect(await listRecords()).toEqual([newer]);
  expect(await getFiles('theirs')).toBeDefined();
  expect([isNewer(newer), isNewer(RELEASED)]).toEqual([true, false]);
  expect(() => workspaceIn(newer)).toThrow('Update Skysift');
});

test('a resumed record is replaced, unless another tab has changed it or has it open', async () => {
  await put('old', ['a'], { revision: 5 });
  await put('own', ['a']);
  await tidyAfter('own', { id: 'old', revision: 4 }, []);
  await tidyAfter('own', { id: 'old', revision: 5 }, ['old']);
  await tidyAfter('never written', { id: 'old', revision: 5 }, []);
  expect(await ids()).toEqual(['old', 'own']);
  await tidyAfter('own', { id: 'old', revision: 5 }, []);
  expect(await ids()).toEqual(['own']);
});

test('opening the same files again replaces only a record with no work in it', async () => {
  await put('looked', ['a'], { isEdited: false });
  await put('looked at more', ['a', 'c'], { isEdited: false });
  await put('worked', ['a']);
  await put('own', ['a', 'b'], { isEdited: false });
  await tidyAfter('own', undefined, []);
  expect(await ids()).toEqual(['looked at more', 'own', 'worked']);
});

test('a copy is shared, and is freed with the last workspace that uses it', async () => {
  await put('first', ['a']);
  await put('second', ['a']);
  await putFiles({ key: keyFor('a'), copies: [new Blob(['x'])] });
  await deleteWorkspace('first');
  expect(await (await getFiles(keyFor('a')))?.copies?.[0].text()).toBe('x');
  await deleteWorkspace('second');
  expect(await getFiles(keyFor('a'))).toBeUndefined();
});

test('the copy that was used longest ago makes room, unless it is the only one', async () => {
  const names = ['only', 'old', 'newer', 'newest'];
  const copies = [{ size: MAX_COPIES_BYTES / 3.5 } as Blob];
  for (const [day, name] of names.entries()) {
    vi.spyOn(Date, 'now').mockReturnValue(day);
    await put(name, [name]);
    await putFiles({ key: keyFor(name), copies, isOnlyCopy: name === 'only' });
  }
  const kept = await Promise.all(names.map((name) => getFiles(keyFor(name))));
  expect(kept.map((one) => one?.copies !== undefined)).toEqual([true, false, true, true]);
  expect(await ids()).toHaveLength(4);
});
