import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineAnalysis } from '../job/job';
import { batchOf } from '../table/batch';
import { type Cell, type ColumnType, type Field, SCALAR_TYPES } from '../table/field';
import { analysis as join } from './join';
import { keysOf } from './join/keys';
import { reportJoin } from './join/report';
import { writeJoin } from './join/write';
import { bothTables } from './shared/both-tables';
import { KEEPS } from './shared/keep';
import { openTables } from './testing/several-tables';

const STARS = 'id,ra,dec\n1,10,20\n2,11,21\n,12,22\n3,13,23\n2,14,24\n';
const NOTES = 'id,note,ra\n3,c,0\n2,b1,0\n9,z,0\n,empty,0\n2,b2,0\n';

/** A table of one key, and of the number of each row. */
const keyed = (type: ColumnType, cells: Cell[]) =>
  batchOf([
    [{ name: 'key', type }, cells],
    [{ name: 'row', type: 'int32' }, [...cells.keys()]],
  ]);

async function pairsOf(a: ReturnType<typeof keyed>, b: ReturnType<typeof keyed>) {
  const tables = await openTables([a, b]);
  const saved = await tables.reopen(join, { on: ['key'] });
  const { said } = await tables.print(join, { on: ['key'] });
  return { pairs: (await saved.print({ select: ['row', 'row_2'] })).slice(1), said };
}

describe('the rows', () => {
  test('come in the first table’s order, then the second’s, and null matches nothing', async () => {
    const { lines, said } = await (await openTables([STARS, NOTES])).print(join, { on: ['id'] });
    expect(lines).toEqual([
      'id,ra,dec,note,ra_2',
      ...['2,11,21,b1,0', '2,11,21,b2,0', '3,13,23,c,0', '2,14,24,b1,0', '2,14,24,b2,0'],
    ]);
    expect(said).toMatch(/Rows of a with a match in b: 3 of 5/);
    expect(said).toMatch(/Rows of b that cannot match because their key is empty: 1/);
  });

  test('that are unmatched have only the first table’s columns', async () => {
    const tables = await openTables([STARS, NOTES]);
    const { lines } = await tables.print(join, { on: ['id'], keep: 'unmatched' });
    expect(lines).toEqual(['id,ra,dec', '1,10,20', ',12,22']);
  });

  test.each(['csv', 'parquet', 'fits', 'votable', 'arrow'] as const)(
    'with no match have nulls of every type in %s',
    async (format) => {
      const cells = [true, 1, 2n, 3n, 0.5, 0.25, 'x', 0n, 1_000_000n];
      const columns = SCALAR_TYPES.map((type, at): [Field, Cell[]] => [
        { name: type, type },
        [cells[at]],
      ]);
      const second = batchOf([[{ name: 'id', type: 'int32' }, [3]], ...columns]);
      const tables = await openTables([STARS, second]);
      const saved = await tables.reopen(join, { on: ['id'], keep: 'all' }, format);
      const lines = await saved.print({ select: SCALAR_TYPES });
      expect(lines[4]).toMatch(/^true,1,2,3,0.5,0.25,x,1970-01-01.*,1970-01-01T00:00:01$/);
      // FITS has no null for a float but NaN.
      expect(lines[5].replaceAll('NaN', '')).toBe('"",,,,,,,,');
    },
  );

  test('take the second table’s position only when the first has none', async () => {
    const galactic = batchOf([
      [{ name: 'id', type: 'int32' }, [3]],
      ...(['lon', 'lat'] as const).map((axis): [Field, Cell[]] => [
        {
          name: `p_${axis}`,
          type: 'float64',
          sky: { axis, system: { frame: 'galactic' }, main: true },
        },
        [30],
      ]),
    ]);
    const positionOf = async (first: string) =>
      (await (await openTables([first, galactic])).reopen(join, { on: ['id'] })).position;
    expect(await positionOf(STARS)).toMatchObject({ lon: 'ra', frame: 'icrs' });
    expect(await positionOf('id,p_lon\n3,x\n')).toMatchObject({
      lon: 'p_lon_2',
      frame: 'galactic',
    });
  });

  test('are refused, and still counted, when keys that repeat in both make too many', async () => {
    const same = `id\n${'1\n'.repeat(8000)}`;
    const tables = await openTables([same, same]);
    await expect(tables.print(join, { on: ['id'] })).rejects.toThrow(/repeat in both.*64,000,000/);
    expect((await tables.run(join, { on: ['id'] })).result.pairs).toBe(64e6);
    expect((await tables.print(join, { on: ['id'], keep: 'unmatched' })).lines).toEqual(['id']);
  });
});

describe('keys', () => {
  test('of 64 bits are exact, signed against unsigned too', async () => {
    const signed = keyed('int64', [-1n, 2n ** 63n - 1n, 2n ** 53n + 1n]);
    const unsigned = keyed('uint64', [2n ** 64n - 1n, 2n ** 53n, 2n ** 63n - 1n]);
    expect((await pairsOf(signed, unsigned)).pairs).toEqual(['1,2']);
  });

  test('that are floats match only an equal integer, and NaN matches nothing', async () => {
    const floats = keyed('float64', [2 ** 60, 1.5, -0, NaN, 2 ** 64, Infinity]);
    const { pairs, said } = await pairsOf(
      floats,
      keyed('int64', [2n ** 60n + 1n, 2n ** 60n, 1n, 0n]),
    );
    expect(pairs).toEqual(['0,1', '2,3']);
    expect(said).toMatch(/"key" of a seem to have lost digits/);
    expect((await pairsOf(floats, keyed('float32', [NaN, 0, 1.5]))).pairs).toEqual(['1,2', '2,1']);
  });

  test('in text match the integer that they spell, with a notice', async () => {
    const texts = keyed('text', ['007', ' 7 ', '+7.0', '7.5', '7e0', 'HD 7', '', '-0']);
    const { pairs, said } = await pairsOf(texts, keyed('int32', [7, 0]));
    expect(pairs).toEqual(['0,0', '1,0', '2,0', '7,1']);
    expect(said).toMatch(/"key" of a is text and "key" of b holds integers/);
    expect(said).toMatch(/not integers.*: 4, such as 7\.5/);
    expect((await pairsOf(texts, keyed('text', ['7', '007']))).pairs).toEqual(['0,1']);
  });

  test.each([
    ['floats', '6.41293E+16\n6.41674E+16'],
    ['text', 'none\n6.41293E+16'],
    ['integers', '64129294866302300\n64167365456697800'],
  ])('that a spreadsheet has rounded into %s get a warning', async (_, ids) => {
    const tables = await openTables(['source_id\n64129294866302336\n', `id\n${ids}\n`]);
    const { lines, said } = await tables.print(join, { on: ['source_id=id'] });
    expect(lines).toHaveLength(1);
    expect(said).toMatch(/"id" of b (seem to|may) have lost digits/);
  });

  test('may be expressions, and columns with any name', async () => {
    const tables = await openTables(['name,x=y\nVega,1\nVega,2\n', 'Star name,n\nVEGA,2\n']);
    const { lines } = await tables.print(join, {
      on: ['lower(name)=lower(`Star name`)', '`x=y`=n'],
    });
    expect(lines.slice(1)).toEqual(['Vega,2,VEGA,2']);
  });

  test('that are missing or cannot be compared are refused by name', async () => {
    const tables = await openTables([STARS, 'id,day\n1,2020-01-01\n']);
    const refusal = (on: string[]) => expect(tables.print(join, { on })).rejects;
    await refusal(['id=day']).toThrow(/"id" of a holds integers and "day" of b holds times/);
    await refusal(['dec']).toThrow(/key in b.*dec/);
    await refusal([]).toThrow(/needs a key.*--on id$/);
  });

  test('whose type shows only late in a file are still compared', async () => {
    const late = `name,n\n${',1\n'.repeat(30_000)}2020-01-01,2\n`;
    const tables = await openTables(['name\n2020-01-01\n', late], { chunkBytes: 30_000 });
    expect((await tables.print(join, { on: ['name'] })).lines).toEqual(['name,n', '2020-01-01,2']);
  });
});

test('the report counts each side, and gives examples', async () => {
  const { result } = await (await openTables([STARS, NOTES])).run(join, { on: ['id'] });
  const repeats = [{ key: ['2'], rows: 2 }];
  expect(result).toMatchObject({
    pairs: 5,
    manyToMany: 1,
    sides: [
      { rows: 5, matched: 3, nulls: 1, repeatedKeys: 1, repeats, missing: [{ key: ['1'] }] },
      { rows: 5, matched: 3, nulls: 1, repeatedKeys: 1, repeats, missing: [{ key: ['9'] }] },
    ],
  });
});

test('any chunks, buckets and filters give the rows and counts of a loop over all pairs', async () => {
  const key = fc.tuple(fc.option(fc.nat(5)), fc.option(fc.constantFrom('x', 'y')));
  const rows = fc.array(key, { maxLength: 40, size: 'max' });
  const csvOf = (keys: (number | string | null)[][]) =>
    `n,t,row\n0,w,-1\n${keys.map((one, row) => `${one.join()},${row}\n`).join('')}`;
  const filtered = { steps: [{ kind: 'where' as const, expression: 'row >= 0 and row % 7 != 3' }] };
  const sizes = fc.record({
    smallRows: fc.constantFrom(0, 100),
    bucketRows: fc.constantFrom(15, 100),
  });
  const property = fc.asyncProperty(
    rows,
    rows,
    fc.constantFrom(...KEEPS),
    sizes,
    async (a, b, keep, sizes) => {
      const on = ['n', 't'];
      const sized = defineAnalysis({
        ...join,
        run: (job) => reportJoin(bothTables(job), keysOf(on, ...bothTables(job)), sizes.bucketRows),
        save: (job, _, target) =>
          writeJoin(bothTables(job), { keys: keysOf(on, ...bothTables(job)), keep, sizes }, target),
      });
      const tables = await openTables(
        [
          [csvOf(a), filtered],
          [csvOf(b), filtered],
        ],
        { chunkBytes: 128 },
      );
      const [as, bs] = [a, b].map((keys) => [...keys.entries()].filter(([row]) => row % 7 !== 3));
      const found = as.map(([, own]) =>
        bs
          .filter(([, theirs]) => !own.includes(null) && own.join() === theirs.join())
          .map(([row]) => row),
      );
      const expected = as.flatMap(([row, own], at) => {
        const start = `${own.join()},${row}`;
        if (found[at].length === 0)
          return { matched: [], all: `${start},`, unmatched: start }[keep];
        return keep === 'unmatched' ? [] : found[at].map((other) => `${start},${other}`);
      });
      expect((await tables.print(sized)).lines.slice(1)).toEqual(expected);
      expect((await tables.run(sized)).result).toMatchObject({
        pairs: found.flat().length,
        sides: [
          { rows: as.length, matched: found.filter((some) => some.length > 0).length },
          { rows: bs.length, matched: new Set(found.flat()).size },
        ],
      });
    },
  );
  await fc.assert(property, { numRuns: 12 });
});
