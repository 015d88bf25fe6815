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

const SOLUTIONS = `pl_name,default_flag,pl_pubdate,pl_rade,pl_insol
flagged,0,2021-01,3,3
flagged,1,2015-03,1,1
latest,1,2022-01,1,
latest,0,2019-12-31,3,3
latest,0,2020-02,1,1
latest,0,,3,3
same month,0,2020-05-01,1,1
same month,0,2020-05-30 12:00,3,3
`;

test('the default rule takes the flagged row, else the latest month, else the first', async () => {
  const wanted = ['flagged', 'latest', 'same month'].map((name) => [name, 1, 1]);
  const { scores, notices } = await ranking(SOLUTIONS, { solutions: 'default' });
  expect(scores).toEqual(wanted);
  expect(notices.map(({ message }) => message)).toContainEqual(
    expect.stringMatching(/default_flag 1, else the latest by pl_pubdate, else the first/),
  );
  const { run } = await openTable(SOLUTIONS, {}, { chunkBytes: 32 });
  const { ranked } = (await run(analysis, { solutions: 'default' })).result;
  expect(ranked.map(({ name, radius, flux }) => [name, radius, flux])).toEqual(wanted);
});

test('the mean stays the rule when none is named, and a notice says so', async () => {
  const { scores, notices } = await ranking(SOLUTIONS);
  expect(scores[0]).toEqual(['flagged', 0.75, 2]);
  expect(notices.map(({ message }) => message).join()).toMatch(/mean over its rows/);
});

test('filtering first does not bring back a superseded solution', async () => {
  const text = 'pl_name,default_flag,pl_rade,pl_insol\nb,0,1,1\nb,1,3,3\n';
  const { scores, notices } = await ranking(text, { solutions: 'default', filterFirst: true });
  expect(scores).toEqual([]);
  expect(notices.at(-1)?.message).toMatch(/--filter-first has no effect/);
});

test('planets that cannot be scored are listed with what each lacks', async () => {
  const { run, csv } = await openTable(
    'pl_name,pl_rade,pl_insol\nd,1,\nd,,1\nc,,\nb,1,0\na,,2\nlow,9,9\nlow,,\n,,\n',
  );
  expect(await csv(analysis, { unscored: true, filterFirst: true })).toBe(
    'planet,lacks,rows\na,radius,1\nb,flux,1\nc,radius and flux,1\nd,radius and flux in one row,2\n',
  );
  expect((await run(analysis)).notices.map(({ message }) => message)).toContainEqual(
    expect.stringMatching(/cannot be scored: 4\. a \(lacks radius\), b .*--unscored/),
  );
});

test('a table without a flux column says which is missing', async () => {
  await expect(ranking('pl_name,pl_radj\na,1\n')).rejects.toThrow(/stellar flux.*pl_insol/);
});
