import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { defineAnalysis } from '../job/job';
import { columnOf, floatColumn } from '../table/column';
import { analysis as rows } from './rows';
import { analysis as table } from './table';
import { sortedRows } from './table/order';
import { outputOf } from './table/output';
import { sortKeyOf } from './table/sort-keys';
import { writeSorted } from './table/write-sorted';

const BIG = 2n ** 62n;
const CELLS = {
  x: fc.constantFrom(-2.5, 0, 0.5, 1e300),
  // These differ only in digits that a double drops, and only past the bytes that lead a text.
  id: fc.constantFrom(-BIG, BIG, BIG + 1n, BIG + 2n),
  name: fc.constantFrom('a', 'B', 'galaxy-1', 'galaxy-2', 'é'),
};
type Name = keyof typeof CELLS;
type Row = Record<Name, number | bigint | string | null> & { n: number };

const anyRows = fc
  .array(
    fc.record({ x: fc.option(CELLS.x), id: fc.option(CELLS.id), name: fc.option(CELLS.name) }),
    { maxLength: 150, size: 'max' },
  )
  .map((all): Row[] => [{ x: 0.5, id: BIG, name: 'a' }, ...all].map((row, n) => ({ n, ...row })));
const anyKeys = (minLength: number) =>
  fc.array(fc.tuple(fc.constantFrom<Name>('x', 'id', 'name'), fc.constantFrom(1, -1)), {
    minLength,
    maxLength: 3,
  });
const anySetting = fc.record({
  chunkBytes: fc.integer({ min: 150, max: 5000 }),
  workers: fc.integer({ min: 1, max: 3 }),
  filtered: fc.boolean(),
});

const csvOf = (all: Row[]) =>
  ['n,x,id,name\n', ...all.map(({ n, x, id, name }) => `${[n, x, id, name].join()}\n`)].join('');
const textOf = (keys: [Name, number][]) =>
  keys.map(([name, sign]) => (sign < 0 ? `-${name}` : name));

function plainSort(all: Row[], keys: [Name, number][], filtered: boolean) {
  const compare = (a: Row, b: Row) =>
    keys
      .map(([name, sign]) => {
        const [p, q] = [a[name], b[name]];
        return p === q ? 0 : p === null ? 1 : q === null ? -1 : p < q ? -sign : sign;
      })
      .find(Boolean) ?? 0;
  return all.filter(({ n }) => !filtered || n % 3 > 0).sort(compare);
}

function open(all: Row[], { filtered, ...platform }: { filtered: boolean }) {
  return openTable(
    csvOf(all),
    { steps: filtered ? [{ kind: 'where', expression: 'n % 3 > 0' }] : [] },
    platform,
  );
}

test('a page is that stretch of a plain stable sort, for any chunks, buckets and workers', async () => {
  const paging = fc.record({
    offset: fc.nat(100),
    limit: fc.nat(60),
    bucketRows: fc.integer({ min: 1, max: 40 }),
  });
  await fc.assert(
    fc.asyncProperty(
      anyRows,
      anyKeys(0),
      anySetting,
      paging,
      async (all, keys, setting, params) => {
        const { run } = await open(all, setting);
        const { result } = await run(rows, { ...params, sort: textOf(keys), select: ['n', 'id'] });
        const sorted = plainSort(all, keys, setting.filtered);
        expect(result.total).toBe(sorted.length);
        expect(result.rows.map(({ cells }) => cells)).toEqual(
          sorted
            .slice(params.offset, params.offset + params.limit)
            .map(({ n, id }) => [`${n}`, id?.toString() ?? null]),
        );
      },
    ),
    { numRuns: 25 },
  );
}, 60_000);

test('a sorted export is a plain stable sort, however little fits in memory', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyRows,
      anyKeys(1),
      anySetting,
      fc.option(fc.nat(100), { nil: undefined, freq: 2 }),
      fc.integer({ min: 10, max: 400 }),
      async (all, keys, setting, limit, bucketCells) => {
        const cramped = defineAnalysis({
          ...table,
          save(job, _, target) {
            const sorting = {
              keys: textOf(keys).map((text) => sortKeyOf(text, job.fields)),
              output: outputOf(job, undefined),
              limit,
              bucketCells,
            };
            return writeSorted(job, sorting, target);
          },
        });
        const { csv } = await open(all, setting);
        expect(await csv(cramped)).toBe(
          csvOf(plainSort(all, keys, setting.filtered).slice(0, limit)),
        );
      },
    ),
    { numRuns: 25 },
  );
}, 60_000);

test('keys may be spelled with a sign or a word, may be expressions, and need not be selected', async () => {
  const { csv } = await openTable('n,a,b,a desc\n1,1,x,3\n2,,Y,1\n3,2,z,2\n');
  const order = async (...sort: string[]) =>
    (await csv(table, { select: ['n'], sort })).split('\n').slice(1).join('');
  expect(await order('a')).toBe('132');
  for (const key of ['-a', 'a  DESC', 'a:desc', '`a` desc']) expect(await order(key)).toBe('312');
  expect(await order('a desc')).toBe('231');
  expect(await order('-lower(b)')).toBe('321');
  expect(await order('-n + 3 * a')).toBe('132');
  await expect(order('-aa')).rejects.toThrow(/no column "aa"/);
});

test('the columns that a frame adds can be selected and sorted by', async () => {
  const { csv } = await openTable('n,ra,dec\n1,100,5\n2,200,7\n3,150,-9\n');
  const params = { frame: 'icrs', select: ['n', 'sky_lon', 'sky_lat'], sort: ['-sky_lat'] };
  expect(await csv(table, params)).toBe('n,sky_lon,sky_lat\n2,200,7\n1,100,5\n3,150,-9\n');
});

test('lists sort item by item, and NaN goes last with the nulls', () => {
  const places = floatColumn(Float64Array.of(0, 1, 2, 3));
  const lists = columnOf({ type: 'list', item: 'int32' }, [[2], null, [1, 5], [1]]);
  expect([...sortedRows([lists, places], [{ value: '', direction: 1 }])]).toEqual([3, 2, 0, 1]);
  const floats = columnOf({ type: 'float64' }, [NaN, -Infinity, null, Infinity]);
  expect([...sortedRows([floats, places], [{ value: '', direction: -1 }])]).toEqual([3, 1, 0, 2]);
});
