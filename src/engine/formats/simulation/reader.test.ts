import { expect, test } from 'vitest';
import { simulationFile, type SimulationKind } from '../../samples';
import { parseAngle } from '../../sky/angles';
import { convertPoint } from '../../sky/frames';
import { nestedPixel } from '../../sky/healpix';
import { typeOf } from '../../table/column';
import { concat } from '../../table/reshape';
import { cellsOf } from '../../table/values';
import { memoryFile, openContext } from '../../testing/files';
import { reader } from './reader';

function open(text: string, chunkBytes?: number) {
  return reader.open(memoryFile('made.json', text), openContext({}, chunkBytes));
}

async function simulate(
  kind: SimulationKind,
  rows: number,
  { seed = 1, chunkBytes = 1 << 20, only = '' } = {},
): Promise<Record<string, any[]>> {
  const { file, plan, fields, chunks } = await open(
    simulationFile(kind, rows, seed).text,
    chunkBytes,
  );
  const wanted = fields
    .map((field, index) => ({ field, index }))
    .filter(({ field }) => !only || field.name === only);
  const decoded = await Promise.all(
    chunks.map(({ part }) => reader.decode({ file, plan, part, wanted })),
  );
  return Object.fromEntries(
    wanted.map(({ field }, i) => {
      const column = concat(decoded.map(({ columns }) => columns[i]));
      expect([typeOf(column), column.length]).toEqual([field.type, rows]);
      return [field.name, cellsOf(column)];
    }),
  );
}

function share<Item>(items: Item[], holds: (item: Item, row: number) => boolean) {
  return items.filter(holds).length / items.length;
}

test.each([
  ['galaxies', 'z'],
  ['observations', 'declination'],
] as const)(
  '%s depend on the seed, not on the chunks or the columns wanted',
  async (kind, only) => {
    const whole = await simulate(kind, 203);
    expect(await simulate(kind, 203, { chunkBytes: 1000 })).toEqual(whole);
    expect((await simulate(kind, 203, { only }))[only]).toEqual(whole[only]);
    expect((await simulate(kind, 203, { only, seed: 2 }))[only]).not.toEqual(whole[only]);
  },
);

test('galaxies cluster, differently in each shell, and avoid the Milky Way', async () => {
  const { ra, dec, z } = await simulate('galaxies', 50_000);
  const inPlane = (lon: number, row: number) =>
    Math.abs(convertPoint(lon, dec[row], 'icrs', 'galactic')[1]) < 3;
  // An even sky would have 5% there.
  expect(share(ra, inPlane)).toBeLessThan(0.005);
  const crowdedPixels = (low: number, high: number) => {
    const counts = Array<number>(3072).fill(0);
    z.forEach((one, row) => one > low && one < high && counts[nestedPixel(4, ra[row], dec[row])]++);
    const mean = counts.reduce((sum, count) => sum + count) / counts.length;
    return counts.flatMap((count, pixel) => (count > 5 * mean ? [pixel] : []));
  };
  const [near, far] = [crowdedPixels(0.1, 0.2), crowdedPixels(0.3, 0.4)];
  expect(Math.min(near.length, far.length)).toBeGreaterThan(30);
  expect(share(near, (pixel) => far.includes(pixel))).toBeLessThan(0.2);
});

test('the log is taken at night from Paranal, with frames and gaps to clean away', async () => {
  const log = await simulate('observations', 5000);
  expect(Object.keys(log)).toHaveLength(32);
  expect(new Set(log.category)).toEqual(new Set(['SCIENCE', 'CALIB', 'ACQUISITION']));
  for (const name of ['declination', 'template_start']) {
    const gaps = share(log[name], (cell, row) => cell === null && log.category[row] === 'SCIENCE');
    expect(gaps).toBeGreaterThan(0);
    expect(gaps).toBeLessThan(0.05);
  }
  const declinations = log.declination.filter(Boolean).map((text) => parseAngle(text));
  expect(declinations.every((deg) => deg < 35)).toBe(true);
  const starts = log.template_start.filter(Boolean).map((time) => new Date(Number(time / 1000n)));
  expect(starts.some((date) => date.getUTCHours() > 10 && date.getUTCHours() < 23)).toBe(false);
  expect(new Set(starts.map((date) => date.getUTCFullYear())).size).toBe(6);
});

test('a billion rows open at once, say that they are simulated, and have a last row', async () => {
  const { file, plan, fields, chunks, notices } = await open(simulationFile('galaxies', 1e9).text);
  expect(notices[0].message).toMatch(/simulated/);
  const wanted = [{ index: 0, field: fields[0] }];
  const { columns } = await reader.decode({ file, plan, part: chunks.at(-1)!.part, wanted });
  expect(cellsOf(columns[0]).at(-1)).toBe(1e9);
});

test.each([
  [simulationFile('galaxies', 2e9).text, /made.json, rows: /],
  [simulationFile('comets' as SimulationKind, 1).text, /made.json, kind: /],
  ['{"skysiftSimulation": 1,', /made.json: This is not a valid simulation/],
])('%s is refused', (text, message) => expect(open(text)).rejects.toThrow(message));
