import { expect, test } from 'vitest';
import { openTable } from '../../../workers/testing/engine';
import { analysis as table } from '../../analyses/table';

async function valuesOf(expression: string, ...points: string[]) {
  const text = `id,x,y\n${points.map((point) => `p,${point}\n`).join('')}`;
  const { csv } = await openTable(text, { steps: [{ kind: 'derive', name: 'v', expression }] });
  return (await csv(table, { select: ['id', 'v'] })).match(/(?<=^p,).*/gm);
}

test('inside leaves out the notch of a concave polygon, and is null for a missing value', async () => {
  const notched = 'inside(x, y, -2, 0, 2, 0, 2, 4, 0, 2, -2, 4)';
  expect(await valuesOf(notched, '0,1', '0,3', '1.5,3', '-1,2', '-3,2', ',1', '0,')).toEqual([
    'true',
    'false',
    'true',
    'true',
    'false',
    '',
    '',
  ]);
});

test('inside follows the even-odd rule in the middle of a five-pointed star', async () => {
  const star = 'inside(x, y, 0, 10, 6, -8, -9.5, 3, 9.5, 3, -6, -8)';
  expect(await valuesOf(star, '0,0', '0,6')).toEqual(['false', 'true']);
});

test('the corners of inside may be columns, and come in pairs', async () => {
  expect(await valuesOf('inside(1, 1, 0, 0, x, 0, 0, y)', '3,3', '1,1')).toEqual(['true', 'false']);
  await expect(valuesOf('inside(x, y, 0, 0, 1, 0, 1, 1, 5)', '0,0')).rejects.toThrow(/but no y/);
});
