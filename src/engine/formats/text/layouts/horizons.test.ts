import { expect, test } from 'vitest';
import { memoryFile, openContext } from '../../../testing/files';
import { reader as jsonReader } from '../../json/reader';
import { readText } from '../testing/read';

const STARS = '*'.repeat(70);
const micros = (iso: string) => BigInt(Date.parse(`${iso}Z`)) * 1000n;
const ephemeris = (heading: string, rows: string[], setting = 'Step-size : 1 day') =>
  [
    STARS,
    'Target body name: Madeup',
    setting,
    STARS,
    heading,
    STARS,
    '$$SOE',
    ...rows,
    '$$EOE',
    STARS,
    'Column meaning:',
    '',
  ].join('\n');

const COMMAS = ephemeris(
  ' Date__(UT)__HR:MN, , , R.A._(a-app), DEC_(a-app), R.A._(ICRF), DEC_(ICRF), APmag,',
  [
    ' 2031-Jun-10 00:00,*,m, 101.9, 26.4, 101.5, 26.5, n.a.,',
    ' 2031-Jun-11 06:30, , , 102.9, 26.3, 102.5, -0.5, 18.5,',
  ],
);

test.each(['\n', '\r\n'])('a table with commas has times, nulls and systems', async (lineEnd) => {
  const { columns, fields, notices } = await readText(COMMAS.replaceAll('\n', lineEnd));
  expect(columns).toMatchObject({
    'Date__(UT)__HR:MN': [micros('2031-06-10T00:00'), micros('2031-06-11T06:30')],
    solar_presence: ['*', null],
    'DEC_(ICRF)': [26.5, -0.5],
    APmag: [null, 18.5],
  });
  expect([fields[3].sky, fields[6].sky]).toEqual([
    { axis: 'lon', system: { unsupported: 'apparent places (a-app)' } },
    { axis: 'lat', system: { frame: 'icrs' }, main: true },
  ]);
  expect(notices).toBe('');
});

test('a table in columns is split by what its headings stand for', async () => {
  const { columns, fields, malformed } = await readText(
    ephemeris(
      ' Date__(TT)__HR:MN Date_________JDTT     R.A._(FK4/B1950.0)_DEC  Azi____(a-app)___Elev  L_Ap_Sid_Time  S-O-T /r  T-O-M/MN_Illu%  Cnst',
      [
        ' 2031-Jun-10 00:00 2463027.500000000 Cm  06 46 00.00 -00 30 00.0   10.5  20.5  01 02 03.4000  21.5 /T  97.1/ 74.5  Gem',
        '',
        '>..... Daylight Cut-off Requested .....<',
        ' 2031-Jun-11 00:00 2463028.500000000     06 50 00.00 +26 15 00.0   n.a.  n.a.           n.a.  22.5 /L  98.1/100.0  Gem',
        ' 2031-Jun-12 00:00 2463029.500000000     06 54',
      ],
    ),
  );
  expect(columns).toMatchObject({
    Date_________JDTT: [2463027.5, 2463028.5],
    solar_presence: ['C', null],
    lunar_presence: ['m', null],
    'R.A._(FK4/B1950.0)': ['06 46 00.00', '06 50 00.00'],
    'DEC_(FK4/B1950.0)': ['-00 30 00.0', '+26 15 00.0'],
    'Elev_(a-app)': [20.5, null],
    L_Ap_Sid_Time: ['01 02 03.4000', null],
    '/r': ['/T', '/L'],
    'MN_Illu%': [74.5, 100],
  });
  expect(fields[0].time).toEqual({ system: 'TT' });
  expect(fields[4].sky?.system).toEqual({ frame: 'fk4', equinox: 'B1950' });
  expect(malformed).toEqual([12]);
});

test.each([
  [
    'JDTDB, Calendar Date (TDB), X, Y, VX, VY,',
    '2463027.5, A.D. 2031-Jun-10 00:00:00.0000, 1.5E+00, -2.5E+00, 3.0E-03, 4.0E-03,',
  ],
  [
    'JDTDB\n   X     Y\n   VX    VY',
    '2463027.5 = A.D. 2031-Jun-10 00:00:00.0000 TDB \n X = 1.5E+00 Y =-2.5E+00\n VX= 3.0E-03 VY= 4.0E-03',
  ],
  [
    'JDTDB\n   X     Y\n   VX    VY',
    '2463027.5 = A.D. 2031-Jun-10 00:00:00.0000 (TDB)\n  1.5E+00 -2.5E+00\n  3.0E-03  4.0E-03',
  ],
])('vectors are one row for each time, form %#', async (heading, row) => {
  const { columns, fields } = await readText(
    ephemeris(heading, [row, row], 'Output units    : AU-D'),
  );
  expect(Object.values(columns)).toEqual(
    [2463027.5, micros('2031-06-10T00:00'), 1.5, -2.5, 0.003, 0.004].map((one) => [one, one]),
  );
  expect(fields.map(({ unit }) => unit)).toEqual(['d', undefined, 'AU', 'AU', 'AU/d', 'AU/d']);
  expect(fields[0].time).toEqual({ originMjd: -2400000.5, unitSeconds: 86400, system: 'TDB' });
});

test('times in a zone become UTC', async () => {
  const start = 'Start time      : A.D. 2031-Jun-10 09:00:00.0000 UT+09:00';
  const content = ephemeris(' Date_(ZONE)_HR:MN     APmag', [' 2031-Jun-10 09:00     1.5'], start);
  expect((await readText(content)).columns['Date_(ZONE)_HR:MN']).toEqual([
    micros('2031-06-10T00:00'),
  ]);
});

test('an ephemeris that is cut short, or followed by another, says so', async () => {
  expect((await readText(COMMAS.split('$$EOE')[0])).notices).toMatch('cut short');
  const twice = await readText(COMMAS + COMMAS);
  expect([twice.rows, twice.notices]).toEqual([2, expect.stringMatching('Only the first')]);
  await expect(readText('$$SOE\n1 2\n$$EOE\n')).rejects.toThrow(/line 1: .*headings/);
});

test('the JSON answer of the API opens as the table that it wraps', async () => {
  const answer = memoryFile('answer.json', JSON.stringify({ signature: {}, result: COMMAS }));
  const { decoder, fields } = await jsonReader.open(answer, openContext());
  expect([decoder, fields]).toEqual(['text', (await readText(COMMAS)).fields]);
});
