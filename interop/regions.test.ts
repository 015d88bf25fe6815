import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const folder = scratchFolder();
const path = (name: string) => join(folder, `${name}.fits`);

let truth: { values: Record<string, (number | null)[]> } & Record<
  'flat' | 'multi' | 'deep',
  { levels: number[]; inside: number[]; area: number }
>;

beforeAll(async () => {
  truth = JSON.parse((await runPython('interop/regions.py', folder)).stdout);
});

/** One column of what a command prints for the catalog and a map, counted from the end if negative. */
async function printed(column: number, command: string, map: string, ...options: string[]) {
  const { stdout, stderr } = await skysift(command, path('catalog'), path(map), ...options);
  const [, ...lines] = stdout.trim().split('\n');
  const cells = lines.map((line) => line.split(',').at(column));
  return { values: cells.map((cell) => (cell === '' ? null : Number(cell))), stderr };
}

test.each(['ring', 'nested', 'partial'])("a lookup in healpy's %s map is healpy's", async (map) => {
  expect((await printed(-1, 'lookup', map)).values).toEqual(truth.values[map]);
});

test('astropy reads the unit of a column that was looked up', async () => {
  await skysift('lookup', path('catalog'), path('ring'), '-o', path('reddened'));
  const code = 'import sys, astropy.table as t; print(t.Table.read(sys.argv[1])["EBV"].unit)';
  expect((await runPython('-c', code, path('reddened'))).stdout.trim()).toBe('mag');
});

test.each(['flat', 'multi'] as const)('the credible levels of a %s map are greedy', async (map) => {
  const { values } = await printed(-1, 'lookup', map, '--credible-level');
  expect(values).toEqual(truth[map].levels.map((level) => expect.closeTo(level, 10)));
});

test.each(['flat', 'multi', 'deep'] as const)(
  'the rows within the %s region, and its area, are those of healpy or mocpy',
  async (map) => {
    const { values, stderr } = await printed(0, 'within', map);
    expect(values).toEqual(truth[map].inside);
    expect(Number(/\(([\d.]+) deg²\)/.exec(stderr)?.[1])).toBeCloseTo(truth[map].area, 1);
  },
);
