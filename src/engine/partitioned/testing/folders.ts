import fc from 'fast-check';
import { type Files, openTable } from '../../../workers/testing/engine';
import { analysis as partition } from '../../analyses/partition';
import { analysis as table } from '../../analyses/table';
import { concatBytes } from '../../bytes';
import type { OutputFile } from '../../job/job';
import type { SheetInput } from '../../recipe/sheet';

export type Folder = Record<string, Uint8Array>;
export type Point = [ra: number, dec: number];

export const POSITION = { lon: 'ra', lat: 'dec', frame: 'icrs', unit: 'deg' } as const;

export async function bytesOf(parts: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all = [];
  for await (const part of parts) all.push(part);
  return concatBytes(all);
}

/** A sink that keeps the files, in the order written, under `out/`. */
export function memoryFolder() {
  const files: Folder = {};
  async function folder(given: AsyncIterable<OutputFile>) {
    for await (const { path, parts } of given) files[`out/${path}`] = await bytesOf(parts);
  }
  return { files, folder };
}

export async function partitioned(input: Files, params: object, sheet: SheetInput = {}) {
  const { files, folder } = memoryFolder();
  const { run } = await openTable(input, sheet, { chunkBytes: 500 });
  return { files, ...(await run(partition, params, { folder })) };
}

/** The rows of a table as lines of CSV, sorted. */
export async function sortedRows(input: Files, select?: string[], sheet: SheetInput = {}) {
  const { csv } = await openTable(input, sheet);
  return (await csv(table, { select })).split('\n').slice(1, -1).sort();
}

export function catalogOf(points: readonly (Point | null)[]): string {
  return `id,ra,dec\n${points.map((point, id) => `${id},${point ?? ','}\n`).join('')}`;
}

const evenly = (min: number, max: number) =>
  fc.noBias(fc.nat(999_983)).map((step) => min + ((max - min) * step) / 999_983);

/** Anywhere, and often on a pole, beside RA 0, or in one tight cluster. */
export const anyPoint: fc.Arbitrary<Point> = fc.oneof(
  fc.tuple(evenly(0, 359.9), evenly(-90, 90)),
  fc.tuple(fc.constantFrom(0, 0.25, 359.75, 180), fc.constantFrom(-90, -89.5, 0, 89.5, 90)),
  fc.tuple(evenly(56.7, 56.7001), evenly(24.1, 24.1001)),
);

/** At least one point, and some rows with none. */
export const anyPoints = fc
  .tuple(anyPoint, fc.array(fc.option(anyPoint, { freq: 12 }), { maxLength: 60, size: 'max' }))
  .map(([first, rest]) => [first, ...rest]);

export const anySkyParams = fc.oneof(
  fc.record({
    by: fc.constant('sky'),
    bands: fc.integer({ min: 1, max: 6 }),
    target: fc.integer({ min: 1, max: 15 }),
    split: fc.constantFrom('equal-width', 'equal-count'),
    format: fc.constantFrom('csv', 'parquet'),
  }),
  fc.record({ by: fc.constant('healpix'), target: fc.integer({ min: 1, max: 15 }) }),
);
