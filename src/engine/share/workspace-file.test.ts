import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listZip } from '../formats/archive/zip-reader';
import { collect, memoryFile, memoryHost } from '../testing/files';
import { changeOf, factsOf, keyOf } from './file-facts';
import { parsePayload } from './payload';
import { isWorkspaceFile } from './recognise';
import { fileSetsOf, type Workspace, workspaceName } from './workspace';
import { readWorkspaceFile, workspaceFile } from './workspace-file';

const RELEASED = readFileSync(new URL('fixtures/workspace-1/stars.skysift.zip', import.meta.url));

const read = (bytes: Uint8Array) => readWorkspaceFile(memoryFile('w.zip', bytes), memoryHost.spool);
const write = (workspace: object, data = new Map()) =>
  collect(workspaceFile(workspace as Workspace, data));

test('a workspace file of version 1 opens, with its recipes and its data', async () => {
  expect(await isWorkspaceFile('renamed', new Blob([RELEASED]))).toBe(true);
  const { workspace, data } = await read(RELEASED);
  expect(workspaceName(workspace)).toBe('Stars that we saw');
  expect(workspace.tables.map(({ name }) => name)).toEqual(['seen stars', 'stars', 'seen']);
  expect(await parsePayload(JSON.stringify(workspace.tables[0].recipe), 'w.zip')).toMatchObject({
    origin: { kind: 'result', analysis: 'match' },
    steps: [{ expression: 'mag < 1' }],
    lesson: [{ title: 'Vega' }],
  });
  expect(data.size).toBe(2);
  for (const [key, files] of fileSetsOf(workspace.tables)) {
    const unpacked = data.get(key)!.map((file, at) => ({ ...file, name: files[at].name }));
    expect(await changeOf(files, unpacked)).toBeUndefined();
  }
});

test('without its data, a workspace file holds the same workspace and nothing else', async () => {
  const { workspace } = await read(RELEASED);
  expect(await read(await write(workspace))).toEqual({ workspace, data: new Map() });
});

test('names stay as they are in the workspace, and never lead out of the folder in the zip', async () => {
  const names = ['../../<b>.csv', '/top', 'C:\\a?.csv', 'C:\\a*.csv'];
  const files = names.map((name) => memoryFile(name, name));
  const held = [{ origin: { kind: 'files', name: '<b>' }, files: await factsOf(files) }];
  const tables = [{ name: '<b>', recipe: {}, held, hosts: [], isEdited: false }];
  const key = keyOf(held[0].files);
  const zip = await write({ skysiftWorkspace: 1, tables, shown: 0 }, new Map([[key, files]]));
  expect((await listZip(memoryFile('w.zip', zip))).slice(1).map(({ path }) => path)).toEqual([
    'data/1/_/_/_b_.csv',
    'data/1/_/top',
    'data/1/C__a_.csv',
    'data/1/C__a_.csv.3',
  ]);
  const { workspace, data } = await read(zip);
  expect(workspace.tables).toEqual(tables);
  const texts = data.get(key)!.map(async (one) => Buffer.from(await one.read(0, 99)).toString());
  expect(await Promise.all(texts)).toEqual(names);
});

test('a newer, cut or damaged workspace file is refused with its cause', async () => {
  const { workspace } = await read(RELEASED);
  await expect(read(await write({ ...workspace, skysiftWorkspace: 2 }))).rejects.toThrow(
    /w\.zip: This has version 2.*Update Skysift/,
  );
  await expect(read(await write({ ...workspace, shown: 3 }))).rejects.toThrow('not among');
  await expect(read(RELEASED.subarray(0, -30))).rejects.toThrow('truncated');
  const damaged = Buffer.from(RELEASED);
  damaged[damaged.indexOf('Polaris')] ^= 1;
  await expect(read(damaged)).rejects.toThrow(/data\/1\/stars\.csv.*checksum/);
});
