import { expect, test } from 'vitest';
import { readText } from '../testing/read';

const skyOf = async (...lines: string[]) =>
  (await readText(`${lines.join('\n')}\n`)).fields.map(({ sky }) => sky);
const PACKED = { unit: 'packed' };

test.each([
  [
    ['ra,dec', '000215.5,+000045', '000310.0,-001200'],
    [PACKED, PACKED],
  ],
  [
    ['RAJ2000 DEJ2000', '000215 -000045', 'NaN NaN'],
    [PACKED, PACKED],
  ],
  [
    ['ra,dec', '000215.5,12.5'],
    [PACKED, undefined],
  ],
  [
    ['ra,dec', '120215.5,+000045'],
    [PACKED, PACKED],
  ],
])('the leading zeros of %j declare packed angles', async (lines, expected) => {
  expect(await skyOf(...lines)).toEqual(expected);
});

test.each([
  ['id,time', '000215,000045'],
  ['ra_err,pm_dec', '000215,+000045'],
  ['ra_deg,dec_deg', '000215.5,+000045.5'],
  ['ra,dec', '000275.5,+000085.5'],
  ['ra,dec', '031.25,+02.5'],
  ['ra,dec', '0031.25,12.5'],
])('%s of %s are not packed', async (...lines) => {
  expect(await skyOf(...lines)).toEqual([undefined, undefined]);
});

test.each(['0114,+0025', '0114.5,+1225', '011430,-0025'])(
  'the four digits in %s are whole units and minutes',
  async (row) => {
    const [, dec] = await skyOf('RA,Dec', row);
    expect(dec).toEqual({ unit: 'hhmm' });
  },
);
