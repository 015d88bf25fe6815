import { expect, test } from 'vitest';
import { openTable } from '../workers/testing/engine';
import { analysis as hist } from './analyses/hist';
import { offSkyNotice } from './analyses/shared/off-sky';
import { balanceNotice } from './partitioned/balance';

test('notices separate the thousands of a count, and the data does not', async () => {
  const { run, csv } = await openTable(`n,x\n${'1,2\n'.repeat(1500)}${'1,\n'.repeat(1200)}`);
  const params = { column: 'x', bins: 1, min: 0, max: 4 };
  const { notices } = await run(hist, params);
  expect(notices.at(-1)?.message).toMatch(/outside its range: 1,200\.$/);
  expect(await csv(hist, params)).toMatch(/,1500$/m);
  expect(offSkyNotice(1_234_567).message).toMatch(/^1,234,567 rows have/);
  expect(balanceNotice([{ count: 1000 }, { count: 30_000 }], 20_000).message).toContain(
    'of 1,000 to 30,000 rows. The largest is 1.50 times the target of 20,000.',
  );
});
