import { expect, test } from 'vitest';
import { memoryFile, openContext } from '../testing/files';
import { openTables } from './open';

const ROWS = 'x,y\n1.5,2.5\n';
const LEAF = 'Norder=0/Dir=0/Npix=4.parquet';

async function open(contents: Record<string, string>) {
  const files = Object.entries(contents).map(([name, text]) => memoryFile(name, text));
  const [table, ...others] = await openTables(files, openContext());
  expect(others).toEqual([]);
  return { ...table, names: table.files.map(({ name }) => name) };
}

test.each([
  ['hats.properties', '#HATS\nobs_collection = stars\r\nhats_col_ra=x \nhats_col_dec: y'],
  ['catalog_info.json', '{"catalog_name": "stars", "ra_column": "x", "dec_column": "y"}'],
])('a catalog described by %s has its leaves as rows, and its position', async (name, text) => {
  const { names, position } = await open({
    [`stars/${name}`]: text,
    'stars/partition_info.csv': 'Norder,Npix\n0,4\n',
    [`stars/${LEAF}`]: ROWS,
  });
  expect(names).toEqual([`stars/${LEAF}`]);
  expect(position).toMatchObject({ lon: 'x', lat: 'y' });
});

test("a HATS dataset opened without its properties does not repeat its thumbnail's rows", async () => {
  const { names } = await open({
    'dataset/data_thumbnail.parquet': ROWS,
    [`dataset/${LEAF}`]: ROWS,
  });
  expect(names).toEqual([`dataset/${LEAF}`]);
});

test.each(['margin', 'index'])(
  'a HATS %s is passed over beside its catalog, and opens alone',
  async (type) => {
    const catalog = (name: string, kind: string) => ({
      [`all/${name}/hats.properties`]: `obs_collection=${name}\ndataproduct_type=${kind}\n`,
      [`all/${name}/dataset/${LEAF}`]: ROWS,
    });
    const both = await open({ ...catalog('stars', 'object'), ...catalog('extra', type) });
    expect(both.names).toEqual([`all/stars/dataset/${LEAF}`]);
    expect(both.notices[0].message).toMatch(/margin or index .*: all\/extra\.$/);
    expect(await open(catalog('extra', type))).toMatchObject({
      names: [`all/extra/dataset/${LEAF}`],
      notices: [],
    });
  },
);

test('a Delta table that may hold outdated files says so', async () => {
  const first = { 't/part-0': ROWS, 't/_delta_log/00000.json': '{}' };
  expect((await open(first)).notices).toEqual([]);
  const { notices } = await open({ ...first, 't/_delta_log/00001.json': '{}' });
  expect(notices[0].message).toMatch(/changed or deleted/);
});

const RULE = '-'.repeat(40);
const description = (files: string, list: string) =>
  `Byte-by-byte Description of ${files}\n${RULE}\n Bytes Format Units Label Explanations\n${RULE}\n${list}\n${RULE}\n`;
const READ_ME = [
  'X/1 Made-up stars\nFile Summary:\n',
  description(
    'files: north.dat, and\n  south[12].dat',
    ' 1- 5 F5.1 deg RAdeg RA\n 6-10 F5.1 deg DEdeg ? Dec',
  ),
  description('file: notes*', ' 1- 9 A9 --- Note Remark'),
  '(End)\n',
].join('\n');

test('a CDS ReadMe describes each file that it names, and no other', async () => {
  const files = Object.entries({
    'x/ReadMe': READ_ME,
    'x/north.dat.00': '123.4-12.5\n  1.0\n',
    'x/south2.dat': '200.0-80.0\n',
    'x/notes.dat': 'a, b c\n',
    'x/own.csv': ROWS,
  }).map(([name, text]) => memoryFile(name, text));
  const tables = await openTables(files, openContext());
  expect(tables.map(({ fields, files }) => [fields.map(({ name }) => name), files.length])).toEqual(
    [
      [['RAdeg', 'DEdeg'], 2],
      [['Note'], 1],
      [['x', 'y'], 1],
    ],
  );
  expect(tables.flatMap(({ notices }) => notices)).toEqual([]);
});

async function firstColumns(contents: [name: string, text: string][]) {
  const files = contents.map(([name, text]) => memoryFile(name, text));
  const tables = await openTables(files, openContext());
  return tables.map(({ files, fields }) => `${files[0].name}: ${fields[0].name}`);
}
const only = (files: string, label: string) => description(files, ` 1- 3 F3.1 --- ${label} Value`);

test('a wildcard in a ReadMe holds only in its folder, and the nearest ReadMe counts', async () => {
  expect(
    await firstColumns([
      [
        'x/ReadMe',
        only('file: lc/*', 'JD') + only('file: sp/*', 'Flux') + only('file: t.dat', 'V'),
      ],
      ['x/a/ReadMe', only('file: t.dat', 'K')],
      ['x/a/t.dat', '1.5\n'],
      ['x/own.csv', ROWS],
      ['x/sp/one.dat', '1.5\n'],
      ['x/t.dat', '1.5\n'],
    ]),
  ).toEqual(['x/a/t.dat: K', 'x/own.csv: x', 'x/sp/one.dat: Flux', 'x/t.dat: V']);
});

test('a ReadMe that names none of the files is passed over, and two that clash are refused', async () => {
  const readMe = (label: string): [string, string] => ['ReadMe', only('file: t.dat', label)];
  expect(await firstColumns([readMe('V'), ['own.csv', ROWS]])).toEqual(['own.csv: x']);
  await expect(firstColumns([readMe('V'), readMe('K'), ['t.dat', '1.5\n']])).rejects.toThrow(
    'Several',
  );
});
