import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { batchOf } from '../table/batch';
import type { Cell, Field } from '../table/field';
import { anyBatch } from '../testing/tables';
import { analysis as stack } from './stack';
import { type Given, openTables } from './testing/several-tables';

const column = (field: Omit<Field, 'name'>, ...cells: Cell[]) =>
  batchOf([[{ name: 'x', ...field }, cells]]);

async function stacked(tables: Given[], params = {}) {
  const opened = await openTables(tables);
  const { fields } = (await opened.run(stack, params)).result;
  return { fields, ...(await opened.print(stack, params)) };
}

test('columns go together by name, with nulls where a table lacks one', async () => {
  const tables = await openTables(['id,v\n1,2.5\n', 'w,id\nx,2\ny,3\n', 'V,id\n7,4\n']);
  const { lines, said } = await tables.print(stack, { nameColumn: 'from' });
  expect(lines).toEqual(['id,v,w,V,from', '1,2.5,,,a', '2,,x,,b', '3,,y,,b', '4,,,7,c']);
  expect(said).toMatch(/differ only in case.*v and V/);
  expect((await tables.run(stack)).result).toMatchObject({
    tables: [{ name: 'a', rows: 1, lacks: ['w', 'V'] }, { rows: 2 }, { rows: 1 }],
  });
  await expect(tables.print(stack, { nameColumn: 'w' })).rejects.toThrow(/column "w" already/);
});

describe('types', () => {
  const big = 2n ** 53n + 1n;
  test.each([
    ['float64', column({ type: 'int64' }, 5n), column({ type: 'float32' }, 0.5), '5', '0.5'],
    ['text', column({ type: 'int64' }, big), column({ type: 'float32' }, 0.1), `${big}`, '0.1'],
    [
      'uint64',
      column({ type: 'int32' }, 1),
      column({ type: 'uint64' }, 2n ** 63n),
      '1',
      `${2n ** 63n}`,
    ],
    ['int64', column({ type: 'int32' }, -1), column({ type: 'uint64' }, big), '-1', `${big}`],
    [
      'text',
      column({ type: 'int32' }, -1),
      column({ type: 'uint64' }, 2n ** 63n),
      '-1',
      `${2n ** 63n}`,
    ],
    ['bool', column({ type: 'int64' }, null), column({ type: 'bool' }, true), '""', 'true'],
  ])('widen to %s with no value changed', async (type, a, b, ...values) => {
    const { fields, lines, said } = await stacked([a, b]);
    expect([fields[0].type, ...lines.slice(1)]).toEqual([type, ...values]);
    expect(said.includes('became text')).toBe(type === 'text');
  });

  test('of any kind can be stacked, and no value becomes null', async () => {
    const property = fc.asyncProperty(anyBatch(), anyBatch(), async (a, b) => {
      const saved = await (
        await openTables([
          [a, { position: null }],
          [b, { position: null }],
        ])
      ).reopen(stack, {});
      const lines = await saved.print({ select: ['c0 is null'] });
      expect(lines).toHaveLength(1 + a.rows + b.rows);
      if (a.fields[0].type.startsWith('float') || b.fields[0].type.startsWith('float')) return;
      const nulls = a.columns[0].nullCount + b.columns[0].nullCount;
      expect(lines.filter((line) => line === 'true')).toHaveLength(nulls);
    });
    await fc.assert(property, { numRuns: 12 });
  });
});

describe('units', () => {
  test('are converted to the first, and a missing one is taken to be that', async () => {
    const { fields, lines, said } = await stacked([
      column({ type: 'int32', unit: 'Jy' }, 2),
      column({ type: 'int32', unit: 'mJy' }, 9),
      column({ type: 'int32' }, 3),
    ]);
    expect(fields).toEqual([{ name: 'x', type: 'float64', unit: 'Jy' }]);
    expect(lines).toEqual(['x', '2', '0.009', '3']);
    expect(said).toMatch(/x of b, from mJy to Jy[^]*state no unit.*x of c, in Jy/);
  });

  test('that cannot be converted are refused by name, or kept apart', async () => {
    const tables = [
      column({ type: 'int32', unit: 'Jy' }, 2),
      column({ type: 'int32', unit: 'mag' }, 9),
    ];
    await expect(stacked(tables)).rejects.toThrow(/"x" is in Jy in a and in mag in b/);
    expect((await stacked(tables, { keepApart: true })).lines).toEqual(['x,x_2', '2,', ',9']);
  });

  test('of times count from the first table’s origin', async () => {
    const days = column(
      { type: 'float64', unit: 'd', time: { originMjd: 0, unitSeconds: 86_400, system: 'TT' } },
      5,
    );
    const seconds = column(
      { type: 'int32', unit: 's', time: { originMjd: 50_000, unitSeconds: 1, system: 'TT' } },
      43_200,
    );
    expect((await stacked([days, seconds])).lines).toEqual(['x', '5', '50000.5']);
  });
});

describe('positions', () => {
  const CRAB = 'name,ra,dec\ncrab,83.6331,22.0145\n';
  const fk4 = { position: { lon: 'ra', lat: 'dec', frame: 'fk4' as const } };
  const OTHERS: Given[] = [
    'GLON,GLAT\n184.5575,-5.7843\n',
    'ra,dec\n05:34:31.94,+22:00:52.2\n',
    ['ra,dec\n82.8809,21.9819\n', fk4],
  ];

  test.each(['arrow', 'csv', 'fits'] as const)(
    'in any columns and frames land together, in %s',
    async (format) => {
      const saved = await (
        await openTables([CRAB, ...OTHERS, 'name\nlost\n'])
      ).reopen(stack, {}, format);
      const lines = await saved.print({
        select: ["round(sky_lon('icrs'), 2)", "round(sky_lat('icrs'), 2)"],
      });
      expect(lines.slice(1)).toEqual([...Array(4).fill('83.63,22.01'), '"",']);
    },
  );

  test('of one name in two frames are not mixed in one column', async () => {
    const { lines } = await stacked([CRAB, OTHERS[2]]);
    expect(lines[0]).toBe('name,ra,dec,ra_icrs_deg,dec_icrs_deg,ra_2,dec_2');
  });

  test('at different epochs declare none, and say so', async () => {
    const at = (epoch: string): Given => [CRAB, { position: { lon: 'ra', lat: 'dec', epoch } }];
    const tables = await openTables([at('J2016'), at('J2000')]);
    expect((await tables.print(stack)).said).toMatch(/different epochs.*ra \(J2016, J2000\)/);
    expect((await tables.reopen(stack, {})).position?.epoch).toBeUndefined();
  });

  test('that are moved to an epoch are stacked where they are then', async () => {
    const moving = 'ra,dec,pmra,pmdec,ref_epoch\n10,0,0,360000,2000\n';
    const tables = await openTables([CRAB, [moving, { position: { toEpoch: 2010 } }]]);
    const saved = await tables.reopen(stack, {});
    const lines = await saved.print({ select: ["round(sky_lat('icrs'), 2)"] });
    expect(lines.slice(1)).toEqual(['22.01', '1']);
  });

  test('that are alike need no more columns, in a stack of a stack either', async () => {
    expect((await stacked([CRAB, 'ra,dec,v\n1,2,3\n'])).lines[0]).toBe('name,ra,dec,v');
    const { lines } = await stacked(['ra_icrs_deg,dec_icrs_deg\n1,2\n', CRAB]);
    expect(lines[0]).toBe('ra_icrs_deg,dec_icrs_deg,name,ra,dec');
  });
});
