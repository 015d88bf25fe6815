import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis as grid } from './grid';

const LOG = `ra,dec,instrument,seconds
360,90,UVES,1.5
9.99,80,UVES,2
10,-0.1,MUSE,
-0.5,-90,,4
,,UVES,8
`;

test('cells are named by their centre, and the north pole is in the top one', async () => {
  const { csv } = await openTable(LOG);
  expect(await csv(grid, { by: 'instrument', sum: 'seconds' })).toBe(
    'lon,lat,instrument,count,sum\n5,85,UVES,2,3.5\n15,-5,MUSE,1,\n355,-85,,1,4\n',
  );
  expect(await csv(grid, { size: 100 })).toBe('lon,lat,count\n50,50,2\n50,-50,1\n350,-50,1\n');
});

test('rows off the sky are counted in a notice, after the filters', async () => {
  const { run } = await openTable(LOG, {
    steps: [{ kind: 'where', expression: "instrument = 'UVES'" }],
  });
  const { result, notices } = await run(grid, { frame: 'galactic' });
  expect(result.rows).toBe(2);
  expect(notices.map(({ message }) => message).join()).toMatch(/1 row has no position/);
});
