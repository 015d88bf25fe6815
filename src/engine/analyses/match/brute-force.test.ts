import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { uniform } from '../../random';
import type { SheetInput } from '../../recipe/sheet';
import { separationDeg } from '../../sky/regions';
import { openPair } from './testing/open-pair';

/** Few enough that rows share them: across longitude 0, round both poles, and in a tiny field. */
const PLACES = range(120).map((i): [number, number] => {
  const [u, v] = [uniform(1, i), uniform(2, i)];
  if (i % 4 === 0) return [(359.5 + u) % 360, v - 0.5];
  if (i % 4 === 1) return [77 + u / 1000, 33 + v / 1000];
  return [360 * u, (i % 4 === 2 ? 1 : -1) * (i < 4 ? 90 : 90 - v)];
});

const anyRow = fc.record({
  place: fc.option(fc.oneof(fc.nat(PLACES.length - 1), fc.nat(30)), { freq: 20 }),
  size: fc.constantFrom(0, 0.7, 0.7, 1.3, 900, 900, 5000, 4e5, -1, null),
});
type Row = typeof anyRow extends fc.Arbitrary<infer One> ? One : never;
const anyTable = fc.array(anyRow, { minLength: 1, maxLength: 60, size: 'max' });

const csvOf = (rows: Row[]) =>
  `id,ra,dec,size\n${rows.map(({ place, size }, id) => `${id},${PLACES[place ?? -1] ?? ','},${size ?? ''}\n`).join('')}`;

const SHEET: SheetInput = {
  read: { types: { ra: 'float64', dec: 'float64', size: 'float64' } },
  position: { lon: 'ra', lat: 'dec', unit: 'deg' },
  steps: [{ kind: 'where', expression: 'id % 5 != 2' }],
};
const idsOf = (rows: Row[]) => range(rows.length).filter((id) => id % 5 !== 2);

type Radius = number | 'size';
const anyParams = fc.record({
  radii: fc.constantFrom<[Radius, Radius]>(
    [1.5, 0],
    [1200, 0],
    [4e5, 0],
    [648_000, 0],
    ['size', 0],
    [0, 'size'],
    ['size', 'size'],
    [600, 'size'],
  ),
  self: fc.boolean(),
  once: fc.boolean(),
  keep: fc.constantFrom('matched', 'all', 'unmatched'),
});

type Pair = { i: number; j: number; arcsec: number };

function bruteForce(
  a: Row[],
  b: Row[],
  [radius, otherRadius]: Radius[],
  mode: string,
  self: boolean,
): Pair[] {
  const reach = ({ size }: Row, own: Radius, beside: Radius) =>
    own !== 'size' ? own : size !== null && size >= 0 ? size : beside === 0 ? NaN : 0;
  const within = idsOf(a).flatMap((i) =>
    idsOf(b).flatMap((j) => {
      const [from, to] = [a[i].place, b[j].place];
      if (from === null || to === null || (self && i === j)) return [];
      const arcsec = 3600 * separationDeg(...PLACES[from], ...PLACES[to]);
      const limit = reach(a[i], radius, otherRadius) + reach(b[j], otherRadius, radius);
      return arcsec <= limit ? [{ i, j, arcsec }] : [];
    }),
  );
  const [firsts, seconds] = [new Set<number>(), new Set<number>()];
  return within
    .sort((x, y) => x.arcsec - y.arcsec)
    .filter(({ i, j }) => {
      if (mode !== 'all' && (firsts.has(i) || (mode === 'oneToOne' && seconds.has(j))))
        return false;
      return firsts.add(i) && seconds.add(j);
    })
    .sort((x, y) => x.i - y.i);
}

const anyCuts = fc.record({
  chunkBytes: fc.integer({ min: 500, max: 3000 }),
  workers: fc.integer({ min: 1, max: 3 }),
  cellRows: fc.integer({ min: 4, max: 40 }),
  sliceCells: fc.integer({ min: 100, max: 2000 }),
});

test.each(['nearest', 'all', 'oneToOne'])(
  '%s equals brute force, however the work is cut',
  async (mode) => {
    const property = fc.asyncProperty(
      anyTable,
      anyTable,
      anyParams,
      anyCuts,
      async (a, b, given, cuts) => {
        const { radii, self, keep } = given;
        const isMutual = radii[0] === radii[1] || !radii.includes('size');
        const once = given.once && self && isMutual && mode !== 'nearest';
        const params = {
          radius: radii[0],
          otherRadius: radii[1],
          self,
          once,
          keep,
          ...(mode !== 'nearest' && { [mode]: true }),
        };
        const pairs = bruteForce(a, self ? a : b, radii, mode, self).filter(
          ({ i, j }) => !once || i < j,
        );
        const expected = idsOf(a).flatMap((id) => {
          const own = pairs
            .filter(({ i }) => i === id)
            .map(({ j, arcsec }) => [`${id} ${j}`, expect.closeTo(arcsec, 2)]);
          if (own.length > 0) return keep === 'unmatched' ? [] : own;
          return keep === 'matched' ? [] : [[`${id} `, 0]];
        });
        const { chunkBytes, workers, ...limits } = cuts;
        const pair = await openPair(
          csvOf(a),
          self ? null : csvOf(b),
          SHEET,
          { chunkBytes, workers },
          limits,
        );
        const [, ...rows] = await pair.rows(params);
        expect(rows.map((row) => [`${row[0]} ${row[4] ?? ''}`, Number(row[8] ?? 0)])).toEqual(
          expected,
        );

        const { result } = await pair.run(params);
        const { eastArcsec, northArcsec } = result.sample;
        expect([result.pairs, sum(result.counts), result.matched, result.otherMatched]).toEqual([
          pairs.length,
          pairs.length,
          new Set(pairs.map(({ i }) => i)).size,
          new Set(pairs.map(({ j }) => j)).size,
        ]);
        expect([...eastArcsec].map((east, k) => Math.hypot(east, northArcsec[k]))).toEqual(
          pairs.map(({ arcsec }) => expect.closeTo(arcsec, 2)),
        );
      },
    );
    await fc.assert(property, { numRuns: 12 });
  },
);
