import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis } from './esi';

async function ranking(text: string, params = {}) {
  const { result, notices } = await (await openTable(text)).run(analysis, params);
  return {
    scores: result.ranked.map(({ name, esi, rows }) => [name, Number(esi.toFixed(3)), rows]),
    notices,
  };
}

test('Earth scores 1 and Mars 0.645, best first, and rows without a flux are counted', async () => {
  const { scores, notices } = await ranking(
    'pl_name,pl_rade,pl_insol\nMars,0.532,0.431\nEarth,1,1\nJupiter,11.2,0.037\nRogue,1,0\nDark,1,\n',
  );
  expect(scores).toEqual([
    ['Earth', 1, 1],
    ['Mars', 0.645, 1],
  ]);
  expect(notices.at(-1)?.message).toMatch(/positive flux and radius: 2/);
});

test('a missing radius comes from the one in Jupiter radii', async () => {
  const { scores } = await ranking(
    `pl_insol,pl_radj,pl_rade,pl_name\n1,${1 / 11.209},,twin\n1,9,1,other\n`,
  );
  expect(scores.map(([, score]) => score)).toEqual([1, 1]);
});

test('filtering first flatters a planet with one bad solution', async () => {
  const text = 'kepoi_name,koi_prad,koi_insol\nK1,1,1\nK1,3,3\n';
  expect((await ranking(text)).scores).toEqual([['K1', 0.75, 2]]);
  expect((await ranking(text, { filterFirst: true })).scores).toEqual([['K1', 1, 1]]);
});

test('a table without a flux column says which is missing', async () => {
  await expect(ranking('pl_name,pl_radj\na,1\n')).rejects.toThrow(/stellar flux.*pl_insol/);
});
