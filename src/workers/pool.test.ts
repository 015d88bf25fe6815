import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { analysis as map } from '../engine/analyses/map';
import { analysis as stats } from '../engine/analyses/stats';
import type { Store } from '../engine/bytes';
import { newSheet } from '../engine/recipe/sheet';
import { blobStore } from './browser/store';
import type { PoolEvent } from './events';
import { diskStore, sourceOfPath } from './node/store';
import { openTable, testEngine } from './testing/engine';

const ROWS = 4000;
const CATALOG = `ra,dec,mag\n${Array.from({ length: ROWS }, (_, i) => `${(i * 37) % 360}.5,${(i % 170) - 85},${i}\n`).join('')}`;
const SMALL = { chunkBytes: 4000 };

function record(engine: ReturnType<typeof testEngine>) {
  const events: PoolEvent[] = [];
  engine.events.listen((event) => events.push(event));
  return () => events.splice(0).filter((event) => event.type === 'task');
}

/** A store whose reads first go through `before`. */
function meddling(before: () => unknown): Store {
  return {
    ...blobStore,
    open(source) {
      const file = blobStore.open(source);
      return { ...file, read: async (start, end) => (await before(), file.read(start, end)) };
    },
  };
}

test('a second job on the same columns reads nothing from the file', async () => {
  const { engine, run } = await openTable(CATALOG, {}, SMALL);
  const tasks = record(engine);
  await run(map, { nside: 4 });
  expect(new Set(tasks().map(({ worker }) => worker)).size).toBe(2);
  await run(map, { nside: 8 });
  expect(new Set(tasks().map(({ bytesRead }) => bytesRead))).toEqual(new Set([0]));
});

test('a table larger than the cache gives the same result, by reading again', async () => {
  const expected = await (await openTable(CATALOG, {}, SMALL)).csv(map, { nside: 4 });
  const { engine, csv } = await openTable(CATALOG, {}, { ...SMALL, cacheBytes: 8000 });
  const tasks = record(engine);
  await csv(map, { nside: 4 });
  tasks();
  expect(await csv(map, { nside: 4 })).toBe(expected);
  expect(tasks().some(({ bytesRead }) => bytesRead > 0)).toBe(true);
});

test('the chunks of a worker that dies in mid-job are recomputed', async () => {
  const { engine, run } = await openTable(CATALOG, {}, SMALL);
  const tasks = record(engine);
  const expected = (await run(map, { nside: 4 })).result;
  const stop = engine.events.listen(
    (event) => event.type === 'task' && (stop(), engine.deaths[0]('crashed')),
  );
  const { result } = await run(map, { nside: 4, value: 'mean(mag)' });
  expect([result.rows, result.map.pixels]).toEqual([ROWS, expected.map.pixels]);
  expect(tasks().some(({ recomputed }) => recomputed)).toBe(true);
});

test('a task that kills every worker ends in a message, and the pool lives on', async () => {
  let deadly = false;
  const store = meddling(() => deadly && opened.engine.deaths.at(-1)!('out of memory'));
  const opened = await openTable(CATALOG, { position: null }, { workers: 1, store });
  deadly = true;
  await expect(opened.run(stats)).rejects.toThrow(/worker died 3 times.*out of memory/);
  deadly = false;
  expect((await opened.run(stats)).result[0].count).toBe(ROWS);
});

test('a worker that cannot allocate frees its cache and tries again', async () => {
  let failures = 0;
  const store = meddling(() => {
    if (failures-- > 0) throw new RangeError('Array buffer allocation failed');
  });
  const { run } = await openTable(CATALOG, { position: null }, { workers: 1, store });
  failures = 1;
  expect((await run(stats, { select: ['ra'] })).result[0].count).toBe(ROWS);
  failures = Infinity;
  await expect(run(stats, { select: ['mag'] })).rejects.toThrow(/not enough memory/);
});

test('cancelling frees workers that are stuck, and the next job runs', async () => {
  let stuck = false;
  const control = new AbortController();
  const store = meddling(() => stuck && (control.abort(), new Promise(() => {})));
  const { engine, run } = await openTable(CATALOG, { position: null }, { ...SMALL, store });
  stuck = true;
  await expect(run(stats, {}, { signal: control.signal })).rejects.toMatchObject({
    name: 'AbortError',
  });
  engine.pool.stopAbandoned();
  stuck = false;
  expect((await run(stats)).result[0].count).toBe(ROWS);
});

test('a pool of another size gives the same result', async () => {
  const { engine, csv } = await openTable(CATALOG, {}, SMALL);
  const before = await csv(stats);
  engine.pool.resize(3);
  expect(await csv(stats)).toBe(before);
});

test.each([
  [
    'changes',
    (path: string) => writeFileSync(path, CATALOG.replace('ra,dec,mag\n', 'ra,dec,mag\n1,1,1\n')),
  ],
  ['vanishes', (path: string) => rmSync(path)],
])('a file that %s after it was opened gives a message, not mixed data', async (_, meddle) => {
  const folder = mkdtempSync(join(tmpdir(), 'skysift-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'stars.csv');
  writeFileSync(path, CATALOG);
  const engine = testEngine({ ...SMALL, store: diskStore(join(folder, 'scratch')) });
  const [table] = await engine.open([await sourceOfPath('stars.csv', path)], {});
  const subject = { table, preparation: newSheet() };
  await engine.run(subject, map, {});
  meddle(path);
  await expect(engine.run(subject, map, { value: 'mean(mag)' })).rejects.toThrow(
    /^stars.csv: The file has changed/,
  );
});
