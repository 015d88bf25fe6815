import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const folder = scratchFolder();
const result = join(folder, 'result.parquet');

/** Fails unless the result has pandas's rows, order, columns and types. Gives the number of rows. */
const pandas = async (action: string, ...args: string[]) =>
  Number((await runPython('interop/joins.py', action, result, ...args)).stdout);

beforeAll(() => runPython('interop/joins.py', 'make', folder));

test.each([
  ['large', 'matched', 'id=id'],
  ['large', 'all', 'plate=plate,band=band'],
  ['large', 'unmatched', 'first_unsigned=large_text'],
  ['small', 'all', 'id=small_unsigned'],
  ['small', 'matched', 'plate=plate,band=band'],
])('a join with a %s table that keeps %s rows on %s is pandas’s', async (name, keep, on) => {
  const tables = [join(folder, 'first'), join(folder, name)];
  await skysift('join', ...tables, '--on', on, '--keep', keep, '-o', result);
  expect(await pandas('merge', ...tables, keep, ...on.split(','))).toBeGreaterThan(1000);
});

test('a stack is pandas’s concat', async () => {
  const tables = ['small', 'first', 'large'].map((name) => join(folder, name));
  await skysift('stack', ...tables, '--name-column', 'table', '-o', result);
  expect(await pandas('concat', ...tables)).toBe(353_000);
});
