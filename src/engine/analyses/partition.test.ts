import { range, rollup, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blobStore } from '../../workers/browser/store';
import { openTable } from '../../workers/testing/engine';
import { zipStream } from '../formats/archive/zip-writer';
import { loadWriter } from '../formats/writers';
import type { OutputFile } from '../job/job';
import { entriesOf, parseIndex } from '../partitioned/index-file';
import {
  anyPoints,
  anySkyParams,
  bytesOf,
  catalogOf,
  type Folder,
  memoryFolder,
  partitioned,
  type Point,
  POSITION,
  sortedRows,
} from '../partitioned/testing/folders';
import { withPosition } from '../position/declare';
import { uniform } from '../random';
import { nestedPixel } from '../sky/healpix';
import { floatColumn } from '../table/column';
import type { Field } from '../table/field';
import { anyBatch } from '../testing/tables';
import { analysis } from './partition';
import { streamOf } from './partition/files';
import { writePartitions } from './partition/write';
import { analysis as table } from './table';

const position = POSITION;
const FEW = { numRuns: 20 };
const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const indexIn = (files: Folder) => parseIndex(text(files['out/_partitions.json']), 'index');
const scattered = (count: number) =>
  range(count).map((i): Point => [360 * uniform(1, i), 180 * uniform(2, i) - 90]);

async function counted(points: (Point | null)[], params: object) {
  const { run } = await openTable(catalogOf(points), { position }, { chunkBytes: 300 });
  return run(analysis, params);
}

/** The interval of each value, from the whole list at once. */
function intervals(values: number[], count: number, split: string): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const [min, max] = [sorted[0], sorted[sorted.length - 1]];
  const cuts = range(1, count).map((cut) => sorted[Math.floor((cut * sorted.length) / count)]);
  return values.map((value) =>
    split === 'equal-count'
      ? cuts.filter((cut) => cut <= value).length
      : Math.min(count - 1, Math.floor(((value - min) / (max - min)) * count) || 0),
  );
}

describe('rules', () => {
  test.each(['equal-width', 'equal-count'])('%s rectangles equal brute force', async (split) => {
    const sizes = fc.integer({ min: 1, max: 9 });
    const property = fc.asyncProperty(anyPoints, sizes, sizes, async (all, bands, target) => {
      const points = all.filter((point) => point !== null);
      const bandOf = intervals(
        points.map(([, dec]) => dec),
        bands,
        split,
      );
      const expected = range(bands).flatMap((part_decl) => {
        const band = points.filter((_, i) => bandOf[i] === part_decl);
        const count = Math.ceil(band.length / target);
        const rectangleOf = intervals(
          band.map(([ra]) => ra),
          count,
          split,
        );
        return range(count).flatMap((part_ra) => {
          const inside = band.filter((_, i) => rectangleOf[i] === part_ra);
          const [ras, decs] = [inside.map(([ra]) => ra), inside.map(([, dec]) => dec)];
          const [ra_min, ra_max] = [Math.min(...ras), Math.max(...ras)];
          const [decl_min, decl_max] = [Math.min(...decs), Math.max(...decs)];
          const bounds = { ra_min, ra_max, decl_min, decl_max };
          return inside.length > 0 ? [{ part_decl, part_ra, count: inside.length, ...bounds }] : [];
        });
      });
      const { result } = await counted(all, { bands, target, split });
      expect(result.partitions).toEqual(expected);
      expect(result.unplaced).toBe(all.length - points.length);
    });
    await fc.assert(property, FEW);
  });

  test('quantiles are exact for values spread over hundreds of powers of ten', async () => {
    const points = range(200).map((i): Point => [10 ** -i, 0]);
    const { result } = await counted(points, { bands: 1, target: 20, split: 'equal-count' });
    expect(result.partitions.map(({ count }) => count)).toEqual(Array(10).fill(20));
  });

  test('a pixel is split exactly while it has more rows than the target', async () => {
    const property = fc.asyncProperty(
      anyPoints,
      fc.integer({ min: 1, max: 9 }),
      async (all, target) => {
        const points = all.filter((point) => point !== null);
        function leaves(order: number, pixel: number): object[] {
          const count = points.filter((point) => nestedPixel(order, ...point) === pixel).length;
          if (count <= target || order === 19) return count > 0 ? [{ order, pixel, count }] : [];
          return range(4).flatMap((child) => leaves(order + 1, 4 * pixel + child));
        }
        const { result } = await counted(all, { by: 'healpix', target });
        expect(result.partitions).toEqual(range(12).flatMap((pixel) => leaves(0, pixel)));
      },
    );
    await fc.assert(property, FEW);
  });

  test('many rows on one spot stay in one pixel, with a notice', async () => {
    const { result, notices } = await counted(Array(50).fill([10, 20]), {
      by: 'healpix',
      target: 5,
    });
    expect(result.partitions).toEqual([{ order: 19, pixel: nestedPixel(19, 10, 20), count: 50 }]);
    expect(notices).toContainEqual({ message: expect.stringContaining('on one spot') });
  });

  test.each([
    ['start', '2019-01-06T23:59:59,2019-01-07T00:00:00'],
    ['mjd', '58489.99,58490'],
    ['jd', '2458490.49,2458490.5'],
    ['unix_time', '1546819199,1546819200'],
  ])('days before the first Monday are in the year before, in a column %s', async (name, times) => {
    const { csv } = await openTable(`id,${name}\n1,${times.replace(',', '\n2,')}\n3,\n`);
    expect(await csv(analysis, { by: 'week' })).toBe('year,week,count\n2018,52,1\n2019,0,1\n');
  });

  test.each([
    [{ by: 'week', time: 'id' }, /neither Julian Dates nor Unix times/],
    [{ by: 'week' }, /no column that looks like a time/],
    [{ by: 'healpix', bands: 3 }, /bands.*no use/],
    [{ by: 'week', format: 'csv' }, /always Parquet/],
  ])('%o is refused', async (params, message) => {
    await expect(counted([[1, 2]], params)).rejects.toThrow(message);
  });
});

describe('files', () => {
  test('every row is in exactly one file, as the index says, and reopening gives it back', async () => {
    const property = fc.asyncProperty(anyPoints, anySkyParams, async (points, params) => {
      const input = catalogOf(points);
      const { files } = await partitioned(input, params, { position });
      const entries = entriesOf(indexIn(files));
      const ids = [];
      for (const { path, count } of entries) {
        const own = await sortedRows({ one: files[`out/${path}`] }, ['id'], { position: null });
        expect(own).toHaveLength(count);
        ids.push(...own.map(Number));
      }
      expect(ids.sort((a, b) => a - b)).toEqual(range(points.length));
      expect(await sortedRows(files, ['id', 'ra', 'dec'])).toEqual(await sortedRows(input));
    });
    await fc.assert(property, { numRuns: 12 });
  });

  test('partitions give back every type, with names and units', async () => {
    const writer = await loadWriter('parquet');
    const kinds = fc.constantFrom(
      { target: 1 },
      { format: 'parquet', target: 3 },
      { by: 'healpix', target: 3 },
    );
    const batches = anyBatch().filter(({ rows }) => rows > 0);
    const property = fc.asyncProperty(batches, kinds, async (batch, params) => {
      const sky = ['ra', 'dec'].map((name): Field => ({ name, type: 'float64', unit: 'deg' }));
      const degrees = () =>
        floatColumn(Float64Array.from(range(batch.rows), (i) => 80 * uniform(3, i)));
      const fields = [...batch.fields, ...sky];
      const plan = { name: 'all', fields };
      const columns = [...batch.columns, degrees(), degrees()];
      const piece = await writer.encode({ fields, columns, rows: batch.rows }, plan);
      const input = await bytesOf(writer.assemble(streamOf(piece), plan));
      const { files } = await partitioned(input, params);
      const names = fields.map(({ name }) => name);
      expect(await sortedRows(files, names)).toEqual(await sortedRows(input));
      // In CSV a list is text.
      if (!('format' in params || 'by' in params) && fields.some(({ item }) => item)) return;
      const declared = withPosition(fields, { lon: 'ra', lat: 'dec', frame: 'icrs', unit: 'deg' });
      expect((await openTable(files)).tables[0].fields.slice(-fields.length)).toMatchObject(
        declared,
      );
    });
    await fc.assert(property, FEW);
  });

  test.each([{ target: 40 }, { target: 1000, bands: 1 }, { by: 'healpix', target: 200 }])(
    'little memory changes no row and no order, for %o',
    async (given) => {
      const input = catalogOf([...scattered(600), null]);
      const { engine, subject } = await openTable(input, { position }, { chunkBytes: 2000 });
      const params = analysis.params.parse(given);
      const { files, folder } = memoryFolder();
      await engine.withJob(subject, { kind: 'partition' }, {}, async (job) =>
        writePartitions(job, { cut: await analysis.run(job, params), params }, folder, 600),
      );
      const roomy = await partitioned(input, given, { position });
      const [little, much] = await Promise.all([files, roomy.files].map((one) => openTable(one)));
      expect(await little.csv(table)).toBe(await much.csv(table));
    },
  );

  test('a HATS catalog is sorted by _healpix_29, and gets ICRS degrees where it has none', async () => {
    const input = catalogOf(scattered(40)).replace('ra,dec', 'glon,glat');
    const { files } = await partitioned(input, { by: 'healpix', target: 10 });
    expect(text(files['out/hats.properties'])).toContain('hats_col_ra=ra_icrs\n');
    const { csv } = await openTable(files);
    const lines = (await csv(table, { select: ['_healpix_29', 'healpix(29)'] })).trim().split('\n');
    const pairs = lines.slice(1).map((line) => line.split(',').map(BigInt));
    expect(pairs).toHaveLength(40);
    pairs.forEach(([stored, computed], i) => {
      expect(stored).toBe(computed);
      expect(stored).toBeGreaterThan(pairs[i - 1]?.[0] ?? -1n);
    });
  });

  test('weeks and years each hold every row once, and reopening doubles none', async () => {
    const times = fc.date({
      min: new Date('1968-12-01'),
      max: new Date('1971-02-01'),
      noInvalidDate: true,
    });
    const property = fc.asyncProperty(
      fc.array(times, { minLength: 1, maxLength: 12 }),
      async (dates) => {
        const input = `id,start\n${dates.map((date, id) => `${id},${date.toISOString()}\n`).join('')}-1,\n`;
        const { files, result } = await partitioned({ 'log.csv': input }, { by: 'week' });
        const weekOf = (date: Date) => {
          const monday = new Date(+date - ((date.getUTCDay() + 6) % 7) * 864e5);
          const year = monday.getUTCFullYear();
          return `${year}/weeks/log_${year}_${Math.floor((+monday - Date.UTC(year, 0)) / 7 / 864e5)}.parquet`;
        };
        expect(new Map(indexIn(files).partitions.map(({ path, count }) => [path, count]))).toEqual(
          new Map(rollup(dates, (some) => some.length, weekOf)),
        );
        expect(sum(result.partitions, ({ count }) => count)).toBe(dates.length);
        const rows = await sortedRows(input);
        const only = (pattern: RegExp) =>
          Object.fromEntries(Object.entries(files).filter(([path]) => pattern.test(path)));
        for (const some of [
          files,
          only(/\.parquet$/),
          only(/weeks|no-time/),
          only(/_\d{4}\.|no-time/),
        ]) {
          expect(await sortedRows(some)).toEqual(rows);
        }
      },
    );
    await fc.assert(property, { numRuns: 10 });
  });

  test('a zip of partitions reopens, and its spill is freed', async () => {
    const input = catalogOf([...scattered(30), null]);
    const kept = new Set<string>();
    const store: typeof blobStore = {
      ...blobStore,
      save: (name, parts) => (kept.add(name), blobStore.save(name, parts)),
      discard: async ({ name }) => void kept.delete(name),
    };
    let zip: Uint8Array = new Uint8Array();
    const folder = async (files: AsyncIterable<OutputFile>) =>
      void (zip = await bytesOf(zipStream(files)));
    const { run } = await openTable(input, {}, { store });
    const { notices } = await run(analysis, { target: 5 }, { folder });
    expect(kept.size).toBe(0);
    expect(notices).toContainEqual({
      message: expect.stringMatching(/no position.*: 1\..*no-position/),
    });
    expect(await sortedRows({ 'out.zip': zip })).toEqual(await sortedRows(input));
  });

  test('a type that proves too narrow late in the file is widened before anything is written', async () => {
    const lines = scattered(4000).map((point, i) => `${i === 3000 ? 'x' : i},${point}\n`);
    const input = `id,ra,dec\n${lines.join('')}`;
    const { files, folder } = memoryFolder();
    const { run } = await openTable(input);
    await run(analysis, { format: 'parquet', target: 2000 }, { folder });
    expect(await sortedRows(files)).toEqual(await sortedRows(input));
  });

  test('rectangles have no header when the input had none, and reopen with its names', async () => {
    const schema = 'CREATE TABLE t (code TEXT, ra DOUBLE, decl DOUBLE)';
    const { files } = await partitioned('007,1.5,2.5\n', {}, { read: { schema } });
    expect(text(files['out/0-0/part-00000.csv'])).toBe('007,1.5,2.5\n');
    expect(await (await openTable(files)).csv(table)).toBe('code,ra,decl\n007,1.5,2.5\n');
  });

  test('a table with no row on the sky is not written', async () => {
    await expect(partitioned(catalogOf([null]), {}, { position })).rejects.toThrow(
      /No row has a position/,
    );
  });
});
