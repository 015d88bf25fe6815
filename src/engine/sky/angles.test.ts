import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDegrees, formatHours, parseAngle, parsePosition, wrapLongitude } from './angles';
import { anyPoint } from './testing/points';

test.each([
  ['-00:30:00', -0.5],
  ['−00 30 00', -0.5],
  ['- 0 30', -0.5],
  ['+49 21.6', 49.36],
  ['–12°15′36″', -12.26],
  [`12º 15' 36''`, 12.26],
  ['12d15m36.0s', 12.26],
  ['00°00′03″.6', 0.001],
  ['00:00:03,6', 0.001],
  ['\u00a0 68,98 ', 68.98],
  ['1.5E+2', 150],
  ['.5 deg', 0.5],
  ['01h30m', 22.5],
  ['00:59:60.0', 1],
])('%s is %d degrees', (text, degrees) => {
  expect(parseAngle(text)).toBeCloseTo(degrees, 12);
});

test.each([
  '',
  '~',
  '-',
  '.',
  '12:',
  '12:61:00',
  '12 -30',
  '1.5 30',
  '1 2 3 4',
  '30′',
  '5 dogs',
  '25h',
  '2020-01-02',
  '1.2.3',
])('"%s" is no angle', (text) => expect(parseAngle(text)).toBeNaN());

test('a mark in the text overrules the unit', () => {
  expect(parseAngle('12:30:00', 'hour')).toBe(187.5);
  expect(parseAngle('12°30′', 'hour')).toBe(12.5);
  expect(parseAngle('12h30m', 'rad')).toBe(187.5);
});

test('the shortcut for usual sexagesimal text reads it as the full scan does', () => {
  const anyText = fc.stringMatching(/^[+-]?\d\d[: ][0-6]\d[: ][0-6][\dx](\.\d{0,15})?$/, {
    size: 'medium',
  });
  // A leading space rules the shortcut out.
  const property = fc.property(anyText, (text) =>
    Object.is(parseAngle(text), parseAngle(` ${text}`)),
  );
  fc.assert(property, { numRuns: 500 });
});

test('decimals are correctly rounded', () => {
  const anyText = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc.stringMatching(/^-?\d{1,3}\.\d{1,25}$/, { size: 'medium' }),
  );
  fc.assert(
    fc.property(anyText, (text) => parseAngle(text) === Number(text)),
    { numRuns: 1000 },
  );
});

test.each([
  '56.75 -0.5',
  '56.75,-0.5',
  '56.75-0.5',
  '56,75 -0,5',
  '56,75; -0,5',
  '-303.25, -.5',
  '03:47:00 -00:30:00',
  '03:47:00,-00:30:00',
  '03 47 00,0 −00 30 00',
  '3 47 -0 30',
  '3h47m −0°30′',
  '56°45′ -0°30′',
  '03:47:00, -0.5',
])('%s is a position', (text) => {
  expect(parsePosition(text)).toEqual({ lonDeg: expect.closeTo(56.75, 10), latDeg: -0.5 });
});

test.each(['90,24', '90 24', '6 0 0 24 0 0', '06:00:00 24:00', '6h 24d', '06:00:00,24:00:00'])(
  '%s splits without a sign',
  (text) => expect(parsePosition(text)).toEqual({ lonDeg: 90, latDeg: 24 }),
);

test.each(['', 'M 31', '56.75', '10 91', '1 2 3', '25:00:00 +10:00:00', '1,2,3,4,5'])(
  '"%s" is no position',
  (text) => expect(parsePosition(text)).toBeNull(),
);

test('printing rounds first and then carries', () => {
  expect(formatHours((59.9996 / 3600) * 15, 2)).toBe('00:01:00.00');
  expect(formatHours(359.9999999, 2)).toBe('00:00:00.00');
  expect(formatDegrees(-29.9999999, 0)).toBe('-30:00:00');
  expect(formatDegrees(-0.5, 1)).toBe('-00:30:00.0');
  expect(formatDegrees(-1e-9, 1)).toBe('+00:00:00.0');
});

test('a printed position reads back', () => {
  fc.assert(
    fc.property(anyPoint, ([lon, lat]) => {
      const read = parsePosition(`${formatHours(lon, 7)} ${formatDegrees(lat, 6)}`);
      expect(read).toEqual({ lonDeg: expect.closeTo(lon, 8), latDeg: expect.closeTo(lat, 8) });
    }),
  );
});

test('longitudes wrap into [0, 360)', () => {
  expect([360, -360, -1e-20, -90, 725].map(wrapLongitude)).toEqual([0, 0, 0, 270, 5]);
});
