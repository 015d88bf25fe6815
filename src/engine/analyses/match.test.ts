import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Platform } from '../../workers/engine';
import { openTable, sourcesOf } from '../../workers/testing/engine';
import { newSheet, preparationOf, type SheetInput } from '../recipe/sheet';
import { separationDeg } from '../sky/regions';
import { analysis as match } from './match';

async function openPair(
  a: string,
  b: string,
  sheet: SheetInput = {},
  platform: Partial<Platform> = {},
) {
  const first = await openTable(a, sheet, platform);
  const [table] = await first.engine.open(sourcesOf({ 'b.csv': b }), {});
  const options = { other: { table, preparation: preparationOf(newSheet(sheet)) } };
  return {
    run: (params: object) => first.run(match, params, options),
    rows: async (params: object) =>
      (await first.csv(match, params, options))
        .trimEnd()
        .split('\n')
        .map((row) => row.split(',')),
  };
}

const A = 'name,ra,dec\nseam,359.9999,0\nlonely,50,50\npole,0,89.9999\nlost,,\n';
const B = 'name,ra,dec\nfar,0.0003,0\nacross,180,89.9999\nnear,0.0001,0\ntwin,0.0001,0\n';

test('the nearest row is found across longitude 0 and over the pole', async () => {
  const [header, ...rows] = await (await openPair(A, B)).rows({ radius: 2 });
  expect(header).toEqual(['name', 'ra', 'dec', 'name_2', 'ra_2', 'dec_2', 'separation']);
  expect(rows.map((row) => [row[0], row[3], Number(row[6]).toFixed(6)])).toEqual([
    ['seam', 'near', '0.720000'],
    ['pole', 'across', '0.720000'],
  ]);
});

test('the summary counts pairs, matched rows and separations', async () => {
  const { result, notices } = await (await openPair(A, B)).run({ radius: 2, all: true });
  expect(result).toMatchObject({ pairs: 4, rows: 4, matched: 2, otherRows: 4, otherMatched: 4 });
  expect([result.counts[14], result.counts[28]]).toEqual([3, 1]);
  expect(notices.at(-1)?.message).toMatch(/no position: 1/);
});

test('no match gives only the header, and a table with no position is named', async () => {
  expect(await (await openPair(A, B)).rows({ radius: 0.1 })).toHaveLength(1);
  await expect((await openPair(A, 'x,y\nu,v\n')).run({})).rejects.toThrow(/^b\b.*position/);
});

const around = fc.tuple(
  fc.constantFrom([0, 0], [120, 89], [300, -89], [77, 33]),
  fc.integer({ min: -1000, max: 1000 }),
  fc.integer({ min: -1000, max: 1000 }),
);
const anyPoint = around.map(
  ([[lon, lat], x, y]) =>
    [(lon + 360 + (x * (lat ** 2 > 7000 ? 180 : 1)) / 997) % 360, lat + y / 1000] as const,
);
const anyPoints = fc.array(anyPoint, { minLength: 1, maxLength: 150, size: 'max' });
const tableOf = (points: (readonly number[])[]) =>
  `id,ra,dec\n${points.map((point, id) => `${id},${point.join()}\n`).join('')}`;

test('indexed matches equal brute force, for any filter, chunk size and worker count', async () => {
  const platforms = fc.record({
    chunkBytes: fc.integer({ min: 300, max: 5000 }),
    workers: fc.integer({ min: 1, max: 3 }),
  });
  const sheet: SheetInput = {
    position: { lon: 'ra', lat: 'dec', unit: 'deg' },
    steps: [{ kind: 'where', expression: 'id % 5 != 2' }],
  };
  await fc.assert(
    fc.asyncProperty(
      anyPoints,
      anyPoints,
      fc.constantFrom(601.3, 2001.7, 400_000.1),
      fc.boolean(),
      platforms,
      async (a, b, radius, all, platform) => {
        const [, ...rows] = await (
          await openPair(tableOf(a), tableOf(b), sheet, platform)
        ).rows({ radius, all });
        const arcsec = (i: number, j: number) => 3600 * separationDeg(...a[i], ...b[j]);
        const kept = (points: unknown[]) => [...points.keys()].filter((id) => id % 5 !== 2);
        const expected = kept(a).flatMap((i) => {
          const near = kept(b)
            .map((j) => arcsec(i, j))
            .filter((one) => one <= radius);
          return near
            .sort((x, y) => x - y)
            .slice(0, all ? undefined : 1)
            .map((one) => [i, one]);
        });
        expect(rows.map(([id]) => Number(id))).toEqual(expected.map(([id]) => id));
        expect(new Set(rows.map((row) => `${row[0]} ${row[3]}`)).size).toBe(rows.length);
        const errors = rows.flatMap((row, k) =>
          [Number(row[6]), arcsec(Number(row[0]), Number(row[3]))].map((one) =>
            Math.abs(one - expected[k][1]),
          ),
        );
        expect(Math.max(0, ...errors)).toBeLessThan(1e-6);
      },
    ),
    { numRuns: 25 },
  );
});
