import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { simulationFile } from '../samples';
import { analysis as map } from './map';
import { analysis as tomography } from './tomography';

const { name, text } = simulationFile('galaxies', 3000);
const SURVEY = { [name]: text };

test('a shell holds its low edge, the last its high edge too, and the rest are counted', async () => {
  const { csv, run } = await openTable('ra,dec,z\n10,80,0\n10,80,1\n10,-80,2\n10,80,2.5\n10,80,\n');
  const params = { column: 'z', edges: [0, 1, 2], nside: 1 };
  expect(await csv(tomography, params)).toBe(
    'shell,low,high,pixel,value\n0,0,1,0,1\n1,1,2,0,1\n1,1,2,8,1\n',
  );
  expect((await run(tomography, params)).notices.at(-1)?.message).toMatch(/no shell.*: 2\./);
  await expect(run(tomography, { column: 'z', edges: [1, 1] })).rejects.toThrow(
    /above the one before/,
  );
});

test.each([4, 1024])('each shell is the map of its own rows at nside %i', async (nside) => {
  const params = { nside, frame: 'galactic', value: 'max(z)' };
  const { shells } = (
    await (await openTable(SURVEY)).run(tomography, { ...params, column: 'z', shells: 3 })
  ).result;
  const { low, high } = shells[1];
  const one = await openTable(SURVEY, {
    steps: [{ kind: 'where', expression: `z >= ${low} and z < ${high}` }],
  });
  expect(shells[1].map).toEqual((await one.run(map, params)).result.map);
  expect(shells.reduce((rows, shell) => rows + shell.rows, 0)).toBe(3000);
});

test('smeared shells are the same for any chunk size and worker count', async () => {
  const params = { column: 'z + 0.03 * (1 + z) * gaussian()', shells: 4 };
  const whole = await openTable(SURVEY, { seed: 7 });
  const expected = await whole.csv(tomography, params);
  expect(await whole.csv(tomography, { ...params, column: 'z' })).not.toBe(expected);
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 10_000, max: 60_000 }),
      fc.integer({ min: 1, max: 4 }),
      async (chunkBytes, workers) => {
        const { csv } = await openTable(SURVEY, { seed: 7 }, { chunkBytes, workers });
        expect(await csv(tomography, params)).toBe(expected);
      },
    ),
    { numRuns: 5 },
  );
});
