import { expect, test } from 'vitest';
import { looksLikeSchema } from '../sql-schema';
import { readText } from '../testing/read';

const vizierTable = (name: string, rows: string) => `#Table\t${name}:
#Name: X/1/${name}
#Title: The ${name} table
#Column\tRAJ2000\t(F8.4)\tRight ascension\t[ucd=pos.eq.ra]
#Column\tHD\t(A3)\tNumber\t[ucd=meta.id]
RAJ2000;HD
deg;
--------;---
${rows}

`;

test('VizieR tables have units, UCDs and descriptions, and can be chosen', async () => {
  const content = `#\n#RESOURCE=x\n${vizierTable('main', '001.5000; 12')}${vizierTable('notes', '002.5000;   \nbroken')}`;
  const first = await readText(content);
  expect(first.columns).toEqual({ RAJ2000: [1.5], HD: ['12'] });
  expect(first.fields[0]).toMatchObject({
    unit: 'deg',
    ucd: 'pos.eq.ra',
    description: 'Right ascension',
  });
  expect(first.opened.tables?.map(({ label }) => label)).toEqual([
    'X/1/main: The main table',
    'X/1/notes: The notes table',
  ]);
  for (const table of ['2', 'notes']) {
    const { columns, malformed } = await readText(content, { table });
    expect([columns, malformed]).toEqual([{ RAJ2000: [2.5], HD: [null] }, [22]]);
  }
  await expect(readText(content, { table: '3' })).rejects.toThrow(/no table "3"/);
});

test('a SIMBAD list loses its banner, rules and tildes', async () => {
  const banner = 'C.D.S.  -  SIMBAD4 rel 1.8\n\nVmag < 1\n--------\n\nNumber of objects : 2\n\n';
  const table =
    '#|coord1 (ICRS)       |Mag V|type\n-|--------------------|-----|----\n1|06 45 08.9 -16 42 58|-1.46|~\n2|18 36 56.3 +38 47 01|  ~  |A0\n';
  const { columns, malformed } = await readText(`${banner}${table}${'='.repeat(40)}\n`);
  expect(columns).toEqual({
    '#': [1n, 2n],
    'coord1 (ICRS)': ['06 45 08.9 -16 42 58', '18 36 56.3 +38 47 01'],
    'Mag V': [-1.46, null],
    type: [null, 'A0'],
  });
  expect(malformed).toEqual([]);
});

test.each([
  ['NASA', '# COLUMN per:  Orbital Period [days]\n#\nper,n\n1.5,2\n'],
  ['SExtractor', '#   1 per   Orbital Period   [days]\n#   2 n  Count\n  1.5  2\n'],
])('%s comments describe the columns', async (_, content) => {
  const { fields } = await readText(content);
  expect(fields[0]).toEqual({
    name: 'per',
    type: 'float64',
    unit: 'days',
    description: 'Orbital Period',
  });
});

test('ECSV gives types, arrays and UCDs, whatever its table metadata hold', async () => {
  const { fields, columns } = await readText(`# %ECSV 1.0
# ---
# datatype:
# - {name: id, datatype: string}
# - name: mag
#   unit: mag
#   datatype: float32
#   meta: !!omap
#   - {ucd: phot.mag}
# - {name: ids, datatype: string, subtype: 'int64[null]'}
# meta:
#   QUERY:
#   |
#     SELECT
#   A: b
id mag ids
12 0.5 [5853498713190525697,null]
"" null ""
`);
  expect(fields[1]).toEqual({ name: 'mag', type: 'float32', unit: 'mag', ucd: 'phot.mag' });
  expect(columns).toEqual({
    id: ['12', null],
    mag: [0.5, null],
    ids: [[5853498713190525697n, null], null],
  });
});

test('IPAC columns lie between the bars and have their own nulls', async () => {
  const { fields, columns } = await readText(
    [
      '\\fixlen = T',
      '\\ ra (deg)',
      '\\ ___ right ascension',
      '|--ra--|name    |n   |',
      '|doub  |char    |i   |',
      '|deg   |        |    |',
      '|null  |none    |-99 |',
      '  10.68 M 31      -99',
      '   null none        7',
    ].join('\n'),
  );
  expect(fields[0]).toEqual({
    name: 'ra',
    type: 'float64',
    unit: 'deg',
    description: 'right ascension',
  });
  expect(columns).toEqual({ ra: [10.68, null], name: ['M 31', null], n: [null, 7n] });
});

test('a CDS table gains its position in degrees', async () => {
  const rule = '-'.repeat(60);
  const { columns, notices } = await readText(`Title: Two stars
Byte-by-byte Description of file: t.txt
${rule}
   Bytes Format Units  Label  Explanations
${rule}
   1-  2 I2     h      RAh    Hours
   4-  7 F4.1   min    RAm    Minutes
       9 A1     ---    DE-    Sign
  10- 11 I2     deg    DEd    Degrees
  13- 14 I2     arcmin DEm    Minutes
  16- 19 F4.1   mag    V      [0/9]?=-9.9 Magnitude (1)
${rule}
Note (1): Johnson.
${rule}
06 30.0 -00 30 -9.9
                1.5
`);
  expect(columns).toMatchObject({ RAdeg: [97.5, null], DEdeg: [-0.5, null], V: [null, 1.5] });
  expect(notices).toMatch('RAdeg and DEdeg');
});

const DUMP = `-- A dump, with a (bracket
/*!40101 SET NAMES utf8 */;
DROP TABLE IF EXISTS \`Star\`;
CREATE TABLE \`Star\` (
  \`id\` bigint(20) NOT NULL COMMENT 'Its id, exact',
  ra FLOAT (24) DEFAULT NULL,
  \`key\` varchar(9) default 'a,b',
  n NUMBER(5, 0),
  PRIMARY KEY (\`id\`), KEY ra_index (ra)
) ENGINE=MyISAM;`;

test('a schema names and types a dump, and loses no digit', async () => {
  const rows = '29710725217517769,358.08941191498536,a\\,b\\\\,NULL\n2,\\N,007,3\n';
  const { fields, columns } = await readText(rows, { schema: DUMP });
  expect(fields[0].description).toBe('Its id, exact');
  expect(columns).toEqual({
    id: [29710725217517769n, 2n],
    ra: [358.08941191498536, null],
    key: ['a,b\\', '007'],
    n: [null, 3n],
  });
  expect((await readText(`id,ra,key,n\n${rows}`, { schema: DUMP })).columns).toEqual(columns);
  await expect(readText('1,2\n', { schema: DUMP })).rejects.toThrow(/2 values.*4 columns/);
});

test('a schema is told from a table that mentions one', () => {
  expect([DUMP, 'query,n\nCREATE TABLE t (a INT),1\n'].map(looksLikeSchema)).toEqual([true, false]);
});

test('the headerless ESO log gets its names', async () => {
  const cells = Object.assign(Array(32).fill(''), {
    0: 'M31',
    1: '00:42:44.3',
    10: 'SCIENCE',
    11: 'OBJECT',
    20: '30',
  });
  const { columns, notices } = await readText(`${cells.join()}\n`.repeat(2));
  expect(columns).toMatchObject({
    right_ascension: ['00:42:44.3', '00:42:44.3'],
    exposition_time: [30, 30],
  });
  expect(notices).toMatch('ESO');
});

test('a VizieR table that was cut at the row limit says so, and its neighbour does not', async () => {
  const cut = `${vizierTable('a', '1.5;1')}#INFO\tQUERY_STATUS=OVERFLOW\n`;
  const content = `#\n${cut}${vizierTable('b', '2.5;2')}`;
  expect((await readText(content, { table: '1' })).notices).toMatch('row limit');
  expect((await readText(content, { table: '2' })).notices).toBe('');
});

test('quoted items in an ECSV list have the declared type', async () => {
  const { columns, notices } = await readText(`# %ECSV 1.0
# ---
# datatype:
# - {name: seen, datatype: string, subtype: 'bool[null]'}
seen
"[""True"",""False"",null]"
`);
  expect(columns.seen).toEqual([[true, false, null]]);
  expect(notices).toBe('');
});

test('the notes of a CDS table are never its rows, and rows may follow a ReadMe', async () => {
  const rule = '-'.repeat(40);
  const top = `Byte-by-byte Description of file: t.dat\n 1- 3 I3 --- N Number\n${rule}\nNote (1): Counted.\n`;
  expect((await readText(`${top}${rule}\n`)).rows).toBe(0);
  await expect(readText(`${top}  7\n`)).rejects.toThrow(/line 4: No line of dashes/);
  await expect(readText(`${top}${rule}\n(End)\n`)).rejects.toThrow(/ReadMe/);
  expect((await readText(`${top}${rule}\n(End)\n${rule}\n  7\n`)).columns.N).toEqual([7n]);
});

test('the row of types in an RDB table is not data', async () => {
  const { columns, notices } = await readText('name\tmag\n8S\tN\nVega\t0.5\nDeneb\t1.25\n');
  expect(columns).toEqual({ name: ['Vega', 'Deneb'], mag: [0.5, 1.25] });
  expect(notices).toMatch('RDB');
});

test('a ReadMe given as the schema cuts the rows by byte, from the first line on', async () => {
  const one = (file: string) =>
    `Byte-by-byte Description of file: ${file}\n 1- 5 F5.1 deg RAdeg RA\n 6-10 F5.1 deg DEdeg ?=99.9 Dec\n------\n`;
  const rows = '123.4-12.5\n  1.0\n  2.0 99.9\n';
  const expected = { RAdeg: [123.4, 1, 2], DEdeg: [-12.5, null, null] };
  expect((await readText(rows, { schema: one('a.dat') })).columns).toEqual(expected);
  expect((await readText(one('a.dat') + rows, { schema: one('a.dat') })).columns).toEqual(expected);
  const skipping = await readText(`a title\n${rows}`, { schema: one('a.dat'), skipLines: 1 });
  expect(skipping.columns).toEqual(expected);
  const overridden = await readText('a,b\n1,2\n', { schema: one('a.dat'), separator: ',' });
  expect(overridden.columns).toEqual({ a: [1n], b: [2n] });
  await expect(readText(rows, { schema: one('a.dat') + one('b.dat') })).rejects.toThrow(
    /a.dat, b.dat/,
  );
});

const MESA = ' 1 2 3\n version mass z\n "r1" 1.0 0.02\n\n 1 2\n model age\n 1 0.5\n 2 1.5\n';

test.each([
  [
    'DAOPHOT',
    '#K IRAF = V2.16 version %-23s\n#\n#N ID XCENTER \\\n#U ## pixels \\\n1 2.5 \\\n  3 4\n',
  ],
  ['LaTeX', '% made by hand\n\\begin{table}\n\\begin{tabular}{cc}\na & b \\\\\n1 & 2 \\\\\n'],
  ['AASTeX', '\\startlongtable\n\\begin{deluxetable}{cc}\n\\startdata\n1 & 2 \\\\\n3 & 4 \\\\\n'],
  ['MESA', MESA],
])('a %s table is refused by name, not misread', async (kind, content) => {
  await expect(readText(content)).rejects.toThrow(kind);
});

test('a MESA file opens as its refusal advises', async () => {
  const { columns } = await readText(MESA, { skipLines: 5 });
  expect(columns).toEqual({ model: [1n, 2n], age: [0.5, 1.5] });
});

/** Each column is `format unit label explanation`, and is as wide as its cell of the one row. */
function cdsTable(columns: string[], cells: string[]): string {
  let end = -1;
  const list = columns.map((column, i) => `${end + 2}-${(end += cells[i].length + 1)} ${column}`);
  return `Byte-by-byte Description of file: t.dat\n${list.join('\n')}\n------\n${cells.join(' ')}\n`;
}

test.each([
  ['I2 h RAh|I2 min RAm|I3 0.1s RAds', '02 05 305', { RAdeg: 31.37708333 }],
  ['I2 h RAh|I2 min RAm|I4 10ms RAcs', '02 05 3050', { RAdeg: 31.37708333 }],
  ['I2 h RAh|I2 min RAm|I4 10-2s RAs', '02 05 3050', { RAdeg: 31.37708333 }],
  ['I2 h RAh|I2 min RAm|I2 s RAs|I1 --- RAds', '02 05 30 5', { RAdeg: 31.37708333 }],
  ['I2 h RAh|I3 0.1min RAdm', '02 055', { RAdeg: 31.375 }],
  ['I2 h RAh|I2 min RAm|I2 s RAs ?=99', '02 05 99', { RAdeg: 31.25 }],
  ['A1 --- DE-|I2 deg DEd|I3 0.1arcmin DEdm', '- 00 153', { DEdeg: -0.255 }],
  ['I3 deg DEd|I2 arcmin DEm|I3 0.1arcsec DEds', '-00 15 180', { DEdeg: -0.255 }],
  ['F4.1 h RAh|A1 --- DE-|F4.1 deg DEd', '02.5 - 00.5', { RAdeg: 37.5, DEdeg: -0.5 }],
  [
    'I2 h RA1950h|I2 min RA1950m|A1 --- DE1950-|I2 deg DE1950d|I2 h RAh2000|I2 min RAm2000|A1 --- DE-2000|I2 deg DEd2000|I2 arcmin DEm2000',
    '01 00 - 01 01 04 + 00 30',
    { RA1950deg: 15, DE1950deg: -1, RAdeg2000: 16, DEdeg2000: 0.5 },
  ],
])('the CDS columns %s are joined', async (list, row, degrees) => {
  const { columns } = await readText(cdsTable(list.split('|'), row.split(' ')));
  for (const [name, value] of Object.entries(degrees))
    expect(columns[name][0]).toBeCloseTo(value, 7);
});

test('an added CDS column keeps what any of its parts says of the equinox', async () => {
  const list = [
    'I2 h RAh Hours of right ascension, 1950.0',
    'I2 min RAm Minutes',
    'A1 --- DE- Declination (B1900) (sign)',
    'I2 deg DEd Degrees',
  ];
  const { fields } = await readText(cdsTable(list, ['01', '02', '+', '03']));
  expect(fields.slice(4).map(({ description }) => description)).toEqual([
    'right ascension, 1950.0, from RAh, RAm',
    'Declination (B1900), from DEd',
  ]);
});

const B1950 = { frame: 'fk4', equinox: 'B1950' };

test.each([
  ['\\equinox = B1950', B1950],
  ["\\EQUINOX = 'J2000'", { frame: 'fk5', equinox: 'J2000' }],
  ['\\EQUINOX = 1975.0 / of the plates\n\\RADESYS = FK5', { frame: 'fk5', equinox: 'J1975' }],
  ['\\EQUINOX = 1950\n\\EPOCH = 1983.5', { ...B1950, epoch: 'B1983.5' }],
  ['\\epoch = 1950.0', B1950],
  ['\\epoch = 2015.5', undefined],
  ['\\ CoordSys: EQU_B1950', B1950],
  ['\\coordsys = "Galactic"', { frame: 'galactic' }],
  ['\\COORD_SYSTEM = EC_J2000', { frame: 'ecliptic', equinox: 'J2000' }],
  ["\\RADESYS = 'ICRS'\n\\EQUINOX = 2000", { frame: 'icrs' }],
  ["\\RADESYS = 'GAPPT'", { unsupported: expect.stringMatching('apparent') }],
  ["\\SKYAREA = 'within 5 arcsec of ra=1 dec=2 Eq B1950'", undefined],
])('the IPAC keywords %j give the system', async (keywords, system) => {
  const { opened } = await readText(`${keywords}\n|ra  |dec |\n|real|real|\n 1.5  2.5\n`);
  expect(opened.system).toEqual(system);
});

test("a VizieR table has its own catalog's system, unless that has several", async () => {
  const catalog = (name: string, ...systems: string[]) =>
    `#RESOURCE=${name}\n${systems.map((one) => `#Coosys\t${one}\n`).join('')}${vizierTable(name, '1.5;1')}`;
  const top = '#\n#Coosys\tJ2000:\teq_FK5 J2000\n';
  const old = catalog('a', 'B1950:\teq_FK4 B1950');
  const content = top + old + catalog('b') + catalog('c', 'G:\tgalactic', 'H:\tICRS');
  const systems = ['a', 'b', 'c'].map(
    async (table) => (await readText(content, { table })).opened.system,
  );
  expect(await Promise.all(systems)).toEqual([
    B1950,
    { frame: 'fk5', equinox: 'J2000' },
    undefined,
  ]);
  const computed = await readText(
    top + old.replace('ascension', 'ascension (FK5, Equinox=J2000.0)'),
  );
  expect([computed.opened.system, computed.fields[0].sky]).toEqual([
    B1950,
    { system: { frame: 'fk5', equinox: 'J2000' } },
  ]);
});
