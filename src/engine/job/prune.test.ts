import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Files, openTable } from '../../workers/testing/engine';
import { analysis as table } from '../analyses/table';
import {
  anyPoint,
  anyPoints,
  anySkyParams,
  catalogOf,
  partitioned,
  POSITION,
  sortedRows,
} from '../partitioned/testing/folders';
import type { SheetInput } from '../recipe/sheet';
import { FRAMES } from '../sky/frame-names';

const anyCone = fc
  .tuple(
    anyPoint,
    fc.constantFrom(0, 1e-5, 0.5, 1, 20, 100, 180),
    fc.constantFrom(...FRAMES, 'icrs'),
  )
  .map(([[lonDeg, latDeg], radiusDeg, frame]) => ({
    kind: 'cone' as const,
    lonDeg,
    latDeg,
    radiusDeg,
    frame,
  }));

test('pruned cones equal brute force, in any frame of the table and of the cone', async () => {
  const frames = fc.constantFrom('icrs', 'icrs', 'galactic', 'fk4' as const);
  const cones = fc.array(anyCone, { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(
    anyPoints,
    anySkyParams,
    frames,
    cones,
    async (points, params, frame, some) => {
      const [input, position] = [catalogOf(points), { ...POSITION, frame }];
      const { files } = await partitioned(input, params, { position });
      for (const cone of some) {
        const expected = await sortedRows(input, ['id'], { position, steps: [cone] });
        expect(await sortedRows(files, ['id'], { steps: [cone] })).toEqual(expected);
      }
    },
  );
  await fc.assert(property, { numRuns: 12 });
});

const CORNERS = catalogOf([
  [0.1, 0.1],
  [359.9, 0.1],
  [180, 0.1],
  [10, 89.9],
  [190, 89.9],
  [100, -89.9],
  null,
]);

async function search(files: Files, expression: string, sheet: SheetInput = {}) {
  const { run } = await openTable(files, { ...sheet, steps: [{ kind: 'where', expression }] });
  const { result, pruning } = await run(table);
  return { rows: result, read: pruning.files - pruning.skipped };
}

test.each([
  { bands: 3, target: 1 },
  { bands: 3, target: 1, format: 'parquet' },
  { by: 'healpix', target: 1 },
])('a cone reads only the files that it touches, for %o', async (params) => {
  const { files } = await partitioned(CORNERS, params, { position: POSITION });
  expect(await search(files, 'in_cone(0, 0.1, 0.15)')).toMatchObject({ rows: 2 });
  expect((await search(files, 'in_cone(0, 0.1, 0.15)')).read).toBeLessThanOrEqual(2);
  expect(await search(files, 'in_cone(100, 89.9, 1)')).toEqual({ rows: 2, read: 2 });
  expect(await search(files, 'in_cone(280, -89.9, 0.3)')).toEqual({ rows: 1, read: 1 });
  expect(await search(files, 'in_cone(270, -60, 1)')).toEqual({ rows: 0, read: 0 });
  expect(await search(files, 'in_cone(270, -60, 1) or id = 2')).toMatchObject({ rows: 1 });
  expect(await search(files, 'not in_cone(270, -60, 1)')).toMatchObject({ rows: 6 });
});

test('saving a cone leaves the CSV files that it does not touch unread', async () => {
  const { files } = await partitioned(CORNERS, { bands: 3, target: 1 }, { position: POSITION });
  const steps = [{ kind: 'where', expression: 'in_cone(100, -89.9, 1)' } as const];
  const { csv, subject } = await openTable(files, { steps });
  expect(await csv(table)).toBe('id,ra,dec\n5,100,-89.9\n');
  expect(subject.table.chunks.filter(({ facts }) => facts)).toHaveLength(1);
});

test('partitions are not skipped by a position that they were not cut by', async () => {
  const { files } = await partitioned(CORNERS, { bands: 3, target: 1 }, { position: POSITION });
  const position = { ...POSITION, frame: 'galactic' } as const;
  expect(await search(files, "in_cone(180, 0, 1, 'galactic')", { position })).toEqual({
    rows: 1,
    read: 7,
  });
});

test('statistics rule out Parquet files, also with longitudes outside 0 to 360', async () => {
  const input = catalogOf([
    [-0.5, 0.5],
    [-1.5, 0.5],
    [360.5, 40.5],
    [361.5, 40.5],
  ]);
  const { files } = await partitioned(
    input,
    { bands: 2, format: 'parquet' },
    { position: POSITION },
  );
  delete files['out/_partitions.json'];
  expect(await search(files, 'in_cone(359.5, 0.5, 0.1)')).toEqual({ rows: 1, read: 1 });
  expect(await search(files, 'in_cone(0.5, 40.5, 0.1)')).toEqual({ rows: 1, read: 1 });
  expect(await search(files, 'dec > 10')).toEqual({ rows: 2, read: 1 });
});
