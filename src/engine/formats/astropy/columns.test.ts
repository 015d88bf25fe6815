import { expect, test } from 'vitest';
import { timeColumnFor } from '../../table/find-time';
import { readText } from '../text/testing/read';

/** An ECSV file. `mixins` are lines of `__serialized_columns__`. */
function ecsv(columns: Record<string, string>, mixins: string[], ...rows: string[]) {
  const header = [
    '%ECSV 1.0',
    '---',
    'datatype:',
    ...Object.entries(columns).map(([name, type]) => `- {name: ${name}, datatype: ${type}}`),
    'meta: !!omap',
    '- __serialized_columns__:',
    ...mixins.map((line) => `    ${line}`),
  ];
  return [...header.map((line) => `# ${line}`), Object.keys(columns).join(' '), ...rows, ''].join(
    '\n',
  );
}

const stored = (name: string) => `!astropy.table.SerializedColumn {name: ${name}}`;
const masked = (name: string) =>
  `{__class__: astropy.table.column.MaskedColumn, data: ${stored(name)}, mask: ${stored(`${name}.mask`)}}`;

test('a mask makes nulls and goes, also inside a quantity and item by item', async () => {
  const list = (type: string) => `string, subtype: '${type}[2,1]'`;
  const text = ecsv(
    {
      q: 'float64',
      'q.mask': 'bool',
      a: list('int32'),
      'a.mask': list('bool'),
      'own.mask': 'bool',
    },
    [`q: {__class__: astropy.units.quantity.Quantity, value: ${masked('q')}}`, `a: ${masked('a')}`],
    '1 True [[1],[2]] [[false],[true]] True',
    '2 False [[3],[4]] [[false],[false]] False',
  );
  const { columns, fields, notices } = await readText(text);
  expect(columns).toEqual({
    q: [null, 2],
    a: [
      [1, null],
      [3, 4],
    ],
    'own.mask': [true, false],
  });
  expect([fields[1].shape, notices]).toEqual([[2, 1], '']);
});

test('a value outside its type widens the right column after a mask', async () => {
  const rows = [...Array(60_000).fill('1 True 1')].with(30_000, '2 False 0.5');
  const text = ecsv(
    { m: 'int32', 'm.mask': 'bool', n: 'int32' },
    [`m: ${masked('m')}`],
    rows.join('\n'),
  );
  expect((await readText(text)).types).toEqual(['int32', 'float64']);
});

const J1975 = '{format: jyear_str, jd1: 2442414.0, jd2: -0.25}';
const B1950 = '{format: byear_str, jd1: 2433282.0, jd2: 0.42345905}';

test.each<[string, object]>([
  ['frame: icrs', { system: { frame: 'icrs' }, main: true }],
  [`frame: fk5, equinox: ${J1975}`, { system: { frame: 'fk5', equinox: 'J1975' }, main: true }],
  [
    `frame: fk4noeterms, equinox: ${B1950}, obstime: ${J1975}`,
    { system: { frame: 'fk4-no-e', equinox: 'B1950', epoch: 'J1975' }, main: true },
  ],
  ['frame: tete', { system: { unsupported: 'apparent places (tete)' } }],
  [
    `frame: fk5, equinox: {value: ${stored('e')}}`,
    { system: { unsupported: 'fk5 at the equinox "of each row"' } },
  ],
])('a SkyCoord with %s has %j', async (attributes, sky) => {
  const angle = (name: string, unit: string) =>
    `{__class__: a.Angle, unit: {unit: ${unit}}, value: ${stored(name)}}`;
  const coord = `c: {__class__: a.SkyCoord, ra: ${angle('x', 'hourangle')}, dec: ${angle('y', 'deg')}, ${attributes}}`;
  const { fields } = await readText(ecsv({ x: 'float64', y: 'float64' }, [coord], '1 2'));
  expect(fields.map((field) => field.sky)).toEqual([
    { axis: 'lon', unit: 'hour', ...sky },
    { axis: 'lat', unit: 'deg', ...sky },
  ]);
});

test.each<[string, object]>([
  ['mjd', { originMjd: 0, unitSeconds: 86400, system: 'TDB' }],
  ['unix', { originMjd: 40587, unitSeconds: 1, system: 'UTC' }],
  ['jyear', { originMjd: -678955.5, unitSeconds: 31557600, system: 'TDB' }],
  ['yday', { system: 'TDB' }],
  ['isot', { system: 'TDB' }],
])('a Time in the format %s counts as %j', async (format, time) => {
  const mixin = `t: {__class__: a.Time, format: ${format}, scale: tdb, value: ${stored('t')}}`;
  expect((await readText(ecsv({ t: 'float64' }, [mixin], '1'))).fields[0].time).toEqual(time);
});

test('a Time in two parts gets a column of Modified Julian Dates beside them', async () => {
  const mixin = `t: {__class__: a.Time, scale: tt, jd1: ${stored('t.jd1')}, jd2: ${stored('t.jd2')}}`;
  const { columns, fields } = await readText(
    ecsv({ 't.jd1': 'float64', 't.jd2': 'float64' }, [mixin], '2450001 0.25'),
  );
  expect(columns).toEqual({ t: [50000.75], 't.jd1': [2450001], 't.jd2': [0.25] });
  expect(fields[0].time).toEqual({ originMjd: 0, unitSeconds: 86400, system: 'TT' });
});

test('a Time in calendar years gets a column of Modified Julian Dates beside it', async () => {
  const mixin = `t: {__class__: a.Time, format: decimalyear, scale: tt, value: ${stored('t')}}`;
  const { columns, fields } = await readText(
    ecsv({ t: 'float64' }, [mixin], '2020.5', '2021.5', '""'),
  );
  expect(columns).toEqual({ t: [2020.5, 2021.5, null], 't.mjd': [59032, 59397.5, null] });
  expect(fields[1].time?.system).toBe('TT');
  expect(timeColumnFor(fields, 't')).toBe('t.mjd');
});

const withMeta = (meta: string) =>
  readText(
    `# %ECSV 1.0\n# ---\n# datatype:\n# - {name: TIME, datatype: float64}\n# meta: ${meta}\nTIME\n1\n`,
  );

test.each<[string, object | undefined]>([
  ['!!omap [{EQUINOX: 1950.0}]', { frame: 'fk4', equinox: 'B1950' }],
  [`{frame: fk5, equinox: ${J1975}}`, { frame: 'fk5', equinox: 'J1975' }],
  ['{keywords: {EQUINOX: {value: B1900}}}', { frame: 'fk4', equinox: 'B1900' }],
  ['{EPOCH: [1950, date of observation]}', { frame: 'icrs', epoch: 'B1950' }],
  ['{frame: rest}', undefined],
  ['{frame: 1234}', undefined],
])('a table with the meta %s is in %j', async (meta, system) => {
  expect((await withMeta(meta)).opened.system).toEqual(system);
});

test('the time keywords of FITS count in meta too', async () => {
  const { fields } = await withMeta('{MJDREF: 50814.0, TIMESYS: TT}');
  expect(fields[0].time).toEqual({ originMjd: 50814, unitSeconds: 1, system: 'TT' });
});

test('meta that is not YAML gets a notice only if it holds a frame', async () => {
  expect((await withMeta('\n#   a: b: c')).notices).toBe('');
  expect((await withMeta('\n#   a: b: c\n#   EQUINOX: 1950')).notices).toMatch(/not applied/);
});

test('serialised columns that are not YAML get a notice', async () => {
  const { columns, notices } = await readText(ecsv({ m: 'int32' }, ['m: {a: ['], '1'));
  expect(columns).toEqual({ m: [1] });
  expect(notices).toMatch(/frames and masks in it are not applied/);
});

test('descriptions that are folded or unquoted as by the Gaia archive are read', async () => {
  const { fields } = await readText(`# %ECSV 1.0
# ---
# datatype:
# -
#   name: a
#   description: 
#   |
#      Told over
#
#    three lines: or so
#   unit: deg
# -
#   name: b
#   description: A flag: 0 or 1
a b
1 0
`);
  expect(fields).toMatchObject([
    { description: 'Told over three lines: or so', unit: 'deg' },
    { description: 'A flag: 0 or 1' },
  ]);
});
