import fc from 'fast-check';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { analysis as esi } from '../engine/analyses/esi';
import { analysis as hist } from '../engine/analyses/hist';
import { analysis as info } from '../engine/analyses/info';
import { analysis as map } from '../engine/analyses/map';
import { analysis as stats } from '../engine/analyses/stats';
import { analysis as table } from '../engine/analyses/table';
import { openTable } from './testing/engine';

const lines = (count: number, line: (row: number) => string) =>
  Array.from({ length: count }, (_, row) => `${line(row)}\n`).join('');

const anyRow = fc.record({
  name: fc.constantFrom('a', 'b', '"c,d"', '"e\n1,2,3,4,5"', '"""f"""', '"\n"'),
  ra: fc.option(fc.double({ min: 0, max: 360, noNaN: true })),
  dec: fc.double({ min: -90, max: 90, noNaN: true }),
  radius: fc.option(fc.integer({ min: 1, max: 300 }).map((n) => n / 100)),
  flux: fc.integer({ min: 1, max: 30 }).map((n) => n / 10),
});

test('chunk size and worker count change no result', async () => {
  const steps = [
    { kind: 'derive', name: 'smeared', expression: 'pl_rade + 0.1 * gaussian()' },
    { kind: 'sample', fraction: 0.8 },
  ] as const;
  async function results(text: string, chunkBytes: number, workers: number) {
    const { csv, run } = await openTable(
      text,
      { steps: [...steps], seed: 7, position: { unit: 'deg' } },
      { chunkBytes, workers },
    );
    const exact = [
      await csv(table, { frame: 'galactic' }),
      await csv(map, { frame: 'ecliptic' }),
      await csv(map, { nside: 1024, value: 'max(smeared)' }),
      await csv(hist, { column: 'smeared', bins: 7 }),
      await csv(esi, { min: 0 }),
    ];
    const summary = (await run(stats, { select: ['smeared', 'dec'] })).result;
    const means = (await run(map, { nside: 1, value: 'mean(pl_insol)' })).result.map.values;
    return {
      exact,
      sums: [...summary.flatMap(({ mean, stddev }) => [mean ?? 0, stddev ?? 0]), ...means],
    };
  }
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyRow, { minLength: 8, maxLength: 40 }),
      fc.integer({ min: 16, max: 400 }),
      async (rows, chunkBytes) => {
        const text = `pl_name,ra,dec,pl_rade,pl_insol\nz,1.5,2.5,1.5,1.5\n${rows.map((row) => `${Object.values(row).join(',')}\n`).join('')}`;
        const [whole, one, three] = [
          await results(text, 1 << 20, 1),
          await results(text, chunkBytes, 1),
          await results(text, chunkBytes, 3),
        ];
        expect(three).toEqual(one);
        expect(one.exact).toEqual(whole.exact);
        expect(one.sums).toEqual(whole.sums.map((value) => expect.closeTo(value, 11)));
      },
    ),
    { numRuns: 12 },
  );
});

describe('a type that only shows late', () => {
  // Longer than what the reader samples at the head, in the middle and at the tail.
  const late = (odd: string, usual: (row: number) => string = String) =>
    `id,value\n${lines(150_000, (row) => `${row},${row === 70_123 ? odd : usual(row)}`)}`;
  const small = { chunkBytes: 200_000 };

  test('widens whole numbers to decimals', async () => {
    const { run } = await openTable(late('0.5'), {}, small);
    const [{ field, count, min }] = (await run(stats, { select: ['value'] })).result;
    expect([field.type, count, min]).toEqual(['float64', 150_000, 0]);
  });

  test('widens numbers to text, and names the line that caused it', async () => {
    const { run } = await openTable(late('twelve'), {}, small);
    const { result, notices } = await run(info);
    expect(result.fields[1].type).toBe('text');
    expect(notices.map(({ message }) => message).join()).toMatch(/"twelve".*line 70125/);
  });

  test('lets a filter compare a column with text although it starts empty', async () => {
    const steps = [{ kind: 'where' as const, expression: "value = 'rare'" }];
    const { csv } = await openTable(
      late('rare', () => ''),
      { steps },
      small,
    );
    expect(await csv(table)).toBe('id,value\n70123,rare\n');
  });
});

test('malformed rows are counted with their line numbers, in whichever chunk they are', async () => {
  const text = `a,b\n${lines(300, (row) => (row % 100 === 50 ? '1,2,3,4' : `${row},"x\ny"`))}`;
  const { run, subject } = await openTable(text, {}, { chunkBytes: 256 });
  expect((await run(table)).result).toBe(297);
  expect(subject.table.malformed().examples.map(({ line }) => line)).toEqual([102, 301, 500]);
});

describe('many files', () => {
  test('with the same columns are one table, in any column order, compressed or not', async () => {
    const { csv, tables } = await openTable({
      'a.csv': 'ra,dec\n1,2\n',
      'b.csv.gz': gzipSync(strToU8('dec,ra\n4.5,3\n')),
      'c.zip': zipSync({
        'part-10.csv': strToU8('ra,dec\n7,8\n'),
        'part-2.csv': strToU8('ra,dec\n5,6\n'),
      }),
    });
    expect(tables).toHaveLength(1);
    expect(await csv(table)).toBe('ra,dec\n1,2\n3,4.5\n5,6\n7,8\n');
  });

  test('with other columns are separate tables', async () => {
    const { tables } = await openTable({
      'stars.csv': 'ra,dec\n1,2\n',
      'fruit.csv': 'kind,price\nfig,2\n',
    });
    expect(tables.map(({ name }) => name)).toEqual(['stars', 'fruit']);
  });

  test('of a Spark folder get the columns in their paths, and not its bookkeeping', async () => {
    const { csv, tables } = await openTable({
      'out/_SUCCESS': '',
      'out/year=2020/.part-0.csv.crc': 'crc',
      'out/year=2020/part-0.csv': 'a,b\n1,2\n',
      'out/year=__HIVE_DEFAULT_PARTITION__/part-0.csv': 'a,b\n3,4\n',
    });
    expect(tables[0].name).toBe('out');
    expect((await csv(table)).split('\n').sort()).toEqual(['', '1,2,2020', '3,4,', 'a,b,year']);
  });

  test('are named by a CREATE TABLE file that comes with them', async () => {
    const { csv } = await openTable({
      'Source.sql': 'CREATE TABLE Source (id BIGINT, flux FLOAT);',
      'source-1': '1,2.5\n2,NULL\n',
    });
    expect(await csv(table)).toBe('id,flux\n1,2.5\n2,\n');
  });
});

test('two equal samples draw apart, and so keep a quarter', async () => {
  const half = { kind: 'sample', fraction: 0.5 } as const;
  const { run } = await openTable(`a,b\n${lines(4000, (row) => `${row},1`)}`, {
    steps: [half, half],
  });
  expect((await run(table)).result / 4000).toBeCloseTo(0.25, 1);
});

describe('the position', () => {
  test('can be in derived columns', async () => {
    const steps = [{ kind: 'derive' as const, name: 'east', expression: 'x * 10' }];
    const { csv } = await openTable('x,y\n9,45\n', { steps, position: { lon: 'east', lat: 'y' } });
    expect(await csv(table, { select: ['x'], frame: 'icrs' })).toBe('x,sky_lon,sky_lat\n9,90,45\n');
  });

  test('outlives a step that drops its columns', async () => {
    const { run } = await openTable('n,ra,dec\na,100,20\n', {
      steps: [{ kind: 'select', columns: ['n'] }],
    });
    expect((await run(map)).result.rows).toBe(1);
  });

  test('is asked for by name when a map has none', async () => {
    const { run } = await openTable('kind,price\nfig,2\n');
    await expect(run(map)).rejects.toThrow(/needs a position.*--lon/);
  });
});

test.each([
  [{ kind: 'range', column: 'v', min: -1, max: 2 }, 'a,b'],
  [{ kind: 'range', column: 'when', min: 86_400, max: 86_400 }, 'b'],
  [{ kind: 'range', column: 'v * 2', min: 5, max: 7 }, "it's"],
  [{ kind: 'values', column: 'odd name', values: ["it's", 'a'] }, "a,it's"],
  [{ kind: 'values', column: 'v', values: [null, '2'] }, 'b,d'],
  [{ kind: 'cone', lonDeg: 0, latDeg: 0, radiusDeg: 2 }, 'a,b'],
  [{ kind: 'box', lonMinDeg: 350, lonMaxDeg: 0.5, latMinDeg: -5, latMaxDeg: 5 }, 'b'],
])('the step %j keeps %s', async (step, kept) => {
  const text =
    "odd name,ra,dec,v,when\na,1,0,-1,1970-01-01\nb,359,0,2,1970-01-02\nit's,100,40,3,1970-01-03\nd,,,,\n";
  const { csv } = await openTable(text, { steps: [step as never] });
  expect((await csv(table, { select: ['odd name'] })).trim().split('\n').slice(1).join()).toBe(
    kept,
  );
});
