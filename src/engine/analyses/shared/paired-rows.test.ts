import { range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { openTable } from '../../../workers/testing/engine';
import type { Analysis } from '../../job/job';
import { analysis as table } from '../table';
import { type Pairing, writePairedRows } from './paired-rows';

/** Joins a table to itself by the given pairs, each in a batch of its own. */
function pairedBy(given: number[][], pairing: Omit<Pairing, 'pairs'>): Analysis {
  async function* pairs() {
    for (const [a, b] of given) yield { first: Uint32Array.of(a), second: Uint32Array.of(b) };
  }
  return {
    ...table,
    save: (job, _, target) => writePairedRows(job, job, { ...pairing, pairs: pairs() }, target),
  };
}

test('pairs in any order give rows in order, with nulls of every type for a row without one', async () => {
  const text =
    'n,big,x,ok,day,name\n1,9007199254740993,0.5,true,2020-01-02,a\n2,9007199254740995,1.5,false,2021-03-04,b\n';
  const { csv } = await openTable(text);
  const joined = pairedBy(
    [
      [1, 1],
      [1, 0],
    ],
    { keep: 'all', sliceCells: 1 },
  );
  const [, a, b] = text.split('\n');
  expect((await csv(joined)).split('\n')).toEqual([
    'n,big,x,ok,day,name,n_2,big_2,x_2,ok_2,day_2,name_2',
    `${a},,,,,,`,
    `${b},${a}`,
    `${b},${b}`,
    '',
  ]);
});

test('a table that is large beside the cache streams through it', async () => {
  const text = `a,b\n${range(4000)
    .map((row) => `${row},${row}.5\n`)
    .join('')}`;
  async function missesAfter(cacheBytes: number): Promise<number> {
    const { csv, engine } = await openTable(
      text,
      {},
      { cacheBytes, chunkBytes: 10_000, workers: 1 },
    );
    await csv(pairedBy([[0, 1]], { keep: 'matched' }));
    const misses: number[] = [];
    engine.events.listen((event) => void (event.type === 'task' && misses.push(event.cacheMisses)));
    await csv(table);
    return sum(misses);
  }
  // The columns take 48 kB, which either cache could hold.
  expect(await missesAfter(200_000)).toBeGreaterThan(0);
  expect(await missesAfter(20_000_000)).toBe(0);
});
