import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const folder = scratchFolder();
const CUBE = [10, 12, 14, 16, 18].map((first) => [first, first + 1]);

beforeAll(() => runPython('interop/declarations.py', 'write', folder));

test.each(['ecsv', 'fits', 'parquet'])(
  "astropy's masks and times in %s are applied",
  async (ending) => {
    const { stdout } = await skysift(
      'table',
      join(folder, `mixins.${ending}`),
      '--select',
      't,flux,n',
    );
    expect(stdout.trim().split('\n')).toEqual(['t,flux,n', '50000.25,1.5,', '50001.5,,2']);
  },
);

test.each([
  ['ecsv', 'fits'],
  ['parquet', 'fits'],
  ['fits', 'vot'],
  ['ecsv', 'parquet'],
])('astropy finds the frame, time and shape of its %s in a copy as %s', async (from, to) => {
  const copy = join(folder, `from-${from}.${to}`);
  await skysift('table', join(folder, `mixins.${from}`), '-o', copy);
  const [found] = JSON.parse((await runPython('interop/declarations.py', 'read', copy)).stdout);
  expect(found).toEqual({
    system: to === 'fits' ? ['FK4', 1900] : ['eq_FK4', 'B1900'],
    ucd: 'pos.eq.ra;meta.main',
    time: to === 'fits' ? ['tt', [50000.25, 50001.5]] : ['TT', 2400000.5, 'd'],
    cube: to === 'parquet' ? null : CUBE,
  });
});
