import { describe, expect, test } from 'vitest';
import { columnOf } from './column';
import type { Field } from './field';
import { findPosition, type Probe } from './find-position';
import type { Position } from './position';

type Values = (number | string | null)[];
type Table = [string | Partial<Field>, Values][];

const LON = [10.5, 200.25, 350];
const LAT = [-60.5, 5, 70];
const HMS = ['01:00:00', '12:30:00', '23:00:00'];
const DMS = ['-10:00:00', '+00:30:00', '+60:00:00'];
const SAMPLE_ROWS = 3;

/** Finds the position of a table that is read `chunkRows` at a time, and logs the reads. */
async function find(table: Table, hint: Partial<Position> = {}, chunkRows = 2) {
  const fields = table.map(([field, values]) => ({
    type: values.some((value) => typeof value === 'string') ? 'text' : 'float64',
    ...(typeof field === 'string' ? { name: field } : field),
  })) as Field[];
  const at = (name: string) => fields.findIndex((field) => field.name === name);
  const reads: string[] = [];
  const probe: Probe = {
    async sample(names) {
      reads.push('sample');
      return names.map(at).map((i) => columnOf(fields[i], table[i][1].slice(0, SAMPLE_ROWS)));
    },
    async range(lon, lat, enough) {
      reads.push('range');
      for (let count = chunkRows; ; count += chunkRows) {
        const [x, y] = [lon, lat].map((name) => table[at(name)][1].slice(0, count) as number[]);
        const [lonMin, lonMax] = [Math.min(...x), Math.max(...x)];
        const seen = {
          count: x.length,
          lonMin,
          lonMax,
          latMin: Math.min(...y),
          latMax: Math.max(...y),
        };
        if (enough(seen) || x.length < count) return seen;
      }
    },
  };
  const { position, notices } = await findPosition(fields, hint, probe);
  const offered = notices.flatMap(({ choices = [] }) => choices.map(({ label }) => label));
  const said = notices.map(({ message }) => message).join(' ');
  return { found: position && Object.values(position).join('|'), said, offered, reads };
}

const pair = (
  lon: Table[0][0],
  lat: Table[0][0],
  lons: Values = LON,
  lats: Values = LAT,
): Table => [
  [lon, lons],
  [lat, lats],
];

describe('names', () => {
  test.each([
    ...[
      'ra|dec',
      ' R.A. |Dec.',
      'RAJ2000|DEJ2000',
      '_RAJ2000|_DEJ2000',
      'RA_ICRS|DE_ICRS',
      'RAdeg|DEdeg',
      'ra_deg|dec_deg',
      'ra|decl',
      'ra_PS|decl_PS',
      'S_RA|S_DEC',
      'raMean|decMean',
      'RAMEAN|DECMEAN',
      'objra|objdec',
      'coord_ra|coord_dec',
      'right_ascension|declination',
      'RightAscension|Declination',
      'RIGHT ASCENSION (J2000)|DECLINATION (J2000)',
      'ALPHA_J2000|DELTA_J2000',
      'ALPHAWIN_J2000|DELTAWIN_J2000',
      'RAmdeg|DEmdeg',
      'racen|deccen',
      'RA (°)|Dec [deg]',
      'AR|DEC',
      'Ascensión recta|Declinación',
      'Ascension droite|Déclinaison',
      'AD|Dec',
      'α|δ',
      'RA (J2000.0)|Dec',
      'Ra|dEC',
      'RA_d|DEC_d',
      'RAJD|DECJD',
      'RA of the star|Declination',
    ].map((names) => [names, 'icrs']),
    ...[
      'GLON|GLAT',
      '_Glon|_Glat',
      'gal_l|gal_b',
      'Galactic Longitude|Galactic Latitude',
      'lii|bii',
    ].map((names) => [names, 'galactic']),
    ...['elon|elat', 'ecl_lon|ecl_lat', 'Longitud eclíptica|Latitud eclíptica'].map((names) => [
      names,
      'ecliptic',
    ]),
  ])('%s is %s, with nothing to say', async (names, frame) => {
    const [lon, lat] = names.split('|');
    expect(await find(pair(lon, lat))).toMatchObject({ found: `${names}|${frame}|deg`, said: '' });
  });

  test.each([
    'pmra|pmdec',
    'pmRA|pmDE',
    'ra_error|dec_error',
    'e_RAJ2000|e_DEJ2000',
    'raerr1|decerr1',
    'ra_PS_Sigma|decl_PS_Sigma',
    'delta_ra|delta_dec',
    'a|b',
    'Nov|Dec',
    'radius|decay',
    'l_mag|b_mag',
    '__proto__|constructor',
  ])('%s is no position', async (names) => {
    const [lon, lat] = names.split('|');
    expect(await find(pair(lon, lat))).toMatchObject({ found: null, said: '' });
  });

  test.each<[string, Table, Table]>([
    ['plain over decorated', pair('ra', 'dec'), pair('ra_01', 'dec_01')],
    ['equatorial over galactic', pair('ra_obj', 'dec_obj'), pair('glon', 'glat')],
    ['decimal over sexagesimal', pair('ra', 'dec'), pair('rastr', 'decstr', HMS, DMS)],
    ['J2000 over B1950', pair('RA2000', 'DE2000'), pair('RAB1950', 'DEB1950')],
    ['values over none', pair('ra_1', 'dec_1'), pair('ra', 'dec', [null], [null])],
    ['valid over invalid', pair('glon', 'glat'), pair('ra', 'dec', LON, [100, 200, 300])],
    [
      'UCDs over names',
      pair({ name: 'x', ucd: 'POS_EQ_RA_MAIN' }, { name: 'y', ucd: 'pos.eq.dec;meta.main' }),
      pair('ra', 'dec'),
    ],
    [
      'a position over its motion',
      pair('ra', 'dec'),
      pair({ name: 'u', ucd: 'pos.pm;pos.eq.ra' }, { name: 'v', ucd: 'pos.pm;pos.eq.dec' }),
    ],
  ])('%s', async (_, winner, loser) => {
    expect((await find([...loser, ...winner])).found).toBe((await find(winner)).found);
  });

  test('an empty table keeps its position', async () => {
    expect((await find(pair('ra', 'dec', [], []))).found).toBe('ra|dec|icrs|deg');
  });

  test.each([
    ['coord1 (ICRS,J2000/2000)', '05 38 01.1 +07 32 29.1', 'icrs|hour'],
    ['coord1 (FK4,B1950/1950)', '05 38 01.1 +07 32 29.1', 'fk4|hour'],
    ['coord2 (Gal,J2000/2000)', '197.1 -12.7', 'galactic|deg'],
    ['Target Ra Dec', '266.4 -29.0', 'icrs|deg'],
    ['Coordinates', '17:45:40 -29:00:22', 'icrs|hour'],
  ])('%s holds both coordinates', async (name, cell, reading) => {
    expect((await find([[name, [cell]]])).found).toBe(`${name}|${name}|${reading}`);
  });
});

describe('doubt', () => {
  test('l and b are taken with a notice, and only if their values suit', async () => {
    const suited = await find(pair('l', 'b'));
    expect(suited).toMatchObject({
      found: 'l|b|galactic|deg',
      said: expect.stringMatching('name'),
    });
    expect(await find(pair('l', 'b', LON, [5, 6, 120]))).toMatchObject({ found: null, said: '' });
  });

  test('a bare longitude and latitude are offered, and taken once a frame is given', async () => {
    const table = pair('Longitude', 'Latitude');
    expect(await find(table)).toMatchObject({ found: null, offered: { length: 3 } });
    expect((await find(table, { frame: 'galactic' })).found).toBe(
      'Longitude|Latitude|galactic|deg',
    );
  });

  test('B1950 is converted, and other old equinoxes are refused by name', async () => {
    expect((await find(pair('RA1950', 'DE1950'))).found).toBe('RA1950|DE1950|fk4|deg');
    const described = { name: 'RA', description: 'Right ascension (B1950)' };
    expect((await find(pair(described, 'DE'))).found).toBe('RA|DE|fk4|deg');
    const old = await find(pair('RAB1900', 'DEB1900'));
    expect(old).toMatchObject({ found: null, said: expect.stringMatching('equinox of 1900') });
  });

  test('whole hours beside their minutes are not the position', async () => {
    const table = ['RAh', 'RAm', 'DEd', 'DEm'].map((name) => [{ name, type: 'int32' }, [3]]);
    expect(await find(table as Table)).toMatchObject({
      found: null,
      said: expect.stringMatching('split'),
    });
  });
});

describe('units', () => {
  test.each<[string, Values, Values, string, string[]]>([
    ['radians over the sky', [0.1, 3, 6.2], [-1.5, 0, 1.5], 'rad', ['Radians', 'Degrees']],
    ['radians over half of it', [0.1, 3, 6.2], [-1.5, 0, 0.1], 'deg', ['Degrees', 'Radians']],
    ['a small field', [1.3, 1.31], [0.2, 0.21], 'deg', []],
    ['0 to 24 beside a wide latitude', [0.5, 12, 23], LAT, 'deg', ['Degrees', 'Hours']],
    ['sexagesimal', HMS, DMS, 'hour', []],
    ['sexagesimal past 24', ['187:30:00', '10:00:00'], DMS, 'deg', ['Degrees', 'Hours']],
    ['marked degrees', ['10°30′'], DMS, 'deg', []],
    ['a mixture', [...HMS.slice(1), '10.5'], DMS, 'hour', ['Hours', 'Degrees']],
  ])('%s', async (_, lons, lats, unit, offered) => {
    const found = `ra|dec|icrs|${unit}`;
    expect(await find(pair('ra', 'dec', lons, lats))).toMatchObject({ found, offered });
  });

  test.each([1, 2, 100])('a late row rules out radians with chunks of %d', async (chunkRows) => {
    const table = pair('ra', 'dec', [0.1, 3, 6.2, 1, 200], [-1.5, 0, 1.5, 0, 0]);
    expect(await find(table, {}, chunkRows)).toMatchObject({ found: 'ra|dec|icrs|deg', said: '' });
  });

  test('a stated unit needs no read, and plain degrees no scan', async () => {
    const stated = await find(pair({ name: 'ra', unit: 'rad' }, 'dec'));
    expect(stated).toMatchObject({ found: 'ra|dec|icrs|rad', reads: [] });
    expect((await find(pair('RA (hours)', 'Dec'))).found).toBe('RA (hours)|Dec|icrs|hour');
    expect((await find(pair('ra', 'dec'))).reads).toEqual(['sample']);
  });

  test('a header may spell out the sexagesimal parts', async () => {
    const names = ['RA (hr min sec)', 'Dec (deg arcmin arcsec)'] as const;
    expect((await find(pair(...names, HMS, DMS))).found).toBe(`${names.join('|')}|icrs|hour`);
  });

  test('a sexagesimal galactic longitude is in degrees', async () => {
    expect((await find(pair('glon', 'glat', HMS, DMS))).found).toBe('glon|glat|galactic|deg');
  });
});

describe('hints', () => {
  const table = [...pair('ra', 'dec'), ...pair('glon', 'glat'), ...pair('x', 'y')];

  test.each<[Partial<Position>, string]>([
    [{ lon: 'X', lat: 'y' }, 'x|y|icrs|deg'],
    [{ lat: 'glat' }, 'glon|glat|galactic|deg'],
    [{ frame: 'galactic' }, 'glon|glat|galactic|deg'],
    [{ frame: 'fk4', unit: 'hour' }, 'ra|dec|fk4|hour'],
  ])('%o gives %s', async (hint, found) => {
    expect(await find(table, hint)).toMatchObject({ found, said: '' });
  });

  test('degrees chosen for what looks like hours are obeyed, with a notice', async () => {
    const chosen = await find(pair('ra', 'dec', HMS, DMS), { unit: 'deg' });
    expect(chosen).toMatchObject({ found: 'ra|dec|icrs|deg', offered: ['Degrees', 'Hours'] });
  });

  test('columns that cannot be the position are errors', async () => {
    await expect(find(table, { lon: 'raa', lat: 'dec' })).rejects.toThrow('Did you mean "ra"?');
    await expect(find(table, { lon: 'x' })).rejects.toThrow('No latitude column');
    await expect(find(table, { lon: 'x', lat: 'x' })).rejects.toThrow('cannot hold both');
  });
});
