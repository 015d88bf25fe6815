import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const folder = scratchFolder();
const inFolder = (...names: string[]) => names.map((name) => join(folder, name));

/** For each result its number of rows, if it has pandas's rows, order, columns and types. */
async function verdicts(cases: object[]): Promise<(number | string)[]> {
  return JSON.parse((await runPython('interop/joins.py', folder, JSON.stringify(cases))).stdout);
}

beforeAll(() => runPython('interop/joins.py', folder));

test('joins with a large and a small table are pandas’s, whatever they keep', async () => {
  const cases = [
    ['large', 'matched', 'id=id'],
    ['large', 'all', 'plate=plate,band=band'],
    ['large', 'unmatched', 'first_unsigned=large_text'],
    ['small', 'all', 'id=small_unsigned'],
    ['small', 'matched', 'plate=plate,band=band'],
  ].map(([second, keep, on], at) => {
    const [result, ...tables] = inFolder(`${at}.parquet`, 'first', second);
    return { result, tables, keep, on };
  });
  for (const { result, tables, keep, on } of cases)
    await skysift('join', ...tables, '--on', on, '--keep', keep, '-o', result);
  const found = await verdicts(cases);
  expect(found).toEqual(cases.map(() => expect.any(Number)));
  expect(Math.min(...(found as number[]))).toBeGreaterThan(1000);
});

test('a stack is pandas’s concat', async () => {
  const [result, ...tables] = inFolder('stack.parquet', 'small', 'first', 'large');
  await skysift('stack', ...tables, '--name-column', 'table', '-o', result);
  expect(await verdicts([{ result, tables }])).toEqual([233_000]);
});
